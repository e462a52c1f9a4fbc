import type { ExtensionContext, Name } from '../../editor/api.js';
import type { FormatCategory, FormatEntry, FormatPalette } from '../../editor/unpublished.js';
import type { NamesInScope } from './names-in-scope.js';
import type { ButtonRow, Category, Offer, Series } from './rows.js';

type Chosen = Readonly<Record<string, string>>;

function offerOf({ id, title, needsCaption, types, kinds, document }: FormatEntry, names: Chosen): Offer {
  const look = JSON.stringify(kinds.map((kind) => names[kind]));
  const keywords = `${id} ${types[0]}`;
  const caption = needsCaption ? title : undefined;
  return { kind: 'offer', key: id, title, caption, keywords, look, types, document: () => document(names) };
}

function seriesOf(entry: FormatEntry, kind: string, known: readonly Name[], isFirst: boolean): Series {
  const names = known.map(({ name }) => name);
  const offerAt = (index: number): Offer => {
    const name = names[index]!;
    const title = isFirst ? name : `${entry.title} ${name}`;
    return { ...offerOf(entry, { [kind]: name }), key: `${entry.id} ${name}`, title, name: known[index]! };
  };
  return { kind: 'series', key: `series ${entry.id}`, names, keywords: entry.title, offerAt };
}

/** The button that makes a name, and the bricks of each name that there is. */
function nameRows(context: ExtensionContext, { names }: FormatCategory, scope: NamesInScope): (ButtonRow | Series)[] {
  if (!names) return [];
  const { kind, define, uses } = names;
  const title = kind === 'procedure' ? context.t('Make an action') : context.t('Make a box');
  const press = async (): Promise<void> => (await import('./make-name.js')).makeName(context.root, title, kind, define);
  const known = scope.kinds.get(kind)?.sorted.map(({ name }) => name) ?? [];
  return [
    { kind: 'button', key: `make ${kind}`, title, types: define.types, press },
    ...uses.map((entry, index) => seriesOf(entry, kind, known, index === 0)),
  ];
}

/** The categories of a format's own palette. A brick takes its default name if that exists, and else the newest. */
export function formatCategories(
  context: ExtensionContext,
  palette: FormatPalette,
  scope: NamesInScope,
  beginner: boolean,
): Category[] {
  const chosen = Object.fromEntries(
    Object.entries(palette.defaultNames).map(([kind, name]) => {
      const known = scope.kinds.get(kind);
      return [kind, known?.bySpelling.has(name) ? name : (known?.all.at(-1)?.name.name ?? name)];
    }),
  );
  return palette.categories.map((category) => {
    const { id, color, entries } = category;
    const offers = entries.filter((entry) => entry.beginner || !beginner).map((entry) => offerOf(entry, chosen));
    const title = id.charAt(0).toUpperCase() + id.slice(1);
    return { id, title, color, icon: undefined, rows: [...nameRows(context, category, scope), ...offers] };
  });
}
