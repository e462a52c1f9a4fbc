import * as Blockly from 'blockly';
import { prepareLoad } from './blockly-app.js';
import { createDriver } from './driver.js';

const workspace = new Blockly.Workspace();

function noView(): never {
  throw new Error('A headless workspace has no view.');
}

window.driver = createDriver({
  detail: `${Blockly.VERSION}, headless`,
  prepare: (program) => prepareLoad(program, workspace),
  settled: async () => {},
  size: () => workspace.getAllBlocks().length,
  view: noView,
  setView: noView,
  fit: noView,
  cornerOf: noView,
  setField: noView,
  undo: noView,
  counters: () => ({}),
});
