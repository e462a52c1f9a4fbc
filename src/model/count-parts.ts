import type { Definition, PlainPart, RepeatPart } from './definition.js';
import { MasonryError } from './error.js';
import { isObject, quote } from './json.js';
import { FORM_PARTS, grouped, PARTS } from './size-limits.js';

// What definitions cost is worked out from their numbers, before any part is written out.

/** So many keys of a field, or names of types, cost what a part does. */
const ENTRIES = 16;
/** So many characters of a name do, where it is written anew for each repetition. */
const CHARACTERS = 32;

/** Of all definitions' repeated parts, at their default counts. */
const MAX_REPEATED = 1_000_000;

/** The name of a field or slot. */
export function nameOf(part: PlainPart): string | undefined {
  if (typeof part === 'string') return undefined;
  return 'field' in part ? part.field : 'arg' in part ? part.arg : 'nest' in part ? part.nest : undefined;
}

/** How many parts this one counts as: one, another for a slot's label, and more if it is bulky. */
export function sizeOfPart(part: PlainPart): number {
  if (typeof part === 'string') return 1;
  if ('field' in part) return 1 + Math.floor(Object.keys(part).length / ENTRIES);
  const types = 'arg' in part ? (part.accepts?.length ?? 0) : 0;
  return ('label' in part ? 2 : 1) + Math.floor(types / ENTRIES);
}

/** The same for a repeated part, which is read once even if it occurs no times. */
export function sizeOfRepeat({ parts }: RepeatPart, count: number): number {
  let size = 0;
  for (const part of parts) size += sizeOfPart(part) + Math.floor((nameOf(part)?.length ?? 0) / CHARACTERS);
  return Math.max(1, size) * Math.max(1, count);
}

/** What a definition counts as beside its parts. */
export function sizeOfYields({ yields }: Definition): number {
  return typeof yields === 'object' ? Math.floor(yields.length / ENTRIES) : 0;
}

/** Refuses to write out a form of that size. */
export function checkFormSize({ type }: Definition, size: number): void {
  if (size <= FORM_PARTS.base) return;
  const found = `A brick of the type ${quote(type)} would have ${grouped(size)} ${PARTS.what}`;
  throw new MasonryError('unsupported', `${found}, and the limit for one brick is ${grouped(FORM_PARTS.base)}.`);
}

/** Refuses definitions that repeat too much between them. It takes them unchecked, as checking writes them out. */
export function checkRepetitions(definitions: unknown): void {
  const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  const numberOf = (value: unknown): number => (typeof value === 'number' && value > 0 ? value : 0);
  let size = 0;
  for (const definition of listOf(definitions)) {
    for (const part of listOf(isObject(definition) && definition.parts)) {
      if (!isObject(part) || !('repeat' in part)) continue;
      const wanted = Math.min(numberOf(part.default), numberOf(part.max ?? Infinity));
      size += Math.max(1, listOf(part.parts).length) * Math.max(numberOf(part.min), wanted);
    }
  }
  if (size <= MAX_REPEATED) return;
  const found = `The definitions repeat ${grouped(size)} ${PARTS.what}`;
  throw new MasonryError('unsupported', `${found}, and the limit is ${grouped(MAX_REPEATED)}.`);
}
