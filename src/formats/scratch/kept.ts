import * as v from 'valibot';
import { MasonryError } from '../../model/error.js';
import { isObject, type Json, type JsonObject } from '../../model/json.js';

const object = v.custom<JsonObject>(isObject);
const savedNumber = v.nullable(v.number());
const names = v.optional(v.array(v.string()));

/** Where a stack or note was in the file, and then where the reader put it. */
const place = v.tuple([savedNumber, savedNumber, v.number(), v.number()]);

const comment = v.object({
  id: v.string(),
  /** All but its text and its block. */
  rest: object,
  /** It was longer than Scratch allows already. */
  long: v.optional(v.boolean()),
});

const brick = v.object({
  /** The block's keys that Masonry does not show, such as its mutation. */
  rest: v.optional(object),
  comment: v.optional(comment),
  /** The fields, as saved, that their values alone would not give back. */
  fields: v.optional(object),
  /** The group in which the ids in `fields` hold. */
  group: v.optional(v.string()),
  /** The fields that the definition has and the block had not. */
  absent: names,
  /** The inputs that were saved, but held nothing. */
  empty: names,
  /** The first value of a field that the mutation depends on. */
  was: v.optional(v.string()),
  /** A `stop` block had a block below it. */
  followed: v.optional(v.boolean()),
});

const note = v.object({
  group: v.string(),
  comment,
  place,
  /** The size that the note was given. */
  size: v.tuple([v.number(), v.number()]),
});

const target = v.object({
  group: v.string(),
  /** All but its blocks and comments. */
  rest: object,
  /** The blocks that are in no script. */
  orphans: object,
  /** The comments whose blocks are gone or in no script. */
  comments: object,
  /** The point of the canvas that is the workspace's zero. */
  origin: v.tuple([v.number(), v.number()]),
  /** By top brick, in the order of the file, which is the order in which scripts start. */
  tops: v.array(v.tuple([v.string(), place])),
});

const project = v.object({
  /** All but its targets. Left out for a sprite's file. */
  rest: v.optional(object),
  targets: v.pipe(v.array(target), v.minLength(1)),
  /** Those that the file used. */
  opcodes: v.array(v.string()),
  /** The other files of the archive, in base 64. */
  assets: v.array(v.tuple([v.string(), v.string()])),
});

/** The saved `x` and `y`, null if there were none, and the `x` and `y` on the canvas. */
export type Place = v.InferOutput<typeof place>;
/** What is kept of a comment. */
export type KeptComment = v.InferOutput<typeof comment>;
/** A brick's `data`. */
export type KeptBrick = v.InferOutput<typeof brick>;
/** A note's `data`. */
export type KeptNote = v.InferOutput<typeof note>;
/** What is kept of the stage or a sprite. */
export type KeptTarget = v.InferOutput<typeof target>;
/** A document's `source.data`. */
export type KeptProject = v.InferOutput<typeof project>;

/** The most characters that Scratch loads in a comment. */
export const MAX_COMMENT = 8000;

/** What the reader kept with a brick. A brick made since has nothing. */
export function keptBrick(data: Json | undefined): KeptBrick {
  return data !== undefined && v.is(brick, data) ? data : {};
}

/** What the reader kept with a note, if it made that note. */
export function keptNote(data: unknown): KeptNote | undefined {
  return v.is(note, data) ? data : undefined;
}

/** What the reader kept of a project. Throws if that has been damaged. */
export function keptProject(data: unknown): KeptProject {
  if (v.is(project, data)) return data;
  throw new MasonryError('invalid', 'The document\'s "source" has lost the sprites of its Scratch project.');
}

/** The value if it is an object, and otherwise an empty one. */
export function objectOf(value: unknown): JsonObject {
  return isObject(value) ? (value as JsonObject) : {};
}

/** The id of the brick or note for a block or comment, whose own id is unique only within its target. */
export function canvasId(group: string, id: string): string {
  return `${group}:${id}`;
}
