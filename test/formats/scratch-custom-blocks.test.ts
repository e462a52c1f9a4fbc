import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applyChanges, diffPrograms, type Change, type MasonryDocument, type Program } from '../../src/core.js';
import { loadScratchExtensions } from '../../src/formats/index.js';
import { game, load, project, read, readZip, save, top, written, type Project } from './scratch-projects.js';

const HOP = { kind: 'procedure', name: 'hop %s if %b', group: 't1' };

/** What the first release made of the game. Its log adds a call, deletes and restores `hop`, and renames an input. */
const FIRST = JSON.parse(
  readFileSync(new URL('../fixtures/version-1-scratch-edits.json', import.meta.url), 'utf8'),
) as {
  snapshot: MasonryDocument;
  log: Change[][];
  snippet: MasonryDocument;
};

/** The saved project, of which the diff must find nothing to say. */
function saved(program: Program): Project {
  const { added, removed, changed, other } = diffPrograms(program, load(readZip(save(program))));
  expect([...added, ...removed, ...changed.map(({ details }) => details), ...other]).toEqual([]);
  return written(program);
}

/** The game, with a second sprite whose `hop` has other ids. */
function twoSprites(): Program {
  const project = game();
  const copy = JSON.stringify({ ...project.targets[1], name: 'Dog', variables: {} });
  project.targets.push(JSON.parse(copy.replace(/"h(\\?)"/g, '"dog$1"')) as Project['targets'][number]);
  return load(read(project));
}

test('a signature is edited, and its prototype and calls follow with their arguments', () => {
  const program = load(read(game()));
  const [height, calm] = program.get('t1:define')!.parameters;
  const parts = ['if', calm!, 'jump 100%s', { ...height!, name: 'rise' }, { name: 'times' }];
  program.names.setSignature('t1:define', { parts, warp: false });
  const times = program.get('t1:define')!.parameters[2]!.id;
  const { hop, call, height: reporter } = saved(program).targets[1]!.blocks;
  const shared = { proccode: 'if %b jump 100\\%s %s %s', argumentids: `["c","h","${times}"]` };
  expect(hop!.mutation).toMatchObject({
    ...shared,
    argumentnames: '["calm","rise","times"]',
    argumentdefaults: '[false,"",""]',
    warp: 'false',
  });
  expect(call).toMatchObject({ mutation: shared, inputs: { h: [1, [10, '3']], [times]: [1, [10, '']] } });
  expect(reporter!.fields).toEqual({ VALUE: ['rise', null] });
});

test('a custom block is renamed by its whole label or its first words, but keeps its inputs', () => {
  const program = load(read(game()));
  expect(program.names.checkRename(HOP, 'hop %s')?.reason).toBe('parameter');
  program.names.rename(HOP, 'leap');
  program.names.rename({ ...HOP, name: 'leap %s if %b' }, 'leap %s high when %b');
  const { hop, call } = saved(program).targets[1]!.blocks;
  expect([hop!.mutation!.proccode, call!.mutation!.proccode]).toEqual(Array(2).fill('leap %s high when %b'));
});

test('a new custom block is saved with a prototype', () => {
  const program = load(read(game()));
  const { id } = program.create('procedures_definition');
  program.connect(program.create('looks_show').id, { after: id });
  program.names.setSignature(id, { parts: ['spin', { name: 'fast', type: 'boolean' }], warp: true });
  const blocks = saved(program).targets.flatMap((target) => Object.values(target.blocks));
  expect(blocks.find(({ mutation }) => mutation?.proccode === 'spin %b')).toMatchObject({
    opcode: 'procedures_prototype',
    shadow: true,
    mutation: { argumentnames: '["fast"]', argumentdefaults: '["false"]', warp: 'true' },
  });
});

test('a definition that is called cannot be deleted, and a copy of it gets a fresh name', () => {
  const program = load(read(game()));
  expect(() => program.delete('t1:define')).toThrow('is in use');
  const copy = program.extract('t1:define');
  const [stack] = program.insert({ ...copy, stacks: copy.stacks.map((each) => ({ ...each, group: 't1' })) });
  const { id } = stack!.bricks[0]!;
  expect(program.names.of(id)[0]!.name).toBe('hop2 %s if %b');
  expect(program.names.checkSignature(id, program.names.signatureOf('t1:define'))?.reason).toBe('taken');
  expect(saved(program).targets[1]!.blocks.hop!.mutation!.proccode).toBe(HOP.name);
});

test('a call that is taken to another sprite passes its arguments by that sprite’s ids', () => {
  const program = twoSprites();
  program.connect('t1:call', { after: 't2:flag' }, { alone: true });
  const { blocks } = saved(program).targets[2]!;
  expect(blocks[blocks.flag!.next!]).toMatchObject({
    mutation: { argumentids: '["dog","c"]' },
    inputs: { dog: [1, [10, '3']] },
  });
});

test('a document of the first release gets signatures, and is saved as one that is read today', () => {
  const [old, now] = [load(FIRST.snapshot), load(read(game()))];
  expect(old.names.signatureOf('t1:define')).toEqual(now.names.signatureOf('t1:define'));
  expect(written(old)).toEqual(written(now));
});

test.each([
  ['nothing', []],
  ['a Scratch project', load(read(game())).definitions],
])('an autosave’s log of the first release is played whole, in an editor that shows %s', (_, definitions) => {
  const program = load(applyChanges(FIRST.snapshot, FIRST.log.flat(), definitions));
  expect(program.get('t1:define')!.parameters.map(({ name }) => name)).toEqual(['rise', 'calm']);
  program.names.rename(HOP, 'leap');
  const { blocks } = saved(program).targets[1]!;
  const { hop, flag } = blocks;
  expect(blocks[flag!.next!]).toMatchObject({ mutation: { proccode: 'leap %s if %b' }, inputs: { h: [1, [10, '8']] } });
  expect(hop!.mutation).toMatchObject({ proccode: 'leap %s if %b', argumentnames: '["rise","calm"]' });
});

test.each([
  ['of the first release', FIRST.snippet],
  ['of today', load(read(game())).extract(['t1:define', 't1:call'])],
  ['without definitions', { ...load(read(game())).extract(['t1:define', 't1:call']), definitions: [] }],
])('a snippet %s brings a custom block that its call follows', (_, snippet) => {
  const program = load(read(project({})));
  program.transact(
    () => program.insert({ ...snippet, stacks: snippet.stacks.map((stack) => ({ ...stack, group: 't1' })) }),
    { user: true },
  );
  program.names.rename(HOP, 'leap');
  const blocks = Object.values(saved(program).targets[1]!.blocks).filter(({ mutation }) => mutation);
  expect(blocks.map(({ mutation }) => mutation!.proccode)).toEqual(['leap %s if %b', 'leap %s if %b']);
  expect(blocks.find(({ opcode }) => opcode === 'procedures_call')!.inputs).toEqual({ h: [1, [10, '3']] });
});

test.each<[string, (program: Program) => void]>([
  ['renaming', ({ names }) => names.rename(HOP, 'leap')],
  [
    'a signature',
    ({ names }) => names.setSignature('t1:define', { parts: names.signatureOf('t1:define').parts.with(0, 'leap') }),
  ],
])('a call passes its arguments to a custom block that gets its name by %s', (_, edit) => {
  const json = game();
  Object.assign(json.targets[1]!.blocks.call!, {
    mutation: { proccode: 'leap %s if %b', argumentids: '["x","y"]' },
    inputs: { x: [1, [10, '3']] },
  });
  const program = load(read(json));
  edit(program);
  expect(saved(program).targets[1]!.blocks.call!.inputs).toEqual({ h: [1, [10, '3']] });
});

test('of two parameters with one name, the uses follow the last', () => {
  const project = game();
  const { blocks } = project.targets[1]!;
  blocks.hop!.mutation!.argumentnames = '["x","x"]';
  blocks.set!.inputs = { VALUE: [2, 'use'] };
  blocks.use = { opcode: 'argument_reporter_boolean', fields: { VALUE: ['x'] } };
  const program = load(read(project));
  const [first, last] = program.get('t1:define')!.parameters;
  program.names.setSignature('t1:define', { parts: ['hop', { ...first!, name: 'height' }, last!] });
  expect(program.get('t1:use')!.field('VALUE')).toBe('x');
});

test('a pasted brick takes the spelling that its message has here', () => {
  const other = load(read(game()));
  other.names.rename({ kind: 'message', name: 'go' }, 'GO');
  const program = load(read(game()));
  const [stack] = program.insert(other.extract('t1:send'));
  expect(stack!.bricks[0]!.arg('BROADCAST_INPUT')!.field('BROADCAST_OPTION')).toBe('go');
  expect(saved(program).targets[0]!.broadcasts).toEqual({ m: 'go' });
});

test('what TurboWarp supplies is not reported as undefined', () => {
  const project = game();
  const call = (proccode: string): object => ({ opcode: 'procedures_call', mutation: { proccode }, ...top() });
  Object.assign(project.targets[1]!.blocks, {
    compiled: { opcode: 'argument_reporter_boolean', fields: { VALUE: ['is compiled?'] }, ...top() },
    log: call('\u200b\u200blog\u200b\u200b %s'),
    plain: call('log %s'),
  });
  const { names } = load(read(project));
  expect(['compiled', 'log', 'plain'].filter((id) => names.problemsOf(`t1:${id}`).length > 0)).toEqual(['plain']);
});

test('a stop is a cap unless it stops other scripts', () => {
  const program = load(read(game()));
  const show = program.create('looks_show');
  expect(program.checkConnection(show.id, { after: 't1:stop' })?.reason).toBe('shape');
  program.setField('t1:stop', 'STOP_OPTION', 'other scripts in sprite');
  program.connect(show.id, { after: 't1:stop' });
  program.setField('t1:stop', 'STOP_OPTION', 'all');
  expect(show.previous).toBeUndefined();
});

test('an item of a list fits a condition, and a sum does not', () => {
  const program = load(read(game()));
  const target = { parent: program.create('control_if').id, slot: 'CONDITION' };
  const types = ['data_itemoflist', 'data_itemnumoflist', 'sensing_of', 'operator_add', 'data_variable'];
  expect(types.filter((type) => !program.checkConnection(program.create(type).id, target))).toEqual(types.slice(0, 3));
});

test('start values are read, changed and saved', () => {
  const program = load(read(game()));
  const { names } = program;
  const speed = { kind: 'variable', name: 'speed' };
  const seen = { kind: 'list', name: 'seen' };
  expect(names.startValueOf(speed)).toBe(2);
  names.setStartValue(speed, 'slow');
  names.declare(seen);
  names.setStartValue(seen, [1, 'two']);
  expect(() => names.setStartValue(speed, [1])).toThrow('cannot start');
  const [stage, crab] = saved(program).targets;
  expect(crab!.variables).toEqual({ s: ['speed', 'slow'] });
  expect(Object.values(stage!.lists as object)).toEqual([['seen', [1, 'two']]]);
});

test('an extension that is added has its bricks defined, and is listed in the project', async () => {
  const program = load(read(game()));
  program.include((await loadScratchExtensions()).find(({ id }) => id === 'music')!.definitions);
  expect(saved(program).extensions).toEqual(['music']);
  expect(program.create('music_setInstrument').arg('INSTRUMENT')!.field('INSTRUMENT')).toBe('1');
});
