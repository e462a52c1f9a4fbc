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
  /** The types of a statement's notch. A join needs a type in common, unless one side has none. */
  readonly topTypes?: readonly string[];
  /** The types of its tab. */
  readonly bottomTypes?: readonly string[];
  /** The types of the bricks that it works inside, at any depth. Elsewhere it is suspended. */
  readonly inside?: readonly string[];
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
  /** A page about it, on the web. */
  readonly helpUrl?: string;
  /** Keeps it out of the palette, as suits a type that is only ever a shadow. */
  readonly hidden?: boolean;
  /** The names that its bricks define or use. */
  readonly symbols?: readonly SymbolRole[];
  /** Makes its bricks the definitions of procedures, whose signatures can be edited. */
  readonly procedure?: ProcedureTypes;
}

/** The types that go with the definition of a procedure. */
export interface ProcedureTypes {
  /** That of its calls. The procedure has a result if they are expressions. */
  readonly call: string;
  /** That of the bricks that stand for its parameters. */
  readonly parameter?: string;
  /** That of the bricks that stand for its parameters of the type `boolean`, if they have one of their own. */
  readonly condition?: string;
  /** That of a definition with a result if this has none, and the other way round. */
  readonly twin?: string;
}

/** Says that a brick defines or uses a name. The name comes from `name`, `field`, `arg`, `signature` or `parameters`. */
export interface SymbolRole {
  /** Names of different kinds never match. Such as `procedure`, `variable` or `message`. */
  readonly kind: string;
  /** Left out, the brick uses the name. */
  readonly defines?: boolean;
  /** No other brick may define the name. The default is true for a procedure or a parameter. */
  readonly unique?: boolean;
  readonly name?: string;
  /** The field that holds the name. */
  readonly field?: string;
  /** The argument that holds it, as the field of a literal. */
  readonly arg?: string;
  /** The brick's signature spells it, as in Scratch: `hop %s if %b`. Its calls do not show their parameters' names. */
  readonly signature?: boolean;
  /** The names are the parameters of the brick's signature. */
  readonly parameters?: boolean;
  /** The name counts only within the brick's `group` or `stack`. */
  readonly scope?: 'group' | 'stack';
  /** The types that the name may have, where `''` is none. Left out, it may have any. */
  readonly types?: readonly string[];
  /** The brick's value has the name's type. */
  readonly yields?: boolean;
  /** The argument that takes only the name's type. */
  readonly accepts?: string;
  /** They hold for all names of this kind, so one role can state them. */
  readonly rules?: NameRules;
}

/** How a language treats one kind of name. */
export interface NameRules {
  /** Names that differ only in case are the same. */
  readonly ignoreCase?: boolean;
  /** A name exists as soon as it is used. The default is true for a message. */
  readonly implicit?: boolean;
  /** The scope of the roles that state none. */
  readonly scope?: 'group' | 'stack';
  /**
   * What deleting a unique definition that is in use does. The default is `leaves-uses`. With `takes-uses`, uses are
   * also suspended while it is disabled, and a pasted call that has no definition gets an empty one.
   */
  readonly deleting?: 'leaves-uses' | 'takes-uses' | 'refused';
  /** What the name of a first copy ends in. The default is `2`. A name that ends in a number counts on. */
  readonly copySuffix?: string;
  /** The types that a new name can be given. */
  readonly types?: readonly string[];
}

/** The outlines that an expression can have. */
export type Outline = 'plug' | 'round' | 'hexagon';

/** One piece of a definition. A string is a text label. */
export type Part = PlainPart | RepeatPart | ConditionalPart | SignaturePart;

/** A part that holds no others. */
export type PlainPart =
  string | GlyphPart | IconPart | ImagePart | FieldPart | ArgumentPart | NestPart | RowPart | ButtonPart;

/** Begins a row whose parts are aligned in this way. */
export interface RowPart {
  readonly row: 'start' | 'center' | 'end';
}

/** A button that runs a command, with `{ brick }`, the brick's id, as its argument. */
export interface ButtonPart {
  /** The id of the command. */
  readonly button: string;
  /** What it shows if it has no icon, and what a screen reader says. */
  readonly label: string;
  /** SVG path data, filled, on a 24 by 24 grid. */
  readonly icon?: string;
}

/** Parts that show only for some values of a field. */
export interface ConditionalPart {
  /** The name of the field. */
  readonly when: string;
  readonly is?: readonly Json[];
  readonly isNot?: readonly Json[];
  readonly parts: readonly PlainPart[];
  /** Stands in for the definition's `yields` meanwhile. */
  readonly yields?: string | readonly string[];
  /** Stands in for its `bottom` meanwhile. */
  readonly bottom?: boolean;
}

/** A procedure's labels and parameters: in its definition as bricks to take copies of, and in a call as arguments. */
export interface SignaturePart extends Pick<ArgumentPart, 'outline' | 'shadow'> {
  readonly signature: true;
  /** Text before them, if there are any. */
  readonly label?: string;
  /** Names a call's arguments by this and their place, such as `ARG0`. Such a signature has no labels or types. */
  readonly numbered?: string;
  /** By type, what differs in the argument of a parameter that has one. By default it accepts that type alone. */
  readonly typed?: Readonly<Record<string, Pick<ArgumentPart, 'outline' | 'shadow' | 'accepts'>>>;
}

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
   * thumbnail), `label` (shown as a label, not edited), or the id of an extension's field editor and face.
   */
  readonly input?: string;
  /** The value of a brick that has none of its own. */
  readonly default?: Json;
  readonly options?: readonly FieldOption[];
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly multiline?: boolean;
  /** The id of a face and an editor that go before those of `input`, such as `angle`, `matrix` or `piano`. */
  readonly widget?: string;
  /** What its face and its editor are told. */
  readonly settings?: Readonly<Record<string, Json>>;
}

/** One choice of an `options` field. A string is both label and value. */
export type FieldOption =
  | string
  | {
      readonly label: string;
      readonly value: Json;
      /** A `data:image/…` URL, shown in place of the label. */
      readonly image?: string;
    };

/** A socket for one expression. */
export interface ArgumentPart {
  readonly arg: string;
  /** Text just before the socket. */
  readonly label?: string;
  /** The types that fit. Left out, any expression fits. */
  readonly accepts?: readonly string[];
  /** Another argument, with whose brick this one's must have a type in common. */
  readonly matches?: string;
  /** Its value becomes that of the brick, so it must fit where the brick is. */
  readonly passes?: boolean;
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
  /** The types of the notches that fit its top. */
  readonly accepts?: readonly string[];
  /** The shadow that a new brick has here. */
  readonly shadow?: ShadowTemplate;
}

/**
 * Parts that a brick has any number of times, such as the else-if branches of an `if`. A brick keeps the
 * number under this name in its `counts`. The names of the parts get a number, unless `max` is 1.
 */
export interface RepeatPart {
  readonly repeat: string;
  readonly parts: readonly PlainPart[];
  /** The default is 0. */
  readonly min?: number;
  readonly max?: number;
  /** The count of a brick that has none of its own. The default is 1, kept within `min` and `max`. */
  readonly default?: number;
  /** The number on the first repetition's names. The default is 0. */
  readonly first?: number;
  /** By type, the count inside a brick of that type. Such a part has no buttons. */
  readonly inside?: Readonly<Record<string, number>>;
}

/** The shadow with which a slot starts. */
export interface ShadowTemplate {
  readonly type: string;
  readonly variant?: string;
  readonly fields?: Readonly<Record<string, Json>>;
}
