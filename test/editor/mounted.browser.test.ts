import { mountEditor } from 'pixi-masonry';
import { Application, Container, Graphics } from 'pixi.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addHost, BACK_ENDS, colorsAt, drag, frames, openEditor } from '../driver.js';
import { mouse } from '../input.js';
import { documentOf, outline } from '../programs.js';

const BLUE = '#3060c0';

describe.each(BACK_ENDS)("in a host's application on %s", (preference) => {
  async function mount() {
    const app = new Application();
    await app.init({ preference, width: 800, height: 600, background: '#102030' });
    addHost('position: fixed; left: 40px; top: 20px').append(app.canvas);
    const panel = app.stage.addChild(new Container({ x: 200, y: 50, scale: 1.5, rotation: 0.2 }));
    const editor = await mountEditor(panel, { app, width: 300, height: 250, theme: 'light' });
    onTestFinished(() => {
      editor.destroy();
      if (app.renderer) app.destroy({ removeView: true }, { children: true });
    });
    await editor.open(documentOf([30, 30, 'a:step'], [130, 100, 'b:step'], [290, 30, 'edge:step']));
    const at = (x: number, y: number) => {
      const point = panel.toGlobal({ x, y });
      return { x: point.x + 40, y: point.y + 20 };
    };
    return { app, editor, at };
  }

  test("it is drawn, clipped and dragged under the host's transform", async () => {
    const { editor, at } = await mount();
    await editor.settled();
    expect(await colorsAt(editor, at(135, 116), at(20, 200), at(305, 34))).toEqual([BLUE, '#f7f7f4', '#102030']);
    await drag(at(135, 116), at(37, 80));
    expect(outline(editor.program)).toBe('a b | edge');
    await mouse.move(60, 500);
    await mouse.wheel(0, 100);
    expect(editor.camera.y).toBe(0);
  });

  test("the host draws on, and still gets events, when its editor and another's are destroyed", async () => {
    const { app, editor, at } = await mount();
    const button = app.stage.addChild(new Graphics().rect(0, 500, 50, 50).fill('#ff0000'));
    let taps = 0;
    Object.assign(button, { eventMode: 'static' }).on('pointertap', () => taps++);
    (
      await openEditor(undefined, { renderer: preference }, addHost('position: fixed; left: 900px; width: 200px'))
    ).destroy();
    editor.destroy();
    await frames(3);
    await mouse.click(60, 540);
    expect(await colorsAt(editor, { x: 60, y: 540 }, at(20, 200))).toEqual(['#ff0000', '#102030']);
    expect(taps).toBe(1);
  });

  test('destroying the application destroys the editor', async () => {
    const { app, editor } = await mount();
    await editor.settled();
    app.destroy({ removeView: true }, { children: true });
    await frames(2);
    expect(document.querySelector('.masonry')).toBeNull();
  });
});
