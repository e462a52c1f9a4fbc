import type { Json } from '../../model/json.js';
import type { StackMove } from '../spread-stacks.js';

/** A spacer's name, or its name and payload. */
export type Spacer = string | [string, Json];

/** A brick's `data`: what its entry held that the brick does not show. Most bricks have none. */
export type KeptWithBrick = {
  /** Turtle state, a leftover result, a file's contents, unknown keys. A field that has been edited outranks it. */
  payload?: Json;
  /** The literal was saved in Python's way, with no `{ value }` around it. */
  bare?: true;
  /** The number of connections, where the definition implies another. */
  length?: number;
  /**
   * Runs of spacers, from the top down, by where they start: a slot's name, `next`, `above` for the top of a stack,
   * or the index of a connection that the definition lacks.
   */
  spacers?: Record<string, Spacer[]>;
  /** The file lacked the spacer that ends this clamp. It says whether a block was below it. */
  unended?: 'last' | 'followed';
  /** Items after the payload and after the connections. */
  surplus?: [Json[], Json[]];
};

/** What an exported page says about its project. */
export type PageDetails = { title?: string; description?: string; image?: string };

/** The document's `source.data`: what the file held beside its bricks. */
export type KeptWithProgram = {
  container: 'tb' | 'html' | 'lilypond';
  page?: PageDetails;
  /** The entries that are not blocks, such as the playback queue and Python's metadata, in order. */
  others?: Json[];
  /** The stacks that hold only spacers. */
  spacerStacks?: { x: number; y: number; spacers: Spacer[] }[];
  /** The stacks that were pushed aside on opening. */
  moved?: StackMove[];
};
