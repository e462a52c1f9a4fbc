import { lookUp, type Json, type JsonObject } from '../../../model/json.js';

/** A block of one field that a file holds as a short list: its code, its value and perhaps an id. */
export interface Primitive {
  readonly code: number;
  readonly opcode: string;
  readonly field: string;
  /** Its value names a variable, list or message, whose id follows. */
  readonly named: boolean;
  readonly shadow: boolean;
}

const PRIMITIVES: readonly Primitive[] = (
  [
    [4, 'math_number', 'NUM'],
    [5, 'math_positive_number', 'NUM'],
    [6, 'math_whole_number', 'NUM'],
    [7, 'math_integer', 'NUM'],
    [8, 'math_angle', 'NUM'],
    [9, 'colour_picker', 'COLOUR'],
    [10, 'text', 'TEXT'],
    [11, 'event_broadcast_menu', 'BROADCAST_OPTION'],
    [12, 'data_variable', 'VARIABLE'],
    [13, 'data_listcontents', 'LIST'],
  ] as const
).map(([code, opcode, field]) => ({ code, opcode, field, named: code >= 11, shadow: code <= 11 }));

/** Primitives by the first item of their lists. */
export const BY_CODE: ReadonlyMap<unknown, Primitive> = new Map(PRIMITIVES.map((each) => [each.code, each]));

/** Primitives by opcode. */
export const BY_OPCODE: ReadonlyMap<string, Primitive> = new Map(PRIMITIVES.map((each) => [each.opcode, each]));

/** The block that a primitive's list stands for. Undefined if its code is unknown. */
export function expandPrimitive(list: readonly Json[]): JsonObject | undefined {
  const primitive = BY_CODE.get(list[0]);
  if (!primitive) return undefined;
  const { opcode, field, named, shadow } = primitive;
  return { opcode, shadow, fields: { [field]: [list[1] ?? null, (named && list[2]) || null] } };
}

/** The list for a block that has these fields and nothing else. Undefined if it is no primitive. */
export function compressPrimitive(opcode: string, shadow: boolean, fields: JsonObject): Json[] | undefined {
  const primitive = BY_OPCODE.get(opcode);
  if (primitive?.shadow !== shadow || Object.keys(fields).length !== 1) return undefined;
  const field = lookUp(fields, primitive.field);
  if (!Array.isArray(field)) return undefined;
  const [value = null, id = null] = field as Json[];
  if (primitive.named) return typeof id === 'string' ? [primitive.code, value, id] : undefined;
  return id === null ? [primitive.code, value] : undefined;
}

/** Whether Scratch takes this as the value of a field of that opcode. */
export function isSoundValue(opcode: string, value: unknown): value is string | number {
  if (opcode === 'colour_picker') return typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);
  return typeof value === 'string' || typeof value === 'number';
}

/** The value in a field as it is saved. */
export function fieldValue(saved: Json): Json {
  return Array.isArray(saved) ? ((saved as Json[])[0] ?? null) : saved;
}
