// Checks the shape of plain data. Every editor needs this, so it is kept far smaller than a validation library.

/** What is wrong with a value, and the keys that lead to the place. */
export interface Fault {
  readonly path: readonly string[];
  readonly message: string;
}

/** Gives the first fault of a value, if it has one. */
export type Schema = (value: unknown) => Fault | undefined;

type Entries = Readonly<Record<string, Schema>>;

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'symbol') return 'symbol';
  if (Object(value) !== value) return String(value);
  return Object.getPrototypeOf(value)?.constructor?.name ?? 'null';
}

function mismatch(what: string, expected: string, value: unknown): string {
  return `Invalid ${what}: Expected ${expected} but received ${describe(value)}`;
}

/** A schema that adds a test to another, which has already vouched for the value's type. */
export function refine<T>(base: Schema, test: (value: T) => boolean, message: (value: T) => string): Schema {
  return (value) => base(value) ?? (test(value as T) ? undefined : { path: [], message: message(value as T) });
}

export const anything: Schema = () => undefined;

/** `expected` names the values that pass the test. */
export function typed(expected: string, test: (value: unknown) => boolean): Schema {
  return refine(anything, test, (value) => mismatch('type', expected, value));
}

export const string = typed('string', (value) => typeof value === 'string');
export const boolean = typed('boolean', (value) => typeof value === 'boolean');
export const number = typed('number', (value) => typeof value === 'number' && !Number.isNaN(value));
const anyObject = typed('Object', (value) => typeof value === 'object' && value !== null);
const anyArray = typed('Array', Array.isArray);

export function matching(pattern: RegExp, message: string): Schema {
  return refine<string>(
    string,
    (text) => pattern.test(text),
    () => message,
  );
}

export function between(base: Schema, min: number, max: number): Schema {
  return refine<number>(
    base,
    (value) => value >= min && value <= max,
    (value) => mismatch('value', value < min ? `>=${min}` : `<=${max}`, value),
  );
}

export function oneOf(...values: unknown[]): Schema {
  const listed = values.map(describe).join(' | ');
  return typed(values.length > 1 ? `(${listed})` : listed, (value) => values.includes(value));
}

/** A text, or else what the schema takes, which is called `expected`. */
export function stringOr(expected: string, schema: Schema): Schema {
  return typed(`(string | ${expected})`, (value) => typeof value === 'string' || !schema(value));
}

export function optional(schema: Schema): Schema {
  return (value) => (value === undefined ? undefined : schema(value));
}

function firstFault<Key>(keys: Iterable<Key>, faultAt: (key: Key) => Fault | undefined): Fault | undefined {
  for (const key of keys) {
    const fault = faultAt(key);
    if (fault) return { path: [String(key), ...fault.path], message: fault.message };
  }
  return undefined;
}

export function array(item: Schema): Schema {
  return (value) => anyArray(value) ?? firstFault((value as unknown[]).keys(), (i) => item((value as unknown[])[i]));
}

export function record(item: Schema): Schema {
  return (value) =>
    anyObject(value) ?? firstFault(Object.keys(value!), (key) => item((value as Record<string, unknown>)[key]));
}

/** Other keys are let through. A key is required unless its schema is `optional`. */
export function object(entries: Entries): Schema {
  const keys = Object.keys(entries);
  const faultAt = (value: Record<string, unknown>, key: string): Fault | undefined => {
    const schema = entries[key]!;
    const fault = schema(value[key]);
    const isMissing = !(key in value) && (fault || schema === anything);
    return isMissing ? { path: [], message: mismatch('key', `"${key}"`, undefined) } : fault;
  };
  return (value) => anyObject(value) ?? firstFault(keys, (key) => faultAt(value as Record<string, unknown>, key));
}

/** Picks the schema by the first of the keys that the value has, so that a fault speaks of that kind alone. */
export function byKey(schemas: Entries, otherwise: Schema): Schema {
  const keys = Object.keys(schemas);
  return (value) => {
    const key = anyObject(value) || Array.isArray(value) ? undefined : keys.find((each) => each in (value as object));
    return (key ? schemas[key]! : otherwise)(value);
  };
}
