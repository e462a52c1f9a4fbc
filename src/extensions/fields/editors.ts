import { valueText, type ExtensionContext, type Field, type FieldEdit, type Json } from '../../editor/api.js';
import { h } from '../shared/dom.js';
import { standard } from '../shared/manifest.js';
import { picker } from '../shared/popup.js';
import { wordsOf } from '../shared/words.js';

const MAX_PICTURE = 4 * 1024 * 1024;

type Parsed = { readonly value: Json } | { readonly problem: string };

function labelOf({ t }: ExtensionContext, { brick, field }: FieldEdit): string {
  return t('{field} of {brick}', {
    field: field.name,
    brick: wordsOf(brick.shadow && brick.parent ? brick.parent : brick, t),
  });
}

/** A text box over the field. Enter or leaving it commits, and Escape cancels. `helper` sets the text another way. */
function textBox(
  context: ExtensionContext,
  edit: FieldEdit,
  parse: (text: string) => Parsed,
  helper?: HTMLInputElement,
): HTMLInputElement | HTMLTextAreaElement {
  const { element, field, commit, cancel } = edit;
  // A soft keyboard has no Shift+Enter, so there Enter starts a new line.
  const enterBreaks = field.multiline === true && matchMedia('(pointer: coarse)').matches;
  const input = field.multiline ? h('textarea') : h('input');
  Object.assign(input, {
    value: valueText(field, edit.value),
    ariaLabel: labelOf(context, edit),
    dir: 'auto',
    spellcheck: false,
    enterKeyHint: enterBreaks ? 'enter' : 'done',
  });
  // A one-line box drops line breaks, so "unchanged" is judged on what it shows.
  const initial = input.value;
  const message = h('div', { className: 'error', role: 'alert', hidden: true });
  const under = h('div', { className: 'under card', tabIndex: -1 }, helper, message);
  element.append(h('div', { className: 'box' }, input), under);
  // A press on the card, or in Safari on its helper, would otherwise focus the view and so end the edit.
  context.listen(under, 'focus', () => input.focus({ preventScroll: true }));

  const finish = (leaving: boolean): void => {
    if (input.value === initial) return cancel();
    const parsed = parse(input.value);
    if ('value' in parsed) return commit(parsed.value);
    input.ariaInvalid = 'true';
    Object.assign(message, { hidden: false, textContent: parsed.problem });
    if (!leaving) return;
    cancel();
    context.notify(parsed.problem, 'info');
  };
  context.listen(input, 'input', () => {
    message.hidden = true;
    input.ariaInvalid = null;
    if (helper) helper.value = input.value;
  });
  context.listen(element, 'keydown', (event) => {
    // Safari ends a composition before it sends the key that confirmed it, which has the code 229.
    if (event.isComposing || event.keyCode === 229) return;
    if (event.key !== 'Escape' && (event.key !== 'Enter' || enterBreaks || (field.multiline && event.shiftKey))) return;
    event.preventDefault();
    if (event.key === 'Escape') cancel();
    else finish(false);
  });
  context.listen(element, 'focusout', ({ relatedTarget }) => {
    // The window itself loses the focus to an input method or a colour dialog.
    if (!element.contains(relatedTarget as Node | null) && document.hasFocus()) finish(true);
  });
  if (helper) {
    Object.assign(helper, { value: initial, ariaLabel: input.ariaLabel });
    context.listen(helper, 'input', () => (input.value = helper.value));
  }
  input.focus({ preventScroll: true });
  input.select();
  return input;
}

function parseNumber({ t }: ExtensionContext, { min, max, step }: Field, text: string): Parsed {
  const plain = text.trim().replace('−', '-');
  // A comma is a decimal mark, unless it could be grouping thousands.
  const value = plain === '' ? NaN : /^[-+]?[1-9]\d{0,2},\d{3}$/.test(plain) ? NaN : Number(plain.replace(',', '.'));
  if (!Number.isFinite(value)) return { problem: t('Type a number.') };
  if (min !== undefined && value < min) return { problem: t('The least is {value}.', { value: min }) };
  if (max !== undefined && value > max) return { problem: t('The most is {value}.', { value: max }) };
  const steps = step ? (value - (min ?? 0)) / step : 0;
  if (Math.abs(steps - Math.round(steps)) > 1e-6)
    return { problem: t('It goes in steps of {value}.', { value: String(step) }) };
  return { value };
}

function number(context: ExtensionContext, edit: FieldEdit, slider?: HTMLInputElement): void {
  const { min = -Infinity, max = Infinity, step } = edit.field;
  const input = textBox(context, edit, (text) => parseNumber(context, edit.field, text), slider);
  // A phone's keypad for decimals has no minus sign.
  if (min >= 0) input.inputMode = 'decimal';
  context.listen(input, 'keydown', (event) => {
    const by = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!by || !Number.isFinite(Number(input.value))) return;
    event.preventDefault();
    input.value = String(
      Math.max(min, Math.min(max, Number((Number(input.value) + by * (step || 1)).toPrecision(12)))),
    );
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
  const parse = (text: string): Parsed =>
    /^#([\da-f]{3}){1,2}$/i.test(text.trim())
      ? { value: text.trim().toLowerCase() }
      : { problem: context.t('Type a colour such as #ff8800.') };
  textBox(context, edit, parse, h('input', { type: 'color' }));
}

function options(context: ExtensionContext, edit: FieldEdit): void {
  const { field, value, element, commit, cancel } = edit;
  const all = (field.options ?? []).map((option) =>
    typeof option === 'string' ? { label: option, value: option } : option,
  );
  if (all.length === 0) return void textBox(context, edit, (text) => ({ value: text }));
  const choices = all.map((option) => ({
    label: option.label,
    current: JSON.stringify(option.value) === JSON.stringify(value),
    pick: () => commit(option.value),
  }));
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
  text: (context: ExtensionContext, edit: FieldEdit): void => void textBox(context, edit, (value) => ({ value })),
  boolean: (_: ExtensionContext, { value, commit }: FieldEdit): void => commit(value !== true),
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
