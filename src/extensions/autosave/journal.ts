import type { Shelved } from '../shared/shelf.js';

// A closing tab can take a transaction with it, even one that is committed. `localStorage` is written at once, so a
// page that is leaving also notes there the writes that it has not seen land.

/** One write. */
export interface Entry {
  /** Puts `values` in the place of the stored snapshot and log, from an index on. */
  readonly program?: {
    /** The stamp of the write that it follows, and its own. */
    readonly after: unknown;
    readonly stamp: string;
    readonly from: number;
    readonly values: readonly unknown[];
  };
  readonly shelved: readonly Shelved[];
}

function prefixOf(name: string): string {
  return `masonry.autosave:${JSON.stringify(name)}:`;
}

/** Replaces a writer's journal or, given no entries, removes it. */
export function writeJournal(name: string, writer: string, entries: readonly Entry[]): void {
  try {
    if (entries.length > 0) localStorage.setItem(prefixOf(name) + writer, JSON.stringify(entries));
    else localStorage.removeItem(prefixOf(name) + writer);
  } catch {
    // The storage is blocked or too small, so all rests on the transaction.
  }
}

/** The journals that are left for a program, by their writers. */
export function readJournals(name: string): [writer: string, entries: Entry[]][] {
  const prefix = prefixOf(name);
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    return keys.map((key) => [key.slice(prefix.length), JSON.parse(localStorage.getItem(key) ?? '[]') as Entry[]]);
  } catch {
    return [];
  }
}
