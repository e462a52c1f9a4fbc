import type { FieldFace } from '../../../editor/api.js';
import { INK, LIT } from '../face-colors.js';
import { isWhite, pitchOf, WHITE, whitesBelow } from './pitch.js';

const BLACK = [1, 3, 6, 8, 10];
/** From one white key to the next. */
const KEY = 5;
const WIDTH = 7 * KEY + 1;
const HEIGHT = 14;
const PADDING = 6;
const EDGE = 0x8b919b;

/** The note's name, and one octave with its key lit. */
export const pianoFace: FieldFace = {
  suits: ({ value }) => pitchOf(value) !== undefined,
  size: ({ text }, measure) => ({ width: measure(text) + WIDTH + 2 * PADDING + 2, height: 20 }),
  draw(surface, { text, value }, { x, y, width, height }) {
    // A round literal is higher and wider than was asked for, and its ends need the room.
    const spare = height > 20 ? 3 : 0;
    const left = x + width - WIDTH - 4 - spare;
    const top = y + (height - HEIGHT) / 2;
    const pressed = pitchOf(value)!.key % 12;
    surface.text(text, x + PADDING + spare, y + height / 2, left - x - PADDING - spare - 4, 14, INK);
    surface.box({ x: left, y: top, width: WIDTH, height: HEIGHT }, 1, EDGE);
    for (const key of [...WHITE, ...BLACK]) {
      const edge = left + whitesBelow(key) * KEY;
      const rect = isWhite(key)
        ? { x: edge + 1, y: top + 1, width: KEY - 1, height: HEIGHT - 2 }
        : { x: edge - 1, y: top, width: 3, height: 8 };
      surface.box(rect, 0, key === pressed ? LIT : isWhite(key) ? 0xffffff : INK);
    }
  },
};
