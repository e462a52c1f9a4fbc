import { searchForm, matcher } from '../shared/match-text.js';
import type { Category, Row, Series } from './rows.js';

/** The rows of a category that a search leaves. `cut` says which of a series' matching names have a row. */
export function shownRows(
  { title, rows }: Category,
  query: string,
  cut: (series: Series, places: readonly number[]) => Row[],
): Row[] {
  const exact = searchForm(query.trim());
  if (exact === '') return rows.flatMap((row) => (row.kind === 'series' ? cut(row, [...row.names.keys()]) : [row]));
  const matches = matcher(query);
  return rows.flatMap((row): Row[] => {
    if (row.kind === 'button') return matches(row.title) ? [row] : [];
    if (row.kind === 'offer') return matches([row.title, row.tooltip, title, row.keywords].join(' ')) ? [row] : [];
    if (row.kind !== 'series') return [];
    const places = [...row.names.keys()].filter((place) =>
      matches([row.names[place], row.keywordsAt?.(place), row.keywords, title].join(' ')),
    );
    const best = places.findIndex((place) => searchForm(row.names[place]!) === exact);
    if (best > 0) places.unshift(...places.splice(best, 1));
    return cut(row, places);
  });
}

/** From 0, for a title that is the query, to 4, for one that was found by a keyword or its category. */
function rankOf(title: string, query: string): number {
  if (title === query) return 0;
  if (title.startsWith(`${query} `)) return 1;
  const [words, wanted] = [title.split(' '), query.split(/\s+/)];
  if (wanted.every((word) => words.includes(word))) return 2;
  return wanted.every((word) => title.includes(word)) ? 3 : 4;
}

/** Orders each category's rows by how well their titles match the query, and the categories by their best rows. */
export function bestFirst<Found extends { readonly rows: Row[] }>(found: Found[], query: string): Found[] {
  const exact = searchForm(query.trim());
  if (exact === '') return found;
  const rank = (row: Row | undefined): number =>
    row && row.kind !== 'more' ? rankOf(searchForm(row.title), exact) : 4;
  return found
    .map((each) => ({ ...each, rows: each.rows.toSorted((a, b) => rank(a) - rank(b)) }))
    .sort((a, b) => rank(a.rows[0]) - rank(b.rows[0]));
}
