import type { Editor, ExtensionContext } from '../index.js';
import type { ViewedBlock } from './block-class.js';
import type { Bridge } from './bridge.js';
import { inGroup } from './in-group.js';
import STYLE from './mutator.css?inline';
import type { Block, Blockly, Workspace } from './types.js';

const MARGIN = 24;
/** The block for one parameter of a standard procedure. */
const PARAMETER = 'procedures_mutatorarg';

/** Shows a workspace in a small editor. */
export type Show = (workspace: Workspace, host: HTMLElement) => Promise<Editor>;

/** As in Blockly, a new parameter has a name that the procedure does not have yet. */
function toolboxOf({ Variables }: Blockly, types: readonly string[], inner?: Workspace): object {
  const taken = inner?.getBlocksByType(PARAMETER).map((block) => block.getFieldValue('NAME') as string) ?? [];
  const fields = { NAME: Variables.generateUniqueNameFromOptions('x', taken) };
  return { contents: types.map((type) => ({ kind: 'block', type, ...(type === PARAMETER && { fields }) })) };
}

/** Has a block take the shape that its mutator's blocks spell, as one group of events. */
function compose(Blockly: Blockly, block: Block, root: Block): void {
  const { Events } = Blockly;
  inGroup(Blockly, () => {
    const before = Events.BlockChange.getExtraBlockState_(block as never);
    block.compose!(root);
    const after = Events.BlockChange.getExtraBlockState_(block as never);
    if (before !== after) Events.fire(new Events.BlockChange(block, 'mutation', null, before, after));
  });
}

/** A modal dialog. It goes when the context ends, and closing it calls `end`. */
function showDialog(context: ExtensionContext, end: () => void): HTMLElement {
  const page = context.frame.ownerDocument;
  const title = context.t('Change the shape');
  const dialog = Object.assign(page.createElement('dialog'), { className: 'mutator card', ariaLabel: title });
  const heading = Object.assign(page.createElement('h2'), { textContent: title });
  const done = Object.assign(page.createElement('button'), { className: 'plain', textContent: context.t('Done') });
  const host = page.createElement('div');
  dialog.append(heading, host, done);
  context.addStyle(STYLE);
  context.addElement(dialog, context.frame).showModal();
  context.listen(done, 'click', end);
  context.listen(dialog, 'close', end);
  // The outer editor's keys and clipboard must not act on the program behind.
  for (const type of ['keydown', 'cut', 'copy', 'paste'] as const)
    context.listen(dialog, type, (event) => event.stopPropagation());
  return host;
}

/** Opens a block's mutator. Each edit there changes the block at once. */
export async function openMutator(
  bridge: Bridge,
  outer: ExtensionContext,
  block: ViewedBlock,
  show: Show,
): Promise<void> {
  const { Blockly, workspace } = bridge;
  const types = block.mutatorTypes ?? [];
  const life = new AbortController();
  const end = (): void => life.abort();
  const context = outer.scope(life.signal);
  const host = showDialog(context, end);
  const options = new Blockly.Options({
    toolbox: toolboxOf(Blockly, types) as never,
    theme: workspace.options.theme,
    rtl: workspace.RTL,
  });
  options.parentWorkspace = workspace as never;
  const inner = Object.assign(new Blockly.Workspace(options), { internalIsMutator: true });
  const editor = await show(inner, host);
  const attempt = (run: () => void): void => {
    try {
      if (block.isDeadOrDying()) end();
      else run();
    } catch (error) {
      bridge.failed(block, error);
      end();
    }
  };

  let root: Block | undefined;
  let edited = false;
  const offer = (): void => (inner as unknown as Updating).updateToolbox(toolboxOf(Blockly, types, inner));
  const saveConnections = (): void => block.saveConnections?.(root!);
  const apply = (): void => {
    if (!edited || !root) return;
    edited = false;
    compose(Blockly, block, root);
    saveConnections();
  };
  // Its first blocks are no edit, so they fire no events.
  Blockly.Events.disable();
  attempt(() => {
    root = block.decompose!(inner);
    root.setMovable(false);
    root.setDeletable(false);
    root.moveBy(workspace.RTL ? -MARGIN : MARGIN, MARGIN);
    saveConnections();
    offer();
  });
  Blockly.Events.enable();

  editor.on('change', ({ origin }) => (edited ||= origin === 'edit'));
  inner.addChangeListener(({ isUiEvent }) => {
    if (isUiEvent || life.signal.aborted) return;
    edited = true;
    attempt(apply);
    if (types.includes(PARAMETER)) offer();
  });
  const close = (): void => {
    // Blockly delivers events late, so the last edit may not have been heard of yet.
    attempt(apply);
    editor.destroy();
    inner.dispose();
    if (!outer.signal.aborted) outer.editor.focus();
  };
  if (context.signal.aborted) return close();
  context.own(close);
  // A narrow editor starts with its palette closed, and here there is nothing to do without it.
  await editor.settled();
  if (context.signal.aborted) return;
  await editor.commands.run('palette', { category: 'toolbox-0' });
  editor.focus();
}

interface Updating {
  updateToolbox(toolbox: object): void;
}
