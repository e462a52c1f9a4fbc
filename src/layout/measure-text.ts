import { FONT_SIZE } from '../geometry/metrics.js';

/** The width of one line of text in the label font, which is 14 pixels high. */
export type MeasureText = (text: string) => number;

const NARROW = /[ !'(),./:;I[\]fijlrt|]/;
const WIDE = /[%@MWmw]/;
const NO_WIDTH = /[\p{M}\p{Cf}\p{Emoji_Modifier}]/u;
const EMOJI = /\p{Extended_Pictographic}/u;
const HALF_FLAG = /\p{Regional_Indicator}/u;
const JOINER = '\u200d';

/** An estimate for where there is no font to ask. It errs on the wide side of common sans-serif fonts. */
export function estimateText(text: string): number {
  let ems = 0;
  let previous = '';
  for (const character of text) {
    const code = character.codePointAt(0)!;
    if (code < 0x80)
      ems += NARROW.test(character) ? 0.34 : WIDE.test(character) ? 0.92 : code > 64 && code < 91 ? 0.7 : 0.58;
    else if (HALF_FLAG.test(character)) ems += 0.65;
    else if (!NO_WIDTH.test(character) && !(previous === JOINER && EMOJI.test(character)))
      ems += code > 0xffff ? 1.3 : code >= 0x2000 ? 1.05 : 0.68;
    previous = character;
  }
  return ems * FONT_SIZE;
}

/** The font of all labels, for a size in pixels. */
export function labelFont(size: number, family: string): string {
  return `500 ${size}px ${family}`;
}
