import * as Blockly from 'blockly';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectAgreement, openApp } from './app.js';

/** The bridge asks a block for its tooltip each time that it reads the block. */
let reads = 0;
Blockly.Blocks['cost_step'] = {
  init(this: Blockly.Block) {
    this.appendValueInput('BY').appendField(new Blockly.FieldNumber(0), 'N');
    this.setPreviousStatement(true);
    this.setNextStatement(true);
    this.setTooltip(() => (reads++, 'A step'));
  },
};

const LENGTH = 50;
const toolbox = {
  contents: ['VARIABLE', 'PROCEDURE', 'MINE'].map((custom) => ({ kind: 'category', name: custom, custom })),
};
const rest = () => new Promise((resolve) => setTimeout(resolve, 150));

function stack(number: number) {
  let block: object | undefined;
  for (let at = LENGTH - 1; at >= 0; at--)
    block = { type: 'cost_step', id: `${number}.${at}`, next: block && { block } };
  return { ...block, x: 200 * number, y: 0 };
}

const EDITS: Record<string, (app: any) => unknown> = {
  'a field': ({ editor }) => editor.program.setField('0.25', 'N', 7),
  "the app's field": ({ workspace }) => workspace.getBlockById('0.25').setFieldValue(8, 'N'),
  'a move of 50': ({ editor }) => editor.program.move('0.0', { x: -300, y: 0 }),
  'a join of 25': ({ editor }) => editor.program.connect('0.25', { after: '1.10' }),
  undo: ({ editor }) => editor.program.undo(),
  'a deletion': ({ editor }) => editor.program.delete('1.10'),
  'a copy': ({ editor }) => editor.program.insert(editor.program.extract('1.20')),
  'a fold': ({ editor }) => editor.program.update('1.30', { folded: true }),
};

async function costsAmong(stacks: number) {
  const app = await openApp(Blockly, { toolbox, trashcan: false });
  await app.load({ blocks: { blocks: Array.from({ length: stacks }, (_, number) => stack(number)) } });
  await rest();
  const spies = ['getAllBlocks', 'getTopBlocks'].map((name) => vi.spyOn(app.workspace, name));
  const lookUp = vi.spyOn(app.workspace, 'getBlockById');
  const costs: Record<string, { reads: number; lookUps: number; scans: number; refillsAndLoads: number }> = {};
  let refillsAndLoads = 0;
  app.editor.on('palette', () => refillsAndLoads++);
  app.editor.on('change', ({ origin }) => origin === 'load' && refillsAndLoads++);
  for (const [name, edit] of Object.entries(EDITS)) {
    reads = refillsAndLoads = 0;
    for (const spy of [...spies, lookUp]) spy.mockClear();
    edit(app);
    await app.editor.settled();
    await rest();
    const scans = spies.flatMap(({ mock }) => mock.calls).length;
    costs[name] = { reads, lookUps: lookUp.mock.calls.length, scans, refillsAndLoads };
  }
  expectAgreement(app);
  return costs;
}

test('an edit costs the same among 2,000 blocks as among 100, and refills no palette', async () => {
  const costs = await costsAmong(40);
  expect(costs).toEqual(await costsAmong(2));
  for (const [name, { reads, scans, refillsAndLoads }] of Object.entries(costs)) {
    expect({ scans, refillsAndLoads }, name).toEqual({ scans: 0, refillsAndLoads: 0 });
    // The ends of the run, and their neighbours before and after.
    expect(reads, name).toBeLessThanOrEqual(6);
  }
});

test("a run of edits asks the app's own category only when they rest", async () => {
  const app = await openApp(Blockly, { toolbox });
  const fill = vi.fn(() => []);
  app.workspace.registerToolboxCategoryCallback('MINE', fill);
  await app.load({ blocks: { blocks: [stack(0)] } });
  await rest();
  fill.mockClear();
  for (let value = 1; value <= 20; value++) app.editor.program.setField('0.0', 'N', value);
  await app.editor.settled();
  await rest();
  expect(fill.mock.calls.length).toBeLessThanOrEqual(2);
  expect(fill).toHaveBeenCalled();
});

test('the palette follows a load that fires no events', async () => {
  const app = await openApp(Blockly, { toolbox });
  Blockly.Events.disable();
  onTestFinished(() => Blockly.Events.enable());
  await app.load({ variables: [{ name: 'speed' }], blocks: { blocks: [stack(0)] } });
  const root = app.editor.host.firstElementChild!.shadowRoot!;
  const titles = () => [...root.querySelectorAll('.take')].map((offer) => offer.ariaLabel ?? offer.textContent);
  await expect.poll(titles, { timeout: 10_000 }).toContainEqual(expect.stringContaining('speed'));
});
