import type { Point } from './point.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What a brick's face is drawn on: a canvas or an SVG document. Coordinates are the brick's, and colours `0xrrggbb`. */
export interface Surface {
  /** One line, centred in height on `middle`, that is to stay within `width`. Labels have the size 14. */
  text(text: string, x: number, middle: number, width: number, size: number, color: number): void;
  box(rect: Point & Size, radius: number, color: number): void;
  /** Fills SVG path data, scaled and then moved. */
  path(data: string, x: number, y: number, scale: number, color: number): void;
  /** Fits a `data:image/` URL into the rectangle. Any other URL is not fetched. */
  image(url: string, rect: Point & Size): void;
}
