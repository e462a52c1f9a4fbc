import type { Editor, Rect } from 'pixi-masonry';
import { expect, test } from 'vitest';
import { on } from '../driver.js';
import { documentOf } from '../programs.js';
import { click, openPage, press } from './page.js';

const stack = () => documentOf([60, 60, { is: 'r:repeat', nests: { do: ['a:step', 'b:say', 'c:step'] } }]);

function paste(text: string) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
}

const WAYS: Record<string, (editor: Editor) => unknown> = {
  pasting: () => paste(JSON.stringify(stack())),
  duplicating(editor) {
    editor.selection.set(['r']);
    return editor.commands.run('duplicate');
  },
  // A stack from a hat to a cap joins nothing.
  'adding from the palette': (editor) => editor.commands.run('place', documentOf([0, 0, 's:start', 'e:stop'])),
  'adding a comment': (editor) => editor.commands.run('note'),
};

test.each(Object.keys(WAYS))('after %s 100 times, none hides another', async (way) => {
  const { editor } = await openPage(stack());
  editor.focus();
  for (let i = 0; i < 100; i++) await WAYS[way]!(editor);
  const boxes: Rect[] = [
    ...editor.program.stacks.map(({ bricks }) => editor.layout.stackRect(bricks[0]!.id)),
    ...editor.program.notes.map(({ x, y }) => ({ x, y, width: 200, height: 120 })),
  ];
  const meet = (a: Rect, b: Rect) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  expect(boxes).toHaveLength(101);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b)))).toEqual([]);
});

test('a duplicate that finds no room in its group still belongs to it', async () => {
  const groups = ['cat', 'dog'].map((id, index) => ({
    id,
    title: id,
    x: 40,
    y: 40 + 100 * index,
    width: 90,
    height: 90,
  }));
  const program = { ...stack(), groups };
  program.stacks[0]!.group = 'cat';
  const { editor } = await openPage(program);
  await click(on(editor, 'r'));
  await press('Control+d', 'Control+d');
  expect(editor.program.stacks.map(({ group }) => group)).toEqual(['cat', 'cat', 'cat']);
});
