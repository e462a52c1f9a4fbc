import type { Field } from '../model/form.js';
import { sameJson, type Json } from '../model/json.js';

const MAX_FIELD = 40;
const MAX_LABEL = 80;
const MAX_LINES = 6;
// eslint-disable-next-line no-control-regex -- these are what it looks for
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\ufffe\uffff]|\p{Cs}/gu;
const PLAIN = /^[ -~]*$/;

/** Text as one printable line of bounded length. */
export function oneLine(text: string, most = MAX_LABEL): string {
  if (text.length <= most ? PLAIN.test(text) : PLAIN.test(text.slice(0, most + 1)))
    return text.length <= most ? text : `${text.slice(0, most - 1)}…`;
  let shown = text;
  if (text.length > most) {
    // Cutting between code units could break a joined emoji or a letter with its marks.
    const pieces: string[] = [];
    for (const { segment } of new Intl.Segmenter().segment(text.slice(0, 8 * most)))
      if (pieces.push(segment) > most) break;
    if (pieces.length > most || text.length > 8 * most) shown = `${pieces.slice(0, most - 1).join('')}…`;
  }
  return shown.replace(/\r?\n/g, '↵').replace(UNPRINTABLE, (found) => (found === '\t' ? ' ' : '\ufffd'));
}

/** Whether the text is a picture that can be shown without fetching anything. */
export function isPicture(value: Json | undefined): value is string {
  return typeof value === 'string' && value.startsWith('data:image/');
}

/** How a field is drawn. A value that does not suit its input is drawn as text, so that it is never hidden. */
export function fieldLook({ input }: Field, value: Json): 'text' | 'options' | 'label' | 'boolean' | 'color' | 'image' {
  if (input === 'options' || input === 'label') return input;
  if (input === 'boolean') return typeof value === 'boolean' ? input : 'text';
  if (input === 'color') return typeof value === 'string' && /^#([\da-f]{3}){1,2}$/i.test(value) ? input : 'text';
  return input === 'image' && (value === null || value === '' || isPicture(value)) ? input : 'text';
}

/** What a field shows for a value, cut short if it is long. Only a multi-line field's text has line breaks. */
export function fieldText(field: Field, value: Json): string {
  if (field.options) {
    for (const option of field.options)
      if (typeof option !== 'string' && sameJson(option.value, value)) return oneLine(option.label, MAX_FIELD);
  }
  if (typeof value === 'number') return String(value);
  const text = typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
  if (text.startsWith('data:')) {
    const media = /^data:([\w.+-]+\/[\w.+-]+)[;,]/.exec(text);
    if (media) return `(${oneLine(media[1]!, MAX_FIELD)})`;
  }
  if (!field.multiline) return oneLine(text, field.input === 'label' ? MAX_LABEL : MAX_FIELD);
  const lines = text.split(/\r?\n/, MAX_LINES + 1).map((line) => oneLine(line, MAX_FIELD));
  if (lines.length > MAX_LINES) lines.splice(MAX_LINES - 1, 2, '…');
  return lines.join('\n');
}

/** Gives a label that has right-to-left letters the direction of its own first letter. */
export function isolate(text: string): string {
  return /[\u0590-\u08ff\ufb1d-\ufefc]/.test(text) ? `\u2068${text}\u2069` : text;
}
