import type { SymbolRole } from '../definition.js';
import type { Wording } from '../error.js';
import type { Json } from '../json.js';

/** A variable, list, message, procedure or parameter, or a name of a host's own kind. */
export interface Name {
  readonly kind: string;
  readonly name: string;
  /** The id of the group that it is confined to. */
  readonly group?: string;
  /** The id of a brick of the stack that it is confined to. */
  readonly stack?: string;
  readonly type?: string;
}

/** Where a name counts. */
export type NameScope = 'program' | 'group' | 'stack';

/** A name that a document holds, whether or not any brick has it. */
export interface Declaration extends Name {
  /** What its source's file knows it by. */
  readonly id?: string;
  /** What it holds when the program starts, where that is not what its source's file says. */
  readonly value?: Json;
  /** Anything that a host or a file reader keeps with it. */
  readonly data?: Json;
}

/** Why a name cannot be given, changed or deleted. */
export interface NameRefusal {
  /** A `fixed` name is kept by its language where Masonry cannot change it. */
  readonly reason: 'empty' | 'taken' | 'fixed' | 'in-use' | 'parameter';
  /** A sentence for the user. */
  readonly message: string;
  /** @internal */
  readonly wording?: Wording;
}

/** What is wrong with a name where one brick has it. */
export interface NameProblem {
  readonly rule: 'undefined' | 'duplicate' | 'out-of-scope';
  readonly name: Name;
}

/** Whether a role is that of a name's one definition. */
export function isUnique({ defines, unique, kind }: SymbolRole): boolean {
  return defines === true && (unique ?? (kind === 'procedure' || kind === 'parameter'));
}
