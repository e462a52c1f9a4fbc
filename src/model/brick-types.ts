// A brick as its readers see it. A brick has fields, whose rules and faces are handed the brick: these types are one knot.
import type { Definition, FieldOption, FieldPart, Outline, ShadowTemplate, SymbolRole } from './definition.js';
import type { Json } from './json.js';
import type { Point } from './point.js';
import type { Parameter } from './signature.js';
import type { Size, Surface } from './surface.js';

/** A live, read-only view of a brick. Edit it through its program. */
export interface Brick {
  readonly id: string;
  readonly type: string;
  readonly variant: string | undefined;
  readonly kind: 'statement' | 'expression';
  /** Undefined for a placeholder, whose type is unknown. */
  readonly definition: Definition | undefined;
  /** Its labels, fields and slots in reading order, with repeated parts written out. */
  readonly items: readonly Item[];
  /** Its arguments and nests. */
  readonly slots: readonly Slot[];
  readonly shadow: boolean;
  readonly folded: boolean;
  /** True too while it is suspended. */
  readonly disabled: boolean;
  /** Why its language has switched it off: it is `outside` what it needs, or its `definition` is disabled. */
  readonly suspended: 'outside' | 'definition' | undefined;
  /** Those of the procedure that it defines or calls. A call's arguments are named by their ids. */
  readonly parameters: readonly Parameter[];
  readonly comment: string | undefined;
  readonly data: Json | undefined;
  /** The brick whose argument or nest holds this one. The statement above is `previous`, not the parent. */
  readonly parent: Brick | undefined;
  /** The name of that argument or nest. */
  readonly slot: string | undefined;
  readonly previous: Brick | undefined;
  readonly next: Brick | undefined;
  /** The statements of its nest or stack, itself included. */
  readonly siblings: readonly Brick[];
  /** Its place among `siblings`. */
  readonly index: number;
  /** The bricks that show in its arguments and nests. */
  readonly children: readonly Brick[];
  readonly stack: Stack;
  /** A field's value, or its default. Undefined if the brick has no such field. */
  field(name: string): Json | undefined;
  /** What shows in an argument, which may be a shadow. */
  arg(name: string): Brick | undefined;
  /** What shows in a nest, which may be shadows. */
  nest(name: string): readonly Brick[];
}

/** A live, read-only view of a stack. */
export interface Stack {
  readonly x: number;
  readonly y: number;
  /** The id of its group, if the program has groups. */
  readonly group: string | undefined;
  /** From the top down. */
  readonly bricks: readonly Brick[];
}

/** One thing that a brick shows. */
export type Item = Label | Field | Slot | Stepper | RowBreak | Button | ParameterItem;

/** An argument or a nest of one brick. */
export interface Slot {
  readonly kind: 'arg' | 'nest';
  readonly name: string;
  /** @internal Its place among the brick's slots. */
  readonly index: number;
  readonly label?: string;
  readonly accepts?: readonly string[];
  /** @internal */
  readonly matches?: string;
  /** @internal */
  readonly passes?: boolean;
  readonly inline: boolean;
  readonly outline: Outline;
  readonly shadow?: ShadowTemplate;
  /** @internal The brick has it, though its definition does not. */
  readonly stray: boolean;
}

/** A field of one brick. */
export interface Field extends Omit<FieldPart, 'field'> {
  readonly kind: 'field';
  readonly name: string;
  readonly input: string;
  /** Set if its value is picked from among the names of this role's kind. */
  readonly symbol?: SymbolRole;
  /** What the host's code decides about it. */
  readonly rule?: FieldRule;
  /** @internal The face that was added for its widget or input. */
  readonly face?: FieldFace;
}

/** The start of a row. */
export interface RowBreak {
  readonly kind: 'row';
  readonly align: 'start' | 'center' | 'end';
}

/** A button on a brick. */
export interface Button {
  readonly kind: 'button';
  /** The id of the command that it runs. */
  readonly name: string;
  readonly text: string;
  readonly icon?: string;
}

/** A parameter, where the definition of a procedure shows it. */
export interface ParameterItem {
  readonly kind: 'parameter';
  /** The parameter's id. */
  readonly name: string;
  /** What the user calls it. */
  readonly text: string;
  readonly type?: string;
}

/** The buttons that grow and shrink a repeated part. */
export interface Stepper {
  readonly kind: 'stepper';
  readonly name: string;
  readonly count: number;
  readonly min: number;
  readonly max: number;
  /** Says what would be added. */
  readonly text: string;
}

/** A label. A `caption` belongs to the side argument after it. */
export interface Label {
  readonly kind: 'text' | 'caption' | 'glyph' | 'icon' | 'image';
  /** The text, the glyph, the icon's path or the image's URL. */
  readonly text: string;
  readonly alt?: string;
  /** An icon's own colour. */
  readonly color?: string;
}

/** What code decides about one field of one type, brick by brick. */
export interface FieldRule {
  readonly type: string;
  readonly field: string;
  /** Names the face and the editor that it has, in place of its definition's. */
  readonly widget?: string;
  /** What they are told, in place of its definition's. */
  readonly settings?: Readonly<Record<string, Json>>;
  /** The choices of its menu. */
  options?(brick: Brick): readonly FieldOption[] | undefined;
  /** Judges a value that the user gave. It returns the value to set or the reason to refuse, or nothing to agree. */
  validate?(value: Json, brick: Brick): { readonly value: Json } | { readonly problem: string } | undefined;
  /** What it shows for a value. */
  text?(value: Json, brick: Brick): string | undefined;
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

/** Faces by the `widget` or `input` of the fields that they draw. */
export type FieldFaces = Readonly<Record<string, FieldFace>>;
