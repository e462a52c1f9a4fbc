import type { Extent } from '../geometry/shape.js';
import type { Slot } from '../model/brick-types.js';
import type { BrickList, BrickNode } from '../model/brick.js';
import { type Measuring, ShapeCache } from './shape-cache.js';
import type { Shape } from './shape.js';

/** The brick's own shape may have changed. */
const SELF = 1;
/** Something inside it may have. */
const INSIDE = 2;
/** Stands for all bricks of a list, in which bricks came or went. */
const ALL = 'all';

function resized<T extends Int32Array | Uint8Array>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

/** The sizes of bricks, as they are or as they would be. */
export interface Measures {
  shapeOf(brick: BrickNode): Shape;
  /** From the top of the brick's list. */
  offsetOf(brick: BrickNode): number;
  /** With all that hangs from the brick's side, or sits in its nests. */
  widthOf(brick: BrickNode): number;
  /** The list that shows in a slot. */
  listIn(brick: BrickNode, slot: number): BrickList | undefined;
}

/** The shape and size of every brick, and its offset in its list. Arrays are indexed by the brick's key. */
export class Sizes implements Measures {
  /** How many bricks have been laid out. */
  count = 0;
  private readonly shapes: (Shape | undefined)[] = [];
  private offsets: Int32Array;
  private widths: Int32Array;
  /** A list's width is kept under its first brick. */
  private listWidths: Int32Array;
  private marks: Uint8Array;
  private readonly dirty = new Map<BrickList, BrickNode[] | typeof ALL>();
  private readonly cache: ShapeCache;
  private supposed: { readonly slot: Slot; readonly extent: Extent } | undefined;

  constructor(measuring: Measuring, capacity: number) {
    this.offsets = new Int32Array(capacity);
    this.widths = new Int32Array(capacity);
    this.listWidths = new Int32Array(capacity);
    this.marks = new Uint8Array(capacity);
    this.shapes.length = capacity;
    this.shapes.fill(undefined);
    this.cache = new ShapeCache(measuring, capacity, (brick, slot) => this.childExtent(brick, slot));
  }

  shapeOf({ key }: BrickNode): Shape {
    return this.shapes[key]!;
  }

  offsetOf({ key }: BrickNode): number {
    return this.offsets[key]!;
  }

  widthOf({ key }: BrickNode): number {
    return this.widths[key]!;
  }

  listIn(brick: BrickNode, slot: number): BrickList | undefined {
    return brick.shown(slot);
  }

  /** The shape that a brick would have if a slot held something of that extent. */
  shapeWith(brick: BrickNode, slot: Slot, extent: Extent): Shape {
    this.supposed = { slot, extent };
    try {
      return this.cache.shapeOf(brick);
    } finally {
      this.supposed = undefined;
    }
  }

  listWidth({ bricks }: BrickList): number {
    return this.listWidths[bricks[0]!.key]!;
  }

  listHeight({ bricks }: BrickList): number {
    return this.bottomOf(bricks[bricks.length - 1]!);
  }

  isCapped({ bricks }: BrickList): boolean | undefined {
    return this.shapeOf(bricks[bricks.length - 1]!).extent.capped;
  }

  /** The offset of the brick's bottom connection point. */
  bottomOf({ key }: BrickNode): number {
    return this.offsets[key]! + this.shapes[key]!.extent.height;
  }

  /** Marks the brick and its ancestors. Returns its stack, unless that was marked before. */
  markBrick(brick: BrickNode): BrickList | undefined {
    for (let at = brick, mark = SELF; ; at = at.list.parent, mark = INSIDE) {
      this.reserve(at.key);
      const before = this.marks[at.key]!;
      this.marks[at.key] = before | mark;
      const listed = this.dirty.get(at.list);
      if (listed) {
        if (listed !== ALL && before === 0) listed.push(at);
        return undefined;
      }
      this.dirty.set(at.list, [at]);
      if (!at.list.parent) return at.list;
    }
  }

  /** Marks a list in which bricks came or went. Returns as `markBrick` does. */
  markList(list: BrickList): BrickList | undefined {
    this.dirty.set(list, ALL);
    return list.parent ? this.markBrick(list.parent) : list;
  }

  forget({ key }: BrickNode): void {
    this.reserve(key);
    this.shapes[key] = undefined;
    this.marks[key] = 0;
  }

  /** Lays out what is marked or new in a stack, children first. */
  layOut(stack: BrickList, fresh: boolean): void {
    const lists = [stack];
    const work: (readonly BrickNode[])[] = [];
    for (const list of lists) {
      const listed = fresh ? ALL : (this.dirty.get(list) ?? ALL);
      const bricks = listed === ALL ? list.bricks : listed;
      work.push(bricks);
      for (const brick of bricks) {
        this.reserve(brick.key);
        const isNew = this.shapes[brick.key] === undefined;
        if (!isNew && this.marks[brick.key] === 0) continue;
        for (let slot = 0; slot < brick.lists.length; slot++) {
          const inner = brick.lists[slot];
          if (!inner || !(isNew || this.dirty.has(inner))) continue;
          lists.push(inner);
          if (isNew && !fresh) this.dirty.set(inner, ALL);
        }
      }
    }
    for (let i = lists.length - 1; i >= 0; i--) {
      const list = lists[i]!;
      if (work[i] === list.bricks) this.layOutAll(list);
      else if (this.layOutSome(list, work[i]!) && list.parent) this.marks[list.parent.key]! |= SELF;
    }
  }

  /** Call once every marked stack is laid out. */
  clean(): void {
    this.dirty.clear();
  }

  private reserve(key: number): void {
    if (key < this.marks.length) return;
    const length = Math.ceil(key * 1.25) + 64;
    this.offsets = resized(this.offsets, length);
    this.widths = resized(this.widths, length);
    this.listWidths = resized(this.listWidths, length);
    this.marks = resized(this.marks, length);
    while (this.shapes.length < length) this.shapes.push(undefined);
  }

  private childExtent(brick: BrickNode, slot: Slot): Extent | undefined {
    if (slot === this.supposed?.slot) return this.supposed.extent;
    const list = brick.shown(slot.index);
    if (!list) return undefined;
    const { extent } = this.shapes[list.bricks[0]!.key]!;
    if (slot.kind === 'nest') return { width: 0, height: this.listHeight(list), capped: this.isCapped(list) };
    const width = this.listWidth(list);
    return slot.inline && width !== extent.width ? { ...extent, width } : extent;
  }

  private layOutBrick(brick: BrickNode): void {
    const { key } = brick;
    const stale = this.shapes[key] === undefined || (this.marks[key]! & SELF) !== 0;
    this.marks[key] = 0;
    if (!stale) return;
    const shape = (this.shapes[key] = this.cache.shapeOf(brick));
    let { width } = shape.box;
    if (brick.lists.length > 0) {
      const { slots } = shape;
      for (let i = 0; i < slots.length; i++) {
        const list = slots[i] && brick.shown(i);
        if (list) width = Math.max(width, slots[i]!.place.x + this.listWidth(list));
      }
    }
    this.widths[key] = width;
    this.count++;
  }

  private layOutAll(list: BrickList): void {
    let y = 0;
    let width = 0;
    for (const brick of list.bricks) {
      this.layOutBrick(brick);
      this.offsets[brick.key] = y;
      y += this.shapes[brick.key]!.extent.height;
      width = Math.max(width, this.widths[brick.key]!);
    }
    this.listWidths[list.bricks[0]!.key] = width;
  }

  /** Returns whether the room that the list takes has changed. */
  private layOutSome(list: BrickList, bricks: readonly BrickNode[]): boolean {
    const listWidth = this.listWidth(list);
    let width = listWidth;
    let reshaped = false;
    let narrowed = false;
    for (const brick of bricks) {
      const { height, left, capped } = this.shapes[brick.key]!.extent;
      const before = this.widths[brick.key]!;
      this.layOutBrick(brick);
      const { extent } = this.shapes[brick.key]!;
      reshaped ||= extent.height !== height || extent.left?.x !== left?.x || extent.left?.y !== left?.y;
      reshaped ||= extent.capped !== capped;
      narrowed ||= before === listWidth && this.widths[brick.key]! < before;
      width = Math.max(width, this.widths[brick.key]!);
    }
    if (reshaped || narrowed) this.layOutAll(list);
    else this.listWidths[list.bricks[0]!.key] = width;
    return reshaped || this.listWidth(list) !== listWidth;
  }
}
