import type { BrickNode } from '../brick.js';
import type { Definition, NameRules } from '../definition.js';
import type { BrickRecord } from '../document.js';
import { isObject, type Json, type JsonObject } from '../json.js';
import type { Declaration, NameScope } from '../names/name.js';

/** A name that a brick reads from another group. */
export interface Reach {
  readonly kind: string;
  readonly field: string;
  /** Undefined for the whole program. */
  readonly group: string | undefined;
}

/** The part of a document that a language may bring up to date as a whole. */
export interface DocumentBody {
  readonly definitions: Definition[];
  readonly bricks: BrickRecord[];
}

/** What a file may have no place for. `notes` are loose comments, and `flat-folding` folds a brick with no nest. */
export type Feature = 'disabling' | 'comments' | 'notes' | 'flat-folding';

/**
 * What the model knows of another editor's language. It is here rather than with the readers because a stored
 * document opens without them, and must behave as a file that is read today.
 */
export interface Language {
  /** By kind of name. */
  readonly rules?: Readonly<Record<string, NameRules>>;
  /** The names that a file declared, given the `data` of its source. */
  readonly declarations?: (data: JsonObject) => Declaration[];
  /** The scopes in which the file can declare a name, seen from a group. Left out, it can in all. */
  readonly scopes?: (kind: string, group: string | undefined, data: JsonObject) => NameScope[];
  /** Adds the behaviour that a stored definition may lack. Doing it twice changes nothing. */
  readonly upgradeDefinition?: (definition: Definition) => Definition;
  /** The same for a brick, which is still unchecked. */
  readonly upgradeRecord?: (record: BrickRecord) => BrickRecord;
  /** The same for changes that reach across bricks. It comes before the other two. */
  readonly upgrade?: (body: DocumentBody) => DocumentBody;
  /** Whether a runtime supplies a name that nothing in the program defines. */
  readonly isBuiltIn?: (kind: string, name: string) => boolean;
  /** The value with which the file starts a name, or would start a new one. Undefined if such names have none. */
  readonly startValue?: (name: Declaration, data: JsonObject) => Json | undefined;
  /** Whether the file keeps a brick's names of this kind, or its signature, where Masonry cannot change them. */
  readonly isFixed?: (brick: BrickNode, kind: string) => boolean;
  readonly reachOf?: (brick: BrickNode, data: JsonObject) => Reach | undefined;
  /** Whether the file can hold bricks of a definition. `listed` says that the document came with the type. */
  readonly admits?: (definition: Definition, listed: boolean, data: JsonObject) => boolean;
  /** The file can hold a field or a slot that a brick's definition lacks. */
  readonly holdsStrays?: boolean;
  /** What the user cannot make, because the file could not hold it. */
  readonly lacks?: readonly Feature[];
  /** The most characters in a comment or a note. */
  readonly longestComment?: number;
}

/** The value if it is an object, and otherwise an empty one. */
export function keysOf(value: unknown): JsonObject {
  return isObject(value) ? (value as JsonObject) : {};
}

/** The value if it is a list, and otherwise an empty one. */
export function itemsOf(value: unknown): readonly Json[] {
  return Array.isArray(value) ? (value as Json[]) : [];
}
