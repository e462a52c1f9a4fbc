import { isObject } from '../../model/json.js';
import { listOf, objectOf, textOf } from './kept-data.js';
import { attributesOf, elementsOf, tryXml } from './xml.js';

/** A part that a mutation names, such as a function's argument. */
export interface NamedPart {
  readonly name: string;
  /** That of its input, in some apps. Others number their inputs. */
  readonly id: string | undefined;
}

/** What an app's mutation or `extraState` holds that could mean something to a reader. */
export interface Mutation {
  readonly attributes: readonly (readonly [key: string, value: string])[];
  readonly parts: readonly NamedPart[];
}

/** What a field repeats of the mutation: an attribute by its name, or the name of a child by its place. */
export type Echo = string | number;

/** What a mutation adds to a block's face. */
export interface Saying {
  /** The word of the type that the mutation picks, such as `set` of `component_set_get`. */
  readonly choice: string | undefined;
  /** What no field says already, such as a function, event or method. */
  readonly words: readonly string[];
  readonly parts: readonly NamedPart[];
  /** By field. */
  readonly echoes: ReadonlyMap<string, Echo>;
  /** The value of `name`, by which a function's definition and calls find each other. */
  readonly name: string | undefined;
}

const NOTHING: Mutation = { attributes: [], parts: [] };
const MAX_WORDS = 4;

/** Counts, switches, ids and encoded data are not for reading. */
function isWording([key, value]: readonly [string, string]): boolean {
  if (/^_|(^|_)id$|I[dD]$|^(function|var|block|proc\w*)id$/.test(key)) return false;
  return /\p{L}/u.test(value) && !/^(true|false|null|undefined)$|^[[{<]/i.test(value);
}

export function readAppMutation(extraState: unknown): Mutation {
  if (isObject(extraState)) {
    // An object can hold any state at all, so only its names are taken.
    const attributes = Object.entries(extraState).filter(
      (entry): entry is [string, string] => /(^|_)name$|Name$/.test(entry[0]) && typeof entry[1] === 'string',
    );
    const parts = listOf(extraState.params ?? extraState.args).flatMap((part) => {
      const name = textOf(part) ?? textOf(objectOf(part).name);
      return name ? [{ name, id: textOf(objectOf(part).id) }] : [];
    });
    return { attributes: attributes.filter(isWording), parts };
  }
  const element = typeof extraState === 'string' ? tryXml(extraState) : undefined;
  if (!element) return NOTHING;
  const all = Object.entries(attributesOf(element));
  // Numbered lines are source code, and the attributes beside them only describe it.
  const lines = all.filter(([key, value]) => /^line\d+$/.test(key) && value.trim() !== '');
  const attributes = lines.length > 0 ? lines : all.filter(isWording);
  const parts = elementsOf(element).map(({ attributes: { name = '', id } }) => ({ name, id }));
  // Some apps list the names of numbered inputs in one attribute.
  const list = attributes.find(([key]) => /^(items|args|params)$/.test(key));
  if (!list || parts.length > 0) return { attributes, parts };
  return {
    attributes: attributes.filter((each) => each !== list),
    parts: list[1].split(',').map((name) => ({ name, id: undefined })),
  };
}

/**
 * `fields` has the text of each field, or undefined if that differs between the blocks with this mutation. `repeated`
 * has the attributes that a field repeats elsewhere: where the two differ, the attribute is out of date.
 */
export function sayingOf(
  type: string,
  { attributes, parts }: Mutation,
  fields: ReadonlyMap<string, string | undefined>,
  repeated: ReadonlySet<Echo>,
): Saying {
  const byText = new Map(Array.from(fields, ([field, text]) => [text, field]));
  const echoes = new Map<string, Echo>();
  const words: string[] = [];
  let choice: string | undefined;
  for (const [key, value] of attributes) {
    const isKind = /type(_?name)?$/i.test(key);
    const field = fields.get(key.toUpperCase()) === value ? key.toUpperCase() : byText.get(value);
    if (field !== undefined && !isKind && !echoes.has(field)) echoes.set(field, key);
    else if (key.split('_or_').length > 1 && type.split('_').includes(value)) choice = value;
    else if (field === undefined && !words.includes(value)) {
      // A field names the thing, and then its kind is noise.
      const isNoise = fields.size > 0 && (isKind || repeated.has(key));
      if (!isNoise && words.length <= MAX_WORDS) words.push(words.length < MAX_WORDS ? value : '…');
    }
  }
  for (const [index, { name }] of parts.entries()) {
    const field = fields.get(`VAR${index}`) === name ? `VAR${index}` : byText.get(name);
    if (field !== undefined && !echoes.has(field)) echoes.set(field, index);
  }
  const name = attributes.find(([key]) => key === 'name')?.[1];
  return { choice, words, parts, echoes, name };
}
