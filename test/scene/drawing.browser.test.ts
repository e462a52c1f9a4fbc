import { describe, expect, test } from 'vitest';
import { BACK_ENDS, BACKGROUND, colorsAt, frames, hex, on, openEditor, tally } from '../driver.js';
import { heapUsed, mouse, screenshot, setPixelRatio } from '../input.js';
import { chain, deep, documentOf, steps } from '../programs.js';

const [BLUE, RED, GREEN] = ['#3060c0', '#b5463f', '#2d7f62'];
const sample = () =>
  documentOf([40, 40, { is: 'r:repeat', args: { times: 'n:number' }, nests: { do: ['a:step', 'b:say'] } }]);

describe.each(BACK_ENDS)('on %s', (renderer) => {
  const open = (document: any) => openEditor(document, { renderer });

  test('bricks are drawn where rectOf says, with their labels', async () => {
    const editor = await open(sample());
    expect(editor.renderer).toBe(renderer);
    expect(editor.rectOf('a')).toMatchObject({ x: 56, y: 72, height: 36 });
    const points = [on(editor, 'r'), on(editor, 'a'), on(editor, 'n', 9, 4), { x: 30, y: 60 }];
    expect(await colorsAt(editor, ...points)).toEqual([RED, BLUE, GREEN, BACKGROUND]);
    const label = await screenshot({ x: 66, y: 80, width: 26, height: 16 });
    expect(label.data.filter((value, i) => i % 4 === 0 && value > 200).length).toBeGreaterThan(15);
  });

  test('after edits and a pan there and back, the picture equals that of a fresh editor', async () => {
    const editor = await open(sample());
    editor.program.setField('b', 'text', 'long enough to cross into the next tile, and more');
    await editor.settled();
    editor.program.detach('b', { position: { x: 230, y: 240 } });
    editor.camera.set({ x: 300 });
    await editor.settled();
    editor.camera.set({ x: 0 });
    editor.program.delete('n');
    await editor.settled();
    const edited = await screenshot();
    await editor.open(editor.program.toJSON());
    await editor.settled();
    const fresh = await screenshot();
    expect(edited.data.filter((value, i) => Math.abs(value - fresh.data[i]) > 24).length).toBe(0);
  });

  test('glyphs, icons and thumbnails are drawn', async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 3000, height: 3000 });
    Object.assign(canvas.getContext('2d')!, { fillStyle: '#ff00ff' }).fillRect(0, 0, 3000, 3000);
    const parts = [{ icon: 'M0 0h24v24H0z' }, { image: canvas.toDataURL() }, { glyph: '█' }];
    const definitions = [{ type: 't', kind: 'statement', color: '#000080', parts }];
    const editor = await open({ ...documentOf([40, 40, 'a:t']), definitions });
    const points = [20, 48, 71].map((x) => on(editor, 'a', x));
    expect(await colorsAt(editor, ...points)).toEqual(['#ffffff', '#ff00ff', '#ffffff']);
  });

  test('states show, combine, and need no layout', async () => {
    const editor = await open(
      documentOf([40, 40, 'a:step', 'b:step', { is: 'c:step', disabled: true }, 'd:step'], [300, 40, 'n:number']),
    );
    const { bricksLaidOut } = editor.stats;
    editor.camera.set({ x: 20, y: 20, zoom: 2 });
    editor.mark('executing', ['a']);
    editor.mark('highlighted', ['a']);
    editor.mark('hidden', ['d']);
    editor.selection.set(['a']);
    await mouse.move(on(editor, 'b').x, on(editor, 'b').y);
    const count = await tally(editor, { x: 30, y: 30, width: 80, height: 50 });
    for (const ring of ['#16b85a', '#ffb400', '#1a62e8']) expect(count(ring)).toBeGreaterThan(10);
    const [hovered, disabled, hidden, loose] = await colorsAt(
      editor,
      ...['b', 'c', 'd'].map((id) => on(editor, id)),
      on(editor, 'n', 9, 4),
    );
    expect(new Set([BLUE, GREEN, BACKGROUND, hovered, disabled, loose]).size).toBe(6);
    expect(hidden).toBe(BACKGROUND);
    expect(['a', 'b', 'c', 'n'].map((id) => editor.statesOf(id).join())).toEqual([
      'selected,executing,highlighted',
      'hovered',
      'disabled',
      'unconnected',
    ]);
    expect(editor.stats.bricksLaidOut).toBe(bricksLaidOut);
  });

  test.each([
    [1, 1, 0],
    [4, 2, 0],
    [2, 1.5, 0],
    [4, 1, 40_000_000],
  ])('edges are sharp at zoom %d, pixel ratio %d, %d from the origin', async (zoom, ratio, far) => {
    const editor = await open(documentOf([far + 40, far + 40, 'a:step']));
    await setPixelRatio(ratio);
    editor.camera.set({ x: far + 20.3, y: far + 20.3, zoom });
    await editor.settled();
    const { x, y } = on(editor, 'a', 0);
    const row = await screenshot({ x: x - 4 * zoom, y, width: 9 * zoom, height: 1 });
    const colors = new Set(Array.from({ length: row.width }, (_, at) => hex(row, at)));
    expect([...colors]).toEqual([BACKGROUND, expect.stringMatching(/^#2[34]4[67]8[de]$/), BLUE]);
  });

  test('a chain of 100,000 shows whole when fitted, and mounts only what is near', async () => {
    const editor = await open(chain(100_000));
    editor.camera.fit();
    expect((await tally(editor))(BLUE)).toBeGreaterThan(500);
    editor.camera.reveal('s99999');
    expect(await colorsAt(editor, on(editor, 's99999'))).toEqual([BLUE]);
    expect(editor.stats.bricksMounted).toBeLessThan(100);
  });

  test('a compound around 20,000 statements is drawn at its top, arm and foot', async () => {
    const editor = await open(documentOf([40, 40, { is: 'r:repeat', nests: { do: steps(20_000) } }]));
    for (const depth of [16, 320_000, 640_040]) {
      editor.camera.set({ y: depth - 100, zoom: 2 });
      expect(await colorsAt(editor, on(editor, 'r', 8, depth), on(editor, 'r', -8, depth))).toEqual([RED, BACKGROUND]);
    }
  });

  test.each(['repeat', 'plus', 'list'] as const)('the innermost of 10,000 nested %s bricks is drawn', async (type) => {
    const editor = await open(deep(10_000, type));
    editor.camera.reveal('d9999');
    editor.mark('executing', ['d9999']);
    expect((await tally(editor))('#16b85a')).toBeGreaterThan(50);
  });

  test('nothing is drawn while nothing happens', async () => {
    const editor = await open(sample());
    const before = editor.stats.frames;
    await frames(10);
    expect(editor.stats.frames).toBe(before);
  });
});

test('auto takes the canvas renderer where WebGL runs in software or not at all', async () => {
  const gl = document.createElement('canvas').getContext('webgl2');
  const name = gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info')!.UNMASKED_RENDERER_WEBGL) ?? 'swiftshader';
  expect((await openEditor()).renderer).toBe(/swiftshader|llvmpipe/i.test(name) ? 'canvas' : 'webgl');
});

test('marking a thousand bricks off screen lays out nothing, and shows when panned to', async () => {
  const editor = await openEditor(chain(5000));
  const { bricksLaidOut } = editor.stats;
  for (let i = 0; i < 1000; i++) {
    editor.mark('highlighted', [`s${4000 + i}`]);
    if (i % 100 === 0) await frames(1);
  }
  editor.camera.reveal('s4999');
  const count = await tally(editor, editor.rectOf('s4999'));
  expect(count('#ffb400') > 50).toBe(true);
  expect(editor.stats.bricksLaidOut).toEqual(bricksLaidOut);
});

test('heap and textures level off when programs are replaced and panned across', async () => {
  const editor = await openEditor();
  const round = async () => {
    await editor.open(chain(20_000));
    for (const y of [200_000, 400_000, 600_000]) {
      editor.camera.set({ y });
      await editor.settled();
    }
  };
  for (let i = 0; i < 5; i++) await round();
  const [heap, { tiles }] = [await heapUsed(), editor.stats];
  for (let i = 0; i < 25; i++) await round();
  expect((await heapUsed()) - heap).toBeLessThan(1_500_000);
  expect(editor.stats.tiles).toBeLessThanOrEqual(tiles + 4);
});

test('a failed open leaves the old program on screen, and of two opens the later wins', async () => {
  const editor = await openEditor(sample());
  await expect(editor.open('{"format":"masonry",')).rejects.toThrow(/line 1/);
  expect(await colorsAt(editor, on(editor, 'r'))).toEqual([RED]);
  const first = editor.open(chain(3));
  await editor.open(new File([JSON.stringify(chain(2))], 'two.json'));
  await expect(first).rejects.toMatchObject({ name: 'AbortError' });
  expect(editor.program.size).toBe(2);
});
