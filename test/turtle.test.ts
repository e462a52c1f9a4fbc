import { Program } from 'pixi-masonry/core';
import { expect, test } from 'vitest';
import { interpret, type Turtle } from '../examples/turtle/interpreter.js';
import { toJavaScript } from '../examples/turtle/javascript.js';
import { blank, flower } from '../examples/turtle/programs.js';

const COMMANDS = ['move', 'turn', 'arc', 'hue', 'pen', 'play', 'print'];

function recorder(): { turtle: Turtle; calls: unknown[][] } {
  const calls: unknown[][] = [];
  const entries = COMMANDS.map((name) => [name, (...values: unknown[]) => void calls.push([name, ...values])]);
  return { turtle: Object.fromEntries(entries), calls };
}

function interpreted(program: Program): unknown[][] {
  const { turtle, calls } = recorder();
  Array.from(interpret(program, turtle));
  return calls;
}

/** What the program prints, once its JavaScript has done all that the interpreter does. */
async function printed(program: Program): Promise<unknown[]> {
  const { turtle, calls } = recorder();
  const AsyncFunction = (async () => {}).constructor;
  await AsyncFunction(...COMMANDS, `'use strict';\n${toJavaScript(program)}`)(...Object.values(turtle));
  expect(calls).toEqual(interpreted(program));
  return calls.filter(([name]) => name === 'print').map(([, value]) => value);
}

function builder() {
  const program = new Program();
  program.load(blank());
  function fill(id: string, slots: Record<string, string[]>): string {
    for (const [slot, ids] of Object.entries(slots))
      for (const each of ids.toReversed()) program.connect(each, { parent: id, slot });
    return id;
  }
  const make = (type: string, fields = {}, slots = {}) => fill(program.create(`turtle.${type}`, { fields }).id, slots);
  return {
    program,
    fill,
    make,
    number: (value: number) => [make('number', { value })],
    print: (value: string[]) => make('print', {}, { value }),
    start(...ids: string[]): void {
      const after = make('start');
      for (const id of ids.toReversed()) program.connect(id, { after });
    },
    define(name: string, parameters: string[]): string {
      const id = make('function', { name });
      program.names.setSignature(id, { parts: parameters.map((name) => ({ name })) });
      return id;
    },
    call(definition: string, ...values: string[][]): string[] {
      const { type, ...template } = program.names.templateFor(definition)!;
      const { id, parameters } = program.create(type, template);
      return [fill(id, Object.fromEntries(parameters.map((each, index) => [each.id, values[index]!])))];
    },
  };
}

test('the flower has no problem with its names, and its JavaScript does what it does', async () => {
  const program = new Program();
  expect(program.load(flower())).toEqual([]);
  expect([...program.walk()].flatMap(({ id }) => program.names.problemsOf(id))).toEqual([]);
  expect(await printed(program)).toEqual(['For you!']);
});

test.each([
  ['add', 'a', 'b', 'total'],
  ['足す', 'أول', 'второй', 'कुल'],
  ['class', 'await', 'arguments', 'print'],
  ['a b', 'a-b', 'a_b', 'a_b_2'],
  ['same', 'same', '$n', 'same'],
  ['🐢', '1', '__proto__', '");//'],
])('a sum in a loop is right under the names %s, %s, %s and %s', async (add, a, b, total) => {
  const { program, fill, make, number, print, start, define, call } = builder();
  const sum = define(add, [a, b]);
  const operands = { a: [make('parameter', { name: a })], b: [make('parameter', { name: b })] };
  fill(sum, { value: [make('sum', { op: '+' }, operands)] });
  const get = () => [make('get', { name: total })];
  const body = [make('set', { name: total }, { value: call(sum, get(), number(5)) }), print(get())];
  start(make('repeat', {}, { times: number(3), body }));
  expect(await printed(program)).toEqual([5, 10, 15]);
});

test('a function calls itself, and returns early', async () => {
  const { program, fill, make, number, print, start, define, call } = builder();
  const total = define('total', ['n']);
  const n = () => [make('parameter', { name: 'n' })];
  const test = [make('compare', { op: '<' }, { a: n(), b: number(1) })];
  const less = [make('sum', { op: '−' }, { a: n(), b: number(1) })];
  fill(total, {
    body: [make('if', {}, { test, then: [make('return')] })],
    value: [make('sum', { op: '+' }, { a: call(total, less), b: n() })],
  });
  start(print(call(total, number(4))), print(call(total, number(250))));
  expect(await printed(program)).toEqual([10, 31_375]);
});

test('endless recursion is an error at the call', () => {
  const { program, fill, print, start, define, call } = builder();
  const again = define('again', []);
  const inner = call(again);
  fill(again, { value: inner });
  start(print(call(again)));
  const error = { message: expect.stringContaining('300 deep'), brick: program.get(inner[0]!) };
  expect(() => interpreted(program)).toThrow(expect.objectContaining(error));
});

test('a parameter outside its procedure is an error at its brick', () => {
  const { program, make, print, start } = builder();
  const stray = make('parameter', { name: 'size' });
  start(print([stray]));
  expect(() => interpreted(program)).toThrow(expect.objectContaining({ brick: program.get(stray) }));
});

test('an operation inside another is worked out first', async () => {
  const { program, make, number, print, start } = builder();
  const inner = [make('sum', { op: '−' }, { a: number(2), b: number(-3) })];
  start(print([make('sum', { op: '×' }, { a: inner, b: number(4) })]));
  expect(await printed(program)).toEqual([20]);
});
