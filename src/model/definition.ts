import type { Json } from './json.js';

/** What a kind of brick is, as plain data. */
export interface Definition {
  readonly type: string;
  /** Tells apart several shapes of one type, such as the calls of different procedures. */
  readonly variant?: string;
  /** A statement has notches above and below; an expression fits an argument. */
  readonly kind: 'statement' | 'expression';
  /** Labels, fields, arguments and nests, in reading order. */
  readonly parts: readonly Part[];
  /** `false` makes a statement a hat: nothing joins above it. */
  readonly top?: boolean;
  /** `false` makes a statement a cap: nothing joins below it. */
  readonly bottom?: boolean;
  /** The type, or types, of an expression's value. Left out, it fits any argument. */
  readonly yields?: string | readonly string[];
  /** Puts arguments inside the row, unless an argument says otherwise. */
  readonly inline?: boolean;
  /** An expression's outline. The default is `plug`. */
  readonly outline?: Outline;
  /** Groups definitions in the palette, and picks a colour if there is no `color`. */
  readonly category?: string;
  /** `#rgb` or `#rrggbb`. */
  readonly color?: string;
  readonly tooltip?: string;
  /** Keeps it out of the palette, as suits a type that is only ever a shadow. */
  readonly hidden?: boolean;
  /** The names that its bricks define or use, for going to a definition and finding uses. */
  readonly symbols?: readonly SymbolRole[];
}

/** Says that a brick defines or uses a name. The name comes from `name`, `field` or `arg`. */
export interface SymbolRole {
  /** Names of different kinds never match. Such as `procedure`, `variable` or `message`. */
  readonly kind: string;
  /** Left out, the brick uses the name. */
  readonly defines?: boolean;
  readonly name?: string;
  /** The field that holds the name. */
  readonly field?: string;
  /** The argument that holds it, as the first field of a literal. */
  readonly arg?: string;
  /** The name counts only within the brick's `group` or `stack`. */
  readonly scope?: 'group' | 'stack';
}

/** The outlines that an expression can have. */
export type Outline = 'plug' | 'round' | 'hexagon';

/** One piece of a definition. A string is a text label. */
export type Part = string | GlyphPart | IconPart | ImagePart | FieldPart | ArgumentPart | NestPart | RepeatPart;

/** One symbol or emoji, drawn larger than text. */
export interface GlyphPart {
  readonly glyph: string;
  /** What a screen reader says for it. */
  readonly alt?: string;
}

/** An icon. */
export interface IconPart {
  /** SVG path data, filled, on a 24 by 24 grid. */
  readonly icon: string;
  /** The default is the label's colour. */
  readonly color?: string;
  readonly alt?: string;
}

/** A thumbnail. */
export interface ImagePart {
  /** A `data:image/…` URL. Other URLs are never fetched. */
  readonly image: string;
  readonly alt?: string;
}

/** A value that is edited in place. */
export interface FieldPart {
  readonly field: string;
  /**
   * `text` (the default), `number`, `boolean`, `options`, `slider`, `color`, `image` (a data URL, shown as a
   * thumbnail), `label` (shown as a label, not edited), or the name of an extension's field editor.
   */
  readonly input?: string;
  /** The value of a brick that has none of its own. */
  readonly default?: Json;
  readonly options?: readonly FieldOption[];
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly multiline?: boolean;
}

/** One choice of an `options` field. A string is both label and value. */
export type FieldOption = string | { readonly label: string; readonly value: Json };

/** A socket for one expression. */
export interface ArgumentPart {
  readonly arg: string;
  /** Text just before the socket. */
  readonly label?: string;
  /** The types that fit. Left out, any expression fits. */
  readonly accepts?: readonly string[];
  /** Inside the row, rather than off the right edge. */
  readonly inline?: boolean;
  /** The outline of the socket while it is empty and inline. */
  readonly outline?: Outline;
  /** The shadow that a new brick has here. */
  readonly shadow?: ShadowTemplate;
  /** Short for a {@link RepeatPart} of the same name around this argument: `item` becomes `item0`, `item1`, … */
  readonly variadic?: boolean;
}

/** A mouth for a list of statements. */
export interface NestPart {
  readonly nest: string;
  /** Text on the bar below the nest. */
  readonly label?: string;
  /** The shadow that a new brick has here. */
  readonly shadow?: ShadowTemplate;
}

/**
 * Parts that a brick has any number of times, such as the else-if branches of an `if`. A brick keeps the
 * number under this name in its `counts`. The names of the parts get a number, unless `max` is 1.
 */
export interface RepeatPart {
  readonly repeat: string;
  readonly parts: readonly Exclude<Part, RepeatPart>[];
  /** The default is 0. */
  readonly min?: number;
  readonly max?: number;
  /** The count of a brick that has none of its own. The default is 1, kept within `min` and `max`. */
  readonly default?: number;
  /** The number on the first repetition's names. The default is 0. */
  readonly first?: number;
}

/** The shadow with which a slot starts. */
export interface ShadowTemplate {
  readonly type: string;
  readonly variant?: string;
  readonly fields?: Readonly<Record<string, Json>>;
}
