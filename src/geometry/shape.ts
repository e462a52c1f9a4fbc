import type { Outline } from '../model/definition.js';
import type { Point } from '../model/point.js';
import type { Rect } from './rect.js';

/** The room that a brick, or a list of statements, takes in its parent. */
export interface Extent {
  readonly width: number;
  /** Down to the bottom connection point, so without the tab. */
  readonly height: number;
  /** An expression's left connection point. */
  readonly left?: Point | undefined;
  /** It ends in a cap, so a nest around it has no notch in its floor. */
  readonly capped?: boolean | undefined;
}

/** One measured part of a brick. */
export type ShapePart =
  /** `end` sets it against the right edge, as the label of the side argument that follows. */
  | { readonly kind: 'label'; readonly width: number; readonly height: number; readonly align?: 'end' }
  | { readonly kind: 'field'; readonly width: number; readonly height: number }
  | { readonly kind: 'arg'; readonly inline?: boolean; readonly outline?: Outline; readonly child?: Extent }
  /** Aligns the parts that follow, in a new row unless they would begin one anyway. It has no place of its own. */
  | { readonly kind: 'row'; readonly align: 'start' | 'center' | 'end' }
  /** The labels that follow a nest sit on the bar below it. */
  | { readonly kind: 'nest'; readonly child?: Extent };

/** All that decides a brick's outline. */
export interface BrickShape {
  readonly kind: 'statement' | 'expression';
  readonly parts: readonly ShapePart[];
  /** `false` leaves out a statement's notch, and gives it a hat. */
  readonly top?: boolean;
  /** `false` leaves out a statement's tab. */
  readonly bottom?: boolean;
  /** A round or hexagonal expression has its arguments inline. With a nest, an expression always has a plug. */
  readonly outline?: Outline;
  /** Hides everything from the first nest on or, if there is none, the arguments and the breaks between rows. */
  readonly folded?: boolean;
  /** Leaves room for a comment's mark. */
  readonly commented?: boolean;
}

/** Where a brick joins others. Joined points coincide. */
export interface ConnectionPoints {
  readonly top?: Point | undefined;
  readonly bottom?: Point | undefined;
  readonly left?: Point | undefined;
  /** One for each argument, undefined where folding hides it. */
  readonly args: readonly (Point | undefined)[];
  /** One for each nest, undefined where folding hides it. */
  readonly nests: readonly (Point | undefined)[];
}

/** A brick's geometry, from its top left corner. */
export interface BrickData {
  /** The outline as SVG path data, with absolute commands. */
  readonly path: string;
  /** The outlines of the empty inline sockets. */
  readonly sockets: string;
  /** The bounding box of `path`. */
  readonly box: Rect;
  /** The room that the brick takes, without its side arguments and nests. */
  readonly extent: Extent;
  readonly points: ConnectionPoints;
  /** Where each part sits, undefined where folding hides it. A slot's child has its top left corner there. */
  readonly places: readonly (Rect | undefined)[];
  /** Rectangles that together approximate the inside of the outline. */
  readonly solids: readonly Rect[];
  /** The mark that stands for what is folded away. */
  readonly foldMark?: Rect | undefined;
  readonly commentMark?: Rect | undefined;
}
