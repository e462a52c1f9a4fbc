import fc from 'fast-check';
import { Program } from 'pixi-masonry/core';
import { expect, test } from 'vitest';
import { chain, deep, definitions, documentOf } from '../programs.js';
import { edit, edits } from '../random-edits.js';

function open(onError?: (error: unknown) => void) {
  const program = new Program({ onError });
  program.load(documentOf([0, 0, 'a:say', 'b:say', 'c:repeat']));
  return program;
}

test('undoing everything restores the document, redoing restores the edits, and a copy can follow along', () => {
  const property = fc.property(edits, (list) => {
    const [program, copy] = [open(), open()];
    program.onChange(({ changes }) => copy.apply(JSON.parse(JSON.stringify(changes))));
    const first = JSON.stringify(program);
    for (const numbers of list) edit(program, numbers);
    const last = JSON.stringify(program);
    expect(JSON.stringify(copy)).toBe(last);
    const reopened = new Program();
    expect(reopened.load(JSON.parse(last))).toEqual([]);
    expect(JSON.stringify(reopened)).toBe(last);
    while (program.undo());
    expect(JSON.stringify(program)).toBe(first);
    while (program.redo());
    expect(JSON.stringify(program)).toBe(last);
    expect(JSON.stringify(copy)).toEqual(last);
    expect(copy.canUndo).toBe(false);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a transaction that throws leaves nothing behind, and an inner one takes back only its own', () => {
  const program = open();
  const before = program.toJSON();
  const fail = () => {
    program.delete('b');
    throw new Error('midway');
  };
  expect(() => program.transact(fail)).toThrow('midway');
  expect({ toJSON: program.toJSON(), canUndo: program.canUndo }).toEqual({ toJSON: before, canUndo: false });
  program.transact(() => {
    program.setField('a', 'text', 'kept');
    expect(() => program.transact(fail)).toThrow('midway');
  });
  expect(program.get('a')!.field('text')).toBe('kept');
  expect(program.size).toBe(3);
});

test('undo reaches the first state though one listener edits in answer to everything and another throws', () => {
  const errors: any[] = [];
  const program = open((error) => errors.push(error));
  const before = program.toJSON();
  const heard: string[] = [];
  program.onChange(() => program.setField('b', 'text', `${program.get('a')!.field('text')}!`));
  program.onChange(() => {
    throw new Error('listener');
  });
  program.onChange(({ changes }) => heard.push(...changes.map((change: any) => change.id)));
  program.setField('a', 'text', 'one');
  expect(program.get('b')!.field('text')).toBe('one!');
  expect(heard).toEqual(['a', 'b']);
  program.undo();
  expect({ toJSON: program.toJSON(), canUndo: program.canUndo }).toEqual({ toJSON: before, canUndo: false });
  expect(errors.map(({ message }) => message)).toContain('listener');
});

test('listeners that answer each other for ever are stopped', () => {
  const errors: any[] = [];
  const program = open((error) => errors.push(error));
  let count = 0;
  program.onChange(() => program.setField('a', 'text', count++));
  program.setField('a', 'text', 'go');
  expect(errors[0].message).toMatch(/keep editing/);
});

test('after another program is loaded there is nothing to undo', () => {
  const program = open();
  program.delete('a');
  program.load(chain(2));
  expect({ undo: program.undo(), program: program.size }).toEqual({ undo: false, program: 2 });
});

test('remote changes apply whole or not at all, and undo skips a step that they made impossible', () => {
  const errors: unknown[] = [];
  const program = open((error) => errors.push(error));
  const field = (id: string) => ({ type: 'field', id, name: 'text', to: 'x' }) as const;
  expect(() => program.apply([field('a'), field('nope')])).toThrow('"nope"');
  expect(program.get('a')!.field('text')).toBe('hello');
  program.setField('a', 'text', 'mine');
  program.setField('b', 'text', 'mine');
  program.apply([{ type: 'remove', ids: ['b'], records: [], place: { after: 'a' } }]);
  expect(program.undo()).toBe(false);
  expect(program.undo()).toBe(true);
  expect(errors.length).toBe(1);
  expect(program.get('a')!.field('text')).toBe('hello');
});

test('deleting 100,000 bricks is one change and one undo step', () => {
  const program = new Program();
  program.load(chain(100_000));
  const counts: number[] = [];
  program.onChange(({ changes }) => counts.push(changes.length));
  program.delete(Array.from(program.walk(), ({ id }) => id));
  expect(program.size).toBe(0);
  program.undo();
  expect({ counts, program: program.size }).toEqual({ counts: [1, 1], program: 100_000 });
});

test.each([
  ['a chain of 100,000', chain(100_000)],
  ['nests 10,000 deep', deep(10_000, 'repeat')],
  ['expressions 10,000 deep', deep(10_000, 'plus')],
])('%s can be opened, saved, copied, deleted and restored', (_, document) => {
  const program = new Program({ definitions });
  program.load(document);
  const ids = document.stacks[0].bricks;
  program.insert(program.extract(ids));
  expect(program.size).toBe(2 * document.bricks.length);
  program.delete(ids);
  program.undo();
  program.undo();
  expect(JSON.stringify(program.toJSON().bricks)).toBe(JSON.stringify(document.bricks));
});
