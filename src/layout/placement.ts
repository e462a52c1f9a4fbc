import { grow, overlaps, type Rect } from '../geometry/rect.js';
import { StackList, type BrickNode } from '../model/brick.js';
import type { Point } from '../model/point.js';
import { descend, type Visitor } from './descend.js';
import type { Shape } from './shape.js';
import type { Measures } from './sizes.js';
import type { StackIndex } from './stack-index.js';

/** A brick that shows, and the place of its top left corner. */
export interface Placed extends Point {
  readonly brick: BrickNode;
  readonly shape: Shape;
}

/** Gets the brick that stands for a cluster of stacks too small to tell apart. */
export type ClusterVisitor = (brick: BrickNode, rect: Rect) => void;

/** Bricks that can be painted. */
export interface Walkable {
  readonly measures: Measures;
  /** Visits the bricks whose subtrees meet the area, from back to front. */
  visit(area: Rect, visit: Visitor): void;
  /** Like `visit`, for a picture in which nothing smaller than `grain` shows. */
  sample(area: Rect, grain: number, visit: Visitor, cluster: ClusterVisitor): void;
}

/** Answers where bricks are, for one set of measures. */
export class Placement implements Walkable {
  /** `grown` is a stack that these measures make larger than the index has it. */
  constructor(
    readonly measures: Measures,
    private readonly index: StackIndex,
    readonly shows: (stack: StackList) => boolean,
    private readonly grown?: { readonly stack: StackList; readonly rect: Rect },
  ) {}

  visit(area: Rect, visit: Visitor): void {
    for (const stack of this.stacksIn(area)) descend(this.measures, stack, area, visit);
  }

  sample(area: Rect, grain: number, visit: Visitor, cluster: ClusterVisitor): void {
    const { measures, grown } = this;
    this.index.sample(area, 2 * grain, (stack, rect) => {
      if (!this.shows(stack)) return;
      if (rect) cluster(stack.bricks[0]!, rect);
      else if (stack !== grown?.stack) descend(measures, stack, area, visit, grain);
    });
    if (grown) descend(measures, grown.stack, area, visit, grain);
  }

  /** Only the stacks that pass a test. */
  among(test: (stack: StackList) => boolean): Placement {
    return new Placement(this.measures, this.index, (stack) => test(stack) && this.shows(stack), this.grown);
  }

  /** One brick, with all that is inside it. */
  inside({ brick, x, y }: Placed): Walkable {
    const { measures } = this;
    const top = { bricks: [brick], x, y: y - measures.offsetOf(brick) };
    return {
      measures,
      visit: (area, visit) => descend(measures, top, area, visit),
      sample: (area, grain, visit) => descend(measures, top, area, visit, grain),
    };
  }

  /** Around a brick and all that is inside it. */
  rectAround({ brick, shape, x, y }: Placed): Rect {
    return { x, y, width: this.measures.widthOf(brick), height: shape.box.height };
  }

  rectOf(stack: StackList): Rect | undefined {
    return stack === this.grown?.stack ? this.grown.rect : this.index.rectOf(stack);
  }

  /** Finds the brick or, if it does not show, the brick that hides it. */
  locate(target: BrickNode): Placed {
    const { measures } = this;
    let brick = target;
    let x = 0;
    let y = 0;
    for (let at = target; ;) {
      const { list } = at;
      y += measures.offsetOf(at);
      if (list instanceof StackList) return { brick, shape: measures.shapeOf(brick), x: x + list.x, y: y + list.y };
      at = list.parent!;
      const { index } = at.form.slotsByName.get(list.name)!;
      const place = measures.listIn(at, index) === list ? measures.shapeOf(at).slots[index]?.place : undefined;
      x = place ? x + place.x : 0;
      y = place ? y + place.y : 0;
      if (!place) brick = at;
    }
  }

  /** From back to front. */
  private stacksIn(area: Rect): StackList[] {
    const { grown } = this;
    const found = this.index.search(area);
    if (grown && !found.includes(grown.stack) && overlaps(grown.rect, grow(area, 1))) {
      found.push(grown.stack);
      found.sort((a, b) => a.order - b.order);
    }
    return found.filter(this.shows);
  }
}
