import { afterEach, expect, test } from 'vitest';
import { drag, frames, hold, on } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { documentOf, outline } from '../programs.js';
import { click, middle, openPage, press } from './page.js';

afterEach(() => localStorage.removeItem('masonry.snippets'));

const pair = () => documentOf([60, 60, 'a:start', 'b:say']);

test('A brick dragged out joins a stack, with its shadows, as one undo step', async () => {
  const { editor, offer, types, all } = await openPage(pair());
  const from = await offer('move');
  await hold(from, { x: 225, y: from.y });
  const { x, y } = on(editor, 'b', 12, editor.rectOf('b').height + 16);
  await mouse.move(x, y, 3);
  await mouse.up();
  expect(types()).toEqual(['start say move']);
  expect(editor.program.stacks[0]!.bricks[2]!.arg('by')!.field('value')).toBe(10);
  expect(all('.ghost')).toEqual([]);
  await press('Control+z');
  expect(types()).toEqual(['start say']);
});

test('A new brick that is dropped back, or cancelled by Escape, adds nothing', async () => {
  const { offer, types, all } = await openPage(pair());
  const from = await offer('step');
  await drag(from, { x: from.x + 40, y: from.y });
  await hold(from, { x: from.x + 40, y: from.y });
  await press('Escape');
  await mouse.up();
  await frames(2);
  expect(types()).toEqual(['start say']);
  expect(all('.ghost')).toEqual([]);
});

test('The brick that follows the pointer over the palette has the size that it will have on the canvas', async () => {
  const { editor, offer, find } = await openPage(pair());
  editor.camera.zoomBy(2);
  const from = await offer('step');
  await hold(from, { x: from.x + 60, y: from.y });
  const ghost = (await find('.ghost canvas')).getBoundingClientRect();
  await mouse.move(700, 450, 2);
  await mouse.up();
  expect(Math.abs(ghost.width - editor.rectOf([...editor.selection][0]!).width)).toBeLessThan(20);
});

test('A click places a brick, and so does Enter in the search or on a row', async () => {
  const { offer, types, all } = await openPage(documentOf());
  await click(await offer('start'));
  await press('p');
  await keyboard.type('SAY');
  expect(all('.take').map(({ ariaLabel }) => ariaLabel)).toEqual(['say hello']);
  await press('Enter', 'p');
  await keyboard.type('motion');
  await press('ArrowDown', 'ArrowDown', 'Enter');
  expect(types()).toEqual(['start say move']);
});

test('A search that finds nothing says so, and a category clears it', async () => {
  const { find, all, types } = await openPage(documentOf());
  await click(middle(await find('.palette input')));
  await keyboard.type('zzz');
  await press('Enter');
  await find('.offers .hint', 'Nothing matches');
  expect(types()).toEqual([]);
  await click(middle(await find('.chips button', 'Math')));
  expect(all('.take')).toHaveLength(12);
});

test('Of 1,000 types only those near the view are drawn, and the list keeps its place', async () => {
  const definitions = Array.from({ length: 1000 }, (_, i) => ({
    type: `t${i}`,
    kind: 'statement' as const,
    parts: [`brick ${i}`],
    category: `group ${Math.floor(i / 200)}`,
  }));
  const { editor, root, find, offer } = await openPage({ ...documentOf(), definitions });
  const drawn = () => root.querySelectorAll('.take canvas').length;
  const atTop = () => {
    const { x, y } = root.querySelector('.offers')!.getBoundingClientRect();
    return root.elementFromPoint(x + 40, y + 50)!.closest('.take')?.ariaLabel;
  };
  await offer('brick 0');
  expect(drawn()).toBeLessThan(30);
  await click(middle(await find('.chips button', 'Group 4')));
  await expect.poll(atTop).toBe('brick 800');
  expect(drawn()).toBeLessThan(70);
  editor.theme = 'dark';
  await frames(3);
  await expect.poll(atTop).toBe('brick 800');
});

test('At phone width the palette starts closed, and opens with room to drop', async () => {
  const css = 'position: fixed; left: 0; top: 0; width: 360px; height: 640px';
  const { find, all, offer, types } = await openPage(documentOf(), {}, css);
  expect(all('.take')).toEqual([]);
  await click(middle(await find('.palette button', 'Show or hide the palette')));
  await drag(await offer('start'), { x: 250, y: 200 });
  expect(types()).toEqual(['start']);
});

test('At phone width the closed palette shows its name', async () => {
  const css = 'position: fixed; left: 0; top: 0; width: 360px; height: 640px';
  const { find } = await openPage(documentOf(), {}, css);
  const toggle = await find('.palette button', 'Show or hide the palette');
  expect(toggle.innerText).toBe('Palette');
  await click(middle(toggle));
  expect(toggle.innerText).toBe('');
});

test.each(['dragged', 'clicked'])('A narrow palette makes room for a brick that is %s out of it', async (how) => {
  const css = 'position: fixed; left: 0; top: 0; width: 360px; height: 640px';
  const { editor, find, all, offer } = await openPage(documentOf(), {}, css);
  await click(middle(await find('.palette button', 'Show or hide the palette')));
  const from = await offer('say hello');
  await (how === 'dragged' ? drag(from, { x: 320, y: 200 }) : click(from));
  await expect.poll(() => all('.take')).toEqual([]);
  await editor.settled();
  const { left, right, bottom } = editor.rectOf([...editor.selection][0]!);
  const view = (await find('.view')).getBoundingClientRect();
  expect(view.width).toBe(360);
  expect(left).toBeGreaterThanOrEqual(view.left);
  expect(bottom).toBeLessThan((await find('.palette')).getBoundingClientRect().top);
  expect(right).toBeLessThan(360);
});

test.each(['.palette', '.bin'])('A stack dropped on %s is deleted, and undo brings it back', async (zone) => {
  const { editor, find } = await openPage(pair());
  await hold(on(editor, 'a'), { x: 600, y: 300 });
  const { x, y } = middle(await find(zone));
  await mouse.move(x, y, 2);
  await mouse.up();
  expect(outline(editor.program)).toBe('');
  await press('Control+z');
  expect(outline(editor.program)).toBe('a b');
});

test('A stack is kept as a snippet and placed, and removing a snippet leaves its twin', async () => {
  const { editor, find, all, offer, types } = await openPage(pair());
  for (let i = 0; i < 2; i++) {
    await click(on(editor, 'b'), { button: 'right' });
    await click(middle(await find('[role=menuitem]', 'Keep the stack')));
  }
  await click(middle(await find('.palette input')));
  await keyboard.type('snippets');
  await drag(await offer('start'), { x: 600, y: 300 });
  expect(types()).toEqual(['start say', 'start say']);
  await click(middle(await find('.offer button', 'Remove the snippet start')));
  expect(all('.take')).toHaveLength(1);
});

test('A read-only editor shows no palette', async () => {
  const { all } = await openPage(pair(), { readOnly: true });
  expect(all('.palette')).toEqual([]);
});
