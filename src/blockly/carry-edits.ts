import type { Change, Json, Program } from '../index.js';
import { blockStateOf } from './block-state.js';
import { MANUALLY_DISABLED, nameOf } from './describe-block.js';
import { setValue } from './fields/values.js';
import { inGroup } from './in-group.js';
import { holderOf, linkOfBlock, linkOfBrick, sameLink, type Link } from './links.js';
import type { Mirror } from './mirror.js';
import type { Block, Blockly, Connection, Field, Workspace } from './types.js';
import type { Written } from './write-records.js';

/** What edits are carried from, and to. */
export interface Banks {
  readonly Blockly: Blockly;
  readonly workspace: Workspace;
  readonly program: Program;
  readonly mirror: Mirror;
}

/** The field that a brick's field stands for. */
export function fieldOf(block: Block, name: string): Field | undefined {
  for (const [at, { fieldRow }] of block.inputList.entries()) {
    const field = fieldRow.find((each, index) => nameOf(each, at, index) === name);
    if (field) return field;
  }
  return undefined;
}

function setAttribute(block: Block, name: string, to: Json | undefined): void {
  if (name === 'folded') block.setCollapsed(to === true);
  else if (name === 'disabled') block.setDisabledReason(to === true, MANUALLY_DISABLED);
  else if (name === 'comment') block.setCommentText((to as string | undefined) ?? null);
  else if (name === 'movable') block.setMovable(to !== false);
  else if (name === 'editable') block.setEditable(to !== false);
  else if (name === 'deletable') block.setDeletable(to !== false);
}

function connectionAt(workspace: Workspace, { id, slot }: Link): Connection | null | undefined {
  const block = workspace.getBlockById(id);
  return slot === undefined ? block?.nextConnection : block?.getInput(slot)?.connection;
}

/** The bricks that may hang from another brick than their blocks do. */
function endsOf({ workspace, program }: Banks, changes: readonly Change[]): Set<string> {
  const ends = new Set<string>();
  for (const change of changes) {
    if (change.type !== 'move' && change.type !== 'add' && change.type !== 'remove') continue;
    const [first, last] = change.type === 'move' ? [change.first, change.last] : [change.ids[0]!, change.ids.at(-1)!];
    const below = [workspace.getBlockById(last)?.getNextBlock()?.id, program.get(last)?.next?.id];
    for (const id of [first, ...below]) if (id !== undefined) ends.add(id);
  }
  return ends;
}

function addBlocks({ Blockly, workspace, program, mirror }: Banks, { ids, records }: Written): void {
  for (const { id } of records) mirror.forget(id);
  const brick = program.get(ids[0]!);
  if (!brick || brick.shadow) return;
  // Blockly's JSON counts from the right where the workspace does, just as the world does.
  const state = { ...blockStateOf(ids, records), x: brick.stack.x, y: brick.stack.y };
  Blockly.serialization.blocks.append(state, workspace, { recordUndo: true });
}

/** Parts the blocks whose bricks have parted. A value that another has displaced is left for Blockly to find a place for. */
function cut({ workspace, program }: Banks, ends: Set<string>): void {
  const filled = [...ends].flatMap(
    (id) => (program.get(id)?.kind === 'expression' && linkOfBrick(program.get(id)!)) || [],
  );
  for (const id of ends) {
    const [block, brick] = [workspace.getBlockById(id), program.get(id)];
    const link = block && linkOfBlock(block);
    if (!link || !brick || block.isShadow() || sameLink(link, linkOfBrick(brick))) continue;
    const isDisplaced = !linkOfBrick(brick) && filled.some((other) => sameLink(other, link));
    if (!isDisplaced) holderOf(block)!.disconnect();
  }
}

function join({ workspace, program, mirror }: Banks, ends: Set<string>): void {
  for (const id of ends) {
    const [block, brick] = [workspace.getBlockById(id), program.get(id)];
    const link = brick && linkOfBrick(brick);
    if (!block || !link || sameLink(link, linkOfBlock(block))) continue;
    const own = brick.kind === 'expression' ? block.outputConnection : block.previousConnection;
    if (own) connectionAt(workspace, link)?.connect(own);
  }
  for (const id of ends) {
    const [block, brick] = [workspace.getBlockById(id), program.get(id)];
    if (!block || !brick || linkOfBrick(brick) || block.getParent()) continue;
    const [to, from] = [mirror.convert(brick.stack), block.getRelativeToSurfaceXY()];
    if (to.x !== from.x || to.y !== from.y) block.moveBy(to.x - from.x, to.y - from.y, ['drag']);
  }
}

/**
 * Makes the edits of one transaction in the workspace, as one group of events. Blockly has the last word: whatever
 * it makes of them, or refuses, comes back through the mirror.
 */
export function carryEdits(banks: Banks, changes: readonly Change[]): void {
  const { Blockly, workspace, mirror } = banks;
  const ends = endsOf(banks, changes);
  for (const id of ends) mirror.touch(id);
  for (const change of changes) {
    if ('id' in change) mirror.touch(change.id);
    const place = change.type === 'move' ? change.to : 'place' in change ? change.place : undefined;
    if (place && 'order' in place) mirror.front = Math.max(mirror.front, place.order);
  }
  inGroup(Blockly, () => {
    cut(banks, ends);
    for (const change of changes) {
      if (change.type === 'add') addBlocks(banks, change);
      if (change.type !== 'remove') continue;
      for (const { id } of change.records) mirror.touch(id);
      const block = workspace.getBlockById(change.ids[0]!);
      if (block && !block.isShadow()) block.dispose(false);
    }
    join(banks, ends);
    for (const change of changes) {
      const block = 'id' in change ? workspace.getBlockById(change.id) : null;
      const field = block && change.type === 'field' && fieldOf(block, change.name);
      if (field) setValue(Blockly, field, change.to);
      else if (block && change.type === 'attribute') setAttribute(block, change.name, change.to);
    }
  });
}
