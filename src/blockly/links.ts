import type { Brick } from '../index.js';
import type { Block, Connection, Workspace } from './types.js';

/** What a block or a brick hangs from: the statement above it or, with `slot`, an input. */
export interface Link {
  readonly id: string;
  readonly slot?: string | undefined;
}

export function sameLink(a: Link | undefined, b: Link | undefined): boolean {
  return a?.id === b?.id && a?.slot === b?.slot;
}

export function linkOfBrick({ previous, parent, slot }: Brick): Link | undefined {
  return previous ? { id: previous.id } : parent && { id: parent.id, slot };
}

/** The connection that a block hangs from. */
export function holderOf(block: Block): Connection | undefined {
  return block.outputConnection?.targetConnection ?? block.previousConnection?.targetConnection ?? undefined;
}

export function connectionAt(workspace: Workspace, { id, slot }: Link): Connection | null | undefined {
  const block = workspace.getBlockById(id);
  return slot === undefined ? block?.nextConnection : block?.getInput(slot)?.connection;
}

/** The connection by which a brick's block would hang. */
export function plugOf(workspace: Workspace, { id, kind }: Brick): Connection | null | undefined {
  const block = workspace.getBlockById(id);
  return kind === 'expression' ? block?.outputConnection : block?.previousConnection;
}

export function linkOfBlock(block: Block): Link | undefined {
  const holder = holderOf(block);
  if (!holder) return undefined;
  const parent = holder.getSourceBlock();
  return { id: parent.id, slot: holder === parent.nextConnection ? undefined : holder.getParentInput()?.name };
}

/** Whether a block is in an input that does not show. It then has no brick. */
export function isInHiddenInput(block: Block): boolean {
  return holderOf(block)?.getParentInput()?.isVisible() === false;
}
