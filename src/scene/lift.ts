import { union, type Rect } from '../geometry/rect.js';
import type { Layout } from '../layout/layout.js';
import type { BrickList, BrickNode } from '../model/brick.js';
import type { Point } from '../model/point.js';
import type { Run } from '../model/walk.js';

/** Bricks in the hand. The program does not change until they are dropped, so lifting costs nothing per brick. */
export class Lift {
  /** From where the bricks are in their layout. */
  offset: Point = { x: 0, y: 0 };
  readonly bounds: Rect;
  /** For each list, the first and last index of each lifted run, in order. */
  private readonly ranges = new Map<BrickList, number[]>();

  /** `layout` is another program's if the bricks are new. The runs of a list come in order. */
  constructor(
    readonly layout: Layout,
    readonly runs: readonly Run[],
  ) {
    let bounds: Rect | undefined;
    for (const run of runs) {
      const range = this.ranges.get(run.first.list) ?? [];
      range.push(run.first.index, run.last.index);
      this.ranges.set(run.first.list, range);
      bounds = union(bounds, layout.runRect(run));
    }
    this.bounds = bounds!;
  }

  /** Whether the brick is one of a run's own, not one inside those. */
  holds(brick: BrickNode): boolean {
    const range = this.ranges.get(brick.list);
    if (!range) return false;
    const { index } = brick;
    let low = 0;
    for (let high = range.length / 2 - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (range[2 * middle + 1]! < index) low = middle + 1;
      else high = middle;
    }
    return index >= range[2 * low]! && index <= range[2 * low + 1]!;
  }

  /** Whether the brick moves with the hand. */
  carries(brick: BrickNode): boolean {
    let at: BrickNode | undefined = brick;
    while (at && !this.holds(at)) at = at.parent;
    return at !== undefined;
  }

  /** Whether nothing of the list stays behind. */
  empties(list: BrickList): boolean {
    const range = this.ranges.get(list);
    return range?.[0] === 0 && range[1] === list.bricks.length - 1;
  }
}
