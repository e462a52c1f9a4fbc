import type { BrickRecord } from '../../../model/document.js';
import { isObject, quote, type Json, type JsonObject } from '../../../model/json.js';
import { cannotHold } from './check-writable.js';
import type { KeptWithBrick } from '../kept-data.js';
import { show } from '../read/read-payload.js';
import { FILE_FIELD, valueField } from '../blocks/value-fields.js';

/** What is saved beside a block's name, if anything: what was kept, under the brick's field and folding. */
export function writePayload(record: BrickRecord, data: KeptWithBrick, hasNest: boolean): Json | undefined {
  const folded = record.folded === true;
  if (folded && !hasNest) throw cannotHold(record, 'it is folded, but has no nest');
  const payload: Record<string, Json | undefined> = isObject(data.payload) ? { ...(data.payload as JsonObject) } : {};
  const value = valueOf(record, payload.value);
  if (value === undefined && !folded) return data.payload;

  // Music Blocks takes only a number or text without `{ value }` around it.
  const staysBare = typeof value === 'number' || typeof value === 'string' || value === payload.value;
  if (data.bare === true && !folded && staysBare) return value;
  if (value !== undefined) payload.value = value;
  if (folded) payload.collapsed = true;
  return payload;
}

/** A stored document may have cut a long name a little later, inside a grapheme. */
function namesSameFile(file: Json, shown: Json | undefined): boolean {
  if (typeof file !== 'string' || typeof shown !== 'string') return file === shown;
  return file === shown || (shown.endsWith('…') && file.endsWith('…') && file.startsWith(shown.slice(0, -1)));
}

/** The `value` to save: the kept one while the brick still shows it, and otherwise the field's. */
function valueOf(record: BrickRecord, kept: Json | undefined): Json | undefined {
  const field = valueField(record.type);
  const { value, file, ...rest } = record.fields ?? {};
  const [stray] = Object.keys((field === undefined ? record.fields : rest) ?? {});
  if (stray !== undefined) throw cannotHold(record, `such a block has no field ${quote(stray)}`);
  if (field === undefined) return undefined;

  const { shown } = show(record.type, field, kept);
  if (file !== undefined && !namesSameFile(file, shown))
    throw cannotHold(record, 'it names a file whose contents it does not have');
  if (value === undefined) return kept !== undefined || field === FILE_FIELD ? kept : field.default;
  if (typeof value === 'object' && value !== null) throw cannotHold(record, 'its value is a list or an object');
  return value === shown ? kept : value;
}
