import type { Brick } from '../brick-types.js';
import type { BrickNode, StackList } from '../brick.js';
import { between } from '../pace.js';
import type { Program } from '../program.js';
import { finish, type Work } from '../read-document.js';
import { brickDetails } from './brick-details.js';
import { Classes } from './classes.js';
import type { DiffDetail } from './details.js';
import { dialectsOf } from './dialects/choose.js';
import { groupNames } from './group-names.js';
import { Matcher } from './matcher.js';
import { compareStartOrder, compareThings, type OtherDifference } from './other.js';
import { differingStacks, type Pair, pairStacks } from './pair-stacks.js';
import { each, eachInside, inTurn, mapped } from './slices.js';
import { Version } from './version.js';

/** How two versions of a program differ. A shadow is listed only if its value changed. */
export interface Diff {
  readonly added: readonly { readonly after: Brick }[];
  /** `near` is the brick of the later version beside which it was. */
  readonly removed: readonly { readonly before: Brick; readonly near: Brick | undefined }[];
  /** What is inside a moved brick moved with it, and is not listed. A brick that also changed is in both lists. */
  readonly moved: readonly { readonly before: Brick; readonly after: Brick }[];
  /** Something that is saved with the brick differs, such as a field or a mutation. `details` say what. */
  readonly changed: readonly {
    readonly before: Brick;
    readonly after: Brick;
    readonly details: readonly DiffDetail[];
  }[];
  /** What is no brick: variables, lists, costumes, sounds, loose comments and the like. */
  readonly other: readonly OtherDifference[];
}

/** Compares what two versions would be saved as. Ids, positions and folding do not count. */
export function diffPrograms(before: Program, after: Program): Diff {
  return finish(diffWork(before, after));
}

/** The same, as work that can pause. Neither program may change until it is done. */
export function* diffWork(before: Program, after: Program): Work<Diff> {
  const classes = new Classes([before, after].reduce((sum, { size, tree }) => sum + 3 * size + tree.stacks.size, 0));
  const dialects = dialectsOf([before, after]);
  const names = groupNames(dialects);
  const versions: Pair<Version> = [
    new Version(before, dialects[0], names[0], classes),
    new Version(after, dialects[1], names[1], classes),
  ];
  yield* between(0, 0.35, versions[0].classifyAll());
  yield* between(0.35, 0.7, versions[1].classifyAll());
  return yield* between(0.7, 1, compareVersions(versions, classes));
}

function* compareVersions(versions: Pair<Version>, classes: Classes): Work<Diff> {
  const stacks = yield* differingStacks(versions, () => classes.count);
  const bricks: Pair<BrickNode[]> = [[], []];
  const counts: Pair<Int32Array> = [new Int32Array(classes.count), new Int32Array(classes.count)];
  for (const side of [0, 1] as const) {
    const note = (brick: BrickNode): void => {
      bricks[side].push(brick);
      counts[side][versions[side].whole[brick.key]!]!++;
    };
    yield* between(
      0.1,
      1,
      inTurn(stacks[side], (stack) => eachInside(stack.bricks, note)),
    );
  }
  const matcher = new Matcher(versions, counts);
  const pairs = yield* between(0.2, 1, pairStacks(versions, stacks, counts));
  yield* between(0.4, 1, matcher.run(pairs, bricks));
  return yield* between(0.9, 1, listDifferences(versions, matcher, pairs, bricks));
}

function* listDifferences(
  versions: Pair<Version>,
  matcher: Matcher,
  pairs: readonly Pair<StackList>[],
  bricks: Pair<BrickNode[]>,
): Work<Diff> {
  const real = (side: 0 | 1): Work<BrickNode[]> => matcher.unmatched(bricks[side], side, ({ list }) => !list.shadow);
  const nearby = new Map<BrickNode | undefined, Brick | undefined>();
  const partnerOf = (brick: BrickNode | undefined): Brick | undefined =>
    brick && (versions[0].partner[brick.key] ?? nearby.get(brick));
  const removed = yield* mapped(yield* real(0), (brick) => {
    const near = partnerOf(brick.previous) ?? partnerOf(brick.parent) ?? partnerOf(brick.next);
    nearby.set(brick, near);
    return { before: brick, near };
  });
  const changed: Diff['changed'][number][] = [];
  yield* each(matcher.unequal, ({ before, after }) => {
    const details = brickDetails(versions, before, after);
    if (details.length > 0) changed.push({ before, after, details });
  });
  const other = (yield* compareThings(versions)).concat(compareStartOrder(versions, pairs));
  const added = yield* mapped(yield* real(1), (after) => ({ after }));
  return { added, removed, moved: matcher.moved, changed, other };
}
