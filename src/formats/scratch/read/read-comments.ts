import type { BrickRecord, Note } from '../../../model/document.js';
import { isObject, lookUp, put, type Json, type JsonObject } from '../../../model/json.js';
import { canvasId, keptBrick, MAX_COMMENT, objectOf, type KeptComment, type KeptNote } from '../kept.js';

/** A coordinate further out than this is drawn here, and saved as it was. */
const FURTHEST = 1e7;
const NOTE = { width: 200, height: 200, leastWidth: 100, leastHeight: 60 };

/** A note that is still to be put on the canvas. */
export interface LooseNote extends Note {
  x: number;
  y: number;
  readonly width: number;
  readonly height: number;
  readonly data: KeptNote;
}

/** A saved coordinate, or null if there is none. */
export function savedNumber(value: unknown): number | null {
  return typeof value === 'number' && Number.isFinite(value) ? value : null;
}

/** Where to draw what has this saved coordinate. */
export function drawnAt(saved: number | null): number {
  return Math.round(Math.max(-FURTHEST, Math.min(FURTHEST, saved ?? 0)));
}

function split(id: string, { text, blockId, ...rest }: JsonObject): [text: string, kept: KeptComment] {
  const shown = typeof text === 'string' ? text : '';
  return [shown, { id, rest, ...(shown.length > MAX_COMMENT && { long: true }) }];
}

function noteOf(group: string, id: string, saved: JsonObject): LooseNote {
  const [text, comment] = split(id, saved);
  const [x, y] = [savedNumber(saved.x), savedNumber(saved.y)];
  const width = Math.max(NOTE.leastWidth, drawnAt(savedNumber(saved.width) ?? NOTE.width));
  // Scratch shows only the title bar of a minimized comment, so scripts may lie where its body would be.
  const tall = saved.minimized === true ? 0 : drawnAt(savedNumber(saved.height) ?? NOTE.height);
  const height = Math.max(NOTE.leastHeight, tall);
  const data: KeptNote = { group, comment, place: [x, y, 0, 0], size: [width, height] };
  return { id: canvasId(group, id), x: drawnAt(x), y: drawnAt(y), width, height, text, data };
}

/** Puts a target's comments on its bricks, which are listed by block id. Returns the loose ones, and the rest. */
export function readComments(
  group: string,
  target: JsonObject,
  bricks: ReadonlyMap<string, BrickRecord>,
): { notes: LooseNote[]; hidden: JsonObject } {
  const [comments, blocks] = [objectOf(target.comments), objectOf(target.blocks)];
  const notes: LooseNote[] = [];
  const hidden: Record<string, Json | undefined> = {};
  const entries = Object.entries(comments);
  if (entries.length === 0) return { notes, hidden };

  const commentOf = (blockId: string): unknown => objectOf(lookUp(blocks, blockId)).comment;
  const claims = new Map<unknown, string>();
  for (const blockId of bricks.keys()) claims.set(commentOf(blockId), blockId);
  for (const [id, saved] of entries) {
    const named = objectOf(saved).blockId;
    const owner = typeof named === 'string' && bricks.has(named) ? named : claims.get(id);
    const brick = owner === undefined ? undefined : bricks.get(owner);
    if (!isObject(saved)) put(hidden, id, saved);
    else if (!brick && typeof named === 'string') put(hidden, id, saved);
    else if (!brick || brick.comment !== undefined) notes.push(noteOf(group, id, objectOf(saved)));
    else {
      const [text, comment] = split(id, objectOf(saved));
      brick.comment = text;
      brick.data = { ...keptBrick(brick.data), comment };
    }
  }
  return { notes, hidden };
}
