import * as Blockly from 'blockly';
import { inject } from 'pixi-masonry/blockly';
import { prepareLoad, toolbox } from './blockly-app.js';
import { createDriver } from './driver.js';
import { subjectOf } from './editor-subject.js';

const { workspace, editor } = await inject(Blockly, 'host', { toolbox });

window.driver = createDriver({
  ...subjectOf(editor),
  prepare: (program) => prepareLoad(program, workspace),
  setField(id, name, value) {
    editor.program.setField(id, name, value);
    if (workspace.getBlockById(id)!.getFieldValue(name) !== value) throw new Error('The edit did not reach Blockly.');
  },
});
