import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BACKGROUND, colorsAt, frames, hex, hold, on, openEditor } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { chain, documentOf, outline, steps } from '../programs.js';
import { edit, edits } from '../random-edits.js';
import { differing, pixelsOf } from './pictures.js';

const sample = () =>
  documentOf(
    [60, 60, 'a:step', { is: 'r:repeat', nests: { do: ['x:step', 'y:move'] } }, 'b:say'],
    [400, 300, 'p:step', 'q:step'],
    [600, 400, { is: 'sum:plus', args: { a: 'inner:plus' } }],
  );
const moving = { renderer: 'canvas', motion: true };

/** Where the first pixel of a colour is in a column of the picture, frame by frame until all is still. */
async function track(editor: Awaited<ReturnType<typeof openEditor>>, x: number, color: string) {
  const found: number[] = [];
  let done = false;
  void editor.settled().then(() => (done = true));
  while (!done) {
    await frames(1);
    const pixels = pixelsOf(editor);
    found.push(Array.from({ length: pixels.height }, (_, y) => hex(pixels, y * pixels.width + x)).indexOf(color));
  }
  return [...new Set(found)];
}

/** Frames come 16 ms apart for the editor, however slow the machine. */
function steadyFrames(onEnd: (undo: () => void) => void) {
  const request = window.requestAnimationFrame;
  let [time, last] = [performance.now(), 0];
  window.requestAnimationFrame = (callback) =>
    request((now) => {
      if (now !== last) time += 16;
      last = now;
      callback(time);
    });
  onEnd(() => (window.requestAnimationFrame = request));
}

test('a stack opens a gap of the size of what is held over it, a nest grows, and the document stays', async () => {
  const editor = await openEditor(sample());
  const [x, y, b, r] = ['x', 'y', 'b', 'r'].map((id) => editor.rectOf(id));
  const before = editor.program.toJSON();
  const { bricksLaidOut } = editor.stats;
  await hold(on(editor, 'p'), on(editor, 'y', 8 + 20, 16 + 3));
  expect(editor.rectOf('x').y).toBe(x.y);
  expect(editor.rectOf('y').y).toBe(y.y + 64);
  expect(editor.rectOf('b').y).toBe(b.y + 64);
  expect(editor.rectOf('r').height).toBe(r.height + 64);
  const [inGap, below] = await colorsAt(editor, { x: y.x + 8, y: y.y + 16 }, on(editor, 'b'));
  expect({ inGap, below }).toEqual({ inGap: '#b5caf0', below: '#7d57bd' });
  expect(editor.program.toJSON()).toEqual(before);
  expect(editor.stats.bricksLaidOut).toBe(bricksLaidOut);
  await keyboard.press('Escape');
  expect(editor.rectOf('b').y).toBe(b.y);
});

test('a socket grows for a value, and the drop changes nothing that had made room', async () => {
  const editor = await openEditor(sample());
  editor.program.delete('y');
  editor.program.connect(editor.program.create('move', { id: 'y' }).id, { after: 'x' });
  const shadow = editor.program.get('y')!.arg('by')!.id;
  const { height } = editor.rectOf('y');
  await hold(on(editor, 'sum', 8, 24), on(editor, shadow, 10, 16));
  const previewed = ['y', 'r', 'b'].map((id) => editor.rectOf(id).toJSON());
  expect(editor.rectOf('y').height).toBeGreaterThan(height);
  await mouse.up();
  expect(outline(editor.program)).toBe('a r(do=[x y(by=sum(a=inner))]) b | p q');
  expect(['y', 'r', 'b'].map((id) => editor.rectOf(id).toJSON())).toEqual(previewed);
});

test('what a deletion frees is closed over several frames, while the document has already changed', async ({
  onTestFinished,
}) => {
  steadyFrames(onTestFinished);
  const editor = await openEditor(sample(), moving);
  const start = editor.rectOf('b').y;
  editor.program.delete('r');
  expect(editor.rectOf('b').y).toBe(92);
  const tops = await track(editor, 66, '#7d57bd');
  expect(tops.length).toBeGreaterThanOrEqual(6);
  expect(tops.length).toBeLessThanOrEqual(9);
  expect(tops).toEqual(tops.toSorted((a, b) => b - a));
  expect(tops[0]).toBeLessThan(start);
  expect(tops.at(-1)).toBe(93);
  const { frames: drawn } = editor.stats;
  await frames(4);
  expect(editor.stats.frames).toBe(drawn);
});

test('bricks that slide stay under a stack that covers theirs', async ({ onTestFinished }) => {
  steadyFrames(onTestFinished);
  const editor = await openEditor(documentOf([60, 60, ...steps(6)], [62, 130, 'over:say']), moving);
  editor.program.delete('s1');
  expect(await track(editor, 67, '#7d57bd')).toEqual([131]);
});

test.each([
  ['switched off', false, false],
  ['reduced by the system', true, true],
])('with motion %s, bricks jump', async (_, motion, reduced) => {
  const { matchMedia } = window;
  window.matchMedia = (query) => matchMedia(reduced && query.includes('reduced-motion') ? 'all' : query);
  const editor = await openEditor(sample(), { ...moving, motion }).finally(() => (window.matchMedia = matchMedia));
  editor.program.delete('r');
  expect(await track(editor, 66, '#7d57bd')).toEqual([93]);
  editor.camera.set({ x: 50 }, { animate: true });
  expect(editor.camera.x).toBe(50);
});

test('an edit paints the bricks that changed, and a mark paints none', async () => {
  const editor = await openEditor(documentOf([40, 0, { is: 'r:repeat', nests: { do: [...steps(30), 'b:say'] } }]));
  editor.camera.set({ zoom: 0.5 });
  await editor.settled();
  const painted = async (act: () => unknown) => {
    const before = editor.stats.bricksPainted;
    act();
    await editor.settled();
    return editor.stats.bricksPainted - before;
  };
  expect(await painted(() => editor.program.setField('b', 'text', 'a longer text'))).toBeLessThan(10);
  expect(await painted(() => editor.mark('executing', ['s3', 'r']))).toBe(0);
  expect(await painted(() => editor.selection.set(['s9']))).toBe(0);
});

test('a gap in a stack of 50,000 costs what is on screen', async () => {
  const editor = await openEditor(chain(50_000), moving);
  editor.program.create('say', { id: 'new', x: 300, y: 800_100 });
  editor.camera.set({ y: 800_000 });
  await editor.settled();
  const { bricksPainted, bricksLaidOut } = editor.stats;
  await hold(on(editor, 'new'), on(editor, 's25005', 12, 18));
  await editor.settled();
  expect(editor.layout.rectOf('s49999').y).toBe(40 + 50_000 * 32);
  expect(editor.stats.bricksLaidOut).toBe(bricksLaidOut);
  expect(editor.stats.bricksPainted - bricksPainted).toBeLessThan(600);
});

test('after any edits, holds and marks, in motion or not, the picture is that of a fresh painting', async () => {
  for (const [round, list] of fc.sample(edits, { seed: 13, numRuns: 4 }).entries()) {
    const editor = await openEditor(sample(), { ...moving, motion: round > 0 });
    editor.camera.set({ zoom: round % 2 ? 0.7 : 1 });
    const views = [];
    for (const [index, [kind, a, b, c]] of list.slice(0, 45).entries()) {
      edit(editor.program, [kind, a, b % 800, c % 500]);
      const ids = [...editor.program.walk()].map(({ id }) => id);
      const id = ids[b % ids.length];
      if (id && c % 7 === 0) views.push(editor.viewOf(id));
      if (id && c % 7 === 1) editor.mark(a % 4 ? 'executing' : 'hidden', [id]);
      if (c % 7 === 2) views.shift()?.release();
      if (c % 7 === 3) editor.camera.set({ x: (a % 600) - 300, y: (b % 400) - 200 });
      if (c % 7 === 4) editor.program.undo();
      await frames(1);
      if (index % 15 !== 14) continue;
      await editor.settled();
      const patched = pixelsOf(editor);
      editor.theme = { background: index % 2 ? '#f7f7f5' : '#f7f7f3' };
      await editor.settled();
      expect(differing(patched, pixelsOf(editor), 40), `round ${round}, edit ${index}`).toBeLessThan(3);
    }
    editor.destroy();
  }
});

test('a cancelled drag glides home, and leaves nothing behind', async () => {
  const editor = await openEditor(sample(), moving);
  const before = pixelsOf(editor);
  await hold(on(editor, 'p'), on(editor, 'y', 28, 19));
  await keyboard.press('Escape');
  await mouse.move(850, 20);
  expect(await colorsAt(editor, { x: 300, y: 250 })).toEqual([BACKGROUND]);
  expect(differing(before, pixelsOf(editor))).toBe(0);
});
