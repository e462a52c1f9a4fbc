import type { Change, Editor, ExtensionContext } from '../../editor/api.js';

/** Text that is being typed, and is not yet part of the program. */
export interface Draft {
  /** What committing would change at present. */
  change(): Change | undefined;
  commit(): void;
}

/** The drafts of one editor. Autosave stores them without ending them. */
export class Typing {
  private readonly drafts = new Set<Draft>();
  private readonly listeners = new Set<() => void>();

  /** Holds a draft until the context ends. Returns the function to call when its text has changed. */
  add(context: ExtensionContext, draft: Draft): () => void {
    const tell = (): void => this.listeners.forEach((listener) => listener());
    this.drafts.add(draft);
    context.own(() => {
      this.drafts.delete(draft);
      tell();
    });
    return tell;
  }

  onChange(context: ExtensionContext, listener: () => void): void {
    this.listeners.add(listener);
    context.own(() => this.listeners.delete(listener));
  }

  changes(): Change[] {
    return [...this.drafts].flatMap((draft) => draft.change() ?? []);
  }

  commit(): void {
    for (const draft of [...this.drafts]) if (draft.change()) draft.commit();
  }
}

const all = new WeakMap<Editor, Typing>();

/** All of an editor's extensions share it. */
export function typingIn(editor: Editor): Typing {
  if (!all.has(editor)) all.set(editor, new Typing());
  return all.get(editor)!;
}
