import type { Json } from '../../index.js';
import type { Blockly, Field } from '../types.js';
import { insidesOf, pixelsOf } from './kinds.js';

/** The fields whose text boxes have opened, and that have yet to be told that the edit is over. */
const beingEdited = new WeakSet<Field>();

/** A value as JSON has it. */
export function jsonOf(value: unknown): Json {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  return value === undefined ? null : (JSON.parse(JSON.stringify(value)) as Json);
}

/** What a field's text box starts with, if that is not simply its value. */
export function editorTextOf(field: Field): string | undefined {
  const value: unknown = field.getValue();
  const text = insidesOf(field).getEditorText_?.(value);
  return text === String(value) ? undefined : text;
}

/** What a brick holds for a field. It is the field's value, unless the user edits that in another form. */
export function valueOf(field: Field): Json {
  const edited = pixelsOf(field)?.flat().join('') ?? editorTextOf(field);
  try {
    return edited ?? jsonOf(field.getValue());
  } catch {
    // It is no JSON. The block keeps it all the same.
    return null;
  }
}

export function beginEditing(field: Field): void {
  beingEdited.add(field);
}

/** Tells a field that its text box has closed, unless setting its value has done so. */
export function finishEditing(field: Field): void {
  if (beingEdited.delete(field)) insidesOf(field).onFinishEditing_?.(field.getValue());
}

/** Gives a field what its brick now holds, as Blockly's own editor would. */
export function setValue(Blockly: Blockly, field: Field, value: Json | undefined): void {
  if (field instanceof Blockly.FieldImage) return;
  const insides = insidesOf(field);
  const columns = pixelsOf(field)?.[0]!.length;
  // Blockly empties this as its editor opens. Whatever is in it at the end is deleted, with the blocks that use it.
  if (insides.createdVariables_) insides.createdVariables_ = [];
  beginEditing(field);
  if (typeof value !== 'string' && typeof value !== 'number') field.setValue(value);
  else if (insides.getValueFromEditorText_) field.setValue(insides.getValueFromEditorText_(String(value)));
  else field.setValue(columns ? rowsOf(String(value), columns) : value);
  finishEditing(field);
}

function rowsOf(digits: string, columns: number): number[][] {
  return Array.from({ length: Math.ceil(digits.length / columns) }, (_, row) =>
    Array.from(digits.slice(row * columns, (row + 1) * columns), Number),
  );
}
