import { valueText, type Brick, type Item } from '../../editor/api.js';
import { searchForm } from '../shared/match-text.js';

/** Tells whether a brick has every word of the query in its labels, its values, its literals' values or its comment. */
export function textTest(query: string): (brick: Brick) => boolean {
  const words = searchForm(query).split(/\s+/).filter(Boolean).slice(0, 30);
  const all = 2 ** words.length - 1;
  /** One bit for each word that is in the text. */
  const found = (text: string): number => {
    if (text.startsWith('data:')) return 0;
    const folded = searchForm(text);
    let bits = 0;
    for (let i = 0; i < words.length; i++) if (folded.includes(words[i]!)) bits |= 1 << i;
    return bits;
  };
  // Bricks of one shape share their items, so labels are searched once for each shape.
  const labels = new Map<readonly Item[], number>();
  const inLabels = (items: readonly Item[]): number => {
    let bits = labels.get(items);
    if (bits !== undefined) return bits;
    bits = found(
      items
        .map((item) =>
          item.kind === 'icon' || item.kind === 'image'
            ? (item.alt ?? '')
            : 'text' in item && item.kind !== 'stepper'
              ? item.text
              : '',
        )
        .join(' '),
    );
    labels.set(items, bits);
    return bits;
  };
  const wordsFoundIn = (brick: Brick): number => {
    const { items, comment } = brick;
    let bits = inLabels(items) | (comment === undefined ? 0 : found(comment));
    for (const item of items) if (item.kind === 'field') bits |= found(valueText(item, brick.field(item.name), brick));
    return bits;
  };
  return (brick) => {
    let bits = wordsFoundIn(brick);
    if (bits === 0 || bits === all) return bits === all;
    // "move 10" finds the brick whose argument is the 10, unless the argument is a match by itself.
    for (const { kind, name } of brick.slots) {
      const child = kind === 'arg' && brick.arg(name);
      if (child && wordsFoundIn(child) !== all) bits |= wordsFoundIn(child);
    }
    return bits === all;
  };
}
