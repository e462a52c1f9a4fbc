import type { BrickRecord } from './document.js';
import type { Json, JsonObject } from './json.js';
import type { Declaration } from './names/name.js';

/** Where a run of bricks sits: beside another brick, as all that a slot holds, or as a stack of its own. */
export type Place =
  | { readonly after: string }
  | { readonly before: string }
  | { readonly parent: string; readonly slot: string; readonly kind: 'arg' | 'nest'; readonly shadow?: boolean }
  | { readonly x: number; readonly y: number; readonly order: number; readonly extra?: JsonObject };

/** The bricks from `first` down to `last` changed their place. */
export interface MoveChange {
  readonly type: 'move';
  readonly first: string;
  readonly last: string;
  readonly from: Place;
  readonly to: Place;
}

/** The run `ids` was added or removed. `records` holds it and all inside it. */
export interface PresenceChange {
  readonly type: 'add' | 'remove';
  readonly ids: readonly string[];
  readonly records: readonly BrickRecord[];
  readonly place: Place;
}

/** A field, or an attribute such as `folded` or `type`, changed. A value that is left out was not set. */
export interface ValueChange {
  readonly type: 'field' | 'attribute';
  readonly id: string;
  readonly name: string;
  readonly from?: Json;
  readonly to?: Json;
}

/** A key of the document beside its stacks and bricks changed, such as `notes`. */
export interface DocumentChange {
  readonly type: 'document';
  readonly name: string;
  readonly from?: Json;
  readonly to?: Json;
}

/** A name was declared, changed or, without `to`, taken away. */
export interface NameChange {
  readonly type: 'name';
  /** Its place among the declared names. */
  readonly index: number;
  readonly from?: Declaration;
  readonly to?: Declaration;
}

/** One step of an edit, as plain data that survives JSON. */
export type Change = MoveChange | PresenceChange | ValueChange | DocumentChange | NameChange;

/** What a change listener is told. */
export interface ChangeEvent {
  /** `remote` changes came through `apply`. A `load` replaces everything, and lists no changes. */
  readonly origin: 'edit' | 'undo' | 'redo' | 'remote' | 'load';
  readonly changes: readonly Change[];
  /** That of the transaction. */
  readonly tag?: string;
}

export function invert(change: Change): Change {
  switch (change.type) {
    case 'add':
    case 'remove':
      return { ...change, type: change.type === 'add' ? 'remove' : 'add' };
    default:
      return { ...change, from: (change as ValueChange).to, to: (change as ValueChange).from } as Change;
  }
}
