import { promisifyRequest } from 'idb-keyval';
import type { Shelved } from '../shared/shelf.js';
import { readJournals, writeJournal, type Entry } from './journal.js';

const TABLE = 'programs';

/** The key `[name, 0]` holds this, and `[name, 1]`, `[name, 2]`, … the JSON of the changes made since. */
export interface Snapshot {
  readonly version: 1;
  /** The JSON of a document. */
  readonly document: string;
  /** It is just as it was opened, so replacing it loses no work. */
  readonly pristine?: boolean;
}

/** What one transaction writes. */
export interface Batch {
  /** Starts the log afresh. */
  readonly snapshot?: Omit<Snapshot, 'version'> | undefined;
  /** The next entry of the log. */
  readonly changes?: string | undefined;
  /** The changes of text that is still being typed. They end the log until the next write, which takes their place. */
  readonly draft?: string | undefined;
}

/** Thrown when another tab has taken the program over. */
export class Overtaken extends Error {}

/**
 * One program in IndexedDB: a snapshot and a log. Each write is one transaction, so it lands whole or not at all.
 * While the database is open, a write is handed over before its call returns, since a page that unloads runs no more.
 */
export class ProgramStore {
  private database: IDBDatabase | undefined;
  private readonly id = Math.random().toString(36).slice(2);
  private writes = 0;
  /** Names the last write that landed, and whose it was. It is stored under `[name, -1]`. */
  private stamp: unknown = null;
  private readonly underWay = new Set<Entry>();
  private journaled = false;
  private claimed = false;
  private length = 0;

  /** `exclusive` says that a lock keeps other writers away, so that a write need not wait to see the stamp. */
  constructor(
    private readonly name: string,
    private readonly exclusive = false,
  ) {}

  /** The snapshot and the log, with what a tab that closed too soon left in its journal. */
  async read(): Promise<[Snapshot | undefined, ...string[]]> {
    const table = await this.table();
    const [stamp = null, values] = await Promise.all([
      promisifyRequest<unknown>(table.get([this.name, -1])),
      promisifyRequest<unknown[]>(table.getAll(this.log(0))),
    ]);
    this.stamp = stamp;
    const journals = readJournals(this.name);
    const entries = journals.flatMap(([, own]) => own);
    const due = entries.filter(({ program }) => !program);
    // A write that follows no stamp in this chain has landed, or another has been made since.
    const following = (): Entry | undefined => entries.find(({ program }) => program && program.after === this.stamp);
    for (let entry = following(); entry?.program; entry = following()) {
      values.splice(entry.program.from, Infinity, ...entry.program.values);
      this.stamp = entry.program.stamp;
      due.push(entry);
    }
    const shelved = due.flatMap((entry) => entry.shelved);
    if (shelved.length > 0) await this.writeShelf(shelved);
    if (this.stamp === stamp) for (const [writer] of journals) writeJournal(this.name, writer, []);
    return values as [Snapshot | undefined, ...string[]];
  }

  /** The programs that were set aside, each under `[name, 'shelf', id]`. */
  async readShelf(): Promise<Shelved[]> {
    const range = IDBKeyRange.bound([this.name, 'shelf'], [this.name, 'shelf', []]);
    return promisifyRequest<Shelved[]>((await this.table()).getAll(range));
  }

  /** Any tab may do this, as each program has a key of its own. */
  writeShelf(shelved: readonly Shelved[]): Promise<void> {
    return this.transact({ shelved }, (table) => table.transaction.commit());
  }

  /** The shelf changes in the same transaction, so a program is never written over before it is set aside. */
  async write(batch: Batch, shelved: readonly Shelved[] = [], removed: readonly string[] = []): Promise<void> {
    const { snapshot, changes, draft } = batch;
    const from = snapshot ? 0 : this.length + 1;
    const values = [snapshot && ({ version: 1, ...snapshot } satisfies Snapshot), changes, draft].filter(Boolean);
    const after = [...this.underWay].findLast(({ program }) => program)?.program!.stamp ?? this.stamp;
    const stamp = `${this.id}:${this.writes++}`;
    this.length = (snapshot ? 0 : this.length) + (changes ? 1 : 0);
    let fault: Error | undefined;
    const written = this.transact({ program: { after, stamp, from, values }, shelved }, (table) => {
      const found = table.get([this.name, -1]);
      found.onsuccess = () => {
        fault = this.faultOf(found.result, snapshot !== undefined);
        if (fault && !this.exclusive) table.transaction.abort();
      };
      for (const id of removed) table.delete([this.name, 'shelf', id]);
      table.delete(this.log(from));
      table.put(stamp, [this.name, -1]);
      values.forEach((value, index) => table.put(value, [this.name, from + index]));
      if (this.exclusive) table.transaction.commit();
    });
    await written.catch((error: unknown) => Promise.reject(fault ?? error));
    if (fault) throw fault;
    this.stamp = stamp;
    this.claimed = true;
  }

  /** Call when the page may be about to go, after the last write. */
  journal(): void {
    this.journaled = this.underWay.size > 0;
    writeJournal(this.name, this.id, [...this.underWay]);
  }

  /** Writes that have begun still land. */
  close(): void {
    this.database?.close();
    this.database = undefined;
  }

  /** What is wrong with writing after the write that left this stamp. */
  private faultOf(found: unknown, whole: boolean): Error | undefined {
    if (found === undefined) return whole ? undefined : new Error('The snapshot has been cleared away.');
    const foreign = !String(found).startsWith(`${this.id}:`);
    return foreign && this.claimed && !this.exclusive ? new Overtaken() : undefined;
  }

  private log(from: number): IDBKeyRange {
    return IDBKeyRange.bound([this.name, from], [this.name, Infinity]);
  }

  private async open(): Promise<IDBDatabase> {
    const request = indexedDB.open('masonry-autosave');
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    const database = await promisifyRequest(request);
    // The browser closes it when the site's data is cleared.
    database.onclose = database.onversionchange = () => this.close();
    return (this.database = database);
  }

  private async table(): Promise<IDBObjectStore> {
    const database = this.database ?? (await this.open());
    return database.transaction(TABLE).objectStore(TABLE);
  }

  private async transact(entry: Entry, change: (table: IDBObjectStore) => void): Promise<void> {
    this.underWay.add(entry);
    try {
      const database = this.database ?? (await this.open());
      const transaction = database.transaction(TABLE, 'readwrite');
      const table = transaction.objectStore(TABLE);
      try {
        for (const program of entry.shelved) table.put(program, [this.name, 'shelf', program.id]);
        change(table);
      } catch (error) {
        transaction.abort();
        throw error;
      }
      await promisifyRequest(transaction);
    } catch (error) {
      // A closing page may hear that its transaction failed, and then the journal is all that there is.
      this.journaled = false;
      throw error;
    } finally {
      this.underWay.delete(entry);
    }
    if (this.journaled) this.journal();
  }
}
