import axe from 'axe-core';
import { expect, test, vi } from 'vitest';
import { game } from '../formats/scratch-projects.js';
import { frames } from '../driver.js';
import { documentOf, steps } from '../programs.js';
import { click, middle, openPage, press } from './page.js';

async function openAtlas(options: object = {}) {
  const page = await openPage(
    documentOf([0, 0, ...steps(30, 'a')], [9000, 9000, 'r:repeat', ...steps(9, 'b')]),
    options,
  );
  page.editor.focus();
  await press('a');
  const list = await page.find('.atlas .cells');
  const spoken = () => list.querySelector('[aria-selected]')!.ariaLabel;
  const names = () => page.all('.atlas [role=option]').map(({ ariaLabel }) => ariaLabel);
  const pixels = (layer: number) => page.all<HTMLCanvasElement>('.atlas canvas')[layer]!.toDataURL();
  return { ...page, list, spoken, names, pixels };
}

test.each([
  ['ltr', 'ArrowRight'],
  ['rtl', 'ArrowLeft'],
])('the keys travel to a stack and come back, and change nothing (%s)', async (direction, onward) => {
  const { editor, all, find, spoken } = await openAtlas({ direction });
  const before = editor.program.toJSON();
  expect(spoken()).toBe('step, 30 bricks');
  await press(onward);
  expect(spoken()).toMatch(/^repeat .*, 10 bricks/);
  await press('Enter');
  expect(all('.atlas')).toEqual([]);
  expect([...editor.selection]).toEqual(['r']);
  expect(editor.camera.x).toBeGreaterThan(8000);
  await press('a');
  await find('.atlas');
  expect((await find('.atlas [aria-selected]')).ariaLabel).toMatch(/^repeat/);
  await press('Delete', 'd', 'Control+d', 'Control+x', 'Escape');
  expect(all('.atlas')).toEqual([]);
  expect(editor.program.toJSON()).toEqual(before);
});

test('the commands that zoom act on it, and it zooms out to what is selected', async () => {
  const { editor, names, spoken } = await openAtlas();
  const { x, y, zoom } = editor.camera;
  for (const back of ['zoom-out', 'fit', 'zoom-reset']) {
    await editor.commands.run('zoom-in');
    expect(names()).toHaveLength(1);
    await editor.commands.run(back);
    expect(names()).toHaveLength(2);
  }
  await editor.settled();
  expect([editor.camera.x, editor.camera.y, editor.camera.zoom]).toEqual([x, y, zoom]);
  await press('+');
  editor.selection.set(['r']);
  await editor.settled();
  expect(names()).toHaveLength(2);
  expect(spoken()).toMatch(/^repeat/);
  await editor.commands.run('tidy');
  expect(names()).toEqual([]);
});

test('the graph opens on the current cell, edits nothing hidden, and a peek leads to the bricks', async () => {
  const { editor, all, find } = await openAtlas();
  const before = editor.program.toJSON();
  await press('ArrowRight', 'l');
  await find('.graph:focus-within');
  expect([...editor.selection]).toEqual(['r']);
  await press('Control+d', 'Control+x', 'Delete', 'k');
  await find('.peek');
  expect(editor.program.toJSON()).toEqual(before);
  await press('Enter');
  expect(all('.atlas')).toEqual([]);
});

test('it keeps up with edits, and shows tints, findings and executing bricks', async () => {
  const { editor, all, names, pixels } = await openAtlas();
  editor.program.delete('a5', { below: true });
  await editor.settled();
  expect(names()).toEqual([expect.stringMatching(/^repeat .*, 10 bricks/), expect.stringMatching(/^step, 5 bricks/)]);
  const [plain, clear] = [pixels(0), pixels(1)];
  await editor.commands.run('heat-map');
  await editor.settled();
  expect(pixels(0)).not.toBe(plain);
  await editor.commands.run('search', 'step');
  await expect.poll(() => pixels(1)).not.toBe(clear);
  const searched = pixels(1);
  editor.warn('a1', 'Look here');
  await expect.poll(() => pixels(1)).not.toBe(searched);
  editor.mark('executing', ['a2']);
  await frames(2);
  const { x, y } = middle(all('.atlas .executing')[0]!);
  const cell = all('.atlas [role=option]')[1]!.getBoundingClientRect();
  expect(x > cell.left && x < cell.right && y > cell.top && y < cell.bottom).toBe(true);
});

test('links are told, axe-core finds no violation, and the picture is saved', async () => {
  const { editor, all, find, spoken } = await openAtlas();
  await editor.open(JSON.stringify(game()));
  await editor.settled();
  editor.selection.set(['t1:define']);
  expect(spoken()).toContain('Callers: 1, when');
  editor.selection.set(['t1:set']);
  expect((await find('.atlas .status')).textContent).toBe('speedSetters: 1Readers: 1');
  await click(middle(all('.atlas [role=option]')[0]!));
  expect((await axe.run(editor.host)).violations).toEqual([]);

  const saved = vi.spyOn(URL, 'createObjectURL');
  const clicks = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  for (const index of [0, 1]) {
    await press('s');
    await find('.choices');
    await click(middle(all('.choices > div')[index]!));
    await expect.poll(() => clicks.mock.calls.length).toBe(index + 1);
  }
  const [svg, png] = saved.mock.calls.slice(-2).map(([file]) => file as File);
  vi.restoreAllMocks();
  expect(await svg!.text()).toContain('>Crab</text>');
  expect((await createImageBitmap(png!)).width).toBe(2 * all('.atlas .map')[0]!.clientWidth);
});
