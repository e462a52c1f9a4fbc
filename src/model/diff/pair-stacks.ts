import type { BrickNode, StackList } from '../brick.js';
import { forEachInside } from '../walk.js';
import type { Version } from './version.js';

export type Pair<T> = readonly [before: T, after: T];

/** Pairs the items that have equal keys, in order, and returns those that are left. `onlyUnique` pairs no others. */
export function pairByKey<T>(
  sides: Pair<readonly T[]>,
  keyOf: (item: T, side: 0 | 1) => unknown,
  pair: (before: T, after: T) => void,
  onlyUnique = false,
): Pair<T[]> {
  const waiting = new Map<unknown, T[]>();
  for (const item of sides[0].toReversed()) {
    const key = keyOf(item, 0);
    const queue = waiting.get(key);
    if (queue) queue.push(item);
    else waiting.set(key, [item]);
  }
  const keys = sides[1].map((item) => keyOf(item, 1));
  const counts = new Map<unknown, number>();
  if (onlyUnique) for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const rest = sides[1].filter((item, index) => {
    const queue = waiting.get(keys[index]);
    if (!queue?.length || (onlyUnique && (queue.length > 1 || counts.get(keys[index])! > 1))) return true;
    pair(queue.pop()!, item);
    return false;
  });
  return [[...waiting.values()].flat(), rest];
}

/** The stacks of each version that have no identical one in the other. */
export function differingStacks(versions: Pair<Version>, classCount: () => number): Pair<StackList[]> {
  const stacks = versions.map(({ program }) => [...program.tree.stacks]);
  const classes = versions.map((version, side) => stacks[side]!.map((stack) => version.stackClass(stack)));
  const surplus = new Int32Array(classCount());
  for (const each of classes[0]!) surplus[each]!++;
  for (const each of classes[1]!) surplus[each]!--;
  const odd = stacks.map((all, side) =>
    all.flatMap((stack, index) => (surplus[classes[side]![index]!] ? [{ stack, of: classes[side]![index]! }] : [])),
  );
  // Of several identical stacks, the one that was changed is likely the one that is no longer in its place.
  const placed = pairByKey(
    [odd[0]!, odd[1]!],
    ({ stack, of }) => `${of} ${stack.x} ${stack.y}`,
    () => {},
  );
  const [before, after] = pairByKey(
    placed,
    ({ of }) => of,
    () => {},
  );
  return [before.map(({ stack }) => stack), after.map(({ stack }) => stack)];
}

/** Works out which differing stack is which: by the unique bricks that they share, and then by their tops. */
export function pairStacks(
  versions: Pair<Version>,
  stacks: Pair<StackList[]>,
  counts: Pair<Int32Array>,
): Pair<StackList>[] {
  const isUnique = (of: number): boolean => counts[0][of] === 1 && counts[1][of] === 1;
  const homes = new Int32Array(counts[0].length);
  stacks[0].forEach(({ bricks }, index) =>
    forEachInside(bricks, ({ key }) => (homes[versions[0].whole[key]!] = index)),
  );
  const candidates = stacks[1].flatMap((after) => {
    const votes = new Map<StackList, number>();
    const vote = ({ key, shadow }: BrickNode): void => {
      const of = versions[1].whole[key]!;
      const before = stacks[0][homes[of]!]!;
      if (!shadow && isUnique(of)) votes.set(before, (votes.get(before) ?? 0) + 1);
    };
    forEachInside(after.bricks, vote);
    // A stack that keeps its top, or its place, has the better claim.
    const bonus = ({ bricks, x, y }: StackList): number =>
      (versions[0].own[bricks[0]!.key] === versions[1].own[after.bricks[0]!.key] ? 1.5 : 0) +
      (x === after.x && y === after.y ? 0.25 : 0);
    return Array.from(votes, ([before, count]) => ({ before, after, score: count + bonus(before) }));
  });

  const pairs: Pair<StackList>[] = [];
  const taken = new Set<StackList>();
  const pair = (before: StackList, after: StackList): void => {
    pairs.push([before, after]);
    taken.add(before).add(after);
  };
  const free = (): Pair<StackList[]> => [
    stacks[0].filter((each) => !taken.has(each)),
    stacks[1].filter((each) => !taken.has(each)),
  ];
  const top = (stack: StackList, side: 0 | 1): string =>
    `${versions[side].own[stack.bricks[0]!.key]} ${versions[side].groupOf(stack)}`;
  const type = (stack: StackList, side: 0 | 1): string => `${stack.bricks[0]!.type} ${versions[side].groupOf(stack)}`;
  const placed = (key: typeof top) => (stack: StackList, side: 0 | 1) => `${key(stack, side)} ${stack.x} ${stack.y}`;

  pairByKey(free(), placed(top), pair, true);
  for (const { before, after } of candidates.sort((a, b) => b.score - a.score))
    if (!taken.has(before) && !taken.has(after)) pair(before, after);
  pairByKey(free(), top, pair);
  pairByKey(free(), placed(type), pair);
  pairByKey(free(), type, pair, true);
  return pairs;
}
