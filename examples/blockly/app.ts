// What a Blockly app already has: blocks, generators and a toolbox. Nothing here knows of Masonry.
import * as Blockly from 'blockly';
import { javascriptGenerator } from 'blockly/javascript';
import { pythonGenerator } from 'blockly/python';

Blockly.Blocks.robot_drive = {
  init(this: Blockly.Block) {
    const way = new Blockly.FieldDropdown([
      ['forwards', 'forwards'],
      ['backwards', 'backwards'],
    ]);
    this.appendValueInput('LENGTH').setCheck('Number').appendField('drive').appendField(way, 'WAY');
    this.setInputsInline(true);
    this.setPreviousStatement(true);
    this.setNextStatement(true);
    this.setColour(20);
  },
};
Blockly.defineBlocksWithJsonArray([
  { type: 'robot_blocked', message0: 'the way is blocked', output: 'Boolean', colour: 20 },
]);

const [ATOMIC, NONE] = [0, 99];
const driveCode = (block: Blockly.Block, generator: Pick<Blockly.CodeGenerator, 'valueToCode'>): string =>
  `robot.${block.getFieldValue('WAY')}(${generator.valueToCode(block, 'LENGTH', NONE)})`;
javascriptGenerator.forBlock.robot_drive = (block, generator) => `${driveCode(block, generator)};\n`;
javascriptGenerator.forBlock.robot_blocked = () => ['robot.isBlocked()', ATOMIC];
pythonGenerator.forBlock.robot_drive = (block, generator) => `${driveCode(block, generator)}\n`;
pythonGenerator.forBlock.robot_blocked = () => ['robot.is_blocked()', ATOMIC];

const slot = (name: string, number: number): string =>
  `<value name="${name}"><shadow type="math_number"><field name="NUM">${number}</field></shadow></value>`;

export const toolbox = `<xml>
  <category name="Robot" colour="20">
    <block type="robot_drive">${slot('LENGTH', 1)}</block>
    <block type="robot_blocked"></block>
  </category>
  <category name="Control" categorystyle="loop_category">
    <block type="controls_repeat_ext">${slot('TIMES', 10)}</block>
    <block type="controls_if"></block>
  </category>
  <category name="Math" categorystyle="math_category">
    <block type="math_arithmetic">${slot('A', 1)}${slot('B', 1)}</block>
    <block type="logic_compare">${slot('A', 1)}${slot('B', 1)}</block>
  </category>
  <category name="Variables" categorystyle="variable_category" custom="VARIABLE"></category>
  <category name="Functions" categorystyle="procedure_category" custom="PROCEDURE"></category>
</xml>`;

const number = (NUM: number): object => ({ shadow: { type: 'math_number', fields: { NUM } } });
const drive = (WAY: string, length: number, next?: object): object => ({
  block: { type: 'robot_drive', fields: { WAY }, inputs: { LENGTH: number(length) }, next },
});

/** A saved workspace. Each stack has ten blocks. */
export function program(stacks: number): object {
  const blocks = Array.from({ length: stacks }, (_, index) => {
    const choice = {
      type: 'controls_if',
      extraState: { hasElse: true },
      inputs: { IF0: { block: { type: 'robot_blocked' } }, DO0: drive('backwards', 1), ELSE: drive('forwards', 2) },
    };
    return {
      type: 'controls_repeat_ext',
      x: 20 + 360 * (index % 40),
      y: 20 + 360 * Math.floor(index / 40),
      inputs: { TIMES: number(5 + index), DO: { block: choice } },
      next: drive('forwards', 10),
    };
  });
  return { blocks: { languageVersion: 0, blocks } };
}
