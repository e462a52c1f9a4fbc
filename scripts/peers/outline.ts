import type { Brick } from '../../src/model/brick-types.js';
import type { MasonryDocument } from '../../src/model/document.js';
import { Program } from '../../src/model/program.js';

/** One block of any editor: a line that says what it is, and its children by slot. */
export type Description<T> = [line: string, children: [slot: string, blocks: readonly T[]][]];

/** A stack as lines, with no ids, so that stacks of different editors can be compared. */
export function outline<T>(heading: string, tops: readonly T[], describe: (block: T) => Description<T>): string {
  const lines = [heading];
  const queue = tops.map((block) => ({ block, place: 'top' }));
  for (const { block, place } of queue) {
    const [line, children] = describe(block);
    for (const [slot, blocks] of children.toSorted(([a], [b]) => (a < b ? -1 : 1))) {
      for (const child of blocks) queue.push({ block: child, place: `${lines.length}.${slot}` });
    }
    lines.push(`${place} ${line}`);
  }
  return lines.join('\n');
}

/** Fields as text, in the order of their names. A number and its digits count as the same. */
export function fieldsLine(fields: readonly (readonly [string, unknown])[]): string {
  const text = (value: unknown): string => (typeof value === 'object' ? JSON.stringify(value) : String(value));
  return JSON.stringify(fields.map(([name, value]) => `${name}=${text(value)}`).sort());
}

export function fieldsOf(brick: Brick): [string, unknown][] {
  return brick.items.flatMap((item) => (item.kind === 'field' ? [[item.name, brick.field(item.name)]] : []));
}

export function childrenOf(brick: Brick): [string, readonly Brick[]][] {
  return brick.slots.map(({ name }) => [name, brick.nest(name)]);
}

/** All that a document shows, covered shadows included: one outline for each stack and note. */
export function outlineDocument(document: MasonryDocument, { positions }: { positions: boolean }): string[] {
  const program = new Program();
  program.load(document);
  const records = new Map(document.bricks.map((record) => [record.id, record]));
  const describe = (brick: Brick): Description<Brick> => {
    const { type, shadow, folded, disabled, comment, slots } = brick;
    const covered = Object.entries(records.get(brick.id)?.covered ?? {}).map(([slot, ids]): [string, Brick[]] => [
      `${slot} covered`,
      [ids].flat().map((id) => program.get(id) as Brick),
    ]);
    const state = JSON.stringify({ shadow, folded, disabled, comment, slots: slots.length });
    return [`${type} ${fieldsLine(fieldsOf(brick))} ${state}`, [...childrenOf(brick), ...covered]];
  };
  const titles = new Map(program.groups.map(({ id, title }) => [id, title]));
  const at = ({ x, y }: { x: number; y: number }): string => (positions ? ` at ${Math.round(x)},${Math.round(y)}` : '');
  return [
    ...program.stacks.map((stack) =>
      outline(`${titles.get(stack.group ?? '') ?? 'stack'}${at(stack)}`, stack.bricks, describe),
    ),
    ...program.notes.map((note) => `note${at(note)} ${note.text}`),
  ];
}

/** Throws, with the first line that differs, unless both have the same outlines in any order. */
export function expectSame(what: string, expected: readonly string[], actual: readonly string[]): void {
  const without = (all: readonly string[], others: readonly string[]): string[] => {
    const counts = new Map<string, number>();
    for (const each of others) counts.set(each, (counts.get(each) ?? 0) + 1);
    return all.filter((each) => counts.set(each, (counts.get(each) ?? 0) - 1).get(each)! < 0).sort();
  };
  const [missing] = without(expected, actual);
  const extra = without(actual, expected).map((each) => each.split('\n'));
  if (missing === undefined && extra.length === 0) return;
  const wanted = missing?.split('\n') ?? [];
  const shared = (lines: string[]): number => [...wanted, undefined].findIndex((line, at) => line !== lines[at]);
  const [closest = []] = extra.toSorted((a, b) => shared(b) - shared(a));
  const at = Math.max(0, shared(closest));
  const cut = (lines: string[]): string =>
    lines
      .slice(at, at + 2)
      .join(' / ')
      .slice(0, 300) || 'nothing';
  throw new Error(`${what}: expected ${cut(wanted)}, but found ${cut(closest)}`);
}
