import { NEST_INDENT } from '../geometry/metrics.js';
import { grow, type Rect } from '../geometry/rect.js';
import type { BrickData } from '../geometry/shape.js';
import type { Placed, Walkable } from '../layout/placement.js';
import type { BrickNode, StackList } from '../model/brick.js';
import type { Point } from '../model/point.js';
import type { Appearance } from './appearance.js';
import { shows } from './shows.js';

/** How far rings and drop shadows reach beyond a brick's box. */
export const BLEED = 8;
/** How far an outline and its edge reach beyond its solids: a plug, a tab or the top of a hat. */
const REACH = 10;

/** Where a brick is drawn, and in what shape. */
export interface Pose extends Point {
  readonly shape: BrickData;
  readonly alpha: number;
}

/** All that decides the pixels of one brick. */
export interface Drawn extends Pose {
  readonly brick: BrickNode;
  readonly depth: number;
  readonly color: number;
  /** The brick is in the hand, and this is its trace. */
  readonly ghost: boolean;
  /** It has a Container of its own, so tiles leave it out. */
  readonly live: boolean;
  readonly rings: readonly number[];
  // What the brick held at the time. The model replaces these rather than changing them.
  readonly fields: BrickNode['fields'];
  readonly form: BrickNode['form'];
  readonly stack: StackList;
  readonly order: number;
}

/** Call straight after `appearance.enter`. */
export function drawnOf(placed: Placed, depth: number, stack: StackList, appearance: Appearance): Drawn {
  const { brick, shape, x, y } = placed;
  const { color, ghost, live, rings } = appearance;
  const { fields, form } = brick;
  return { brick, shape, x, y, alpha: 1, depth, color, ghost, live, rings, fields, form, stack, order: stack.order };
}

/** The bricks that show in an area, in the order of painting. */
export function collect(source: Walkable, appearance: Appearance, area: Rect): Drawn[] {
  const near = grow(area, BLEED);
  const found: Drawn[] = [];
  let stack: StackList;
  source.visit(near, (brick, shape, x, y, depth) => {
    const action = appearance.enter(brick, depth);
    if (action === 'skip') return false;
    if (depth === 0) ({ stack } = brick);
    if (action === 'paint' && shows(shape, x, y, near))
      found.push(drawnOf({ brick, shape, x, y }, depth, stack, appearance));
    return true;
  });
  return found;
}

/** Whether code decides what one of the brick's fields shows, so that it may change while the brick does not. */
export function isRuled({ form }: Drawn): boolean {
  for (const field of form.fields.values()) if (field.rule) return true;
  return false;
}

export function samePose(a: Pose, b: Pose): boolean {
  return a.x === b.x && a.y === b.y && a.shape === b.shape && a.alpha === b.alpha;
}

export function sameFace(a: Drawn, b: Drawn): boolean {
  return a.color === b.color && a.ghost === b.ghost && a.fields === b.fields && a.form === b.form;
}

export function boxOf({ x, y, shape }: Pose): Rect {
  return { x, y, width: shape.box.width, height: shape.box.height };
}

/** Whether a solid is the bar to the left of a nest, on which nothing is written. */
export function isSpine({ width }: Rect): boolean {
  return width === NEST_INDENT;
}

/** The parts of the world that a brick paints in. The inside of its nests is not among them. */
export function patchesOf(pose: Pose, solids = pose.shape.solids): Rect[] {
  if (solids.length > 32) return [grow(boxOf(pose), REACH)];
  return solids.map((solid) => grow({ ...solid, x: pose.x + solid.x, y: pose.y + solid.y }, REACH));
}
