import type { ExtensionContext } from '../../editor/api.js';
import { open } from '../shared/lifetimes.js';
import { shelfOf, shelve } from '../shared/shelf.js';
import { typingIn } from '../shared/typing.js';
import type { ProgramStore } from './store.js';
import { FAILED, onLeaving } from './writer.js';

/** A tab that waits for its turn to write. */
export interface StandBy {
  /** The id under which its work lies on the stored shelf, if it does. */
  readonly id: string;
  /** Whether its program has changed, or is being typed into. */
  worked(): boolean;
  end(): void;
}

/** Until it is ended, leaves this tab's work on the stored shelf whenever the tab may be about to go. */
export function standBy(context: ExtensionContext, store: ProgramStore): StandBy {
  const { editor } = context;
  const { inner, end } = open(context);
  const typing = typingIn(editor);
  const shelf = shelfOf(editor);
  const id = `tab-${Math.random()}`;
  let changed = editor.program.canUndo;
  let dirty = changed;
  const leave = (): void => {
    if (!dirty) return;
    dirty = false;
    const unsaved = shelf.unsaved ? [{ ...shelve(editor.program.toJSON()), id, unheard: true }] : [];
    store
      .writeShelf([...shelf.programs, ...unsaved])
      .catch(() => context.notify(context.t(FAILED), 'warning', { signal: context.signal }));
  };
  inner.on('change', () => (changed = dirty = true));
  onLeaving(inner, (unloading) => {
    if (unloading) typing.commit();
    leave();
    store.journal();
  });
  inner.own(() => context.signal.aborted && leave());
  return { id, worked: () => changed || typing.changes().length > 0, end };
}
