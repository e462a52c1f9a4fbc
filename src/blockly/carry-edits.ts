import type { Brick, Change, Json, Program } from '../index.js';
import { blockStateOf } from './block-state.js';
import { MANUALLY_DISABLED, nameOf } from './describe-block.js';
import { setValue } from './fields/values.js';
import { inGroup } from './in-group.js';
import { connectionAt, holderOf, linkOfBlock, linkOfBrick, plugOf, sameLink, type Link } from './links.js';
import type { Mirror } from './mirror.js';
import type { Block, Blockly, Field, Workspace } from './types.js';
import type { Written } from './write-records.js';

/** What edits are carried from, and to. */
interface Banks {
  readonly Blockly: Blockly;
  readonly workspace: Workspace;
  readonly program: Program;
  readonly mirror: Mirror;
  readonly report: (error: unknown) => void;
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

/** Takes away what Blockly had made of some bricks when it gave up. No event has told of it. */
function discard({ Blockly, workspace }: Banks, records: Written['records']): void {
  Blockly.Events.disable();
  try {
    for (const { id, type } of records) {
      // A block of an unknown type is listed by its id, and nowhere else.
      if (Blockly.Blocks[type]) workspace.getBlockById(id)?.dispose(false);
      else workspace.removeBlockById(id);
    }
  } finally {
    Blockly.Events.enable();
  }
}

function addBlocks(banks: Banks, { ids, records }: Written): void {
  const { Blockly, workspace, program, mirror } = banks;
  for (const { id } of records) mirror.forget(id);
  const brick = program.get(ids[0]!);
  if (!brick || brick.shadow) return;
  // Blockly's JSON counts from the right where the workspace does, just as the world does.
  const state = { ...blockStateOf(ids, records), x: brick.stack.x, y: brick.stack.y };
  try {
    Blockly.serialization.blocks.append(state, workspace, { recordUndo: true });
  } catch (error) {
    discard(banks, records);
    banks.report(error);
  }
}

/** Earlier changes of the transaction may have gathered the bricks, so their blocks need not be joined. */
function removeBlocks({ workspace, mirror }: Banks, { ids, records }: Written): void {
  for (const { id } of records) mirror.forget(id);
  // From the top, so that a stack goes in one event.
  for (const id of [...ids, ...records.map((record) => record.id)]) {
    const block = workspace.getBlockById(id);
    if (block && !block.isShadow()) block.dispose(false);
  }
}

/**
 * Parts the blocks whose bricks have parted, and returns what each hung from. A value that another has displaced is
 * left for Blockly to find a place for.
 */
function cut({ workspace, program }: Banks, ends: Set<string>): Map<Brick, Link> {
  const parted = new Map<Brick, Link>();
  const filled = [...ends].flatMap(
    (id) => (program.get(id)?.kind === 'expression' && linkOfBrick(program.get(id)!)) || [],
  );
  for (const id of ends) {
    const [block, brick] = [workspace.getBlockById(id), program.get(id)];
    const link = block && linkOfBlock(block);
    if (!link || !brick || block.isShadow() || sameLink(link, linkOfBrick(brick))) continue;
    const isDisplaced = !linkOfBrick(brick) && filled.some((other) => sameLink(other, link));
    if (isDisplaced) continue;
    holderOf(block)!.disconnect();
    parted.set(brick, link);
  }
  return parted;
}

function connect(workspace: Workspace, brick: Brick, link: Link): void {
  const plug = plugOf(workspace, brick);
  // A shadow belongs to its connection, which would go on saving it.
  if (plug && !plug.getSourceBlock().isShadow()) connectionAt(workspace, link)?.connect(plug);
}

function join({ workspace, program, mirror }: Banks, ends: Set<string>, parted: Map<Brick, Link>): void {
  const refused: Link[] = [];
  for (const id of ends) {
    const [block, brick] = [workspace.getBlockById(id), program.get(id)];
    const link = brick && linkOfBrick(brick);
    if (!link) continue;
    const isJoined = (): boolean => block !== null && sameLink(link, linkOfBlock(block));
    if (!isJoined()) connect(workspace, brick, link);
    if (!isJoined() && !brick.shadow) refused.push(link);
  }
  // What made room for a block that has not come goes back.
  for (const [brick, link] of parted)
    if (refused.some((other) => sameLink(other, link))) connect(workspace, brick, link);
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
    const parted = cut(banks, ends);
    for (const change of changes) {
      if (change.type === 'add') addBlocks(banks, change);
      else if (change.type === 'remove') removeBlocks(banks, change);
    }
    join(banks, ends, parted);
    for (const change of changes) {
      const block = 'id' in change ? workspace.getBlockById(change.id) : null;
      const field = block && change.type === 'field' && fieldOf(block, change.name);
      if (field) setValue(Blockly, field, change.to);
      else if (block && change.type === 'attribute') setAttribute(block, change.name, change.to);
    }
  });
}
