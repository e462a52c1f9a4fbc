import { MasonryError } from '../model/error.js';

/** The way that bricks and panels read. */
export type Direction = 'ltr' | 'rtl';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc]/;
/** A number whose sign or exponent the bidirectional algorithm would move. */
const NUMBER = /(^|[\s(:=])([-−+]?\d[\d.,]*(?:e[-+]?\d+)?)/gi;
/** Each is beside its mirror image. */
const PAIRS = '<>≤≥≪≫⊂⊃⊆⊇∈∋()[]{}“”/\\';
/** The signs at the start of a label, its words, and the signs at its end. A bracket counts if it opens outwards. */
const ENDS = /^([<>≤≥≪≫⊂⊃⊆⊇∈∋=)\]}”]+ *)?(.*?)( *[-!]?[<>≤≥≪≫⊂⊃⊆⊇∈∋=([{“/]+)?$/;

export function checkDirection(direction: string, ...others: string[]): void {
  const known = ['ltr', 'rtl', ...others];
  if (!known.includes(direction))
    throw new MasonryError('invalid', `The direction is "${known.join('" or "')}", not "${direction}".`);
}

/**
 * Marks a line that has right-to-left letters. It reads from the right among mirrored bricks, and otherwise as its
 * first letter does. Any other line, such as a number, reads from the left.
 */
export function isolate(text: string, mirrored = false): string {
  if (!RIGHT_TO_LEFT.test(text)) return text;
  return mirrored ? `\u2067${text.replace(NUMBER, '$1\u2066$2\u2069')}\u2069` : `\u2068${text}\u2069`;
}

function mirrorImage(signs = ''): string {
  return Array.from(signs, (sign) => PAIRS[PAIRS.indexOf(sign) ^ 1] ?? sign)
    .reverse()
    .join('');
}

/**
 * A label for a mirrored brick. Signs at its ends are about the parts beside it, which have changed sides, so they
 * turn round: `a < b` shows as `b > a`. Among right-to-left letters, whoever shapes the text does that.
 */
export function mirrorSigns(label: string): string {
  // Blockly's comparisons start with a right-to-left mark.
  const ends = !RIGHT_TO_LEFT.test(label) && ENDS.exec(label.replaceAll('\u200f', ''));
  return ends ? mirrorImage(ends[3]) + ends[2] + mirrorImage(ends[1]) : label;
}
