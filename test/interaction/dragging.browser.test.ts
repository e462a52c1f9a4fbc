import { describe, expect, test } from 'vitest';
import { BACK_ENDS, BACKGROUND, colorsAt, drag, frames, hold, on, openEditor, tally } from '../driver.js';
import { keyboard, mouse, touch } from '../input.js';
import { chain, documentOf, outline } from '../programs.js';

const [ACCENT, ERROR] = ['#1a62e8', '#c92a2a'];
const program = () =>
  documentOf(
    [60, 120, 'a:step', { is: 'r:repeat', args: { times: 'n:number' }, nests: { do: ['x:step'] } }, 'b:step'],
    [400, 300, 'p:step', 'q:step'],
    [500, 100, 'w:repeat'],
    [600, 400, 'm:number'],
    [700, 400, 'f:not'],
  );
const START = 'a r(times=n do=[x]) b | p q | w | m | f';

describe.each(BACK_ENDS)('on %s', (renderer) => {
  test.each<[string, string, [string, number, number], string]>([
    ['below a statement', 'p', ['b', 0, 32], 'a r(times=n do=[x]) b p q | w | m | f'],
    ['between two statements', 'p', ['r', 0, 0], 'a p q r(times=n do=[x]) b | w | m | f'],
    ['above a stack', 'p', ['a', 0, -64], 'p q a r(times=n do=[x]) b | w | m | f'],
    ['into a nest', 'p', ['w', 16, 32], 'a r(times=n do=[x]) b | w(do=[p q]) | m | f'],
    ['around a stack', 'w', ['p', -16, -32], 'a r(times=n do=[x]) b | w(do=[p q]) | m | f'],
    ['into an argument, popping out the old one', 'm', ['n', 0, 0], 'a r(times=m do=[x]) b | n | p q | w | f'],
  ])('a brick snaps %s, where the preview was, in one undo step', async (_, id, [other, dx, dy], expected) => {
    const editor = await openEditor(program(), { renderer });
    const corner = on(editor, other, dx, dy);
    await hold(on(editor, id, 9, 16), { x: corner.x + 9 + 6, y: corner.y + 16 + 5 });
    expect((await tally(editor))(ACCENT)).toBeGreaterThan(40);
    expect(outline(editor.program)).toBe(START);
    await mouse.up();
    expect(outline(editor.program)).toBe(expected);
    expect(on(editor, id, 0, 0)).toEqual(corner);
    editor.program.undo();
    expect({ toJSON: editor.program.toJSON(), canUndo: editor.program.canUndo }).toEqual({
      toJSON: program(),
      canUndo: false,
    });
  });

  test('the brick follows the pointer with all below it, and lies where it is dropped', async () => {
    const editor = await openEditor(program(), { renderer });
    await hold(on(editor, 'p'), { x: 258, y: 466 });
    expect(await colorsAt(editor, { x: 255, y: 498 }, { x: 405, y: 316 })).toEqual(['#3060c0', BACKGROUND]);
    expect(editor.statesOf('q')).toEqual(['dragged']);
    await mouse.up();
    expect(editor.program.get('q')!.stack).toMatchObject({ x: 250, y: 450 });
  });
});

test('with Alt the brick comes alone, and the gap closes', async () => {
  const editor = await openEditor(program());
  await keyboard.down('Alt');
  await drag(on(editor, 'r'), { x: 250, y: 450 });
  expect(outline(editor.program)).toBe('a b | r(times=n do=[x]) | p q | w | m | f');
});

test('a brick covers a shadow, and dragging a shadow moves its owner', async () => {
  const editor = await openEditor(program());
  const move = editor.program.create('move', { id: 'v', x: 250, y: 450 });
  const shadow = move.arg('by')!.id;
  await drag(on(editor, shadow, 9), on(editor, shadow, 9, 66));
  expect(move.stack.y).toBe(500);
  await drag(on(editor, 'm', 9), on(editor, shadow, 9));
  expect({ id: move.arg('by')!.id, shadow: editor.program.get(shadow)!.shadow }).toEqual({ id: 'm', shadow: true });
});

test('a refused place shows why, and the brick stays loose', async () => {
  const editor = await openEditor(program());
  await hold(on(editor, 'f', 8, 12), on(editor, 'n', 12, 16));
  expect((await tally(editor))(ERROR)).toBeGreaterThan(2000);
  await mouse.up();
  expect(outline(editor.program)).toBe('a r(times=n do=[x]) b | f | p q | w | m');
});

test('a wide expression that is held by its right end snaps where the pointer is', async () => {
  const editor = await openEditor(program());
  editor.program.setField('m', 'value', '1'.repeat(24));
  await drag(on(editor, 'm', editor.rectOf('m').width - 3), on(editor, 'w', editor.rectOf('w').width + 4));
  expect(editor.program.get('w')!.arg('times')?.id).toBe('m');
});

test('nothing joins a slot that is folded away', async () => {
  const editor = await openEditor(
    documentOf([60, 60, { is: 'r:repeat', nests: { do: ['x:step', 'y:step'] } }], [400, 300, 'p:step']),
  );
  const place = on(editor, 'y', 8, 48);
  editor.program.update('r', { folded: true });
  await drag(on(editor, 'p'), place);
  expect(outline(editor.program)).toBe('r(do=[x y]) | p');
});

test.each<[string, (editor: any) => unknown]>([
  ['Escape', () => keyboard.press('Escape')],
  ['losing the focus', () => window.dispatchEvent(new Event('blur'))],
  ['an undo', (editor) => editor.program.undo()],
  ['an open', (editor) => editor.open(program())],
])('%s in mid-drag puts the brick back, and the next drag works', async (_, interrupt) => {
  const editor = await openEditor(program());
  editor.program.setField('m', 'value', 5);
  await hold(on(editor, 'p'), on(editor, 'b', 8, 48));
  await interrupt(editor);
  await mouse.move(70, 282);
  await mouse.up();
  expect(outline(editor.program)).toBe(START);
  expect(await colorsAt(editor, on(editor, 'q'))).toEqual(['#3060c0']);
  await drag(on(editor, 'p'), on(editor, 'b', 8, 48));
  expect(editor.program.get('b')!.next?.id).toBe('p');
});

test.each([
  ['p', 'a r(times=n do=[x]) b | q | w | m | f'],
  ['b', 'a r(times=n do=[x]) | p q | w | m | f'],
])('deleting %s in mid-drag ends the gesture cleanly', async (id, expected) => {
  const editor = await openEditor(program());
  await hold(on(editor, 'p'), on(editor, 'b', 8, 48));
  editor.program.delete(id);
  await mouse.up();
  expect(outline(editor.program)).toBe(expected);
});

test('a finger drags a brick, unless it is cancelled or a second one comes', async () => {
  const editor = await openEditor(program());
  const [from, to] = [on(editor, 'p'), on(editor, 'b', 8, 48)];
  const begin = async () => {
    await touch.start([{ id: 1, ...from }]);
    await touch.move([{ id: 1, ...to }]);
  };
  await begin();
  await touch.cancel();
  await begin();
  await touch.start([{ id: 2, x: 700, y: 200 }]);
  await touch.end();
  expect(outline(editor.program)).toBe(START);
  await begin();
  await touch.end();
  expect(editor.program.get('b')!.next?.id).toBe('p');
});

test('two fingers zoom about their middle', async () => {
  const editor = await openEditor(program());
  await touch.start([
    { id: 1, x: 250, y: 500 },
    { id: 2, x: 350, y: 500 },
  ]);
  await touch.move([
    { id: 1, x: 200, y: 500 },
    { id: 2, x: 400, y: 500 },
  ]);
  await touch.end();
  expect(editor.camera).toMatchObject({ zoom: expect.closeTo(2), x: expect.closeTo(150), y: expect.closeTo(250) });
});

test('the background pans, and so does a brick of a read-only editor', async () => {
  const editor = await openEditor(program(), { readOnly: true });
  await drag({ x: 300, y: 500 }, { x: 320, y: 450 });
  await drag(on(editor, 'p'), on(editor, 'p', 38, 16));
  expect({ x: editor.camera.x, y: editor.camera.y, canUndo: editor.program.canUndo }).toEqual({
    x: -50,
    y: 50,
    canUndo: false,
  });
});

test('the wheel scrolls, and zooms the same in small steps, one step or lines, about the pointer', async () => {
  const editor = await openEditor(program());
  await mouse.move(400, 300);
  await mouse.wheel(30, 120);
  expect({ x: editor.camera.x, y: editor.camera.y }).toEqual({ x: 30, y: 120 });
  const canvas = editor.host.firstElementChild!.shadowRoot!.querySelector('canvas')!;
  const lines = () =>
    canvas.dispatchEvent(
      new WheelEvent('wheel', { deltaY: -5, deltaMode: 1, ctrlKey: true, clientX: 400, clientY: 300 }),
    );
  const small = async () => {
    for (let i = 0; i < 8; i++) await mouse.wheel(0, -10);
  };
  await keyboard.down('Control');
  const zooms = [];
  for (const roll of [() => mouse.wheel(0, -80), small, lines]) {
    editor.camera.set({ x: 0, y: 0, zoom: 1 });
    await roll();
    zooms.push(editor.camera.zoom);
    expect(on(editor, 'p', 0, 0)).toEqual({ x: expect.closeTo(400), y: expect.closeTo(300) });
  }
  expect(zooms[0]).toBeGreaterThan(1.2);
  expect(zooms).toEqual(zooms.map(() => expect.closeTo(zooms[0])));
});

test('holding a brick at the edge scrolls, and the brick stays in the hand', async () => {
  const editor = await openEditor(program());
  await hold(on(editor, 'p'), { x: 895, y: 300 });
  await frames(12);
  await mouse.move(500, 500);
  expect(editor.camera.x).toBeGreaterThan(50);
  await mouse.up();
  expect(on(editor, 'p')).toEqual({ x: expect.closeTo(500, -0.2), y: expect.closeTo(500, -0.2) });
});

test('lifting a stack of 50,000 at its second brick lays out nothing and mounts only what shows', async () => {
  const editor = await openEditor(chain(50_000));
  const { bricksLaidOut } = editor.stats;
  await hold(on(editor, 's1'), { x: 400, y: 200 });
  await editor.settled();
  expect(editor.stats.bricksMounted).toBeLessThan(120);
  await mouse.up();
  await editor.settled();
  expect(editor.program.stacks.map(({ bricks }) => bricks.length)).toEqual([1, 49_999]);
  expect(editor.stats.bricksLaidOut).toBe(bricksLaidOut);
});

test('a gap stays open when the bricks are measured again in the middle of a drag', async () => {
  const editor = await openEditor(documentOf([60, 60, 'a:step', 'b:step'], [400, 300, 'p:step']));
  const { y } = editor.rectOf('b');
  const between = on(editor, 'b', 28, 19);
  await hold(on(editor, 'p'), between);
  editor.layout.invalidate();
  await mouse.move(between.x + 1, between.y);
  expect(editor.rectOf('b').y).toBe(y + 32);
  await mouse.up();
  expect(outline(editor.program)).toBe('a p b');
});
