import type { Warning } from '../../../model/document.js';
import { MasonryError } from '../../../model/error.js';
import { copyJson, quote, type Json } from '../../../model/json.js';
import { checkBrickCount } from '../../limits.js';
import { isSpacer } from '../blocks/known-shapes.js';

/** A block as saved, `[id, name, x, y, connections]`, and its place in the tree. */
export interface Entry {
  /** The position in the file's array, which is what links refer to. */
  readonly index: number;
  readonly name: string;
  /** What was saved beside the name. */
  readonly payload: Json | undefined;
  readonly x: unknown;
  readonly y: unknown;
  /** The link up, then the links down, unchecked. */
  readonly connections: readonly unknown[];
  /** Items after the payload and after the connections, which no known saver writes. */
  readonly surplus: [Json[], Json[]] | undefined;
  /** The entry that this one hangs from, and at which of its connections. `linkEntries` sets both. */
  parent: Entry | undefined;
  at: number;
  /** The entries that hang from this one, by connection. `linkEntries` fills it. */
  readonly children: (Entry | undefined)[];
}

/** A file's array, taken apart. */
export interface Entries {
  /** By position, with undefined for what is not a block. */
  readonly blocks: readonly (Entry | undefined)[];
  /** The playback queue, Python's metadata and anything else that is not a block, in order. */
  readonly others: Json[];
}

/** Whether an array is a project: it is empty, or something in it has the form of an entry. */
export function isProject(items: readonly unknown[]): boolean {
  return items.length === 0 || items.some((item) => isBlock(item) || isMetadata(item) || isPlayback(item));
}

/** An entry as a message names it. */
export function nameOf({ index, name }: Pick<Entry, 'index' | 'name'>): string {
  return `${index} (${quote(name)})`;
}

/** Sorts a file's array into blocks and the rest. Throws if a block has no name or holds what cannot be saved. */
export function readEntries(items: readonly unknown[], warnings: Warning[]): Entries {
  const queueStart = items.findIndex((item) => Array.isArray(item) && typeof item[1] === 'number' && !isBlock(item));
  const isShown = (item: unknown, index: number): item is unknown[] =>
    isBlock(item) && (queueStart < 0 || index < queueStart);
  checkBrickCount(items.filter((item, index) => isShown(item, index) && !isSpacer(savedName(item) ?? '')).length);

  const others: Json[] = [];
  const blocks = items.map((item, index) => {
    if (isShown(item, index)) return readEntry(item, index, warnings);
    if (isBlock(item)) {
      warnings.push({ message: `Entry ${index} comes after the playback queue starts. It is kept, but not shown.` });
    } else if (!isMetadata(item) && (queueStart < 0 || index < queueStart)) {
      warnings.push({ message: `Entry ${index} has no list of connections. It is kept, but not shown.` });
    }
    others.push(copyJson(item as Json, () => `Entry ${index}`));
    return undefined;
  });
  return { blocks, others };
}

function isBlock(item: unknown): item is unknown[] {
  return Array.isArray(item) && Array.isArray(item[4]);
}

function isMetadata(item: unknown): boolean {
  return Array.isArray(item) && item[0] === -1 && savedName(item) !== undefined;
}

/** `[n, turtle, [time, command, ...]]`. These are all that is left of a project whose every block was deleted. */
function isPlayback(item: unknown): boolean {
  if (!Array.isArray(item) || item.length !== 3 || !Array.isArray(item[2])) return false;
  return [item[0], item[1], item[2][0]].every((each) => typeof each === 'number') && typeof item[2][1] === 'string';
}

function savedName([, head]: unknown[]): string | undefined {
  const name: unknown = Array.isArray(head) ? head[0] : head;
  return typeof name === 'string' && name !== '' ? name : undefined;
}

function readEntry(item: unknown[], index: number, warnings: Warning[]): Entry {
  const name = savedName(item);
  if (name === undefined) throw new MasonryError('invalid', `Entry ${index} has no block name.`);
  const place = (): string => `Entry ${nameOf({ index, name })}`;
  if (item[0] !== index && item[0] !== String(index)) {
    warnings.push({ message: `${place()} has an id that is not its position. Links are read as positions.` });
  }
  const head = (Array.isArray(item[1]) ? item[1] : []) as Json[];
  const hasSurplus = head.length > 2 || item.length > 5;
  return {
    index,
    name,
    payload: head[1] === undefined ? undefined : copyJson(head[1], place),
    x: item[2],
    y: item[3],
    connections: item[4] as unknown[],
    surplus: hasSurplus ? copyJson<[Json[], Json[]]>([head.slice(2), item.slice(5) as Json[]], place) : undefined,
    parent: undefined,
    at: 0,
    children: [],
  };
}
