import type { BrickNode } from '../../../model/brick.js';
import { MasonryError } from '../../../model/error.js';
import { lookUp, put, quote, sameJson, type Json, type JsonObject } from '../../../model/json.js';
import type { KeptBrick } from '../kept.js';
import { NAME_FIELDS, type Names } from '../names.js';
import { fieldValue, isSoundValue } from '../blocks/primitives.js';

/** The target that a brick is written into. */
export interface Scope {
  readonly names: Names;
  /** Its place among the project's targets. */
  readonly index: number;
  readonly group: string;
  /** It came from a sprite's file, which uses the stage's variables without declaring them. */
  readonly alone: boolean;
  /** The ids of the names that were renamed or deleted since the file was read. */
  readonly stale: ReadonlySet<unknown>;
}

/** The error for a brick that Scratch cannot hold. */
export function cannotHold({ id, type }: BrickNode, problem: string): MasonryError {
  return new MasonryError('unsupported', `Scratch cannot hold brick ${quote(id)} (${quote(type)}): ${problem}.`);
}

function writeField(brick: BrickNode, name: string, value: Json, kept: KeptBrick, scope: Scope): Json {
  const { names, index } = scope;
  const kind = NAME_FIELDS.get(name);
  const saved = lookUp(kept.fields, name);
  if (saved !== undefined && sameJson(fieldValue(saved), value) && !scope.stale.has(Array.isArray(saved) && saved[1])) {
    const id: unknown = Array.isArray(saved) && saved[1];
    if (!kind || typeof id !== 'string' || typeof value !== 'string') return saved;
    if (scope.alone && !names.has(id) && names.find(index, kind, value) === undefined)
      names.declare(index, kind, value, id);
    if (kept.group === scope.group) return saved;
  }
  const short = brick.type === 'colour_picker' && typeof value === 'string' && /^#[\da-f]{3}$/i.test(value);
  const plain = short ? value.replace(/[\da-f]/gi, '$&$&') : typeof value === 'boolean' ? String(value) : value;
  if (!isSoundValue(brick.type, plain))
    throw cannotHold(brick, `its field ${quote(name)} holds ${quote(JSON.stringify(value))}`);
  if (!kind) return [plain, null];
  const text = String(plain);
  return [text, names.find(index, kind, text) ?? names.declare(index, kind, text)];
}

/** A block's `fields`. A variable, list or message that does not exist yet is declared. */
export function writeFields(brick: BrickNode, kept: KeptBrick, scope: Scope): JsonObject {
  const fields: Record<string, Json> = {};
  for (const [name, field] of brick.form.fields) {
    const held = lookUp(brick.fields, name);
    const value = held !== undefined || kept.absent?.includes(name) ? held : field.default;
    if (value !== undefined) put(fields, name, writeField(brick, name, value, kept, scope));
  }
  return fields;
}
