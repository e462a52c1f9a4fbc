import axe from 'axe-core';
import { expect, test } from 'vitest';
import { game, linked } from '../linked-program.js';
import { click, middle, openPage, press } from './page.js';

async function openGraph(document = game(), selected?: string) {
  const page = await openPage(document);
  page.editor.motion = false;
  if (selected) page.editor.selection.set([selected]);
  page.editor.focus();
  await press('l');
  await page.find('.graph [role=treeitem]');
  const titles = () => page.all('.graph [role=treeitem]').map(({ textContent }) => textContent!.split(',')[0]);
  return { ...page, titles, spoken: () => page.root.activeElement!.querySelector('title')!.textContent };
}

test('the keys expand the graph, travel to a stack and come back', async () => {
  const { editor, titles, spoken } = await openGraph();
  expect(titles()).toEqual(['on begin', 'to ping', 'on over', 'to spin']);
  await press('ArrowRight');
  expect(spoken()).toBe('to ping, called by on begin ×2, contains 3 bricks, recursive, Callees and receivers: 1');
  const { y } = editor.camera;
  await press('Space', 'ArrowRight', 'Enter');
  expect([...editor.selection]).toEqual(['pong']);
  expect(editor.camera.y).toBeGreaterThan(3000);
  await press('c');
  expect(titles()).toEqual(['to pong', 'to ping']);
  await press('b', 'b');
  expect({ y: editor.camera.y, centre: titles()[0] }).toEqual({ y, centre: 'on begin' });
  const { violations } = await axe.run(editor.host);
  expect(violations.map(({ id, nodes }) => `${id} ${nodes[0]!.html}`)).toEqual([]);
  await press('Escape');
  expect({ open: editor.panels.isOpen('graph'), changed: editor.program.canUndo }).toEqual({
    open: false,
    changed: false,
  });
});

test('it follows the selection, a renaming and a deletion', async () => {
  const { editor, titles, find } = await openGraph(game(), 'spin');
  expect(titles()).toEqual(['to spin', 'on begin']);
  editor.selection.set(['p2']);
  await expect.poll(titles).toEqual(['score', 'on begin', 'to pong', 'to ping']);
  editor.program.names.rename({ kind: 'variable', name: 'score' }, 'points');
  editor.program.delete('m4');
  await expect.poll(titles).toEqual(['points', 'to pong', 'to ping']);
  await click(middle(await find('.graph [role=treeitem]', 'to pong')));
  expect([...editor.selection]).toEqual(['q2']);
});

test('a long list is folded, and opens with a click', async () => {
  const callers = Array.from({ length: 20 }, (_, index) => [`c${index}:do it`]);
  const { titles, find } = await openGraph(linked(['it:to it'], ...callers), 'it');
  const more = await find('.graph [role=treeitem]', 'and ');
  expect(titles().length).toBeLessThan(12);
  await click(middle(more));
  expect(titles()).toHaveLength(21);
});

test('peeking shows a long definition without moving the view, and Enter goes there', async () => {
  const body = Array.from({ length: 200 }, (_, index) => `b${index}:show x${index}`);
  const { editor, find } = await openPage(linked(['call:do it'], ['it:to it', ...body]));
  editor.motion = false;
  editor.selection.set(['call']);
  editor.focus();
  const { y } = editor.camera;
  await press('k');
  const [scroller, canvas] = [await find('.peek .bricks'), await find<HTMLCanvasElement>('.peek canvas')];
  const top = canvas.toDataURL();
  await press('End');
  await expect.poll(() => scroller.scrollTop).toBeGreaterThan(4000);
  expect(canvas.toDataURL()).not.toBe(top);
  expect(canvas.height).toBeLessThan(600);
  expect(editor.camera.y).toBe(y);
  expect((await axe.run(editor.host)).violations.map(({ id }) => id)).toEqual([]);
  await press('Enter');
  expect([...editor.selection]).toEqual(['it']);
  await press('b');
  expect(editor.camera.y).toBe(y);
});
