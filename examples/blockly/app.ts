// What a Blockly app already has, in Blockly's own JSON.

export const blocks = [
  { type: 'robot_start', message0: 'when the robot starts', nextStatement: null, colour: 45 },
  {
    type: 'robot_drive',
    message0: 'drive %1 for %2 metres',
    args0: [
      {
        type: 'field_dropdown',
        name: 'WAY',
        options: [
          ['forwards', 'F'],
          ['backwards', 'B'],
        ],
      },
      { type: 'input_value', name: 'LENGTH', check: 'Number' },
    ],
    inputsInline: true,
    previousStatement: null,
    nextStatement: null,
    colour: 200,
  },
  { type: 'robot_blocked', message0: 'the way is blocked', output: 'Boolean', colour: 200 },
];

const number = (NUM: number): object => ({ shadow: { type: 'math_number', fields: { NUM } } });

export const toolbox = {
  kind: 'categoryToolbox',
  contents: [
    {
      kind: 'category',
      name: 'Robot',
      colour: 200,
      contents: [
        { kind: 'block', type: 'robot_start' },
        { kind: 'block', type: 'robot_drive', inputs: { LENGTH: number(1) } },
        { kind: 'block', type: 'robot_blocked' },
      ],
    },
    {
      kind: 'category',
      name: 'Control',
      colour: 120,
      contents: [
        { kind: 'block', type: 'controls_repeat_ext', inputs: { TIMES: number(10) } },
        { kind: 'block', type: 'controls_if' },
      ],
    },
  ],
};

const drive = (WAY: string, length: number): object => ({
  block: { type: 'robot_drive', fields: { WAY }, inputs: { LENGTH: number(length) } },
});
const choice = {
  type: 'controls_if',
  extraState: { hasElse: true },
  inputs: { IF0: { block: { type: 'robot_blocked' } }, DO0: drive('B', 1), ELSE: drive('F', 2) },
};
const loop = { type: 'controls_repeat_ext', inputs: { TIMES: number(5), DO: { block: choice } } };

export const workspace = {
  blocks: { languageVersion: 0, blocks: [{ type: 'robot_start', x: 40, y: 40, next: { block: loop } }] },
};
