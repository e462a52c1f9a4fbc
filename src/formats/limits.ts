import { MasonryError } from '../model/error.js';
import { MAX_BRICKS } from '../model/read-document.js';

const MAX_MEGABYTES = 256;

/** Refuses program text of more bytes, or characters, than a reader takes. */
export function checkTextSize(length: number): void {
  if (length <= MAX_MEGABYTES * 2 ** 20) return;
  const size = Math.ceil(length / 2 ** 20);
  throw new MasonryError('unsupported', `The file is ${size} MB, and the limit is ${MAX_MEGABYTES} MB.`);
}

/** Refuses a program of more bricks than a reader takes. */
export function checkBrickCount(count: number): void {
  if (count <= MAX_BRICKS) return;
  const [found, limit] = [count, MAX_BRICKS].map((number) => number.toLocaleString('en-US'));
  throw new MasonryError('unsupported', `The program has ${found} bricks, and the limit is ${limit}.`);
}

/** What a brick's text has once: in Masonry and Blockly, in Scratch, in Blockly's XML, and in Music Blocks. */
const BRICK_MARKS = [
  /"type"\s*:/g,
  /"opcode"\s*:/g,
  /<(block|shadow)\s/gi,
  /,\s*-?[\d.]+\s*,\s*-?[\d.]+\s*,\s*\[\s*(null|\d)/g,
];

/**
 * Refuses text that plainly has too many bricks, before parsing it takes many times its size in memory. Other things
 * have these marks too, so a program near the limit is left to the exact count.
 */
export function checkBrickMarks(text: string): void {
  const most = MAX_BRICKS * 1.02;
  if (text.length < 12 * most) return;
  for (const mark of BRICK_MARKS) {
    const search = new RegExp(mark);
    let count = 0;
    while (count <= most && search.test(text)) count++;
    if (count <= most) continue;
    const limit = MAX_BRICKS.toLocaleString('en-US');
    throw new MasonryError('unsupported', `The program has over ${limit} bricks, which is the limit.`);
  }
}
