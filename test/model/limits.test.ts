import { Layout, MasonryError, Program, type Definition, type MasonryDocument, type Part } from 'pixi-masonry/core';
import { describe, expect, test } from 'vitest';
import { DetailBudget, Shape } from '../../src/layout/shape.js';

const statement = (type: string, ...parts: Part[]): Definition => ({ type, kind: 'statement', parts });
/** Ten labels a repetition: they count as slots do, and are quicker to make. */
const ROWS = statement('rows', { repeat: 'row', parts: Array<string>(10).fill('x') });

function documentOf(definitions: Definition[], rows: number[]): MasonryDocument {
  const bricks = rows.map((row, index) => ({ id: `b${index}`, type: 'rows', counts: { row } }));
  const stacks = bricks.map(({ id }) => ({ x: 0, y: 0, bricks: [id] }));
  return { format: 'masonry', version: 1, definitions, stacks, bricks };
}

function opened(document: MasonryDocument): Program {
  const program = new Program();
  program.load(document);
  return program;
}

describe('a document', () => {
  test('opens with 400,000 parts in bricks that differ, and 4 more for each brick', () => {
    expect(opened(documentOf([ROWS], [20_000, 19_998, 2])).size).toBe(3);
    expect(() => opened(documentOf([ROWS], [20_000, 19_998, 4]))).toThrow('over 400,012 slots, fields and labels');
  });

  test('opens with 2,000,000 parts in bricks that are alike, and 32 more for each brick', () => {
    expect(opened(documentOf([ROWS], Array<number>(100).fill(2003))).size).toBe(100);
    expect(() => opened(documentOf([ROWS], Array<number>(100).fill(2004)))).toThrow('over 2,003,200 slots');
  });

  test('is refused for one brick of too many parts, before they are made', () => {
    const wide = statement('rows', { repeat: 'row', parts: Array<string>(5000).fill('x') });
    expect(() => opened(documentOf([wide], [100_000]))).toThrow('500,000,000 slots, fields and labels, and the limit');
  });

  test.each(['min', 'default'])('is refused for definitions that repeat too much by their %s', (key) => {
    const repeat = { repeat: 'r', parts: [{ arg: 'a' }], [key]: 100_000 };
    const definitions = Array.from({ length: 11 }, (_, index) => statement(`t${index}`, repeat));
    expect(() => opened(documentOf(definitions, []))).toThrow('repeat 1,100,000 slots');
  });
});

describe('an edit past a limit is refused, and leaves the program as it was:', () => {
  const counts = { row: 20_000 };
  const place = { x: 0, y: 0, order: 9 };
  test.each<[string, (program: Program) => unknown]>([
    ['setCount', (program) => program.setCount('b1', 'row', 20_000)],
    ['setCount past the limit for one brick', (program) => program.setCount('b1', 'row', 50_000)],
    ['insert', (program) => program.insert(documentOf([ROWS], [20_000]))],
    ['a change of counts', (program) => program.apply([{ type: 'attribute', id: 'b1', name: 'counts', to: counts }])],
    [
      'a change that adds',
      (program) => program.apply([{ type: 'add', ids: ['n'], records: [{ id: 'n', type: 'rows', counts }], place }]),
    ],
  ])('%s', (_, edit) => {
    const program = opened(documentOf([ROWS], [30_000, 1]));
    const before = program.toJSON();
    expect(() => edit(program)).toThrow(/limit.* 400,000/);
    expect(program.toJSON()).toEqual(before);
    // Nothing of the refused edit is still counted.
    program.setCount('b1', 'row', 10_000);
    expect(program.get('b1')!.items).toHaveLength(100_001);
  });

  test('definitions that placeholders would take up', () => {
    const program = opened(documentOf([], [30_000, 20_000]));
    expect(() => program.define([ROWS])).toThrow('The limit is 400,000');
    expect(() => program.insert(documentOf([ROWS], [1]))).toThrow('The limit is 400,000');
    expect(program.definitions).toEqual([]);
    expect(program.get('b0')!.items).toHaveLength(1);
  });
});

test('a deleted brick makes room, and its deletion can be undone', () => {
  const program = opened(documentOf([ROWS], [30_000, 1]));
  program.delete('b0');
  program.setCount('b1', 'row', 39_000);
  program.undo();
  program.undo();
  expect(program.get('b0')!.items).toHaveLength(300_001);
});

test('shadows that multiply are refused', () => {
  const definitions = Array.from({ length: 12 }, (_, level) =>
    statement(`t${level}`, { repeat: 'r', default: 10, parts: [{ nest: 'n', shadow: { type: `t${level + 1}` } }] }),
  );
  const program = new Program({ definitions });
  expect(() => program.create('t0')).toThrow('the limit of 300,000 shadows');
  program.create('t9');
  expect(program.size).toBe(1111);
});

test('a misfit between long lists of types is told in few words', () => {
  const types = (prefix: string): string[] => Array.from({ length: 1000 }, (_, index) => prefix + index);
  const program = new Program({
    definitions: [
      statement('holder', { arg: 'a', accepts: types('a') }),
      { type: 'value', kind: 'expression', parts: [], yields: types('b') },
    ],
  });
  const [holder, value] = [program.create('holder'), program.create('value')];
  const target = { parent: holder.id, slot: 'a' };
  expect(program.checkConnection(value.id, target)?.message).toMatch(/a11 or …, not b0 .* b11 or …\.$/);
  expect(() => program.connect(value.id, target)).toThrow(MasonryError);
});

test('a wide brick follows its own values and children, and no other brick does', () => {
  const grid = statement('grid', { repeat: 'r', default: 20, parts: [{ field: 'f' }, { nest: 'n' }] });
  const program = new Program({ definitions: [grid, statement('step', 'step')] });
  const layout = new Layout(program, { measure: (text) => 10 * text.length });
  for (const id of ['a', 'b', 'c']) program.create('grid', { id });
  const blank = layout.rectOf('c');
  program.setField('a', 'f7', 'x'.repeat(30));
  program.connect(program.create('step').id, { parent: 'b', slot: 'n7' });
  // The text, and a padding and a margin of 6 on each side.
  expect(layout.rectOf('a').width).toBe(324);
  // A statement is 32 high, and an empty nest 24.
  expect(layout.rectOf('b').height).toBe(blank.height + 8);
  expect(layout.rectOf('c')).toEqual(blank);
});

test('a shape past the budget gives up its detail, and works out the same again', () => {
  const budget = new DetailBudget(30);
  const source = { kind: 'statement', parts: Array.from({ length: 20 }, () => ({ kind: 'nest' }) as const) } as const;
  const first = new Shape(source, budget);
  const { places } = first;
  expect(first.places).toBe(places);
  new Shape(source, budget);
  expect(first.places).not.toBe(places);
  expect(first.places).toEqual(places);
});
