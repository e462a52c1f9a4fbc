import type { Editor } from 'pixi-masonry';
import type { Container } from 'pixi.js';
import { expect, test } from 'vitest';
import { drag, frames, on, openEditor } from '../driver.js';
import { documentOf, outline } from '../programs.js';
import { click, middle, openPage, press } from './page.js';

const PROGRAM = documentOf([30, 30, 'a:step'], [200, 200, 'b:step']);

test('bricks in the hand go back when the extension that took them is switched off', async () => {
  const { editor, root } = await openPage(PROGRAM);
  await click(on(editor, 'b'));
  await press('m');
  expect(root.querySelector('[data-moving]')).not.toBeNull();
  editor.extensions.disable('masonry.keyboard');
  expect(root.querySelector('[data-moving]')).toBeNull();
  expect(outline(editor.program)).toBe('a | b');
});

test("the user's grid goes with navigation, and the host's stays", async () => {
  const { editor } = await openPage(PROGRAM);
  await editor.commands.run('grid');
  expect(editor.grid).toBe(24);
  editor.extensions.disable('masonry.navigation');
  expect(editor.grid).toBe(0);
  await editor.extensions.enable('masonry.navigation');
  await editor.commands.run('grid');
  editor.grid = 10;
  editor.extensions.disable('masonry.navigation');
  expect(editor.grid).toBe(10);
});

test('groups that the user hid come back without the map', async () => {
  const groups = ['one', 'two'].map((id, index) => ({ id, title: id, x: 180 * index, y: 0, width: 170, height: 300 }));
  const stacks = PROGRAM.stacks.map((stack, index) => ({ ...stack, group: groups[index].id }));
  const { editor } = await openPage({ ...PROGRAM, groups, stacks });
  await editor.commands.run('show-alone');
  expect(editor.group.alone).toBe(true);
  editor.extensions.disable('masonry.map');
  expect(editor.group.alone).toBe(false);
});

test('without editing, a drop on the palette deletes nothing', async () => {
  const { editor, find } = await openPage(PROGRAM);
  const palette = middle(await find('.palette'));
  await drag(on(editor, 'a'), palette);
  editor.extensions.disable('masonry.editing');
  await drag(on(editor, 'b'), palette);
  expect(outline(editor.program)).toBe('b');
});

test('once all are switched off, with their panels open, what is left is a bare editor', async () => {
  const count = ({ children }: Container): number => children.reduce((sum, child) => sum + count(child), 1);
  async function traces(editor: Editor & { host: HTMLElement }) {
    editor.selection.clear();
    await editor.settled();
    await frames(2);
    const root = editor.host.firstElementChild!.shadowRoot!;
    const names = (element: Element) => element.getAttributeNames().filter((name) => name !== 'style');
    const { children } = editor.world.parent!.parent!;
    return {
      elements: [...root.querySelectorAll('*')].map(
        (each) => `${each.localName}.${each.className} ${names(each).sort()}`,
      ),
      label: root.querySelector('.view')!.ariaLabel,
      sheets: root.adoptedStyleSheets.length,
      overlays: [count(children[0]), count(children[3])],
    };
  }
  const bare = await traces(await openEditor(PROGRAM));
  const { editor } = await openPage(PROGRAM);
  await click(on(editor, 'a'));
  await press('ArrowDown');
  for (const { item } of editor.extensions.contributions('panels')) await editor.panels.open(item.id);
  for (const id of ['minimap', 'grid']) await editor.commands.run(id);
  await press('Shift+F10');
  for (const { id } of editor.extensions.list().toReversed()) editor.extensions.disable(id);
  expect(await traces(editor)).toEqual(bare);
});
