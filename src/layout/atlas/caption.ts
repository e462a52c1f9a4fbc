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

/** A letter with its marks, or emoji that are joined. */
const LETTER = /\P{M}(?:\p{M}|\u200d\P{M})*/gu;
/** Of two letters: a line may end after the first. Some scripts have no spaces, and may break anywhere. */
const BETWEEN_WORDS =
  /^[ _.,:/-]| $|\p{Ll}\p{Lu}|\p{L}\d|[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** The text in at most so many lines, broken between words, and cut short at a word that fits on no line. */
export function linesOf(text: string, width: number, size: number, most: number, measure: MeasureText): string[] {
  const room = (width * FONT_SIZE) / size;
  const lines: string[] = [];
  for (let rest: string[] = text.match(LETTER) ?? []; rest.length > 0;) {
    // Letters are measured one by one, as their widths are remembered and those of the starts of names would not be.
    const fitting = (left: number): number => {
      const over = rest.findIndex((letter) => (left -= measure(letter)) < 0);
      return over < 0 ? rest.length : over;
    };
    let count = fitting(room);
    if (count < rest.length) while (count > 0 && !BETWEEN_WORDS.test(rest[count - 1]! + rest[count]!)) count--;
    if (count < rest.length && (lines.length === most - 1 || count === 0)) {
      count = fitting(room - measure('…'));
      if (count >= LEAST_LETTERS || lines.length > 0) lines.push(`${rest.slice(0, count).join('').trimEnd()}…`);
      break;
    }
    lines.push(rest.slice(0, count).join('').trim());
    rest = rest.slice(rest[count] === ' ' ? count + 1 : count);
  }
  return lines;
}

/** Whether a cell is large enough for some of its name. */
export function hasRoom({ width, height }: Size): boolean {
  return width >= 34 && height >= 20;
}

/** The name in the largest letters that show all of it, on one line if it can be, and otherwise cut short. */
export function captionOf(text: string, { width, height }: Size, measure: MeasureText): Caption | undefined {
  const largest =
    width > 190 && height > 120 ? 14 : width > 84 && height > 56 ? 12 : width > 56 && height > 36 ? 11 : 10;
  const fit = (size: number, limit: number): Caption => {
    const lineHeight = size + 2;
    const most = Math.max(1, Math.min(limit, Math.floor((0.56 * height - 2) / lineHeight)));
    const lines = linesOf(text, width - 2 * CAPTION_INSET + 2, size, most, measure);
    const whole = lines.length > 0 && !lines.at(-1)!.endsWith('…');
    return { lines, size, lineHeight, height: lines.length * lineHeight + (largest > 11 ? 5 : 2), whole };
  };
  const smaller = Math.max(10, largest - 1);
  const smallest = Math.max(10, largest - 2);
  for (const [size, limit] of [
    [largest, 1],
    [smaller, 1],
    [largest, 2],
    [smaller, 2],
    [smallest, 3],
  ] as const) {
    const caption = fit(size, limit);
    if (caption.whole) return caption;
  }
  const cut = fit(smallest, 2);
  return cut.lines.length > 0 ? cut : undefined;
}
