import type { Rect } from '../geometry/rect.js';
import type { Extent } from '../geometry/shape.js';
import type { Slot } from '../model/brick-types.js';
import type { BrickList, BrickNode, StackList } from '../model/brick.js';
import type { Shape } from './shape.js';
import type { Measures, Sizes } from './sizes.js';
import type { StackIndex } from './stack-index.js';

/** Where bricks might go, and how large they are. */
export type Gap = { readonly extent: Extent } & (
  | { readonly list: BrickList; readonly index: number }
  /** They would fill the slot, and cover its shadows. */
  | { readonly parent: BrickNode; readonly slot: Slot }
);

/**
 * The measures that a stack would have with a gap in it. Only the bricks around the gap are measured anew, so it
 * costs the depth of the gap, however long the stack.
 */
export class Room implements Measures {
  readonly stack: StackList;
  /** Around that stack, with the gap and without. */
  readonly rect: Rect;
  private readonly grown = new Map<BrickNode, { readonly shape: Shape; readonly width: number }>();
  /** The bricks of a list from this offset on lie so much lower. */
  private readonly shifts = new Map<BrickList, { readonly from: number; readonly by: number }>();
  private readonly covered: BrickList | undefined;

  constructor(
    private readonly sizes: Sizes,
    index: StackIndex,
    gap: Gap,
  ) {
    let list: BrickList;
    let { extent } = gap;
    if ('list' in gap) {
      ({ list } = gap);
      const below = list.bricks[gap.index];
      if (below) this.shifts.set(list, { from: sizes.offsetOf(below), by: extent.height });
      extent = {
        width: Math.max(sizes.listWidth(list), extent.width),
        height: sizes.listHeight(list) + extent.height,
        capped: below ? sizes.isCapped(list) : extent.capped,
      };
    } else {
      this.covered = gap.parent.shown(gap.slot.index);
      ({ list } = gap.parent);
      extent = this.fill(gap.parent, gap.slot, extent);
    }
    for (; list.parent; list = list.parent.list)
      extent = this.fill(list.parent, list.parent.form.slotsByName.get(list.name)!, extent);
    this.stack = list as StackList;
    const before = index.rectOf(this.stack)!;
    const height = before.height + Math.max(0, extent.height - sizes.listHeight(list));
    this.rect = { ...before, width: Math.max(before.width, extent.width), height };
  }

  shapeOf(brick: BrickNode): Shape {
    return this.grown.get(brick)?.shape ?? this.sizes.shapeOf(brick);
  }

  offsetOf(brick: BrickNode): number {
    const offset = this.sizes.offsetOf(brick);
    const shift = this.shifts.get(brick.list);
    return shift && offset >= shift.from ? offset + shift.by : offset;
  }

  widthOf(brick: BrickNode): number {
    return this.grown.get(brick)?.width ?? this.sizes.widthOf(brick);
  }

  listIn(brick: BrickNode, slot: number): BrickList | undefined {
    const list = brick.shown(slot);
    return list === this.covered ? undefined : list;
  }

  /** Grows a brick around what its slot would hold. Returns the extent of the brick's own list after that. */
  private fill(brick: BrickNode, slot: Slot, inner: Extent): Extent {
    const { sizes } = this;
    const before = sizes.shapeOf(brick);
    const shape = sizes.shapeWith(brick, slot, slot.kind === 'nest' ? { ...inner, width: 0 } : inner);
    const reach = (shape.slots[slot.index]?.place.x ?? 0) + inner.width;
    const width = Math.max(reach, sizes.widthOf(brick) + Math.max(0, shape.box.width - before.box.width));
    const by = shape.extent.height - before.extent.height;
    this.grown.set(brick, { shape, width });
    if (by !== 0) this.shifts.set(brick.list, { from: sizes.offsetOf(brick) + 1, by });
    if (brick.siblings.length === 1) {
      // The width of an inline argument decides its parent's shape, so it must be exact.
      const exact = sizes.widthOf(brick) === before.box.width ? Math.max(reach, shape.box.width) : width;
      return { ...shape.extent, width: exact };
    }
    return {
      width: Math.max(sizes.listWidth(brick.list), width),
      height: sizes.listHeight(brick.list) + by,
      capped: sizes.isCapped(brick.list),
    };
  }
}
