import RBush, { type BBox } from 'rbush';
import { grow, overlaps, type Rect } from '../geometry/rect.js';
import type { BrickNode } from '../model/brick.js';
import type { Note } from '../model/document.js';
import type { Point } from '../model/point.js';
import type { Layout } from './layout.js';

/** Wide enough that a brick does not look joined to the one on its left. */
const GAP = 24;
const MARGIN = 3;
/** In a crowd, a brick gives up after passing so many others. */
const MAX_STEPS = 24;

const boxOf = ({ x, y, width, height }: Rect): BBox => ({ minX: x, minY: y, maxX: x + width, maxY: y + height });

/**
 * Places for the stacks of some bricks, each given with the brick that it came from. A stack lands in the first gap
 * to the right of that brick or, failing that, to the right of everything. Nothing is moved, so one layout serves all.
 */
export function placesAside(
  layout: Layout,
  loose: ReadonlyMap<BrickNode, BrickNode>,
  notes: readonly Note[],
): Map<BrickNode, Point> {
  const places = new Map<BrickNode, Point>();
  const taken = new RBush<BBox>().load(notes.map((note) => boxOf({ width: 200, height: 120, ...note })));
  const crowded: [BrickNode, Rect][] = [];
  let edge = boxOf(layout.bounds()!).maxX;

  /** The right edge of what is in the way. */
  const blockedTo = (place: Rect): number => {
    const area = grow(place, MARGIN);
    let right = taken.search(boxOf(area)).reduce((most, { maxX }) => Math.max(most, maxX), -Infinity);
    layout.visit(area, (brick, { box }, x, y) => {
      if (loose.has(brick.siblings[0]!)) return false;
      if (overlaps(area, { ...box, x, y })) right = Math.max(right, x + box.width);
    });
    return right;
  };
  const settle = (brick: BrickNode, start: Rect): boolean => {
    for (let steps = 0, { x } = start; steps < MAX_STEPS; steps++) {
      const place = { ...start, x };
      x = blockedTo(place) + GAP;
      if (x > -Infinity) continue;
      places.set(brick, place);
      taken.insert(boxOf(place));
      edge = Math.max(edge, place.x + place.width);
      return true;
    }
    return false;
  };

  for (const [brick, origin] of loose) {
    const { x, y, shape } = layout.locate(origin);
    const start = { ...layout.stackRect(brick.id), x: x + shape.box.width + GAP, y };
    if (!settle(brick, start)) crowded.push([brick, start]);
  }
  let top = -Infinity;
  for (const [brick, { y, height }] of crowded.sort(([, a], [, b]) => a.y - b.y)) {
    top = Math.max(top, y);
    places.set(brick, { x: edge + GAP, y: top });
    top += height + 2 * MARGIN;
  }
  return places;
}
