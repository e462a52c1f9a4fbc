import * as Blockly from 'blockly/core';
import * as english from 'blockly/msg/en';
import { toBlocklyDefinition, toBlocklyState } from './blockly-program.js';
import { createDriver } from './driver.js';

Blockly.setLocale(english as unknown as Record<string, string>);

// Blockly pans only if it has scrollbars. All else that is optional is off.
const workspace = Blockly.inject('host', {
  media: './',
  sounds: false,
  trashcan: false,
  move: { drag: true, scrollbars: true },
  zoom: { minScale: 0.001 },
});

const blockOf = (id: string) => workspace.getBlockById(id)!;

window.driver = createDriver({
  detail: `${Blockly.VERSION}, ${workspace.options.renderer}`,
  prepare(program) {
    Blockly.defineBlocksWithJsonArray(program.definitions!.map(toBlocklyDefinition));
    const state = toBlocklyState(program);
    return async () => {
      // Nothing listens, so Blockly is spared making an event for each block.
      Blockly.Events.disable();
      Blockly.serialization.workspaces.load(state, workspace);
      Blockly.Events.enable();
    };
  },
  settled: () => Blockly.renderManagement.finishQueuedRenders(),
  size: () => workspace.getAllBlocks().length,
  view() {
    const zoom = workspace.scale;
    return { x: -workspace.scrollX / zoom, y: -workspace.scrollY / zoom, zoom };
  },
  setView({ x, y, zoom }) {
    // As Blockly's own wheel zoom does it, with one update of the view.
    workspace.scrollX = -x * zoom;
    workspace.scrollY = -y * zoom;
    workspace.setScale(zoom);
  },
  fit: () => workspace.zoomToFit(),
  cornerOf(id) {
    const { e, f } = blockOf(id).getSvgRoot().getScreenCTM()!;
    return { x: e, y: f };
  },
  setField: (id, name, value) => blockOf(id).setFieldValue(value, name),
  undo: () => workspace.undo(false),
  counters: () => ({}),
});
