import { valueText, type ExtensionContext, type FieldEdit, type Json } from '../../editor/api.js';
import { roundedIn } from '../shared/decimal.js';
import { h } from '../shared/dom.js';
import { standard } from '../shared/manifest.js';
import { picker } from '../shared/popup.js';
import { parseNumber, stepNumber, tooLong, type Parsed } from './number-text.js';
import { labelOf, textBox } from './text-box.js';

const MAX_PICTURE = 4 * 1024 * 1024;

/** The ways in which files spell a boolean. */
const SPELLINGS: readonly (readonly [Json, Json])[] = [
  [false, true],
  ['false', 'true'],
  ['FALSE', 'TRUE'],
  ['False', 'True'],
  [0, 1],
  ['0', '1'],
];

/** A value that is not text keeps its type, as long as what is typed spells one of that type. */
function parseText(context: ExtensionContext, old: Json, typed: string): Parsed {
  if (typeof old === 'number' && Number.isFinite(Number(typed)) && String(Number(typed)) === typed)
    return { value: Number(typed) };
  if (typeof old === 'boolean' && /^(true|false)$/.test(typed)) return { value: typed === 'true' };
  if (typeof old !== 'object' || old === null || !/^\s*[[{]/.test(typed)) return { value: typed };
  try {
    const value = JSON.parse(typed) as Json;
    const rounded = roundedIn(typed);
    return rounded ? { problem: tooLong(context, rounded.text) } : { value };
  } catch {
    return { problem: context.t('This value is JSON, and that is not valid JSON.') };
  }
}

function text(context: ExtensionContext, edit: FieldEdit): void {
  textBox(context, edit, (typed) => parseText(context, edit.value, typed));
}

function boolean(_: ExtensionContext, { value, commit }: FieldEdit): void {
  const [no, yes] = SPELLINGS.find((pair) => pair.includes(value)) ?? SPELLINGS[0]!;
  commit(value === yes ? no : yes);
}

function number(context: ExtensionContext, edit: FieldEdit, slider?: HTMLInputElement): void {
  const { min = -Infinity } = edit.field;
  const input = textBox(context, edit, (typed) => parseNumber(context, edit, typed), slider);
  // A phone's keypad for decimals has no minus sign.
  if (min >= 0) input.inputMode = 'decimal';
  context.listen(input, 'keydown', (event) => {
    const by = ({ ArrowUp: 1, ArrowDown: -1 } as const)[event.key];
    // An input method picks among its candidates with these keys.
    const stepped = by && !event.isComposing ? stepNumber(edit, input.value, by) : undefined;
    if (stepped === undefined) return;
    event.preventDefault();
    input.value = stepped;
    input.dispatchEvent(new Event('input'));
  });
}

function slider(context: ExtensionContext, edit: FieldEdit): void {
  const { min = 0, max = 100, step } = edit.field;
  const range = h('input', {
    type: 'range',
    min: `${min}`,
    max: `${max}`,
    step: `${step || (max - min > 10 ? 1 : (max - min) / 100)}`,
  });
  number(context, { ...edit, field: { ...edit.field, min, max } }, range);
}

function color(context: ExtensionContext, edit: FieldEdit): void {
  const capitals = typeof edit.value === 'string' && /[A-F]/.test(edit.value);
  const parse = (typed: string): Parsed =>
    /^#([\da-f]{3}){1,2}$/i.test(typed.trim())
      ? { value: capitals ? typed.trim() : typed.trim().toLowerCase() }
      : { problem: context.t('Type a colour such as #ff8800.') };
  textBox(context, edit, parse, h('input', { type: 'color' }));
}

function options(context: ExtensionContext, edit: FieldEdit): void {
  const { field, value, element, commit, cancel } = edit;
  const all = (field.options ?? []).map((option) =>
    typeof option === 'string' ? { label: option, value: option } : option,
  );
  if (all.length === 0) return text(context, edit);
  const choices = all.map((option) => ({
    label: option.label,
    current: JSON.stringify(option.value) === JSON.stringify(value),
    pick: () => commit(option.value),
  }));
  // Enter picks the current choice, so a value that the list lacks needs one of its own.
  if (!choices.some(({ current }) => current)) {
    const label = valueText(field, value).slice(0, 80) || context.t('blank');
    choices.unshift({ label, current: true, pick: cancel });
  }
  picker(context, labelOf(context, edit), choices, element.getBoundingClientRect()).own(cancel);
}

function image(context: ExtensionContext, { commit, cancel }: FieldEdit): void {
  const input = h('input', { type: 'file', accept: 'image/*' });
  context.listen(input, 'cancel', cancel);
  context.listen(input, 'change', () => {
    const [file] = input.files ?? [];
    if (file?.type.startsWith('image/') && file.size <= MAX_PICTURE) {
      const reader = new FileReader();
      context.listen(reader, 'load', () => commit(reader.result as string));
      return reader.readAsDataURL(file);
    }
    context.notify(context.t('Choose a picture of at most 4 MB.'), 'info');
    cancel();
  });
  input.click();
}

const fieldEditors = {
  text,
  boolean,
  number,
  slider,
  color,
  options,
  image,
};

/** The editors of the built-in inputs. */
export const editors = standard('field-editors', {
  eager: true,
  contributes: { fieldEditors: Object.keys(fieldEditors).map((id) => ({ id })) },
  load: () => ({ fieldEditors }),
});
