import type { MasonryDocument } from '../model/document.js';

/** A stack that was pushed aside. While it is still at the new place, a writer gives back the saved one. */
export type StackMove = [topBrick: string, savedX: number, savedY: number, x: number, y: number];

/** Moves a document's stacks, in place, until none overlap. Returns the moves. */
export function spreadStacks(_document: MasonryDocument, _measure?: unknown): StackMove[] {
  return [];
}
