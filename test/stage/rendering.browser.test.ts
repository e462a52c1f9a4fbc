import type { Editor } from 'pixi-masonry';
import * as Pixi from 'pixi.js';
import { AlphaFilter, ColorMatrixFilter, Container, Filter, Graphics, Sprite, Texture } from 'pixi.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BACK_ENDS, BACKGROUND, colorsAt, frames, on, openEditor } from '../driver.js';
import { mouse } from '../input.js';
import { documentOf } from '../programs.js';

const BLUE = '#3060c0';
const RED = '#ff0000';
const SPOT = { x: 310, y: 310 };

const square = () => new Graphics().rect(300, 300, 40, 40).fill(RED);

function redTexture() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 40 });
  Object.assign(canvas.getContext('2d')!, { fillStyle: RED }).fillRect(0, 0, 40, 40);
  return Texture.from(canvas);
}

const overlay = (id: string, child: Container): any => ({
  id,
  version: '1.0.0',
  apiVersion: 1,
  contributes: { overlays: [{ id: 'layer' }] },
  load: () => ({
    overlays: {
      layer(_: unknown, layer: Container) {
        layer.addChild(child);
        return () => {};
      },
    },
  }),
});

/** Each makes a red square, and a way to spoil it. */
const FAULTS: Record<string, () => [Container, () => void]> = {
  'a destroyed texture'() {
    const sprite = new Sprite({ texture: redTexture(), x: 300, y: 300 });
    return [sprite, () => sprite.texture.destroy(true)];
  },
  'an onRender that throws'() {
    const shape = square();
    return [shape, () => (shape.onRender = () => JSON.parse('{'))];
  },
  'a destroyed mask'() {
    const group = new Container({ children: [square()] });
    const mask = (group.mask = group.addChild(square()));
    return [group, () => mask.destroy()];
  },
  'a filter that throws'() {
    const shape = square();
    const fail = () => JSON.parse('{');
    return [
      shape,
      () => (shape.filters = Object.assign(new AlphaFilter(), { apply: fail, getCanvasFilterString: fail })),
    ];
  },
};

describe.each(BACK_ENDS)('on %s', (renderer) => {
  const open = (...extensions: unknown[]) => openEditor(documentOf([30, 30, 'a:step']), { renderer, extensions });
  const brickAndSpot = (editor: Editor) => colorsAt(editor, on(editor, 'a'), SPOT);

  function inverting(): Filter {
    const filter = new ColorMatrixFilter();
    filter.negative(false);
    return Object.assign(filter, { getCanvasFilterString: () => 'invert(1)' });
  }

  test('a filter applies to an overlay, to the world and to a live view', async () => {
    const editor = await open(overlay('test.inverted', Object.assign(square(), { filters: inverting() })));
    editor.world.addChild(square()).x = 100;
    editor.world.filters = inverting();
    editor.viewOf('a').container.filters = inverting();
    expect(await colorsAt(editor, SPOT, { x: 410, y: 310 }, on(editor, 'a'))).toEqual([
      '#00ffff',
      '#00ffff',
      '#cf9f3f',
    ]);
  });

  test.each(Object.keys(FAULTS))('%s switches off its extension, and no other', async (name) => {
    const [child, spoil] = FAULTS[name]();
    const sound = Object.assign(square(), { x: 100 });
    const editor = await open(overlay('test.faulty', child), overlay('test.sound', sound));
    expect(await brickAndSpot(editor)).toEqual([BLUE, RED]);
    spoil();
    editor.redraw();
    await expect.poll(() => editor.errors.map(({ extension }) => extension)).toEqual(['test.faulty']);
    expect(editor.errors.pop().error.message).toContain('"test.faulty" failed, and was switched off');
    sound.x = 200;
    const seen = await colorsAt(editor, on(editor, 'a'), SPOT, { x: 510, y: 310 });
    expect(seen).toEqual([BLUE, BACKGROUND, RED]);
  });

  test.each(Object.keys(FAULTS))("%s of the host's is reported once, and the bricks stay", async (name) => {
    const [child, spoil] = FAULTS[name]();
    const editor = await open();
    editor.world.addChild(child);
    await editor.settled();
    spoil();
    editor.redraw();
    await expect.poll(() => editor.errors.length).toBe(1);
    editor.camera.panBy(-10, 0);
    expect(await brickAndSpot(editor)).toEqual([BLUE, BACKGROUND]);
    expect(editor.errors.splice(0).map(({ extension }) => extension)).toEqual([undefined]);
  });

  test('classes that are imported after the editor was made draw', async () => {
    const late = [
      ...[Pixi.CanvasTextPipe, Pixi.CanvasTextSystem, Pixi.CanvasRendererTextSystem, Pixi.MeshPipe],
      ...[Pixi.TilingSpritePipe, Pixi.CanvasTilingSpritePipe, Pixi.NineSliceSpritePipe, Pixi.CanvasNineSliceSpritePipe],
      ...[Pixi.GlParticleContainerPipe, Pixi.CanvasParticleContainerPipe],
    ];
    // Importing a class does no more than to register these.
    Pixi.extensions.remove(...late);
    const editor = await open().finally(() => Pixi.extensions.add(...late));
    const texture = redTexture();
    const particles = new Pixi.ParticleContainer({ texture });
    particles.addParticle(new Pixi.Particle(texture));
    const things: Container[] = [
      new Pixi.Text({ text: '█', style: { fill: RED, fontSize: 40 } }),
      new Pixi.TilingSprite({ texture, width: 40, height: 40 }),
      new Pixi.NineSliceSprite({ texture, width: 40, height: 40 }),
      particles,
      // Pixi has no meshes on a 2D canvas.
      ...(renderer === 'webgl' ? [new Pixi.MeshPlane({ texture, verticesX: 20, verticesY: 20 })] : []),
    ];
    const { container } = editor.viewOf('a');
    for (const [index, thing] of things.entries()) container.addChild(thing).position.set(100 * index, 200);
    const points = things.map((_, index) => on(editor, 'a', 100 * index + 12, 220));
    expect(await colorsAt(editor, ...points)).toEqual(things.map(() => RED));
  });

  test('a change inside nested render groups asks for a frame, until the group leaves', async () => {
    const editor = await open();
    const shape = Object.assign(square(), { x: 100 });
    const inner = new Container({ isRenderGroup: true, children: [shape] });
    const outer = editor.world.addChild(new Container({ isRenderGroup: true, children: [inner] }));
    expect(await brickAndSpot(editor)).toEqual([BLUE, BACKGROUND]);
    shape.x = 0;
    expect(await brickAndSpot(editor)).toEqual([BLUE, RED]);
    outer.removeFromParent();
    expect(await brickAndSpot(editor)).toEqual([BLUE, BACKGROUND]);
    const drawn = editor.stats.frames;
    inner.addChild(square());
    await frames(3);
    expect(editor.stats.frames).toBe(drawn);
  });

  test("a press that a host's object takes is followed beyond the canvas", async () => {
    const editor = await open();
    document.querySelector<HTMLElement>('.masonry')!.style.width = '400px';
    const handle = editor.world.addChild(Object.assign(square(), { eventMode: 'static' }));
    await editor.settled();
    const heard: unknown[] = [];
    await mouse.move(SPOT.x, SPOT.y);
    handle.on('pointerdown', (event) => {
      event.stopPropagation();
      heard.push([event.pageX, event.pressure]);
    });
    handle.on('globalpointermove', ({ global, movementX }) => heard.push([global.x, movementX]));
    handle.on('pointerupoutside', () => heard.push('pointerupoutside'));
    await mouse.down();
    await mouse.move(500, SPOT.y);
    await mouse.up();
    expect(heard).toEqual([[310, 0.5], [500, 190], 'pointerupoutside']);
  });

  test('children of overlays and of live views get pointer and wheel events', async () => {
    const [inOverlay, onBrick] = [square(), new Graphics().rect(0, 100, 40, 40).fill(RED)];
    const editor = await open(overlay('test.button', inOverlay));
    editor.viewOf('a').container.addChild(onBrick);
    await editor.settled();
    for (const [child, at] of [[inOverlay, SPOT] as const, [onBrick, on(editor, 'a', 10, 110)] as const]) {
      const heard: string[] = [];
      child.eventMode = 'static';
      for (const type of ['pointerover', 'pointertap', 'wheel']) child.on(type, () => heard.push(type));
      child.on('wheel', (event) => event.stopPropagation());
      await mouse.click(at.x, at.y);
      await mouse.wheel(0, 50);
      expect({ heard, scrolled: editor.camera.y }).toEqual({
        heard: ['pointerover', 'pointertap', 'wheel'],
        scrolled: 0,
      });
    }
  });
});

describe("a host's Pixi", () => {
  /** Paints red if, and only if, both integers arrive. */
  function integerFilter(): Filter {
    const vertex = `#version 300 es
      in vec2 aPosition;
      void main() { gl_Position = vec4(aPosition * 2.0 - 1.0, 0.0, 1.0); }`;
    const fragment = `#version 300 es
      uniform numbers { highp int uSigned; highp uint uUnsigned; };
      out vec4 color;
      void main() { color = vec4(uSigned == -3 && uUnsigned == 7u, 0.0, 0.0, 1.0); }`;
    const uniforms = { uSigned: { value: -3, type: 'i32' }, uUnsigned: { value: 7, type: 'u32' } } as const;
    const numbers = new Pixi.UniformGroup(uniforms, { ubo: true });
    return new Filter({ glProgram: Pixi.GlProgram.from({ vertex, fragment }), resources: { numbers } });
  }

  test('keeps its prototypes and its tickers', async () => {
    const { AbstractRenderer, GlShaderSystem, GlUboSystem, GlUniformGroupSystem, UboSystem, ParticleBuffer } = Pixi;
    for (const renderer of BACK_ENDS) await openEditor(documentOf([30, 30, 'a:step']), { renderer });
    const sources = [AbstractRenderer, GlShaderSystem, GlUboSystem, GlUniformGroupSystem, UboSystem, ParticleBuffer];
    for (const { prototype } of sources)
      for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype)))
        if (typeof value === 'function') expect(`${prototype.constructor}`, name).toContain(`${value}`);
    expect(Pixi.Ticker.system.count).toBe(0);
  });

  test('fills a uniform buffer with integers, and so does the editor', async () => {
    const editor = await openEditor(undefined, { renderer: 'webgl' });
    const app = new Pixi.Application();
    await app.init({ preference: 'webgl', width: 400, height: 400 });
    onTestFinished(() => app.destroy({ removeView: true }));
    document.body.append(app.canvas);
    app.canvas.style.cssText = 'position: fixed; left: 900px; top: 0';
    for (const parent of [app.stage, editor.world]) parent.addChild(square()).filters = integerFilter();
    app.render();
    expect(await colorsAt(editor, SPOT, { x: 1210, y: 310 })).toEqual([RED, RED]);
  });
});
