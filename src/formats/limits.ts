import { MasonryError } from '../model/error.js';
import { finish, type Work } from '../model/read-document.js';
import { checkAllowance, FORM_PARTS, grouped, MAX_BRICKS, PARTS } from '../model/size-limits.js';

export { checkBrickCount } from '../model/size-limits.js';

const MAX_MEGABYTES = 256;
const SLICE = 2 ** 19;
/** What a zip may unpack to: so much for any, and more for each of its own bytes. Real projects shrink tenfold. */
const UNZIPPED = { megabytes: 32, bytesPerByte: 100, values: 8_000_000, valuesPerByte: 16 };
/** Once parsed, a list, an object or an element takes the memory of this many numbers. */
const CONTAINER = 8;
const [COMMA, BRACKET, BRACE, ANGLE] = Array.from(',[{<', (mark) => mark.charCodeAt(0));

/** Refuses program text of more bytes, or characters, than a reader takes. */
export function checkTextSize(length: number): void {
  if (length <= MAX_MEGABYTES * 2 ** 20) return;
  const size = Math.ceil(length / 2 ** 20);
  throw new MasonryError('unsupported', `The file is ${size} MB, and the limit is ${MAX_MEGABYTES} MB.`);
}

/** Refuses bricks that have too many slots, fields and labels between them. `bricks` counts the whole program's. */
export function checkSlotCount(slots: number, bricks: number): void {
  checkAllowance(PARTS, slots, bricks);
}

/** The same for a reader that compiles forms, which counts the parts of each different form once. */
export function checkFormSlotCount(slots: number, bricks: number): void {
  checkAllowance(FORM_PARTS, slots, bricks);
}

/** Refuses to unpack far more than a file holds. `fileSize` is that of the outermost zip. */
export function checkUnzippedSize(size: number, fileSize: number): void {
  const { megabytes, bytesPerByte } = UNZIPPED;
  if (size <= megabytes * 2 ** 20 + bytesPerByte * fileSize) return;
  const limit = `the limit is ${megabytes} MB more than ${bytesPerByte} times its own size`;
  throw new MasonryError('unsupported', `The zip archive unpacks to ${Math.ceil(size / 2 ** 20)} MB, and ${limit}.`);
}

/** Refuses unzipped JSON or XML whose parsing would take far more memory than the size of its zip suggests. */
export function checkUnzippedText(bytes: Uint8Array, fileSize: number): void {
  const { values, valuesPerByte } = UNZIPPED;
  const most = values + valuesPerByte * fileSize;
  if (bytes.length * CONTAINER <= most) return;
  let count = 0;
  for (let at = 0; at < bytes.length && count <= most; at++) {
    const byte = bytes[at];
    if (byte === COMMA) count++;
    else if (byte === BRACKET || byte === BRACE || byte === ANGLE) count += CONTAINER;
  }
  if (count <= most) return;
  const limit = `The limit is ${grouped(values)}, and ${valuesPerByte} more for each byte of the archive`;
  const weight = `a list, object or tag counts as ${CONTAINER}`;
  throw new MasonryError('unsupported', `The zip archive unpacks to too many values. ${limit}; ${weight}.`);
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
  finish(countBrickMarks(text));
}

/** The same in slices, for text or UTF-8. The few marks that lie across two slices are not counted. */
export function* countBrickMarks(source: string | Uint8Array): Work<void> {
  const most = MAX_BRICKS * 1.02;
  if (source.length < 12 * most) return;
  const marks = BRICK_MARKS.map((mark) => ({ search: new RegExp(mark), count: 0 }));
  const decoder = new TextDecoder();
  for (let at = 0; at < source.length; at += SLICE) {
    const end = at + SLICE;
    const piece = typeof source === 'string' ? source.slice(at, end) : decoder.decode(source.subarray(at, end));
    for (const mark of marks) {
      while (mark.count <= most && mark.search.test(piece)) mark.count++;
      if (mark.count <= most) continue;
      throw new MasonryError('unsupported', `The program has over ${grouped(MAX_BRICKS)} bricks, which is the limit.`);
    }
    yield at / source.length;
  }
}
