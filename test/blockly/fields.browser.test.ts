import * as typed from 'blockly';
import { brickText } from 'pixi-masonry';
import { expect, onTestFinished, test, vi } from 'vitest';
import { colorsAt, tally } from '../driver.js';
import { openApp } from './app.js';
import { openFields } from './field-gestures.js';

const Blockly: any = typed;

/** Pink on the left, and green on the right. */
const FLAG = '/test/blockly/flag.svg';
const [PINK, GREEN] = ['#ff00aa', '#00ffaa'];

test('typed text is changed or refused as in Blockly, and the field hears of the end of each edit', async () => {
  const finished: string[] = [];
  const { block, editor, enter, open, find, press } = await openFields(Blockly, () => ({
    WORD: Object.assign(
      new Blockly.FieldTextInput('A', (text: string) => (text === 'no' ? null : text.toUpperCase())),
      {
        onFinishEditing_: (value: string) => finished.push(value),
      },
    ),
    EVEN: new Blockly.FieldNumber(2, 0, 10, 2),
    TICK: new Blockly.FieldCheckbox('FALSE'),
  }));
  await enter('WORD', 'yes');
  await enter('WORD', 'no');
  await open('WORD');
  await find('.field input');
  await press('Escape');
  expect(finished).toEqual(['YES', 'YES', 'YES']);
  await enter('EVEN', '5.2');
  expect(block.getFieldValue('EVEN')).toBe(6);
  await enter('EVEN', '99');
  await open('TICK');
  expect(brickText(editor.program.get('it')!)).toBe('set YES 10 true');
  block.getField('TICK').setEnabled(false);
  await editor.settled();
  await open('TICK');
  expect(block.getFieldValue('TICK')).toBe('TRUE');
});

test('custom fields show their text, keep their values, and are edited as text where they can be', async () => {
  class Percent extends Blockly.FieldNumber {
    getText_ = () => `${this.getValue() * 100} %`;
    getEditorText_ = (value: number) => String(value * 100);
    getValueFromEditorText_ = (text: string) => Number(text) / 100;
  }
  class Drawn extends Blockly.Field {
    SERIALIZABLE = true;
    constructor(value: unknown) {
      super(value);
    }
    getText_() {
      return `<${this.getValue()?.name ?? this.getValue()}>`;
    }
    render_() {
      this.textElement_.textContent = this.getText();
    }
    applyColour() {
      this.borderRect_.style.fill = 'red';
    }
  }
  const { block, editor, enter, item, save } = await openFields(Blockly, () => ({
    SHARE: new (Percent as any)(0.5),
    WORD: new Drawn('cat'),
    PET: new Drawn({ name: 'Rex', legs: 4 }),
  }));
  const word = block.getField('WORD');
  word.setValidator(() => {
    word.init();
    word.applyColour();
    word.getSize();
    word.getSvgRoot().classList.add('changed');
  });
  await enter('SHARE', '25');
  await enter('WORD', 'dog');
  expect(brickText(editor.program.get('it')!)).toBe('set 25 % <dog> <Rex>');
  expect(item('PET').input).toBe('label');
  editor.program.insert(editor.program.extract('it'), { x: 0, y: 200 });
  await editor.settled();
  const fields = { SHARE: 0.25, WORD: 'dog', PET: { name: 'Rex', legs: 4 } };
  expect(save().blocks.blocks.map((each: any) => each.fields)).toEqual([fields, fields]);
});

test('the option `fields` gives a field a widget', async () => {
  const fields = ({ name }: any) => (name === 'LIGHTS' ? { widget: 'matrix' } : undefined);
  const app = await openFields(Blockly, () => ({ LIGHTS: new Blockly.FieldTextInput('0000') }), { fields });
  await app.open('LIGHTS');
  await app.click('.lights > *', 2);
  await app.press('Enter');
  expect(app.block.getFieldValue('LIGHTS')).toBe('0010');
});

test('an image shows at its size, in the palette too, and one that is missing shows its text', async () => {
  const { editor, rectOf, find } = await openFields(Blockly, () => ({
    FLAG: new Blockly.FieldImage(FLAG, 60, 30, 'flag'),
    GONE: new Blockly.FieldImage('/test/blockly/missing.png', 200, 20, 'gone'),
  }));
  expect((await tally(editor, rectOf('FLAG')))(PINK)).toBeGreaterThan(28 * 28);
  expect(rectOf('FLAG').width).toBe(60);
  expect(rectOf('GONE').width).toBeLessThan(50);
  expect(brickText(editor.program.get('it')!)).toBe('set flag gone');
  const offered = async () => (await tally(editor, (await find('.take canvas'))[0].getBoundingClientRect()))(GREEN);
  await expect.poll(offered).toBeGreaterThan(100);
});

test("a saved program cannot have an image's address fetched", async () => {
  const app = await openFields(Blockly, () => ({ FLAG: new Blockly.FieldImage(FLAG, 60, 30, 'flag') }));
  const fetched = vi.spyOn(window, 'fetch');
  onTestFinished(() => fetched.mockRestore());
  await app.load({ blocks: { blocks: [{ type: app.type, id: 'it', fields: { FLAG: `${FLAG}?saved` } }] } });
  app.workspace.getBlockById('it').setFieldValue(`${FLAG}?own`, 'FLAG');
  await app.editor.settled();
  expect(fetched.mock.calls.map(([url]) => url)).toEqual([`${FLAG}?own`]);
});

test('an image that asks for it is flipped from right to left', async () => {
  Blockly.Blocks.flipped = {
    init() {
      this.appendDummyInput().appendField(new Blockly.FieldImage(FLAG, 60, 30, 'flag', undefined, true));
    },
  };
  const { editor, load } = await openApp(Blockly, { rtl: true });
  await load({ blocks: { blocks: [{ type: 'flipped', id: 'it' }] } });
  editor.camera.reveal('it');
  await editor.settled();
  const { x, y, width, height } = editor.rectOf('it');
  const sides = [-15, 15].map((dx) => ({ x: x + width / 2 + dx, y: y + height / 2 }));
  expect(await colorsAt(editor, ...sides)).toEqual([GREEN, PINK]);
});

test('all that an image button does is one step to undo', async () => {
  const bump = (image: any) => {
    const block = image.getSourceBlock();
    for (const name of ['A', 'B']) block.setFieldValue(block.getFieldValue(name) + 1, name);
  };
  const { editor, open, press } = await openFields(Blockly, () => ({
    MORE: new Blockly.FieldImage(FLAG, 30, 15, 'more', bump),
    A: new Blockly.FieldNumber(0),
    B: new Blockly.FieldNumber(5),
  }));
  await open('MORE');
  editor.selection.set(['it']);
  await press('Enter');
  expect(brickText(editor.program.get('it')!)).toBe('set more 2 7');
  await press('Control+z');
  expect(brickText(editor.program.get('it')!)).toBe('set more 1 6');
});

test('a menu of pictures shows them, and one that throws is reported and spoils no other', async () => {
  let broken = false;
  const { block, editor, open, find, click, rectOf } = await openFields(Blockly, () => ({
    BAD: new Blockly.FieldDropdown(() => (broken ? (null as any).list : [['a', 'A']])),
    FLAG: new Blockly.FieldDropdown([
      ['none', 'NONE'],
      [{ src: FLAG, width: 40, height: 20, alt: 'flag' }, 'FLAG'],
    ]),
  }));
  broken = true;
  await open('BAD');
  expect(editor.errors.splice(0)).toHaveLength(1);
  await open('FLAG');
  const [image] = (await find('[role=option] img')) as HTMLImageElement[];
  await expect.poll(() => image.naturalWidth).toBeGreaterThan(0);
  await click('[role=option]', 1);
  expect(block.getFieldValue('FLAG')).toBe('FLAG');
  expect((await tally(editor, rectOf('FLAG')))(PINK)).toBeGreaterThan(18 * 18);
});
