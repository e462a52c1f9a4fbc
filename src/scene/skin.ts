import { Container } from 'pixi.js';
import { grow, intersection, type Rect } from '../geometry/rect.js';
import type { Point } from '../model/point.js';
import type { Easel } from './brick-painter.js';
import { isSpine, type Pose } from './drawn.js';
import { Sheet } from '../stage/sheet.js';

/** How many device pixels a skin reaches beyond the view, so that a pan seldom paints it again. */
const SPARE = 192;

/** Rectangles that hold a brick's outline with a margin. They do not overlap, and leave out the inside of its nests. */
export function bandsOf({ x, y, shape }: Pose, margin: number): Rect[] {
  const all = grow({ ...shape.box, x, y }, margin);
  const bands: Rect[] = [];
  let top = all.y;
  // The notch above a nest hangs into it.
  const inset = margin + 4;
  for (const spine of shape.solids) {
    if (!isSpine(spine) || spine.height < 4 * inset) continue;
    const start = y + spine.y + inset;
    bands.push({ ...all, y: top, height: start - top });
    top = y + spine.y + spine.height - inset;
    bands.push({ ...all, y: start, width: spine.x + spine.width + 2 * margin, height: top - start });
  }
  bands.push({ ...all, y: top, height: all.y + all.height - top });
  return bands;
}

/** The point nearest to `wanted` at which a skin that was painted at `painted` is still sharp. */
export function onPixel(wanted: Point, painted: Point, scale: number): Point {
  return {
    x: painted.x + Math.round((wanted.x - painted.x) * scale) / scale,
    y: painted.y + Math.round((wanted.y - painted.y) * scale) / scale,
  };
}

function holds(outer: Rect, inner: Rect): boolean {
  const { x, y, width, height } = outer;
  return inner.x >= x && inner.y >= y && inner.x + inner.width <= x + width && inner.y + inner.height <= y + height;
}

/** Where a skin is seen. */
export interface Sight {
  /** The part of the world in view. */
  readonly area: Rect;
  /** Device pixels for a unit of the world. */
  readonly scale: number;
}

/**
 * A picture painted on canvases, on the same grid of pixels as the tiles. Only its part near the view is painted, so
 * it may be of any size.
 */
export class Skin extends Container {
  private sheets: Sheet[] = [];
  /** All of it and the part that may be painted, from its origin. */
  private painted: { readonly whole: Rect; readonly near: Rect; readonly scale: number } | undefined;

  /** Whether it has all that is in sight, were its origin there. */
  covers(origin: Point, { area, scale }: Sight): boolean {
    if (this.painted?.scale !== scale) return false;
    const needed = intersection(this.painted.whole, { ...area, x: area.x - origin.x, y: area.y - origin.y });
    return !needed || holds(grow(this.painted.near, 0.01), needed);
  }

  /** Paints parts of the world, from the top down. `origin` is the point of the world that becomes its own origin. */
  paint(origin: Point, parts: readonly Rect[], { area, scale }: Sight, draw: (easel: Easel) => void): void {
    this.clear();
    const near = grow(area, SPARE / scale);
    const local = (rect: Rect): Rect => ({ ...rect, x: rect.x - origin.x, y: rect.y - origin.y });
    const last = parts.at(-1)!;
    const whole = { ...parts[0]!, height: last.y + last.height - parts[0]!.y };
    this.painted = { whole: local(whole), near: local(near), scale };
    for (const part of parts) {
      const shown = intersection(part, near);
      if (!shown) continue;
      const left = Math.round(shown.x * scale);
      const top = Math.round(shown.y * scale);
      const width = Math.round((shown.x + shown.width) * scale) - left;
      const height = Math.round((shown.y + shown.height) * scale) - top;
      if (width <= 0 || height <= 0) continue;
      const sheet = new Sheet(width, height);
      const painted = { x: left / scale, y: top / scale, width: width / scale, height: height / scale };
      this.sheets.push(sheet);
      this.addChild(sheet.sprite);
      sheet.sprite.position.copyFrom(local(painted));
      sheet.sprite.scale.set(1 / scale);
      draw({ context: sheet.context, area: painted, scale });
    }
  }

  clear(): void {
    for (const sheet of this.sheets) sheet.destroy();
    this.sheets = [];
    this.painted = undefined;
  }

  override destroy(): void {
    this.clear();
    super.destroy();
  }
}
