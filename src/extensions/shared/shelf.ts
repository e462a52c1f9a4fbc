import type { Editor, ExtensionContext, MasonryDocument } from '../../editor/api.js';

/** Older programs make room for newer ones. */
const MAX_PROGRAMS = 10;

/** A program that was set aside. Autosave stores it in this shape. */
export interface Shelved {
  readonly id: string;
  readonly title: string | undefined;
  /** The number of its bricks. */
  readonly size: number;
  /** When it was set aside, as `Date.now` gives it. */
  readonly time: number;
  /** The JSON of a document. */
  readonly document: string;
  /** It is another tab's work, of which the user may not have heard. */
  readonly unheard?: boolean;
}

/** A program as it is set aside. */
export function shelve(document: MasonryDocument): Shelved {
  const { title, bricks } = document;
  const id = Math.random().toString(36).slice(2);
  return { id, title, size: bricks.length, time: Date.now(), document: JSON.stringify(document) };
}

/** The programs of one editor that were replaced while they held unsaved work. */
export class Shelf {
  /** From the oldest. */
  programs: readonly Shelved[] = [];
  /** The open program came from autosave or from this shelf, so it is unsaved before any edit. */
  recovered = false;
  private readonly listeners = new Set<(added: Shelved | undefined) => void>();

  constructor(private readonly editor: Editor) {
    editor.program.onChange(({ origin }) => {
      if (origin === 'load') this.recovered = false;
    });
  }

  /** Whether replacing the open program would lose something. */
  get unsaved(): boolean {
    const { canUndo, size, notes } = this.editor.program;
    return (canUndo || this.recovered) && size + notes.length > 0;
  }

  add(program: Shelved): void {
    const others = this.programs.filter(({ id, document }) => id !== program.id && document !== program.document);
    this.programs = [...others, program].sort((a, b) => a.time - b.time).slice(-MAX_PROGRAMS);
    for (const listener of this.listeners) listener(program);
  }

  remove(id: string): void {
    this.programs = this.programs.filter((program) => program.id !== id);
    for (const listener of this.listeners) listener(undefined);
  }

  onChange(context: ExtensionContext, listener: (added: Shelved | undefined) => void): void {
    this.listeners.add(listener);
    context.own(() => this.listeners.delete(listener));
  }
}

const all = new WeakMap<Editor, Shelf>();

/** All of an editor's extensions share it. */
export function shelfOf(editor: Editor): Shelf {
  if (!all.has(editor)) all.set(editor, new Shelf(editor));
  return all.get(editor)!;
}
