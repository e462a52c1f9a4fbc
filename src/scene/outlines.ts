import { GraphicsContext } from 'pixi.js';
import type { Rect } from '../geometry/rect.js';
import { mix } from '../layout/color.js';
import type { Shape } from '../layout/shape.js';

const MAX_CONTEXTS = 3000;
/** An outline larger than this is cut to what shows, so that nothing drawn grows with a brick. */
const HUGE = 2048;

/** The corners of a path of `generateBrickData`, with its curves flattened finely enough for the closest zoom. */
export function flatten(path: string): number[] {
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
export function clipPoints(points: readonly number[], { x, y, width, height }: Rect): number[] {
  const margin = 128;
  return points.map((value, index) =>
    Math.max(-margin, Math.min(index % 2 ? value - y : value - x, (index % 2 ? height : width) + margin)),
  );
}

export function isHuge({ box }: Shape): boolean {
  return box.width > HUGE || box.height > HUGE;
}

/** What is drawn along an outline: a `body`, a plain `fill`, or a ring of that width. All are white, to be tinted. */
export type OutlineStyle = 'body' | 'fill' | number;

/** The drawing instructions of outlines, shared by all bricks of one shape. */
export class Outlines {
  private readonly shared = new Map<Shape, Map<OutlineStyle, GraphicsContext>>();
  private passing: GraphicsContext[] = [];
  private edge = 0;

  setEdge(darkness: number): void {
    this.edge = mix(0xffffff, 0, darkness);
    this.clear();
  }

  /** A huge shape is cut to `area`, which is in the brick's coordinates, and then starts at that area's corner. */
  contextOf(shape: Shape, style: OutlineStyle, area: Rect): GraphicsContext {
    if (isHuge(shape)) {
      this.passing.push(this.build(clipPoints(flatten(shape.path), area), style));
      return this.passing.at(-1)!;
    }
    let styles = this.shared.get(shape);
    if (!styles) this.shared.set(shape, (styles = new Map()));
    let context = styles.get(style);
    if (!context) styles.set(style, (context = this.build(flatten(shape.path), style)));
    return context;
  }

  /** Call between paintings, when no context is in use. */
  trim(): void {
    for (const context of this.passing) context.destroy();
    this.passing = [];
    if (this.shared.size > MAX_CONTEXTS) this.clear();
  }

  clear(): void {
    for (const styles of this.shared.values()) for (const context of styles.values()) context.destroy();
    this.shared.clear();
  }

  private build(points: number[], style: OutlineStyle): GraphicsContext {
    const context = new GraphicsContext().poly(points, true);
    if (typeof style === 'number') return context.stroke({ color: 0xffffff, width: style, join: 'round' });
    context.fill(0xffffff);
    return style === 'body' ? context.stroke({ color: this.edge, width: 1, join: 'bevel' }) : context;
  }
}
