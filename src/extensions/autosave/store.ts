import { createStore, promisifyRequest } from 'idb-keyval';

/** The key `[name, 0]` holds this, and `[name, 1]`, `[name, 2]`, … the JSON of the changes made since. */
export interface Snapshot {
  readonly version: 1;
  /** The JSON of a document. */
  readonly document: string;
}

/** Thrown when another tab has taken the program over. */
export class Overtaken extends Error {}

/** One program in IndexedDB: a snapshot and a log. Each write is one transaction, so it lands whole or not at all. */
export class ProgramStore {
  private readonly use = createStore('masonry-autosave', 'programs');
  /** Written with each snapshot, under `[name, -1]`, to tell whose log this is. */
  private readonly token = Math.random();
  private claimed = false;
  private length = 0;

  constructor(private readonly name: string) {}

  async read(): Promise<[Snapshot | undefined, ...string[]]> {
    const values = await this.use('readonly', (store) => promisifyRequest(store.getAll(this.range(0))));
    return values as [Snapshot | undefined, ...string[]];
  }

  async replace(document: string): Promise<void> {
    await this.write((store) => {
      store.delete(this.range(0));
      store.put(this.token, [this.name, -1]);
      store.put({ version: 1, document } satisfies Snapshot, [this.name, 0]);
    });
    this.claimed = true;
    this.length = 0;
  }

  async append(changes: string): Promise<void> {
    await this.write((store, owner) => {
      if (owner === undefined) throw new Error('The snapshot has been cleared away.');
      store.put(changes, [this.name, this.length + 1]);
    });
    this.length++;
  }

  private range(from: number): IDBKeyRange {
    return IDBKeyRange.bound([this.name, from], [this.name, Infinity]);
  }

  private write(change: (store: IDBObjectStore, owner: unknown) => void): Promise<unknown> {
    return this.use('readwrite', async (store) => {
      const owner: unknown = await promisifyRequest(store.get([this.name, -1]));
      if (this.claimed && owner !== undefined && owner !== this.token) throw new Overtaken();
      try {
        change(store, owner);
      } catch (error) {
        store.transaction.abort();
        throw error;
      }
      return promisifyRequest(store.transaction);
    });
  }
}
