import type { Rect } from '../../geometry/rect.js';
import type { BrickSurface } from '../face.js';

/** What an atlas is drawn on: a canvas or an SVG document. */
export interface AtlasPaper extends BrickSurface {
  /** What follows is drawn from this point. It comes before any call of the surface's own. */
  moveTo(x: number, y: number): void;
  outline(path: string, fill: number, edge: number): void;
  /** A sharp rectangle of at least one pixel, wherever the paper has moved to. */
  bar(x: number, y: number, width: number, height: number, color: number): void;
  /** What `draw` does is scaled, starts at the corner of the rectangle, and is cut off at its edges. */
  within(rect: Rect, scale: number, draw: () => void): void;
}
