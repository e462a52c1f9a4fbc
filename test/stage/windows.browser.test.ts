import 'pixi-masonry/element';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addHost, BACK_ENDS, colorsAt, on, openEditor, type At } from '../driver.js';
import { middle } from '../extensions/page.js';
import { inPopUp, keyboard, mouse } from '../input.js';
import { documentOf, outline } from '../programs.js';

type Step = string | At;

/** It lies in the page's corner, so the two share their coordinates. */
function openFrame(): Window {
  const frame = addHost().appendChild(document.createElement('iframe'));
  frame.style.cssText = 'width: 900px; height: 600px; border: 0';
  return frame.contentWindow!;
}

function openPopUp(): Window {
  const popUp = window.open('', '', 'width=900,height=600')!;
  onTestFinished(() => popUp.close());
  return popUp;
}

async function inFrame(...steps: Step[]) {
  for (const step of steps) {
    if (typeof step !== 'string') await mouse.move(step.x, step.y, 3);
    else if (step === 'down' || step === 'up') await mouse[step]();
    else await keyboard.press(step);
  }
}

const PROGRAM = documentOf([30, 30, 'a:step'], [200, 200, 'b:step']);

describe.each([
  ['a frame', openFrame, inFrame],
  ['a pop-up', openPopUp, inPopUp],
] as const)('in %s', (_, openWindow, act) => {
  test('the standard extensions drag, paste, open menus and take from the palette', async () => {
    const host = addHost(undefined, openWindow().document.body);
    const definitions = [{ type: 'say', kind: 'statement', parts: ['say', { field: 'text', default: 'hi' }] }];
    const editor = await openEditor(PROGRAM, { extensions: undefined, definitions }, host);
    const find = (selector: string) => host.firstElementChild!.shadowRoot!.querySelector(selector);
    await expect.poll(() => find('.take canvas')).not.toBeNull();

    await act(on(editor, 'b'), 'down', on(editor, 'a', 8, 48), 'up');
    await expect.poll(() => outline(editor.program)).toBe('a b');
    await act('Control+c', 'Control+v');
    await expect.poll(() => editor.program.size).toBe(3);

    await act('Shift+F10');
    await expect.poll(() => find('[role=menu]')).not.toBeNull();
    await act({ x: 600, y: 500 }, 'down', 'up');
    await expect.poll(() => find('[role=menu]')).toBeNull();

    await act(middle(find('.take canvas')!.getBoundingClientRect()), 'down', { x: 500, y: 400 }, 'up');
    await expect.poll(() => editor.program.size).toBe(4);

    host.style.width = '700px';
    const { width } = editor.camera.view;
    await expect.poll(() => editor.camera.view.width).toBeLessThan(width);
  });
});

test.each(BACK_ENDS)("in a frame, %s draws with that document's fonts", async (renderer) => {
  const page = openFrame() as Window & typeof globalThis;
  const face = new page.FontFace('Own', 'local("DejaVu Sans Mono"), local("Liberation Mono"), local("Courier New")');
  page.document.fonts.add(await face.load());
  const options = { renderer, theme: { font: 'Own, serif' } };
  const editor = await openEditor(PROGRAM, options, addHost(undefined, page.document.body));
  const row = Array.from({ length: 40 }, (_, x) => on(editor, 'a', 8 + x, 16));
  const inside = await colorsAt(editor, ...row);
  expect(inside[0]).toBe('#3060c0');

  const ours = new FontFace('Own', 'local("DejaVu Sans Mono"), local("Liberation Mono"), local("Courier New")');
  document.fonts.add(await ours.load());
  onTestFinished(() => void document.fonts.delete(ours));
  expect(await colorsAt(await openEditor(PROGRAM, options), ...row)).toEqual(inside);
});

test('an element that moves to another window keeps its program and its size', async () => {
  const element = addHost().appendChild(document.createElement('masonry-editor'));
  await (await element.ready).open(PROGRAM);
  openFrame().document.body.append(element);
  const editor = await element.ready;
  expect({ program: outline(editor.program), height: element.offsetHeight }).toEqual({ program: 'a | b', height: 400 });
  expect(await colorsAt(editor, on(editor, 'a'))).toEqual(['#3060c0']);
  element.remove();
});
