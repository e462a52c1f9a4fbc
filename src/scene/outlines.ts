import type { Rect } from '../geometry/rect.js';
import type { BrickData } from '../geometry/shape.js';

const MAX_KEPT = 3000;
/** An outline larger than this is cut to what shows, so that nothing drawn grows with a brick. */
const HUGE = 2048;

/** The corners of a path of `generateBrickData`, with its curves flattened finely enough for the closest zoom. */
function flatten(path: string): number[] {
  const points: number[] = [];
  for (const [, command, numbers] of path.matchAll(/([MLC])([^MLCZ]+)/g)) {
    const values = numbers!.split(' ').map(Number);
    if (command !== 'C') {
      points.push(...values);
      continue;
    }
    const [x0, y0, x1, y1, x2, y2, x3, y3] = [...points.slice(-2), ...values] as number[] as Eight;
    const steps = Math.ceil(1.6 * Math.sqrt(Math.hypot(x3 - x0, y3 - y0)));
    for (let step = 1; step <= steps; step++) {
      const t = step / steps;
      const [a, b, c, d] = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
      points.push(a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3);
    }
  }
  return points;
}

type Eight = [number, number, number, number, number, number, number, number];

/** The points relative to `area`'s corner, and pressed into it. Long edges are upright, so this clips them. */
function clipPoints(points: readonly number[], { x, y, width, height }: Rect): number[] {
  const margin = 128;
  return points.map((value, index) =>
    Math.max(-margin, Math.min(index % 2 ? value - y : value - x, (index % 2 ? height : width) + margin)),
  );
}

export function isHuge({ box }: BrickData): boolean {
  return box.width > HUGE || box.height > HUGE;
}

function recall<Value>(kept: Map<BrickData, Value>, shape: BrickData, make: () => Value): Value {
  let value = kept.get(shape);
  if (value) return value;
  if (kept.size >= MAX_KEPT) kept.clear();
  kept.set(shape, (value = make()));
  return value;
}

/**
 * The outlines of shapes, shared by all bricks of one shape. A huge one is cut to `area`, which is in the brick's
 * coordinates, and then starts at that area's corner.
 */
export class Outlines {
  private readonly paths = new Map<BrickData, Path2D>();
  private readonly polygons = new Map<BrickData, number[]>();

  pathOf(shape: BrickData, area: Rect): Path2D {
    if (!isHuge(shape)) return recall(this.paths, shape, () => new Path2D(shape.path));
    const points = this.polygonOf(shape, area);
    const path = new Path2D();
    for (let i = 0; i < points.length; i += 2) path.lineTo(points[i]!, points[i + 1]!);
    path.closePath();
    return path;
  }

  polygonOf(shape: BrickData, area: Rect): number[] {
    const points = recall(this.polygons, shape, () => flatten(shape.path));
    return isHuge(shape) ? clipPoints(points, area) : points;
  }

  clear(): void {
    this.paths.clear();
    this.polygons.clear();
  }
}
