import { expect, test } from 'vitest';
import { Program } from '../../src/core.js';
import { game, load, read } from './scratch-projects.js';

function asUser(program: Program, edit: () => unknown): () => unknown {
  return () => program.transact(edit, { user: true });
}

test('the user cannot disable a brick or write a comment that Scratch would not load', () => {
  const program = load(read(game()));
  const text = 'x'.repeat(8001);
  expect(asUser(program, () => program.update('t1:go', { disabled: true }))).toThrow('a disabled brick');
  expect(asUser(program, () => program.update('t1:go', { comment: text }))).toThrow('so long');
  expect(asUser(program, () => program.setNote('new', { x: 0, y: 0, text }))).toThrow('so long');
  asUser(program, () => program.update('t1:go', { comment: text.slice(1) }))();
  expect(program.get('t1:go')!.comment).toHaveLength(8000);
});

test('a brick of another language cannot be pasted, but one of a built-in extension can', () => {
  const program = load(read(game()));
  const paste = (type: string): unknown => {
    const other = new Program({ definitions: [{ type, kind: 'statement', parts: [type] }] });
    return program.insert(other.extract(other.create(type).id));
  };
  expect(asUser(program, () => paste('forward'))).toThrow('another language');
  expect(asUser(program, () => paste('pen_clear'))).not.toThrow();
});
