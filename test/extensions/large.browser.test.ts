import axe from 'axe-core';
import { expect, test, vi } from 'vitest';
import { Container } from 'pixi.js';
import { generateProgram } from '../../playground/generate.js';
import { Labels } from '../../src/extensions/map/labels.js';
import { overlaps } from '../../src/geometry/rect.js';
import { colorsAt, frames, on, openEditor, tally } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { chain, definitions, documentOf, steps } from '../programs.js';

const [BLUE, YELLOW] = ['#3060c0', '#ffb400'];
const say = (id: string, text: string) => ({ is: `${id}:say`, fields: { text } });

async function open(document: any) {
  const editor = await openEditor(document, { extensions: undefined });
  const root = editor.host.firstElementChild!.shadowRoot!;
  editor.focus();
  return {
    editor,
    find: (selector: string) => root.querySelector<any>(selector),
    all: (selector: string) => [...root.querySelectorAll<any>(selector)],
  };
}

const far = () =>
  documentOf(
    [40, 40, say('a', 'Crème'), 'plain:step'],
    [9000, 6000, { is: 'r:repeat', folded: true, nests: { do: [say('hidden', 'creme brulee')] } }],
    [40, 9000, { is: 'c:step', comment: 'more CREME' }],
  );

test('search counts labels, values, comments and folded parts, marks them at any zoom, and visits them', async () => {
  const { editor, find } = await open(far());
  await keyboard.press('Control+f');
  await keyboard.type('creme');
  await vi.waitFor(() => expect(find('.search output').textContent).toBe('3 matches'));
  const [match, other] = await colorsAt(editor, on(editor, 'a'), on(editor, 'plain'));
  expect(match).toEqual(YELLOW);
  expect(other === BLUE).toBe(false);
  expect((await tally(editor, find('.minimap').getBoundingClientRect()))(YELLOW)).toBeGreaterThanOrEqual(18);
  editor.camera.fit();
  const { x, y } = editor.rectOf('r');
  expect((await tally(editor, { x: x - 6, y: y - 6, width: 14, height: 14 }))(YELLOW)).toBeGreaterThan(12);
  for (const key of ['Enter', 'Enter']) await keyboard.press(key);
  await editor.settled();
  expect([...editor.selection]).toEqual(['hidden']);
  expect(editor.camera.zoom).toBe(1);
  expect(find('.search output').textContent).toBe('2 of 3');
  await keyboard.press('Escape');
  editor.camera.reveal('plain');
  expect(await colorsAt(editor, on(editor, 'plain'))).toEqual([BLUE]);
});

test('a query finds a brick by its label and its argument together', async () => {
  const move = (id: string, value: number) => ({
    is: `${id}:move`,
    args: { by: { is: `${id}n:number`, fields: { value } } },
  });
  const { editor, find } = await open(documentOf([40, 40, move('a', 10), move('b', 25)]));
  await editor.commands.run('search', 'move 25');
  expect(find('.search output').textContent).toBe('1 match');
});

test('the minimap travels by click and by key, and follows edits', async () => {
  const { editor, find } = await open(far());
  const box = find('.minimap').getBoundingClientRect();
  await mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  const { x, y, width, height } = editor.camera.view;
  expect(x + width / 2).toEqual(expect.closeTo(4600, -2.5));
  expect(y + height / 2).toEqual(expect.closeTo(4540, -2.5));
  for (const key of ['v', 'ArrowRight']) await keyboard.press(key);
  expect(editor.camera.x - x).toBeGreaterThan(400);
  const picture = find('.minimap canvas').toDataURL();
  editor.program.move('c', { x: 3000, y: 9000 });
  await vi.waitFor(() => expect(find('.minimap canvas').toDataURL()).not.toBe(picture), 3000);
});

test('from far out a large stack has its name on it, and names never collide', async () => {
  const { editor } = await open(documentOf([0, 0, 'h:start', ...steps(200)]));
  editor.camera.fit();
  const { x, y } = editor.rectOf('h');
  expect((await tally(editor, { x, y: y - 22, width: 50, height: 20 }))('#f7f7f4')).toBeLessThan(400);
  const layer = new Container();
  const labels = new Labels(editor, layer, document);
  for (let frame = 0; frame < 40; frame++) {
    labels.begin();
    for (let i = 0; i < 100; i++)
      labels.offer(`${i}`, () => `name ${'m'.repeat(i % 9)}`, (i * 37) % 300, (i * 13) % 120, 12);
    labels.end();
  }
  const shown = layer.children.slice(1).filter(({ visible }) => visible);
  expect(shown.length > 5).toBe(true);
  expect(shown.filter((a) => shown.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
});

test('zooming in and out never shows a blank frame', async () => {
  const editor = await openEditor(generateProgram(10_000));
  const canvas = editor.host.firstElementChild!.shadowRoot!.querySelector('canvas')!;
  for (const zoom of [0.5, 0.25, 0.1, 0.2, 0.35, 1]) {
    editor.camera.set({ zoom });
    await frames(1);
    const pixels = new Uint32Array(canvas.getContext('2d')!.getImageData(0, 0, 900, 600).data.buffer);
    expect(pixels.filter((pixel) => pixel !== 0xfff4f7f7).length).toBeGreaterThan(90_000);
  }
});

test('the outline lists only the rows in view, with sizes, goes to a stack, and shows breadcrumbs', async () => {
  const document = generateProgram(100_000);
  const { editor, all } = await open(document);
  await keyboard.press('o');
  await vi.waitFor(
    () => expect(all('.outline [role=treeitem]')[0]?.textContent).toBe('to dance 0100, contains 100 bricks'),
    5000,
  );
  expect(all('.outline [role=treeitem]').length).toBeLessThan(25);
  await keyboard.press('End');
  await editor.settled();
  expect([...editor.selection]).toEqual([document.stacks.at(-1)!.bricks[0]]);
  expect(all('.outline [aria-selected=true]')[0].textContent).toMatch(/^to dance 99900/);
  editor.selection.set(['b2']);
  expect(all('.crumbs button').map((button) => button.textContent)).toEqual(['to dance 0', 'set y1 to 2', '2']);
});

test('a call leads to its definition within its group, its uses are found, and there is a way back', async () => {
  const role = { kind: 'procedure', field: 'name', scope: 'group' };
  const part = (type: string, defines: boolean) => ({
    type,
    kind: 'statement',
    parts: [type, { field: 'name' }],
    symbols: [{ ...role, defines }],
  });
  const named = (is: string, name = 'jump') => ({ is, fields: { name } });
  const document: any = documentOf(
    [40, 3000, named('theirs:def')],
    [40, 40, named('use:call'), named('other:call', 'run')],
    [5000, 40, named('ours:def')],
  );
  document.definitions = [...definitions, part('def', true), part('call', false)];
  ['b', 'a', 'a'].forEach((group, index) => (document.stacks[index].group = group));
  const { editor, find } = await open(document);
  editor.selection.set(['use']);
  await keyboard.press('g');
  await editor.settled();
  expect([...editor.selection]).toEqual(['ours']);
  expect(editor.camera.x > 4000).toBe(true);
  await keyboard.press('b');
  await editor.settled();
  expect([...editor.selection]).toEqual(['use']);
  expect(editor.camera.x).toEqual(0);
  await keyboard.press('Shift+G');
  await vi.waitFor(() => expect(find('.search output')?.textContent).toBe('2 matches'));
});

test("the heat map colours by the host's numbers or by depth, with a legend", async () => {
  const { editor, find } = await open(documentOf([40, 40, 'a:step', { is: 'r:repeat', nests: { do: ['b:step'] } }]));
  const colors = () => colorsAt(editor, on(editor, 'a'), on(editor, 'b'));
  await editor.commands.run('heat-map', {
    title: 'Runs',
    values: new Map([
      ['a', 900],
      ['b', 3],
    ]),
  });
  expect({ colors: await colors(), textContent: find('.legend').textContent }).toEqual({
    colors: ['#35115c', '#fde7a0'],
    textContent: 'Runs3900',
  });
  await keyboard.press('h');
  expect(await colors()).toEqual([BLUE, BLUE]);
  await editor.commands.run('heat-map');
  expect(await colors()).toEqual(['#fde7a0', '#35115c']);
});

test('the camera follows the executing brick once asked to', async () => {
  const { editor } = await open(chain(2000));
  await editor.commands.run('follow', true);
  editor.mark('executing', ['s1500']);
  await editor.settled();
  expect(editor.rectOf('s1500').y).toBeCloseTo(300, -2.5);
});

test('a comparison marks each kind of difference, and steps through them', async () => {
  const { editor, find, all } = await open(
    documentOf(
      [40, 40, say('a', 'a'), say('b', 'b'), say('c', 'c'), 'gone:stop'],
      [300, 40, say('p', 'p'), say('q', 'q'), say('r', 'r')],
    ),
  );
  const earlier = JSON.stringify(editor.program);
  editor.program.delete('gone');
  editor.program.setField('a', 'text', 'new');
  editor.program.connect('r', { after: 'b' });
  editor.program.create('step', { id: 'n', x: 40, y: 300 });
  await editor.commands.run('compare', earlier);
  expect(find('[data-panel=diff] output').textContent).toBe('added: 1, removed: 1, changed: 1, moved: 1');
  expect(await colorsAt(editor, ...['n', 'a', 'r'].map((id) => on(editor, id)))).toEqual([
    '#3fb873',
    '#f5bd3d',
    '#6aa9f4',
  ]);
  expect(all('.tag').map((tag) => tag.textContent)).toEqual(['stop']);
  for (const [key, id] of [
    [']', 'n'],
    ['[', 'r'],
  ]) {
    await keyboard.press(key);
    expect([...editor.selection]).toEqual([id]);
  }
  for (const command of ['search', 'outline', 'heat-map']) await editor.commands.run(command);
  const { violations } = await axe.run(editor.host);
  expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
});
