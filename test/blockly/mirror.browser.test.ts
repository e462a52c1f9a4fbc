import * as Blockly from 'blockly';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drag, on } from '../driver.js';
import { expectAgreement, openApp } from './app.js';

const number = (id: string, NUM: number) => ({ type: 'math_number', id, fields: { NUM } });
const print = (id: string, next?: object) => ({
  type: 'text_print',
  id,
  inputs: { TEXT: { shadow: { type: 'text', id: `${id}-text`, fields: { TEXT: id } } } },
  ...(next && { next: { block: next } }),
});
const sample = () => ({
  variables: [{ name: 'count', id: 'count' }],
  blocks: {
    languageVersion: 0,
    blocks: [
      {
        type: 'controls_repeat_ext',
        id: 'loop',
        x: 40,
        y: 40,
        inputs: { TIMES: { shadow: number('ten', 10) }, DO: { block: print('a', print('b')) } },
        next: { block: { type: 'controls_if', id: 'if', extraState: { hasElse: true } } },
      },
      { ...print('c'), x: 400, y: 40 },
      { type: 'variables_get', id: 'get', x: 400, y: 200, fields: { VAR: { id: 'count' } } },
      { type: 'procedures_defnoreturn', id: 'def', x: 400, y: 300, fields: { NAME: 'jump' } },
      { type: 'procedures_callnoreturn', id: 'call', x: 40, y: 400, extraState: { name: 'jump' } },
    ],
  },
});

async function open(options = {}) {
  const app = await openApp(Blockly, options);
  await app.load(sample());
  return app;
}

test('a drag joins the blocks as one group of events, and either undo takes it back', async () => {
  const app = await open();
  const { workspace, editor } = app;
  const before = app.save();
  const groups = new Set();
  workspace.addChangeListener((event: any) => event.isUiEvent || groups.add(event.group));
  await drag(on(editor, 'c'), on(editor, 'b', 10, 18));
  await editor.settled();
  expect(workspace.getBlockById('a').getNextBlock().id).toBe('c');
  expect(groups.size).toBe(1);
  expectAgreement(app);
  editor.program.undo();
  await editor.settled();
  expectAgreement(app);
  expect(app.save().blocks.blocks).toEqual(expect.arrayContaining(before.blocks.blocks));
  workspace.undo(true);
  await editor.settled();
  expect(editor.program.get('a')!.next!.id).toBe('c');
});

test('changes that fire no event show too', async () => {
  const app = await open();
  const block = app.workspace.getBlockById('c');
  Blockly.Events.disable();
  block.appendValueInput('MORE').appendField('and');
  block.setColour('#123456');
  block.setWarningText('Careful');
  app.workspace.getBlockById('ten').setFieldValue(7, 'NUM');
  Blockly.Events.enable();
  await app.editor.settled();
  expectAgreement(app);
  expect(app.editor.program.get('c')!.definition!.color).toBe('#123456');
  expect(app.editor.warnings.get('c')).toBe('Careful');
  app.workspace.getBlockById('loop').getInput('DO').setVisible(false);
  await app.editor.settled();
  expect(app.editor.program.get('b')).toBeUndefined();
  app.workspace.getBlockById('loop').getInput('DO').setVisible(true);
  await app.editor.settled();
  expectAgreement(app);
});

test("Blockly's own logic answers an edit", async () => {
  const app = await open();
  const { program } = app.editor;
  app.workspace
    .getBlockById('ten')
    .getField('NUM')
    .setValidator((value: number) => Math.min(value, 12));
  program.setField('ten', 'NUM', 99);
  program.setField('def', 'NAME', 'leap');
  await app.editor.settled();
  expect(program.get('ten')!.field('NUM')).toBe(12);
  expect(program.get('call')!.field('NAME')).toBe('leap');
  program.delete('def');
  await app.editor.settled();
  expect(program.get('call')).toBeUndefined();
  expectAgreement(app);
});

test('a copy keeps its mutation, its variable and the shadows that are covered', async () => {
  const app = await open();
  const { program } = app.editor;
  program.connect('get', { parent: 'loop', slot: 'TIMES' });
  const copy = program.insert(program.extract(['loop', 'if']), { x: 0, y: 500 })[0].bricks[0];
  await app.editor.settled();
  const block = app.workspace.getBlockById(copy.id);
  expect(block.getNextBlock().getInput('ELSE')).not.toBeNull();
  expect(block.getInputTargetBlock('TIMES').getFieldValue('VAR')).toBe('count');
  program.delete(copy.arg('TIMES')!.id);
  expect(block.getInputTargetBlock('TIMES').getFieldValue('NUM')).toBe(10);
  expectAgreement(app);
});

test('an undo that comes at once takes back the making of a variable, which touches no block', async () => {
  const app = await open();
  const variables = app.workspace.getVariableMap();
  variables.createVariable('fresh');
  expect(app.editor.program.undo()).toBe(true);
  await app.editor.settled();
  expect(variables.getVariable('fresh')).toBeNull();
});

test('an edit among 2,000 blocks passes only itself across', async () => {
  const app = await openApp(Blockly);
  const blocks = Array.from({ length: 1000 }, (_, i) => ({ ...print(`p${i}`), x: 0, y: 50 * i }));
  await app.load({ blocks: { blocks } });
  const heard: string[] = [];
  app.editor.on('change', ({ origin, changes }) => heard.push(`${origin} ${changes.length}`));
  const { bricksLaidOut } = app.editor.stats;
  app.workspace.getBlockById('p500-text').setFieldValue('longer than it was', 'TEXT');
  await app.editor.settled();
  expect(heard).toEqual(['remote 1']);
  expect(app.editor.stats.bricksLaidOut - bricksLaidOut).toBeLessThan(4);
});

const TYPES = ['controls_if', 'text_print', 'math_arithmetic', 'logic_compare', 'math_number', 'lists_create_with'];

test('after any edits on either side the two agree, and undoing them all gives the first', async () => {
  const edits = fc.array(fc.tuple(fc.nat(11), fc.nat(999), fc.nat(999)), { minLength: 25, maxLength: 25 });
  const app = await openApp(Blockly);
  const { workspace, editor } = app;
  const { program } = editor;
  const sorted = () => app.save().blocks.blocks.toSorted((a: any, b: any) => a.id.localeCompare(b.id));
  for (const list of fc.sample(edits, { seed: 14, numRuns: 5 })) {
    await app.load(sample());
    workspace.clearUndo();
    const first = sorted();
    for (const [kind, a, b] of list) {
      const bricks = [...program.walk()].filter(({ shadow }) => !shadow);
      const { id } = bricks[a % bricks.length];
      const block = workspace.getBlockById(id);
      const alone = b % 3 === 0;
      const targets = bricks
        .flatMap(({ id, slots }) => [
          { after: id },
          { before: id },
          ...slots.map(({ name }) => ({ parent: id, slot: name })),
        ])
        .filter((target) => !program.checkConnection(id, target, { alone }));
      if (kind < 2) program.create(TYPES[a % TYPES.length], { x: a, y: b });
      else if (kind < 6 && targets.length > 0) program.connect(id, targets[b % targets.length], { alone });
      else if (kind === 6) program.detach(id, { position: { x: a, y: b }, alone });
      else if (kind === 7 && bricks.length > 6) program.delete(id);
      else if (kind === 8) program.insert(program.extract(id), { x: 30, y: 30 });
      else if (kind === 9) block.unplug(alone);
      else if (kind === 10) block.setCollapsed(alone);
      else if (bricks.length > 6 && !block.getNextBlock()) block.dispose(true);
      await editor.settled();
      expectAgreement(app);
    }
    while (program.undo()) await editor.settled();
    expectAgreement(app);
    expect(sorted()).toEqual(first);
  }
});
