import { invert, type Change, type ChangeEvent } from './change.js';
import { MasonryError } from './error.js';
import type { TransactOptions } from './program-options.js';

/** How many edits listeners may make in answer to one, before it counts as an endless loop. */
const MAX_ANSWERS = 1000;

type Origin = ChangeEvent['origin'];

/** A history that is kept elsewhere, such as by an app of whose model the program is a view. */
export interface OuterHistory {
  canUndo(): boolean;
  canRedo(): boolean;
  undo(): void;
  redo(): void;
}

/** Transactions, undo and redo, and the listeners that hear of them. */
export class History {
  /** Refuses edits, undo and redo. */
  locked = false;
  /** While there is one, no steps are kept here. */
  outer: OuterHistory | undefined;
  private undoSteps: Change[][] = [];
  private redoSteps: Change[][] = [];
  /** The changes of the open transaction. */
  private open: Change[] | undefined;
  private readonly listeners = new Set<(event: ChangeEvent) => void>();
  /** The events being told: the first, then the listeners' answers to it. */
  private readonly telling: ChangeEvent[] = [];
  private toldIndex = 0;

  constructor(
    private readonly applyChange: (change: Change) => Change | undefined,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Whether a listener is being told of an edit. */
  get isTelling(): boolean {
    return this.telling.length > 0;
  }

  get canUndo(): boolean {
    return this.outer?.canUndo() ?? this.undoSteps.length > 0;
  }

  get canRedo(): boolean {
    return this.outer?.canRedo() ?? this.redoSteps.length > 0;
  }

  listen(listener: (event: ChangeEvent) => void): () => void {
    const subscription = (event: ChangeEvent): void => listener(event);
    this.listeners.add(subscription);
    return () => void this.listeners.delete(subscription);
  }

  /** Only inside a transaction. */
  perform(change: Change): void {
    const done = this.applyChange(change);
    if (done) this.open!.push(done);
  }

  transact<T>(edit: () => T, { tag, join }: TransactOptions = {}): T {
    if (this.open) return this.atomically(this.open, edit);
    this.checkLock();
    const cause = this.telling[0]?.origin;
    // Such an edit would have to be undone in turn, and undo would never reach the first state.
    if (cause === 'undo' || cause === 'redo')
      throw new MasonryError('refused', `A listener cannot edit in answer to ${cause}. Check the event's origin.`);
    if (this.toldIndex > MAX_ANSWERS) throw new MasonryError('refused', 'Listeners keep editing in answer to edits.');
    const changes: Change[] = [];
    const result = this.atomically(changes, edit);
    if (changes.length === 0) return result;
    const step = (join || this.telling.some(({ origin }) => origin === 'edit')) && this.undoSteps.at(-1);
    if (step) for (const change of changes) step.push(change);
    else if (!this.outer) this.undoSteps.push(changes.slice());
    this.redoSteps = [];
    this.tell('edit', changes, tag);
    return result;
  }

  /** Makes changes that undo leaves alone. */
  applyRemote(changes: Iterable<Change>): void {
    if (this.open) throw new MasonryError('refused', 'Changes cannot be applied inside a transaction.');
    const done = this.replay(changes);
    if (done.length > 0) this.tell('remote', done);
  }

  undo(): boolean {
    return this.travel(this.undoSteps, this.redoSteps, 'undo');
  }

  redo(): boolean {
    return this.travel(this.redoSteps, this.undoSteps, 'redo');
  }

  /** Calls `swap`, which replaces the program, and forgets all steps. */
  restart(swap: () => void): void {
    if (this.open) throw new MasonryError('refused', 'A program cannot be loaded inside a transaction.');
    swap();
    this.clear();
    this.tell('load', []);
  }

  clear(): void {
    this.undoSteps = [];
    this.redoSteps = [];
  }

  private travel(from: Change[][], to: Change[][], origin: 'undo' | 'redo'): boolean {
    if (this.open || this.telling.length > 0)
      throw new MasonryError('refused', `There is no ${origin} inside a transaction or a change listener.`);
    this.checkLock();
    if (this.outer) {
      const can = origin === 'undo' ? this.canUndo : this.canRedo;
      if (can) this.outer[origin]();
      return can;
    }
    const step = from.pop();
    if (!step) return false;
    let done: Change[];
    try {
      done = this.replay(step.map(invert).reverse());
    } catch (cause) {
      // Remote changes took away what the step needs. It is dropped, so that the steps before it can be reached.
      this.onError(new MasonryError('refused', `A step no longer applies, so ${origin} skipped it.`, { cause }));
      return false;
    }
    to.push(done);
    this.tell(origin, done);
    return true;
  }

  private checkLock(): void {
    if (this.locked) throw new MasonryError('refused', 'The editor is read-only.');
  }

  private replay(changes: Iterable<Change>): Change[] {
    const done: Change[] = [];
    this.atomically(done, () => {
      for (const change of changes) this.perform(change);
    });
    return done;
  }

  private atomically<T>(changes: Change[], edit: () => T): T {
    const outer = this.open;
    const start = changes.length;
    this.open = changes;
    try {
      return edit();
    } catch (error) {
      while (changes.length > start) this.applyChange(invert(changes.pop()!));
      throw error;
    } finally {
      this.open = outer;
    }
  }

  /** Every listener hears every event in the order in which they happened, so answers wait their turn. */
  private tell(origin: Origin, changes: readonly Change[], tag?: string): void {
    if (this.telling.push({ origin, changes, ...(tag !== undefined && { tag }) }) > 1) return;
    try {
      for (; this.toldIndex < this.telling.length; this.toldIndex++) {
        for (const listener of [...this.listeners]) {
          try {
            if (this.listeners.has(listener)) listener(this.telling[this.toldIndex]!);
          } catch (error) {
            this.onError(error);
          }
        }
      }
    } finally {
      this.telling.length = this.toldIndex = 0;
    }
  }
}
