import { NOTCH_X } from '../geometry/metrics.js';
import type { Extent } from '../geometry/shape.js';
import type { Layout } from '../layout/layout.js';
import type { Gap } from '../layout/room.js';
import type { BrickList, BrickNode } from '../model/brick.js';
import { needSlot, targetId, type Target } from '../model/connection.js';
import type { Point } from '../model/point.js';
import type { Tree } from '../model/tree.js';
import type { Landing } from '../scene/drop-preview.js';
import type { Lift } from '../scene/lift.js';
import { topsStack } from './snap.js';

const NOTCH = { x: NOTCH_X, y: 0 };

/** The room that the bricks in the hand take. They are one run. */
function extentOf({ layout, runs, bounds }: Lift): Extent {
  const { first, last } = runs[0]!;
  const foot = layout.locate(last);
  const height = foot.y - layout.locate(first).y + foot.shape.extent.height;
  return { ...foot.shape.extent, width: bounds.width, height };
}

/** The gap that the bricks in the hand need at a target. They need none where they came from, or above a stack. */
export function gapAt(target: Target, tree: Tree, lift: Lift): Gap | undefined {
  const run = lift.runs[0]!;
  const brick = tree.need(targetId(target));
  const extent = extentOf(lift);
  const within = (list: BrickList, index: number): Gap | undefined => {
    const home = list === run.first.list && index >= run.first.index && index <= run.last.index + 1;
    return home ? undefined : { list, index, extent };
  };
  if ('around' in target) return undefined;
  if ('after' in target) return within(brick.list, brick.index + 1);
  if ('before' in target) return topsStack(brick, run) ? undefined : within(brick.list, brick.index);
  const slot = needSlot(brick, target.slot);
  const list = brick.real(slot);
  if (!list) return { parent: brick, slot, extent };
  return slot.kind === 'nest' ? within(list, 0) : undefined;
}

/** The shape that the first brick in the hand takes around a brick and all below it. */
function shapeAround(brick: BrickNode, slot: string, layout: Layout, lift: Lift): Landing['wrapping'] {
  const { first } = lift.runs[0]!;
  const { sizes } = layout.update();
  const height = sizes.listHeight(brick.list) - sizes.offsetOf(brick);
  return lift.layout
    .update()
    .sizes.shapeWith(first, needSlot(first, slot), { width: 0, height, capped: sizes.isCapped(brick.list) });
}

/** Where the bricks in the hand land if they join the target, in a layout that has made room for them. */
export function landingAt(target: Target, tree: Tree, layout: Layout, lift: Lift): Landing {
  const run = lift.runs[0]!;
  const { shape } = lift.layout.locate(run.first);
  const brick = tree.need(targetId(target));
  const other = layout.drawn().locate(brick);
  const landing = (point: Point, own: Point, kind: Landing['kind'] = 'notch'): Landing => {
    const [x, y] = [other.x + point.x, other.y + point.y];
    return { kind, free: other.brick === brick, point: { x, y }, origin: { x: x - own.x, y: y - own.y } };
  };
  if ('after' in target) return landing({ x: NOTCH_X, y: other.shape.extent.height }, NOTCH);
  if ('before' in target) return landing(NOTCH, { x: NOTCH_X, y: extentOf(lift).height });
  if ('around' in target) {
    const mouth = shape.slots[needSlot(run.first, target.slot).index]?.point ?? NOTCH;
    if (!topsStack(brick, run)) return { ...landing(NOTCH, mouth), free: false };
    return { ...landing(NOTCH, mouth), wrapping: shapeAround(brick, target.slot, layout, lift) };
  }
  const slot = needSlot(brick, target.slot);
  const point = other.brick === brick ? other.shape.slots[slot.index]?.point : undefined;
  if (slot.kind === 'nest') return { ...landing(point ?? NOTCH, NOTCH), free: point !== undefined };
  const occupant = brick.real(slot)?.bricks[0] ?? run.first;
  const free = point !== undefined && occupant === run.first;
  return { ...landing(point ?? NOTCH, shape.points.left ?? NOTCH, 'socket'), free };
}
