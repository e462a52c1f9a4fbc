import type { Brick, MasonryDocument } from 'pixi-masonry';
import { emptyProject, readProgram, writeProgram } from 'pixi-masonry/formats';
import { afterEach, expect, test } from 'vitest';
import { frames, hold, on } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { click, middle, openPage, press } from './page.js';

const CSS = 'position: fixed; left: 0; top: 0; width: 1270px; height: 710px';

afterEach(() => localStorage.removeItem('masonry.beginner'));

async function openMusic(document?: MasonryDocument, options: object = {}): ReturnType<typeof openPage> {
  const page = await openPage(document ?? (await emptyProject('musicblocks')), options, CSS);
  await page.find('.beginner');
  return page;
}

/** Such as `pitch(sol 4)`. */
function told(brick: Brick): string {
  const value = brick.field('value');
  return value === undefined ? `${brick.type}(${brick.children.map(told).join(' ')})` : String(value);
}

test('A tune is made from nothing by mouse, and saved', async () => {
  const { editor, find, offer, item } = await openMusic();
  const selected = (): Brick => editor.program.get([...editor.selection][0]!)!;
  async function bring(category: string, title: string, to: Brick, where: 'into' | 'below'): Promise<Brick> {
    await click(middle(await find('.chips button', category)));
    const from = await offer(title);
    await hold(from, { x: 235, y: from.y });
    const { height } = editor.rectOf(to.id);
    const { x, y } = where === 'into' ? on(editor, to.id, 28, height - 24) : on(editor, to.id, 12, height + 16);
    await mouse.move(x, y, 3);
    await mouse.up();
    await frames(2);
    return selected();
  }
  async function pick(brick: Brick, choice: string): Promise<void> {
    await click(middle(item(brick.id, 'value')));
    const option = await find('[role="option"]', choice);
    option.scrollIntoView({ block: 'nearest' });
    await click(middle(option));
  }

  await click(middle(await find('.beginner')));
  await click(middle(await find('.chips button', 'Action')));
  await click(middle(await find('.act', 'Make an action')));
  await find('.ask');
  await keyboard.type('intro');
  await click(middle(await find('.ask button', 'Create')));
  const drum = await bring('Drum', 'set drum', selected(), 'into');
  await pick(drum.arg('arg1')!, 'floor tom');
  const repeat = await bring('Flow', 'repeat', editor.program.get('0')!, 'into');
  await bring('Action', 'intro', repeat, 'into');
  const first = await bring('Rhythm', 'note', repeat, 'below');
  await pick(first.nest('nest1')[0]!.arg('arg1')!, 'mi');
  await bring('Rhythm', 'note', first, 'below');
  const [start, action] = editor.program.stacks.map(({ bricks }) => editor.layout.stackRect(bricks[0]!.id));
  const gaps = [action!.x - start!.x - start!.width, start!.x - action!.x - action!.width];
  expect(Math.max(...gaps, action!.y - start!.y - start!.height), 'the gap between the scripts').toBeGreaterThan(0);

  const file = await writeProgram(editor.program.toJSON(), 'tb');
  await editor.open((await readProgram(file)).document);
  expect(editor.program.stacks.map(({ bricks }) => told(bricks[0]!)).sort()).toEqual([
    'action(intro setdrum(floor tom rhythm2(1 divide(1 1))))',
    'start(repeat(4 intro) newnote(divide(1 4) pitch(mi 4)) newnote(divide(1 4) pitch(sol 4)))',
  ]);
}, 60_000);

test('The switch leaves the beginner’s entries, and an exact match is the first result', async () => {
  const { root, editor, types } = await openMusic();
  const titles = (): unknown[] => [...root.querySelectorAll('.take')].map(({ ariaLabel }) => ariaLabel);
  expect(titles()).toHaveLength(393);
  editor.focus();
  await press('p', 'Tab', 'Space');
  expect(titles()).toHaveLength(144);
  await press('Shift+Tab');
  await keyboard.type('number');
  expect(titles()[0]).toBe('number');
  await press('Enter');
  expect(types()).toEqual(['start', 'number']);
});

test('A category’s button brings its heading to the top, though the rows above it grow', async () => {
  const { find } = await openMusic();
  await click(middle(await find('.chips button', 'Action')));
  await frames(6);
  const [list, section] = [await find('.offers'), await find('[role="group"]', 'Action')];
  expect(Math.abs(section.getBoundingClientRect().y - list.getBoundingClientRect().y)).toBeLessThan(2);
});

test('A new box is placed, and gets its bricks in the palette', async () => {
  const { editor, find, types } = await openMusic();
  (await find('.act', 'Make a box')).focus();
  await press('Enter');
  await find('.ask');
  await keyboard.type('beats');
  await press('Enter');
  await find('.take', 'store in beats');
  expect(types()).toEqual(['start', 'storein2']);
  expect(editor.program.names.all('variable')).toMatchObject([{ name: 'beats' }]);
});

test('An action is renamed from its row in the palette', async () => {
  const { editor, find, offer } = await openMusic(
    (await readProgram('[[0,"action",0,0,[null,1,null,null]],[1,["text",{"value":"intro"}],0,0,[0]]]')).document,
  );
  await find('.take', 'intro');
  await click(middle(await find('.chips button', 'Action')));
  await click(await offer('intro'), { button: 'right' });
  await click(middle(await find('[role="option"]', 'Rename')));
  await find('.ask');
  await keyboard.type('coda');
  await press('Enter');
  expect(told(editor.program.get('0')!)).toBe('action(coda)');
});

test('A stored document whose instrument was plain text gets the menu', async () => {
  const { find, item, editor } = await openMusic({
    format: 'masonry',
    version: 1,
    source: { format: 'musicblocks', data: { container: 'tb' } },
    definitions: [{ type: 'voicename', kind: 'expression', parts: [{ field: 'value' }], category: 'tone' }],
    stacks: [{ x: 60, y: 60, bricks: ['0'] }],
    bricks: [{ id: '0', type: 'voicename', fields: { value: 'piano' } }],
  });
  await click(middle(item('0', 'value')));
  await click(middle(await find('[role="option"]', 'violin')));
  expect(editor.program.get('0')!.field('value')).toBe('violin');
});

test('A host’s brick of the same type gives way while the project is open', async () => {
  const definitions = [{ type: 'repeat', kind: 'statement', parts: ['again', { nest: 'body' }] }];
  const { editor, offer, root, find } = await openMusic(undefined, { definitions });
  await click(middle(await find('.chips button', 'Flow')));
  await click(await offer('repeat'));
  expect(told(editor.program.stacks[1]!.bricks[0]!)).toBe('repeat(4)');
  await editor.open({ format: 'masonry', version: 1, stacks: [], bricks: [] });
  await find('.take', 'again');
  expect(root.querySelectorAll('.take')).toHaveLength(1);
});
