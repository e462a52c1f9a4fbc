import { generateCode, Program, type CodeGenerator } from 'pixi-masonry/core';
import { expect, test } from 'vitest';
import { chain, deep, documentOf } from '../programs.js';

const generators: Record<string, CodeGenerator> = {
  step: () => 'step();',
  number: ({ field }) => `${field('value')}`,
  plus: ({ arg }) => `(${arg('a', '0')} + ${arg('b', '0')})`,
  repeat: ({ arg, nest }) => `loop (${arg('times', '1')}) {\n${nest('do')}}`,
};

function generate(document: any) {
  const program = new Program();
  program.load(document);
  return generateCode(program.stacks[0], generators);
}

test('code is put together from the inside, indented, without disabled bricks', () => {
  const times = { is: 'p:plus', args: { a: { is: 'n:number', fields: { value: 4 } } } };
  const body = ['a:step', { is: 'off:say', disabled: true }, { is: 'i:repeat', nests: { do: ['b:step'] } }];
  expect(generate(documentOf([0, 0, { is: 'r:repeat', args: { times }, nests: { do: body } }]))).toBe(
    'loop ((4 + 0)) {\n  step();\n  loop (1) {\n    step();\n  }\n}\n',
  );
});

test('any depth and length can be generated', () => {
  expect(generate(deep(10_000, 'plus'))).toBe(`${'('.repeat(10_000)}0${' + 0)'.repeat(10_000)}\n`);
  expect(generate(deep(10_000, 'repeat')).match(/loop/g)).toHaveLength(10_000);
  expect(generate(chain(100_000))).toHaveLength(800_000);
});

test('a type without a generator is named', () => {
  expect(() => generate(documentOf([0, 0, 'a:say']))).toThrow('"say" of brick "a"');
});
