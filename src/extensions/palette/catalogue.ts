import { Program, type Definition, type ExtensionContext, type MasonryDocument } from '../../editor/api.js';
import { definitionWords } from '../shared/words.js';
import { loadSnippets, type Snippet } from './snippets.js';

/** One thing that the palette offers. */
export interface Offer {
  readonly title: string;
  readonly tooltip: string | undefined;
  /** All by which a search finds it. */
  readonly text: string;
  /** Set if the user kept it, and so can remove it. */
  readonly kept?: Snippet;
  document(): MasonryDocument;
}

export interface Category {
  readonly title: string;
  readonly color: string | undefined;
  /** Path data. */
  readonly icon: string | undefined;
  readonly offers: Offer[];
}

/** What the palette offers, by category: the definitions in force, extensions' snippets, and the user's. */
export function catalogue({ editor, t }: ExtensionContext, definitions: readonly Definition[]): Category[] {
  const categories = new Map<string, Category>();
  for (const { item, ...from } of editor.extensions.contributions('categories'))
    categories.set(item.id, { title: from.t(item.title), color: item.color, icon: from.icon(item.icon), offers: [] });
  const add = (id: string, offer: Omit<Offer, 'text'>, more: string, color?: string, icon?: string): void => {
    const category = categories.get(id) ?? { title: id.charAt(0).toUpperCase() + id.slice(1), color, icon, offers: [] };
    categories.set(id, { ...category, color: color ?? category.color });
    category.offers.push({ ...offer, text: [offer.title, offer.tooltip, category.title, more].join(' ') });
  };

  let workbench: Program | undefined;
  for (const definition of definitions) {
    const { type, variant, tooltip, hidden, category = t('Bricks') } = definition;
    const document = (): MasonryDocument => {
      workbench ??= new Program({ definitions });
      const made = workbench.extract(workbench.create(type, { variant }).id);
      workbench.undo();
      return made;
    };
    const color = categories.get(category)?.offers.length ? undefined : editor.colorOf(definition);
    if (!hidden) add(category, { title: definitionWords(definition), tooltip, document }, type, color);
  }
  for (const { item, t: own } of editor.extensions.contributions('snippets'))
    add(
      item.category ?? t('Snippets'),
      { title: own(item.title), tooltip: undefined, document: () => item.document },
      '',
      undefined,
      'star',
    );
  for (const kept of loadSnippets())
    add(
      t('Snippets'),
      { title: kept.title, tooltip: undefined, kept, document: () => kept.document },
      '',
      undefined,
      'star',
    );
  return [...categories.values()].filter(({ offers }) => offers.length > 0);
}
