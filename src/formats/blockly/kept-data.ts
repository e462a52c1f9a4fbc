import type { Definition } from '../../model/definition.js';
import { isObject, type Json, type JsonObject } from '../../model/json.js';
import { parseJson } from '../parse-json.js';
import { stringifyDeep } from './stringify-deep.js';

/** An object of Blockly's JSON, unchecked. */
export type State = Record<string, unknown>;

/** A definition of a type that a Blockly app knows. The writer refuses a new brick of a type that it may not. */
export interface BlocklyDefinition extends Definition {
  readonly blockly?: {
    /** Its shape was worked out from a file, so it is the app's own even if Blockly has a block of that type. */
    readonly inferred?: boolean;
    /** By field, what it repeats of the mutation: an attribute by its name, or a child's name by its place. */
    readonly echoes?: Readonly<Record<string, string | number>>;
    /** The `extraState` of a brick that was not read from a file. */
    readonly extraState?: Json;
    /** By field, the type that a new variable gets. */
    readonly variableTypes?: Readonly<Record<string, string>>;
  };
}

/** Well within what a Masonry document takes. */
const MAX_DEPTH = 500;

/** Whether a Masonry document can hold the value as it is. */
export function isShallow(value: unknown, depth = 0): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || value === null) return true;
  return depth < MAX_DEPTH && Object.values(value).every((inner) => isShallow(inner, depth + 1));
}

/** What is not shown, as the `data` of a brick, a note or the source. Too deep to save as it is, it becomes text. */
export function keep(state: State): JsonObject {
  return { blockly: isShallow(state) ? (state as JsonObject) : stringifyDeep(state) };
}

/** What `keep` was given, or nothing. */
export function kept(data: Json | undefined): State {
  const { blockly } = objectOf(data);
  return objectOf(typeof blockly === 'string' ? parseJson(blockly) : blockly);
}

export function objectOf(value: unknown): State {
  return isObject(value) ? value : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : typeof value === 'number' ? String(value) : undefined;
}

/** A finite number, which may have been written as text. */
export function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function isEmpty(state: State): boolean {
  for (const key in state) if (state[key] !== undefined) return false;
  return true;
}

/** A copy of `root` with another value at the end of a path. */
export function replaceAt(root: unknown, [key, ...path]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (Array.isArray(root))
    return root.map((item: unknown, index) => (String(index) === key ? replaceAt(item, path, value) : item));
  return { ...objectOf(root), [key]: replaceAt(objectOf(root)[key], path, value) };
}

export function valueAt(root: unknown, path: readonly string[]): unknown {
  return path.reduce((value, key) => (value as State | null | undefined)?.[key], root);
}
