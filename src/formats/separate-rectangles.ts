import RBush, { type BBox } from 'rbush';
import type { Rect } from '../geometry/rect.js';

/** The room left beside a rectangle that has moved. */
const GAP = 24;

/** How far a rectangle moves, in whole units. */
export interface Shift {
  dx: number;
  dy: number;
}

interface Item extends Rect, Shift {}

/**
 * The shift for each rectangle after which no two overlap. If none overlap, none moves. The result depends on the
 * input alone, and the work grows little faster than the count, however crowded they are.
 */
export function separateRectangles(rectangles: readonly Rect[]): Shift[] {
  const unmoved = (): Item[] => rectangles.map(({ x, y, width, height }) => ({ x, y, width, height, dx: 0, dy: 0 }));
  let items = unmoved();
  if (!nudge(items)) {
    items = unmoved();
    halve([...items]);
  }
  return items.map(({ dx, dy }) => ({ dx, dy }));
}

/** From the top left on, gives each item the nearest free place. That is quadratic in a crowd, so there it gives up. */
function nudge(items: readonly Item[]): boolean {
  const placed = new RBush<BBox>();
  let budget = 200_000 + 10 * items.length;
  for (const item of items.toSorted((a, b) => a.x + a.y - (b.x + b.y))) {
    const candidates: Shift[] = [];
    const tried = new Set<string>();
    const consider = (dx: number, dy: number): void => {
      if (!tried.has(`${dx} ${dy}`)) candidates.push({ dx, dy });
      tried.add(`${dx} ${dy}`);
    };
    for (let hits = placed.search(boxOf(item)); hits.length > 0; hits = placed.search(boxOf(item, GAP - 1))) {
      budget -= hits.length + candidates.length;
      if (budget < 0) return false;
      const blocked = union(hits);
      consider(Math.ceil(blocked.maxX + GAP - item.x), item.dy);
      consider(item.dx, Math.ceil(blocked.maxY + GAP - item.y));
      // An item that started left of its obstacle, or above it, may stay on that side.
      if (item.x < blocked.minX) consider(Math.floor(blocked.minX - GAP - item.width - item.x), item.dy);
      if (item.y < blocked.minY) consider(item.dx, Math.floor(blocked.minY - GAP - item.height - item.y));
      if (candidates.length === 0) return false;
      const nearest = candidates.reduce((a, b) => (b.dx ** 2 + b.dy ** 2 < a.dx ** 2 + a.dy ** 2 ? b : a));
      candidates.splice(candidates.indexOf(nearest), 1);
      Object.assign(item, nearest);
    }
    placed.insert(boxOf(item));
  }
  return true;
}

/** Separates each half of the items, then moves the second half clear of the first. Returns their bounds. */
function halve(items: Item[]): BBox {
  if (items.length === 1) return boxOf(items[0] as Item);
  const corners = union(items.map(({ x, y }) => ({ minX: x, minY: y, maxX: x, maxY: y })));
  const columns = (corners.maxX - corners.minX) / items.reduce((sum, { width }) => sum + width, GAP);
  const rows = (corners.maxY - corners.minY) / items.reduce((sum, { height }) => sum + height, GAP);
  const axis = columns > rows ? 'x' : 'y';
  items.sort((a, b) => a[axis] - b[axis]);

  const middle = splitPoint(items, axis);
  const later = items.slice(middle);
  const first = halve(items.slice(0, middle));
  const second = halve(later);
  const right = Math.ceil(first.maxX + GAP - second.minX);
  const down = Math.ceil(first.maxY + GAP - second.minY);
  if (right <= 0 || down <= 0) return union([first, second]);

  // Items at one point have no order to keep, so they grow into a square.
  const sideways = columns === 0 && rows === 0 ? right < down : axis === 'x';
  const [dx, dy] = sideways ? [right, 0] : [0, down];
  for (const item of later) {
    item.dx += dx;
    item.dy += dy;
  }
  return union([
    first,
    { minX: second.minX + dx, minY: second.minY + dy, maxX: second.maxX + dx, maxY: second.maxY + dy },
  ]);
}

/** Near the middle, and between two rows or columns if it can be, so that they stay straight. */
function splitPoint(sorted: readonly Item[], axis: 'x' | 'y'): number {
  const middle = sorted.length >> 1;
  for (let step = 0; step <= sorted.length / 4 && step < middle; step++) {
    for (const at of [middle - step, middle + step]) if (sorted[at - 1]?.[axis] !== sorted[at]?.[axis]) return at;
  }
  return middle;
}

function boxOf({ x, y, width, height, dx, dy }: Item, margin = 0): BBox {
  const [left, top] = [x + dx, y + dy];
  return { minX: left - margin, minY: top - margin, maxX: left + width + margin, maxY: top + height + margin };
}

function union(boxes: readonly BBox[]): BBox {
  const all = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { minX, minY, maxX, maxY } of boxes) {
    all.minX = Math.min(all.minX, minX);
    all.minY = Math.min(all.minY, minY);
    all.maxX = Math.max(all.maxX, maxX);
    all.maxY = Math.max(all.maxY, maxY);
  }
  return all;
}
