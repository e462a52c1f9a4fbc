import type { ExtensionCode, ExtensionContext } from '../../editor/api.js';
import { lastSelected } from '../shared/bricks.js';
import { covers } from '../shared/cover.js';
import { perEditor } from '../shared/per-editor.js';
import { GraphPanel } from './graph-panel.js';
import { peekAtDefinition } from './peek.js';

const stateOf = perEditor((): { panel?: GraphPanel } => ({}));

/** Opens the graph on the selection, and gives it the keys. */
async function openGraph(context: ExtensionContext): Promise<void> {
  const { editor } = context;
  covers.get(editor)?.select();
  await editor.program.names.ready();
  if (editor.panels.isOpen('graph')) stateOf(context).panel?.centreOnSelection();
  else await editor.panels.open('graph');
  stateOf(context).panel?.focus();
}

function fillPanel(context: ExtensionContext, element: HTMLElement): void {
  const state = stateOf(context);
  state.panel = new GraphPanel(context, element);
  context.own(() => delete state.panel);
}

export default {
  commands: { graph: openGraph, peek: (context) => peekAtDefinition(context, lastSelected(context.editor)) },
  panels: { graph: fillPanel },
} satisfies ExtensionCode;
