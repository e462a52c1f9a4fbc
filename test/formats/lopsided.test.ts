import fc from 'fast-check';
import { MasonryError, Program, type MasonryDocument } from 'pixi-masonry/core';
import { readProgram, renderSvg } from 'pixi-masonry/formats';
import { describe, expect, test } from 'vitest';
import { checkUnzippedSize, checkUnzippedText } from '../../src/formats/limits.js';
import { documentOf } from '../programs.js';
import { number, workspace, XML } from './blockly-files.js';
import { TUNE } from './projects.js';
import { game, project, top, written } from './scratch-projects.js';

const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));
const blocksOf = (count: number, make: (index: number) => object): Record<string, object> =>
  Object.fromEntries(times(count, (index) => [`b${index}`, { ...top(), ...make(index) }]));

const xmlOf = (count: number, make: (index: number) => string): string => `<xml>${times(count, make).join('')}</xml>`;
const textOf = (file: unknown): string => (typeof file === 'string' ? file : JSON.stringify(file));

async function open(file: unknown): Promise<Program> {
  const program = new Program();
  program.load((await readProgram(textOf(file))).document);
  return program;
}

/** Whether the file opens. One that does must be saved and drawn whole, and any other refused by a `MasonryError`. */
async function opensWhole(file: unknown): Promise<boolean> {
  const program = await open(file).catch((error: unknown) => void expect(error).toBeInstanceOf(MasonryError));
  if (!program) return false;
  const saved = JSON.parse(JSON.stringify(program)) as MasonryDocument;
  expect(saved.bricks).toHaveLength(program.size);
  expect(renderSvg(saved)).not.toMatch(/="[^"]*NaN/);
  return true;
}

function partsIn(program: Program): number {
  return [...program.walk()].reduce((sum, { items }) => sum + items.length, 0);
}

function xmlInputs(count: number, kinds: number): string {
  return xmlOf(count, (i) => `<block type="odd"><value name="I${i % kinds}"><block type="text"/></value></block>`);
}

function jsonInputs(count: number, kinds: number): unknown {
  return workspace(...times(count, (i) => ({ type: 'odd', inputs: { [`I${i % kinds}`]: { block: number(i) } } })));
}

/** Files that are large in one way only. `kinds` is how many different names or lengths they have. */
const LOPSIDED: Record<string, (count: number, kinds: number) => unknown> = {
  'Blockly XML inputs of many names': xmlInputs,
  'Blockly JSON inputs of many names': jsonInputs,
  'Blockly XML fields of many names': (count, kinds) =>
    xmlOf(count, (i) => `<block type="odd" id="b${i}"><field name="F${i % kinds}">1</field></block>`),
  'Blockly XML mutations of many names': (count, kinds) =>
    xmlOf(count, (i) => `<block type="odd" id="b${i}"><mutation a${i % kinds}="x${i % kinds}"/></block>`),
  'Scratch inputs of many names': (count, kinds) =>
    project(blocksOf(count, (i) => ({ opcode: 'x_y', inputs: { [`I${i % kinds}`]: [1, i % 2 ? null : [4, '1']] } }))),
  'Scratch fields of many names': (count, kinds) =>
    project(blocksOf(count, (i) => ({ opcode: 'x_y', fields: { [`F${i % kinds}`]: ['a'] } }))),
  'Scratch variables in menus': (count, kinds) =>
    project(
      blocksOf(count, (i) => ({ opcode: 'data_showvariable', fields: { VARIABLE: [`v${i % kinds}`] } })),
      { variables: Object.fromEntries(times(count, (i) => [`id${i}`, [`v${i}`, 0]])) },
    ),
  'a long Scratch label among short ones': (count) =>
    project(
      blocksOf(count, (i) => {
        const ids = times(i === 0 ? count : 1, String);
        const mutation = { proccode: 'go %s '.repeat(ids.length), argumentids: JSON.stringify(ids) };
        return { opcode: 'procedures_call', mutation };
      }),
    ),
  'Music Blocks entries of many lengths': (count, kinds) =>
    times(count, (i) => [i, 'plugin', 0, 0, times(i === 0 ? count : 1 + ((i % kinds) % 9), () => null)]),
  'a deep Music Blocks nest': (count) =>
    times(count, (i) => [i, 'plugin', 0, 0, [i > 0 ? i - 1 : null, i + 1 < count ? i + 1 : null, null]]),
  'Masonry placeholders with many names': (count, kinds) =>
    documentOf([0, 0, ...times(count, (i) => ({ is: `b${i}:odd`, fields: { [`f${i % kinds}`]: 1 } }))]),
};

test.each(Object.entries(LOPSIDED))('%s cost in proportion to the file', async (_, make) => {
  const overhead = JSON.stringify(await open(make(1, 1))).length;
  const size = fc.integer({ min: 100, max: 400 });
  const property = fc.asyncProperty(size, fc.oneof(size, fc.integer({ min: 1, max: 20 })), async (count, kinds) => {
    const file = make(count, kinds);
    const program = await open(file);
    expect(program.size).toBeGreaterThanOrEqual(count);
    expect(partsIn(program)).toBeLessThan(32 * count);
    expect(JSON.stringify(program).length - overhead).toBeLessThan(12 * textOf(file).length);
  });
  await fc.assert(property, { seed: 1, numRuns: 6 });
});

test.each([
  ['XML', xmlInputs],
  ['JSON', jsonInputs],
])('2,000 Blockly %s blocks of one unknown type, each with its own input, cost ten times 200', async (_, make) => {
  const [few, many] = [await open(make(200, 200)), await open(make(2000, 2000))];
  expect(many.size).toBe(4000);
  expect(partsIn(many)).toBeLessThan(11 * partsIn(few));
  expect(JSON.stringify(many).length).toBeLessThan(11 * JSON.stringify(few).length);
});

test('Blockly mutations that ask for too many inputs are refused by the limit', async () => {
  const xml = xmlOf(200, (i) => `<block type="lists_create_with"><mutation items="${9000 + i}"/></block>`);
  await expect(open(xml)).rejects.toThrow('The limit is 400,000');
});

test('Scratch blocks of one unknown opcode and many shapes are written back with their own inputs', async () => {
  const program = await open(
    project(blocksOf(40, (i) => ({ opcode: 'x_y', inputs: { [`I${i}`]: [1, [4, `${i}`]] } }))),
  );
  expect(program.get('t1:b7')!.slots.map(({ name }) => name)).toEqual(['I7']);
  expect(written(program).targets[1]!.blocks.b7!.inputs).toEqual({ I7: [1, [4, '7']] });
});

test('many links to one large Scratch block are refused, and many to a small one are not', async () => {
  const linkedTo = (value: string): unknown =>
    project({
      menu: { opcode: 'x_menu', shadow: true, fields: { A: [value] } },
      ...blocksOf(300, () => ({ opcode: 'looks_say', inputs: { MESSAGE: [1, 'menu'] } })),
    });
  await expect(open(linkedTo('a'.repeat(10_000)))).rejects.toThrow('2,000,000 characters');
  expect((await open(linkedTo('a'))).size).toBe(600);
});

const MASONRY = documentOf([
  0,
  0,
  { is: 'a:if', counts: { branch: 2 }, nests: { then1: ['b:say'] } },
  { is: 'c:move', args: { by: { is: 'd:list', counts: { item: 3 }, args: { item1: 'e:number' } } } },
]);

const BLOCKLY = workspace(
  {
    type: 'controls_if',
    x: 10,
    y: 20,
    extraState: { elseIfCount: 1, hasElse: true },
    inputs: { DO1: { block: { type: 'odd', fields: { A: 'a' }, inputs: { B: { shadow: number(1, 'n') } } } } },
    next: { block: { type: 'procedures_callnoreturn', extraState: { name: 'go', params: ['a'] } } },
  },
  { type: 'lists_create_with', extraState: { itemCount: 2 }, inputs: { ADD1: { block: number(2) } } },
);

// Masonry's own format is strict, so it takes more runs to find damage that it lets through.
test.each([
  ['Masonry', MASONRY, 600],
  ['Scratch', game(), 60],
  ['Music Blocks', TUNE, 80],
  ['Blockly', BLOCKLY, 80],
])('a %s file with any values replaced is drawn whole, or refused in words', async (_, file, numRuns) => {
  const text = JSON.stringify(file);
  let places = 0;
  JSON.parse(text, () => places++);
  const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom(-1, 0, 300, 1e9, 1e300, '', '__proto__', 'a'));
  const damage = fc.array(fc.tuple(fc.nat(places - 2), value), { minLength: 1, maxLength: 3 });
  let drawn = 0;
  const property = fc.asyncProperty(damage, async (changes) => {
    const replaced = new Map(changes);
    let place = -1;
    const json: unknown = JSON.parse(text, (_key, old: unknown) => (replaced.has(++place) ? replaced.get(place) : old));
    if (await opensWhole(json)) drawn++;
  });
  await fc.assert(property, { seed: 2, numRuns });
  expect(drawn).toBeGreaterThan(10);
});

test('Blockly XML with any tags or values replaced is drawn whole, or refused in words', async () => {
  const pieces = XML.split(/("[^"]*"|<\/?\w+)/);
  const values = ['""', '"-1"', '"300"', '"1e300"', '"999999999"', '"__proto__"', '"&#0;"', '"odd"'];
  const replacement = fc.constantFrom(...values, '', '<block', '<next/>', '</block', '<![CDATA[');
  const damage = fc.array(fc.tuple(fc.nat(pieces.length - 1), replacement), { minLength: 1, maxLength: 2 });
  let drawn = 0;
  const property = fc.asyncProperty(damage, async (changes) => {
    const replaced = new Map(changes);
    if (await opensWhole(pieces.map((piece, index) => replaced.get(index) ?? piece).join(''))) drawn++;
  });
  await fc.assert(property, { seed: 3, numRuns: 150 });
  expect(drawn).toBeGreaterThan(10);
});

describe('a zip', () => {
  const filled = (unit: string, count: number): Uint8Array => Buffer.alloc(unit.length * count, unit);

  test('may unpack to 32 MB more than 100 times its size', () => {
    expect(() => checkUnzippedSize(132 * 2 ** 20, 2 ** 20)).not.toThrow();
    expect(() => checkUnzippedSize(133 * 2 ** 20, 2 ** 20)).toThrow('133 MB, and the limit is 32 MB more');
  });

  test.each(['[', '{},', '<a/>'])('that is tiny may not hold a million of %s, and a larger one may', (unit) => {
    expect(() => checkUnzippedText(filled(unit, 1_100_000), 3000)).toThrow('The limit is 8,000,000');
    expect(() => checkUnzippedText(filled(unit, 1_100_000), 200_000)).not.toThrow();
  });

  test('that is tiny may hold long lists of zeros', () => {
    expect(() => checkUnzippedText(filled('0,', 4_000_000), 8000)).not.toThrow();
  });
});
