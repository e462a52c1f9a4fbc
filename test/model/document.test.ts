import { MasonryError, Program } from 'pixi-masonry/core';
import { expect, test } from 'vitest';
import { documentOf, outline } from '../programs.js';

const sound = () => documentOf([40, 40, { is: 'a:repeat', args: { times: 'b:number' }, nests: { do: ['c:say'] } }]);

test('a document is saved as it was read, unknown keys and all', () => {
  const document: any = { ...sound(), title: 'T', mine: { deep: [1] } };
  document.stacks[0].colour = 'red';
  Object.assign(document.bricks[2], { comment: 'hm', folded: true, data: { k: null }, theirs: 5 });
  const program = new Program();
  expect(program.load(document)).toEqual([]);
  expect(program.toJSON()).toEqual(document);
});

test('the program shares nothing with the documents that it reads and writes', () => {
  const document = documentOf([0, 0, { is: 'a:say', fields: { text: ['x'] } }]);
  const program = new Program();
  program.load(document);
  (document.bricks[0].fields!.text as string[]).push('in');
  (program.toJSON().bricks[0].fields!.text as string[]).push('out');
  expect(program.get('a')!.field('text')).toEqual(['x']);
});

test.each<[string, (document: any) => void, RegExp]>([
  ['another format', (d) => (d.format = 'other'), /not a Masonry document/],
  ['a newer version', (d) => (d.version = 2), /version 2.*newer Masonry/],
  ['no list of bricks', (d) => (d.bricks = {}), /"bricks" must be a list/],
  ['a brick that is no object', (d) => (d.bricks[1] = null), /Entry 2/],
  ['no type', (d) => delete d.bricks[1].type, /"b" needs a "type"/],
  ['a repeated id', (d) => d.bricks.push({ id: 'c', type: 'say' }), /"c" occurs twice/],
  ['a broken link', (d) => (d.bricks[0].args.times = 'gone'), /"times" of brick "a" names brick "gone"/],
  ['a broken stack', (d) => d.stacks[0].bricks.push('gone'), /Stack 1.*"gone"/],
  ['a brick in two places', (d) => d.stacks[0].bricks.push('c'), /"c" is in two places/],
  ['a cycle', (d) => (d.bricks[2].nests = { n: ['a'] }), /"a" is inside itself/],
  [
    'a cycle in no stack',
    (d) => d.bricks.push({ id: 'z', type: 'repeat', nests: { do: ['z'] } }),
    /"z" is inside itself/,
  ],
  ['a brick in no stack', (d) => d.bricks.push({ id: 'z', type: 'say' }), /"z" is in no stack/],
  ['a nest that is no list', (d) => (d.bricks[0].nests.do = 'c'), /"a" has a nest "do" that is not a list/],
  ['an infinite position', (d) => (d.stacks[0].y = Infinity), /Stack 1.*"y".*finite/],
  ['a field that is NaN', (d) => (d.bricks[1].fields = { value: NaN }), /"b" holds NaN/],
  ['absurd counts', (d) => (d.bricks[0].counts = { item: 1e9 }), /"a" has "counts"/],
  [
    'a bad definition',
    (d) => (d.definitions = [{ type: 't', kind: 'statement', parts: [{ arg: 3 }] }]),
    /"t", at parts.0.arg/,
  ],
  [
    'a doubled slot',
    (d) => (d.definitions = [{ type: 't', kind: 'statement', parts: [{ arg: 'x' }, { nest: 'x' }] }]),
    /two slots named "x"/,
  ],
])('%s is an error that names the place, and the open program stays', (_, damage, message) => {
  const program = new Program();
  program.load(documentOf([0, 0, 'old:step']));
  const document = sound();
  damage(document);
  expect(() => program.load(document)).toThrow(message);
  expect(() => program.load(document)).toThrow(MasonryError);
  expect(outline(program)).toBe('old');
});

test('an unknown type is a placeholder that is saved unchanged and recovers once it is defined', () => {
  const odd = {
    is: 'u:mystery',
    fields: { f: 1 },
    args: { x: 'n:number' },
    nests: { in: ['c:step'], none: [] },
    data: [7],
  };
  const document = documentOf([0, 0, 'a:step', odd, 'b:step']);
  const program = new Program();
  expect(program.load(document)).toEqual([{ brick: 'u', message: expect.stringContaining('"mystery"') }]);
  expect({ definition: program.get('u')!.definition, toJSON: program.toJSON() }).toEqual({
    definition: undefined,
    toJSON: document,
  });
  const undefine = program.define([
    { type: 'mystery', kind: 'statement', parts: ['solved', { arg: 'x' }, { nest: 'in' }] },
  ]);
  expect(program.get('u')!.definition?.parts[0]).toBe('solved');
  expect(outline(program)).toBe('a u(x=n in=[c]) b');
  undefine();
  expect({ definition: program.get('u')!.definition, toJSON: program.toJSON() }).toEqual({
    definition: undefined,
    toJSON: document,
  });
});

test('an unknown expression stays one when it is saved lying loose', () => {
  const program = new Program();
  program.load(documentOf([0, 0, { is: 'r:repeat', args: { times: 'u:mystery' } }]));
  program.detach('u');
  program.load(program.toJSON());
  expect(program.get('u')!.kind).toBe('expression');
});

test('joins that break the rules open, with a warning for each', () => {
  const program = new Program();
  const warnings = program.load(documentOf([0, 0, { is: 'r:repeat', args: { times: 'f:not' } }, 'z:stop', 's:step']));
  expect(warnings.map(({ brick }) => brick)).toEqual(['f', 's']);
  expect(outline(program)).toBe('r(times=f) z s');
});

test('awkward text, long text, values outside the options and names such as __proto__ survive', () => {
  const text = `\0\x1b"</script>\ud800${'x'.repeat(100_000)}`;
  const document = JSON.parse(`{"format":"masonry","version":1,
    "definitions":[{"type":"constructor","kind":"statement","parts":[{"field":"pick","options":["a"]}]}],
    "stacks":[{"x":0,"y":0,"bricks":["__proto__"]}],
    "bricks":[{"id":"__proto__","type":"constructor","fields":{"pick":"z","__proto__":${JSON.stringify(text)}}}]}`);
  const program = new Program();
  program.load(document);
  expect(JSON.stringify(program)).toBe(JSON.stringify(document));
  expect(program.get('__proto__')!.field('toString')).toBeUndefined();
});

test('a document need not state how often a variadic argument occurs', () => {
  const program = new Program();
  program.load(documentOf([0, 0, { is: 'l:list', args: { item2: 'n:number' } }]));
  expect(program.get('l')!.slots.map(({ name }) => name)).toEqual(['item0', 'item1', 'item2']);
});
