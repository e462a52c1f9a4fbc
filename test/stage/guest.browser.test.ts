import { mountEditor, standardExtensions } from 'pixi-masonry';
import { Application, Container, Graphics, Sprite, Texture } from 'pixi.js';
import { expect, onTestFinished, test } from 'vitest';
import { addHost, colorsAt, drag, frames, on } from '../driver.js';
import { mouse } from '../input.js';
import { documentOf, outline } from '../programs.js';

async function mount(settings: object = {}, css = 'position: fixed; left: 0; top: 0') {
  const app = new Application();
  await app.init({ preference: 'canvas', width: 900, height: 600, background: '#102030', ...settings });
  addHost(css).append(app.canvas);
  const errors: any[] = [];
  const options = { app, width: 800, height: 500, theme: 'light', motion: false, extensions: standardExtensions };
  const editor = await mountEditor(app.stage, { ...options, onError: (event) => errors.push(event) });
  onTestFinished(() => {
    editor.destroy();
    app.destroy({ removeView: true }, { children: true });
    expect(errors).toEqual([]);
  });
  await editor.open(documentOf([30, 30, 'a:step'], [130, 200, 'b:step']));
  await editor.settled();
  await frames(2);
  return { app, editor, errors, element: document.querySelector<HTMLElement>('.masonry')! };
}

test("under a parent with a CSS transform, its panels lie on the host's canvas", async () => {
  const { editor, element } = await mount(
    {},
    'position: fixed; left: 0; top: 0; transform-origin: 0 0; transform: translate(100px, 50px) scale(0.5)',
  );
  editor.container.position.set(40, 20);
  await frames(2);
  const { x, y, width } = element.getBoundingClientRect();
  expect({ x, y, width }).toEqual({ x: 120, y: 60, width: 400 });
  await drag(on(editor, 'b', 4, 8), on(editor, 'a', 4, 24));
  expect(outline(editor.program)).toBe('a b');
});

const WAYS_OUT: Record<string, (container: Container, stage: Container, out: boolean) => unknown> = {
  'off the stage': (container, stage, out) => (out ? container.removeFromParent() : stage.addChild(container)),
  invisible: (container, _, out) => (container.visible = !out),
  'under an invisible parent': (container, stage, out) =>
    stage.addChild(new Container({ visible: !out })).addChild(container),
};

test.each(Object.keys(WAYS_OUT))('while it is %s, nothing of it shows or listens', async (way) => {
  const { app, editor, element } = await mount();
  const at = on(editor, 'b');
  let menus = 0;
  editor.on('menu', () => menus++);
  const probe = async (out: boolean) => {
    WAYS_OUT[way](editor.container, app.stage, out);
    await frames(3);
    const toolbar = document.elementFromPoint(20, 20) === element;
    await mouse.move(at.x, at.y);
    await mouse.wheel(0, 50);
    await mouse.click(at.x, at.y, { button: 'right' });
    return { toolbar, scrolled: editor.camera.y !== 0, menus };
  };
  expect(await probe(true)).toEqual({ toolbar: false, scrolled: false, menus: 0 });
  expect(await probe(false)).toEqual({ toolbar: true, scrolled: true, menus: 1 });
});

test("the wheel is left to a host's object that covers it", async () => {
  const { app, editor } = await mount();
  app.stage.addChild(new Graphics().rect(500, 300, 100, 100).fill('red')).eventMode = 'static';
  await frames(2);
  await mouse.move(550, 350);
  await mouse.wheel(0, 50);
  expect(editor.camera.y).toBe(0);
});

test("bricks are dragged without the host's global moves", async () => {
  const { editor } = await mount({ eventFeatures: { globalMove: false } });
  await drag(on(editor, 'b'), on(editor, 'a', 8, 48));
  expect(outline(editor.program)).toBe('a b');
});

test("a destroyed texture in its world is reported, and the host's ticker goes on", async () => {
  const { editor, errors } = await mount({ preference: 'webgl' });
  const sprite = editor.world.addChild(new Sprite(Texture.from(document.createElement('canvas'))));
  await frames(2);
  sprite.texture.destroy(true);
  await expect.poll(() => errors.length).toBe(1);
  expect(errors.pop().error.message).toContain('texture that has been destroyed');
  editor.camera.panBy(-40, 0);
  expect(await colorsAt(editor, on(editor, 'a'))).toEqual(['#3060c0']);
});
