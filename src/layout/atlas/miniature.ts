import type { Rect } from '../../geometry/rect.js';
import type { BrickNode, StackList } from '../../model/brick.js';
import type { Point } from '../../model/point.js';
import { descend, type Visitor } from '../descend.js';
import type { Sizes } from '../sizes.js';

/** From this scale up, bricks have their outlines and faces. */
const DETAIL_SCALE = 0.28;
const MAX_SCALE = 1;
/** In pixels. Where columns would be narrower, the stack is squeezed in height alone. */
const LEAST_PITCH = 18;
/** The part of the rows that fit the width of a column. The longest would leave the others no room. */
const FITTING = 0.8;
/** A stack that is lower shows all of each row. */
const SHORT = 160;
const SAMPLES = 40;
/** No column shows more of a row than this, which bounds the work on deep nests. */
const WIDEST = 1600;
/** What a column may lose at its foot, so as not to cut a brick in two. */
const SLACK = 90;

function typicalWidth(stack: StackList, sizes: Sizes, height: number): number {
  const grain = height / SAMPLES;
  const ends: number[] = [];
  const note: Visitor = (brick, shape, x) => {
    if (x > 0 && !brick.form.statement) return false;
    const enters = shape.extent.height > grain && brick.slots.some(({ kind }) => kind === 'nest');
    ends.push(x + (enters ? shape.box.width : sizes.widthOf(brick)));
    return enters;
  };
  descend(sizes, { bricks: stack.bricks, x: 0, y: 0 }, { x: 0, y: 0, width: WIDEST, height }, note, grain);
  ends.sort((a, b) => a - b);
  return Math.min(WIDEST, ends[Math.floor(ends.length * FITTING)] ?? WIDEST);
}

/** A stack scaled to fill a rectangle, and wrapped into columns if it is long. */
export class Miniature {
  /** Pixels a unit. They differ only far below the scale of details. */
  readonly scaleX: number;
  readonly scaleY: number;
  /** From one column to the next, and what of that a column takes, in pixels. */
  readonly pitch: number;
  readonly width: number;
  /** Where in the stack each column starts, and where the last one ends. */
  readonly breaks: readonly number[];

  constructor(
    readonly stack: StackList,
    readonly sizes: Sizes,
    readonly rect: Rect,
  ) {
    const last = stack.bricks.at(-1)!;
    const height = sizes.offsetOf(last) + sizes.shapeOf(last).box.height;
    const full = Math.min(WIDEST, sizes.listWidth(stack));
    const most = Math.max(1, Math.floor(rect.width / LEAST_PITCH));
    const width = 1.06 * (most === 1 || height < SHORT ? full : typicalWidth(stack, sizes, height));
    const scaleOf = (columns: number): number =>
      Math.min(MAX_SCALE, rect.width / (columns * width), (columns * rect.height) / height);
    const ideal = Math.sqrt((rect.width * height) / (rect.height * width));
    const [fewer, more] = [Math.max(1, Math.floor(ideal)), Math.max(1, Math.ceil(ideal))];
    let columns = Math.min(most, scaleOf(more) > scaleOf(fewer) ? more : fewer);
    let scale = scaleOf(columns);

    if (scale >= DETAIL_SCALE) {
      // Where all of each row can be read at no great loss, it is shown.
      const whole = rect.width / (columns * full * 1.02);
      if (whole > 0.75 * scale) scale = Math.min(scale, whole);
      let breaks = this.breakBetweenBricks(height, rect.height / scale);
      while (breaks.length - 1 > columns) breaks = this.breakBetweenBricks(height, rect.height / (scale *= 0.97));
      columns = breaks.length - 1;
      this.breaks = breaks;
      this.scaleX = this.scaleY = scale;
    } else {
      this.breaks = Array.from({ length: columns + 1 }, (_, index) => (index * height) / columns);
      // Bars have no shape to keep, so they stretch to use the room.
      this.scaleX = Math.min(rect.width / (columns * width), Math.max(1.6 * scale, LEAST_PITCH / width));
      this.scaleY = Math.min((columns * rect.height) / height, 1.6 * scale);
    }
    const gap = columns === 1 ? 0 : Math.max(2, Math.min(10, Math.round((0.06 * rect.width) / columns)));
    this.pitch = (rect.width + gap) / columns;
    this.width = this.pitch - gap;
  }

  get detailed(): boolean {
    return this.scaleX === this.scaleY && this.scaleX >= 0.8 * DETAIL_SCALE;
  }

  /** Visits the bricks of a column, about one for each `grain`, with their places in the stack. */
  visit(column: number, visit: Visitor, grain = 0): void {
    const [top, end] = [this.breaks[column]!, this.breaks[column + 1]!];
    const area = { x: 0, y: top, width: Math.min(WIDEST, this.width / this.scaleX), height: end - top - 0.01 };
    descend(this.sizes, { bricks: this.stack.bricks, x: 0, y: 0 }, area, visit, grain);
  }

  /** Where a point of the stack shows. One that is cut off lies at the edge of its column. */
  toAtlas({ x, y }: Point): Point {
    const after = this.breaks.findIndex((start) => start > y);
    const column = after < 0 ? this.breaks.length - 2 : Math.max(0, after - 1);
    return {
      x: this.rect.x + column * this.pitch + Math.min(this.width, x * this.scaleX),
      y: this.rect.y + Math.min(this.rect.height, (y - this.breaks[column]!) * this.scaleY),
    };
  }

  /** The statement in the row that shows at a point. */
  brickAt({ x, y }: Point): BrickNode | undefined {
    const column = Math.floor((x - this.rect.x) / this.pitch);
    if (y < this.rect.y || column < 0 || column > this.breaks.length - 2) return undefined;
    return this.rowAt(this.breaks[column]! + (y - this.rect.y) / this.scaleY)?.brick;
  }

  /** The innermost statement at a height in the stack. */
  private rowAt(offset: number): { readonly brick: BrickNode; readonly top: number } | undefined {
    let found: { brick: BrickNode; top: number } | undefined;
    const area = { x: 0, y: offset, width: WIDEST, height: 0 };
    descend(this.sizes, { bricks: this.stack.bricks, x: 0, y: 0 }, area, (brick, _shape, _x, top) => {
      if (brick.form.statement) found = { brick, top };
      return brick.form.statement;
    });
    return found;
  }

  private breakBetweenBricks(height: number, length: number): number[] {
    const breaks = [0];
    for (let end = length; end < height - 0.5; end = breaks.at(-1)! + length) {
      const top = this.rowAt(end)?.top ?? end;
      breaks.push(end - top < Math.min(SLACK, length / 2) ? top : end);
    }
    return [...breaks, height];
  }
}
