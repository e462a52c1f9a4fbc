import type { Worded } from '../../model/wording.js';
import type { Extension, ExtensionCode, ExtensionContext, Extensions } from '../interfaces.js';
import type { MenuRule } from './menu-rule.js';

/** The id under which the editor's own texts are translated. */
export const CORE = 'masonry';

/** One extension of one editor. */
export interface Entry {
  readonly manifest: Extension;
  /** Aborts when it is switched off. Undefined while it is off. */
  life: AbortController | undefined;
  loading: Promise<Loaded | undefined> | undefined;
  loaded: boolean;
  /** Why it is off, unless the host chose so. */
  error: Error | undefined;
  /** It is off only because something that it needs is. */
  waiting: boolean;
}

/** An extension's code, once it has started. */
export interface Loaded {
  readonly code: ExtensionCode;
  readonly context: ExtensionContext;
}

/** What the parts of an editor ask of its running extensions. */
export interface Running {
  readonly entries: ReadonlyMap<string, Entry>;
  readonly menuRules: Set<MenuRule>;
  contributions: Extensions['contributions'];
  /** Loads and starts an extension's code, once. Resolves to undefined if the extension is off, or fails. */
  code(id: string): Promise<Loaded | undefined>;
  /** Switches off an extension that has thrown. */
  fail(id: string, cause: unknown): void;
  translate(id: string, key: string, values?: Readonly<Record<string, string | number>>): string;
  /** A refusal in the user's language. */
  explain(refusal: Worded): string;
}
