import { FONT_SIZE } from '../../geometry/metrics.js';
import type { Size } from '../../model/surface.js';
import type { MeasureText } from '../measure-text.js';

export const CAPTION_INSET = 4;
/** Fewer letters than this say nothing. */
const LEAST_LETTERS = 4;

/** A name as it fits at the top of a cell. */
export interface Caption {
  readonly lines: readonly string[];
  readonly size: number;
  readonly lineHeight: number;
  /** Of all the lines, with the space around them. */
  readonly height: number;
  /** Whether nothing of the name is left out. */
  readonly whole: boolean;
}

/** How many of the letters fit. */
function fitting(letters: readonly string[], fits: (text: string) => boolean): number {
  let [low, high] = [0, letters.length];
  if (fits(letters.join(''))) return high;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(letters.slice(0, middle).join(''))) low = middle;
    else high = middle;
  }
  return low;
}

/** The text in at most so many lines, broken between words where that wastes little, and cut short if need be. */
export function linesOf(text: string, width: number, size: number, most: number, measure: MeasureText): string[] {
  const fits = (line: string): boolean => (measure(line) * size) / FONT_SIZE <= width;
  const lines: string[] = [];
  // A letter keeps its marks.
  for (let rest: string[] = text.match(/\P{M}\p{M}*/gu) ?? []; rest.length > 0;) {
    let count = fitting(rest, fits);
    if (count < rest.length && (lines.length === most - 1 || count === 0)) {
      count = fitting(rest, (line) => fits(`${line}…`));
      if (count >= LEAST_LETTERS || lines.length > 0) lines.push(`${rest.slice(0, count).join('').trimEnd()}…`);
      break;
    }
    if (count < rest.length) {
      const startsWord = (at: number): boolean => / $|^[ _-]|\p{Ll}\p{Lu}/u.test(rest[at - 1]! + rest[at]!);
      let at = count;
      while (at > count / 3 && !startsWord(at)) at--;
      if (at > count / 3) count = at;
    }
    lines.push(rest.slice(0, count).join('').trim());
    rest = rest.slice(rest[count] === ' ' ? count + 1 : count);
  }
  return lines;
}

/** Undefined if the cell is too small for any of its name. */
export function captionOf(name: () => string, { width, height }: Size, measure: MeasureText): Caption | undefined {
  if (width < 34 || height < 20) return undefined;
  const size = width > 190 && height > 120 ? 14 : width > 84 && height > 56 ? 12 : width > 56 && height > 36 ? 11 : 10;
  const lineHeight = size + 2;
  const most = Math.max(1, Math.min(3, Math.floor((0.45 * height - 3) / lineHeight)));
  const text = name();
  const lines = linesOf(text, width - 2 * CAPTION_INSET + 2, size, most, measure);
  if (lines.length === 0) return undefined;
  const whole = !lines.at(-1)!.endsWith('…') || text.endsWith('…');
  return { lines, size, lineHeight, height: lines.length * lineHeight + (size > 11 ? 5 : 2), whole };
}
