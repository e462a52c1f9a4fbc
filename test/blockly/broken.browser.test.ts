import * as Blockly from 'blockly';
import { expect, test } from 'vitest';
import { openApp } from './app.js';

const fail = () => {
  throw new Error('No board is chosen');
};
Blockly.Blocks.no_init = { init: fail };
Blockly.Blocks.no_state = {
  init(this: Blockly.Block) {
    this.appendDummyInput().appendField(new Blockly.FieldTextInput('', fail), 'NAME');
    this.setPreviousStatement(true);
    this.setNextStatement(true);
  },
  loadExtraState: fail,
  saveExtraState: () => ({}),
};

const text = (id: string) => ({ block: { type: 'text', id, fields: { TEXT: id } } });
const STATE = {
  blocks: {
    languageVersion: 0,
    blocks: [
      {
        ...{
          type: 'no_init',
          id: 'a',
          x: 10,
          y: 20,
          extraState: { pins: [1, 2] },
          fields: { PIN: 13, GRID: [[0, 1]] },
        },
        inputs: {
          VALUE: text('b'),
          DO: { block: { type: 'text_print', id: 'c', inputs: { TEXT: { block: { type: 'no_init', id: 'd' } } } } },
        },
        next: {
          block: { type: 'no_state', id: 'e', extraState: { n: 1 }, fields: { NAME: 'x' }, inputs: { A0: text('f') } },
        },
      },
      { type: 'text_print', id: 'g', x: 10, y: 400 },
    ],
  },
};

test('blocks whose code throws are reported once and saved whole, also after a deletion is undone', async () => {
  const { editor, load, save } = await openApp(Blockly);
  await load(STATE);
  expect(editor.errors.splice(0).map(({ error }) => error.message)).toEqual([
    'The code of the block "no_init" threw. No board is chosen',
    'The code of the block "no_state" threw. No board is chosen',
  ]);
  expect(editor.program.size).toBe(7);
  expect(save()).toEqual(STATE);
  editor.program.delete(['a', 'e']);
  editor.program.undo();
  await editor.settled();
  expect(save().blocks.blocks).toEqual(expect.arrayContaining(STATE.blocks.blocks));
});

test('they come back whole from XML too', async () => {
  const { editor, workspace } = await openApp(Blockly);
  const xml =
    '<xml xmlns="https://developers.google.com/blockly/xml"><block type="no_init" id="a" x="1" y="2">' +
    '<mutation pins="2"></mutation><field name="PIN">13</field><value name="VALUE"><block type="text" id="b">' +
    '<field name="TEXT">b</field></block></value><next><block type="text_print" id="c"></block></next></block></xml>';
  Blockly.Xml.domToWorkspace(Blockly.utils.xml.textToDom(xml), workspace);
  await editor.settled();
  expect(editor.errors.splice(0)).toHaveLength(1);
  expect(Blockly.Xml.domToText(Blockly.Xml.workspaceToDom(workspace))).toBe(xml);
  expect(workspace.getBlockById('a').getInput('OTHER')).toBeNull();
});

test('a block that is loosely written, as Blockly allows, shows all the same', async () => {
  Blockly.Blocks.loose = {
    init(this: any) {
      this.setInputsInline('true');
      this.setOutput(true, [7, undefined]);
      this.setHelpUrl(12);
      this.appendValueInput('A').appendField(new Blockly.FieldTextInput('one'), 'NAME');
      this.appendValueInput('A').appendField(new Blockly.FieldTextInput('two'), 'NAME');
    },
  };
  const { editor, load } = await openApp(Blockly);
  await load({ blocks: { blocks: [{ type: 'loose', id: 'a' }] } });
  const names = editor.program.get('a')!.items.map((item: any) => item.name);
  expect(names).toEqual(['NAME', 'A', '#1.0']);
});

test('a shape that cannot be drawn is reported, and shown plainly', async () => {
  const fields = () => ({ min: 'none' });
  const { editor, load } = await openApp(Blockly, {}, { fields });
  await load({ blocks: { blocks: [{ type: 'math_number', id: 'a', fields: { NUM: 4 } }] } });
  expect(editor.errors.splice(0)[0].error.message).toContain('"math_number", at parts.0.min');
  expect(editor.program.get('a')!.field('NUM')).toBe(4);
});
