import type { FieldOption, Json, Part } from '../index.js';
import type { Blockly, Field } from './types.js';

/** The id of the field editor that lists a Blockly menu's options as they are at that moment. */
export const MENU_EDITOR = 'blockly.menu';

/** How a field shows on a brick. */
export interface ShownField {
  readonly part: Part;
  /** Left out for a part that holds no value. */
  readonly value?: Json;
}

type Dropdown = InstanceType<Blockly['FieldDropdown']>;

/** A value as JSON has it. */
export function jsonOf(value: unknown): Json {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  return value === undefined ? null : (JSON.parse(JSON.stringify(value)) as Json);
}

export function optionsOf(field: Dropdown, fresh: boolean): Exclude<FieldOption, string>[] {
  return field.getOptions(!fresh).flatMap((option) => {
    if (typeof option === 'string') return [];
    const [shown, value] = option;
    if (typeof shown === 'string') return [{ label: shown, value }];
    return [{ label: 'alt' in shown ? shown.alt : shown.title || (shown.textContent ?? ''), value }];
  });
}

function limitsOf(field: InstanceType<Blockly['FieldNumber']>): Record<string, number> {
  const limits = { min: field.getMin(), max: field.getMax(), step: field.getPrecision() || NaN };
  return Object.fromEntries(Object.entries(limits).filter(([, limit]) => Number.isFinite(limit)));
}

/** `name` is the field's own, or one made up for it. */
export function describeField(Blockly: Blockly, field: Field, name: string): ShownField {
  const value = jsonOf(field.getValue());
  if (field instanceof Blockly.FieldDropdown) {
    // A dynamic menu can have any number of lists, so the brick has only its present choice.
    const options = field.isOptionListDynamic() ? [{ label: field.getText(), value }] : optionsOf(field, false);
    return { part: { field: name, input: 'options', widget: MENU_EDITOR, options }, value };
  }
  if (field instanceof Blockly.FieldNumber)
    return { part: { field: name, input: 'number', ...limitsOf(field) }, value };
  if (field instanceof Blockly.FieldCheckbox)
    return { part: { field: name, input: 'boolean' }, value: field.getValueBoolean() ?? false };
  if (field instanceof Blockly.FieldTextInput) return { part: { field: name }, value };
  const text = field.getText();
  if (!field.name) return { part: text };
  const options = text === value ? undefined : [{ label: text, value }];
  return { part: { field: name, input: field.EDITABLE && !options ? 'text' : 'label', options }, value };
}
