import type { Brick } from './brick.js';
import type { Field } from './form.js';
import type { Json } from './json.js';
import type { Point } from './point.js';

interface Size {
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

/** One field of one brick, as a face gets it. */
export interface ShownField {
  readonly brick: Brick;
  readonly field: Field;
  readonly value: Json;
  /** The value or its option's label, printable and cut short. */
  readonly text: string;
  /** The picture that its option has in place of a label. */
  readonly image: string | undefined;
}

/** How a field sizes and draws itself, on screen and in pictures alike. */
export interface FieldFace {
  /** Leaves out the pale box that otherwise lies under it. */
  readonly bare?: boolean;
  /** Whether it can show the value. If not, the field looks as it would without this face. */
  suits?(shown: ShownField): boolean;
  /** At most 2,000 a side. `measure` gives the width of a text at the size 14. */
  size(shown: ShownField, measure: (text: string) => number): Size;
  /** `place` is at least as large as `size` asked for. `color` is the brick's. */
  draw(surface: Surface, shown: ShownField, place: Point & Size, color: number): void;
}

/** Faces by the `widget` or `input` of the fields that they draw. */
export type FieldFaces = Readonly<Record<string, FieldFace>>;
