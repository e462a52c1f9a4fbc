// Blockly's own verdict on a saved file. It runs in Node and in the browser.
import * as Blockly from 'blockly';
import { javascriptGenerator } from 'blockly/javascript';
import { expect } from 'vitest';

const survey = (peer: Blockly.Workspace) => ({
  variables: peer
    .getVariableMap()
    .getAllVariables()
    .map((each) => `${each.getName()}: ${each.getType()}`)
    .sort(),
  blocks: peer
    .getAllBlocks(false)
    .map((block) => {
      const inputs = block.inputList.flatMap(({ name, connection }) =>
        connection ? `${name}=${connection.targetBlock()?.id}` : [],
      );
      return `${block.id} ${block.type} ${block.isEnabled()} ${block.getFieldValue('NAME')} ${block.getParent()?.id} ${inputs}`;
    })
    .sort(),
});

/** Loads JSON or XML with Blockly's listeners on, and expects them to change nothing. Returns the JavaScript for it. */
export async function expectSound(saved: string): Promise<string> {
  const [still, live] = [new Blockly.Workspace(), new Blockly.Workspace()];
  // Blockly checks where a `break` is only in a workspace that can be dragged in.
  Object.assign(live, { isDragging: () => false });
  // Where users cannot disable blocks, it enables some that were disabled by hand.
  live.options.disable = true;
  const load = (peer: Blockly.Workspace) =>
    saved.startsWith('<')
      ? Blockly.Xml.domToWorkspace(Blockly.utils.xml.textToDom(saved), peer)
      : Blockly.serialization.workspaces.load(JSON.parse(saved), peer, { recordUndo: true });
  Blockly.Events.disable();
  try {
    load(still);
  } finally {
    Blockly.Events.enable();
  }
  const heard = new Promise<void>((resolve) =>
    live.addChangeListener(({ type }) => type === Blockly.Events.FINISHED_LOADING && resolve()),
  );
  load(live);
  await heard;
  expect(survey(live)).toEqual(survey(still));

  const code = javascriptGenerator.workspaceToCode(live);
  const defined = live
    .getTopBlocks(false)
    .filter((block) => block.type.startsWith('procedures_def') && block.isEnabled());
  const names = defined.map((block) => block.getFieldValue('NAME').toLowerCase());
  expect(new Set(names).size).toBe(names.length);
  for (const call of live.getAllBlocks(false)) {
    const runs = call.type.startsWith('procedures_call') && call.isEnabled() && !call.getInheritedDisabled();
    if (runs) expect(names).toContain(call.getFieldValue('NAME').toLowerCase());
  }
  return code;
}

/** What Blockly's code for a saved file prints. It runs in strict mode, where an undefined name throws. */
export async function printedByBlockly(saved: string): Promise<unknown[]> {
  const output: unknown[] = [];
  new Function('window', `'use strict';\n${await expectSound(saved)}`)({
    alert: (value: unknown) => output.push(value),
  });
  return output;
}
