// Faults known from other block editors, met through the whole editor with its standard extensions.
import type { Definition, MasonryDocument } from 'pixi-masonry';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { BACKGROUND, colorsAt, frames, on, openEditor, tally } from './driver.js';
import { click, middle, openPage, press } from './extensions/page.js';
import { heapUsed, keyboard, mouse, screenshot } from './input.js';
import { chain, deep, definitions, documentOf } from './programs.js';

const devtools = (method: string, params?: object): Promise<any> => (cdp() as any).send(method, params);

function withTypes(document: MasonryDocument, ...own: Definition[]): MasonryDocument {
  return { ...document, definitions: [...definitions, ...own] };
}

/** Sets the system's preferences until the end of the test. */
async function prefer(values: Record<string, string>) {
  const features = Object.entries(values).map(([name, value]) => ({ name: `prefers-${name}`, value }));
  onTestFinished(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
  await devtools('Emulation.setEmulatedMedia', { features });
  await frames(2);
}

test('Arabic, Hebrew, Hindi, CJK and joined emoji are drawn as the browser shapes them, inside their bricks', async () => {
  const texts = ['تحرك إلى الأمام', 'זוז -5 צעדים', 'क्षत्रिय आगे बढ़ें', '前に進む 向前 앞으로', '👨‍👩‍👧‍👦👩🏽‍💻🏳️‍🌈'];
  const own = texts.map((text, i): Definition => ({
    type: `t${i}`,
    kind: 'statement',
    parts: [text],
    color: '#000000',
  }));
  const stacks = texts.map((_, i): [number, number, string] => [40, 40 + 80 * i, `b${i}:t${i}`]);
  const draw = vi.spyOn(CanvasRenderingContext2D.prototype, 'fillText');
  onTestFinished(() => draw.mockRestore());
  const editor = await openEditor(withTypes(documentOf(...stacks), ...own));
  for (const [i, text] of texts.entries()) {
    // One call draws the whole label, and a right-to-left one is isolated, so that "-5" takes its direction.
    expect(draw.mock.calls.map(([drawn]) => drawn)).toContainEqual(
      i < 2 ? `\u2068${text}\u2069` : expect.stringContaining(text),
    );
    const span = editor.host.appendChild(document.createElement('span'));
    span.style.cssText = `position: fixed; visibility: hidden; white-space: pre; font-kerning: none; font: 500 14px ${editor.resolvedTheme.font}`;
    span.textContent = text;
    const id = `b${i}`;
    const label = editor.layout.rectOfItem(id, editor.program.get(id)!.items[0])!;
    expect(Math.abs(label.width - span.getBoundingClientRect().width), text).toBeLessThan(3);

    const { x, y, width, height } = editor.rectOf(id);
    const { data } = await screenshot({ x: x + 8, y: y + 10, width: width - 16, height: 14 });
    expect(data.filter((value, at) => at % 4 === 0 && value > 100).length, text).toBeGreaterThan(60);
    const margin = await tally(editor, { x: x + width - 5, y: y + 10, width: 2, height: 14 });
    const beyond = await tally(editor, { x: x + width + 4, y, width: 40, height: Math.floor(height) });
    expect(margin('#000000'), text).toBe(28);
    expect(beyond(BACKGROUND), text).toEqual(40 * Math.floor(height));
  }
});

test('a value that is not among the options outlasts its list, a duplicate and saving, and undo returns to it', async () => {
  const turn: Definition = {
    type: 'turn',
    kind: 'statement',
    parts: ['turn', { field: 'way', input: 'options', options: ['left', 'right'] }],
  };
  const { editor, find, item } = await openPage(
    withTypes(documentOf([60, 60, { is: 'a:turn', fields: { way: 'about' } }]), turn),
  );
  const saved = async () => JSON.parse(await (await editor.save()).text()).bricks.map(({ fields }: any) => fields.way);
  for (const leave of [() => press('Escape'), () => click({ x: 800, y: 500 })]) {
    await click(middle(item('a', 'way')));
    await find('.choices');
    await leave();
    expect({ saved: await saved(), canUndo: editor.program.canUndo }).toEqual({ saved: ['about'], canUndo: false });
  }
  await click(middle(item('a', 'way')));
  await click(middle(await find('[role=option]', 'right')));
  expect(await saved()).toEqual(['right']);
  await press('Control+z');
  editor.selection.set(['a']);
  await press('Control+d');
  expect(await saved()).toEqual(['about', 'about']);
});

test('control characters and markup stay text in tooltips, names and panels, and survive saving', async () => {
  const text = '<img class="stray"><b class="stray">"\'&amp;\u0000\u0007\u001b\ud800</b>';
  const odd: Definition = { type: 'odd', kind: 'statement', parts: [text], tooltip: text, category: text };
  const { editor, root, find } = await openPage({
    ...withTypes(documentOf([60, 60, { is: 'a:odd', comment: text }]), odd),
    title: text,
  });
  expect([...root.querySelectorAll<HTMLElement>('.take')].map(({ title }) => title)).toContain(text);
  await mouse.move(on(editor, 'a').x, on(editor, 'a').y, 2);
  expect((await find('[role=tooltip]')).textContent).toBe(text);
  expect(root.querySelector('.stray')).toBeNull();
  await click(on(editor, 'a'));
  await press('o');
  await find('.outline [role=treeitem]', '<img');
  expect(root.querySelector('.stray')).toBeNull();
  const svg = new DOMParser().parseFromString(await (await editor.save('svg')).text(), 'image/svg+xml');
  expect(svg.querySelector('parsererror, .stray')).toBeNull();
  await editor.open(await editor.save());
  expect(editor.program.get('a')!.comment).toBe(text);
});

test('the Duplicate command copies a covered shadow, which returns after the original is deleted', async () => {
  const shadow = { is: 'seven:number', shadow: true, fields: { value: 7 } };
  const { editor } = await openPage(documentOf([60, 60, { is: 'm:move', args: { by: shadow } }], [60, 300, 'n:abs']));
  const { program } = editor;
  program.connect('n', { parent: 'm', slot: 'by' });
  await click(on(editor, 'm'));
  await press('Control+d');
  const [copy] = editor.selection;
  expect(new Set(program.toJSON().bricks.map(({ id }) => id)).size).toBe(6);
  editor.selection.set(['m']);
  await press('Delete');
  editor.selection.set([program.get(copy)!.nest('by')[0].id]);
  await press('Delete');
  expect(program.toJSON().bricks).toMatchObject([{ id: copy }, { shadow: true, fields: { value: 7 } }]);
});

test.each([
  ['a chain of 100,000', () => chain(100_000), 'step', 100_000],
  ['a nest 10,000 deep', () => deep(10_000, 'repeat'), 'repeat', 10_000],
  ['an expression 10,000 deep', () => deep(10_000, 'plus'), '+', 10_000],
])('%s is selected, copied, pasted, deleted, folded, searched, outlined and exported', async (_, make, word, count) => {
  const { editor, find } = await openPage(make());
  const { program } = editor;
  const { size } = program;
  const run = async (...commands: string[]) => {
    for (const command of commands) await editor.commands.run(command);
    await editor.settled();
    return program.size;
  };
  // The system's clipboard would only add the time that it takes to carry megabytes.
  let copied = '';
  vi.spyOn(navigator.clipboard, 'writeText').mockImplementation(async (text) => void (copied = text));
  vi.spyOn(navigator.clipboard, 'readText').mockImplementation(async () => copied);
  onTestFinished(() => void vi.restoreAllMocks());
  editor.focus();

  expect(await run('select-all', 'copy', 'paste')).toBe(2 * size);
  expect(await run('select-all', 'delete')).toBe(0);
  expect(await run('undo')).toBe(2 * size);
  expect(await run('undo', 'select-all', 'fold-all')).toBe(size);
  await editor.commands.run('search', word);
  await expect
    .poll(async () => (await find('.search output')).textContent!.replace(',', ''), { timeout: 30_000 })
    .toBe(`${count} matches`);
  await keyboard.press('Shift+Enter');
  expect([...editor.selection]).toEqual([`${word === 'step' ? 's' : 'd'}${count - 1}`]);
  expect(
    program
      .pathTo([...editor.selection][0])
      .slice(0, -1)
      .some(({ folded }) => folded),
  ).toBe(false);
  await run('outline');
  await find('.outline [role=treeitem]');
  expect(JSON.parse(await (await editor.save()).text()).bricks).toHaveLength(size);
  expect(await (await editor.save('svg')).slice(-20).text()).toContain('</svg>');
  expect(editor.extensions.list().filter(({ state }) => state !== 'on')).toEqual([]);
});

test('a search that matches at each of 10,000 levels locates only a sample for its dots', async () => {
  const { editor, find } = await openPage(deep(10_000, 'list'));
  editor.extensions.disable('masonry.problems');
  const located = vi.spyOn(editor.layout, 'rectOf');
  await editor.commands.run('search', 'list');
  await find('.search output', '10');
  expect(located.mock.calls.length).toBeGreaterThan(100);
  expect(located.mock.calls.length).toBeLessThan(1000);
});

test('listeners, elements and the heap level off over 30 opens, with panels open', async () => {
  const { editor, find } = await openPage(chain(60));
  await editor.commands.run('outline');
  await find('.outline [role=treeitem]');
  await editor.commands.run('search', 'step');
  const after = async (rounds: number) => {
    for (let i = 0; i < rounds; i++) {
      await editor.open(chain(60));
      editor.selection.set(['s3']);
      editor.camera.set({ y: 600 });
      await editor.settled();
    }
    await find('.outline [role=treeitem]');
    return { heap: await heapUsed(), ...(await devtools('Memory.getDOMCounters')) };
  };
  const [early, late] = [await after(5), await after(25)];
  // Anything left behind by each open would add 25.
  expect(late.jsEventListeners - early.jsEventListeners).toBeLessThan(20);
  expect(late.nodes - early.nodes).toBeLessThan(20);
  expect(late.heap - early.heap).toBeLessThan(1_500_000);
});

test('the theme follows the system as it changes, until one is chosen', async () => {
  const editor = await openEditor(chain(1), { theme: undefined });
  const background = async () => (await colorsAt(editor, { x: 600, y: 400 }))[0];
  expect(await background()).toBe(BACKGROUND);
  await prefer({ 'color-scheme': 'dark' });
  expect(await background()).toBe('#1b1d22');
  await prefer({ contrast: 'more' });
  expect(await background()).toBe('#000000');
  editor.theme = 'light';
  await prefer({ 'color-scheme': 'dark' });
  expect(await background()).toBe(BACKGROUND);
});

test('the camera jumps where it would glide, once the system asks for reduced motion', async () => {
  const editor = await openEditor(chain(1), { motion: true });
  editor.camera.set({ y: 500 }, { animate: true });
  expect(editor.camera.y).not.toBe(500);
  await editor.settled();
  await prefer({ 'reduced-motion': 'reduce' });
  editor.camera.set({ y: 900 }, { animate: true });
  expect(editor.camera.y).toBe(900);
});
