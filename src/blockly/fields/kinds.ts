// Plug-ins are told by their members. Minifiers change the names of classes, and an app may hold two copies of one.
import type { Blockly, Field } from '../types.js';

export type Dropdown = InstanceType<Blockly['FieldDropdown']>;
export type NumberField = InstanceType<Blockly['FieldNumber']>;

/** A picture in a menu. */
export interface Picture {
  readonly src: string;
  readonly width: number;
  readonly height: number;
}

/** What Blockly's fields and the plug-ins keep to themselves. A field has only some of it. */
interface Insides {
  readonly size_: { readonly width: number };
  readonly imageHeight: number;
  readonly clickHandler?: unknown;
  readonly showEditor_: unknown;
  readonly selectedOption?: readonly [unknown, string];
  readonly columns?: number;
  readonly primaryColour?: string;
  /** The colour plug-in for Blockly 11 has these. Later ones are menus. */
  readonly colours?: readonly string[];
  readonly titles?: readonly string[];
  /** The variables that a parameter's field has made during one edit, in Blockly 11. */
  createdVariables_?: unknown[];
  getEditorText_?(value: unknown): string;
  getValueFromEditorText_?(text: string): unknown;
  onFinishEditing_?(value: unknown): void;
  onItemSelected_?(menu: null, item: { getValue(): unknown }): void;
}

export function insidesOf(field: Field): Insides {
  return field as unknown as Insides;
}

export function isColor(field: Field): boolean {
  return 'setColours' in field;
}

/** Colours are in a grid too. */
export function isGrid(field: Field): boolean {
  return 'setColumns' in field;
}

export function isSlider(field: NumberField): boolean {
  return 'updateSlider_' in field;
}

export function isAngle(field: NumberField): boolean {
  return 'clockwise' in field && 'displayMax' in field;
}

export function isMultiline(field: Field): boolean {
  return 'setMaxLines' in field;
}

/** The rows of a bitmap field. Undefined for any other. */
export function pixelsOf(field: Field): number[][] | undefined {
  const value: unknown = 'getImageWidth' in field && field.getValue();
  return Array.isArray(value) && Array.isArray(value[0]) ? (value as number[][]) : undefined;
}

export function isPicture(shown: unknown): shown is Picture & { readonly alt?: string } {
  return typeof (shown as Partial<Picture> | undefined)?.src === 'string';
}
