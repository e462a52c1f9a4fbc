import type { FieldOption } from '../model/definition.js';
import type { MasonryDocument } from '../model/document.js';

/** The palette of another editor. */
export interface FormatPalette {
  readonly categories: readonly FormatCategory[];
  /** The choices of its menus, which an older document's definitions may lack. */
  readonly pickers: readonly {
    readonly type: string;
    readonly field: string;
    readonly options: readonly FieldOption[];
  }[];
  /** By kind of name, the one that its bricks have at first. */
  readonly defaultNames: Readonly<Record<string, string>>;
}

/** One group of a {@link FormatPalette}. */
export interface FormatCategory {
  /** The `category` of its definitions. */
  readonly id: string;
  readonly color: string;
  /** The app's own, in its order. */
  readonly entries: readonly FormatEntry[];
  /** Set if it is the home of a kind of name. `define` makes such a name, and each name gets each of `uses`. */
  readonly names?: { readonly kind: string; readonly define: FormatEntry; readonly uses: readonly FormatEntry[] };
}

/** Ready-made bricks in a {@link FormatPalette}. */
export interface FormatEntry {
  readonly id: string;
  readonly title: string;
  /** A small picture of its bricks would not tell its title, as with `fifth` or `pp`. */
  readonly needsCaption: boolean;
  /** Whether the app shows it to beginners. */
  readonly beginner: boolean;
  /** The type of each of its bricks. */
  readonly types: readonly string[];
  /** The kinds of name that its bricks take from the program. */
  readonly kinds: readonly string[];
  /** The bricks with their definitions, given a name for any of those kinds. */
  document(names?: Readonly<Record<string, string>>): MasonryDocument;
}
