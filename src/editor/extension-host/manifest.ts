import type { Theme } from '../../layout/theme.js';
import type { Definition } from '../../model/definition.js';
import type { MasonryDocument } from '../../model/document.js';
import type { Json } from '../../model/json.js';
import type { BrickTemplate } from '../../model/names/names.js';

/** The version of the interface that extensions are written against. */
export const API_VERSION = 1;

/** A text, or its forms by plural category. `{name}` stands for a value, and `{count}` picks the form. */
export type Message = string | Readonly<Partial<Record<Intl.LDMLPluralRule, string>>>;

/** Texts by key. A key without a text stands for itself, so keys can be the default language. */
export type Messages = Readonly<Record<string, Message>>;

/** Fetches texts when their locale is first in use, as `() => import('./fr.js')` does. */
export type LoadMessages = () => Promise<{ readonly default: Messages }>;

/** A group of bricks in the palette. Definitions name it in their `category`. */
export interface CategoryContribution {
  readonly id: string;
  readonly title: string;
  readonly color?: string;
  readonly icon?: string;
  /** What it lists first. The definitions and snippets that name it follow, but for those that are listed here. */
  readonly entries?: readonly PaletteEntry[];
  /** More entries come from `categories` in the code. */
  readonly dynamic?: boolean;
  /** Keeps it out of the palette, with all that is in it. */
  readonly hidden?: boolean;
}

/** One row of a category. A `disabled` one shows, but cannot be taken or pressed. */
export type PaletteEntry =
  /** A new brick. Without `fields`, one that has a name follows the program's names, as its definition would. */
  | (BrickTemplate & { readonly disabled?: boolean })
  /** Ready-made bricks. */
  | { readonly document: MasonryDocument; readonly title: string; readonly disabled?: boolean }
  /** One of the extension's `snippets`, in this place. */
  | { readonly snippet: string; readonly disabled?: boolean }
  /** Runs the command with this id, and shows only while there is one. */
  | { readonly button: string; readonly label: string; readonly argument?: Json; readonly disabled?: boolean }
  | { readonly label: string }
  | { readonly separator: true };

/** Ready-made bricks in the palette. */
export interface SnippetContribution {
  readonly id: string;
  readonly title: string;
  readonly category?: string;
  readonly document: MasonryDocument;
}

/** One declaration serves the keys, the menu, the toolbar and the list of commands. */
export interface CommandContribution {
  readonly id: string;
  readonly title: string;
  readonly icon?: string;
  /** Such as `Mod+Shift+z`, where `Mod` is Ctrl, or Command on a Mac. Keys are named as in `KeyboardEvent.key`. */
  readonly keys?: readonly string[];
  /** Keeps it out of the searchable list, as suits a command that only makes sense as a key. */
  readonly hidden?: boolean;
  /** Its place in the context menu. Each hundred is a group, and those from 400 show only on the background. */
  readonly menu?: number;
  /** Its place in the toolbar. Each hundred is a group. */
  readonly toolbar?: number;
  /**
   * Conditions that must all hold, each negated by a leading `!`: `editable`, `selection`, `bricks`, `canUndo`,
   * `canRedo`, `moving`, or one that an extension has set.
   */
  readonly when?: readonly string[];
}

/** A piece of DOM beside the canvas. */
export interface PanelContribution {
  readonly id: string;
  readonly title: string;
  readonly place: 'left' | 'right' | 'top' | 'bottom';
  /** Shows from the start. */
  readonly open?: boolean;
  /** Has no heading and no button to close it. */
  readonly bare?: boolean;
}

/** A theme that `editor.theme` can name. */
export interface ThemeContribution {
  readonly id: string;
  readonly title: string;
  /** What it leaves out comes from the light theme or, with `dark`, the dark one. */
  readonly theme: Partial<Theme>;
}

/** Texts for another extension. The id `masonry` stands for the editor and all standard extensions. */
export interface TranslationContribution {
  readonly id: string;
  readonly locale: string;
  readonly strings: Messages;
  /** Fetches more of them, when the locale is first in use. */
  readonly loadStrings?: LoadMessages;
}

/** A kind of file. It claims those whose name or content it matches. */
export interface FormatContribution {
  readonly id: string;
  /** Such as `.logo`. Case does not count. */
  readonly endings?: readonly string[];
  /** A regular expression for the first 4,096 characters. */
  readonly pattern?: string;
  /** Of two claims the higher wins, and then the one by content. Below 0, the built-in formats go first. */
  readonly priority?: number;
}

/** A contribution that only names a piece of the code. */
export interface NamedContribution {
  readonly id: string;
  /** @internal A field's editor or face that gives way to any other editor with its id. */
  readonly fallback?: boolean;
}

/** What an extension adds, by extension point. */
export interface Contributions {
  readonly definitions?: readonly Definition[];
  readonly categories?: readonly CategoryContribution[];
  readonly snippets?: readonly SnippetContribution[];
  /** Each id is a field's `widget` or `input`. */
  readonly fieldEditors?: readonly NamedContribution[];
  /** Each id is a field's `widget` or `input`. The code loads when such a field first shows. */
  readonly fieldFaces?: readonly NamedContribution[];
  readonly rules?: readonly NamedContribution[];
  readonly checks?: readonly NamedContribution[];
  readonly commands?: readonly CommandContribution[];
  readonly panels?: readonly PanelContribution[];
  readonly overlays?: readonly (NamedContribution & { readonly behind?: boolean })[];
  readonly themes?: readonly ThemeContribution[];
  readonly translations?: readonly TranslationContribution[];
  readonly formats?: readonly FormatContribution[];
  /** A point that another extension declares. */
  readonly [point: `${string}.${string}`]: readonly unknown[] | undefined;
}

/** A contribution, and the means to read it. */
export interface Contributed<Item> {
  /** The id of the extension that made it. */
  readonly extension: string;
  readonly item: Item;
  /** Looks a text up in that extension's strings. */
  t(key: string): string;
  /** The path data of one of that extension's icons. */
  icon(name: string | undefined): string | undefined;
}
