import { valueText, type ExtensionContext, type FieldEdit, type Json } from '../../editor/api.js';
import { h } from '../shared/elements.js';
import { standard } from '../shared/manifest.js';
import { optionsOf, parseColor, parseText } from '../shared/parse-value.js';
import { picker, type Choice } from '../shared/popup.js';
import { labelOf, textBox } from '../shared/text-box.js';
import { numberBox } from './number-box.js';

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

function text(context: ExtensionContext, edit: FieldEdit): void {
  textBox(context, edit, (typed) => parseText(context, edit, typed));
}

function boolean(_: ExtensionContext, { value, commit }: FieldEdit): void {
  const [no, yes] = SPELLINGS.find((pair) => pair.includes(value)) ?? SPELLINGS[0]!;
  commit(value === yes ? no : yes);
}

function slider(context: ExtensionContext, edit: FieldEdit): void {
  const { min = 0, max = 100, step } = edit.field;
  const range = h('input', {
    type: 'range',
    min: `${min}`,
    max: `${max}`,
    step: `${step || (max - min > 10 ? 1 : (max - min) / 100)}`,
  });
  numberBox(context, { ...edit, field: { ...edit.field, min, max } }, range);
}

function color(context: ExtensionContext, edit: FieldEdit): void {
  textBox(context, edit, (typed) => parseColor(context, edit, typed), h('input', { type: 'color' }));
}

function options(context: ExtensionContext, edit: FieldEdit): void {
  const { field, value, element, commit, cancel } = edit;
  const all = optionsOf(edit);
  if (all.length === 0) return text(context, edit);
  const choices = all.map((option): Choice => ({
    label: option.label,
    image: option.image,
    current: JSON.stringify(option.value) === JSON.stringify(value),
    pick: () => commit(option.value),
  }));
  // Enter picks the current choice, so a value that the list lacks needs one of its own.
  if (!choices.some(({ current }) => current)) {
    const label = valueText(field, value, edit.brick).slice(0, 80) || context.t('blank');
    choices.unshift({ label, current: true, pick: cancel });
  }
  picker(context, labelOf(context, edit), choices, element.getBoundingClientRect()).own(cancel);
}

function image(context: ExtensionContext, { commit, cancel }: FieldEdit): void {
  // Only the window in which the user has just acted may ask.
  const input = context.view.ownerDocument.adoptNode(h('input', { type: 'file', accept: 'image/*' }));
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
  number: (context: ExtensionContext, edit: FieldEdit) => void numberBox(context, edit),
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
