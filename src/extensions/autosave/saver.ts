import {
  applyChanges,
  parseDocument,
  type Change,
  type ExtensionContext,
  type MasonryDocument,
} from '../../editor/api.js';
import { open } from '../shared/lifetimes.js';
import { shelfOf, shelve, type Shelved } from '../shared/shelf.js';
import { queueForLock } from './lock.js';
import { standBy, type StandBy } from './stand-by.js';
import { ProgramStore } from './store.js';
import { FAILED, OTHER_TAB, Writer } from './writer.js';

const UNREADABLE = 'Autosave is off: the stored program could not be opened.';

/** The stored program with its log played, and whether it holds any work. */
interface Stored {
  readonly document: MasonryDocument;
  readonly worked: boolean;
}

/** Its message is the text that tells the user why nothing is saved. */
class Off extends Error {}

/** Tells the user why nothing is written, now and at each edit, until the context ends. */
function remind(context: ExtensionContext, text: string): void {
  const warn = (): void => context.notify(context.t(text), 'warning', { signal: context.signal });
  context.on('change', warn);
  warn();
}

/** What is stored is left as it is, for a Masonry that can read it. */
function giveUp(context: ExtensionContext, error: unknown): void {
  remind(context, error instanceof Off ? error.message : UNREADABLE);
}

function blocked(): never {
  throw new Off(FAILED);
}

async function readStored({ editor }: ExtensionContext, store: ProgramStore): Promise<Stored | undefined> {
  const [snapshot, ...log] = await store.read().catch(blocked);
  if (!snapshot) return undefined;
  if (snapshot.version !== 1) throw new Off(UNREADABLE);
  const changes = log.flatMap((entry) => JSON.parse(entry) as Change[]);
  const document = applyChanges(parseDocument(snapshot.document), changes, editor.program.definitions);
  return { document, worked: log.length > 0 || !snapshot.pristine };
}

async function openStored({ editor, signal }: ExtensionContext, { document, worked }: Stored): Promise<void> {
  await editor.open(document, { signal });
  shelfOf(editor).recovered = worked;
}

/** Puts the stored shelf on the editor's, but for this tab's own work. Returns what the store holds. */
async function fillShelf({ editor }: ExtensionContext, store: ProgramStore, thisTab?: string): Promise<Shelved[]> {
  const programs = await store.readShelf().catch(blocked);
  programs.sort((a, b) => a.time - b.time);
  for (const program of programs) if (program.id !== thisTab) shelfOf(editor).add(program);
  // A copy differs from what is on the shelf, so the writer stores that it has been told of.
  return programs.map((program) => (program.unheard ? { ...program } : program));
}

/** Goes on from where the other tab left off. If both tabs have worked, this one's stays and the other's is set aside. */
async function takeOver(context: ExtensionContext, store: ProgramStore, base: string, tab: StandBy): Promise<void> {
  const { editor, notify, t } = context;
  const shelf = shelfOf(editor);
  const stored = await readStored(context, store);
  notify(t('Autosave is on: the other tab has closed.'), 'info');
  if (!stored || JSON.stringify(stored.document) === base) return;
  if (tab.worked()) {
    if (stored.worked) shelf.add({ ...shelve(stored.document), unheard: true });
    return;
  }
  const { x, y, zoom } = editor.camera;
  const same = stored.document.title === editor.program.title;
  // All that this tab shows is an earlier state of what it is about to open.
  shelf.recovered = false;
  await openStored(context, stored);
  if (same) editor.camera.set({ x, y, zoom });
}

/** Opens the stored program, and from then on writes each edit's changes. Resolves to whether there was a program. */
export async function startSaving(context: ExtensionContext, key: string, maxBricks: number): Promise<boolean> {
  const { now, granted, exclusive } = await queueForLock(`masonry-autosave:${key}`, context.signal);
  const store = new ProgramStore(key, exclusive);
  const startWriting = async (tab?: StandBy): Promise<void> => {
    const shelved = await fillShelf(context, store, tab?.id);
    tab?.end();
    if (!context.signal.aborted) new Writer(context, store, { maxBricks, shelved });
  };
  const waitForTurn = async (base: string): Promise<void> => {
    const tab = standBy(context, store);
    const waiting = open(context);
    remind(waiting.inner, OTHER_TAB);
    await granted;
    waiting.end();
    await takeOver(context, store, base, tab);
    await startWriting(tab);
  };
  let restored = false;
  try {
    const stored = await readStored(context, store);
    if (stored) await openStored(context, stored);
    restored = stored !== undefined;
    if (now) await startWriting();
    else waitForTurn(JSON.stringify(stored?.document ?? null)).catch((error: unknown) => giveUp(context, error));
  } catch (error) {
    giveUp(context, error);
  }
  return restored;
}
