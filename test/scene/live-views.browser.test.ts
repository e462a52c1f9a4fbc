import { ColorMatrixFilter, Graphics, Sprite, Texture } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS, BACKGROUND, colorsAt, drag, frames, hold, on, openEditor, tally } from '../driver.js';
import { heapUsed, mouse } from '../input.js';
import { chain, deep, documentOf, steps } from '../programs.js';
import { differing, pictureOf } from './pictures.js';

const [BLUE, RED, PINK] = ['#3060c0', '#b5463f', '#ff00ff'];
const sample = () =>
  documentOf(
    [40, 40, { is: 'r:repeat', args: { times: 'n:number' }, nests: { do: ['a:step', 'b:say', 'm:move'] } }, 'z:step'],
    [400, 200, 'p:step'],
  );
const square = (x = 0, y = 0) => new Sprite({ texture: Texture.WHITE, tint: PINK, x, y, width: 20, height: 20 });
const cornerOf = ({ x, y }: { x: number; y: number }) => ({ x: expect.closeTo(x, -0.3), y: expect.closeTo(y, -0.3) });

function isInside(inner: any, outer: unknown) {
  let at = inner.parent;
  while (at && at !== outer) at = at.parent;
  return at === outer;
}

describe.each(BACK_ENDS)('on %s', (renderer) => {
  const open = (document = sample()) => openEditor(document, { renderer });

  test.each([1, 0.63, 2.5, 0.2])('a live brick looks like a still one at zoom %d', async (zoom) => {
    const editor = await open();
    editor.camera.set({ x: 10.3, y: 7.7, zoom });
    editor.selection.set(['b']);
    const still = await pictureOf(editor);
    const views = ['r', 'b', 'z'].map((id) => editor.viewOf(id));
    expect(differing(still, await pictureOf(editor), 64)).toBeLessThan(40);
    for (const view of views) view.release();
    expect(differing(still, await pictureOf(editor))).toBe(0);
  });

  test("alpha, tint, scale and added children are the host's, and show without a call for a frame", async () => {
    const editor = await open();
    const { container } = editor.viewOf('r');
    await editor.settled();
    container.alpha = 0;
    const hidden = await colorsAt(editor, on(editor, 'r'), on(editor, 'a'), on(editor, 'z'));
    expect(hidden).toEqual([BACKGROUND, BACKGROUND, BLUE]);
    Object.assign(container, { alpha: 1, tint: 0xff0000 });
    expect(await colorsAt(editor, on(editor, 'a'))).toEqual(['#300000']);
    container.tint = 0xffffff;
    container.addChild(square(100, 0));
    container.pivot.set(8, 16);
    container.scale.set(2);
    expect(await colorsAt(editor, on(editor, 'r'), on(editor, 'r', 210, 4))).toEqual([RED, PINK]);
    const { frames: drawn } = editor.stats;
    await frames(5);
    expect(editor.stats.frames).toBe(drawn);
  });

  test('in a crowd each held brick is drawn as one picture, until the host changes a part of it', async () => {
    const ids = Array.from({ length: 7 }, (_, column) => Array.from({ length: 8 }, (_, row) => `m${column}_${row}`));
    const move = (id: string) => ({ is: `${id}:move`, args: { by: `by_${id}:number` } });
    const editor = await open(documentOf(...ids.map((column, i) => [20 + 130 * i, 20, ...column.map(move)] as any)));
    editor.camera.set({ x: 0, y: 0, zoom: 0.8 });
    const still = await pictureOf(editor);
    const views = ids.flat().map((id) => editor.viewOf(id));
    await editor.settled();
    const coated = () => views.filter(({ container }) => container.getChildByLabel('coat')?.visible).length;
    for (let frame = 0; frame < 60 && coated() < views.length; frame++) {
      editor.redraw();
      await editor.settled();
    }
    expect(coated()).toBe(56);
    expect(differing(still, await pictureOf(editor), 64)).toBeLessThan(40);

    const { container } = views[0];
    const argument = 'by_m0_0';
    let taps = 0;
    container.getChildByLabel(argument, true)!.addChild(square());
    expect(await colorsAt(editor, on(editor, argument, 10, 10))).toEqual([PINK]);
    expect(coated()).toBe(views.length - 1);

    Object.assign(views[1].container, { eventMode: 'static' }).on('pointertap', () => taps++);
    await mouse.click(on(editor, 'm0_1').x, on(editor, 'm0_1').y);
    expect(taps).toBe(1);
    editor.selection.set([]);
    for (const view of views) view.release();
    await mouse.move(700, 500);
    expect(differing(still, await pictureOf(editor))).toBe(0);
  });

  test('a view that the host has cached as a texture follows the theme', async () => {
    const editor = await open();
    editor.viewOf('r').container.cacheAsTexture(true);
    expect(await colorsAt(editor, on(editor, 'b'))).toEqual(['#7d57bd']);
    editor.theme = { categories: { looks: '#112233' } };
    expect(await colorsAt(editor, on(editor, 'b'))).toEqual(['#112233']);
  });

  test('what hangs on a brick, or in the world, gets pointer events', async () => {
    const editor = await open();
    editor.camera.set({ x: 20, y: 20, zoom: 1.5 });
    const badge = editor.viewOf('p').container.addChild(square(60, 0));
    const marker = editor.world.addChild(square(300, 300));
    const taps: string[] = [];
    for (const [name, sprite] of Object.entries({ badge, marker }))
      Object.assign(sprite, { eventMode: 'static' }).on('pointertap', () => taps.push(name));
    marker.on('pointerdown', (event) => event.stopPropagation());
    const inWorld = editor.toClient({ x: 310, y: 310 });
    expect(await colorsAt(editor, inWorld)).toEqual([PINK]);
    await mouse.click(on(editor, 'p', 70, 10).x, on(editor, 'p', 70, 10).y);
    await mouse.click(inWorld.x, inWorld.y);
    await drag(inWorld, { x: inWorld.x + 90, y: inWorld.y });
    expect({ taps, x: editor.camera.x }).toEqual({ taps: ['badge', 'marker'], x: 20 });
  });
});

test('a filter applies to a brick and to all inside it', async () => {
  const editor = await openEditor(sample(), { renderer: 'webgl' });
  const filter = new ColorMatrixFilter();
  filter.negative(false);
  editor.viewOf('r').container.filters = [filter];
  expect(await colorsAt(editor, on(editor, 'a'), on(editor, 'z'))).toEqual(['#cf9f3f', BLUE]);
});

test('the graph mirrors the tree at once, in whatever order views are taken and given back', async () => {
  const editor = await openEditor(sample());
  const inner = editor.viewOf('b');
  const outer = editor.viewOf('r');
  expect(isInside(inner.container, outer.container)).toBe(true);
  expect(outer.container.children.some((child) => child instanceof Graphics)).toBe(true);
  expect(inner.container.toGlobal({ x: 0, y: 0 })).toMatchObject({ x: 56, y: 104 });
  await editor.settled();
  expect(outer.container.getChildByLabel('a', true)!.toGlobal({ x: 0, y: 0 })).toMatchObject({ x: 56, y: 72 });
  outer.release();
  expect(inner.container.toGlobal({ x: 0, y: 0 })).toMatchObject({ x: 56, y: 104 });
  expect(await colorsAt(editor, on(editor, 'b'))).toEqual(['#7d57bd']);
});

test('a view follows edits, a drag, folding, zoom and the theme', async () => {
  const editor = await openEditor(sample());
  const [outer, { container }] = [editor.viewOf('r'), editor.viewOf('b')];
  const expectInPlace = async () => {
    await editor.settled();
    expect(container.toGlobal({ x: 0, y: 0 })).toMatchObject(cornerOf(editor.rectOf('b')));
  };
  editor.program.delete('a');
  editor.camera.set({ x: -30, zoom: 1.3 });
  await expectInPlace();
  editor.program.update('r', { folded: true });
  expect((await tally(editor))('#7d57bd')).toBe(0);
  editor.program.undo();
  await hold(on(editor, 'b'), { x: 300, y: 450 });
  await expectInPlace();
  expect(await colorsAt(editor, { x: 298, y: 450 })).toEqual(['#7d57bd']);
  await mouse.up();
  await mouse.move(800, 20);
  await expectInPlace();
  expect(isInside(container, outer.container)).toBe(false);
  editor.theme = { categories: { looks: '#112233' } };
  expect(await colorsAt(editor, on(editor, 'b'))).toEqual(['#112233']);
});

test("holds are counted, and deleting the brick ends them but spares the host's children", async () => {
  const editor = await openEditor(sample());
  const [first, second] = [editor.viewOf('b'), editor.viewOf('b')];
  const child = first.container.addChild(square());
  expect(second.container).toBe(first.container);
  first.release();
  first.release();
  expect({ first: first.signal.aborted, second: second.signal.aborted }).toEqual({ first: true, second: false });
  editor.program.delete('r');
  expect(second.signal.aborted).toBe(true);
  expect(second.container.destroyed).toBe(true);
  expect(child).toMatchObject({ destroyed: false, parent: null });
  const other = editor.viewOf('p');
  await editor.open(sample());
  expect(other.signal.aborted).toBe(true);
  editor.viewOf('r').container.destroy({ children: true });
  expect(await colorsAt(editor, on(editor, 'r'))).toEqual([RED]);
  expect(editor.stats.liveViews).toBe(0);
  expect(() => editor.viewOf('nobody')).toThrow(/"nobody"/);
});

test("removeChildren takes off only the host's children, and a view that was taken away comes back", async () => {
  const editor = await openEditor(sample());
  const { container } = editor.viewOf('r');
  const child = container.addChild(square());
  expect(container.removeChildren()).toEqual([child]);
  editor.selection.set(['r']);
  expect(await colorsAt(editor, on(editor, 'r'), on(editor, 'a'))).toEqual([RED, BLUE]);
  editor.world.addChild(container);
  editor.program.move('r', { x: 200, y: 300 });
  expect(await colorsAt(editor, on(editor, 'r'), on(editor, 'a'))).toEqual([RED, BLUE]);
});

test('a held compound of 50,000 mounts only what is near the view, at any zoom', async () => {
  const editor = await openEditor(documentOf([40, 40, { is: 'r:repeat', nests: { do: steps(50_000) } }]));
  editor.viewOf('r').container.tint = 0xff0000;
  editor.camera.reveal('s25000');
  const arm = on(editor, 's25000', -8);
  expect(await colorsAt(editor, on(editor, 's25000'), arm)).toEqual(['#300000', '#b50000']);
  expect(editor.stats.liveViews).toBeLessThan(40);
  editor.camera.fit();
  expect((await tally(editor))('#300000')).toBeGreaterThan(300);
  expect(editor.stats.liveViews).toBe(1);
});

test('the innermost of 10,000 nested bricks is drawn inside the outermost', async () => {
  const editor = await openEditor(deep(10_000, 'repeat'));
  const outer = editor.viewOf('d0');
  const inner = editor.viewOf('d9999');
  editor.camera.reveal('d9999');
  expect(await colorsAt(editor, on(editor, 'd9999'))).toEqual([RED]);
  expect(isInside(inner.container, outer.container)).toBe(true);
});

test.each(BACK_ENDS)('on %s, released views give their memory back', async (renderer) => {
  const editor = await openEditor(chain(30), { renderer });
  const holdAndRelease = async () => {
    const views = steps(15).map((_, index) => editor.viewOf(`s${index}`));
    await editor.settled();
    const faces = views.map(({ container }) => container.getChildByLabel('face')!.children[0] as Sprite);
    const canvases: HTMLCanvasElement[] = faces.map(({ texture }) => texture.source.resource);
    expect(canvases.filter(({ width }) => width > 0)).toHaveLength(15);
    for (const view of views) view.release();
    expect(canvases.filter(({ width }) => width > 0)).toHaveLength(0);
    return views.map(({ container }) => new WeakRef(container));
  };
  const containers = await holdAndRelease();
  await editor.settled();
  await heapUsed();
  expect(containers.filter((container) => container.deref())).toHaveLength(0);
});
