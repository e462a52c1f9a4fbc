import * as Blockly from 'blockly';
import { expect, test } from 'vitest';
import { convertBlockly } from '../../src/formats/blockly/convert-blockly.js';
import type { Definition } from '../../src/model/definition.js';
import { Program } from '../../src/model/program.js';
import { loadInBlockly, number, open, workspace, write, writeXml } from './blockly-files.js';

const blocks = [
  {
    type: 'turn',
    message0: '%{BKY_TURN} 100%%',
    args0: [
      { type: 'input_value', name: 'BY', check: 'Number' },
      {
        type: 'field_dropdown',
        name: 'WAY',
        options: [
          ['left', 'L'],
          [{ src: 'r.png', alt: 'right' }, 'R'],
        ],
      },
    ],
    previousStatement: null,
    colour: 120,
  },
  {
    type: 'pet',
    message0: '%1',
    args0: [{ type: 'field_variable', name: 'PET', variable: 'rex', defaultType: 'Dog' }],
    output: 'Dog',
  },
];
const messages = { TURN: 'turn %2 by %1' };
const toolbox = {
  kind: 'categoryToolbox',
  contents: [
    {
      kind: 'category',
      name: 'Moves',
      colour: '#123456',
      contents: [
        { kind: 'block', type: 'controls_if' },
        { kind: 'block', type: 'turn', inputs: { BY: { shadow: number(90) } } },
        { kind: 'block', type: 'turn', fields: { WAY: 'R' } },
        { kind: 'block', type: 'pet' },
      ],
    },
    { kind: 'sep' },
    { kind: 'category', name: 'Variables', custom: 'VARIABLE' },
  ],
};

test('messages, menus, checks, connections and hues convert', () => {
  expect(convertBlockly({ blocks, messages }).definitions[0]).toMatchObject({
    kind: 'statement',
    bottom: false,
    inline: true,
    color: '#5ba55b',
    parts: [
      'turn',
      {
        field: 'WAY',
        default: 'L',
        options: [
          { label: 'left', value: 'L' },
          { label: 'right', value: 'R' },
        ],
      },
      'by',
      { arg: 'BY', accepts: ['Number'] },
      '100%',
    ],
  });
});

test("a toolbox's categories, order and shadows carry over", () => {
  const { definitions, categories, snippets } = convertBlockly({ blocks, toolbox, messages });
  expect(categories).toEqual([
    { id: 'Moves', title: 'Moves', color: '#123456' },
    { id: 'Variables', title: 'Variables' },
  ]);
  const listed = definitions.filter(({ hidden }) => !hidden).map(({ type }) => type);
  expect(listed).toEqual(['controls_if', 'turn', 'variables_set', 'math_change', 'variables_get']);
  expect(snippets.map(({ document }) => document.bricks[0])).toMatchObject([{ fields: { WAY: 'R' } }, { type: 'pet' }]);
  expect(snippets[1].document.declaredNames).toMatchObject([{ name: 'rex', type: 'Dog' }]);
  const program = new Program({ definitions });
  program.create('turn');
  expect(program.toJSON().bricks[1]).toMatchObject({ type: 'math_number', fields: { NUM: 90 }, shadow: true });
});

test("a program opens with the toolbox's palette, and a new brick of the app's is written", () => {
  const { definitions } = convertBlockly({ blocks, toolbox, messages });
  const program = open(workspace(number(1)), definitions);
  expect(program.definitions.filter(({ hidden }) => !hidden)).toHaveLength(5);
  program.create('pet');
  expect(write(program).variables).toMatchObject([{ name: 'rex', type: 'Dog' }]);
});

test('a faulty definition is named', () => {
  expect(() => convertBlockly({ blocks: [{ type: 'odd', message0: '%1' }] })).toThrow('"odd"');
});

const partsOf = (block: object) => convertBlockly({ blocks: [{ type: 'b', ...block }] }).definitions[0].parts;
const value = (name: string, align?: string) => ({ type: 'input_value', name, align });
const [dummy, endRow] = [{ type: 'input_dummy' }, { type: 'input_end_row' }];
const [start, end] = [{ row: 'start' }, { row: 'end' }];

test.each([
  ['two dummies are two rows', { message0: 'a %1 b', args0: [dummy] }, ['a', start, 'b']],
  ['inline dummies share a row', { message0: 'a %1 b', args0: [dummy], inputsInline: true }, ['a', 'b']],
  [
    'an end of row breaks inline inputs',
    { message0: 'a %1 %2 b %3', args0: [value('A'), endRow, value('B')] },
    ['a', { arg: 'A' }, start, 'b', { arg: 'B' }],
  ],
  ['a newline ends a row', { message0: 'a\nb', implicitAlign0: 'RIGHT' }, [end, 'a', end, 'b']],
  [
    'a side argument needs no break',
    { message0: 'a %1 b %2', args0: [value('A'), value('B')] },
    ['a', { arg: 'A' }, 'b', { arg: 'B' }],
  ],
  [
    'a row has the alignment of its input',
    { message0: 'a %1 b %2', args0: [value('A'), value('B', 'right')] },
    ['a', { arg: 'A' }, end, 'b', { arg: 'B' }],
  ],
  [
    'alignment inside a row is nothing',
    { message0: '%1 b %2', args0: [value('A'), value('B', 'RIGHT')], inputsInline: true },
    [{ arg: 'A' }, 'b', { arg: 'B' }],
  ],
  [
    'a bare nest needs no break',
    { message0: 'a', message1: '%1', args1: [{ type: 'input_statement', name: 'S' }] },
    ['a', { nest: 'S' }],
  ],
])('%s', (_, block, parts) => expect(partsOf(block)).toEqual(parts));

test('statements join where Blockly joins them', () => {
  const checks = [null, 'A', ['A', 'B'], 'C'];
  const app = checks.map((check, index) => ({
    type: `step${index}`,
    message0: '%1',
    args0: [{ type: 'input_statement', name: 'S', check }],
    previousStatement: check,
    nextStatement: check,
  }));
  Blockly.defineBlocksWithJsonArray(app);
  const peer = new Blockly.Workspace();
  const program = new Program({ definitions: convertBlockly({ blocks: app }).definitions });
  for (const upper of app) {
    for (const lower of app) {
      const [above, below] = [peer.newBlock(upper.type), peer.newBlock(lower.type)];
      const joins = peer.connectionChecker.canConnect(above.nextConnection, below.previousConnection, false);
      const [parent, { id }] = [program.create(upper.type).id, program.create(lower.type)];
      expect({
        after: !program.checkConnection(id, { after: parent }),
        inside: !program.checkConnection(id, { parent, slot: 'S' }),
      }).toEqual({ after: joins, inside: joins });
    }
  }
});

test('pictures, help and the types of variables carry over', () => {
  const image = 'data:image/png;base64,AAAA';
  const args0 = [
    { type: 'field_dropdown', name: 'P', options: [[{ src: image, alt: 'cat' }, 'C']] },
    { type: 'field_variable', name: 'V', variableTypes: ['Cat', 'Dog'], defaultType: 'Dog' },
  ];
  const app = [
    { type: 'a', message0: '%1 %2', args0, helpUrl: '%{BKY_HELP}' },
    { type: 'b', message0: 'b', helpUrl: '%{BKY_LACKING}' },
  ];
  const [a, b] = convertBlockly({ blocks: app, messages: { HELP: 'https://example.org/a' } }).definitions;
  expect(a).toMatchObject({
    helpUrl: 'https://example.org/a',
    parts: [{ options: [{ label: 'cat', value: 'C', image }] }, { field: 'V' }],
    symbols: [{ field: 'V', types: ['Dog', 'Cat'] }],
  });
  expect(b.helpUrl).toBeUndefined();
});

test('labels, separators, buttons, disabled entries and hidden categories carry over', () => {
  const contents = [
    { kind: 'label', text: '%{BKY_TOP}' },
    { kind: 'button', text: 'Go', callbackkey: 'go' },
    { kind: 'sep', gap: 8 },
    { kind: 'block', type: 'text', disabled: 'true' },
    { kind: 'block', type: 'logic_null', enabled: false },
    { kind: 'block', blockxml: '<block type="logic_negate" disabled="true"></block>' },
  ];
  const secret = { kind: 'category', name: 'B', hidden: 'true', contents: [{ kind: 'category', name: 'C' }] };
  const toolbox = [{ kind: 'category', name: 'A', contents }, secret];
  expect(convertBlockly({ toolbox, messages: { TOP: 'Top' } }).categories).toMatchObject([
    {
      entries: [
        { label: 'Top' },
        { button: 'go', label: 'Go' },
        { separator: true },
        ...Array(3).fill({ disabled: true }),
      ],
    },
    { id: 'B', hidden: true },
    { id: 'B / C', hidden: true },
  ]);
});

test("an empty program admits all of the toolbox's blocks", () => {
  const { definitions } = convertBlockly({ blocks, toolbox, messages });
  const program = open({}, definitions);
  expect(program.definitions.filter((each) => !program.admits(each))).toEqual([]);
});

test.each(['json', 'xml'] as const)('a repeated part stands in for a mutator, in %s', (form) => {
  function grow(block: Blockly.Block, count: number) {
    for (let i = 0; i < count; i++) block.appendValueInput(`ADD${i}`);
  }
  Blockly.Blocks.chord = {
    init() {},
    loadExtraState(this: Blockly.Block, { noteCount }: { noteCount: number }) {
      grow(this, noteCount);
    },
    domToMutation(this: Blockly.Block, xml: Element) {
      grow(this, Number(xml.getAttribute('notecount')));
    },
  };
  const [plain] = convertBlockly({ blocks: [{ type: 'chord', message0: 'chord' }] }).definitions;
  const chord: Definition = { ...plain, parts: [...plain.parts, { repeat: 'noteCount', parts: [{ arg: 'ADD' }] }] };
  const program = open(workspace(number(7, 'seven')), [chord]);
  program.create('chord', { id: 'chord' });
  const inputsIn = (each: Program) => loadInBlockly(each, form).getBlockById('chord')!.inputList.length;
  expect(inputsIn(program)).toBe(1);
  program.setCount('chord', 'noteCount', 4);
  program.connect('seven', { parent: 'chord', slot: 'ADD2' });
  expect(loadInBlockly(program, form).getBlockById('chord')!.getInputTargetBlock('ADD2')!.id).toBe('seven');
  const again = open(form === 'json' ? write(program) : writeXml(program), [chord]);
  expect(again.get('chord')!.slots).toHaveLength(4);
  for (const count of [2, 0, 3]) {
    again.setCount('chord', 'noteCount', count);
    expect(inputsIn(again)).toBe(count);
  }
});

test("a field_angle becomes a dial, whose own options go before its mode's", () => {
  const angle = { type: 'field_angle', name: 'A', value: 45, mode: 'compass', offset: 180, symbol: 'g', precision: 5 };
  const { definitions } = convertBlockly({ blocks: [{ type: 'turn', message0: '%1', args0: [angle] }] });
  expect(definitions[0]!.parts[0]).toMatchObject({
    input: 'number',
    default: 45,
    step: 5,
    widget: 'angle',
    settings: { clockwise: true, offset: 180, symbol: 'g' },
  });
});
