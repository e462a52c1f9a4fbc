import { Program, type Definition } from 'pixi-masonry/core';
import { describe, expect, test } from 'vitest';
import { add, language, summing } from '../language.js';

const empty = () => new Program({ definitions: language });
const variable = (name: string, more = {}) => ({ kind: 'variable', name, ...more });
const definitionOf = (type: string) => language.find((each) => each.type === type)!;
const problems = (program: Program) =>
  [...program.walk()].flatMap(({ id }) => program.names.problemsOf(id).map(({ rule, name }) => `${rule} ${name.name}`));

/** Two stacks, `a` and `b`, that each print an `i` of their own: a number in the first, and text in the second. */
function locals() {
  const program = empty();
  for (const [stack, type] of Object.entries({ a: 'number', b: 'text' })) {
    add(program, stack, 'print');
    add(program, `${stack}2`, 'print', {}, stack);
    program.names.declare(variable('i', { stack, type }));
    add(program, `${stack}i`, 'get', { name: 'i' }, `${stack}2.value`);
  }
  return program;
}

describe('a name of one stack', () => {
  test('stays with its uses when the brick that it was declared by is deleted', () => {
    const program = locals();
    const before = program.toJSON();
    program.delete('a');
    expect(program.names.of('ai')).toEqual([variable('i', { stack: 'a2', type: 'number' })]);
    program.undo();
    expect(program.toJSON()).toEqual(before);
    program.delete(['a', 'a2']);
    expect(program.names.all('variable')).toEqual([variable('i', { stack: 'b', type: 'text' })]);
  });

  test('stays with its uses when that brick is taken out alone', () => {
    const program = locals();
    program.detach('a', { alone: true });
    expect(program.names.of('ai')).toEqual([variable('i', { stack: 'a2', type: 'number' })]);
  });

  test('has its own type, and not that of a namesake', () => {
    const program = locals();
    add(program, 'plus', 'plus', {}, 'b.value');
    expect(program.checkConnection('bi', { parent: 'plus', slot: 'a' })?.reason).toBe('type');
  });

  test('is declared in each stack that is pasted', () => {
    const program = empty();
    const stacks = program.insert(locals().extract(['a2', 'b2']));
    expect(problems(program)).toEqual([]);
    expect(stacks.map(({ bricks }) => program.names.of(bricks[0].arg('value')!.id)[0].type)).toEqual([
      'number',
      'text',
    ]);
  });
});

describe('a fresh name', () => {
  test('is not that of another name in the same paste', () => {
    const [source, program] = [empty(), empty()];
    for (const name of ['x', 'x2']) {
      source.names.declare(variable(name, { type: 'number' }));
      add(source, name, 'get', { name });
    }
    program.names.declare(variable('x', { type: 'text' }));
    const stacks = program.insert(source.extract(['x', 'x2']));
    expect(stacks.map(({ bricks }) => bricks[0].field('name'))).toEqual(['x3', 'x2']);
  });

  test('does not take over the calls of a deleted procedure', () => {
    const program = summing();
    add(program, 'lost', 'do', { name: 'add2' });
    program.insert(program.extract('def'));
    expect(problems(program)).toEqual(['undefined add2']);
  });

  test('is found where the suffix is empty', () => {
    const symbols = [{ kind: 'variable', rules: { copySuffix: '' } }];
    const program = new Program({ definitions: [{ type: 'rules', kind: 'statement', parts: [], symbols }] });
    program.names.declare(variable('x'));
    expect(program.names.fresh(variable('x'))).toBe('x2');
  });
});

describe('a procedure', () => {
  test('that is renamed to the name of stray calls gives them its shape', () => {
    const program = summing();
    add(program, 'lost', 'result', { name: 'sum' });
    program.names.rename({ kind: 'procedure', name: 'add' }, 'sum');
    expect(program.get('lost')!.parameters.map(({ name }) => name)).toEqual(['a', 'b']);
  });

  test('keeps its parameters when it is reshaped to its twin, and its calls follow', () => {
    const program = summing();
    program.reshape('def', definitionOf('to'));
    const call = program.get('call')!;
    expect(program.get('def')!.parameters.map(({ name }) => name)).toEqual(['a', 'b']);
    expect(call.type).toBe('do');
    expect(call.parameters.map(({ id }) => call.arg(id)?.id)).toEqual(['old', 'five']);
  });

  test('renames a parameter in a covered shadow too', () => {
    const program = summing();
    const shadow = { type: 'parameter', fields: { name: 'a' } };
    const show: Definition = { type: 'show', kind: 'statement', parts: [{ arg: 'value', shadow }] };
    program.define([show]);
    add(program, 'show', 'show', {}, 'def.body');
    add(program, 'cover', 'number', {}, 'show.value');
    const [a, b] = program.get('def')!.parameters;
    program.names.setSignature('def', { parts: [{ ...a, name: 'first' }, b] });
    program.delete('cover');
    expect(program.get('show')!.arg('value')!.field('name')).toBe('first');
  });

  test('keeps its calls from a second definition of its name, whichever was edited last', () => {
    const program = summing();
    add(program, 'other', 'function', { name: 'add' });
    for (const name of ['c', 'd'])
      program.names.setSignature('def', { parts: [...program.get('def')!.parameters, { name }] });
    program.names.setSignature('other', { parts: [] });
    expect(program.get('call')!.parameters.map(({ name }) => name)).toEqual(['a', 'b', 'c', 'd']);
  });
});
