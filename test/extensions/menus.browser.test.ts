import { expect, onTestFinished, test, vi } from 'vitest';
import { drag, on, openEditor, tally } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { chain, documentOf, outline } from '../programs.js';

const sample = () =>
  documentOf([40, 40, 'a:start', { is: 'r:repeat', nests: { do: ['b:say'] } }, 'c:if'], [360, 60, 'e:step']);

const middle = (element: Element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
};

async function setUp(program = sample(), options = {}) {
  const editor = await openEditor(program, { extensions: undefined, ...options });
  const root = editor.host.firstElementChild!.shadowRoot!;
  editor.focus();
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
    await editor.settled();
  };
  const click = async (element: Element) => {
    await mouse.click(middle(element).x, middle(element).y);
    await editor.settled();
  };
  const tool = (label: string) => root.querySelector(`.tools [aria-label="${label}"]`)!;
  const items = () => [...root.querySelectorAll('[role=menuitem]')];
  return { editor, root, press, click, tool, items };
}

test('the toolbar runs commands, shows which are disabled, and leaves the keys with the canvas', async () => {
  const { editor, root, click, tool } = await setUp();
  expect(tool('Undo').ariaDisabled).toBe('true');
  editor.program.delete(['e']);
  expect(tool('Undo').ariaDisabled).toBe('false');
  await click(tool('Undo'));
  expect(editor.program.get('e')).toBeDefined();
  expect(root.activeElement!.role).toBe('treeitem');
});

test('the context menu acts on the brick under the pointer, and offers other commands on the background', async () => {
  const { editor, click, items, press } = await setUp();
  const titles = () => items().map((item) => item.firstChild!.textContent);
  await mouse.click(on(editor, 'e').x, on(editor, 'e').y, { button: 'right' });
  await expect.poll(titles).toContain('Delete');
  await click(items()[titles().indexOf('Delete')]);
  expect(outline(editor.program)).toBe('a r(do=[b]) c');
  await mouse.click(750, 300, { button: 'right' });
  await expect.poll(titles).toContain('Tidy up');
  expect(titles()).not.toContain('Delete');
  await press('Escape');
  expect(items()).toEqual([]);
});

test('the command list is searched and run by key, and replaces an open menu', async () => {
  const { editor, root, press } = await setUp();
  await press('ArrowDown', 'Shift+F10', 'Control+k');
  expect(root.querySelectorAll('.popup')).toHaveLength(1);
  await keyboard.type('all fold');
  await press('Enter');
  expect(editor.program.get('r')!.folded).toBe(true);
  expect(root.activeElement!.role).toBe('treeitem');
});

test('a theme is picked from the toolbar', async () => {
  const { editor, click, tool, press } = await setUp();
  await click(tool('Theme'));
  await press('End', 'Space');
  expect(editor.theme).toBe('color-blind');
});

test('keys zoom, return to the actual size and fit the program', async () => {
  const { editor, press } = await setUp(chain(60));
  for (const [key, zoom] of [
    ['+', 1.4],
    ['1', 1],
    ['-', 1 / 1.4],
  ] as const) {
    await press(key);
    expect(editor.camera.zoom).toBeCloseTo(zoom);
  }
  await press('0');
  expect(editor.rectOf('s0').top).toBeGreaterThan(40);
  expect(editor.rectOf('s59').bottom).toBeLessThan(600);
});

test('a scrollbar shows only where the program overflows, and drags to its end', async () => {
  const { editor, root } = await setUp(chain(200));
  expect(root.querySelector<HTMLElement>('.thumb.x')!.hidden).toBe(true);
  const from = middle(root.querySelector('.thumb.y')!);
  await drag(from, { x: from.x, y: 700 });
  await editor.settled();
  expect(editor.rectOf('s199').bottom).toBeLessThan(600);
  expect(editor.rectOf('s199').bottom).toBeGreaterThan(500);
});

test('the grid is drawn, and a dropped brick snaps to it', async () => {
  const { editor } = await setUp();
  const plain = async () => (await tally(editor, { x: 700, y: 400, width: 100, height: 100 }))('#f7f7f4');
  expect(await plain()).toBe(10_000);
  await editor.commands.run('grid');
  expect(await plain()).toBeLessThan(9500);
  await drag(on(editor, 'e'), { x: 703, y: 311 });
  const { x, y } = editor.program.get('e')!.stack;
  expect(x % 24).toEqual(0);
  expect(y % 24).toEqual(0);
});

test('in read-only mode no command, key or gesture changes the program', { timeout: 180_000 }, async () => {
  const { editor, press } = await setUp();
  const downloads = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  const choosers = vi.spyOn(HTMLInputElement.prototype, 'click').mockImplementation(function (this: HTMLInputElement) {
    setTimeout(() => this.dispatchEvent(new Event('cancel')));
  });
  onTestFinished(() => [downloads, choosers].forEach((spy) => spy.mockRestore()));
  editor.program.update('b', { comment: 'kept' });
  editor.program.delete(['e']);
  editor.program.undo();
  editor.readOnly = true;
  const before = JSON.stringify(editor.program);
  const changes = vi.fn();
  editor.on('change', changes);
  const commands = editor.extensions.contributions('commands').map(({ item }) => item);

  await editor.settled();
  await drag(on(editor, 'r'), { x: 300, y: 400 });
  for (const id of ['r', 'b']) await mouse.click(on(editor, id).x, on(editor, id).y, { count: 2 });
  await mouse.click(on(editor, 'b', 60).x, on(editor, 'b').y);
  await press('x', 'Enter');
  for (const selection of [[], ['b', 'r', 'c']]) {
    for (const { id } of commands) {
      editor.selection.set(selection);
      await editor.commands.run(id);
    }
  }
  await press('Escape');
  for (const key of new Set(commands.flatMap(({ keys }) => keys ?? []))) {
    editor.selection.set(['b', 'r', 'c']);
    editor.focus();
    await keyboard.press(key.replace('Mod', 'Control'));
  }
  await editor.settled();
  expect(changes).not.toHaveBeenCalled();
  expect(JSON.stringify(editor.program)).toBe(before);
});
