import type { MasonryDocument, Name } from '../../editor/api.js';
import type { Snippet } from './snippets.js';

/** Bricks that the user can take. */
export interface Offer {
  readonly kind: 'offer';
  /** A row whose key stays through a refresh keeps its element. */
  readonly key: string;
  readonly title: string;
  readonly tooltip?: string;
  /** Shows above the preview. */
  readonly caption?: string;
  /** What else a search finds it by. */
  readonly keywords?: string;
  /** Changes when the preview would. */
  readonly look: string;
  /** The type of each brick that counts towards the limits. */
  readonly types: readonly string[];
  readonly disabled?: boolean;
  /** The name that it is the getter or the call of, which its menu acts on. */
  readonly name?: Name;
  /** Set if the user kept it, and so can remove it. */
  readonly kept?: Snippet;
  document(): MasonryDocument;
}

export interface ButtonRow {
  readonly kind: 'button' | 'more';
  readonly key: string;
  readonly title: string;
  /** The type of each brick that it adds. */
  readonly types: readonly string[];
  readonly disabled?: boolean;
  press(): unknown;
}

/** A label, or a line. */
export interface Divider {
  readonly kind: 'label' | 'separator';
  readonly key: string;
  readonly title: string;
}

/** An offer for each of any number of names. Only those that show are made. */
export interface Series {
  readonly kind: 'series';
  readonly key: string;
  readonly names: readonly string[];
  /** What a search finds all of them by. */
  readonly keywords: string;
  /** What else a search finds one of them by. */
  keywordsAt?(index: number): string;
  offerAt(index: number): Offer | undefined;
}

/** What has an element in the list. */
export type Row = Offer | ButtonRow | Divider;

export interface Category {
  readonly id: string;
  readonly title: string;
  readonly color: string | undefined;
  /** Path data. */
  readonly icon: string | undefined;
  readonly rows: readonly (Row | Series)[];
}
