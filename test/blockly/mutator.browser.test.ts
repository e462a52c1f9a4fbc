import * as Blockly from 'blockly';
import { expect, test } from 'vitest';
import { drag, on } from '../driver.js';
import { mouse } from '../input.js';
import { expectAgreement, openApp } from './app.js';

/** Opens the mutator of the first block, and drops the first block of its flyout into the nest of its root. */
async function mutate(blocks: object[], into: { x: number; y: number }) {
  const app = await openApp(Blockly);
  await app.load({ blocks: { blocks } });
  app.workspace.clearUndo();
  const before = app.save();
  const root = app.editor.host.firstElementChild!.shadowRoot!;
  const gear = on(app.editor, 'it', 22, 18);
  await mouse.click(gear.x, gear.y);
  const inner = () => root.querySelector('dialog > div > *')?.shadowRoot;
  await expect.poll(() => inner()?.querySelector('.take canvas'), { timeout: 10_000 }).toBeTruthy();
  const offer = inner()!.querySelector('.take canvas')!.getBoundingClientRect();
  const view = inner()!.querySelector('.view')!.getBoundingClientRect();
  await drag({ x: offer.x + 10, y: offer.y + 12 }, { x: view.x + 34 + into.x, y: view.y + 36 + into.y });
  const done = root.querySelector('dialog > button')!.getBoundingClientRect();
  await mouse.click(done.x + 8, done.y + 8);
  await app.editor.settled();
  expect(root.querySelector('dialog')).toBeNull();
  return { ...app, before };
}

test('a mutator adds a branch, keeps what was joined, and is one step to undo', async () => {
  const inputs = { DO0: { block: { type: 'text_print', id: 'print' } } };
  const app = await mutate([{ type: 'controls_if', id: 'it', x: 40, y: 40, inputs }], { x: 0, y: 34 });
  expect(app.editor.program.get('it')!.slots.map(({ name }) => name)).toEqual(['IF0', 'DO0', 'IF1', 'DO1']);
  expect(app.workspace.getBlockById('it').getInputTargetBlock('DO0').id).toBe('print');
  expectAgreement(app);
  app.editor.program.undo();
  await app.editor.settled();
  expect(app.save()).toEqual(app.before);
});

test("a procedure's new parameter reaches its calls", async () => {
  const app = await mutate(
    [
      { type: 'procedures_defnoreturn', id: 'it', x: 40, y: 40, fields: { NAME: 'jump' } },
      { type: 'procedures_callnoreturn', id: 'call', x: 40, y: 200, extraState: { name: 'jump' } },
    ],
    { x: 18, y: 34 },
  );
  expect(app.workspace.getBlockById('call').saveExtraState()).toEqual({ name: 'jump', params: ['x'] });
  expectAgreement(app);
});
