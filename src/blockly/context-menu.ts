import type * as Core from 'blockly/core';
import type { MenuItem, MenuRequest } from '../index.js';
import type { Bridge } from './bridge.js';
import { inGroup } from './in-group.js';
import type { Block } from './types.js';

/** An item of Blockly's menu, from its registry or from a block's own code. */
interface Option {
  readonly id?: string;
  readonly text?: string | HTMLElement;
  readonly enabled?: boolean;
  readonly scope?: Core.ContextMenuRegistry.Scope;
  callback?(scope: unknown, opened: Event, chosen: Event, location: Core.utils.Coordinate): void;
}

type RegistryItem = Core.ContextMenuRegistry.RegistryItem;

/** Blockly's own items, and the commands that do the same, also for several bricks at once. */
const TWINS: Readonly<Record<string, readonly string[]>> = {
  undoWorkspace: ['undo'],
  redoWorkspace: ['redo'],
  cleanWorkspace: ['tidy'],
  collapseWorkspace: ['fold-all'],
  expandWorkspace: ['unfold-all'],
  blockDuplicate: ['duplicate'],
  blockComment: ['comment'],
  blockCollapseExpand: ['fold', 'unfold'],
  blockDisable: ['disable', 'enable'],
  blockDelete: ['delete'],
  blockHelp: ['help'],
};
/** Blockly has this only if the app registers it. The editor always does. */
const ADD_COMMENT = 'commentCreate';
/** The app's items come last. */
const GROUP = 99;

/** Each item is asked alone, so that one that throws costs no other. Some of Blockly's own ask for its renderer. */
function registered(bridge: Bridge, block: Block | null, event: Event): Option[] {
  const { Blockly, workspace } = bridge;
  const { registry, ScopeType } = Blockly.ContextMenuRegistry;
  const scope = block ? { block, focusedNode: block } : { workspace, focusedNode: workspace };
  // Blockly 11 has no focus manager, and asks by the type of the scope.
  const isOld = typeof Blockly.getFocusManager !== 'function';
  const question = isOld ? [block ? ScopeType.BLOCK : ScopeType.WORKSPACE, scope] : [scope, event];
  // It has no public list, and its private one is named differently in each version.
  const items = Object.values(registry).find((value) => value instanceof Map) as Map<string, RegistryItem>;
  const byWeight = [...items.values()].sort((a, b) => a.weight - b.weight);
  return byWeight.flatMap((item): Option[] => {
    const alone = new Blockly.ContextMenuRegistry();
    alone.register(item);
    try {
      const options = Reflect.apply(alone.getContextMenuOptions, alone, question) as Option[];
      // Blockly 11 leaves out the id.
      return options.map((option) => ({ id: item.id, ...option }));
    } catch (error) {
      if (Object.hasOwn(TWINS, item.id)) return [{ id: item.id, enabled: true }];
      bridge.report(error);
      return [];
    }
  });
}

function optionsFor(bridge: Bridge, block: Block | null, event: Event): Option[] {
  if (bridge.editor.readOnly || block?.contextMenu === false) return [];
  const options = registered(bridge, block, event);
  if (block) (block as Core.BlockSvg).customContextMenu?.(options as never);
  else (bridge.workspace as Core.WorkspaceSvg).configureContextMenu?.(options as never, event);
  return options;
}

/** The editor's menu, less what the app has taken out of Blockly's, and with what it has added. */
export function withAppItems(bridge: Bridge, items: readonly MenuItem[], { brick, client }: MenuRequest): MenuItem[] {
  const { Blockly, workspace } = bridge;
  const event = new PointerEvent('contextmenu', { clientX: client.x, clientY: client.y });
  let options: Option[];
  try {
    options = optionsFor(bridge, workspace.getBlockById(brick?.id ?? ''), event);
  } catch (error) {
    bridge.report(error);
    return [...items];
  }
  const absent = Object.keys(TWINS).filter((twin) => !options.some(({ id, enabled }) => id === twin && enabled));
  const removed = new Set(absent.flatMap((twin) => TWINS[twin]!));
  const added = options.flatMap((option): MenuItem[] => {
    const { id = '', text, enabled, scope } = option;
    if (text === undefined || id === ADD_COMMENT || Object.hasOwn(TWINS, id)) return [];
    const location = new Blockly.utils.Coordinate(client.x, client.y);
    const run = (): void =>
      bridge.carry(() => inGroup(Blockly, () => option.callback?.(scope, event, event, location)));
    const label = typeof text === 'string' ? text : (text.textContent ?? '');
    return [{ label, group: GROUP, disabled: !enabled, run }];
  });
  // Many apps add their own Cut, Copy and Paste.
  const labels = new Set(added.map(({ label }) => label));
  return [...items.filter(({ command = '', label }) => !removed.has(command) && !labels.has(label)), ...added];
}
