import type { FormatCategory, FormatEntry, FormatPalette } from '../../palette-types.js';
import { KNOWN_SHAPES, SPACER_SHAPES } from '../blocks/known-shapes.js';
import { MUSIC_PALETTES } from '../blocks/music-palettes.js';
import { TURTLE_PALETTES } from '../blocks/turtle-palettes.js';
import { valueField } from '../blocks/value-fields.js';
import { buildDocument } from './build-document.js';
import { MUSIC_ENTRIES } from './music-entries.js';
import { flatten, parseRecipes } from './recipe.js';
import { TURTLE_ENTRIES } from './turtle-entries.js';

const DEFAULT_NAMES = { procedure: 'action', variable: 'box', message: 'event' };
/** The preview of more bricks than this is shrunk too far to read. */
const MOST_LEGIBLE = 14;

/** The kind of name that `$action`, `$box` or `$event` stands for. */
function kindOf(value: unknown): string | undefined {
  return Object.entries(DEFAULT_NAMES).find(([, name]) => value === `$${name}`)?.[0];
}

/**
 * A row is `id | title | recipe`, after a `*` if beginners see it. Left out, the title is the label of the block with
 * that id, and the recipe is that block alone. A line that is indented further goes on with the row.
 */
function entryOf(row: string): FormatEntry {
  const [marked = '', title, text] = row.split('|').map((cell) => cell.trim().replace(/\s+/g, ' '));
  const id = marked.replace('*', '');
  const recipes = parseRecipes(text ?? id);
  const all = flatten(recipes);
  const showsTitle =
    all[0]!.type === id || all.some(({ value }) => typeof value === 'string' && title?.endsWith(value));
  return {
    id,
    title: title || (KNOWN_SHAPES.get(id) ?? SPACER_SHAPES.get(id)!).label,
    needsCaption: !showsTitle || all.length > MOST_LEGIBLE,
    beginner: marked !== id,
    types: all.map(({ type }) => type),
    kinds: all.flatMap(({ value }) => kindOf(value) ?? []),
    document: (names = {}) =>
      buildDocument(recipes, (value) => {
        const kind = kindOf(value);
        return kind === undefined ? value : (names[kind] ?? value.slice(1));
      }),
  };
}

const NAMES: Readonly<Record<string, FormatCategory['names']>> = {
  action: {
    kind: 'procedure',
    define: entryOf('*action | | action($action)'),
    uses: [entryOf('*nameddo | do | nameddo:$action')],
  },
  boxes: {
    kind: 'variable',
    define: entryOf('*storein2 | store in | storein2:$box(4)'),
    uses: [entryOf('*namedbox | box | namedbox:$box'), entryOf('*storein2 | store in | storein2:$box(4)')],
  },
};

/** The palette of Music Blocks. */
export const PALETTE: FormatPalette = {
  categories: Object.entries({ ...MUSIC_ENTRIES, ...TURTLE_ENTRIES }).map(([id, rows]) => ({
    id,
    color: [...MUSIC_PALETTES, ...TURTLE_PALETTES].find(({ name }) => name === id)!.color,
    entries: rows
      .trim()
      .split(/\n(?! {5})/)
      .map(entryOf),
    names: NAMES[id],
  })),
  pickers: [...KNOWN_SHAPES.keys()].flatMap((type) => {
    const part = valueField(type);
    return part?.options ? [{ type, field: part.field, options: part.options }] : [];
  }),
  defaultNames: DEFAULT_NAMES,
};
