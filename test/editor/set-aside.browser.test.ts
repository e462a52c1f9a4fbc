import type { Editor, MasonryDocument, Rect } from 'pixi-masonry';
import { expect, test } from 'vitest';
import { openEditor } from '../driver.js';
import { add, language, summing } from '../language.js';

const meet = (a: Rect, b: Rect) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const covered = ({ layout, program }: Editor, id: string) =>
  layout.bricksIn(layout.stackRect(id)).filter((brick) => !program.inSameStack(id, brick.id));

test('a brick that is popped out lands in the first gap beside its place, in the same step', async () => {
  const editor = await openEditor(summing().toJSON(), { definitions: language });
  const { program, layout } = editor;
  program.move('loop', { x: 0, y: 300 });
  const call = layout.rectOf('call');
  add(program, 'neighbour', 'print');
  program.move('neighbour', { x: call.x + call.width + 10, y: call.y });
  const before = program.toJSON();
  let events = 0;
  editor.on('change', () => events++);
  program.names.setSignature('def', { parts: [] });
  expect(events).toBe(1);
  for (const id of ['old', 'five']) {
    expect(covered(editor, id)).toEqual([]);
    expect(layout.rectOf(id).y).toBe(layout.rectOf('call').y);
    expect(layout.rectOf(id).x - call.x).toBeLessThan(500);
  }
  program.undo();
  expect(program.toJSON()).toEqual(before);
});

test.each([5000, 100, 1])('5,000 calls in stacks of %i lose an argument at the cost of one layout', async (length) => {
  const editor = await openEditor(undefined, { definitions: language });
  const { program, layout } = editor;
  add(program, 'def', 'to');
  program.names.setSignature('def', { parts: [{ name: 'a' }] });
  const { type, variant, fields } = program.names.templateFor('def')!;
  const slot = program.get('def')!.parameters[0].id;
  const ids = Array.from({ length: 5000 }, (_, index) => index);
  const { stacks, bricks, ...rest } = program.toJSON();
  const columns = Array.from({ length: 5000 / length }, (_, index) => ({
    x: 200 + 130 * (index % 100),
    y: 50 * Math.floor(index / 100),
    bricks: ids.slice(index * length, (index + 1) * length).map((id) => `call${id}`),
  }));
  const calls = ids.flatMap((id) => [
    { id: `call${id}`, type, variant, fields, args: { [slot]: `arg${id}` } },
    { id: `arg${id}`, type: 'text', fields: { value: 'some words' } },
  ]);
  await editor.open({ ...rest, stacks: [...stacks, ...columns], bricks: [...bricks, ...calls] } as MasonryDocument);
  const { bricksLaidOut } = layout;
  program.names.setSignature('def', { parts: [] });
  const overlapping = ids.filter((id) => covered(editor, `arg${id}`).length > 0);
  expect(overlapping).toEqual([]);
  expect(meet(layout.rectOf('arg0'), layout.rectOf('arg1'))).toBe(false);
  expect(layout.bricksLaidOut - bricksLaidOut).toBeLessThanOrEqual(10_001);
});
