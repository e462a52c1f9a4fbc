import { generateCode, type Brick, type CodeGenerator, type Program } from 'pixi-masonry/core';
import { Identifiers } from './identifiers.js';
import { nameOf, scriptsOf } from './scripts.js';

const OPERATORS: Record<string, string> = {
  '+': '+',
  '−': '-',
  '×': '*',
  '÷': '/',
  mod: '%',
  '<': '<',
  '=': '===',
  '>': '>',
};

const literal: CodeGenerator = ({ field }) => JSON.stringify(field('value'));
const operation: CodeGenerator = ({ brick, arg, field }) => {
  const code = `${arg('a', '0')} ${OPERATORS[String(field('op'))]} ${arg('b', '0')}`;
  const isOperand = brick.parent?.field('op') !== undefined;
  return isOperand ? `(${code})` : code;
};
const fallback: CodeGenerator = ({ brick }) => (brick.kind === 'statement' ? 'unknownBrick();' : 'unknownBrick()');

/** A call of one of the turtle's functions, with the brick's arguments in order. */
function command(name: string): CodeGenerator {
  return ({ brick, arg }) => `${name}(${brick.slots.map((slot) => arg(slot.name, '0')).join(', ')});`;
}

/** The body of an async function that does what the interpreter does, given the functions of a `Turtle`. */
export function toJavaScript(program: Program): string {
  const { starts, procedures } = scriptsOf(program);
  const identifiers = new Identifiers();
  const variables = new Set<string>();

  function variable(brick: Brick): string {
    const identifier = identifiers.of('variable', nameOf(brick));
    variables.add(identifier);
    return identifier;
  }
  const call: CodeGenerator = ({ brick, arg }) => {
    const { parameters } = procedures.get(nameOf(brick)) ?? brick;
    return `await ${identifiers.of('procedure', nameOf(brick))}(${parameters.map(({ id }) => arg(id, '0')).join(', ')})`;
  };
  const define: CodeGenerator = ({ brick, arg, nest }) => {
    const parameters = brick.parameters.map(({ name }) => identifiers.of('parameter', name)).join(', ');
    const result = brick.type === 'turtle.function' ? `  return ${arg('value', '0')};\n` : '';
    return `async function ${identifiers.of('procedure', nameOf(brick))}(${parameters}) {\n${nest('body')}${result}}`;
  };
  const generators: Record<string, CodeGenerator> = {
    'turtle.repeat': ({ arg, nest }) => `for (let $n = ${arg('times', '0')}; $n > 0; $n--) {\n${nest('body')}}`,
    'turtle.forever': ({ nest }) => `while (true) {\n${nest('body')}}`,
    'turtle.if': ({ arg, nest }) =>
      `if (${arg('test', 'false')}) {\n${nest('then')}}${nest('else') && ` else {\n${nest('else')}}`}`,
    'turtle.move': command('move'),
    'turtle.turn': command('turn'),
    'turtle.arc': command('arc'),
    'turtle.hue': command('hue'),
    'turtle.pen': ({ field }) => `pen(${field('state') === 'down'});`,
    'turtle.play': command('await play'),
    'turtle.print': command('print'),
    'turtle.number': literal,
    'turtle.text': literal,
    'turtle.sum': operation,
    'turtle.compare': operation,
    'turtle.set': ({ brick, arg }) => `${variable(brick)} = ${arg('value', '0')};`,
    'turtle.change': ({ brick, arg }) => `${variable(brick)} += ${arg('value', '0')};`,
    'turtle.get': ({ brick }) => variable(brick),
    'turtle.to': define,
    'turtle.function': define,
    'turtle.return': ({ arg }) => `return ${arg('value', '0')};`,
    'turtle.do': (parts) => `${call(parts)};`,
    'turtle.result': call,
    'turtle.parameter': ({ brick }) => identifiers.of('parameter', nameOf(brick)),
  };

  const write = (bricks: readonly Brick[]): string =>
    bricks.flatMap((brick) => generateCode(brick, generators, { fallback }) || []).join('\n');
  const code = [...Array.from(procedures.values(), (brick) => write([brick])), ...starts.map(write)];
  const declarations = Array.from(variables, (identifier) => `let ${identifier} = 0;`).join('\n');
  return [declarations, ...code].filter(Boolean).join('\n\n');
}
