import type { Definition } from './definition.js';
import { lookUp, type JsonObject } from './json.js';
import { variantWith, type Parameter, type Signature } from './signature.js';

// A procedure whose signature is its name, as a custom block's is in Scratch: `hop %s if %b`. A variant has the key
// `spelling` where the name is spaced otherwise than its parts would be.

const MARKS: Readonly<Record<string, string>> = { boolean: '%b', number: '%n' };
const TYPES: Readonly<Record<string, string>> = { '%b': 'boolean', '%n': 'number' };

/** Where a parameter is in such a name. */
export const MARK = /(?<!\\)(%[snb])/;

export function isSpelled({ symbols }: Definition): boolean {
  return symbols?.[0]?.signature === true;
}

/** The name that labels and parameters spell. */
export function spell(parts: Signature['parts']): string {
  const wordOf = (part: string | Parameter): string =>
    typeof part === 'string' ? part.replace(/^%|%(?=[snb])/g, '\\%') : (lookUp(MARKS, part.type ?? '') ?? '%s');
  return parts.map(wordOf).join(' ');
}

/** The variant that spells exactly this name. Its parameters have these ids and names, in order. */
export function variantSpelling(
  text: string,
  keys: JsonObject,
  parameters: readonly Partial<Parameter>[],
): string | undefined {
  const parts = text.split(MARK).flatMap((piece, at): Signature['parts'] => {
    if (at % 2 === 0) return piece.trim() === '' ? [] : [piece.trim().replaceAll('\\%', '%')];
    const { id = '', name = '' } = parameters[at >> 1] ?? {};
    return [{ id, name, type: TYPES[piece] }];
  });
  return variantWith({ ...keys, spelling: spell(parts) === text ? undefined : text }, parts, undefined);
}

/** A name, cut before its first parameter and the space that leads to it. */
export function splitSpelling(text: string): [head: string, tail: string] {
  const at = text.search(MARK);
  const head = at < 0 ? text : text.slice(0, at).trimEnd();
  return [head, text.slice(head.length)];
}

/** A name for the user to read. One that a signature spells has sockets in place of its marks: `hop ( ) if < >`. */
export function readableName(name: string): string {
  return name.replace(/(?<!\S)%[snb](?!\S)/g, (mark) => (mark === '%b' ? '< >' : '( )'));
}
