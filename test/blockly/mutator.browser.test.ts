import * as Blockly from 'blockly';
import { expect, test } from 'vitest';
import { drag, on } from '../driver.js';
import { keyboard, mouse } from '../input.js';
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

test('a parameter is renamed twice by typing, and the blocks that use it stay', async () => {
  const app = await openApp(Blockly);
  const get = { type: 'variables_get', id: 'get', x: 40, y: 300, fields: { VAR: { id: 'x' } } };
  const extraState = { params: [{ name: 'x', id: 'x' }] };
  const def = { type: 'procedures_defnoreturn', id: 'it', x: 40, y: 40, fields: { NAME: 'jump' }, extraState };
  await app.load({ variables: [{ name: 'x', id: 'x' }], blocks: { blocks: [def, get] } });
  await mouse.click(on(app.editor, 'it', 22, 18).x, on(app.editor, 'it', 22, 18).y);
  const root = app.editor.host.firstElementChild!.shadowRoot!;
  const inner = () => root.querySelector('dialog > div > *')?.shadowRoot;
  await expect.poll(() => inner()?.querySelector('.take canvas'), { timeout: 10_000 }).toBeTruthy();
  const view = inner()!.querySelector('.view')!.getBoundingClientRect();
  await mouse.click(view.x + 52, view.y + 72);
  for (const name of ['high', 'far']) {
    await keyboard.press('Enter');
    await expect.poll(() => inner()!.querySelector('.field input')).toBeTruthy();
    await keyboard.type(name);
    await keyboard.press('Enter');
    await expect.poll(() => app.workspace.getBlockById('it').arguments_).toEqual([name]);
  }
  expect(app.workspace.getBlockById('get')).not.toBeNull();
});

test("a narrow mutator's palette is open", async () => {
  const { editor, load } = await openApp(Blockly);
  await load({ blocks: { blocks: [{ type: 'controls_if', id: 'it', x: 40, y: 40 }] } });
  const root = editor.host.firstElementChild!.shadowRoot!;
  root.append(Object.assign(document.createElement('style'), { textContent: '.mutator { width: 370px !important }' }));
  await mouse.click(on(editor, 'it', 22, 18).x, on(editor, 'it', 22, 18).y);
  const inner = () => root.querySelector('dialog > div > *')?.shadowRoot;
  await expect.poll(() => inner()?.querySelector('.take canvas')?.checkVisibility(), { timeout: 10_000 }).toBe(true);
  expect(inner()!.querySelector('.palette')!.contains(inner()!.activeElement)).toBe(false);
});
