// The Blockly app that the bridge runs, and that is loaded headless beside it.
import * as Blockly from 'blockly';
import type { MasonryDocument } from 'pixi-masonry/core';
import { toBlocklyDefinition, toBlocklyState } from './blockly-program.js';
import { GENERATED_DEFINITIONS } from '../../../playground/generated-definitions.js';

const VARIABLES = 50;

Blockly.defineBlocksWithJsonArray(GENERATED_DEFINITIONS.map(toBlocklyDefinition));

export const toolbox = {
  contents: [
    { kind: 'category', name: 'Blocks', contents: GENERATED_DEFINITIONS.map(({ type }) => ({ kind: 'block', type })) },
    { kind: 'category', name: 'Variables', custom: 'VARIABLE' },
    { kind: 'category', name: 'Functions', custom: 'PROCEDURE' },
  ],
};

/** Returns the function that opens the program. Events are off meanwhile, as they are for the rendered peer. */
export function prepareLoad(program: MasonryDocument, workspace: Blockly.Workspace) {
  const variables = Array.from({ length: VARIABLES }, (_, index) => ({ name: `item ${index}`, id: `v${index}` }));
  const state = { ...toBlocklyState(program), variables };
  return async () => {
    Blockly.Events.disable();
    Blockly.serialization.workspaces.load(state, workspace);
    Blockly.Events.enable();
  };
}
