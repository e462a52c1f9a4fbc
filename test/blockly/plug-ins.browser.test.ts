// The standard blocks come first, for a plug-in to replace.
import * as Blockly from 'blockly';
import '@blockly/block-plus-minus';
import { FieldAngle, Mode } from '@blockly/field-angle';
import { FieldBitmap } from '@blockly/field-bitmap';
import { FieldColour, installAllBlocks as installColors } from '@blockly/field-colour';
import { FieldDependentDropdown } from '@blockly/field-dependent-dropdown';
import { FieldGridDropdown } from '@blockly/field-grid-dropdown';
import { FieldMultilineInput, installAllBlocks as installMultiline } from '@blockly/field-multilineinput';
import { FieldSlider } from '@blockly/field-slider';
import { brickText } from 'pixi-masonry';
import { expect, test } from 'vitest';
import { tally } from '../driver.js';
import { keyboard } from '../input.js';
import { expectAgreement, openApp } from './app.js';
import { expectEveryType } from './every-type.js';
import { gestures, openFields } from './field-gestures.js';

installColors();
installMultiline();

test("every type of the plug-ins' blocks has its inputs and fields", async () => {
  const types = Object.keys(Blockly.Blocks);
  expect(types).toEqual(expect.arrayContaining(['colour_picker', 'text_multiline']));
  await expectEveryType(Blockly, types);
});

test("a colour is picked from the field's own, in its columns", async () => {
  const config = { colourOptions: ['#ff0000', '#00ff00', '#0000ff', '#123456'], colourTitles: ['Red'], columns: 2 };
  const app = await openFields(Blockly, () => ({
    C: new (class extends FieldColour {})('#00ff00', undefined, config),
  }));
  await app.open('C');
  expect((await app.find('.blockly-swatch')).map(({ title }) => title).slice(0, 1)).toEqual(['Red']);
  await app.press('ArrowDown', 'Enter');
  expect(app.block.getFieldValue('C')).toBe('#123456');
  expect((await tally(app.editor, app.rectOf('C')))('#123456')).toBeGreaterThan(200);
  await app.open('C');
  await app.click('.blockly-swatch', 2);
  expect(app.block.getFieldValue('C')).toBe('#0000ff');
});

test('a grid has its columns', async () => {
  const options = [...'abcdefgh'].map((letter): [string, string] => [letter, letter]);
  const app = await openFields(Blockly, () => ({ G: new FieldGridDropdown(options, undefined, { columns: 4 }) }));
  await app.open('G');
  const tops = (await app.find('[role=option]')).map(({ offsetTop }) => offsetTop);
  expect(tops.lastIndexOf(tops[0])).toBe(3);
  await app.press('ArrowDown', 'ArrowRight', ' ');
  expect(app.block.getFieldValue('G')).toBe('f');
});

test('a slider keeps to its range and step', async () => {
  const app = await openFields(Blockly, () => ({ S: new FieldSlider(20, 10, 50, 10) }));
  await app.open('S');
  await app.click('[type=range]', 0, 0.98);
  await app.press('ArrowLeft', 'Enter');
  expect(app.block.getFieldValue('S')).toBe(40);
  await app.enter('S', '3');
  expect(app.block.getFieldValue('S')).toBe(10);
});

test('an angle has its direction and offset, and wraps what is typed', async () => {
  const app = await openFields(Blockly, () => ({ A: new FieldAngle(0, undefined, { mode: Mode.COMPASS }) }));
  await app.open('A');
  await app.click('.dial', 0, 0.1, 0.5);
  expect(app.block.getFieldValue('A')).toBe(270);
  await app.enter('A', '460');
  expect(app.block.getFieldValue('A')).toBe(105);
});

test('a multi-line field takes line breaks', async () => {
  const app = await openFields(Blockly, () => ({ M: new FieldMultilineInput('') }));
  await app.open('M');
  await app.find('textarea');
  await keyboard.type('a');
  await app.press('Shift+Enter', 'b', 'Enter');
  expect(app.block.getFieldValue('M')).toBe('a\nb');
});

test('a bitmap has its size, and a copy has its pixels', async () => {
  const app = await openFields(Blockly, () => ({ B: FieldBitmap.fromJson({ width: 3, height: 2 }) }));
  await app.open('B');
  await app.click('.lights > *', 1);
  await app.press('ArrowDown', 'ArrowRight', ' ', 'Enter');
  app.editor.program.insert(app.editor.program.extract('it'), { x: 0, y: 200 });
  await app.editor.settled();
  const saved = app.save().blocks.blocks.map(({ fields }: any) => JSON.stringify(fields.B));
  expect(saved).toEqual(['[[0,1,0],[0,0,1]]', '[[0,1,0],[0,0,1]]']);
});

test('a dependent menu follows its parent, in one step to undo', async () => {
  const menu = (...names: string[]) => names.map((name): [string, string] => [name, name]);
  const app = await openFields(Blockly, () => ({
    KIND: new Blockly.FieldDropdown(menu('bird', 'fish')),
    NAME: new FieldDependentDropdown('KIND', { bird: menu('owl', 'hen'), fish: menu('cod', 'eel') }),
  }));
  const text = () => brickText(app.editor.program.get('it')!);
  await app.open('KIND');
  await app.click('[role=option]', 1);
  expect(text()).toBe('set fish cod');
  await app.open('NAME');
  expect((await app.find('[role=option]')).map(({ textContent }) => textContent)).toEqual(['cod', 'eel']);
  await app.press('Escape', 'Control+z');
  expect(text()).toBe('set bird owl');
});

test('plus and minus buttons change a block and its calls, each in one step to undo', async () => {
  const app = await openApp(Blockly);
  const blocks = [
    { type: 'controls_if', id: 'it', x: 40, y: 40 },
    { type: 'procedures_defnoreturn', id: 'def', x: 300, y: 40, fields: { NAME: 'jump' } },
    { type: 'procedures_callnoreturn', id: 'call', x: 300, y: 200, extraState: { name: 'jump' } },
  ];
  await app.load({ blocks: { blocks } });
  const { open, press } = gestures(app.editor);
  const slots = (id: string) => app.editor.program.get(id)!.slots.map(({ name }) => name);
  await open('PLUS');
  await open('PLUS');
  await open('MINUS1');
  expect(slots('it')).toHaveLength(4);
  await press('Control+z');
  expect(slots('it')).toHaveLength(6);
  await open('PLUS', 'def');
  expect(slots('call')).toEqual(['ARG0']);
  expectAgreement(app);
  await press('Control+z');
  expect(slots('call')).toEqual([]);
});
