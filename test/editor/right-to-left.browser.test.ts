import { createPixiPalette, mountEditor, type Definition, type Editor, type MasonryDocument } from 'pixi-masonry';
import { Application } from 'pixi.js';
import { expect, onTestFinished, test } from 'vitest';
import { addHost, BACK_ENDS, BACKGROUND, colorsAt, drag, frames, hex, hold, openEditor, type At } from '../driver.js';
import { click, middle, openPage, press } from '../extensions/page.js';
import { keyboard, mouse, screenshot, touch } from '../input.js';
import { definitions, documentOf, type Sketch } from '../programs.js';

const RTL = { direction: 'rtl' };
const BLUE = '#3060c0';
const WIDE = 'position: fixed; left: 0; top: 0; width: 1200px; height: 700px';
const RED_THEN_GREEN = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><path d="M0 0h10v20H0z" fill="#f00"/><path d="M10 0h10v20H10z" fill="#0f0"/></svg>',
)}`;
const more: Definition[] = [
  { type: 'word', kind: 'statement', color: BLUE, parts: ['F is it?'] },
  { type: 'photo', kind: 'statement', color: BLUE, parts: [{ field: 'it', input: 'image', default: RED_THEN_GREEN }] },
  {
    type: 'compare',
    kind: 'statement',
    parts: [{ field: 'op', input: 'options', default: 'LT', options: [{ label: '\u200f<', value: 'LT' }, '≥'] }],
  },
];
const withMore = (...bricks: Sketch[]): MasonryDocument => ({
  ...documentOf([40, 40, ...bricks]),
  definitions: [...definitions, ...more],
});
const pair = () => documentOf([40, 40, 'a:step'], [300, 200, 'b:step']);
const stacksOf = ({ program }: Editor) => program.stacks.map(({ bricks }) => bricks.map(({ id }) => id).join(' '));

/** On a mirrored brick's plain colour, near its top right. */
function on(editor: Editor, id: string, dy = 16): At {
  const { right, y } = editor.rectOf(id);
  return { x: right - 6 * editor.camera.zoom, y: y + dy * editor.camera.zoom };
}

function mirrorImage({ data, width, height }: ImageData): ImageData {
  const pixels = new Uint32Array(data.slice().buffer);
  for (let y = 0; y < height; y++) pixels.subarray(y * width, (y + 1) * width).reverse();
  return new ImageData(new Uint8ClampedArray(pixels.buffer), width);
}

/** How many pixels plainly differ. */
function differences(a: ImageData, b: ImageData): number {
  return a.data.filter((value, at) => at % 4 === 0 && Math.abs(value - b.data[at]) > 60).length;
}

test('the direction follows the page as it changes, until one is chosen', async () => {
  const around = addHost('');
  around.dir = 'rtl';
  const editor = await openEditor(pair(), {}, addHost(undefined, around));
  const saved = editor.program.toJSON();
  expect(editor).toMatchObject({ direction: 'auto', resolvedDirection: 'rtl' });
  expect(editor.rectOf('a').right).toBe(860);
  around.style.direction = 'ltr';
  await expect.poll(() => editor.resolvedDirection).toBe('ltr');
  expect(editor.rectOf('a').left).toBe(40);
  editor.direction = 'rtl';
  expect(editor.toWorld({ x: 800, y: 70 })).toEqual({ x: 100, y: 70 });
  expect(editor.program.toJSON()).toEqual(saved);
  expect(() => (editor.direction = 'up' as never)).toThrow('not "up"');
});

test('an editor that is told to read from the left does so on a right-to-left page', async () => {
  const { editor, find } = await openPage(pair(), { direction: 'ltr' }, `${WIDE}; direction: rtl`);
  expect((await find('.palette')).getBoundingClientRect().left).toBe(0);
  expect(editor.rectOf('b').x - editor.rectOf('a').x).toBe(260);
});

test.each(BACK_ENDS)('on %s, outlines are mirrored, and labels and images are not', async (renderer) => {
  const editor = await openEditor(withMore('w:word', 'p:photo'), { renderer });
  const shapes = await screenshot({ x: 0, y: 0, width: 900, height: 46 });
  const label = () => {
    const { x, y, width } = editor.rectOf('w');
    return screenshot({ x: x + 6, y: y + 7, width: width - 12, height: 18 });
  };
  const before = await label();
  editor.direction = 'rtl';
  await editor.settled();
  expect(differences(mirrorImage(await screenshot({ x: 0, y: 0, width: 900, height: 46 })), shapes)).toBe(0);
  const after = await label();
  expect(differences(mirrorImage(after), before)).toBeGreaterThan(100);

  const { x, y, width, height } = editor.layout.rectOfItem('p', editor.program.get('p')!.items[0])!;
  const centre = editor.toClient({ x: x + width / 2, y: y + height / 2 });
  const halves = [-8, 8].map((dx) => ({ ...centre, x: centre.x + dx }));
  expect(await colorsAt(editor, ...halves)).toEqual(['#ff0000', '#00ff00']);
  editor.viewOf('w');
  await editor.settled();
  expect(differences(await label(), after)).toBe(0);
  editor.camera.set({ zoom: 0.2 });
  const far = middle(editor.rectOf('w'));
  const [here, opposite] = await colorsAt(editor, far, { ...far, x: 900 - far.x });
  expect(here).not.toBe(BACKGROUND);
  expect(opposite).toBe(BACKGROUND);
});

test('a host between pixels blurs nothing', async () => {
  const host = addHost('position: fixed; left: 10.3px; top: 0; width: 601.4px; height: 300px');
  const editor = await openEditor(withMore('w:word'), {}, host);
  const shades = async () => {
    await editor.settled();
    const row = await screenshot({ x: 20, y: 46, width: 580, height: 1 });
    return new Set(Array.from({ length: row.width }, (_, at) => hex(row, at)));
  };
  const plain = await shades();
  editor.direction = 'rtl';
  expect(await shades()).toEqual(plain);
});

test('a brick follows the pointer, snaps by its right edge, and scrolls the view at the left edge', async () => {
  const editor = await openEditor(pair(), RTL);
  await drag(on(editor, 'b'), { x: 500, y: 316 });
  expect(editor.layout.rectOf('b')).toMatchObject({ x: 394, y: 300 });
  await drag(on(editor, 'b'), on(editor, 'a', 52));
  expect(stacksOf(editor)).toEqual(['a b']);
  await hold(on(editor, 'b'), { x: 4, y: 300 });
  await expect.poll(() => editor.camera.x).toBeGreaterThan(20);
  await mouse.up();
});

test('a pan, the wheel and a pinch move the bricks as they do unmirrored', async () => {
  const editor = await openEditor(pair(), RTL);
  await drag({ x: 300, y: 400 }, { x: 200, y: 400 });
  expect(editor.rectOf('a').right).toBe(760);
  await mouse.wheel(50, 0);
  expect(editor.rectOf('a').right).toBe(710);
  const fingers = (spread: number) => [-spread, spread].map((dx, id) => ({ id, x: 610 + dx, y: 400 }));
  await touch.start(fingers(40));
  await touch.move(fingers(80));
  await touch.end();
  expect(editor.rectOf('a').right).toBeCloseTo(810);
});

test('the palette is on the right, and a brick that is dragged out stays held where it was taken', async () => {
  const { editor, find, all } = await openPage(pair(), RTL, WIDE);
  expect((await find('.palette')).getBoundingClientRect().right).toBe(1200);
  const row = await find('.take', 'step');
  row.scrollIntoView({ block: 'nearest' });
  await expect.poll(() => row.querySelector('canvas')).not.toBeNull();
  const { right, y } = row.querySelector('canvas')!.getBoundingClientRect();
  await hold({ x: right - 12, y: y + 16 }, { x: 1000, y: 400 });
  expect(all('.ghost')[0].getBoundingClientRect().right).toBeCloseTo(1012);
  await mouse.move(400, 500, 2);
  expect(all('.ghost')[0].style.visibility).toBe('hidden');
  await mouse.up();
  expect(editor.rectOf([...editor.selection][0]).right).toBeCloseTo(412, -0.5);
});

test('the left arrow leads on, and bricks and the view move the way that an arrow points', async () => {
  const { editor, root, item, find } = await openPage(documentOf([200, 40, 'a:say']), RTL, WIDE);
  await click(on(editor, 'a'));
  await press('ArrowLeft');
  expect(middle(root.activeElement!).x).toBeCloseTo(middle(item('a', 'text')).x, 0);
  const start = editor.rectOf('a').x;
  await press('ArrowRight', 'm', 'Shift+ArrowLeft', 'Enter');
  const moved = editor.rectOf('a').x;
  expect(moved).toBeLessThan(start);
  await press('Control+ArrowLeft');
  expect(editor.rectOf('a').x).toBe(moved + 80);
  const first = await find('.tools button');
  first.focus();
  await press('ArrowLeft');
  expect(root.activeElement).toBe(first.nextElementSibling);
});

test('a text box lies over its field, and a list shows signs as the brick does', async () => {
  const { editor, find, item } = await openPage(withMore('a:say', 'c:compare'), RTL, WIDE);
  const field = item('a', 'text');
  await click(middle(field));
  const box = await find('.field input');
  expect(box.getBoundingClientRect().right).toBeCloseTo(field.x + field.width, 0);
  await keyboard.type('-5');
  expect(box.matches(':dir(ltr)')).toBe(true);
  await keyboard.type(' cm طول');
  expect(box.matches(':dir(rtl)')).toBe(true);
  await press('Enter');
  expect(editor.program.get('a')!.field('text')).toBe('-5 cm طول');
  await click(middle(item('c', 'op')));
  expect((await find('[role=option] span')).matches(':dir(rtl)')).toBe(true);
  await press('Escape');
  editor.direction = 'ltr';
  await click(middle(item('c', 'op')));
  expect((await find('[role=option] span')).matches(':dir(ltr)')).toBe(true);
});

test('notes, the scrollbar and the minimap are mirrored with the view', async () => {
  const notes = [{ id: 'n', x: 100, y: 300, text: 'note' }];
  const far = { ...documentOf([40, 40, 'a:step'], [6000, 40, 'b:step']), notes };
  const { editor, find } = await openPage(far, RTL, WIDE);
  editor.camera.set({ x: 0, y: 0, zoom: 0.8 });
  const note = await find('.note');
  expect(note.getBoundingClientRect().right).toBeCloseTo(editor.toClient(notes[0]).x, 0);
  const handle = middle(note.firstElementChild!);
  await drag(handle, { ...handle, x: handle.x - 80 });
  await expect.poll(() => editor.program.notes[0].x).toBe(200);

  const thumb = await find('.thumb.x');
  const grip = middle(thumb);
  await drag(grip, { ...grip, x: grip.x - 100 });
  await editor.settled();
  expect(middle(thumb).x).toBeCloseTo(grip.x - 100, -0.5);
  expect(editor.camera.x).toBeGreaterThan(500);

  const map = (await find('.minimap')).getBoundingClientRect();
  await click({ x: map.left + 8, y: middle(map).y });
  expect(Math.abs(middle(editor.rectOf('b')).x - 450)).toBeLessThan(100);
  expect(middle(await find('.minimap > div')).x).toBeLessThan(map.left + 30);
});

test.each(['png', 'svg'] as const)('a saved %s is mirrored, but for its images', async (format) => {
  const editor = await openEditor(withMore('p:photo', 'a:step'), RTL);
  const image = new Image();
  image.src = URL.createObjectURL(await editor.save(format));
  await image.decode();
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  pen.drawImage(image, 0, 0);
  const scale = format === 'png' ? 2 : 1;
  const { x, y, width, height } = editor.layout.rectOfItem('p', editor.program.get('p')!.items[0])!;
  // The picture starts 16 units before the stack.
  const colorAt = (dx: number) =>
    hex(pen.getImageData(image.width - (x + width / 2 - 24 - dx) * scale, (y + height / 2 - 24) * scale, 1, 1));
  expect([colorAt(-8), colorAt(8)]).toEqual(['#ff0000', '#00ff00']);
});

test.each(BACK_ENDS)(
  "in a host's %s scene, a brick goes from a Pixi palette to a mirrored stack",
  async (preference) => {
    const app = new Application();
    await app.init({ preference, width: 900, height: 500, background: '#102030' });
    addHost('position: fixed; left: 0; top: 0; direction: rtl').append(app.canvas);
    const language = definitions.filter(({ type }) => type === 'step');
    const size = { app, width: 400, height: 400 };
    const editor = await mountEditor(app.stage, { ...size, definitions: language, theme: 'light', motion: false });
    onTestFinished(() => {
      editor.destroy();
      app.destroy({ removeView: true }, { children: true });
    });
    editor.container.position.set(50, 40);
    const palette = await createPixiPalette(editor, { app, width: 200, height: 300 });
    app.stage.addChild(palette.container).position.set(650, 40);
    editor.program.create('step', { id: 'a', x: 60, y: 60 });
    await frames(3);
    expect(editor.rectOf('a').right).toBe(390);
    const offer = palette.container.getChildByLabel('step', true)!.getBounds();
    expect(offer.maxX).toBeGreaterThan(835);
    await hold({ x: offer.maxX - 11, y: offer.y + 21 }, { x: 550, y: 400 });
    await frames(2);
    const colors = await colorsAt(editor, on(editor, 'a'), { x: 550, y: 400 }, { x: 562, y: 400 });
    expect(colors).toEqual([BLUE, BLUE, '#102030']);
    await mouse.move(on(editor, 'a').x, on(editor, 'a', 52).y, 2);
    await mouse.up();
    expect(editor.program.stacks.map(({ bricks }) => bricks.length)).toEqual([2]);
  },
);

test.each(['ltr', 'rtl'])('a finger drags a loose comment by its bar, from %s', async (direction) => {
  const notes = [{ id: 'note', x: 200, y: 200, text: 'Hello' }];
  const { editor, find } = await openPage({ ...pair(), notes }, { direction }, WIDE);
  editor.camera.set({ x: 0, y: 0, zoom: 1 });
  await editor.settled();
  const { x, y } = middle(await find('.note > div'));
  await touch.start([{ id: 0, x, y }]);
  for (const step of [30, 60]) await touch.move([{ id: 0, x: x + step, y: y + step }]);
  await touch.end();
  await expect.poll(() => editor.program.notes[0]).toMatchObject({ x: direction === 'rtl' ? 140 : 260, y: 260 });
});

test.each(['ltr', 'rtl'])(
  "on a phone the count of problems clears the palette's button, from %s",
  async (direction) => {
    const phone = 'position: fixed; left: 0; top: 0; width: 390px; height: 700px';
    const { find } = await openPage(documentOf([40, 40, 'u:mystery']), { direction }, phone);
    const button = (await find('.palette.closed')).getBoundingClientRect();
    const count = (await find('.tally:not([hidden])')).getBoundingClientRect();
    expect(count.bottom).toBeLessThan(button.top);
  },
);
