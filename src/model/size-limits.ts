import { MasonryError } from './error.js';

/** A limit that grows with the program, so that a small file cannot cost what only a large one should. */
export interface Allowance {
  /** What is counted, as a message names it. */
  readonly what: string;
  readonly base: number;
  readonly perBrick: number;
}

/** The most bricks that a program may hold. */
export const MAX_BRICKS = 2_000_000;

/** The parts of all bricks. Each takes time to lay out. */
export const PARTS: Allowance = { what: 'slots, fields and labels', base: 2_000_000, perBrick: 32 };

/** The parts of each different wide form. These take memory, once however many bricks share them. */
export const FORM_PARTS: Allowance = {
  what: 'slots, fields and labels in wide bricks that differ',
  base: 400_000,
  perBrick: 4,
};

/** A brick of more parts than this is wide. */
export const WIDE = 12;

/** A number as messages give it. */
export function grouped(count: number): string {
  return count.toLocaleString('en-US');
}

/** What a program of that many bricks may have. */
export function allowed({ base, perBrick }: Allowance, bricks: number): number {
  return base + perBrick * bricks;
}

/** Refuses a count that is more than a program of that many bricks may have. */
export function checkAllowance(allowance: Allowance, count: number, bricks: number): void {
  const most = allowed(allowance, bricks);
  if (count <= most) return;
  const { what, base, perBrick } = allowance;
  const limit = `The limit is ${grouped(base)}, and ${grouped(perBrick)} more for each brick.`;
  throw new MasonryError('unsupported', `The program has over ${grouped(most)} ${what}. ${limit}`);
}

/** Refuses a program of too many bricks. */
export function checkBrickCount(count: number): void {
  if (count <= MAX_BRICKS) return;
  const message = `The program has ${grouped(count)} bricks, and the limit is ${grouped(MAX_BRICKS)}.`;
  throw new MasonryError('unsupported', message);
}
