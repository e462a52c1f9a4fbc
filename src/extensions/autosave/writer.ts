import type { Change, ExtensionContext } from '../../editor/api.js';
import { startTimer, windowOf } from '../../editor/unpublished.js';
import { shelfOf, type Shelved } from '../shared/shelf.js';
import { typingIn } from '../shared/typing.js';
import { Overtaken, type Batch, type ProgramStore } from './store.js';

/** Milliseconds from an edit to its write. */
const DELAY = 300;
/** After a failure, the whole program is tried again no more often than this. */
const RETRY = 1500;

export const OTHER_TAB = 'Autosave is off: this program is open in another tab.';
export const FAILED = 'Autosave failed: the storage is full or blocked. Save to a file.';

/** Calls back when the page may be about to go. A phone ends a hidden page without another word. */
export function onLeaving(context: ExtensionContext, leave: (unloading: boolean) => void): void {
  const page = context.view.ownerDocument;
  context.listen(page, 'visibilitychange' as 'change', () => page.hidden && leave(false));
  context.listen(windowOf(page), 'pagehide' as 'change', () => leave(true));
}

/** What a writer starts from. */
export interface WriterOptions {
  readonly maxBricks: number;
  /** The programs that the store's shelf holds. */
  readonly shelved: readonly Shelved[];
}

/** Writes each edit's changes, the text being typed and the shelf, until the context ends. */
export class Writer {
  /** Undefined while the whole program is to be written. */
  private pending: Change[] | undefined;
  private definitions = 0;
  private draft: string | undefined;
  private shelved: readonly Shelved[];
  /** Something has happened since the last write began. */
  private dirty = false;
  private underWay = 0;
  private failing = false;
  private overtaken = false;
  private timer: number | undefined;

  constructor(
    private readonly context: ExtensionContext,
    private readonly store: ProgramStore,
    private readonly options: WriterOptions,
  ) {
    const { editor } = context;
    const { program } = editor;
    this.shelved = options.shelved;
    context.on('change', ({ origin, changes }) => {
      if (this.overtaken) return this.warn(OTHER_TAB);
      // Added bricks may have brought definitions, which changes do not carry.
      const brought = changes.some(({ type }) => type === 'add') && program.definitions.length !== this.definitions;
      this.pending = origin === 'load' || brought ? undefined : this.pending?.concat(changes);
      this.writeSoon();
    });
    typingIn(editor).onChange(context, () => this.currentDraft() !== this.draft && this.writeSoon());
    shelfOf(editor).onChange(context, () => this.writeSoon());
    onLeaving(context, () => {
      this.flush();
      store.journal();
    });
    context.own(() => {
      this.flush();
      store.close();
    });
    // Writing now folds the log into a snapshot, while the user is not yet editing.
    this.dirty = program.size + program.notes.length + shelfOf(editor).programs.length > 0 || program.canUndo;
    this.flush();
  }

  private warn(text: string): void {
    this.context.notify(this.context.t(text), 'warning', { signal: this.context.signal });
  }

  private currentDraft(): string | undefined {
    const changes = typingIn(this.context.editor).changes();
    return changes.length > 0 ? JSON.stringify(changes) : undefined;
  }

  private writeSoon(): void {
    this.dirty = true;
    const due = (): void => {
      this.timer = undefined;
      if (this.underWay > 0) this.writeSoon();
      else this.flush();
    };
    this.timer ??= startTimer(due, this.failing ? RETRY : DELAY);
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.dirty && !this.overtaken) void this.write();
  }

  private nextBatch(): Batch | undefined {
    const { editor } = this.context;
    const { program } = editor;
    const fits = program.size <= this.options.maxBricks;
    // A write that is under way may yet fail, and changes that followed it would then fit nothing.
    const changes = this.underWay > 0 && fits ? undefined : this.pending;
    if (!changes && !fits) return undefined;
    this.pending = [];
    const draft = (this.draft = this.currentDraft());
    if (changes) return { changes: changes.length > 0 ? JSON.stringify(changes) : undefined, draft };
    this.definitions = program.definitions.length;
    return { snapshot: { document: JSON.stringify(program), pristine: !shelfOf(editor).unsaved }, draft };
  }

  /** Nothing is awaited before the store has the batch. */
  private async write(): Promise<void> {
    const batch = this.nextBatch();
    if (!batch) this.warn('Autosave is off for a program this large.');
    const before = this.shelved;
    const now = shelfOf(this.context.editor).programs.filter(({ size }) => size <= this.options.maxBricks);
    // This tab has told of them, unless it is hidden.
    const { hidden } = this.context.view.ownerDocument;
    const heard = (program: Shelved): Shelved => (hidden ? program : { ...program, unheard: false });
    const added = now.filter((program) => !before.includes(program)).map(heard);
    // What has left the shelf may be the very program that is too large to write.
    const removed = batch ? before.filter((program) => !now.includes(program)).map(({ id }) => id) : [];
    this.shelved = batch ? now : [...new Set([...before, ...now])];
    this.dirty = false;
    this.underWay++;
    try {
      await (batch ? this.store.write(batch, added, removed) : this.store.writeShelf(added));
      this.failing = false;
    } catch (error) {
      this.pending = undefined;
      this.shelved = before;
      this.dirty = this.failing = true;
      this.overtaken = error instanceof Overtaken;
      this.warn(this.overtaken ? OTHER_TAB : FAILED);
    } finally {
      this.underWay--;
    }
  }
}
