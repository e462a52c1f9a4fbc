import type { Definition } from './definition.js';
import type { Json } from './json.js';
import type { Declaration } from './names/name.js';
import type { Point } from './point.js';

export const DOCUMENT_VERSION = 1;

/** A saved program. It is flat, so any depth survives `JSON.stringify`. Keys unknown to Masonry are kept. */
export interface MasonryDocument {
  format: 'masonry';
  version: number;
  title?: string;
  /** Set when the program was read from another format. Such a document's definitions outrank the host's. */
  source?: DocumentSource;
  definitions?: Definition[];
  notes?: Note[];
  groups?: Group[];
  /** Left out, they are those that the source's file declared, if any. */
  declaredNames?: Declaration[];
  /** From back to front. */
  stacks: StackRecord[];
  bricks: BrickRecord[];
}

/** Where a program came from, and what its file held beside bricks. */
export interface DocumentSource {
  format: string;
  data?: Json;
  /** The other files of the zip that the program was in. */
  container?: Json;
  /** That of the file's name, such as `.bky`, where its format has several. */
  ending?: string;
}

/** A stack in a document. */
export interface StackRecord {
  x: number;
  y: number;
  /** Brick ids, from the top down. */
  bricks: string[];
  /** The id of its group. */
  group?: string;
}

/** A comment that lies loose on the canvas. */
export interface Note {
  readonly id: string;
  readonly x: number;
  readonly y: number;
  readonly width?: number;
  readonly height?: number;
  readonly text: string;
  /** The id of its group, if the program has groups. */
  readonly group?: string;
  readonly data?: Json;
}

/** A titled frame around stacks that belong together, such as the scripts of one sprite. */
export interface Group {
  readonly id: string;
  readonly title: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** How far it has been pushed aside with all that it holds. Writers take this off the positions that they save. */
  readonly shift?: Point;
  readonly data?: Json;
}

/** What a brick has beside its type, fields and children. */
export interface BrickAttributes {
  variant?: string;
  shadow?: boolean;
  folded?: boolean;
  disabled?: boolean;
  /** Why its language has switched it off: it is `outside` what it needs, or its `definition` is disabled. */
  suspended?: 'outside' | 'definition';
  /** `false` keeps the user from moving it. */
  movable?: boolean;
  /** `false` keeps the user from changing its fields, parts and comment, and from disabling it. */
  editable?: boolean;
  /** `false` keeps the user from deleting it. */
  deletable?: boolean;
  /** The shape of this one brick, from `reshape`. */
  ownDefinition?: Definition;
  comment?: string;
  /** How many times each repeated part, or variadic argument, occurs. */
  counts?: Record<string, number>;
  /** Anything that a host or a file reader keeps with the brick. */
  data?: Json;
}

/** A brick in a document. */
export interface BrickRecord extends BrickAttributes {
  id: string;
  type: string;
  fields?: Record<string, Json>;
  /** The brick that shows in each argument, which may be a shadow. */
  args?: Record<string, string>;
  /** The bricks that show in each nest, which may be shadows. */
  nests?: Record<string, string[]>;
  /** The shadows that real bricks cover: an id for an argument, a list for a nest. */
  covered?: Record<string, string | string[]>;
  /** Written for a loose expression of unknown type, whose shape nothing else tells. */
  kind?: 'expression';
}

/** Something odd that did not stop a program from opening. */
export interface Warning {
  readonly message: string;
  /** The id of the brick that it is about. */
  readonly brick?: string;
}
