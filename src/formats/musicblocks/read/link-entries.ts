import type { Warning } from '../../../model/document.js';
import { MasonryError } from '../../../model/error.js';
import { nameOf, type Entry } from './entries.js';
import { isSpacer } from '../blocks/known-shapes.js';

/**
 * Joins the entries into trees and returns them, parents before children. Where a link up and a link down disagree,
 * the link down wins, with a warning. Throws on a link that has no sound reading.
 */
export function linkEntries(blocks: readonly (Entry | undefined)[], warnings: Warning[]): Entry[] {
  const entries = blocks.filter((entry) => entry !== undefined);
  for (const entry of entries) {
    for (let at = 1; at < entry.connections.length; at++) {
      const child = linked(blocks, entry, at);
      if (child === undefined) continue;
      if (child.parent !== undefined) {
        throw broken(child, `is held twice, by entry ${nameOf(child.parent)} and by entry ${nameOf(entry)}`);
      }
      if (at > 1 && isSpacer(entry.name)) throw broken(entry, `is a spacer, yet holds a block at connection ${at}`);
      child.parent = entry;
      child.at = at;
      entry.children[at] = child;
    }
  }

  for (const entry of entries) {
    const above = linked(blocks, entry, 0);
    if (above === entry.parent) continue;
    const problem =
      entry.parent === undefined
        ? `links up to entry ${above?.index}, which does not hold it. It starts a stack of its own`
        : `does not link back to entry ${nameOf(entry.parent)}, which holds it. It stays there`;
    warnings.push(warningAbout(entry, problem));
  }

  const ordered = entries.filter((entry) => entry.parent === undefined);
  for (const entry of ordered) {
    for (const child of entry.children) if (child !== undefined) ordered.push(child);
  }
  if (ordered.length < entries.length) throw broken(onCycle(entries, new Set(ordered)), 'is in a cycle of links');
  return ordered;
}

/** The entry itself or, for a spacer, the first block that it leads to. */
export function pastSpacers(entry: Entry | undefined): Entry | undefined {
  let block = entry;
  while (block !== undefined && isSpacer(block.name)) block = block.children[1];
  return block;
}

/** A warning that starts with the entry's name and points at its brick, if it becomes one. */
export function warningAbout(entry: Entry, problem: string): Warning {
  const message = `Entry ${nameOf(entry)} ${problem}.`;
  return isSpacer(entry.name) ? { message } : { message, brick: String(entry.index) };
}

function linked(blocks: readonly (Entry | undefined)[], entry: Entry, at: number): Entry | undefined {
  const saved = entry.connections[at];
  const link = typeof saved === 'string' && /^\d+$/.test(saved) ? Number(saved) : saved;
  if (link === null || link === undefined) return undefined;
  if (typeof link !== 'number') throw broken(entry, `has neither a number nor null at connection ${at}`);
  const target = blocks[link];
  if (target === undefined) throw broken(entry, `links to entry ${link}, but the file has no such block`);
  if (target === entry) throw broken(entry, 'links to itself');
  return target;
}

/** An entry that no top reaches is on a cycle or hangs from one, so climbing from it ends up going round. */
function onCycle(entries: readonly Entry[], seen: Set<Entry>): Entry {
  let entry = entries.find((candidate) => !seen.has(candidate)) as Entry;
  for (; !seen.has(entry); entry = entry.parent as Entry) seen.add(entry);
  return entry;
}

function broken(entry: Entry, problem: string): MasonryError {
  return new MasonryError('invalid', `Entry ${nameOf(entry)} ${problem}.`);
}
