import * as Blockly from 'blockly';
import { expect, test, vi } from 'vitest';
import { drag } from '../driver.js';
import { mouse } from '../input.js';
import { expectAgreement, openApp } from './app.js';

const XML = `<xml>
  <category name="Loops" categorystyle="loop_category">
    <block type="controls_for"><value name="TO"><shadow type="math_number"><field name="NUM">7</field></shadow></value></block>
    <category name="More"><label text="Rare"></label><block type="text_print" disabled="true"></block></category>
  </category>
  <category name="Secret" hidden="true"><block type="text"></block></category>
  <category name="Variables" custom="VARIABLE"></category>
  <category name="Functions" custom="PROCEDURE"></category>
</xml>`;

async function open(toolbox: unknown) {
  const app = await openApp(Blockly, { toolbox });
  const root = app.editor.host.firstElementChild!.shadowRoot!;
  const offers = () => [...root.querySelectorAll<HTMLElement>('.take')];
  const titles = () => offers().map((offer) => offer.ariaLabel ?? offer.textContent);
  const middleOf = async (title: string) => {
    await expect.poll(titles, { timeout: 10_000 }).toContainEqual(expect.stringContaining(title));
    const { x, y } = offers()[titles().findIndex((each) => each!.includes(title))].getBoundingClientRect();
    return { x: x + 20, y: y + 16 };
  };
  return { ...app, root, titles, middleOf };
}

test('a block of an XML toolbox is dropped with its shadows, and only then makes its variable', async () => {
  const app = await open(XML);
  const { workspace, editor } = app;
  const from = await app.middleOf('count with');
  expect(app.root.textContent).toContain('Loops / More');
  expect(app.root.textContent).not.toContain('Secret');
  expect(workspace.getVariableMap().getAllVariables()).toEqual([]);
  await drag(from, { x: 600, y: 200 });
  await editor.settled();
  const [block] = workspace.getTopBlocks();
  expect(block.getField('VAR').getText()).toBe('i');
  expect(block.getInputTargetBlock('TO').getFieldValue('NUM')).toBe(7);
  expectAgreement(app);
  await app.middleOf('set i to');
  editor.program.undo();
  await editor.settled();
  expect(app.save()).toEqual({});
});

test("the palette follows Blockly's procedures", async () => {
  const app = await open({ contents: [{ kind: 'category', name: 'Functions', custom: 'PROCEDURE' }] });
  await app.load({ blocks: { blocks: [{ type: 'procedures_defnoreturn', id: 'def', fields: { NAME: 'jump' } }] } });
  await app.middleOf('jump');
  app.editor.program.setField('def', 'NAME', 'leap');
  await drag(await app.middleOf('leap'), { x: 700, y: 300 });
  await app.editor.settled();
  const calls = app.workspace.getBlocksByType('procedures_callnoreturn');
  expect(calls.map((call: any) => call.getProcedureCall())).toEqual(['leap']);
  expect(app.workspace.getAllBlocks()).toHaveLength(2);
});

test("an app's own category and button work, and a block that throws costs only itself", async () => {
  Blockly.Blocks['toolbox_broken'] = { init: () => JSON.parse('{') };
  const app = await open({ contents: [{ kind: 'block', type: 'text_print' }] });
  const { workspace, editor } = app;
  await app.middleOf('print');
  workspace.updateToolbox({ contents: [{ kind: 'category', name: 'Mine', custom: 'MINE' }] });
  workspace.registerToolboxCategoryCallback('MINE', () => [
    { kind: 'button', text: 'Greet', callbackkey: 'greet' },
    { kind: 'block', type: 'toolbox_broken' },
    { kind: 'block', type: 'math_number', fields: { NUM: 42 } },
  ]);
  const greet = vi.fn();
  workspace.registerButtonCallback('greet', (button: any) => greet(button.getTargetWorkspace() === workspace));
  await app.middleOf('42');
  expect(Blockly.Events.getRecordUndo()).toBe(true);
  const button = [...app.root.querySelectorAll('button')].find(({ textContent }) => textContent === 'Greet')!;
  const { x, y } = button.getBoundingClientRect();
  await mouse.click(x + 8, y + 8);
  await expect.poll(() => greet.mock.calls).toEqual([[true]]);
  expect(app.titles()).not.toContainEqual(expect.stringContaining('print'));
  expect(editor.errors.splice(0).map(({ error }) => error.message)).toEqual([
    expect.stringContaining('toolbox_broken'),
  ]);
});

test("Blockly's dialog for a variable's name has Blockly's style", async () => {
  const { workspace } = await openApp(Blockly);
  // Blockly 11 asks by the browser's own prompt.
  if (Blockly.VERSION.startsWith('11.')) return;
  Blockly.Variables.createVariableButtonHandler(workspace);
  const dialog = document.querySelector<HTMLDialogElement>('.blocklyDialog')!;
  const { display } = getComputedStyle(dialog.querySelector('form')!);
  dialog.close();
  expect(display).toBe('flex');
});

test("an app shows Blockly's toast, which is announced", async () => {
  const { workspace, editor } = await openApp(Blockly);
  // Blockly 11 has none.
  if (Blockly.VERSION.startsWith('11.')) return;
  Blockly.Toast.show(workspace, { message: 'Block deleted' });
  expect(editor.host.querySelector('.blocklyToast')!.textContent).toContain('Block deleted');
  await expect.poll(() => document.querySelector('#blocklyAriaAnnounce')!.textContent).toContain('Block deleted');
  Blockly.Toast.hide(workspace);
});
