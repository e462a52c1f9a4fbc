import { contains, overlaps, type Rect } from '../geometry/rect.js';
import type { ConnectionPoints } from '../geometry/shape.js';
import type { Brick, Item, Stack } from '../model/brick-types.js';
import { BrickList, type BrickNode, type StackList } from '../model/brick.js';
import type { Point } from '../model/point.js';
import type { Program } from '../model/program.js';
import { finish, type Work } from '../model/read-document.js';
import type { Tree, TreeObserver } from '../model/tree.js';
import type { Run } from '../model/walk.js';
import type { Visitor } from './descend.js';
import { estimateText, type MeasureText } from './measure-text.js';
import { type Placed, Placement } from './placement.js';
import { type Gap, Room } from './room.js';
import type { Measuring } from './shape-cache.js';
import { Sizes } from './sizes.js';
import { StackIndex } from './stack-index.js';

const SLICE = 5000;

/** Options of a {@link Layout}. */
export interface LayoutOptions {
  /** Left out, widths are estimated. */
  readonly measure?: MeasureText | undefined;
  /** @internal False for a picture, which has no buttons. */
  readonly controls?: boolean;
}

/** What lies at a point. */
export interface Hit {
  readonly brick: Brick;
  /** The label, field or stepper there, or one of the brick's marks. */
  readonly item: Item | 'fold' | 'comment' | undefined;
  /** Where that is or, without an item, the brick's box. */
  readonly rect: Rect;
}

/** @internal The layout of one tree. */
export interface Prepared {
  readonly tree: Tree;
  readonly sizes: Sizes;
  readonly index: StackIndex;
}

/** A brick gets new items when a face arrives for one of its fields, and an edit that is open must outlive that. */
function isSame(a: Item, b: Item): boolean {
  return a === b || (a.kind === 'field' && b.kind === 'field' && a.name === b.name && a.input === b.input);
}

function measureStack(stack: StackList, sizes: Sizes): Rect {
  const last = stack.bricks.at(-1)!;
  const height = sizes.offsetOf(last) + sizes.shapeOf(last).box.height;
  return { x: stack.x, y: stack.y, width: sizes.listWidth(stack), height };
}

/** Where the bricks of a program are. It follows the program's edits, and catches up when it is asked something. */
export class Layout {
  /** @internal Hears of each stack that has changed, with where it lay and again with where it lies. */
  onStackChange: (stack: StackList, region: Rect) => void = () => {};
  /** @internal Hears that all may have changed. */
  onReset: () => void = () => {};
  /** @internal Hears that there is work for `update`. */
  onDirty: () => void = () => {};
  /** @internal The id of the one group that shows, if others are left out. */
  only: string | undefined;
  private state: Prepared | undefined;
  private prepared: Prepared | undefined;
  private room: Room | undefined;
  private earlierCount = 0;
  /** Grows whenever all measurements are dropped. */
  private epoch = 0;
  /** True for the stacks that need laying out, and false for those that only moved. */
  private readonly dirty = new Map<StackList, boolean>();
  private readonly measuring: Measuring;
  private readonly observer: TreeObserver = {
    reset: () => this.invalidate(),
    listChanged: (list) => this.note(this.state?.sizes.markList(list)),
    brickChanged: (brick) => this.note(this.state?.sizes.markBrick(brick)),
    brickRemoved: (brick) => this.state?.sizes.forget(brick),
    stackMoved: (stack) => {
      if (this.state && !this.dirty.has(stack)) this.dirty.set(stack, false);
      this.setRoom(undefined);
      this.onDirty();
    },
  };

  constructor(
    private readonly program: Program,
    options: LayoutOptions = {},
  ) {
    const { measure = estimateText, controls = true } = options;
    this.measuring = { measure, controls };
    program.observers.add(this.observer);
  }

  /** How many times a brick has been laid out. */
  get bricksLaidOut(): number {
    return this.earlierCount + (this.state?.sizes.count ?? 0);
  }

  /** Around the whole program, or the group that shows alone. Undefined if it is empty. */
  bounds(): Rect | undefined {
    const frame = this.program.groups.find(({ id }) => id === this.only);
    return frame ? { x: frame.x, y: frame.y, width: frame.width, height: frame.height } : this.update().index.bounds();
  }

  /** The box of a brick's own outline. For a brick that is folded away or covered, that of the brick that hides it. */
  rectOf(id: string): Rect {
    const { x, y, shape } = this.drawn().locate(this.program.tree.need(id));
    return { x, y, width: shape.box.width, height: shape.box.height };
  }

  /** Where one of a brick's `items` is. For a slot, that is its socket or its mouth. Undefined if it is hidden. */
  rectOfItem(id: string, item: Item): Rect | undefined {
    const { brick, shape, x, y } = this.drawn().locate(this.program.tree.need(id));
    const place = brick.id === id ? shape.places[brick.items.findIndex((each) => isSame(each, item))] : undefined;
    return place && { x: x + place.x, y: y + place.y, width: Math.max(place.width, 16), height: place.height };
  }

  /** A brick's connection points. For a hidden one, those of the brick that hides it. */
  pointsOf(id: string): ConnectionPoints {
    const { x, y, shape } = this.drawn().locate(this.program.tree.need(id));
    const { top, bottom, left, args, nests } = shape.points;
    const shift = (point: Point | undefined): Point | undefined => point && { x: x + point.x, y: y + point.y };
    return {
      top: shift(top),
      bottom: shift(bottom),
      left: shift(left),
      args: args.map(shift),
      nests: nests.map(shift),
    };
  }

  /** Around the whole stack that holds a brick. */
  stackRect(id: string): Rect {
    return this.update().index.rectOf(this.program.tree.need(id).stack)!;
  }

  /** The stacks that meet the area and are at least `minHeight` high, in no order. */
  stacksIn(area: Rect, minHeight = 0): { readonly stack: Stack; readonly rect: Rect }[] {
    const found = this.update().index.taller(area, minHeight);
    return this.only === undefined ? found : found.filter(({ stack }) => this.shows(stack));
  }

  /** The bricks whose own boxes meet the area, from back to front. */
  bricksIn(area: Rect): Brick[] {
    const found: Brick[] = [];
    this.drawn().visit(area, (brick, { solids }, x, y) => {
      const local = { ...area, x: area.x - x, y: area.y - y };
      if (solids.some((solid) => overlaps(solid, local))) found.push(brick);
    });
    return found;
  }

  /** The front brick at a point, leaving out those that `skip` picks and all inside them. */
  hitTest(point: Point, skip?: (brick: Brick) => boolean): Hit | undefined {
    let front: Placed | undefined;
    this.drawn().visit({ x: point.x, y: point.y, width: 0, height: 0 }, (brick, shape, x, y) => {
      if (skip?.(brick)) return false;
      if (shape.solids.some((solid) => contains(solid, point.x - x, point.y - y))) front = { brick, shape, x, y };
    });
    if (!front) return undefined;
    const { brick, shape, x, y } = front;
    const places = [shape.foldMark, shape.commentMark, ...shape.places];
    const at = places.findIndex((place) => place && contains(place, point.x - x, point.y - y));
    const place = places[at] ?? shape.box;
    const item = at === 0 ? 'fold' : at === 1 ? 'comment' : brick.items[at - 2];
    return { brick, item, rect: { ...place, x: x + place.x, y: y + place.y } };
  }

  /** Measures everything again. Call it when `measure` would give other widths, as after a font has loaded. */
  invalidate(): void {
    this.epoch++;
    this.earlierCount = this.bricksLaidOut;
    this.state = this.prepared?.tree === this.program.tree ? this.prepared : undefined;
    this.prepared = undefined;
    this.room = undefined;
    this.dirty.clear();
    this.onReset();
    this.onDirty();
  }

  /** Stops following the program. */
  destroy(): void {
    this.program.observers.delete(this.observer);
    this.state = this.prepared = undefined;
  }

  /** @internal Lays out a tree that the program is about to adopt. */
  *prepare(tree: Tree): Work<Prepared> {
    const { epoch } = this;
    const prepared = yield* this.layOutTree(tree);
    if (epoch === this.epoch) this.prepared = prepared;
    return prepared;
  }

  /** @internal Catches up with the program. */
  update(): Prepared {
    const state = (this.state ??= finish(this.layOutTree(this.program.tree)));
    if (this.dirty.size === 0) return state;
    const { sizes, index } = state;
    for (const [stack, changed] of this.dirty) {
      const gone = stack.bricks.length === 0;
      if (changed && !gone) sizes.layOut(stack, false);
      const before = index.rectOf(stack);
      const after = gone ? undefined : measureStack(stack, sizes);
      index.set(stack, after);
      if (before) this.onStackChange(stack, before);
      if (after) this.onStackChange(stack, after);
    }
    index.commit();
    sizes.clean();
    this.dirty.clear();
    return state;
  }

  /** @internal Where the document has the bricks, until the next edit. */
  plain(): Placement {
    const { sizes, index } = this.update();
    return new Placement(sizes, index, (stack) => this.shows(stack));
  }

  /** @internal Where they are drawn, which is elsewhere while they make room. */
  drawn(): Placement {
    const { sizes, index } = this.update();
    return new Placement(this.room ?? sizes, index, (stack) => this.shows(stack), this.room);
  }

  /** @internal Has bricks make room until the next edit or, without a gap, close up again. */
  makeRoom(gap: Gap | undefined): void {
    if (!gap) return this.setRoom(undefined);
    const { sizes, index } = this.update();
    this.setRoom(new Room(sizes, index, gap));
  }

  /** @internal Visits the bricks whose subtrees meet the area, from back to front. */
  visit(area: Rect, visit: Visitor): void {
    this.plain().visit(area, visit);
  }

  /** @internal Around a run. It may be wider than need be. */
  runRect({ first, last }: Run): Rect {
    const { sizes } = this.update();
    const { x, y } = this.locate(first);
    const height = sizes.offsetOf(last) - sizes.offsetOf(first) + sizes.shapeOf(last).box.height;
    return { x, y, width: first === last ? sizes.widthOf(first) : sizes.listWidth(first.list), height };
  }

  /** @internal Finds the brick or, if it does not show, the brick that hides it. */
  locate(brick: BrickNode): Placed {
    return this.plain().locate(brick);
  }

  private setRoom(room: Room | undefined): void {
    for (const each of [this.room, room]) if (each) this.onStackChange(each.stack, each.rect);
    this.room = room;
  }

  private shows({ group }: Stack): boolean {
    return this.only === undefined || group === this.only;
  }

  private note(stack: BrickList | undefined): void {
    if (stack) this.dirty.set(stack as StackList, true);
    if (this.room) this.setRoom(undefined);
    this.onDirty();
  }

  private *layOutTree(tree: Tree): Work<Prepared> {
    const sizes = new Sizes(this.measuring, tree.byId.size);
    const index = new StackIndex();
    let pauseAt = SLICE;
    for (const stack of tree.stacks) {
      // A long chain is measured in pieces, so that the work can pause. Putting it together is then quick.
      for (let start = 0; stack.bricks.length - start > SLICE; start += SLICE) {
        sizes.layOut(
          Object.assign(new BrickList(undefined, '', false), { bricks: stack.bricks.slice(start, start + SLICE) }),
          true,
        );
        yield sizes.count / tree.byId.size;
      }
      sizes.layOut(stack, true);
      index.add(stack, measureStack(stack, sizes));
      if (sizes.count < pauseAt) continue;
      pauseAt = sizes.count + SLICE;
      if (index.pending >= 8 * SLICE) index.commit();
      yield sizes.count / tree.byId.size;
    }
    index.commit();
    return { tree, sizes, index };
  }
}
