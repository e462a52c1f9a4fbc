import { isObject, lookUp, type Json } from '../json.js';

/** One value that differs. Long values are cut to the part that differs. */
export interface DiffDetail {
  /** Such as `TEXT` or `mutation.event_name`. Empty if it is the whole thing. */
  readonly path: string;
  /** Undefined if that version lacks it. */
  readonly before: string | undefined;
  readonly after: string | undefined;
}

type Value = Json | undefined;

const MAX_LENGTH = 100;
/** Characters that are shown on each side of the part that differs. */
const CONTEXT = 16;
/** With more items changed than this, a list is shown as one value. */
const MAX_ITEMS = 8;

/** The order of an object's keys does not count. */
function equal(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item: Json, index) => equal(item, b[index] as Json));
  if (!isObject(a) || !isObject(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => equal(lookUp(a, key) as Value, lookUp(b, key) as Value));
}

/** How many items two sequences share at their start, and then at their end. */
export function sharedEnds<T>(a: ArrayLike<T>, b: ArrayLike<T>, same: (a: T, b: T) => boolean): [number, number] {
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && same(a[start]!, b[start]!)) start++;
  while (start + end < most && same(a[a.length - 1 - end]!, b[b.length - 1 - end]!)) end++;
  return [start, end];
}

function excerpt(text: string, [start, end]: [number, number]): string {
  const from = Math.max(0, start - CONTEXT);
  const to = Math.min(text.length, text.length - end + CONTEXT, from + MAX_LENGTH);
  // A cut may fall within a character.
  const part = text.slice(from, to).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
  return `${from > 0 ? '…' : ''}${part}${to < text.length ? '…' : ''}`;
}

/** Two values as text. They are quoted where a difference of type, or of white space, would not show otherwise. */
export function detailOf(path: string, before: Value, after: Value): DiffDetail {
  const textOf = (value: Value): string => (typeof value === 'string' ? value : (JSON.stringify(value) ?? ''));
  const [old, now] = [textOf(before), textOf(after)];
  const long = old !== now && Math.max(old.length, now.length) > MAX_LENGTH / 2;
  const ends: [number, number] = long ? sharedEnds(old, now, Object.is) : [0, 0];
  const show = (value: Value, text: string): string | undefined => {
    if (value === undefined) return undefined;
    const part = excerpt(text, ends);
    const unclear = old === now || /^$|^\s|\s$|\s\s|\p{Cc}/u.test(part);
    return typeof value === 'string' && unclear ? JSON.stringify(part) : part;
  };
  return { path, before: show(before, old), after: show(after, now) };
}

function compareLists(path: string, before: readonly Json[], after: readonly Json[], details: DiffDetail[]): void {
  if (before.length === after.length) {
    const changed = [...before.keys()].filter((index) => !equal(before[index], after[index]));
    if (changed.length <= MAX_ITEMS) {
      for (const index of changed) compareValues(`${path}[${index}]`, before[index], after[index], details);
      return;
    }
  }
  const [start, end] = sharedEnds(before, after, equal);
  const middle = (list: readonly Json[]): Value =>
    start + end < list.length ? list.slice(start, list.length - end) : undefined;
  details.push(detailOf(`${path}[${start}…]`, middle(before), middle(after)));
}

/** Adds a detail for each path at which two values differ. */
export function compareValues(path: string, before: Value, after: Value, details: DiffDetail[]): void {
  if (before === after) return;
  if (Array.isArray(before) && Array.isArray(after)) return compareLists(path, before, after, details);
  const [old, now] = [before === undefined ? {} : before, after === undefined ? {} : after];
  const count = details.length;
  if (isObject(old) && isObject(now)) {
    for (const key of Object.keys({ ...old, ...now }))
      compareValues(
        path === '' ? key : `${path}.${key}`,
        lookUp(old, key) as Value,
        lookUp(now, key) as Value,
        details,
      );
    // An empty object that only one version has is a difference too.
    if (details.length > count || (before !== undefined && after !== undefined)) return;
  }
  details.push(detailOf(path, before, after));
}
