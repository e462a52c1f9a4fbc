import type { FieldPart } from '../../../model/definition.js';
import { isObject, type Json, type JsonObject } from '../../../model/json.js';
import { startOf } from '../../../model/shorten.js';
import type { Entry } from './entries.js';
import { FILE_FIELD, IMAGE_FIELD, valueField } from '../blocks/value-fields.js';

const MAX_FILE_NAME = 40;

/** What was saved beside a block's name, split into what the brick shows and what it only keeps. */
export interface Payload {
  field?: FieldPart;
  /** Set when the value needs another field than the block usually has. */
  variant?: 'image' | 'file';
  shown?: Json;
  folded?: boolean;
  /** The payload without `collapsed`, and without `value` if that is shown just as it was saved. */
  kept?: Json;
  /** The literal was saved in Python's way, with no `{ value }` around it. */
  bare?: boolean;
}

/** Splits an entry's payload. Only a block with a nest can be folded; any other keeps its `collapsed`. */
export function readPayload({ name, payload }: Entry, hasNest: boolean): Payload {
  const field = valueField(name);
  if (payload === undefined) return { field };
  const bare = !isObject(payload);
  if (bare && field === undefined) return { kept: payload };

  const kept: Record<string, Json | undefined> = bare ? { value: payload } : { ...(payload as JsonObject) };
  const result: Payload = { ...(field && show(name, field, kept.value)), bare };
  if (result.shown === kept.value && result.field !== FILE_FIELD) delete kept.value;
  if (hasNest && typeof kept.collapsed === 'boolean') {
    result.folded = kept.collapsed;
    delete kept.collapsed;
  }
  if (Object.keys(kept).length > 0) result.kept = kept;
  return result;
}

/** How a saved value is shown, given the block's usual field. */
export function show(name: string, field: FieldPart, value: Json | undefined): Payload {
  if (value === undefined || value === null) return { field };
  if (field === FILE_FIELD) return { field, shown: shortName(value) };
  const embedded = typeof value === 'string' && /^data:[\w.+-]+\/[\w.+-]+[;,]/.test(value);
  if (embedded && value.startsWith('data:image/')) {
    return { field: IMAGE_FIELD, variant: field === IMAGE_FIELD ? undefined : 'image', shown: value };
  }
  if (embedded || typeof value === 'object' || field === IMAGE_FIELD) {
    return { field: FILE_FIELD, variant: 'file', shown: shortName(value) };
  }
  // Music Blocks plays its four retired voices as a sine wave.
  const retired = name === 'voicename' && /^simple [1-4]$/.test(String(value));
  return { field, shown: retired ? 'sine' : value };
}

/** A name for `[file name, contents]`, a path or a data URL. */
function shortName(value: Json): string | undefined {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  if (typeof first !== 'string' || first === '') return undefined;
  const name = first.startsWith('data:')
    ? first.slice(5, 100).replace(/[;,].*/s, '')
    : first.slice(first.lastIndexOf('/') + 1);
  return name.length > MAX_FILE_NAME ? `${startOf(name, MAX_FILE_NAME - 1)}…` : name;
}
