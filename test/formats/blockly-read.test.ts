import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isBlocklyJson, isBlocklyXml } from '../../src/formats/blockly/detect.js';
import { readBlocklyJson } from '../../src/formats/blockly/read-blockly.js';
import { writeBlockly } from '../../src/formats/blockly/write-blockly.js';
import { MasonryError } from '../../src/model/error.js';
import { Program } from '../../src/model/program.js';
import { finish } from '../../src/model/read-document.js';
import { number, open, read, workspace, write, XML } from './blockly-files.js';

const brickIn = (file: unknown, id: string) => read(file).bricks.find((brick) => brick.id === id);
const definitionIn = (file: unknown, type: string) => read(file).definitions!.find((each) => each.type === type);

test('a workspace is told by its content, even when it is empty or wrapped', () => {
  const yes = [{}, { variables: [] }, { workspaceComments: [{ text: '' }] }, { mod: workspace() }];
  expect(yes.map(isBlocklyJson)).toEqual([true, true, true, true]);
  expect([[], null, { name: 'x' }, { blocks: { a: {} } }, { mod: {} }].some(isBlocklyJson)).toBe(false);
  expect(['<?xml version="1.0"?>\n<!-- c --><XML/>', '<b:xml>', '<html>', '<xmlish>'].map(isBlocklyXml)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('XML gives mutations, variables by name, covered shadows, comments and states', () => {
  expect(brickIn(XML, 'if')).toMatchObject({
    counts: { elseIf: 1, else: 1 },
    folded: true,
    nests: { ELSE: ['change'] },
  });
  expect(brickIn(XML, 'change')).toMatchObject({
    fields: { VAR: 'total' },
    disabled: true,
    args: { DELTA: 'get' },
    covered: { DELTA: 'one' },
  });
  expect(brickIn(XML, 'one')).toMatchObject({ fields: { NUM: 1 }, shadow: true });
  expect(brickIn(XML, 'def')?.comment).toBe('Grows.');
  expect(brickIn(XML, 'call')?.fields).toEqual({ NAME: 'grow' });
  expect(read(XML).notes).toEqual([{ id: 'note', x: 400, y: 5, width: 120, height: 60, text: 'a & b' }]);
  expect(new Program().load(read(XML))).toEqual([]);
});

test('shapes are inferred from all the uses of a type', () => {
  const file = workspace(
    {
      type: 'on_start',
      inputs: { WHAT: { block: { type: 'moveForward', inputs: { FAR: { block: { type: 'depth' } } } } } },
    },
    { type: 'moveForward', y: 300, next: { block: { type: 'stop' } } },
  );
  expect(definitionIn(file, 'on_start')).toMatchObject({ parts: ['on start', { nest: 'WHAT' }], top: false });
  expect(definitionIn(file, 'moveForward')).toMatchObject({
    kind: 'statement',
    parts: ['move forward', { arg: 'FAR' }],
  });
  expect(definitionIn(file, 'depth')?.kind).toBe('expression');
  expect(definitionIn(file, 'controls_if')).toBeUndefined();
});

test("the host's definitions outrank inference, but a mere namesake does not displace a standard block", () => {
  const { definitions } = read(workspace({ type: 'beep' }, { type: 'text', y: 99 }), [
    { type: 'beep', kind: 'expression', parts: ['Beep!'] },
    { type: 'text', kind: 'expression', parts: [{ field: 'value' }] },
  ]);
  expect(definitions!.find(({ type }) => type === 'beep')?.parts).toEqual(['Beep!']);
  expect(definitions!.find(({ type }) => type === 'text')?.yields).toBe('String');
});

test('of two blocks with one id the real one keeps it, and a missing id takes none that is in use', () => {
  const inputs = { NUM: { shadow: number(1, 'same'), block: number(2, 'same') } };
  const { bricks } = read(workspace({ type: 'math_round', inputs }, number(3, 'b1')));
  expect(new Set(bricks.map(({ id }) => id)).size).toBe(4);
  expect(bricks.find(({ id }) => id === 'same')?.fields).toEqual({ NUM: 2 });
  expect(bricks.find(({ id }) => id === 'b1')?.fields).toEqual({ NUM: 3 });
});

test('pixel art shows as a short name, and is written back whole', () => {
  const file = workspace({ type: 'sprite', id: 's', x: 0, y: 0, fields: { ART: `img\`${'. 1 f\n'.repeat(99)}\`` } });
  expect(brickIn(file, 's')?.fields).toEqual({ ART: '(image)' });
  expect(write(open(file))).toEqual(file);
});

test.each([
  ['(tilemap)', `tiles.createTilemap(\n    hex\`0200020001020304\`,\n    img\`\n${'. 2\n'.repeat(20)}\`, [a, b], 16)`],
  ['(images)', `[img\`\n${'. 1 f\n'.repeat(20)}\`, img\`\n${'2 . 2\n'.repeat(20)}\`]`],
])('%s stands in for its source, which is written back whole', (name, ART) => {
  const file = workspace({ type: 'scene', id: 's', x: 0, y: 0, fields: { ART } });
  expect(brickIn(file, 's')?.fields).toEqual({ ART: name });
  expect(write(open(file))).toEqual(file);
});

test('a grid of lights stays text that can be edited, with its spacing', () => {
  const LEDS = `\`\n${'        . # . # . \n'.repeat(5)}        \``;
  const file = workspace({ type: 'lights', id: 's', fields: { LEDS } });
  expect(brickIn(file, 's')?.fields).toEqual({ LEDS });
  expect(definitionIn(file, 'lights')?.parts).toContainEqual({
    field: 'LEDS',
    default: LEDS,
    multiline: true,
    widget: 'matrix',
  });
});

test('entities, toolboxes and truncated XML are refused, each by name', () => {
  const entity = '<!DOCTYPE xml [<!ENTITY a "b">]><xml><comment>&a;</comment></xml>';
  expect(isBlocklyXml(entity)).toBe(true);
  expect(() => read(entity)).toThrow('entities are never expanded');
  expect(() => read('<xml><category><block type="a"/></category></xml>')).toThrow('toolbox');
  expect(() => read(XML.slice(0, 400))).toThrow('truncated');
});

test('a chain of 100,000 blocks is read with progress, and written', { timeout: 120_000 }, () => {
  const text = `{"blocks":{"blocks":[${'{"type":"a","next":{"block":'.repeat(99_999)}{"type":"a"}${'}}'.repeat(99_999)}]}}`;
  const work = readBlocklyJson(JSON.parse(text), { measure: undefined, definitions: [], warnings: [] });
  const steps = Array.from({ length: 40 }, () => work.next().value as number);
  expect(steps).toEqual([...steps].sort((a, b) => a - b));
  expect(writeBlockly(finish(work)).split('"next"')).toHaveLength(100_000);
});

test('deep arguments and deep unknown state survive a Masonry document', { timeout: 60_000 }, () => {
  const nested = `<xml>${'<block type="logic_negate"><value name="BOOL">'.repeat(10_000)}${'</value></block>'.repeat(10_000)}</xml>`;
  expect(writeBlockly(open(nested).toJSON()).split('logic_negate')).toHaveLength(10_001);
  const deep = `${'['.repeat(20_000)}${']'.repeat(20_000)}`;
  const text = `{"app":${deep},"blocks":{"blocks":[{"type":"a","extraState":${deep},"fields":{"F":${deep}}}]}}`;
  const program = new Program();
  program.load(finish(readBlocklyJson(JSON.parse(text), { measure: undefined, definitions: [], warnings: [] })));
  expect(writeBlockly(program.toJSON()).split(deep)).toHaveLength(4);
});

function expectProgramOrError(file: unknown): void {
  try {
    open(write(open(file)));
  } catch (error) {
    if (!(error instanceof MasonryError)) throw error;
  }
}

test('damaged XML gives a program or a clear error', { timeout: 60_000 }, () => {
  const damage = fc.property(
    fc.nat(XML.length),
    fc.nat(12),
    fc.constantFrom('', '"', '<', '9', '&', 'x'),
    (at, cut, text) => expectProgramOrError(XML.slice(0, at) + text + XML.slice(at + cut)),
  );
  fc.assert(damage, { seed: 5, numRuns: 150 });
});

test('JSON with any value replaced gives a program or a clear error', { timeout: 60_000 }, () => {
  const text = JSON.stringify(write(open(XML)));
  const odd = fc.constantFrom<unknown>(
    null,
    -1,
    1.5,
    '',
    '__proto__',
    true,
    [],
    [null],
    {},
    { id: 1 },
    { toString: 1 },
    { type: 'a' },
  );
  const damage = fc.property(fc.nat(110), odd, (at, value) => {
    let count = 0;
    expectProgramOrError(JSON.parse(text, (key, old: unknown) => (count++ === at && key ? value : old)));
  });
  fc.assert(damage, { seed: 5, numRuns: 300 });
});
