import type * as Core from 'blockly/core';
import type { ExtensionContext } from '../index.js';
import type { Bridge } from './bridge.js';
import type { Block, Blockly } from './types.js';

/** On a bridged workspace, the function that gives its selected block. On the focus manager, that it asks for that. */
const SELECTED = Symbol.for('masonry.blockly.selected');

interface Selecting {
  [SELECTED]?: () => Block | null;
}

/**
 * From Blockly 12 the selected block is the one with the focus, which only an SVG element can have. So the page's
 * focus manager learns to ask a bridged workspace. For rendered ones it does as it did.
 */
function teachFocusManager(Blockly: Blockly): void {
  const manager = Blockly.getFocusManager();
  if (SELECTED in manager) return;
  const focused = manager.getFocusedNode.bind(manager);
  const focusNode = manager.focusNode.bind(manager);
  const focusTree = manager.focusTree.bind(manager);
  const isBridged = (node: object): boolean => SELECTED in node || SELECTED in Object((node as Block).workspace);
  Object.assign(manager, {
    [SELECTED]: true,
    getFocusedNode: () => focused() ?? (Blockly.getMainWorkspace() as Selecting | undefined)?.[SELECTED]?.() ?? null,
    focusNode: (node: Core.IFocusableNode) => (isBridged(node) ? node.onNodeFocus() : focusNode(node)),
    focusTree: (tree: Core.WorkspaceSvg) => (isBridged(tree) ? tree.onNodeFocus() : focusTree(tree)),
  });
}

/** Selecting a brick fires Blockly's event, and shows in `getSelected`. Of several, the last counts. */
function tellSelection({ Blockly, workspace }: Bridge, context: ExtensionContext): () => Block | null {
  let selected: string | undefined;
  const block = (): Block | null => workspace.getBlockById(selected ?? '');
  context.on('selection', ({ ids }) => {
    const old = selected;
    selected = ids.at(-1);
    if (selected === old) return;
    if (!Blockly.getFocusManager) setSelectedIn11(Blockly, block(), old);
    Blockly.Events.fire(new Blockly.Events.Selected(old, selected, workspace.id));
  });
  return block;
}

/** Blockly 11 keeps the selected block in a variable. */
function setSelectedIn11({ common, Events }: Blockly, block: Block | null, old: string | undefined): void {
  if (!block && common.getSelected()?.id !== old) return;
  Events.disable();
  try {
    common.setSelected(block as Core.BlockSvg);
  } finally {
    Events.enable();
  }
}

function tellGestures({ Blockly: { Events }, workspace }: Bridge, context: ExtensionContext): void {
  let dragged: Block | null = null;
  context.on('click', ({ brick }) => {
    const block = brick && workspace.getBlockById(brick.id);
    Events.fire(new Events.Click(block, workspace.id, (block ? 'block' : 'workspace') as Core.Events.ClickTarget));
  });
  context.on('move', ({ move }) => {
    const block = move ? workspace.getBlockById(move.ids[0] ?? '') : dragged;
    dragged = move ? block : null;
    if (block) Events.fire(new Events.BlockDrag(block, move !== undefined, block.getDescendants(false)));
  });
}

/** Joins Blockly's selection, highlights and main workspace to the editor's, and fires the events of the pointer. */
export function addSelection(bridge: Bridge, context: ExtensionContext): void {
  const { Blockly, workspace, editor } = bridge;
  const { selection } = editor;
  const highlighted = new Set<string>();
  const highlightBlock = (id: string | null, state?: boolean): void => {
    // Without a state, it is the only one.
    if (state === undefined) highlighted.clear();
    if (bridge.hasBrick(id) && state !== false) highlighted.add(id);
    else highlighted.delete(id ?? '');
    editor.mark('executing', highlighted);
  };
  const markFocused = (): void => {
    if (!workspace.isMutator) Blockly.common.setMainWorkspace(workspace);
  };
  function select(this: Block): void {
    if (bridge.hasBrick(this.id) && [...selection].at(-1) !== this.id) selection.set([this.id]);
  }
  function unselect(this: Block): void {
    if (selection.size === 1 && selection.has(this.id)) selection.clear();
  }
  const focusable = { canBeFocused: () => true, getFocusableTree: () => workspace, onNodeBlur: () => undefined };

  Object.assign(workspace, focusable, {
    [SELECTED]: tellSelection(bridge, context),
    highlightBlock,
    markFocused,
    onNodeFocus: () => selection.clear(),
    isDragging: () => context.frame.hasAttribute('data-moving'),
  });
  Object.assign(bridge.Block.prototype, focusable, {
    select,
    unselect,
    addSelect: select,
    removeSelect: unselect,
    onNodeFocus(this: Block): void {
      markFocused();
      select.call(this);
    },
    setHighlighted(this: Block, state: boolean): void {
      highlightBlock(this.id, state);
    },
    isDragging(this: Block): boolean {
      return bridge.hasBrick(this.id) && editor.statesOf(this.id).includes('dragged');
    },
  });
  if (typeof Blockly.getFocusManager === 'function') teachFocusManager(Blockly);
  markFocused();
  context.listen(context.frame, 'focusin', markFocused);
  tellGestures(bridge, context);
}
