import type { BrickNode, StackList } from '../brick.js';
import type { Work } from '../read-document.js';
import { bothSides, each, eachInside, filtered, inTurn, mapped, SLICE } from './slices.js';
import type { Version } from './version.js';

export type Pair<T> = readonly [before: T, after: T];

/**
 * Pairs the items that have equal keys, in order, and returns those that are left. `onlyUnique` pairs no others.
 * `pair` may return work, which is done before the next pair is made.
 */
export function* pairByKey<T>(
  sides: Pair<readonly T[]>,
  keyOf: (item: T, side: 0 | 1) => unknown,
  pair: (before: T, after: T) => Work<unknown> | void,
  onlyUnique = false,
): Work<Pair<T[]>> {
  const waiting = new Map<unknown, T[]>();
  yield* each(sides[0].toReversed(), (item) => {
    const key = keyOf(item, 0);
    const queue = waiting.get(key);
    if (queue) queue.push(item);
    else waiting.set(key, [item]);
  });
  const keys = yield* mapped(sides[1], (item) => keyOf(item, 1));
  const counts = new Map<unknown, number>();
  if (onlyUnique) yield* each(keys, (key) => counts.set(key, (counts.get(key) ?? 0) + 1));
  const rest: Pair<T[]> = [[], []];
  for (let index = 0; index < keys.length; index++) {
    const queue = waiting.get(keys[index]);
    const item = sides[1][index]!;
    if (!queue?.length || (onlyUnique && (queue.length > 1 || counts.get(keys[index])! > 1))) rest[1].push(item);
    else yield* pair(queue.pop()!, item) ?? [];
    if (index % (SLICE / 16) === 0) yield 0;
  }
  yield* each([...waiting.values()], (queue) => queue.forEach((item) => rest[0].push(item)));
  return rest;
}

/** The stacks of each version that have no identical one in the other. */
export function* differingStacks(versions: Pair<Version>, classCount: () => number): Work<Pair<StackList[]>> {
  const stacks = versions.map(({ program }) => [...program.tree.stacks]);
  const classes = yield* bothSides((side) => mapped(stacks[side]!, (stack) => versions[side].stackClass(stack)));
  const surplus = new Int32Array(classCount());
  yield* bothSides((side) => each(classes[side], (of) => (surplus[of]! += side === 0 ? 1 : -1)));
  const odd: Pair<{ stack: StackList; of: number }[]> = [[], []];
  yield* bothSides((side) =>
    each(classes[side], (of, index) => surplus[of] && odd[side].push({ stack: stacks[side]![index]!, of })),
  );
  // Of several identical stacks, the one that was changed is likely the one that is no longer in its place.
  const placed = yield* pairByKey(
    odd,
    ({ stack, of }) => `${of} ${stack.x} ${stack.y}`,
    () => {},
  );
  const [before, after] = yield* pairByKey(
    placed,
    ({ of }) => of,
    () => {},
  );
  return [before.map(({ stack }) => stack), after.map(({ stack }) => stack)];
}

/** Works out which differing stack is which: by the unique bricks that they share, and then by their tops. */
export function* pairStacks(
  versions: Pair<Version>,
  stacks: Pair<StackList[]>,
  counts: Pair<Int32Array>,
): Work<Pair<StackList>[]> {
  const isUnique = (of: number): boolean => counts[0][of] === 1 && counts[1][of] === 1;
  const homes = new Int32Array(counts[0].length);
  yield* inTurn(stacks[0], ({ bricks }, index) =>
    eachInside(bricks, ({ key }) => (homes[versions[0].whole[key]!] = index)),
  );
  const candidates: { before: StackList; after: StackList; score: number }[] = [];
  yield* inTurn(stacks[1], function* (after) {
    const votes = new Map<StackList, number>();
    const vote = ({ key, shadow }: BrickNode): void => {
      const of = versions[1].whole[key]!;
      const before = stacks[0][homes[of]!]!;
      if (!shadow && isUnique(of)) votes.set(before, (votes.get(before) ?? 0) + 1);
    };
    yield* eachInside(after.bricks, vote);
    // A stack that keeps its top, or its place, has the better claim.
    const bonus = ({ bricks, x, y }: StackList): number =>
      (versions[0].own[bricks[0]!.key] === versions[1].own[after.bricks[0]!.key] ? 1.5 : 0) +
      (x === after.x && y === after.y ? 0.25 : 0);
    for (const [before, count] of votes) candidates.push({ before, after, score: count + bonus(before) });
  });

  const pairs: Pair<StackList>[] = [];
  const taken = new Set<StackList>();
  const pair = (before: StackList, after: StackList): void => {
    pairs.push([before, after]);
    taken.add(before).add(after);
  };
  const free = (): Work<Pair<StackList[]>> => bothSides((side) => filtered(stacks[side], (stack) => !taken.has(stack)));
  const top = (stack: StackList, side: 0 | 1): string =>
    `${versions[side].own[stack.bricks[0]!.key]} ${versions[side].groupOf(stack)}`;
  const type = (stack: StackList, side: 0 | 1): string => `${stack.bricks[0]!.type} ${versions[side].groupOf(stack)}`;
  const placed = (key: typeof top) => (stack: StackList, side: 0 | 1) => `${key(stack, side)} ${stack.x} ${stack.y}`;

  yield* pairByKey(yield* free(), placed(top), pair, true);
  candidates.sort((a, b) => b.score - a.score);
  yield* each(candidates, ({ before, after }) => taken.has(before) || taken.has(after) || pair(before, after));
  yield* pairByKey(yield* free(), top, pair);
  yield* pairByKey(yield* free(), placed(type), pair);
  yield* pairByKey(yield* free(), type, pair, true);
  return pairs;
}
