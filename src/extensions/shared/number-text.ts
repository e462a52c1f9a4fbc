import type { ExtensionContext, FieldEdit, Json } from '../../editor/api.js';
import { addExactly, fitsDouble, isOnStep } from './decimal.js';

/** What a typed text comes to. */
export type Parsed = { readonly value: Json } | { readonly problem: string };

/** A field of a brick, and its value. */
export type Held = Pick<FieldEdit, 'brick' | 'field' | 'value'>;

const DIGIT = /\p{Nd}/u;
const INFINITY = /^([-+]?)(?:infinity|∞)$/i;

/** Unicode lists each script's digits in runs of ten, from zero. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** A number as any keyboard types it, in the characters that programs read. */
function latin(text: string): string {
  const plain = text
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u061c\u200e\u200f]|٬(?=\d{3})/g, '')
    .replace(/[−ー]/g, '-')
    .replace(/[٫。]/g, '.');
  // A comma is a decimal mark, unless it could be grouping thousands.
  return /^\s*[-+]?[1-9]\d{0,2},\d{3}\s*$/.test(plain) ? plain : plain.replace(',', '.');
}

function isNumeric(value: Json): boolean {
  return typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value));
}

/**
 * Scratch's number inputs hold text, which may be empty. They are told by their definitions' names and defaults,
 * since documents and snippets carry the definitions with which they were saved.
 */
function isScratchNumber({ brick, field }: Held): boolean {
  return typeof field.default === 'string' && /^(math_\w+ NUM|note NOTE)$/.test(`${brick.type} ${field.name}`);
}

/** Blockly reads the text "Infinity" as that number. A host's own language may not. */
function takesInfinity({ editor }: ExtensionContext, { brick, field, value }: Held): boolean {
  if (field.settings?.anyNumber === true) return true;
  const holdsIt = typeof value === 'string' && INFINITY.test(value);
  return holdsIt || editor.program.sourceFormat === 'blockly' || brick.type === 'math_number';
}

function outOfRange({ t }: ExtensionContext, { field }: Held, text: string): Parsed | undefined {
  const { min, max, step, settings } = field;
  if (settings?.anyNumber === true) return undefined;
  const number = Number(text);
  if (min !== undefined && number < min) return { problem: t('The least is {value}.', { value: min }) };
  if (max !== undefined && number > max) return { problem: t('The most is {value}.', { value: max }) };
  if (step && Number.isFinite(number) && !isOnStep(text, min ?? 0, step))
    return { problem: t('It goes in steps of {value}.', { value: String(step) }) };
  return undefined;
}

/** The message for a number that a double would round. */
export function tooLong({ t }: ExtensionContext, text: string): string {
  return t('That number cannot be kept exactly. It would become {value}.', { value: String(Number(text)) });
}

/** A number that was stored as text stays text. Any other becomes a number, unless that would round it. */
export function parseNumber(context: ExtensionContext, edit: Held, typed: string): Parsed {
  const text = latin(typed);
  const scratch = isScratchNumber(edit);
  const infinity = INFINITY.exec(text.trim());
  if (infinity && (scratch || takesInfinity(context, edit))) {
    const value = infinity[1] === '-' ? '-Infinity' : 'Infinity';
    return outOfRange(context, edit, value) ?? { value };
  }
  if (!isNumeric(text)) {
    // Scratch lets these characters be typed in any order, and its files can hold any text.
    const wordy = (value: Json): boolean => typeof value === 'string' && /[^\d\s.e+-]/i.test(value);
    if (scratch && !wordy(text)) return { value: text };
    if (scratch && wordy(edit.value)) return { value: typed };
    return { problem: context.t('Type a number.') };
  }
  const refused = outOfRange(context, edit, text);
  if (refused) return refused;
  if (scratch || isNumeric(edit.value)) return { value: text };
  return fitsDouble(text) ? { value: Number(text) } : { problem: tooLong(context, text) };
}

/** The text one step up or down, within the field's range. Undefined if it is no finite number. */
export function stepNumber(edit: Held, typed: string, by: 1 | -1): string | undefined {
  const { min = -Infinity, max = Infinity, step } = edit.field;
  const sum = addExactly(latin(typed).trim() || '0', by * (step || 1));
  if (sum === undefined) return undefined;
  if (Number(sum) < min) return String(min);
  if (Number(sum) > max) return String(max);
  // A fraction that fills a double has no room for one more digit, and the box shows what is left of it.
  return typeof edit.value === 'number' && sum.includes('.') ? String(Number(sum)) : sum;
}
