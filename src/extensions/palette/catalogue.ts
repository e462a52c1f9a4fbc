import type { Definition, ExtensionContext, MasonryDocument, PaletteEntry } from '../../editor/api.js';
import type { FormatPalette } from '../../editor/unpublished.js';
import { commandButton } from './buttons.js';
import { formatCategories } from './format-rows.js';
import { NameRows } from './name-rows.js';
import type { NamesInScope } from './names-in-scope.js';
import type { Category, Offer, Row } from './rows.js';
import type { Snippet } from './snippets.js';
import type { Workbench } from './workbench.js';

/** What the palette is made from, beside the extensions' manifests. */
export interface Sources {
  readonly bench: Workbench;
  readonly names: NamesInScope;
  /** By category, the entries that code gave. */
  readonly filled: ReadonlyMap<string, readonly PaletteEntry[]>;
  readonly kept: readonly Snippet[];
  /** That of the program's format, once it has loaded. */
  readonly format?: FormatPalette | undefined;
}

/** A definition, before names have made rows of it. */
interface Listed {
  readonly kind: 'definition';
  readonly definition: Definition;
}

interface Draft extends Omit<Category, 'rows'> {
  readonly hidden?: boolean;
  readonly items: (Row | Listed)[];
}

function documentOffer(
  { editor }: ExtensionContext,
  bench: Workbench,
  title: string,
  document: MasonryDocument,
): Offer[] {
  // A stored snippet can hold anything.
  const bricks = document.bricks.filter(Boolean);
  const brought = Array.isArray(document.definitions) ? document.definitions : [];
  const isRefused = bricks.some(({ type, variant }) => {
    const definition = bench.find(type, variant) ?? brought.find((each) => each?.type === type);
    return definition && !editor.program.admits(definition);
  });
  if (isRefused) return [];
  const types = bricks.filter(({ shadow }) => !shadow).map(({ type }) => type);
  const look = JSON.stringify(bricks);
  return [{ kind: 'offer', key: `document ${title}`, title, look, types, document: () => document }];
}

function itemsFor(
  context: ExtensionContext,
  bench: Workbench,
  entry: Exclude<PaletteEntry, { snippet: string }>,
  t: (key: string) => string,
): (Row | Listed)[] {
  if ('type' in entry) {
    const { type, variant, fields, disabled } = entry;
    const definition = bench.find(type, variant);
    if (!definition || !context.editor.program.admits(definition)) return [];
    if (!fields && !disabled && variant === definition.variant) return [{ kind: 'definition', definition }];
    return [{ ...bench.offer(definition, { variant, fields }, fields && JSON.stringify(fields)), disabled }];
  }
  if ('document' in entry)
    return documentOffer(context, bench, t(entry.title), entry.document).map((offer) => ({
      ...offer,
      disabled: entry.disabled,
    }));
  if ('button' in entry) {
    const button = commandButton(context, entry.button, t(entry.label), entry.argument);
    return button ? [{ ...button, disabled: entry.disabled }] : [];
  }
  if ('label' in entry) return [{ kind: 'label', key: 'label', title: t(entry.label) }];
  return [{ kind: 'separator', key: 'separator', title: '' }];
}

/** By category: its entries, the definitions in force, extensions' snippets, and the user's. */
function draftCategories(context: ExtensionContext, { bench, filled, kept, format }: Sources): Draft[] {
  const { editor, t } = context;
  const drafts = new Map<string, Draft>();
  const snippets = editor.extensions.contributions('snippets');
  const placed = new Set<unknown>();
  const entered = new Map<string, Set<Definition | undefined>>();
  for (const { item, ...from } of editor.extensions.contributions('categories')) {
    const { id, color, hidden } = item;
    const entries = [...(item.entries ?? []), ...(filled.get(id) ?? [])];
    const items = entries.flatMap((entry) => {
      if (!('snippet' in entry)) return itemsFor(context, bench, entry, from.t);
      const found = snippets.find((each) => each.extension === from.extension && each.item.id === entry.snippet);
      if (!found) return [];
      placed.add(found);
      const { document, title } = found.item;
      return itemsFor(context, bench, { document, title, disabled: entry.disabled }, from.t);
    });
    drafts.set(id, { id, title: from.t(item.title), color, icon: from.icon(item.icon), hidden, items });
    entered.set(
      id,
      new Set(entries.flatMap((entry) => ('type' in entry ? [bench.find(entry.type, entry.variant)] : []))),
    );
  }
  const add = (id: string, items: readonly (Row | Listed)[], icon?: string): void => {
    const title = id.charAt(0).toUpperCase() + id.slice(1);
    if (!drafts.has(id)) drafts.set(id, { id, title, color: undefined, icon, items: [] });
    drafts.get(id)!.items.push(...items);
  };
  for (const definition of bench.definitions) {
    const { hidden, category = t('Bricks') } = definition;
    if (format?.categories.some(({ id }) => id === category)) continue;
    if (!hidden && !entered.get(category)?.has(definition) && editor.program.admits(definition))
      add(category, [{ kind: 'definition', definition }]);
  }
  const isScratch = editor.program.sourceFormat === 'scratch';
  const extend = isScratch && commandButton(context, 'add-extension', t('Add an extension'), undefined);
  if (extend) add(t('Extensions'), [extend], 'plus');
  for (const { item, t: translate } of snippets.filter((each) => !placed.has(each)))
    add(item.category ?? t('Snippets'), documentOffer(context, bench, translate(item.title), item.document), 'star');
  for (const snippet of kept) {
    const offers = documentOffer(context, bench, snippet.title, snippet.document);
    add(
      t('Snippets'),
      offers.map((offer) => ({ ...offer, key: `kept ${offer.key}`, kept: snippet })),
      'star',
    );
  }
  return [...drafts.values()].filter(({ hidden }) => !hidden);
}

/** Categories of one id become one. */
function joined(categories: readonly Category[]): Category[] {
  const byId = new Map<string, Category>();
  for (const category of categories) {
    const first = byId.get(category.id);
    byId.set(category.id, first ? { ...first, rows: [...first.rows, ...category.rows] } : category);
  }
  return [...byId.values()];
}

/** What the palette offers, by category. `beginner` leaves a subset of the format's own entries. */
export function catalogue(context: ExtensionContext, sources: Sources, beginner: boolean): Category[] {
  const drafts = draftCategories(context, sources);
  const listed = new Map(
    drafts.map(({ id, items }) => [id, items.flatMap((item) => (item.kind === 'definition' ? [item.definition] : []))]),
  );
  const nameRows = new NameRows(context, sources.bench, sources.names, listed);
  const categories = drafts.map(({ id, title, color, icon, items }): Category => {
    const rows = items.flatMap((item) => (item.kind === 'definition' ? nameRows.rowsFor(item.definition, id) : [item]));
    const offered = items.find((item) => item.kind === 'offer');
    const first = listed.get(id)![0] ?? (color || icon ? undefined : sources.bench.find(offered?.types[0] ?? ''));
    return {
      id,
      title,
      icon,
      color: first ? context.editor.colorOf(first) : color,
      rows: [...rows, ...nameRows.parametersIn(id)],
    };
  });
  const ofFormat = sources.format ? formatCategories(context, sources.format, sources.names, beginner) : [];
  return joined([...ofFormat, ...categories]).filter(({ rows }) =>
    rows.some((row) => (row.kind === 'series' ? row.names.length > 0 : row.kind !== 'separator')),
  );
}
