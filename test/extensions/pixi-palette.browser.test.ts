import { createPixiPalette, mountEditor, type Definition } from 'pixi-masonry';
import { Application, Container, Graphics, type Sprite } from 'pixi.js';
import { expect, onTestFinished, test } from 'vitest';
import { addHost, BACK_ENDS, colorsAt, drag, frames, hold } from '../driver.js';
import { keyboard, mouse, touch } from '../input.js';

const [BLUE, GREEN, ERROR] = ['#3060c0', '#207040', '#c92a2a'];
const definitions: Definition[] = [
  { type: 'go', kind: 'statement', category: 'moves', color: BLUE, parts: ['go ahead'] },
  {
    type: 'turn',
    kind: 'statement',
    category: 'turns',
    color: GREEN,
    parts: ['turn', { field: 'way', input: 'options', options: ['left', 'right', 'round'], default: 'left' }],
  },
  { type: 'secret', kind: 'statement', hidden: true, parts: ['secret'] },
];

/** The palette lies left of the editor, turned and magnified, and the bin right of it. */
async function mount(options: any = {}, preference: 'canvas' | 'webgl' = 'canvas') {
  const app = new Application();
  await app.init({ preference, width: 900, height: 500, background: '#102030' });
  addHost('position: fixed; left: 40px; top: 20px').append(app.canvas);
  const errors: unknown[] = [];
  const onError = ({ error }: { error: unknown }) => errors.push(error);
  const size = { width: 400, height: 400 };
  const editor = await mountEditor(app.stage, { app, ...size, definitions, theme: 'light', onError, ...options });
  editor.motion = false;
  editor.container.position.set(350, 40);
  const palette = await createPixiPalette(editor, { app, width: 150, height: 220 });
  app.stage.addChild(new Container({ x: 60, y: 20, scale: 1.5, rotation: 0.1 })).addChild(palette.container);
  app.stage.addChild(palette.bin).position.set(830, 200);
  onTestFinished(() => {
    editor.destroy();
    app.destroy({ removeView: true }, { children: true });
    expect(errors).toEqual([]);
  });
  editor.program.create('go', { id: 'a', x: 60, y: 60 });
  editor.program.clearHistory();
  await frames(3);
  const find = (label: string) => app.stage.getChildByLabel(label, true)!;
  const at = (label: string, x = 12, y = 20) => {
    const point = find(label).toGlobal({ x, y });
    return { x: point.x + 40, y: point.y + 20 };
  };
  const { shadowRoot } = app.canvas.parentElement!.querySelector('.masonry')!;
  const buttons = () => [...shadowRoot!.querySelectorAll('[role=toolbar] button')];
  const stacks = () => editor.program.stacks.map(({ bricks }) => bricks.map(({ type }) => type).join(' '));
  const world = (x: number, y: number) => editor.toClient({ x, y });
  const click = ({ x, y }: { x: number; y: number }) => mouse.click(x, y);
  return { app, editor, palette, find, at, shadowRoot: shadowRoot!, buttons, stacks, world, click };
}

test.each(BACK_ENDS)('on %s, a brick is dragged out of a turned palette, and shows all the way', async (backEnd) => {
  const { editor, find, at, stacks, world, shadowRoot } = await mount({}, backEnd);
  expect(shadowRoot.querySelector('[role=toolbar]')!.textContent).toBe('Movesgo aheadTurnsturn left');
  expect((find('go ahead').children[0] as Sprite).scale.x).toBeCloseTo(1 / 1.5);
  const between = { x: 300, y: 450 };
  await hold(at('turn left'), between);
  await frames(2);
  expect(await colorsAt(editor, at('go ahead', 9), { ...between, x: 297 })).toEqual([BLUE, GREEN]);
  await mouse.move(world(68, 108).x, world(68, 108).y, 2);
  await mouse.up();
  expect(stacks()).toEqual(['go turn']);
});

test('the bin and the palette delete in one step, and spare what is locked', async () => {
  const { editor, palette, at, stacks, world } = await mount();
  const { program } = editor;
  const heard: string[] = [];
  for (const type of ['bricksover', 'bricksout']) palette.bin.on(type, () => heard.push(type));
  program.connect(program.create('turn', { id: 'b' }).id, { after: 'a' });
  await hold(world(68, 76), at('bin', 0, 0));
  expect(await colorsAt(editor, at('bin', -20, 0))).toEqual([ERROR]);
  await mouse.up();
  expect({ stacks: stacks(), heard }).toEqual({ stacks: [], heard: ['bricksover', 'bricksout'] });
  await keyboard.press('Control+z');
  await expect.poll(stacks).toEqual(['go turn']);
  program.update('a', { deletable: false });
  await drag(world(68, 76), at('palette', 100, 200));
  expect(stacks()).toEqual(['go']);
  await drag(world(68, 76), at('bin', 0, 0));
  expect({ stacks: stacks(), heard: heard.length }).toEqual({ stacks: ['go'], heard: 2 });
});

test('bricks that are let go outside the editor, or on a hidden bin, go back', async () => {
  const { editor, palette, at, stacks, world } = await mount();
  palette.bin.visible = false;
  await drag(world(68, 76), at('bin', 0, 0));
  await drag(at('go ahead'), { x: 300, y: 450 });
  expect({ stacks: stacks(), canUndo: editor.program.canUndo }).toEqual({ stacks: ['go'], canUndo: false });
});

test('a click adds a brick until the limits are reached, which the palette counts down to', async () => {
  const { editor, find, at, buttons, stacks, world, click } = await mount({ limits: { bricks: 4, types: { go: 2 } } });
  expect(find('3 bricks left').visible).toBe(true);
  expect(buttons()[0].textContent).toBe('go ahead, 1 left');
  editor.selection.set(['a']);
  await click(at('go ahead'));
  await expect.poll(stacks).toEqual(['go go']);
  await click(at('go ahead'));
  await drag(at('go ahead'), world(200, 200));
  expect(stacks()).toEqual(['go go']);
  expect(buttons().map(({ ariaDisabled }) => ariaDisabled)).toEqual(['true', null]);
  expect(await colorsAt(editor, at('go ahead', 9))).not.toEqual([BLUE]);
  editor.locale = 'es';
  await expect.poll(() => find('Quedan 2 bloques')?.visible).toBe(true);
});

test('a long list scrolls by wheel and finger, paints only what shows, and gives bricks to a finger', async () => {
  const { palette, find, at, stacks, world } = await mount();
  palette.entries = Array.from({ length: 40 }, () => ({ type: 'go' }));
  await frames(2);
  const rows = find('rows');
  expect(rows.children.filter(({ children }) => children[0].visible).length).toBeLessThan(7);
  const from = at('palette', 30, 160);
  await mouse.move(from.x, from.y);
  await mouse.wheel(0, 100);
  expect(rows.y).toBe(-100);
  const swipe = async (start: { x: number; y: number }, end: { x: number; y: number }) => {
    await touch.start([{ id: 1, ...start }]);
    await touch.move([{ id: 1, ...end }]);
    await touch.end();
  };
  await swipe(at('palette', 125, 160), at('palette', 125, 100));
  expect(rows.y).toBeCloseTo(-160, -0.5);
  await swipe(from, world(250, 200));
  expect(stacks()).toEqual(['go', 'go']);
});

test("keys add a brick and pick from its field's menu, which the mouse can do too", async () => {
  const { editor, find, at, shadowRoot, stacks, world, click } = await mount();
  const way = () => editor.program.get('a')!.next!.field('way');
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
  };
  editor.focus();
  await press('ArrowDown', 'p', 'ArrowDown');
  expect(find('turn left').getChildByLabel('focus')!.visible).toBe(true);
  await press('Enter', 'Enter');
  expect(stacks()).toEqual(['go turn']);
  expect(shadowRoot.activeElement!.role).toBe('listbox');
  await press('r', 'ArrowDown', 'Delete', 'Enter');
  expect({ way: way(), menu: find('menu') }).toEqual({ way: 'round', menu: null });

  const brick = editor.program.get('a')!.next!;
  const field = editor.layout.rectOfItem(brick.id, brick.items[1])!;
  const openMenu = async () => {
    await click(world(field.x + 8, field.y + 8));
    await frames(2);
  };
  await openMenu();
  await click(at('right'));
  await openMenu();
  await click(at('go ahead'));
  expect({ way: way(), menu: find('menu'), stacks: stacks() }).toEqual({
    way: 'right',
    menu: null,
    stacks: ['go turn'],
  });
});

test('the host may destroy the palette or the bin, and the editor takes them along', async () => {
  const { app, editor, palette, buttons, stacks, world } = await mount();
  await expect(createPixiPalette(editor, { app, width: 1, height: 1 })).rejects.toThrow(/already/);
  palette.container.destroy({ children: true });
  await drag(world(68, 76), world(200, 200));
  expect({ buttons: buttons(), stacks: stacks() }).toEqual({ buttons: [], stacks: ['go'] });
  editor.destroy();
  await frames(2);
  expect(palette.bin.destroyed).toBe(true);
});

test('a field that draws itself does so in the palette too', async () => {
  const wide = { size: () => ({ width: 90, height: 20 }), draw() {} };
  const gauge = { type: 'gauge', kind: 'statement', parts: [{ field: 'v', widget: 'wide', default: 'x' }] };
  const load = () => new Promise((resolve) => setTimeout(resolve, 200, { fieldFaces: { wide } }));
  const extensions = [
    { id: 'mine', version: '1.0.0', apiVersion: 1, contributes: { fieldFaces: [{ id: 'wide' }] }, load },
  ];
  const { palette } = await mount({ extensions, definitions: [gauge, definitions[0]] });
  await expect.poll(() => palette.container.getChildByLabel('x', true)!.children[0].width).toBeGreaterThan(90);
});

test('an object that hangs on a brick keeps its own cursor', async () => {
  const { app, editor, world } = await mount();
  const badge = new Graphics({ eventMode: 'static', cursor: 'crosshair' }).rect(0, 0, 30, 30).fill('red');
  editor.viewOf('a').container.addChild(badge);
  await editor.settled();
  for (const x of [68, 72, 76]) await mouse.move(world(x, 72).x, world(x, 72).y);
  expect(app.canvas.style.cursor).toBe('crosshair');
});
