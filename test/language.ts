// A small language with variables and procedures, and a generator of JavaScript for it.
import { generateCode, Program, type CodeGenerator, type Definition, type Part } from 'pixi-masonry/core';

const shadow = { type: 'number' };
const name: Part = { field: 'name', default: 'it' };
const signature: Part = { signature: true, shadow };
const role = (kind: string, more = {}) => ({ kind, field: 'name', ...more });
const defines = [
  role('procedure', { defines: true }),
  { kind: 'parameter', parameters: true, defines: true, scope: 'stack' as const },
];
const statement = (type: string, parts: Part[], more = {}): Definition => ({
  type,
  kind: 'statement',
  inline: true,
  parts,
  ...more,
});
const value = (type: string, parts: Part[], more = {}): Definition => ({
  type,
  kind: 'expression',
  inline: true,
  parts,
  ...more,
});

export const language: Definition[] = [
  value('number', [{ field: 'value', input: 'number' }], { yields: 'number' }),
  value('text', [{ field: 'value' }], { yields: 'text' }),
  value('plus', [{ arg: 'a', accepts: ['number'], shadow }, '+', { arg: 'b', accepts: ['number'], shadow }], {
    yields: 'number',
  }),
  statement('repeat', ['repeat', { arg: 'times', shadow }, { nest: 'body' }]),
  statement('stop', ['stop'], { inside: ['repeat'] }),
  statement('print', ['print', { arg: 'value', shadow }]),
  statement('set', ['set', name, 'to', { arg: 'value', shadow }], { symbols: [role('variable', { defines: true })] }),
  value('get', [name], { symbols: [role('variable', { yields: true })] }),
  statement('to', ['to', name, signature, { nest: 'body' }], {
    top: false,
    bottom: false,
    symbols: defines,
    procedure: { call: 'do', parameter: 'parameter', twin: 'function' },
  }),
  statement('function', ['function', name, signature, { nest: 'body' }, { arg: 'result', label: 'return' }], {
    top: false,
    bottom: false,
    symbols: defines,
    procedure: { call: 'result', parameter: 'parameter', twin: 'to' },
  }),
  statement('do', [name, signature], { symbols: [role('procedure')] }),
  value('result', [name, signature], { symbols: [role('procedure')] }),
  value('parameter', [name], { symbols: [role('parameter', { scope: 'stack' })] }),
];

const named: CodeGenerator = ({ field }) => String(field('name'));
const call: CodeGenerator = ({ field, arg, brick }) =>
  `${field('name')}(${brick.parameters.map(({ id }) => arg(id)).join(', ')})`;
const define: CodeGenerator = ({ field, arg, nest, brick }) =>
  `function ${field('name')}(${brick.parameters.map((each) => each.name).join(', ')}) {\n${nest('body')}return ${arg('result')};\n}`;

export const generators: Record<string, CodeGenerator> = {
  number: ({ field }) => String(field('value')),
  text: ({ field }) => JSON.stringify(field('value')),
  plus: ({ arg }) => `(${arg('a')} + ${arg('b')})`,
  repeat: ({ arg, nest }) => `for (let $i = 0; $i < ${arg('times')}; $i++) {\n${nest('body')}}`,
  stop: () => 'break;',
  print: ({ arg }) => `print(${arg('value')});`,
  set: ({ field, arg }) => `${field('name')} = ${arg('value')};`,
  get: named,
  parameter: named,
  to: define,
  function: define,
  do: (parts) => `${call(parts)};`,
  result: call,
};

/** What the program prints. Its variables are declared by the names that it says it has. */
export function printed(program: Program): unknown[] {
  const output: unknown[] = [];
  const variables = program.names.visible('variable').map((each) => `let ${each.name} = 0;\n`);
  const stacks = program.stacks.filter(({ bricks }) => bricks[0].kind === 'statement');
  const code = stacks.map((stack) => generateCode(stack, generators));
  new Function('print', `'use strict';\n${[...variables, ...code].join('')}`)((it: unknown) => output.push(it));
  return output;
}

/** Adds a brick under an id of the test's choosing, and joins it to `place`: `id` for below it, or `id.slot`. */
export function add(program: Program, id: string, type: string, fields = {}, place?: string, variant?: string) {
  const brick = program.create(type, { id, fields, variant });
  const [parent, slot] = place?.split('.') ?? [];
  if (parent) program.connect(id, slot ? { parent, slot } : { after: parent });
  return brick;
}

/** `add(a, b)` returns their sum, and three times over, `total` becomes `add(total, 5)` and is printed. */
export function summing(): Program {
  const program = new Program({ definitions: language });
  const { names } = program;
  add(program, 'def', 'function', { name: 'add' });
  names.setSignature('def', { parts: [{ name: 'a' }, { name: 'b' }] });
  add(program, 'plus', 'plus', {}, 'def.result');
  add(program, 'a', 'parameter', { name: 'a' }, 'plus.a');
  add(program, 'b', 'parameter', { name: 'b' }, 'plus.b');
  names.declare({ kind: 'variable', name: 'total' });
  add(program, 'loop', 'repeat');
  program.setField(program.get('loop')!.arg('times')!.id, 'value', 3);
  add(program, 'set', 'set', { name: 'total' }, 'loop.body');
  const { type, fields, variant } = names.templateFor('def')!;
  const [first, second] = add(program, 'call', type, fields, 'set.value', variant).parameters;
  add(program, 'old', 'get', { name: 'total' }, `call.${first.id}`);
  add(program, 'five', 'number', { value: 5 }, `call.${second.id}`);
  add(program, 'print', 'print', {}, 'set');
  add(program, 'new', 'get', { name: 'total' }, 'print.value');
  return program;
}
