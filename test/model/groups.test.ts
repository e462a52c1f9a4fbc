import fc from 'fast-check';
import { expect, test } from 'vitest';
import { castOf } from '../../src/extensions/sprites/cast.js';
import { newSprite } from '../../src/extensions/sprites/new-sprite.js';
import { addSprite, duplicateSprite, renameSprite } from '../../src/extensions/sprites/sprite-edits.js';
import { openArchive } from '../../src/formats/archive.js';
import { fitFrames } from '../../src/layout/fit-frames.js';
import { Layout } from '../../src/layout/layout.js';
import type { Change } from '../../src/model/change.js';
import { diffPrograms } from '../../src/model/diff/diff.js';
import type { Program } from '../../src/model/program.js';
import { createHash } from 'node:crypto';
import { game, load, read, readZip, save, sb3, top, written } from '../formats/scratch-projects.js';

const costume = (id: string) => ({ name: id, dataFormat: 'svg', assetId: id, md5ext: `${id}.svg` });

/** The stage `t0`, a crab `t1` with the variable `speed`, and a gull `t2` that watches it. */
function beach() {
  const json: any = game();
  json.targets[1].costumes = [costume('claw')];
  const blocks = {
    of: { opcode: 'sensing_of', fields: { PROPERTY: ['speed', null] }, inputs: { OBJECT: [1, 'who'] }, ...top(5, 6) },
    who: { opcode: 'sensing_of_object_menu', shadow: true, fields: { OBJECT: ['Crab', null] } },
    go: { opcode: 'motion_goto', inputs: { TO: [3, [12, 'score', 'v'], 'under'] }, ...top(5, 300) },
    under: { opcode: 'motion_goto_menu', shadow: true, fields: { TO: ['Crab', null] } },
  };
  const comments = { c: { blockId: null, x: 7, y: 500, width: 200, height: 100, text: 'Fly' } };
  json.targets.push({ isStage: false, name: 'Gull', blocks, comments, costumes: [costume('wing')] });
  json.monitors = [{ id: 's', opcode: 'data_variable', spriteName: 'Crab', params: { VARIABLE: 'speed' } }];
  const program = load(readZip(sb3(json, { 'claw.svg': new Uint8Array(9), 'wing.svg': new Uint8Array(9) })));
  const layout = new Layout(program);
  program.transactions.fit = (stacks) => fitFrames(layout, program.groups, stacks, program.notes);
  return { program, layout };
}

const sprite = (program: Program, title: string) => castOf(program).find(({ group }) => group.title === title)!;
const names = (program: Program) => written(program).targets.map(({ name }) => name);

function expectDiffToAgree(program: Program) {
  const { added, removed, changed, moved, other } = diffPrograms(program, load(readZip(save(program))));
  expect([...added, ...removed, ...changed, ...moved, ...other]).toEqual([]);
}

test('a stack or note has a group from the start, and moving it leaves that alone', () => {
  const { program } = beach();
  const gull = program.groups[2]!;
  const brick = program.create('looks_show', { x: gull.x + 50, y: gull.y + 50 });
  program.setNote('n', { x: gull.x + 50, y: gull.y + 50, text: '' });
  program.move(brick.id, program.groups[0]!);
  program.setNote('n', { x: 0, y: 0, text: '' });
  expect({ stack: brick.stack.group, note: program.notes.at(-1)!.group }).toEqual({ stack: 't2', note: 't2' });
  expect(program.insert(program.extract('t1:send'), { x: 9000, y: 0 })[0]!.group).toBe('t1');
});

test('a stored stack without a group joins the frame that it lies in', () => {
  const document = read(game());
  for (const stack of document.stacks) delete stack.group;
  expect(load(document).stacks.map(({ group }) => group)).toEqual(['t1', 't1', 't1']);
});

test('frames hold their stacks and never overlap, pushed scripts are saved where they were, and undo takes all back', () => {
  const coordinate = fc.integer({ min: -1500, max: 2500 });
  const moves = fc.array(fc.tuple(fc.constantFrom('t0', 't1'), coordinate, coordinate), { minLength: 1, maxLength: 6 });
  const check = (steps: [string, number, number][]) => {
    const { program, layout } = beach();
    addSprite(program);
    const [before, gull] = [program.toJSON(), written(program).targets[2]];
    for (const [group, x, y] of steps) program.create('looks_cleargraphiceffects', { group, x, y });
    for (const a of program.groups) {
      const met = program.groups.filter(
        (b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height,
      );
      expect(met).toEqual([a]);
      const inside = layout.stacksIn(a).map(({ stack }) => stack);
      expect(new Set(inside)).toEqual(new Set(program.stacks.filter(({ group }) => group === a.id)));
    }
    expect(written(program).targets[2]).toEqual(gull);
    steps.forEach(() => program.undo());
    expect(program.toJSON()).toEqual(before);
  };
  fc.assert(fc.property(moves, check), { seed: 1, numRuns: 25 });
});

test('a frame that was pushed aside keeps its stacks when it is set again without its shift', () => {
  const { program } = beach();
  program.create('looks_show', { group: 't0', x: 1500, y: 50 });
  const before = program.toJSON();
  const { id, shift, ...frame } = program.groups[1]!;
  expect(shift).toBeDefined();
  program.setGroup(id, frame);
  expect(program.toJSON()).toEqual(before);
});

test('an edit that fits its frame changes nothing else', () => {
  const { program } = beach();
  const changes: Change[] = [];
  program.onChange((event) => changes.push(...event.changes));
  program.setField('t1:menu', 'TO', 'Gull');
  expect(changes.map(({ type }) => type)).toEqual(['field']);
});

test('renaming a sprite reaches menus, covered or not, its monitors, and the variables that others read', () => {
  const { program } = beach();
  renameSprite(program, sprite(program, 'Crab'), 'Lobster');
  program.names.rename({ kind: 'variable', name: 'speed', group: 't1' }, 'pace');
  const { targets, monitors } = written(program) as any;
  const { of, who, under } = targets[2].blocks;
  expect(of.fields.PROPERTY[0]).toBe('pace');
  expect(who.fields.OBJECT[0]).toBe('Lobster');
  expect(under.fields.TO[0]).toBe('Lobster');
  expect(monitors).toMatchObject([{ spriteName: 'Lobster', params: { VARIABLE: 'pace' } }]);
  expectDiffToAgree(program);
});

test('a duplicate has variables, scripts and costumes of its own, and outlives its original', () => {
  const { program } = beach();
  const changes: Change[] = [];
  program.onChange((event) => changes.push(...event.changes));
  duplicateSprite(program, sprite(program, 'Crab'));
  duplicateSprite(program, sprite(program, 'Crab2'));
  const ids = written(program).targets.flatMap(({ variables }) => Object.keys(variables ?? {}));
  expect(new Set(ids).size).toBe(4);
  program.setGroup('t1', undefined);
  expect(program.names.startValueOf({ kind: 'variable', name: 'speed', group: program.groups[3]!.id })).toBe(2);
  expect(names(program)).toEqual(['Stage', 'Gull', 'Crab2', 'Crab3']);
  const { targets, monitors } = written(program) as any;
  for (const { variables, blocks, costumes } of targets.slice(2)) {
    expect(Object.values(variables)).toEqual([['speed', 2]]);
    const find = (opcode: string): any => Object.values(blocks).find((block: any) => block.opcode === opcode);
    expect(find('data_setvariableto').fields.VARIABLE).toEqual(['speed', Object.keys(variables)[0]]);
    expect(find('procedures_call').mutation.proccode).toBe('hop %s if %b');
    expect(costumes).toEqual([costume('claw')]);
  }
  expect(monitors).toEqual([]);
  expect(openArchive(save(program)).names).toContain('claw.svg');
  expect(changes.filter((change) => change.type === 'document' && change.name === 'source')).toEqual([]);
  expectDiffToAgree(program);
});

test('in a duplicate of a sprite that defines a custom block twice, the calls still run the first', () => {
  const json = game();
  const { blocks } = json.targets[1]!;
  blocks.second = { opcode: 'procedures_definition', inputs: { custom_block: [1, 'again'] }, ...top(400, 400) };
  blocks.again = { opcode: 'procedures_prototype', shadow: true, mutation: blocks.hop!.mutation };
  const program = load(read(json));
  const group = duplicateSprite(program, sprite(program, 'Crab'));
  const called = program.stacks
    .filter((stack) => stack.group === group)
    .map(({ bricks }) => bricks[0]!)
    .filter(({ id, type }) => type === 'procedures_definition' && program.names.of(id)[0]!.name === 'hop %s if %b');
  expect(called.map(({ next }) => next?.type)).toEqual(['event_broadcast']);
});

test('deleting a sprite takes its files, in one undo step', () => {
  const { program } = beach();
  const before = save(program);
  program.setGroup('t2', undefined);
  expect(openArchive(save(program)).names).toEqual(['project.json', 'claw.svg']);
  expectDiffToAgree(program);
  program.undo();
  expect(save(program)).toEqual(before);
});

test('a new sprite has a costume that is named for its hash, and can have variables of its own', () => {
  const { program } = beach();
  const group = addSprite(program);
  program.names.declare({ kind: 'variable', name: 'lives', group });
  expect(Object.values(written(program).targets[3]!.variables!)).toEqual([['lives', 0]]);
  expectDiffToAgree(program);
  for (let count = 0; count < 5; count++) {
    const [[name, base64]] = newSprite(count).assets as string[][];
    expect(name).toBe(`${createHash('md5').update(atob(base64)).digest('hex')}.svg`);
  }
});
