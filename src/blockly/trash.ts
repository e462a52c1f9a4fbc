import type * as Core from 'blockly/core';
import type { Item } from './toolbox-items.js';
import type { Blockly, BlockState, Workspace } from './types.js';

/** A deleted block, and all inside it, without what tied it to its place. */
function itemOf(deleted: BlockState): Item {
  const top = JSON.parse(JSON.stringify(deleted)) as BlockState;
  const states = [top];
  for (const state of states) {
    for (const key of ['id', 'x', 'y', 'enabled', 'disabledReasons'] as const) delete state[key];
    for (const { block, shadow } of [...Object.values(state.inputs ?? {}), state.next ?? {}])
      states.push(...[block, shadow].filter((child) => child !== undefined));
  }
  return { ...top, kind: 'block' };
}

/** The workspace's `trashcan`. It keeps the blocks that were last deleted, for the palette to offer. */
export class Trash {
  /** Newest first, by their JSON. */
  private contents = new Map<string, Item>();

  constructor(
    { Events }: Blockly,
    workspace: Workspace,
    private readonly changed: () => void,
  ) {
    workspace.addChangeListener((event) => {
      const { type, wasShadow, oldJson, recordUndo } = event as Core.Events.BlockDelete;
      // Loading a program deletes every block of the last one, which is not the user's doing.
      if (type !== Events.BLOCK_DELETE || wasShadow || !oldJson || !recordUndo) return;
      const item = itemOf(oldJson);
      const all = [[JSON.stringify(item), item] as const, ...this.contents];
      this.contents = new Map([...new Map(all)].slice(0, workspace.options.maxTrashcanContents));
      changed();
    });
  }

  get items(): Item[] {
    return [...this.contents.values()];
  }

  emptyContents(): void {
    this.contents.clear();
    this.changed();
  }

  contentsIsOpen(): boolean {
    return false;
  }
}
