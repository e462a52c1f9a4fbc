import {
  MasonryError,
  Program,
  type BrickTemplate,
  type ExtensionContext,
  type MasonryDocument,
  type PaletteEntry,
} from '../../editor/api.js';
import { wordsOf } from '../shared/words.js';

/** Bricks that the user can take. */
export interface Offer {
  readonly title: string;
  readonly document: MasonryDocument;
  /** The type of each brick that counts towards the limits. */
  readonly types: readonly string[];
  readonly disabled?: boolean;
}

/** An offer, or a heading. One without a text only begins a new line. */
export type Listed = Offer | { readonly heading: string };

type Translate = (key: string) => string;

/** Puts an entry's texts into the user's language, and a snippet's document in its place. */
function resolve({ editor }: ExtensionContext, entry: PaletteEntry, t: Translate, extension?: string): PaletteEntry[] {
  if ('label' in entry) return [{ ...entry, label: t(entry.label) }];
  if ('document' in entry) return [{ ...entry, title: t(entry.title) }];
  if (!('snippet' in entry)) return [entry];
  return editor.extensions
    .contributions('snippets')
    .filter((each) => each.item.id === entry.snippet && (extension ?? each.extension) === each.extension)
    .map(({ item, t: own }) => ({ document: item.document, title: own(item.title), disabled: entry.disabled }));
}

/** By category: its own entries, and then the definitions that name it. */
function languageEntries(context: ExtensionContext): PaletteEntry[] {
  const { program, extensions } = context.editor;
  const categories = new Map<string, { title: string; hidden?: boolean; entries: PaletteEntry[] }>();
  for (const { item, t, extension } of extensions.contributions('categories')) {
    const entries = (item.entries ?? []).flatMap((entry) => resolve(context, entry, t, extension));
    categories.set(item.id, { title: t(item.title), hidden: item.hidden, entries });
  }
  for (const { type, variant, hidden, category = context.t('Bricks') } of program.definitions) {
    if (hidden) continue;
    const title = category.charAt(0).toUpperCase() + category.slice(1);
    if (!categories.has(category)) categories.set(category, { title, entries: [] });
    const { entries } = categories.get(category)!;
    if (!entries.some((entry) => 'type' in entry && entry.type === type && entry.variant === variant))
      entries.push({ type, variant });
  }
  const shown = [...categories.values()].filter(({ hidden, entries }) => !hidden && entries.length > 0);
  return shown.flatMap(({ title, entries }) => (shown.length > 1 ? [{ label: title }, ...entries] : entries));
}

/** Makes the brick in a program of its own. There is no offer of one that cannot be made. */
function brickOffer({ editor, t }: ExtensionContext, bench: Program, template: BrickTemplate): Offer | undefined {
  const { type, variant, fields } = template;
  try {
    const brick = bench.create(type, { variant, fields });
    if (!editor.program.admits(brick.definition!)) return undefined;
    const document = bench.extract(brick.id);
    // Whether a brick is out of place is judged where it lands.
    for (const record of document.bricks) delete record.suspended;
    return { title: wordsOf(brick, t), document, types: [type] };
  } catch (error) {
    if (error instanceof MasonryError) return undefined;
    throw error;
  }
}

/** What the palette lists: the given entries, or else the whole language. */
export function listOffers(context: ExtensionContext, given: readonly PaletteEntry[] | undefined): Listed[] {
  const bench = new Program({ definitions: context.editor.program.definitions });
  const entries = given?.flatMap((entry) => resolve(context, entry, (text) => text)) ?? languageEntries(context);
  return entries.flatMap((entry): Listed[] => {
    if ('type' in entry) {
      const offer = brickOffer(context, bench, entry);
      return offer ? [{ ...offer, disabled: entry.disabled }] : [];
    }
    if ('document' in entry) {
      const types = entry.document.bricks.filter(({ shadow }) => !shadow).map(({ type }) => type);
      return [{ ...entry, types }];
    }
    if ('button' in entry) return [];
    return [{ heading: 'label' in entry ? entry.label : '' }];
  });
}
