import { generateCode, type CodeGenerator, type Program } from 'pixi-masonry';

const json = JSON.stringify;
/** Any name can be a key, and most can follow a dot. */
const member = (object: string, name: unknown): string =>
  /^[a-z]\w*$/i.test(String(name)) ? `${object}.${name}` : `${object}[${json(name)}]`;
const operation: CodeGenerator = ({ arg, field }) =>
  `(${arg('a', '0')} ${field('op') === '=' ? '===' : field('op')} ${arg('b', '0')})`;

const GENERATORS: Record<string, CodeGenerator> = {
  start: () => '',
  to: () => '',
  repeat: ({ arg, nest }) => `for (let n = ${arg('times', '0')}; n > 0; n--) {\n${nest('do')}}`,
  if: ({ arg, nest }) =>
    `if (${arg('test', 'false')}) {\n${nest('then')}}${nest('else') && ` else {\n${nest('else')}}`}`,
  do: ({ field }) => `await ${member('procedures', field('name'))}();`,
  move: ({ arg }) => `move(${arg('steps', '0')});`,
  turn: ({ arg }) => `turn(${arg('angle', '0')});`,
  pen: ({ field }) => `pen(${field('state') === 'down' ? json(field('color')) : ''});`,
  play: ({ arg, field }) => `await play(${json(field('note'))}, ${arg('seconds', '0')});`,
  set: ({ arg, field }) => `${member('vars', field('name'))} = ${arg('value', '0')};`,
  get: ({ field }) => member('vars', field('name')),
  print: ({ arg }) => `print(${arg('value', '0')});`,
  text: ({ field }) => json(field('value')),
  number: ({ field }) => json(field('value')),
  sum: operation,
  compare: operation,
};

export function toJavaScript({ stacks }: Program): string {
  const fallback: CodeGenerator = () => 'undefined';
  const under = (type: string): { name: unknown; code: string }[] =>
    stacks
      .filter(({ bricks: [top] }) => top!.type === type && !top!.disabled)
      .map((stack) => ({ name: stack.bricks[0]!.field('name'), code: generateCode(stack, GENERATORS, { fallback }) }));
  return [
    'const vars = {}, procedures = {};\n',
    ...under('to').map(
      ({ name, code }) => `${member('procedures', name)} = async () => {\n${code.replace(/^(?=.)/gm, '  ')}};\n`,
    ),
    ...under('start').map(({ code }) => code),
  ].join('\n');
}
