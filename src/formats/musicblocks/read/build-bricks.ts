import type { Definition } from '../../../model/definition.js';
import type { BrickRecord, StackRecord, Warning } from '../../../model/document.js';
import { isObject } from '../../../model/json.js';
import { defineBlock, REPEATED, slotNames } from '../blocks/define-block.js';
import { lacksEnd } from '../blocks/clamp-ends.js';
import type { Entry } from './entries.js';
import type { KeptWithBrick, KeptWithProgram, Spacer } from '../kept-data.js';
import { isSpacer } from '../blocks/known-shapes.js';
import { pastSpacers, warningAbout } from './link-entries.js';
import { readPayload } from './read-payload.js';
import { endOfSlots, kindAt, repeatCount, type Shape } from '../blocks/shape.js';

/** Further out than this, a position is damage, and too coarse to lay out from. */
const MAX_COORDINATE = 1e9;

/** The bricks of a file, with their stacks at the saved positions. */
export interface Built {
  readonly definitions: Definition[];
  readonly stacks: StackRecord[];
  readonly bricks: BrickRecord[];
  readonly spacerStacks: NonNullable<KeptWithProgram['spacerStacks']>;
}

type ShapeOf = (entry: Entry) => Shape;

/** Makes one brick of each linked entry that is not a spacer. A brick's id is its entry's position. */
export function buildBricks(blocks: readonly (Entry | undefined)[], shapeOf: ShapeOf, warnings: Warning[]): Built {
  const built: Built = { definitions: [], stacks: [], bricks: [], spacerStacks: [] };
  const spacersAbove = new Map<Entry, Spacer[]>();
  for (const top of blocks) {
    if (top === undefined || top.parent !== undefined) continue;
    const first = pastSpacers(top);
    const position = positionOf(top, warnings);
    if (first === undefined) built.spacerStacks.push({ ...position, spacers: spacersFrom(top) });
    else built.stacks.push({ ...position, bricks: listFrom(first, shapeOf) });
    if (first !== undefined && first !== top) spacersAbove.set(first, spacersFrom(top));
  }

  const defined = new Map<string, Set<string | undefined>>();
  for (const entry of blocks) {
    if (entry === undefined || isSpacer(entry.name)) continue;
    const shape = shapeOf(entry);
    const hasNest = shape.slots.some(({ holds }) => holds === 'statement');
    const payload = readPayload(entry, hasNest);
    const brick: BrickRecord = { id: String(entry.index), type: entry.name };

    const variant = [shape.variant, payload.variant].filter((part) => part !== undefined).join(' ');
    if (variant !== '') brick.variant = variant;
    const variants = defined.get(entry.name) ?? new Set();
    if (!variants.has(brick.variant)) {
      defined.set(entry.name, variants.add(brick.variant));
      built.definitions.push(defineBlock(entry.name, brick.variant, shape, payload.field));
    }

    if (payload.field !== undefined && payload.shown !== undefined) {
      brick.fields = { [payload.field.field]: payload.shown };
    }
    if (payload.folded === true) brick.folded = true;

    const data: KeptWithBrick = {};
    const { length } = entry.connections;
    const above = spacersAbove.get(entry);
    if (payload.kept !== undefined) data.payload = payload.kept;
    if (payload.bare === true) data.bare = true;
    if (length !== endOfSlots(shape, length) + (shape.kind === 'statement' ? 1 : 0)) data.length = length;
    if (above !== undefined) data.spacers = { above };
    if (entry.surplus !== undefined) data.surplus = entry.surplus;
    fillSlots(brick, data, entry, shapeOf);
    if (lacksEnd(entry.name, shape, data.spacers?.next))
      data.unended = pastSpacers(entry.children[endOfSlots(shape, length)]) ? 'followed' : 'last';
    if (Object.keys(data).length > 0) brick.data = data;
    built.bricks.push(brick);
  }
  return built;
}

function fillSlots(brick: BrickRecord, data: KeptWithBrick, entry: Entry, shapeOf: ShapeOf): void {
  const shape = shapeOf(entry);
  const { length } = entry.connections;
  const names = slotNames(shape);
  const count = repeatCount(shape, length);
  if (count > 0) {
    brick.counts = { [REPEATED]: count };
    names.pop();
    for (let slot = 0; slot < count; slot++) names.push(`${REPEATED}${slot}`);
  }

  entry.children.forEach((child, at) => {
    if (child === undefined) return;
    const name = names[at - 1];
    const kind = kindAt(shape, length, at);
    const block = pastSpacers(child);
    if (block !== child) (data.spacers ??= {})[name ?? (kind === undefined ? at : 'next')] = spacersFrom(child);
    if (block === undefined || name === undefined) return;
    if (kind === 'expression') (brick.args ??= {})[name] = String(block.index);
    else (brick.nests ??= {})[name] = listFrom(block, shapeOf);
  });
}

/** The ids of a block and of the statements that follow it. */
function listFrom(first: Entry, shapeOf: ShapeOf): string[] {
  const ids: string[] = [];
  for (let block: Entry | undefined = first; block !== undefined;) {
    ids.push(String(block.index));
    block = pastSpacers(block.children[endOfSlots(shapeOf(block), block.connections.length)]);
  }
  return ids;
}

function spacersFrom(first: Entry): Spacer[] {
  const spacers: Spacer[] = [];
  for (let entry: Entry | undefined = first; entry !== undefined && isSpacer(entry.name); entry = entry.children[1]) {
    const { name, payload } = entry;
    const empty = payload === undefined || (isObject(payload) && Object.keys(payload).length === 0);
    spacers.push(empty ? name : [name, payload]);
  }
  return spacers;
}

function positionOf(top: Entry, warnings: Warning[]): { x: number; y: number } {
  const usable = (value: unknown): value is number => typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;
  if (!usable(top.x) || !usable(top.y)) warnings.push(warningAbout(top, 'has no usable position, so 0 stands in'));
  return { x: usable(top.x) ? top.x : 0, y: usable(top.y) ? top.y : 0 };
}
