import type { BrickNode } from '../brick.js';
import type { Work } from '../read-document.js';
import { pushChildren } from '../walk.js';

// The loops of a diff, as work that can pause. They do not know how far the whole is, so they yield 0.

/** How many small steps are taken between two chances to pause. */
export const SLICE = 4096;

/** Visits the items in order, also those that are added meanwhile. */
export function* each<T>(items: readonly T[], visit: (item: T, index: number) => void): Work<void> {
  for (let start = 0; start < items.length;) {
    const end = Math.min(items.length, start + SLICE);
    visitRange(items, visit, start, end);
    if (end - start === SLICE) yield 0;
    start = end;
  }
}

/** Engines optimise a loop sooner in a plain function than in a generator. */
function visitRange<T>(items: readonly T[], visit: (item: T, index: number) => void, start: number, end: number): void {
  for (let index = start; index < end; index++) visit(items[index]!, index);
}

export function* filtered<T>(items: readonly T[], test: (item: T) => unknown): Work<T[]> {
  const kept: T[] = [];
  yield* each(items, (item) => test(item) && kept.push(item));
  return kept;
}

export function* mapped<T, Result>(items: readonly T[], convert: (item: T) => Result): Work<Result[]> {
  const results: Result[] = [];
  yield* each(items, (item) => results.push(convert(item)));
  return results;
}

/** Like `forEachInside`. */
export function* eachInside(roots: readonly BrickNode[], visit: (brick: BrickNode) => void): Work<void> {
  const pending = roots.toReversed();
  while (visitSome(pending, visit)) yield 0;
}

function visitSome(pending: BrickNode[], visit: (brick: BrickNode) => void): boolean {
  for (let count = 0; count < SLICE; count++) {
    const brick = pending.pop();
    if (!brick) return false;
    visit(brick);
    pushChildren(brick, pending);
  }
  return true;
}

/** Does a piece of work for each item. Small pieces never pause by themselves, so it can between them. */
export function* inTurn<T>(items: readonly T[], work: (item: T, index: number) => Work<unknown>): Work<void> {
  for (let index = 0; index < items.length; index++) {
    yield* work(items[index]!, index);
    if (index % 16 === 15) yield 0;
  }
}

/** Does the same work for the earlier version and then for the later. */
export function* bothSides<T>(work: (side: 0 | 1) => Work<T>): Work<[T, T]> {
  return [yield* work(0), yield* work(1)];
}
