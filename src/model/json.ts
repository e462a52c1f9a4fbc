import { MasonryError } from './error.js';
import { shorten } from './shorten.js';

/** Any value that JSON can hold. */
export type Json = null | boolean | number | string | readonly Json[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  readonly [key: string]: Json | undefined;
}

/** `JSON.stringify` recurses, so deeper data could be opened but never saved. */
const MAX_DEPTH = 1000;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads a key that a user named, which may be `constructor` or `__proto__`. */
export function lookUp<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record !== undefined && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Writes a key that a user named, which may be `__proto__`. */
export function put<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A copy of `record` with one key set, or removed if the value is undefined. */
export function withKey<T extends object>(record: T, key: string, value: unknown): T {
  const copy = { ...record } as Record<string, unknown>;
  if (value === undefined) Reflect.deleteProperty(copy, key);
  else put(copy, key, value);
  return copy as T;
}

/** A deep copy. Throws if the value would not survive saving; `place` names it in that error. */
export function copyJson<T>(value: T, place: () => string = () => 'A value', depth = 0): T {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof value !== 'object') {
    const found = typeof value === 'number' ? `${value}, which is not a finite number` : `a ${typeof value}`;
    throw new MasonryError('invalid', `${place()} holds ${value === undefined ? 'undefined' : found}.`);
  }
  if (depth > MAX_DEPTH) throw new MasonryError('invalid', `${place()} is nested over ${MAX_DEPTH} levels deep.`);
  if (Array.isArray(value)) return Array.from(value, (item: unknown) => copyJson(item, place, depth + 1)) as T;
  const copy = { ...value } as Record<string, unknown>;
  for (const key in copy) {
    const item = copy[key];
    if (item === undefined) Reflect.deleteProperty(copy, key);
    else if (typeof item !== 'string') put(copy, key, copyJson(item, place, depth + 1));
  }
  return copy as T;
}

export function sameJson(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === 'object' && typeof b === 'object' && JSON.stringify(a) === JSON.stringify(b));
}

/** A user's text as it appears in a message: quoted, escaped and short. */
export function quote(text: string): string {
  const escaped = JSON.stringify(shorten(text, 60));
  return escaped.replace(/[\u007f-\u009f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

/** A text or a number as text. Any other value is none. */
export function plainText(value: unknown): string {
  return typeof value === 'string' ? value : typeof value === 'number' ? String(value) : '';
}
