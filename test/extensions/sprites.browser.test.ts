import axe from 'axe-core';
import { emptyProject } from 'pixi-masonry/formats';
import { expect, test } from 'vitest';
import { drag, frames, on, type At } from '../driver.js';
import { game, read, top, written } from '../formats/scratch-projects.js';
import { keyboard } from '../input.js';
import { click, middle, openPage, press } from './page.js';

const CSS = 'position: fixed; left: 0; top: 0; width: 1270px; height: 710px';

async function open(document: Parameters<typeof openPage>[0]) {
  const page = await openPage(document, {}, CSS);
  const { editor, find, all } = page;
  await find('.sprites [role=radio]');
  /** Waits for the camera to arrive. */
  const rest = () => frames(2).then(() => editor.settled());
  const choose = async (name: string) => {
    await click(middle(await find('.sprites [role=radio]', name)));
    await rest();
  };
  const pick = async (label: string) => click(middle(await find('.choices > div', label)));
  const act = async (label: string) => {
    await click(middle(await find('.sprites button', 'More for this sprite')));
    await pick(label);
  };
  const offered = async (query: string) => {
    const search = await find<HTMLInputElement>('.palette input');
    search.value = query;
    search.dispatchEvent(new Event('input'));
    await frames(4);
    return all('.take').map(({ ariaLabel, textContent }) => ariaLabel ?? textContent);
  };
  return { ...page, rest, choose, pick, act, offered };
}

/** The stage `t0`, a crab `t1` with the variable `speed`, and a gull `t2`. */
function beach() {
  const json: any = game();
  const blocks = {
    wear: { opcode: 'looks_switchcostumeto', inputs: { COSTUME: [1, 'which'] }, ...top(0, 0) },
    which: { opcode: 'looks_costume', shadow: true, fields: { COSTUME: ['glide', null] } },
    of: { opcode: 'sensing_of', fields: { PROPERTY: ['size', null] }, inputs: { OBJECT: [1, 'who'] }, ...top(0, 99) },
    who: { opcode: 'sensing_of_object_menu', shadow: true, fields: { OBJECT: ['Crab', null] } },
  };
  json.targets.push({ isStage: false, name: 'Gull', blocks, costumes: [{ name: 'glide' }, { name: 'dive' }] });
  return read(json);
}

test('the palette and the menus follow the current sprite', async () => {
  const { all, choose, offered, item, find, editor } = await open(beach());
  const menuOf = async (id: string, field: string) => {
    await click(middle(item(id, field)));
    await find('.choices > div');
    const labels = all('.choices > div').map(({ textContent }) => textContent);
    await press('Escape');
    return labels;
  };
  await expect.poll(() => offered('speed')).toContain('speed');
  await choose('Stage');
  expect(await offered('motion_')).toEqual([]);
  expect(await offered('clicked')).toContain('when stage clicked');
  await choose('Gull');
  expect(await offered('speed')).toEqual([]);
  expect(await offered('hop height')).toEqual([]);
  expect(await offered('clicked')).not.toContain('when stage clicked');
  expect(await menuOf('t2:which', 'COSTUME')).toEqual(['glide', 'dive']);
  expect(await menuOf('t2:who', 'OBJECT')).toEqual(['Stage', 'Crab']);
  expect((await menuOf('t2:of', 'PROPERTY')).slice(-3)).toEqual(['size', 'volume', 'speed']);
  expect((await axe.run(editor.host)).violations.map(({ id }) => id)).toEqual([]);
});

test('a script stays with its sprite through copies, cuts and tidying, until a paste is aimed elsewhere', async () => {
  const { editor, choose } = await open(beach());
  const owners = () =>
    editor.program.stacks.filter(({ bricks }) => bricks[0]!.type === 'looks_switchcostumeto').map(({ group }) => group);
  await choose('Gull');
  await click(on(editor, 't2:wear'));
  await press('Control+d', 'Control+x', 'Control+v', 't');
  expect(owners()).toEqual(['t2', 't2']);
  await choose('Crab');
  await press('Enter', 'Control+v');
  expect(owners().sort()).toEqual(['t1', 't2', 't2']);
});

test('a sprite that is shown alone leaves the others out, and the keys work the list', async () => {
  const { editor, choose, rest } = await open(beach());
  const { x, y } = editor.layout.rectOf('t1:flag');
  const hit = () => editor.layout.hitTest({ x: x + 8, y: y + 24 })?.brick.id;
  await choose('Crab');
  await press('ArrowRight', 'Space');
  await rest();
  expect({ current: editor.group.current, hit: hit() }).toEqual({ current: 't2', hit: undefined });
  await press('Enter', 'Control+a');
  expect([...editor.selection]).toEqual(['t2:wear', 't2:of']);
  // The command imports its code before the list takes the keys.
  await press('Shift+S');
  await press('Space');
  await expect.poll(hit).toBe('t1:flag');
  await press('Delete');
  await expect.poll(() => editor.program.groups.map(({ title }) => title)).toEqual(['Stage', 'Crab']);
});

test('a game of two sprites is made from nothing by mouse', async () => {
  const { editor, find, offer, item, rest, choose, pick, act, offered } = await open(await emptyProject('scratch'));
  const { program } = editor;
  const newest = (type: string) =>
    [...program.walk()].findLast((brick) => brick.type === type && brick.stack.group === editor.group.current)!;
  const take = async (type: string, to: At) => {
    const [name] = await offered(type);
    await drag(await offer(name), to);
    await rest();
    return newest(type);
  };
  const near = (point: At | undefined, dx = 4, dy = 16) => editor.toClient({ x: point!.x + dx, y: point!.y + dy });
  const points = (id: string) => editor.layout.pointsOf(id);
  const inFrame = () =>
    near(
      program.groups.find(({ id }) => id === editor.group.current),
      60,
      90,
    );
  const choice = async (id: string, field: string, label: string) => {
    await click(middle(item(id, field)));
    await pick(label);
  };

  await click(middle(await find('.sprites button', 'Add a sprite')));
  await find('.sprites [role=radio]', 'Sprite2');
  await rest();
  const flag = await take('event_whenflagclicked', inFrame());
  const wait = await take('control_wait_until', near(points(flag.id).bottom));
  const less = await take('operator_lt', near(points(wait.id).args[0], 12, 4));
  const distance = await take('sensing_distanceto', near(points(less.id).args[0], 12, 4));
  await choice(distance.arg('DISTANCETOMENU')!.id, 'DISTANCETOMENU', 'Sprite1');
  await take('data_changevariableby', near(points(wait.id).bottom));

  await choose('Sprite1');
  const start = await take('event_whenflagclicked', inFrame());
  const glide = await take('motion_glideto', near(points(start.id).bottom));
  await choice(glide.arg('TO')!.id, 'TO', 'Sprite2');
  await choose('Sprite2');
  await act('Rename the sprite');
  await find('dialog input');
  await keyboard.type('Berry');
  await click(middle(await find('dialog button', 'Rename it')));

  const scripts = written(program).targets.map(({ name, blocks }) => [
    name,
    ...Object.values(blocks).map(({ opcode, fields, topLevel }: any) =>
      [topLevel && '^', opcode, (Object.values(fields)[0] as string[])?.[0]].filter(Boolean).join(' '),
    ),
  ]);
  expect(scripts).toEqual([
    ['Stage'],
    ['Sprite1', '^ event_whenflagclicked', 'motion_glideto', 'motion_glideto_menu Berry'],
    [
      'Berry',
      '^ event_whenflagclicked',
      'control_wait_until',
      'data_changevariableby my variable',
      'operator_lt',
      'sensing_distanceto',
      'sensing_distancetomenu Sprite1',
    ],
  ]);
});

test('a message from one sprite runs a custom block of another, which counts in a variable', async () => {
  const { editor, find, offer, item, rest, pick, offered } = await open(await emptyProject('scratch'));
  const { program, layout } = editor;
  const button = async (selector: string, name: string) => click(middle(await find(selector, name)));
  const selected = () => [...editor.selection][0]!;
  const below = (id: string) => {
    const { x, y } = layout.pointsOf(id).bottom!;
    return editor.toClient({ x: x + 4, y: y + 16 });
  };
  const take = async (query: string, to?: At) => {
    const from = await offer((await offered(query))[0]!);
    await (to ? drag(from, to) : click(from));
    await rest();
    return selected();
  };
  const make = async (title: string, name: string) => {
    await offered(title);
    await button('.act', title);
    await find('dialog input');
    await keyboard.type(name);
  };

  await make('Make a variable', 'score');
  await button('dialog button', 'Create');
  await make('Make a block', 'hop');
  await button('dialog button', 'Add a number or text');
  await keyboard.type('points');
  await button('dialog button', 'Create');
  await rest();
  const define = selected();
  const change = await take('change score', below(define));
  const socket = editor.toClient(layout.pointsOf(change).args[0]!);
  const parameter = item(define, program.get(define)!.parameters[0]!.id, 'parameter');
  await drag({ x: parameter.x + 12, y: middle(parameter).y }, { x: socket.x + 12, y: socket.y + 4 });
  const receive = await take('when I receive');
  await click(middle(item(receive, 'BROADCAST_OPTION')));
  await pick('New message');
  await find('dialog input');
  await keyboard.type('jump');
  await button('dialog button', 'Create');
  // `hop` is also part of the type of `abs of`, which is in an earlier category.
  await take('hop', below(receive));
  await click(await offer('hop points'), { button: 'right' });
  await find('.choices > div', 'Delete “hop ( )”');
  await press('Escape');
  await button('.sprites button', 'Add a sprite');
  await find('.sprites [role=radio]', 'Sprite2');
  await rest();
  const broadcast = await take('broadcast', below(await take('flag')));
  expect(program.get(broadcast)!.children[0]!.items).toMatchObject([{ input: 'options' }]);

  const [stage, first, second] = written(program).targets as any[];
  const opcodes = ({ blocks }: any) =>
    Object.values(blocks).flatMap(({ opcode, shadow }: any) => (shadow ? [] : opcode));
  expect(Object.values(stage.variables)).toEqual([['score', 0]]);
  expect(Object.values(stage.broadcasts)).toEqual(['jump']);
  expect(opcodes(first).sort()).toEqual([
    'argument_reporter_string_number',
    'data_changevariableby',
    'event_whenbroadcastreceived',
    'procedures_call',
    'procedures_definition',
  ]);
  expect(opcodes(second)).toEqual(['event_whenflagclicked', 'event_broadcast']);
}, 60_000);

test('a variable that no brick uses gets a start value, and is deleted, from its row in the palette', async () => {
  const { editor, offer, pick, find } = await open(await emptyProject('scratch'));
  const { names } = editor.program;
  const lives = { kind: 'variable', name: 'lives' };
  names.declare(lives);
  await click(await offer('lives'), { button: 'right' });
  await pick('Start value');
  await find('dialog input');
  await press('3', 'Enter');
  expect(names.startValueOf(lives)).toBe(3);
  await click(await offer('lives'), { button: 'right' });
  await pick('Delete');
  await click(middle(await find('dialog button', 'Delete')));
  expect(names.all('variable')).toEqual([]);
});

test('duplicating a hat copies its script', async () => {
  const { editor, choose } = await open(beach());
  await choose('Crab');
  await click(on(editor, 't1:flag', 8, 24));
  await press('Control+d');
  const types = (id: string) => editor.program.get(id)!.siblings.map(({ type }) => type);
  expect(types('t1:flag').length).toBeGreaterThan(1);
  expect(types([...editor.selection][0]!)).toEqual(types('t1:flag'));
});

test('the palette goes to an extension that is added', async () => {
  const { editor, pick, find } = await open(await emptyProject('scratch'));
  await editor.commands.run('add-extension');
  await pick('Pen');
  const [list, pen] = [await find('.offers'), await find('[role=group]', 'Pen')];
  expect(pen.getBoundingClientRect().y - list.getBoundingClientRect().y).toBeLessThan(100);
});

test('on a phone a new project starts at its sprite, a notice stays legible, and a new block is not covered', async () => {
  const phone = 'position: fixed; left: 0; top: 0; width: 390px; height: 700px';
  const { editor, find, all } = await openPage(await emptyProject('scratch'), {}, phone);
  const sprite = editor.program.groups[1]!;
  expect(sprite.x - editor.camera.view.x).toBe(16);
  await editor.commands.run('add-sprite');
  await editor.commands.run('delete-sprite');
  await click(middle(await find('.palette .bar button')));
  const heights = all('.toasts > .card').map(({ offsetHeight }) => offsetHeight);
  expect(Math.max(...heights)).toBeLessThan(200);
  (await find('.act', 'Make a block')).focus();
  await press('Enter');
  await find('dialog input');
  await press('g', 'Enter');
  await find('.palette.closed');
});
