import { expect, test } from 'vitest';
import { readScratch } from '../../src/formats/scratch/read/read-scratch.js';
import type { Rect } from '../../src/geometry/rect.js';
import { Layout } from '../../src/layout/layout.js';
import type { Definition } from '../../src/model/definition.js';
import type { BrickRecord, MasonryDocument, Warning } from '../../src/model/document.js';
import { Program } from '../../src/model/program.js';
import { game, load, project, read, top } from './scratch-projects.js';

function brickOf({ bricks }: MasonryDocument, id: unknown): BrickRecord {
  return bricks.find((brick) => brick.id === id)!;
}

function shapeOf(document: MasonryDocument, id: string): Definition {
  const { type, variant } = brickOf(document, id);
  return document.definitions!.find((each) => each.type === type && each.variant === variant)!;
}

function countOverlaps(boxes: readonly Rect[]): number {
  const meet = (a: Rect, b: Rect): boolean =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  return boxes.flatMap((a, at) => boxes.slice(0, at).filter((b) => meet(a, b))).length;
}

test('scripts become stacks, with their nests, menus and covered shadows', () => {
  const document = read(game());
  expect(new Program().load(document)).toEqual([]);
  expect(document.stacks.map(({ bricks }) => bricks)).toEqual([
    ['t1:flag', 't1:loop', 't1:stop'],
    ['t1:define', 't1:send', 't1:set'],
    ['t1:loose'],
  ]);
  const { args, covered, nests } = brickOf(document, 't1:loop');
  expect(nests).toEqual({ SUBSTACK: ['t1:go', 't1:call'] });
  expect(brickOf(document, args!.TIMES)).toMatchObject({ type: 'data_variable', fields: { VARIABLE: 'score' } });
  expect(brickOf(document, covered!.TIMES)).toMatchObject({ shadow: true, fields: { NUM: '7' } });
  expect(document.bricks.filter(({ shadow }) => !shadow)).toHaveLength(10);
});

test('a comment is on its brick or lies loose, and one whose block is gone does not show', () => {
  const document = read(game());
  expect(brickOf(document, 't1:go').comment).toBe('Chase');
  expect(document.notes!.map(({ text }) => text)).toEqual(['To do']);
});

test('each target has a frame around its stacks, and neither frames nor stacks overlap', () => {
  const json = game();
  for (let i = 0; i < 10; i++) json.targets.push({ ...json.targets[1]!, name: `Crab ${i}` });
  const document = read(json);
  const layout = new Layout(load(document));
  const groups = document.groups!;
  expect(groups.map(({ title }) => title)).toEqual(json.targets.map(({ name }) => name));
  expect(countOverlaps(groups)).toBe(0);
  expect(countOverlaps(document.stacks.map(({ bricks }) => layout.stackRect(bricks[0]!)))).toBe(0);
  for (const { group, bricks } of document.stacks) {
    const [frame, box] = [groups.find(({ id }) => id === group)!, layout.stackRect(bricks[0]!)];
    expect(box.x - frame.x).toBeGreaterThanOrEqual(40);
    expect(box.y - frame.y).toBeGreaterThanOrEqual(96);
    expect(frame.x + frame.width - box.x - box.width).toBeGreaterThanOrEqual(40);
    expect(frame.y + frame.height - box.y - box.height).toBeGreaterThanOrEqual(40);
  }
});

test('a custom block has the shape of its label, and ties its calls to its hat', () => {
  const program = load(read(game()));
  expect(program.get('t1:call')!.items).toMatchObject([
    { text: 'hop' },
    { name: 'h', outline: 'round' },
    { text: 'if' },
    { name: 'c', outline: 'hexagon' },
  ]);
  expect(program.names.definitionsOf(program.names.of('t1:call')[0]!)).toEqual([program.get('t1:define')]);
  expect(program.names.visible('parameter', 't1:send').map(({ name }) => name)).toEqual(['height', 'calm']);
});

test("fields offer the project's sprites, and the variables that all of them see", () => {
  const document = read(game());
  expect(shapeOf(document, 't1:set').parts).toContainEqual(expect.objectContaining({ options: ['score'] }));
  expect(shapeOf(document, 't1:menu').parts).toMatchObject([{ options: expect.arrayContaining(['Crab']) as unknown }]);
});

test('an unknown opcode takes its shape from where it is used', () => {
  const document = read(
    project({
      a: { opcode: 'gamepad_whenPressed', next: 'b', ...top() },
      b: { opcode: 'gamepad_whileHeld', inputs: { IF: [2, 'c'], SUBSTACK: [2, 'd'] } },
      c: { opcode: 'gamepad_rumble' },
      d: { opcode: 'gamepad_rumble' },
    }),
  );
  expect(shapeOf(document, 't1:a')).toMatchObject({ top: false, parts: ['when pressed'], hidden: true });
  expect(shapeOf(document, 't1:b').parts).toMatchObject(['while held', { arg: 'IF' }, { nest: 'SUBSTACK' }]);
  expect(shapeOf(document, 't1:c')).toMatchObject({ kind: 'expression', outline: 'hexagon' });
  expect(shapeOf(document, 't1:d').kind).toBe('statement');
});

test('a cycle and a link to nothing are cut, each with a warning', () => {
  const warnings: Warning[] = [];
  const blocks = {
    a: { opcode: 'looks_show', next: 'b', ...top() },
    b: { opcode: 'looks_say', next: 'a', inputs: { MESSAGE: [3, 'gone', [10, 'hi']] } },
  };
  expect(read(project(blocks), warnings).stacks[0]!.bricks).toEqual(['t1:a', 't1:b']);
  expect(warnings.map(({ message }) => /twice|missing/.exec(message)?.[0])).toEqual(['twice', 'missing']);
});

test('a long read reports progress that only grows', () => {
  const blocks = Array.from({ length: 12_000 }, (_, at) => [`b${at}`, { opcode: 'looks_show', ...top(0, 60 * at) }]);
  const json = project(Object.fromEntries(blocks) as Record<string, unknown>);
  const steps = [...readScratch(json, { measure: undefined, definitions: [], warnings: [] })];
  expect(steps.length).toBeGreaterThan(6);
  expect([0, ...steps, 1]).toEqual([0, ...steps, 1].sort((a, b) => a - b));
});
