import type { Brick } from '../brick-types.js';
import type { BrickNode } from '../brick.js';
import type { Program } from '../program.js';
import { forEachInside } from '../walk.js';
import { brickDetails } from './brick-details.js';
import { Classes } from './classes.js';
import type { DiffDetail } from './details.js';
import { dialectsOf } from './dialects/choose.js';
import { groupNames } from './group-names.js';
import { Matcher } from './matcher.js';
import { compareStartOrder, compareThings, type OtherDifference } from './other.js';
import { differingStacks, type Pair, pairStacks } from './pair-stacks.js';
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
  const classes = new Classes([before, after].reduce((sum, { size, tree }) => sum + 3 * size + tree.stacks.size, 0));
  const dialects = dialectsOf([before, after]);
  const names = groupNames(dialects);
  const versions: Pair<Version> = [
    new Version(before, dialects[0], names[0], classes),
    new Version(after, dialects[1], names[1], classes),
  ];
  const stacks = differingStacks(versions, () => classes.count);
  const bricks: Pair<BrickNode[]> = [[], []];
  const counts: Pair<Int32Array> = [new Int32Array(classes.count), new Int32Array(classes.count)];
  for (const side of [0, 1] as const) {
    for (const stack of stacks[side]) forEachInside(stack.bricks, (brick) => bricks[side].push(brick));
    for (const { key } of bricks[side]) counts[side][versions[side].whole[key]!]!++;
  }
  const matcher = new Matcher(versions, counts);
  const pairs = pairStacks(versions, stacks, counts);
  matcher.run(pairs, bricks);

  const real = (side: 0 | 1): BrickNode[] => matcher.unmatched(bricks[side], side).filter(({ list }) => !list.shadow);
  const nearby = new Map<BrickNode | undefined, Brick | undefined>();
  const partnerOf = (brick: BrickNode | undefined): Brick | undefined =>
    brick && (versions[0].partner[brick.key] ?? nearby.get(brick));
  const removed = real(0).map((brick) => {
    const near = partnerOf(brick.previous) ?? partnerOf(brick.parent) ?? partnerOf(brick.next);
    nearby.set(brick, near);
    return { before: brick, near };
  });
  const changed = matcher.unequal
    .map((both) => ({ ...both, details: brickDetails(versions, both.before, both.after) }))
    .filter(({ details }) => details.length > 0);
  const other = compareThings(versions).concat(compareStartOrder(versions, pairs));
  return { added: real(1).map((brick) => ({ after: brick })), removed, moved: matcher.moved, changed, other };
}
