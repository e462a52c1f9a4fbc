import type { Brick, Field, ShownField } from '../model/brick-types.js';
import type { FieldOption } from '../model/definition.js';
import { optionsOf } from '../model/field-rule.js';
import { type Json, sameJson } from '../model/json.js';
import { defaultOf } from '../model/resolve-parts.js';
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

/** The lines without blank ones around them or the indentation that they share. MakeCode's grids become lights. */
function tidyLines(text: string): string[] {
  const isGrid = /^`[\s.#]+`$/.test(text);
  const lines = (isGrid ? text.slice(1, -1) : text)
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split(/\r?\n/, MAX_LINES + 1);
  if (isGrid) return lines.map((line) => line.replace(/\s/g, '').replaceAll('#', '■').replaceAll('.', '□'));
  const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((at) => at >= 0));
  return lines.map((line) => line.slice(indent));
}

function valueLines(field: Field, value: Json): string {
  if (typeof value === 'number') return String(value);
  const text = typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
  if (text.startsWith('data:')) {
    const media = /^data:([\w.+-]+\/[\w.+-]+)[;,]/.exec(text);
    if (media) return `(${oneLine(media[1]!, MAX_FIELD)})`;
  }
  if (!field.multiline) return oneLine(text, field.input === 'label' ? MAX_LABEL : MAX_FIELD);
  const lines = tidyLines(text).map((line) => oneLine(line, MAX_FIELD));
  if (lines.length > MAX_LINES) lines.splice(MAX_LINES - 1, 2, '…');
  return lines.join('\n');
}

/** What a field shows: text, or an option's picture. */
type Shown = string | { readonly text: string; readonly image: string };

function shownOf({ label, image }: Exclude<FieldOption, string>): Shown {
  const text = oneLine(label, MAX_FIELD);
  return isPicture(image) ? { text, image } : text;
}

/** Options are matched by their JSON. */
function labelsOf(options: readonly FieldOption[]): Map<string, Shown> {
  const labels = new Map<string, Shown>();
  for (const option of options.toReversed())
    if (typeof option !== 'string') labels.set(JSON.stringify(option.value), shownOf(option));
  return labels;
}

/** A rule may answer otherwise each time, so nothing is remembered. */
function ruled(field: Field, value: Json, brick: Brick): Shown {
  const text = field.rule?.text?.(value, brick);
  if (text !== undefined) return valueLines(field, text);
  const option = optionsOf(field, brick)?.find((each) => typeof each !== 'string' && sameJson(each.value, value));
  return typeof option === 'object' ? shownOf(option) : valueLines(field, value);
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
  private readonly menus = new WeakMap<readonly FieldOption[], Map<string, Shown>>();
  private readonly defaultKeys = new Map<Json, string>();
  private readonly defaults = {
    label: new Map<Json, string>(),
    line: new Map<Json, string>(),
    lines: new Map<Json, string>(),
  };

  label(text: string): string {
    return text.length <= MAX_LABEL ? oneLine(text) : recall(this.labels, text, oneLine);
  }

  shown(brick: Brick, field: Field, value: Json): ShownField {
    const shown = this.field(field, value, brick);
    if (typeof shown === 'string') return { brick, field, value, text: shown, image: undefined };
    return { brick, field, value, text: shown.text, image: shown.image };
  }

  /** What a field shows for a value, cut short if it is long. Only a multi-line field's text has line breaks. */
  private field(field: Field, value: Json, brick: Brick): Shown {
    if (field.rule) return ruled(field, value, brick);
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
