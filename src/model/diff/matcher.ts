import type { BrickList, BrickNode } from '../brick.js';
import { Aligner } from './align.js';
import { pairByKey, type Pair } from './pair-stacks.js';
import type { Version } from './version.js';

type Both = { before: BrickNode; after: BrickNode };

/** Matches the bricks of the stacks that differ, from the surest matches to the least sure. */
export class Matcher {
  readonly moved: Both[] = [];
  /** The matched bricks that are not equal, in themselves or inside. */
  readonly unequal: Both[] = [];
  /** Of the matched bricks that are no shadows, how many have one id in both versions and how many have two. */
  private readonly ids = { kept: 0, changed: 0 };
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
    const left = [unsure, this.settle(differs)];
    const moveAndSettle = (before: BrickNode, after: BrickNode): void => {
      if (!this.pair(before, after)) return;
      if (!this.areTops(before, after)) this.moved.push({ before, after });
      left.push(this.settle(differs));
    };
    const edited = (side: 0 | 1): BrickNode[] =>
      this.unmatched(bricks[side], side).filter((brick) => !brick.list.shadow && differs(brick, side));
    // Ids never make a difference, but where they have lasted they tell which brick is which.
    const idsTell = this.ids.kept > 0 && this.ids.changed === 0;
    if (this.ids.kept >= this.ids.changed)
      pairByKey([edited(0), edited(1)], ({ type, id }) => `${type} ${id}`, moveAndSettle);
    if (!idsTell) this.matchByChild([edited(0), edited(1)], moveAndSettle);
    this.matchMoved([this.unmatched(bricks[0], 0), this.unmatched(bricks[1], 1)], move);
    this.gaps = left.flat();
    this.settle(() => true);
    if (!idsTell) this.matchLastOfKind([edited(0), edited(1)]);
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

  /** Two tops of stacks in one group differ only in position, which is no move. */
  private areTops(before: BrickNode, after: BrickNode): boolean {
    const isTop = (brick: BrickNode): boolean => !brick.parent && !brick.previous;
    return (
      isTop(before) && isTop(after) && this.versions[0].groupOf(before.list) === this.versions[1].groupOf(after.list)
    );
  }

  /** Bricks of one type that hold the same unique brick are one, even if it has both moved and changed. */
  private matchByChild([before, after]: Pair<BrickNode[]>, move: (before: BrickNode, after: BrickNode) => void): void {
    const [old, now] = this.versions;
    const isUnique = (of: number): boolean => this.counts[0][of] === 1 && this.counts[1][of] === 1;
    const holders = new Map<number, BrickNode>();
    for (const brick of before)
      for (const { key, shadow } of brick.children)
        if (!shadow && isUnique(old.whole[key]!)) holders.set(old.whole[key]!, brick);
    for (const brick of after) {
      const holder = brick.children
        .map(({ key }) => holders.get(now.whole[key]!))
        .find((each) => each?.type === brick.type);
      if (holder) move(holder, brick);
    }
  }

  /** If one brick of a type has gone and one has come, it has moved and changed. Two literals share too little. */
  private matchLastOfKind(bricks: Pair<BrickNode[]>): void {
    const move = (before: BrickNode, after: BrickNode): void => {
      if ((!after.form.statement && after.slots.length === 0) || !this.pair(before, after)) return;
      if (!this.areTops(before, after)) this.moved.push({ before, after });
      this.settle(() => true);
    };
    const rest = pairByKey(bricks, ({ key }, side) => this.versions[side].own[key], move, true);
    pairByKey(rest, ({ type }) => type, move, true);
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
    if (!after.list.shadow) this.ids[before.id === after.id ? 'kept' : 'changed']++;
    if (old.whole[before.key] !== now.whole[after.key]) {
      this.unequal.push({ before, after });
      for (const lists of this.sharedLists(before, after)) this.lists.push(lists);
      return true;
    }
    const pending = this.sharedLists(before, after);
    for (let lists = pending.pop(); lists; lists = pending.pop()) {
      for (let index = 0; index < lists[0].bricks.length; index++) {
        const [a, b] = [lists[0].bricks[index]!, lists[1].bricks[index]!];
        link(a, b);
        if (a.lists.length > 0) for (const inner of this.sharedLists(a, b)) pending.push(inner);
      }
    }
    return true;
  }

  /** The lists that two bricks have in the same slots. */
  private sharedLists(before: BrickNode, after: BrickNode): Pair<BrickList>[] {
    const [old, now] = this.versions;
    const shared: Pair<BrickList>[] = [];
    let byKey: Map<string, BrickList> | undefined;
    for (let at = 0; at < after.lists.length; at++) {
      const list = after.lists[at];
      const name = list && now.dialect.slotName(list);
      if (name === undefined) continue;
      // Most bricks have their slots in the same order in both versions.
      let like = before.lists[at];
      if (!like || old.dialect.slotName(like) !== name)
        like = (byKey ??= old.listsOf(before)).get(`${Number(list!.shadow)}${name}`);
      if (like) shared.push([like, list!]);
    }
    return shared;
  }
}
