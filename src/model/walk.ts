import type { BrickNode } from './brick.js';

/** Visits the bricks and all inside them in reading order, each before its children. Covered shadows count. */
export function forEachInside(roots: readonly BrickNode[], visit: (brick: BrickNode) => void): void {
  const pending = roots.toReversed();
  for (let brick = pending.pop(); brick; brick = pending.pop()) {
    visit(brick);
    pushChildren(brick, pending);
  }
}

/** Adds a brick's children, covered shadows too, so that the first is on top. */
export function pushChildren({ lists }: BrickNode, pending: BrickNode[]): void {
  for (let slot = lists.length - 1; slot >= 0; slot--) {
    const bricks = lists[slot]?.bricks;
    if (bricks) for (let i = bricks.length - 1; i >= 0; i--) pending.push(bricks[i]!);
  }
}

/** The bricks of that walk. */
export function allIn(roots: readonly BrickNode[]): BrickNode[] {
  const bricks: BrickNode[] = [];
  forEachInside(roots, (brick) => bricks.push(brick));
  return bricks;
}

/** The same walk, lazily and without covered shadows. */
export function* walkShown(roots: readonly BrickNode[]): Generator<BrickNode, void, undefined> {
  const pending = roots.toReversed();
  for (let brick = pending.pop(); brick; brick = pending.pop()) {
    yield brick;
    for (let slot = brick.lists.length / 2 - 1; slot >= 0; slot--) {
      const bricks = brick.shown(slot)?.bricks;
      if (bricks) for (let i = bricks.length - 1; i >= 0; i--) pending.push(bricks[i]!);
    }
  }
}

/** Neighbouring bricks of one list, from `first` down to `last`. */
export interface Run {
  readonly first: BrickNode;
  readonly last: BrickNode;
}

/** The brick with all below it, or alone. */
export function runFrom(first: BrickNode, alone = false): Run {
  return { first, last: alone ? first : first.list.bricks.at(-1)! };
}

export function bricksOf({ first, last }: Run): BrickNode[] {
  return first.list.bricks.slice(first.index, last.index + 1);
}

/** Whether the brick is one of the run's, or inside one. */
export function isInRun(brick: BrickNode, { first, last }: Run): boolean {
  let at: BrickNode | undefined = brick;
  while (at && at.list !== first.list) at = at.parent;
  return at !== undefined && at.index >= first.index && at.index <= last.index;
}

/** The fewest runs that hold the bricks, in reading order within each list. Bricks inside others are left out. */
export function runsOf(bricks: Iterable<BrickNode>): Run[] {
  const chosen = new Set(bricks);
  const inside = new Map<BrickNode, boolean>();
  const isInside = (brick: BrickNode): boolean => {
    const climbed: BrickNode[] = [];
    let at = brick.parent;
    for (; at && !chosen.has(at) && !inside.has(at); at = at.parent) climbed.push(at);
    const answer = at !== undefined && (inside.get(at) ?? true);
    for (const each of climbed) inside.set(each, answer);
    return answer;
  };
  const runs: Run[] = [];
  for (const first of chosen) {
    if (chosen.has(first.previous!) || isInside(first)) continue;
    let last = first;
    while (chosen.has(last.next!)) last = last.next!;
    runs.push({ first, last });
  }
  return runs.sort((a, b) => a.first.index - b.first.index);
}
