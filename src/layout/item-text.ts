import { defaultOf } from '../model/resolve-parts.js';
import type { FieldOption } from '../model/definition.js';
import type { Field } from '../model/form.js';
import type { Json } from '../model/json.js';
import { startOf } from '../model/shorten.js';

const MAX_FIELD = 40;
const MAX_LABEL = 80;
/** Enough for an 8 by 8 grid of lights with the lines around it. */
const MAX_LINES = 12;
/** The code units that are read for each grapheme. A family emoji has 11. */
const MAX_UNITS = 12;
const MAX_REMEMBERED = 20_000;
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
    const start = startOf(text, MAX_UNITS * most);
    const pieces: string[] = [];
    for (const { segment } of new Intl.Segmenter().segment(start)) if (pieces.push(segment) > most) break;
    if (pieces.length > most || start.length < text.length) shown = `${pieces.slice(0, most - 1).join('')}…`;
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

function valueLines(field: Field, value: Json): string {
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

/** Options are matched by their JSON. */
function labelsOf(options: readonly FieldOption[]): Map<string, string> {
  const labels = new Map<string, string>();
  for (const option of options.toReversed())
    if (typeof option !== 'string') labels.set(JSON.stringify(option.value), oneLine(option.label, MAX_FIELD));
  return labels;
}

function recall<K, V>(memory: Map<K, V>, key: K, make: (key: K) => V): V {
  if (memory.has(key)) return memory.get(key)!;
  if (memory.size >= MAX_REMEMBERED) memory.clear();
  const value = make(key);
  memory.set(key, value);
  return value;
}

/**
 * What labels and fields show. Any number of bricks can share a definition's long labels, menus and defaults, so
 * those are read once.
 */
export class ItemTexts {
  private readonly labels = new Map<string, string>();
  private readonly menus = new WeakMap<readonly FieldOption[], Map<string, string>>();
  private readonly defaultKeys = new Map<Json, string>();
  private readonly defaults = {
    label: new Map<Json, string>(),
    line: new Map<Json, string>(),
    lines: new Map<Json, string>(),
  };

  label(text: string): string {
    return text.length <= MAX_LABEL ? oneLine(text) : recall(this.labels, text, oneLine);
  }

  /** What a field shows for a value, cut short if it is long. Only a multi-line field's text has line breaks. */
  field(field: Field, value: Json): string {
    const { options } = field;
    const shared = value === defaultOf(field);
    if (options) {
      let menu = this.menus.get(options);
      if (!menu) this.menus.set(options, (menu = labelsOf(options)));
      const label =
        menu.size > 0
          ? menu.get(shared ? recall(this.defaultKeys, value, JSON.stringify) : JSON.stringify(value))
          : undefined;
      if (label !== undefined) return label;
    }
    if (!shared) return valueLines(field, value);
    const memory = this.defaults[field.multiline ? 'lines' : field.input === 'label' ? 'label' : 'line'];
    return recall(memory, value, () => valueLines(field, value));
  }
}

/** Gives a label that has right-to-left letters the direction of its own first letter. */
export function isolate(text: string): string {
  return /[\u0590-\u08ff\ufb1d-\ufefc]/.test(text) ? `\u2068${text}\u2069` : text;
}
