import type { Brick, Field } from './brick-types.js';
import { optionsOf } from './field-rule.js';
import { type Json, sameJson } from './json.js';

const MAX_DEPTH = 3;
const MAX_WORDS = 24;
const ENGLISH = { empty: 'empty', blank: 'blank', picture: 'picture' };

/** A field's value as whole text: an option's label, or the value itself. Given its brick, a host's rule counts too. */
export function valueText(field: Field, value: Json | undefined, brick?: Brick): string {
  const shown = brick && value !== undefined ? field.rule?.text?.(value, brick) : undefined;
  if (shown !== undefined) return shown;
  const options = brick ? optionsOf(field, brick) : field.options;
  const option = options?.find((each) => typeof each !== 'string' && sameJson(each.value, value));
  if (typeof option === 'object') return option.label;
  return typeof value === 'string' ? value : value === null || value === undefined ? '' : JSON.stringify(value);
}

/**
 * What a brick reads as up to its first nest, such as `repeat 4`, with long text and deep arguments cut short.
 * `terms` are the words for an empty argument, a blank field and embedded media.
 */
export function brickText(
  brick: Brick,
  terms: Readonly<Record<'empty' | 'blank' | 'picture', string>> = ENGLISH,
): string {
  const short = (text: string): string =>
    text.startsWith('data:') ? terms.picture : text.length > 80 ? `${text.slice(0, 80)}…` : text;
  const read = (each: Brick, depth: number): string => {
    const words: string[] = [];
    for (const item of each.items) {
      if (item.kind === 'nest' || words.length >= MAX_WORDS) break;
      if (item.kind === 'field') words.push(short(valueText(item, each.field(item.name), each)) || terms.blank);
      else if (item.kind === 'arg') {
        const child = each.arg(item.name);
        words.push(!child ? terms.empty : depth < MAX_DEPTH ? read(child, depth + 1) : '…');
      } else if (item.kind === 'text' || item.kind === 'caption' || item.kind === 'parameter')
        words.push(short(item.text));
      else if (item.kind !== 'stepper' && item.kind !== 'button' && 'text' in item)
        words.push(item.alt ?? (item.kind === 'glyph' ? item.text : ''));
    }
    return words.filter(Boolean).join(' ') || each.type;
  };
  return read(brick, 0);
}
