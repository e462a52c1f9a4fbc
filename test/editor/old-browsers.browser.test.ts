// Chromium, less what the oldest browsers that work do not have.
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { anySignal } from '../../src/editor/any-signal.js';
import { colorsAt, drag, on, openEditor } from '../driver.js';
import { click, middle, openPage, press } from '../extensions/page.js';
import { keyboard, screenshot, touch } from '../input.js';
import { language } from '../language.js';
import { documentOf } from '../programs.js';

const MISSING: [object, string][] = [
  [AbortSignal, 'any'],
  [CanvasRenderingContext2D.prototype, 'fontKerning'],
  [CanvasRenderingContext2D.prototype, 'reset'],
  [HTMLElement.prototype, 'oncontextrestored'],
  [Element.prototype, 'currentCSSZoom'],
];

beforeEach(() => {
  const kept = MISSING.map(([owner, name]) => Object.getOwnPropertyDescriptor(owner, name)!);
  for (const [owner, name] of MISSING) Reflect.deleteProperty(owner, name);
  return () => MISSING.forEach(([owner, name], index) => Object.defineProperty(owner, name, kept[index]));
});

test('a program opens, is edited, and saves', async () => {
  const { editor, root, item, find, offer, types } = await openPage(documentOf([40, 40, 'a:say']));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('input { field-sizing: fixed !important }');
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  await click(middle(item('a', 'text')));
  const box = await find('.box input');
  const short = box.offsetWidth;
  await keyboard.type('a longer greeting');
  expect(box.offsetWidth).toBeGreaterThan(1.5 * short);
  await press('Enter');
  await drag(await offer('step'), { x: 600, y: 400 });
  const problems = await editor.check({ signal: new AbortController().signal });
  expect(problems.filter(({ advice }) => !advice)).toEqual([]);

  const file = await editor.save('masonry');
  await editor.open(documentOf());
  await editor.open(file);
  expect(types()).toEqual(['say', 'step']);
  expect(editor.program.get('a')!.field('text')).toBe('a longer greeting');
  expect((await editor.save('png')).type).toBe('image/png');
});

test('a joined signal takes the first reason, also one that came before it', () => {
  const [first, second] = [new AbortController(), new AbortController()];
  const joined = anySignal(first.signal, undefined, second.signal);
  expect(joined.aborted).toBe(false);
  second.abort('second');
  first.abort('first');
  expect(joined.reason).toBe('second');
  expect(anySignal(new AbortController().signal, first.signal, second.signal).reason).toBe('first');
});

test('a label that is drawn wider than the sum of its letters stays inside its brick', async () => {
  // Kerning widens few pairs, and differently in each font. Spacing widens them all.
  const { fillText } = CanvasRenderingContext2D.prototype;
  const spy = vi.spyOn(CanvasRenderingContext2D.prototype, 'fillText');
  spy.mockImplementation(function (this: CanvasRenderingContext2D, ...values) {
    this.letterSpacing = '2px';
    fillText.apply(this, values);
  });
  onTestFinished(() => spy.mockRestore());
  const definitions = [{ type: 'wide', kind: 'statement', parts: ['HHHHHHHHHHHHHHHHHHHH'], color: '#ffe080' }];
  const editor = await openEditor({ ...documentOf([40, 40, 'a:wide']), definitions } as any);
  const { right, y } = editor.rectOf('a');
  const hasInk = async (x: number, width: number) =>
    (await screenshot({ x, y: y + 8, width, height: 16 })).data.some((value, i) => i % 4 === 0 && value < 100);
  expect({ inside: await hasInk(right - 30, 20), outside: await hasInk(right - 4, 60) }).toEqual({
    inside: true,
    outside: false,
  });
});

test('canvases that were blanked out of sight are painted again when the page returns', async () => {
  const drawn = vi.spyOn(CanvasRenderingContext2D.prototype, 'fill');
  onTestFinished(() => drawn.mockRestore());
  const editor = await openEditor(documentOf([40, 40, 'a:step']), { renderer: 'canvas' });
  const shown = editor.host.firstElementChild!.shadowRoot!.querySelector('canvas')!.getContext('2d')!;
  for (const { canvas } of [shown, ...(drawn.mock.contexts as CanvasRenderingContext2D[])]) canvas.width += 0;
  expect(await colorsAt(editor, on(editor, 'a'))).not.toEqual(['#3060c0']);
  document.dispatchEvent(new Event('visibilitychange'));
  expect(await colorsAt(editor, on(editor, 'a'))).toEqual(['#3060c0']);
});

test('a long press on a name in the palette opens its menu, without a contextmenu event', async () => {
  const swallow = (event: Event) => event.stopPropagation();
  addEventListener('contextmenu', swallow, true);
  onTestFinished(() => removeEventListener('contextmenu', swallow, true));
  const definitions = language.filter(({ type }) => type === 'get');
  const { editor, offer, find } = await openPage({ ...documentOf(), definitions });
  editor.program.names.declare({ kind: 'variable', name: 'score' });
  await touch.start([{ ...(await offer('score')), id: 0 }]);
  await find('[role=option]', 'Rename');
  await touch.end();
  await find('[role=option]', 'Rename');
  expect(editor.program.size).toBe(0);
});
