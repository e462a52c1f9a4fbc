import { expect, test } from 'vitest';
import { openArchive } from '../../src/formats/archive.js';
import { writeScratch } from '../../src/formats/scratch/write/write-scratch.js';
import type { BrickRecord } from '../../src/model/document.js';
import { game, load, project, read, readZip, save, sb3, top, written, type Block } from './scratch-projects.js';

/** Writes the game with one brick's record changed. */
function writeWith(id: string, change: Partial<BrickRecord>): Uint8Array {
  const document = read(game());
  Object.assign(
    document.bricks.find((brick) => brick.id === id)!,
    change,
  );
  return writeScratch(document);
}

test('an unedited project keeps its blocks, positions, orphans, unknown keys and assets', () => {
  const files = { 'a.svg': Uint8Array.of(1), 'b.png': Uint8Array.of(255, 0), 'c.wav': Uint8Array.of(9, 8, 7) };
  const program = load(readZip(sb3(game(), files)));
  const expected = game();
  for (const id of ['height', 'calm']) expected.targets[1]!.blocks[id]!.fields!.VALUE!.push(null);
  expect(written(program)).toMatchObject(expected);
  const archive = openArchive(save(program));
  for (const [name, bytes] of Object.entries(files)) expect(archive.read(name)).toEqual(bytes);
});

test('deleting and detaching rewrite the links', () => {
  const program = load(read(game()));
  program.delete('t1:go');
  program.detach('t1:set');
  const { blocks, comments } = written(program).targets[1]!;
  expect(blocks.loop!.inputs!.SUBSTACK).toEqual([2, 'call']);
  expect(blocks.call!.parent).toBe('loop');
  expect({ go: blocks.go, menu: blocks.menu, why: comments!.why, next: blocks.send!.next }).toEqual({
    go: undefined,
    menu: undefined,
    why: undefined,
    next: null,
  });
  expect(blocks.set).toMatchObject({ topLevel: true, parent: null });
});

test('a moved stack takes its comment along, and still starts first', () => {
  const document = read(
    project(
      { ...game().targets[1]!.blocks, define: { opcode: 'looks_show', ...top(900, 900) } },
      {
        comments: game().targets[1]!.comments,
      },
    ),
  );
  document.stacks[0]!.x += 25;
  document.stacks.reverse();
  const { blocks, comments } = written(load(document)).targets[1]!;
  expect(blocks.flag).toMatchObject({ x: 35, y: 20 });
  expect(comments!.why).toMatchObject({ x: 325, y: 90 });
  expect(Object.keys(blocks)[0]).toBe('flag');
});

test('a variable or message that does not exist yet is declared on the stage', () => {
  const document = read(game());
  const program = load(document);
  program.setField('t1:set', 'VARIABLE', 'lives');
  program.setField(document.bricks.find(({ type }) => type === 'event_broadcast_menu')!.id, 'BROADCAST_OPTION', 'end');
  const [stage, sprite] = written(program).targets;
  const [, variable] = sprite!.blocks.set!.fields!.VARIABLE as string[];
  const [, , message] = sprite!.blocks.send!.inputs!.BROADCAST_INPUT![1] as string[];
  expect(stage!.variables![variable!]).toEqual(['lives', 0]);
  expect(stage!.broadcasts![message!]).toBe('end');
});

test('every brick of the palette is written, into the frame that it lies in', () => {
  const document = read(game());
  const program = load(document);
  const { x, y } = document.groups![0]!;
  const offered = document.definitions!.filter(({ hidden }) => !hidden);
  for (const { type, variant } of offered) program.create(type, { variant, x: x + 50, y: y + 100 });
  const again = readZip(save(program));
  expect(again.stacks.filter(({ group }) => group === 't0')).toHaveLength(offered.length);
  const blocks = Object.values(written(program).targets[0]!.blocks);
  expect(blocks.find(({ opcode }) => opcode === 'motion_movesteps')!.inputs).toEqual({ STEPS: [1, [4, '10']] });
});

test('a copy of a brick gets a block and a comment of its own', () => {
  const document = read(game());
  document.bricks.push({ ...document.bricks.find(({ id }) => id === 't1:go')!, id: 'copy', args: {} });
  document.stacks.push({ x: 0, y: 0, group: 't1', bricks: ['copy'] });
  const { blocks, comments } = written(load(document)).targets[1]!;
  const owners = Object.entries(comments!).filter(([, { text }]) => text === 'Chase');
  expect(owners).toHaveLength(2);
  for (const [id, { blockId }] of owners) expect(blocks[blockId as string]!.comment).toBe(id);
});

test('the mutation follows an edited stop option and a renamed parameter', () => {
  const program = load(read(game()));
  program.setField('t1:stop', 'STOP_OPTION', 'other scripts in sprite');
  program.names.rename({ kind: 'parameter', name: 'height' }, 'rise');
  const { blocks } = written(program).targets[1]!;
  expect(blocks.stop!.mutation!.hasnext).toBe('true');
  expect(blocks.hop!.mutation!.argumentnames).toBe('["rise","calm"]');
});

test('what Scratch cannot hold is refused by name, and folding is not', () => {
  expect(() => writeWith('t1:go', { disabled: true })).toThrow(/"t1:go".*disabled/);
  expect(() => writeWith('t1:loose', { disabled: true })).toThrow(/"t1:loose".*disabled/);
  expect(() => writeWith('t1:go', { type: 'turtle' })).toThrow(/"turtle"/);
  expect(() => writeWith('t1:menu', { fields: { TO: { a: 1 } } })).toThrow(/"t1:menu".*"TO"/);
  expect(() => writeWith('t1:go', { comment: 'x'.repeat(8001) })).toThrow(/8,000/);
  expect(writeWith('t1:loop', { folded: true })).toEqual(writeWith('t1:loop', {}));
});

test('a sprite becomes a project whose stage has the variables and extensions that it uses', () => {
  const blocks = { a: [12, 'score', 'v', 0, 0], b: { opcode: 'pen_clear', ...top(0, 99) } };
  const { targets, extensions } = written(load(read(project(blocks).targets[1])));
  expect(targets).toMatchObject([
    { isStage: true, variables: { v: ['score', 0] } },
    { name: 'Crab', blocks },
  ]);
  expect(extensions).toEqual(['pen']);
});

test('ids such as __proto__ are ids like any other', () => {
  const text =
    '{"__proto__":{"opcode":"looks_show","topLevel":true,"next":"constructor"},"constructor":{"opcode":"looks_hide"}}';
  const { blocks } = written(load(read(project(JSON.parse(text) as Record<string, unknown>)))).targets[1]!;
  expect(Object.keys(blocks)).toEqual(['__proto__', 'constructor']);
});

test.each([
  ['10,000 nests deep', 10_000, (id: string): Block => ({ opcode: 'control_forever', inputs: { SUBSTACK: [2, id] } })],
  ['10,000 arguments deep', 10_000, (id: string): Block => ({ opcode: 'operator_not', inputs: { OPERAND: [2, id] } })],
  ['100,000 blocks long', 100_000, (id: string): Block => ({ opcode: 'looks_show', next: id })],
])(
  'a script %s is read and written',
  (_, count, link) => {
    const blocks: Record<string, Block> = {};
    for (let at = 0; at < count; at++) blocks[`b${at}`] = { ...link(`b${at + 1}`), ...(at === 0 && top()) };
    const result = written(load(read(project(blocks)))).targets[1]!.blocks;
    expect(Object.keys(result)).toHaveLength(count);
    expect(result[`b${count - 1}`]!.parent).toBe(`b${count - 2}`);
  },
  60_000,
);
