import { parseDocument, Program, type Change, type ExtensionContext } from '../../editor/api.js';
import { Overtaken, ProgramStore } from './store.js';

/** Milliseconds from an edit to its write. */
const DELAY = 300;
/** After a failure, the whole program is tried again no more often than this. */
const RETRY = 1500;
/** For how long a tab that is being reloaded may still hold the lock. */
const LOCK_WAIT = 500;

const OTHER_TAB = 'Autosave is off: this program is open in another tab.';
const FAILED = 'Autosave failed: the storage is full or blocked. Save to a file.';

/** Holds a lock until the signal aborts. Resolves to false if another tab has it. Without locks, the store's token serves. */
function lock(name: string, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(true);
    const hold = (): Promise<unknown> => {
      resolve(true);
      return new Promise((release) => (signal.aborted ? release(0) : signal.addEventListener('abort', release)));
    };
    navigator.locks
      .request(name, { signal: AbortSignal.timeout(LOCK_WAIT) }, hold)
      .catch(({ name: reason }: Error) => resolve(reason === 'SecurityError'));
  });
}

/** Opens the stored program, and from then on writes each edit's changes. Resolves to whether there was a program. */
export async function startSaving(context: ExtensionContext, key: string, maxBricks: number): Promise<boolean> {
  const { editor, t } = context;
  const warn = (text: string): void => context.notify(t(text), 'warning');
  const store = new ProgramStore(key);
  /** Why nothing is written. The user is reminded at each edit. */
  let off = (await lock(`masonry-autosave:${key}`, context.signal)) ? undefined : OTHER_TAB;
  let restored = false;
  try {
    const [snapshot, ...log] = await store.read();
    try {
      if (snapshot) {
        if (snapshot.version !== 1) throw new Error('It is of another version.');
        const program = new Program({ definitions: editor.program.definitions });
        program.load(parseDocument(snapshot.document));
        for (const changes of log) program.apply(JSON.parse(changes) as Change[]);
        await editor.open(program.toJSON(), { signal: context.signal });
        restored = true;
      }
    } catch {
      // What is stored is left as it is, for a Masonry that can read it.
      off = 'Autosave is off: the stored program could not be opened.';
    }
  } catch {
    off = FAILED;
  }
  if (off) warn(off);

  /** Undefined while the whole program is to be written. */
  let pending: Change[] | undefined;
  let definitions = 0;
  let failing = false;
  let timer: number | undefined;
  let writing = Promise.resolve();

  const write = async (): Promise<void> => {
    const { program } = editor;
    const changes = pending;
    if (off || changes?.length === 0) return;
    if (!changes && program.size > maxBricks) return warn('Autosave is off for a program this large.');
    pending = [];
    try {
      if (changes) await store.append(JSON.stringify(changes));
      else {
        definitions = program.definitions.length;
        await store.replace(JSON.stringify(program));
      }
    } catch (error) {
      pending = undefined;
      if (error instanceof Overtaken) off = OTHER_TAB;
      failing = true;
      return warn(off ?? FAILED);
    }
    failing = false;
  };
  const flush = (): void => {
    clearTimeout(timer);
    timer = undefined;
    writing = writing.then(write);
  };
  const flushSoon = (): void => void (timer ??= window.setTimeout(flush, failing ? RETRY : DELAY));

  context.on('change', ({ origin, changes }) => {
    if (off) return warn(off);
    // Added bricks may have brought definitions, which changes do not carry.
    const brought = changes.some(({ type }) => type === 'add') && editor.program.definitions.length !== definitions;
    pending = origin === 'load' || brought ? undefined : pending?.concat(changes);
    flushSoon();
  });
  context.listen(document, 'visibilitychange' as 'change', () => timer !== undefined && flush());
  context.own(() => timer !== undefined && flush());
  // Writing now folds the log into a snapshot, while the user is not yet editing.
  if (editor.program.size > 0) flush();
  return restored;
}
