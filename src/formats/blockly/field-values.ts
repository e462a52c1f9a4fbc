import { stringifyDeep } from './stringify-deep.js';
import type { Field } from '../../model/brick-types.js';
import type { Definition } from '../../model/definition.js';
import type { Json } from '../../model/json.js';
import { isShallow, numberOf, objectOf, textOf } from './kept-data.js';
import type { Variables } from './variables.js';
import { textIn, tryXml, type XmlElement } from './xml.js';

export function isVariableField({ symbols }: Definition, name: string): boolean {
  return symbols?.some(({ kind, field }) => kind === 'variable' && field === name) ?? false;
}

/** What a tagged template holds: by itself, first in a list, or first in a call. MakeCode saves its media so. */
function mediaIn(source: string): string | undefined {
  const start = /^\s*(?:([\w.]{1,40}\(|\[)\s*)?([\w.]{1,20})`([\s\w.#]*)/.exec(source);
  if (!start) return undefined;
  const [, opening = '', tag, content = ''] = start;
  // A small map has few cells, and then its walls and its tiles.
  if (/tilemap\($/i.test(opening)) return 'tilemap';
  if (content.length < 80) return undefined;
  if (tag !== 'img') return tag;
  return opening === '[' ? 'images' : 'image';
}

/** A name that stands in for media that cannot be a thumbnail, or for a value that a document cannot hold. */
export function shortName(saved: unknown): string | undefined {
  if (typeof saved === 'number') return Number.isFinite(saved) ? undefined : String(saved);
  if (typeof saved === 'object')
    return isShallow(saved) && !/"data:[\w.+-]+\//.test(stringifyDeep(saved)) ? undefined : '(data)';
  if (typeof saved !== 'string' || saved.length < 100 || saved.startsWith('data:')) return undefined;
  const media = mediaIn(saved);
  if (media) return `(${media})`;
  return saved.length > 500 && /^[\w+/=-]+$/.test(saved) ? '(data)' : undefined;
}

/** The element of a field that saves itself as XML. */
export function fieldElement(saved: unknown): XmlElement | undefined {
  return typeof saved === 'string' && /^<field\s[^>]*name=/.test(saved) ? tryXml(saved) : undefined;
}

/** How a saved value is shown. */
export interface Shown {
  readonly value: Json;
  /** The writer needs the saved value too. */
  readonly keep: boolean;
}

/** `literal` is set where a text is surely the user's own, and so is shown whatever it looks like. */
export function showField(
  saved: unknown,
  field: Field | undefined,
  variable: boolean,
  literal: boolean,
  variables: Variables,
): Shown {
  const name = variables.nameOf(saved);
  if (name !== undefined && (variable || !field || field.input === 'text')) return { value: name, keep: true };
  // A variable that the file lacks has only its id to go by.
  const lost = variable ? textOf(objectOf(saved).id) : undefined;
  if (lost !== undefined) return { value: lost, keep: true };
  if (!literal || typeof saved !== 'string') {
    const element = fieldElement(saved);
    const stand = element ? (shortName(textIn(element)) ?? textIn(element)) : shortName(saved);
    if (stand !== undefined) return { value: stand, keep: true };
  }
  let value = saved as Json;
  if (field?.input === 'number' || field?.input === 'slider') value = numberOf(saved) ?? value;
  else if (field?.input === 'boolean' && typeof saved === 'string' && /^(true|false)$/i.test(saved))
    value = saved.toUpperCase() === 'TRUE';
  return { value, keep: !field || !suits(field, value) };
}

/** Whether Blockly's field of this kind takes the value, and does not fall back on its default. */
export function suits({ input, options }: Field, value: Json): boolean {
  if (input === 'number')
    return typeof value === 'number' || (typeof value === 'string' && !Number.isNaN(Number(value)));
  if (input !== 'options' || !options) return true;
  return options.some((option) => (typeof option === 'string' ? option : option.value) === value);
}
