import type { Brick, BrickList, BrickNode } from '../brick.js';
import type { Program } from '../program.js';
import { forEachInside } from '../walk.js';
import { Aligner } from './align.js';
import { Classes, Version } from './fingerprints.js';
import { differingStacks, pairByKey, pairStacks, type Pair } from './pair-stacks.js';

/** How two versions of a program differ. A shadow is listed only if its value changed. */
export interface Diff {
  readonly added: readonly { readonly after: Brick }[];
  /** `near` is the brick of the later version beside which it was. */
  readonly removed: readonly { readonly before: Brick; readonly near: Brick | undefined }[];
  /** What is inside a moved brick moved with it, and is not listed. */
  readonly moved: readonly { readonly before: Brick; readonly after: Brick }[];
  /** A field, the comment, the number of slots or being disabled differs. */
  readonly changed: readonly { readonly before: Brick; readonly after: Brick }[];
}

type Both = { before: BrickNode; after: BrickNode };

/** Matches the bricks of the stacks that differ, from the surest matches to the least sure. */
class Matcher {
  readonly moved: Both[] = [];
  readonly changed: Both[] = [];
  private readonly lists: Pair<BrickList>[] = [];
  /** Bricks that lie in the same place in both versions, but are not equal. */
  private gaps: Pair<BrickNode[]>[] = [];
  private readonly aligner: Aligner;

  constructor(
    private readonly versions: Pair<Version>,
    private readonly counts: Pair<Int32Array>,
  ) {
    this.aligner = new Aligner(counts[0].length);
  }

  run(pairs: readonly Pair<BrickList>[], bricks: Pair<BrickNode[]>): void {
    const { versions, counts } = this;
    for (const pair of pairs) this.lists.push(pair);
    // A brick of which each version has as many may have moved, so it is not yet taken for a changed one.
    const differs = (brick: BrickNode, side: 0 | 1): boolean => {
      const of = versions[side].whole[brick.key]!;
      return brick.list.shadow || counts[0][of] !== counts[1][of];
    };
    const unsure = this.settle(differs);
    const move = (before: BrickNode, after: BrickNode): void => {
      if (this.pair(before, after)) this.moved.push({ before, after });
    };
    // A brick that moved and changed inside comes first, or what it holds would seem to have moved by itself.
    const holders = (side: 0 | 1): BrickNode[] =>
      this.unmatched(bricks[side], side).filter(
        (brick) => !brick.list.shadow && brick.lists.some(Boolean) && differs(brick, side),
      );
    pairByKey(
      [holders(0), holders(1)],
      ({ key }, side) => versions[side].own[key],
      (before, after) => this.shareContent(before, after) && move(before, after),
      true,
    );
    const rest = this.settle(differs);
    this.matchMoved([this.unmatched(bricks[0], 0), this.unmatched(bricks[1], 1)], move);
    this.gaps = unsure.concat(rest);
    this.settle(() => true);
    for (const [before, after] of pairs) {
      if (versions[0].groupOf(before) === versions[1].groupOf(after)) continue;
      for (const brick of after.bricks) {
        const partner = versions[1].partner[brick.key];
        if (partner?.list === before) this.moved.push({ before: partner, after: brick });
      }
    }
  }

  unmatched(bricks: readonly BrickNode[], side: 0 | 1): BrickNode[] {
    return bricks.filter(({ key }) => !this.versions[side].partner[key]);
  }

  /** Outermost first, so that what is inside a moved brick is matched along with it. */
  private matchMoved([before, after]: Pair<BrickNode[]>, move: (before: BrickNode, after: BrickNode) => void): void {
    const [old, now] = this.versions;
    const waiting = new Map<number, BrickNode[]>();
    for (const brick of before.toReversed()) {
      if (brick.list.shadow) continue;
      if (!waiting.has(old.whole[brick.key]!)) waiting.set(old.whole[brick.key]!, []);
      waiting.get(old.whole[brick.key]!)!.push(brick);
    }
    for (const brick of after) {
      const queue = brick.list.shadow || now.partner[brick.key] ? undefined : waiting.get(now.whole[brick.key]!);
      while (queue?.length && old.partner[queue.at(-1)!.key]) queue.pop();
      if (queue?.length) move(queue.pop()!, brick);
    }
  }

  /** Whether two bricks hold any equal child, without which it is likelier that one went and the other came. */
  private shareContent(before: BrickNode, after: BrickNode): boolean {
    const held = new Set(before.children.map(({ key }) => this.versions[0].whole[key]));
    return after.children.some(({ key, shadow }) => !shadow && held.has(this.versions[1].whole[key]));
  }

  /** Works through the lists and gaps. Returns what is left of the gaps. */
  private settle(eligible: (brick: BrickNode, side: 0 | 1) => boolean): Pair<BrickNode[]>[] {
    const left: Pair<BrickNode[]>[] = [];
    while (this.lists.length + this.gaps.length > 0) {
      const lists = this.lists.pop();
      if (lists) {
        this.alignLists(lists);
        continue;
      }
      const gap = this.gaps.pop()!;
      const free = (side: 0 | 1): BrickNode[] =>
        this.unmatched(gap[side], side).filter((brick) => eligible(brick, side));
      const pair = (before: BrickNode, after: BrickNode): void => void this.pair(before, after);
      pairByKey(
        pairByKey([free(0), free(1)], ({ key }, side) => this.versions[side].own[key], pair),
        ({ type }) => type,
        pair,
      );
      left.push(gap);
    }
    return left;
  }

  private alignLists([before, after]: Pair<BrickList>): void {
    const classes = (bricks: BrickNode[], side: 0 | 1): number[] =>
      bricks.map(({ key }) => this.versions[side].whole[key]!);
    const likes = this.aligner.align(classes(before.bricks, 0), classes(after.bricks, 1));
    let [i, j] = [0, 0];
    const gapUpTo = (inBefore: number, inAfter: number): void => {
      if (inBefore > i && inAfter > j)
        this.gaps.push([before.bricks.slice(i, inBefore), after.bricks.slice(j, inAfter)]);
      i = inBefore + 1;
      j = inAfter + 1;
    };
    likes.forEach((like, index) => {
      if (like < 0) return;
      gapUpTo(like, index);
      this.pair(before.bricks[like]!, after.bricks[index]!);
    });
    gapUpTo(before.bricks.length, after.bricks.length);
  }

  /** Returns false if either is matched already. */
  private pair(before: BrickNode, after: BrickNode): boolean {
    const [old, now] = this.versions;
    const link = (a: BrickNode, b: BrickNode): boolean => {
      if (old.partner[a.key] || now.partner[b.key]) return false;
      old.partner[a.key] = b;
      now.partner[b.key] = a;
      return true;
    };
    if (!link(before, after)) return false;
    if (old.own[before.key] !== now.own[after.key]) this.changed.push({ before, after });
    if (old.whole[before.key] === now.whole[after.key]) {
      if (before.lists.length === 0) return true;
      const inside: BrickNode[] = [];
      let index = 0;
      forEachInside([before], (brick) => inside.push(brick));
      forEachInside([after], (brick) => link(inside[index++]!, brick));
      return true;
    }
    for (const list of after.lists) {
      const slot = list && before.form.slotsByName.get(list.name);
      const like = slot && before.lists[2 * slot.index + Number(list.shadow)];
      if (like) this.lists.push([like, list]);
    }
    return true;
  }
}

/** Compares two versions by structure alone. Ids, folding, loose comments and the positions of stacks do not count. */
export function diffPrograms(before: Program, after: Program): Diff {
  const classes = new Classes([before, after].reduce((sum, { size, tree }) => sum + 3 * size + tree.stacks.size, 0));
  const versions: Pair<Version> = [new Version(before, classes), new Version(after, classes)];
  const stacks = differingStacks(versions, () => classes.count);
  const bricks: Pair<BrickNode[]> = [[], []];
  const counts: Pair<Int32Array> = [new Int32Array(classes.count), new Int32Array(classes.count)];
  for (const side of [0, 1] as const) {
    for (const stack of stacks[side]) forEachInside(stack.bricks, (brick) => bricks[side].push(brick));
    for (const { key } of bricks[side]) counts[side][versions[side].whole[key]!]!++;
  }
  const matcher = new Matcher(versions, counts);
  matcher.run(pairStacks(versions, stacks, counts), bricks);

  const real = (side: 0 | 1): BrickNode[] => matcher.unmatched(bricks[side], side).filter(({ list }) => !list.shadow);
  const nearby = new Map<BrickNode | undefined, Brick | undefined>();
  const partnerOf = (brick: BrickNode | undefined): Brick | undefined =>
    brick && (versions[0].partner[brick.key] ?? nearby.get(brick));
  const removed = real(0).map((brick) => {
    const near = partnerOf(brick.previous) ?? partnerOf(brick.parent) ?? partnerOf(brick.next);
    nearby.set(brick, near);
    return { before: brick, near };
  });
  return { added: real(1).map((brick) => ({ after: brick })), removed, moved: matcher.moved, changed: matcher.changed };
}
