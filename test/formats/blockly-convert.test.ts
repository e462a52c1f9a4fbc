import { expect, test } from 'vitest';
import { convertBlockly } from '../../src/formats/blockly/convert-blockly.js';
import { Program } from '../../src/model/program.js';
import { number, open, workspace, write } from './blockly-files.js';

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
