import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { diffPrograms, Program } from '../../src/core.js';
import { readProgram, writeProgram } from '../../src/formats/index.js';

// The stage has `score`, the list `seen` and the message `go`. Cat and Dog each have a `speed`, under one id.
const STORED = JSON.parse(readFileSync(new URL('../fixtures/version-1-scratch.masonry.json', import.meta.url), 'utf8'));

function stored() {
  const program = new Program();
  program.load(STORED);
  return program;
}

async function saved(program: Program) {
  const bytes = await writeProgram(JSON.parse(JSON.stringify(program)), 'sb3');
  const again = new Program();
  again.load((await readProgram(bytes)).document);
  const { changed, other } = diffPrograms(program, again);
  expect([...changed.map(({ details }) => details), ...other]).toEqual([]);
  return JSON.parse(strFromU8(unzipSync(bytes)['project.json']));
}

test('a document of the first release opens unchanged, and each sprite sees its own variables and the stage’s', () => {
  const program = stored();
  expect({ ...program.toJSON(), definitions: [] }).toEqual({ ...STORED, definitions: [] });
  expect(program.names.visible('variable', 't2:move')).toEqual([
    { kind: 'variable', name: 'score' },
    { kind: 'variable', name: 'speed', group: 't2' },
  ]);
});

test('a renamed variable keeps its id and value, and its monitor and "of sprite" follow', async () => {
  const program = stored();
  program.names.rename({ kind: 'variable', name: 'speed', group: 't1' }, 'pace');
  const { targets, monitors } = await saved(program);
  const [stage, cat, dog] = targets;
  expect([cat.variables, dog.variables]).toEqual([{ v: ['pace', 3] }, { v: ['speed', 3] }]);
  expect([cat, dog].map(({ blocks }) => blocks.move.inputs.STEPS[1])).toEqual([
    [12, 'pace', 'v'],
    [12, 'speed', 'v'],
  ]);
  expect(stage.blocks.of.fields.PROPERTY[0]).toBe('pace');
  expect(monitors[1].params).toEqual({ VARIABLE: 'pace' });
});

test('a message is renamed in every sprite, and case does not make another', async () => {
  const program = stored();
  expect(program.names.checkDeclare({ kind: 'message', name: 'GO' })?.reason).toBe('taken');
  program.names.rename({ kind: 'message', name: 'go' }, 'start');
  const [stage, cat] = (await saved(program)).targets;
  expect(stage.broadcasts).toEqual({ m: 'start' });
  expect(stage.blocks.hat.fields.BROADCAST_OPTION).toEqual(['start', 'm']);
  expect(cat.blocks.send.inputs.BROADCAST_INPUT).toEqual([1, [11, 'start', 'm']]);
});

test('names are made and deleted, and a field that names a new variable does not keep the old one’s id', async () => {
  const program = stored();
  const { names } = program;
  names.remove({ kind: 'list', name: 'seen' });
  names.rename({ kind: 'variable', name: 'score' }, 'old');
  names.declare({ kind: 'variable', name: 'score' });
  names.declare({ kind: 'list', name: 'mine', group: 't1' });
  program.setField('t0:set', 'VARIABLE', 'score');
  const [stage, cat] = (await saved(program)).targets;
  const [, id] = stage.blocks.set.fields.VARIABLE;
  expect(stage.variables).toEqual({ s: ['old', 7], [id]: ['score', 0] });
  expect(stage.lists).toEqual({});
  expect(Object.values(cat.lists)).toEqual([['mine', []]]);
});

test('a sprite’s own variable is declared afresh, with its start value, where its brick is taken', async () => {
  const program = stored();
  program.names.rename({ kind: 'variable', name: 'speed', group: 't1' }, 'pace');
  program.connect('t1:move', { after: 't2:send' });
  const [stage, , dog] = (await saved(program)).targets;
  expect(Object.values(dog.variables)).toEqual([
    ['speed', 3],
    ['pace', 3],
  ]);
  expect(Object.keys(stage.variables)).toEqual(['s']);
});

test('a sprite’s own variable that is taken to the stage becomes one for all, under a name that no sprite has', async () => {
  const program = stored();
  program.connect('t1:move', { after: 't0:set' });
  expect(program.names.of(program.get('t1:move')!.arg('STEPS')!.id)).toEqual([{ kind: 'variable', name: 'speed2' }]);
  const [stage] = (await saved(program)).targets;
  expect(Object.values(stage.variables)).toContainEqual(['speed2', 3]);
});

test('a name cannot be confined to a scope that the file cannot keep', () => {
  const { names } = stored();
  for (const scope of [{ stack: 't1:move' }, { group: 't0' }])
    expect(() => names.declare({ kind: 'variable', name: 'mine', ...scope })).toThrow('cannot keep');
});

test('a copy that a host inserts and then joins gives the stage no variable', async () => {
  const program = stored();
  const [copy] = program.insert(program.extract('t1:move'));
  program.connect(copy.bricks[0].id, { after: 't1:move' });
  const [stage] = (await saved(program)).targets;
  expect(stage.variables).toEqual({ s: ['score', 7] });
});
