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
