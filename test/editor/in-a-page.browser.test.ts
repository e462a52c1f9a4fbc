import { createEditor } from 'pixi-masonry';
import { describe, expect, test, vi } from 'vitest';
import { addHost, BACK_ENDS, colorsAt, drag, frames, hold, on, openEditor, tally } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { documentOf, outline } from '../programs.js';

const BLUE = '#3060c0';
const program = () => documentOf([30, 30, 'a:step'], [130, 100, 'b:step']);
const box = (left: number, top = 0, width = 400, height = 300) =>
  `position: fixed; left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px;`;
const canvasOf = (editor: any): HTMLCanvasElement => editor.host.firstElementChild.shadowRoot.querySelector('canvas');

/** Drawing and hits both line up with `rectOf`. */
async function expectToWork(editor: any) {
  const part = (id: string, x: number, y: number) => {
    const rect = editor.rectOf(id);
    return { x: rect.x + rect.width * x, y: rect.y + rect.height * y };
  };
  expect(await colorsAt(editor, part('b', 0.1, 0.45))).toEqual([BLUE]);
  await drag(part('b', 0.1, 0.45), part('a', 0.1, 1.4));
  expect(outline(editor.program)).toBe('a b');
}

describe('drawing and hits line up when the host is', () => {
  test('hidden at first, and fitted meanwhile', async () => {
    const editor = await openEditor(program(), {}, addHost(`${box(50)} display: none`));
    editor.camera.fit();
    editor.host.style.display = '';
    await expectToWork(editor);
    expect(editor.camera.x).toBeLessThan(-50);
  });

  test('resized', async () => {
    const editor = await openEditor(program(), {}, addHost(box(50, 0, 100, 130)));
    editor.host.style.width = '500px';
    await expectToWork(editor);
  });

  test.each([0.6, 2])('scaled by %d', async (scale) => {
    const editor = await openEditor(
      program(),
      {},
      addHost(`${box(50)} transform: scale(${scale}); transform-origin: 0 0`),
    );
    expect(editor.rectOf('a').x).toBeCloseTo(50 + 30 * scale);
    await expectToWork(editor);
  });

  test('scrolled, inside a shadow root', async () => {
    const scroller = addHost(`${box(50, 50, 500)} overflow: auto`);
    const editor = await openEditor(
      program(),
      {},
      addHost('height: 400px; margin: 500px 0', scroller.attachShadow({ mode: 'closed' })),
    );
    scroller.scrollTop = 480;
    expect(editor.rectOf('a').y).toBe(50 + 20 + 30);
    await expectToWork(editor);
  });

  test('in a modal dialog', async () => {
    const dialog = addHost('').appendChild(document.createElement('dialog'));
    const editor = await openEditor(program(), {}, addHost('width: 400px; height: 300px', dialog));
    dialog.showModal();
    await hold(on(editor, 'b'), on(editor, 'b', 60));
    await keyboard.press('Escape');
    await mouse.up();
    expect(dialog.open).toBe(true);
    await expectToWork(editor);
  });

  test('full screen', async () => {
    const editor = await openEditor(program(), {}, addHost(box(300, 200)));
    await mouse.click(600, 450);
    await editor.host.requestFullscreen();
    await frames(3);
    expect(editor.rectOf('a').x).toBe(30);
    await expectToWork(editor);
    await document.exitFullscreen();
  });
});

test('keys reach only the focused editor, and not a text input beside it', async () => {
  const pressed: string[] = [];
  const keyed = (name: string) => ({
    id: 'keyed',
    version: '1',
    apiVersion: 1,
    contributes: { commands: [{ id: 'k', title: 'K', keys: ['k'] }] },
    load: () => ({ commands: { k: () => pressed.push(name) } }),
  });
  const left = await openEditor(program(), { extensions: [keyed('left')] }, addHost(box(0)));
  const right = await openEditor(program(), { extensions: [keyed('right')] }, addHost(box(450)));
  const input = addHost(box(0, 400)).appendChild(document.createElement('input'));
  for (const { x, y } of [on(right, 'a'), { x: 300, y: 250 }, { x: 20, y: 410 }]) {
    await mouse.click(x, y);
    await keyboard.press('k');
  }
  expect(pressed).toEqual(['right', 'left']);
  expect(input.value).toBe('k');
  expect(left.selection.size).toEqual(0);
  expect(right.selection.size).toBe(1);
});

describe.each(BACK_ENDS)('on %s', (renderer) => {
  test('one editor draws on when another is destroyed', async () => {
    const kept = await openEditor(program(), { renderer }, addHost(box(0)));
    (await openEditor(program(), { renderer }, addHost(box(450)))).destroy();
    await frames(2);
    kept.camera.set({ zoom: 1.2 });
    await expectToWork(kept);
  });

  test('creating and destroying at once, and twice, leaves no element, listener or error', async () => {
    const host = addHost();
    const added = vi.spyOn(EventTarget.prototype, 'addEventListener');
    const editor = await createEditor(host, { renderer });
    const opening = editor.open(program());
    editor.destroy();
    editor.destroy();
    await expect(opening).rejects.toMatchObject({ name: 'AbortError' });
    await editor.settled();
    const lasting = [window, document, document.fonts];
    const left = added.mock.calls.filter(
      ([, , options]: any, i) => lasting.includes(added.mock.contexts[i] as any) && !options?.signal?.aborted,
    );
    const count = added.mock.calls.length;
    added.mockRestore();
    expect(host.childElementCount).toEqual(0);
    expect(left).toEqual([]);
    expect(count > 5).toBe(true);
  });

  test('an idle editor asks for no animation frames', async () => {
    const editor = await openEditor(program(), { renderer });
    await expectToWork(editor);
    await editor.settled();
    await frames(2);
    const requests = vi.spyOn(window, 'requestAnimationFrame');
    await new Promise((resolve) => setTimeout(resolve, 200));
    const { length } = requests.mock.calls;
    requests.mockRestore();
    expect(length).toBe(0);
  });
});

test('thirty small views all draw', async () => {
  const editors = [];
  for (let i = 0; i < 30; i++)
    editors.push(await openEditor(program(), {}, addHost(box((i % 6) * 200, Math.floor(i / 6) * 140, 190, 135))));
  expect(await colorsAt(editors[0], ...editors.map((editor) => on(editor, 'a')))).toEqual(editors.map(() => BLUE));
});

test('everything returns when the WebGL context is lost and restored, twice', async () => {
  const editor = await openEditor(program(), { renderer: 'webgl' });
  const canvas = canvasOf(editor);
  const lose = canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
  const event = (type: string) => new Promise((resolve) => canvas.addEventListener(type, resolve, { once: true }));
  const blue = (await tally(editor))(BLUE);
  for (let round = 0; round < 2; round++) {
    lose.loseContext();
    await event('webglcontextlost');
    editor.camera.panBy(-3, 0);
    await editor.settled();
    lose.restoreContext();
    await event('webglcontextrestored');
    expect((await tally(editor))(BLUE)).toBe(blue);
  }
});

test('a listener that throws in a frame is reported, and drawing goes on', async () => {
  const editor = await openEditor(program());
  editor.on('camera', () => {
    throw new Error('host');
  });
  editor.camera.set({ x: -100 });
  await expectToWork(editor);
  expect(editor.errors.splice(0).map(({ error }) => error.message)).toEqual(['host']);
});

test('a web font that arrives late leaves the layout as if it had been there', async () => {
  const options = { theme: { font: 'Late, serif' } };
  const words = documentOf([30, 30, { is: 'a:say', fields: { text: 'illicit little lilies' } }]);
  const early = await openEditor(words, options);
  const before = early.rectOf('a').width;
  const local = ['Liberation Mono', 'DejaVu Sans Mono', 'Noto Sans Mono CJK JP', 'Courier New', 'Noto Sans Bold'];
  const face = new FontFace('Late', local.map((name) => `local("${name}")`).join());
  document.fonts.add(await face.load());
  await vi.waitFor(() => expect(early.rectOf('a').width).not.toBe(before));
  expect(early.rectOf('a').width).toBe((await openEditor(words, options)).rectOf('a').width);
  document.fonts.delete(face);
});

test('events are told until their disposers are called', async () => {
  const editor = await openEditor(program());
  const heard: string[] = [];
  const stops = [
    editor.on('hover', ({ brick }) => heard.push(`hover ${brick?.id}`)),
    editor.on('selection', ({ ids }) => heard.push(`selection ${ids}`)),
    editor.on('click', ({ brick }) => heard.push(`click ${brick?.id}`)),
    editor.on('change', ({ origin }) => heard.push(origin)),
    editor.on('camera', ({ x }) => heard.push(`camera ${x}`)),
  ];
  const act = async (id: string) => {
    await mouse.move(on(editor, id).x, on(editor, id).y);
    await mouse.click(on(editor, id).x, on(editor, id).y);
    editor.program.delete(id);
    editor.camera.panBy(5, 0);
    await editor.settled();
  };
  await act('a');
  for (const stop of stops) stop();
  await act('b');
  expect(heard).toEqual(['hover a', 'selection a', 'click a', 'selection ', 'edit', 'camera 5']);
});

test('turning read-only on ends a drag, and turning it off allows the next', async () => {
  const editor = await openEditor(program());
  await hold(on(editor, 'b'), on(editor, 'a', 8, 48));
  editor.readOnly = true;
  await mouse.up();
  expect(editor.program.canUndo).toBe(false);
  editor.readOnly = false;
  await expectToWork(editor);
});

test("one editor's changes can be shown in another", async () => {
  const left = await openEditor(program(), {}, addHost(box(0)));
  const right = await openEditor(program(), { readOnly: true }, addHost(box(450)));
  left.on('change', ({ changes }) => right.program.apply(changes));
  await expectToWork(left);
  expect(await colorsAt(right, { x: 450 + 35, y: 78 })).toEqual([BLUE]);
  expect(right.program.canUndo).toBe(false);
});

test('bad options are refused by name, and leave nothing in the host', async () => {
  const host = addHost();
  await expect(createEditor(null as any)).rejects.toThrow('needs an element');
  await expect(createEditor(host, { theme: { text: 'red' } })).rejects.toThrow('theme is wrong at text');
  await expect(createEditor(host, { definitions: [{ type: 'x' }] as any })).rejects.toThrow('"x", at kind');
  expect(host.childElementCount).toBe(0);
});
