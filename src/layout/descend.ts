import { NOTCH_DEPTH } from '../geometry/metrics.js';
import type { Rect } from '../geometry/rect.js';
import type { BrickNode } from '../model/brick.js';
import type { Point } from '../model/point.js';
import type { Shape } from './shape.js';
import type { Measures } from './sizes.js';

/** Gets each brick with the place of its top left corner. Returning false skips what is inside the brick. */
export type Visitor = (brick: BrickNode, shape: Shape, x: number, y: number, depth: number) => boolean | void;

interface Frame {
  readonly bricks: readonly BrickNode[];
  readonly x: number;
  readonly y: number;
  readonly depth: number;
  index: number;
}

/** Sibling bricks, and the place of the top of their list. */
export interface Siblings extends Point {
  readonly bricks: readonly BrickNode[];
}

/** The first brick from `low` on that reaches below `offset`. */
function firstBelow(sizes: Measures, bricks: readonly BrickNode[], low: number, high: number, offset: number): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    const brick = bricks[middle]!;
    if (sizes.offsetOf(brick) + sizes.shapeOf(brick).extent.height > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * The one spatial query. It visits the bricks of a list whose subtrees meet `area`, in the order of painting,
 * at a cost that follows what it finds. With a `grain`, it takes about one brick of a list for each such length.
 */
export function descend(sizes: Measures, top: Siblings, area: Rect, visit: Visitor, grain = 0): void {
  const right = area.x + area.width;
  const bottom = area.y + area.height;
  const frameOf = (bricks: readonly BrickNode[], x: number, y: number, depth: number): Frame => {
    const index = y >= area.y ? 0 : firstBelow(sizes, bricks, 0, bricks.length, area.y - y - NOTCH_DEPTH);
    return { bricks, x, y, depth, index };
  };
  const frames = [frameOf(top.bricks, top.x, top.y, 0)];
  while (frames.length > 0) {
    const frame = frames[frames.length - 1]!;
    const { bricks, x, depth } = frame;
    const brick = frame.index < bricks.length ? bricks[frame.index++]! : undefined;
    const offset = brick ? sizes.offsetOf(brick) : Infinity;
    const y = frame.y + offset;
    if (!brick || y > bottom) {
      frames.pop();
      continue;
    }
    const shape = sizes.shapeOf(brick);
    if (shape.extent.height < grain) {
      // No brick is lower than 16, which bounds how many can be skipped.
      const limit = Math.min(bricks.length, frame.index + Math.ceil(grain / 16));
      frame.index = firstBelow(sizes, bricks, frame.index, limit, offset + grain);
    }
    if (x + sizes.widthOf(brick) < area.x || visit(brick, shape, x, y, depth) === false) continue;
    for (let slot = shape.slots.length - 1; slot >= 0; slot--) {
      const place = shape.slots[slot]?.place;
      const list = place && sizes.listIn(brick, slot);
      if (!list || x + place.x > right || y + place.y > bottom) continue;
      if (y + place.y + place.height + NOTCH_DEPTH < area.y) continue;
      frames.push(frameOf(list.bricks, x + place.x, y + place.y, depth + 1));
    }
  }
}
