// Edits that are large, that Blockly refuses, or that come at an awkward moment.
import * as Blockly from 'blockly';
import { expect, onTestFinished, test } from 'vitest';
import { expectAgreement, openApp } from './app.js';

const print = (id: string, next?: object) => ({ type: 'text_print', id, ...(next && { next: { block: next } }) });
const column = (length: number) => Array.from({ length }, (_, at) => ({ ...print(`p${at}`), x: 0, y: 50 * at }));

async function open(blocks: object[], options = {}) {
  const app = await openApp(Blockly, options);
  await app.load({ blocks: { blocks } });
  app.workspace.clearUndo();
  const loads = { count: 0 };
  // Ends an endless round of loads, so that the test fails and does not hang.
  app.editor.on('change', ({ origin }) => origin === 'load' && ++loads.count > 5 && app.editor.destroy());
  const block = (id: string) => app.workspace.getBlockById(id);
  return { ...app, program: app.editor.program, loads, block };
}

test('deleting most of a program loads nothing again, and is one step', async () => {
  const app = await open(column(300));
  app.editor.selection.set(['p299']);
  app.program.delete(column(250).map(({ id }) => id));
  expect(app.loads.count).toBe(0);
  expect([...app.editor.selection]).toEqual(['p299']);
  expect(app.workspace.getAllBlocks(false)).toHaveLength(50);
  app.program.undo();
  await app.editor.settled();
  expect(app.program.size).toBe(300);
  expectAgreement(app);
});

test("a load of the editor's own is refused once, and the workspace shows again", async () => {
  const app = await open(column(3));
  app.program.load({ format: 'masonry', version: 1, stacks: [], bricks: [] });
  expect(app.editor.errors.splice(0).map(({ error }) => error.code)).toEqual(['refused']);
  expectAgreement(app);
});

test('a listener of the editor may load the workspace and look at it at once', async () => {
  const app = await open(column(1));
  app.editor.on('change', ({ origin }) => {
    if (origin !== 'edit') return;
    Blockly.serialization.workspaces.load({ blocks: { blocks: column(300) } }, app.workspace);
    app.workspace.centerOnBlock('p200');
  });
  app.program.delete('p0');
  expect(app.loads.count).toBe(1);
  expect(app.program.size).toBe(300);
});

test('a block that the app makes and selects inside a transaction shows afterwards', async () => {
  const app = await open(column(1));
  app.program.transact(() => app.workspace.newBlock('text', 'new').select());
  await app.editor.settled();
  expect(app.program.get('new')).toBeDefined();
});

test('bricks that Blockly cannot make leave nothing behind, and part no stack', async () => {
  const app = await open([print('a', print('b'))]);
  const before = app.save();
  const bricks = ['text_print', 'unknown', 'text_print'].map((type, at) => ({ id: `${at}`, type }));
  const definitions = [{ type: 'unknown', kind: 'statement', parts: ['unknown'] }] as const;
  const stacks = [{ x: 0, y: 0, bricks: ['0', '1', '2'] }];
  app.program.transact(() => {
    const [stack] = app.program.insert({ format: 'masonry', version: 1, definitions, stacks, bricks });
    app.program.connect(stack.bricks[0].id, { after: 'a' });
  });
  await app.editor.settled();
  expect(app.editor.errors.splice(0)[0].error.message).toContain('unknown');
  expect(app.save()).toEqual(before);
  expectAgreement(app);
});

test("the app's checker refuses a join beforehand, and a new brick that it refuses parts no stack", async () => {
  class NoIfBelow extends Blockly.ConnectionChecker {
    override doTypeChecks(...pair: Blockly.Connection[]) {
      return !pair.some((each) => each.getSourceBlock().type === 'controls_if' && !each.isSuperior());
    }
  }
  const blocks = [print('a', print('b')), { type: 'controls_if', id: 'if', x: 300, y: 0 }];
  const app = await open(blocks, { plugins: { connectionChecker: NoIfBelow } });
  expect(app.program.checkConnection('if', { after: 'a' })?.reason).toBe('rule');
  expect(app.program.checkConnection('a', { parent: 'if', slot: 'DO0' })).toBeUndefined();
  app.program.transact(() => app.program.connect(app.program.create('controls_if').id, { after: 'a' }));
  await app.editor.settled();
  expect(app.block('a').getNextBlock().id).toBe('b');
  expectAgreement(app);
});

test('a shadow below a block cannot be taken to another', async () => {
  const app = await open([{ ...print('a'), next: { shadow: print('shadow') } }, ...column(1)]);
  const before = app.save();
  app.program.connect('shadow', { after: 'p0' });
  await app.editor.settled();
  expect(app.save()).toEqual(before);
  expect(app.program.get('shadow')!.previous!.id).toBe('a');
});

test('bricks that one transaction gathers and deletes all go', async () => {
  const app = await open(column(2));
  app.program.transact(() => {
    app.program.connect('p1', { after: 'p0' });
    app.program.delete('p0', { below: true });
  });
  expect(app.workspace.getAllBlocks(false)).toEqual([]);
});

test('a copy has the present data of its block, and the present blocks of its hidden inputs', async () => {
  const inputs = { TEXT: { block: { type: 'text', id: 'hidden', fields: { TEXT: 'old' } } } };
  const app = await open([{ ...print('a'), inputs }, ...column(1)]);
  app.block('a').getInput('TEXT').setVisible(false);
  await app.editor.settled();
  app.block('hidden').setFieldValue('new', 'TEXT');
  app.block('p0').data = 'pin 13';
  await app.editor.settled();
  const copyOf = (id: string) => app.block(app.program.insert(app.program.extract(id))[0].bricks[0].id);
  expect(copyOf('p0').data).toBe('pin 13');
  expect(copyOf('a').getInputTargetBlock('TEXT').getFieldValue('TEXT')).toBe('new');
});

test('an edit of bricks and notes together is one step', async () => {
  const app = await open(column(1));
  app.program.transact(() => {
    app.program.delete('p0');
    app.program.setNote('note', { x: 0, y: 0, text: '' });
  });
  app.program.undo();
  await app.editor.settled();
  expect({ bricks: app.program.size, notes: app.program.notes }).toEqual({ bricks: 1, notes: [] });
});

test('undo works while the app changes a block in every frame', async () => {
  const app = await open(column(2));
  let tick = 0;
  const timer = setInterval(() => app.block('p0').setWarningText(`${tick++}`), 4);
  onTestFinished(() => clearInterval(timer));
  app.program.delete('p1');
  app.program.undo();
  await expect.poll(() => app.program.size, { timeout: 10_000 }).toBe(2);
});

test('a block whose destroy throws is reported, and the next program loads', async () => {
  Blockly.Blocks.no_end = {
    destroy() {
      throw new Error('No board is chosen');
    },
    init() {},
  };
  const app = await open([{ type: 'no_end' }]);
  await app.load({ blocks: { blocks: column(2) } });
  expect(app.editor.errors.splice(0)).toHaveLength(1);
  expect(app.program.size).toBe(2);
});

test('a menu that throws as it is loaded keeps its value, and the other blocks load', async () => {
  function options(this: Blockly.FieldDropdown): Blockly.MenuOption[] {
    if (this.getSourceBlock()) throw new Error('No board is chosen');
    return [['none', 'none']];
  }
  Blockly.Blocks.no_options = {
    init(this: Blockly.Block) {
      this.appendDummyInput().appendField(new Blockly.FieldDropdown(options), 'PIN');
    },
  };
  const blocks = [{ type: 'no_options', id: 'a', x: 300, y: 0, fields: { PIN: 'D7' } }, ...column(2)];
  const app = await open(blocks);
  expect(app.editor.errors.splice(0)).toHaveLength(1);
  expect(app.save().blocks.blocks).toEqual(blocks);
  expect(Blockly.Xml.domToText(Blockly.Xml.workspaceToDom(app.workspace))).toContain('<field name="PIN">D7</field>');
});

test('a block that measures itself as it is loaded makes no variable', async () => {
  Blockly.Blocks.measuring = {
    init(this: Blockly.BlockSvg) {
      this.appendDummyInput().appendField(new Blockly.FieldVariable('item'), 'VAR');
      this.getHeightWidth();
    },
  };
  const app = await open([]);
  const variables = [{ name: 'x', id: 'x' }];
  await app.load({ variables, blocks: { blocks: [{ type: 'measuring', fields: { VAR: { id: 'x' } } }] } });
  expect(app.save().variables).toEqual(variables);
});

test('a copy makes its own labels, where Blockly does not save them', async () => {
  Blockly.Blocks.numbered = {
    init(this: Blockly.Block) {
      this.appendDummyInput().appendField(this.id, 'LABEL');
    },
  };
  const app = await open([{ type: 'numbered', id: 'a' }]);
  const { id } = app.program.insert(app.program.extract('a'))[0].bricks[0];
  expect(app.block(id).getFieldValue('LABEL')).toBe(id);
});

test('a warning that came while its block was hidden shows with the block', async () => {
  const app = await open([
    { type: 'controls_if', id: 'if', inputs: { DO0: { block: print('a', print('b', print('c'))) } } },
  ]);
  app.block('if').getInput('DO0').setVisible(false);
  app.block('c').setWarningText('Careful');
  await app.editor.settled();
  app.block('if').getInput('DO0').setVisible(true);
  await app.editor.settled();
  expect(app.editor.warnings.get('c')).toBe('Careful');
});

test('cleanUp has made its column when it returns, around a stack that is locked, as one step', async () => {
  const loose = column(2).map((block) => ({ ...block, x: 300, y: 200 + block.y }));
  const app = await open([{ ...print('locked'), x: 0, y: 0, movable: false }, ...loose]);
  const before = app.save();
  app.workspace.cleanUp();
  const step = app.editor.layout.rectOf('locked').height + 24;
  const places = app.save().blocks.blocks.map(({ x, y }: any) => ({ x, y }));
  expect(places).toEqual([0, step, 2 * step].map((y) => ({ x: 0, y })));
  app.program.undo();
  await app.editor.settled();
  expect(app.save()).toEqual(before);
});
