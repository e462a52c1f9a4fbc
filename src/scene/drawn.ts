import { NEST_INDENT, NOTCH_DEPTH, PLUG_DEPTH } from '../geometry/metrics.js';
import { grow, intersection, type Rect } from '../geometry/rect.js';
import type { BrickData } from '../geometry/shape.js';
import type { Placed, Walkable } from '../layout/placement.js';
import type { BrickNode, StackList } from '../model/brick.js';
import { isDecidedByCode } from '../model/field-rule.js';
import type { Point } from '../model/point.js';
import type { Appearance } from './appearance.js';
import { shows } from './shows.js';

/** How far rings and drop shadows reach beyond a brick's box. */
export const BLEED = 8;
/** How far an edge reaches beyond an outline. */
const EDGE = 1;
/** How far the shadow of a still brick does. */
const SHADOW = 3;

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

/** The bricks that show in an area, in the order of painting. `bleed` is how far they paint beyond their boxes. */
export function collect(source: Walkable, appearance: Appearance, area: Rect, bleed = BLEED): Drawn[] {
  const near = grow(area, bleed);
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
  for (const field of form.fields.values()) if (isDecidedByCode(field)) return true;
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

/** How far still bricks paint beyond their outlines. */
export function bleedOf(shadows: boolean, rings: boolean): number {
  return rings ? BLEED : shadows ? SHADOW : EDGE;
}

/** The parts of the world that a brick's outline lies in. The inside of its nests is not among them. */
export function patchesOf(pose: Pose, solids = pose.shape.solids): Rect[] {
  const box = boxOf(pose);
  if (solids.length > 32) return [box];
  // Solids leave out plugs, tabs, the corners of nests, and the top of a hat.
  const reach = Math.max(PLUG_DEPTH, NOTCH_DEPTH);
  return solids.flatMap(
    (solid) => intersection(box, grow({ ...solid, x: box.x + solid.x, y: box.y + solid.y }, reach)) ?? [],
  );
}

/** Whether two outlines differ only in their lengths. */
export function sameSteps(a: BrickData, b: BrickData): boolean {
  const stepsOf = ({ path }: BrickData): string => path.replace(/[^a-z]/gi, '');
  return stepsOf(a) === stepsOf(b);
}

/** How far from the left two shapes of one height, of a brick whose own parts are unchanged, are drawn alike. */
export function sameUpTo(a: BrickData, b: BrickData): number {
  // The end of an outline may be round, and a place may hold a socket with a round end.
  const end = 24;
  let right = Math.min(a.box.width, b.box.width) - end;
  for (const [index, place] of a.places.entries()) {
    const other = b.places[index];
    if (!place && !other) continue;
    if (!place || !other || place.y !== other.y || place.height !== other.height) return 0;
    if (place.x !== other.x) right = Math.min(right, place.x, other.x);
    else if (place.width !== other.width) right = Math.min(right, place.x + Math.min(place.width, other.width) - end);
  }
  // Whether a nest ends in a notch shows only in the steps of the outline.
  if (!sameSteps(a, b)) return 0;
  const marked = [a, b].some(({ foldMark, commentMark }) => foldMark ?? commentMark);
  return marked || a.sockets !== b.sockets ? 0 : Math.max(0, right);
}
