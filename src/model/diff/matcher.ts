import type { BrickList, BrickNode } from '../brick.js';
import type { Work } from '../read-document.js';
import { Aligner } from './align.js';
import { pairByKey, type Pair } from './pair-stacks.js';
import { bothSides, each, filtered, inTurn, mapped, SLICE } from './slices.js';
import type { Version } from './version.js';

type Both = { before: BrickNode; after: BrickNode };
/** Matches two bricks as one that has moved. */
type Move = (before: BrickNode, after: BrickNode) => Work<void>;
type Test = (brick: BrickNode, side: 0 | 1) => boolean;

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
  /** Lists of equal bricks that are yet to be matched, one for one. */
  private readonly twins: Pair<BrickList>[] = [];
  private readonly aligner: Aligner;

  constructor(
    private readonly versions: Pair<Version>,
    private readonly counts: Pair<Int32Array>,
  ) {
    this.aligner = new Aligner(counts[0].length);
  }

  *run(pairs: readonly Pair<BrickList>[], bricks: Pair<BrickNode[]>): Work<void> {
    const { versions, counts } = this;
    for (const pair of pairs) this.lists.push(pair);
    // A brick of which each version has as many may have moved, so it is not yet taken for a changed one.
    const differs: Test = (brick, side) => {
      const of = versions[side].whole[brick.key]!;
      return brick.list.shadow || counts[0][of] !== counts[1][of];
    };
    const unsure = yield* this.settle(differs);
    // Most bricks are matched by now, and need not be looked at again.
    const rest = yield* bothSides((side) => this.unmatched(bricks[side], side));
    const free = (test?: Test): Work<Pair<BrickNode[]>> => bothSides((side) => this.unmatched(rest[side], side, test));
    const isEdited: Test = (brick, side) => !brick.list.shadow && differs(brick, side);
    // A brick that moved and changed inside comes first, or what it holds would seem to have moved by itself.
    yield* pairByKey(
      yield* free((brick, side) => brick.lists.some(Boolean) && isEdited(brick, side)),
      ({ key }, side) => versions[side].own[key],
      (before, after) => (this.shareContent(before, after) ? this.move(before, after) : undefined),
      true,
    );
    const left = [unsure, yield* this.settle(differs)];
    const moveAndSettle: Move = (before, after) => this.moveAndSettle(before, after, differs, left);
    // Ids never make a difference, but where they have lasted they tell which brick is which.
    const idsTell = this.ids.kept > 0 && this.ids.changed === 0;
    if (this.ids.kept >= this.ids.changed)
      yield* pairByKey(yield* free(isEdited), ({ type, id }) => `${type} ${id}`, moveAndSettle);
    if (!idsTell) yield* this.matchByChild(yield* free(isEdited), moveAndSettle);
    yield* this.matchMoved(yield* free());
    this.gaps = left.flat();
    yield* this.settle(() => true);
    if (!idsTell) yield* this.matchLastOfKind(yield* free(isEdited));
    const regrouped = yield* filtered(
      pairs,
      ([before, after]) => versions[0].groupOf(before) !== versions[1].groupOf(after),
    );
    yield* inTurn(regrouped, ([before, after]) =>
      each(after.bricks, (brick) => {
        const partner = versions[1].partner[brick.key];
        if (partner?.list === before) this.moved.push({ before: partner, after: brick });
      }),
    );
  }

  unmatched(bricks: readonly BrickNode[], side: 0 | 1, test: Test = () => true): Work<BrickNode[]> {
    const { partner } = this.versions[side];
    return filtered(bricks, (brick) => !partner[brick.key] && test(brick, side));
  }

  private *move(before: BrickNode, after: BrickNode): Work<void> {
    if (yield* this.pair(before, after)) this.moved.push({ before, after });
  }

  /** Adds to `left` what is left of the gaps inside the two. */
  private *moveAndSettle(
    before: BrickNode,
    after: BrickNode,
    eligible: Test,
    left: Pair<BrickNode[]>[][] = [],
  ): Work<void> {
    if (!(yield* this.pair(before, after))) return;
    if (!this.areTops(before, after)) this.moved.push({ before, after });
    left.push(yield* this.settle(eligible));
  }

  /** Two tops of stacks in one group differ only in position, which is no move. */
  private areTops(before: BrickNode, after: BrickNode): boolean {
    const isTop = (brick: BrickNode): boolean => !brick.parent && !brick.previous;
    return (
      isTop(before) && isTop(after) && this.versions[0].groupOf(before.list) === this.versions[1].groupOf(after.list)
    );
  }

  /** Bricks of one type that hold the same unique brick are one, even if it has both moved and changed. */
  private *matchByChild([before, after]: Pair<BrickNode[]>, move: Move): Work<void> {
    const [old, now] = this.versions;
    const isUnique = (of: number): boolean => this.counts[0][of] === 1 && this.counts[1][of] === 1;
    const holders = new Map<number, BrickNode>();
    yield* each(before, (brick) => {
      for (const { key, shadow } of brick.children)
        if (!shadow && isUnique(old.whole[key]!)) holders.set(old.whole[key]!, brick);
    });
    yield* inTurn(after, function* (brick) {
      const holder = brick.children
        .map(({ key }) => holders.get(now.whole[key]!))
        .find((other) => other?.type === brick.type);
      if (holder) yield* move(holder, brick);
    });
  }

  /** If one brick of a type has gone and one has come, it has moved and changed. Two literals share too little. */
  private *matchLastOfKind(bricks: Pair<BrickNode[]>): Work<void> {
    const move = (before: BrickNode, after: BrickNode): Work<void> | undefined =>
      after.form.statement || after.slots.length > 0 ? this.moveAndSettle(before, after, () => true) : undefined;
    const rest = yield* pairByKey(bricks, ({ key }, side) => this.versions[side].own[key], move, true);
    yield* pairByKey(rest, ({ type }) => type, move, true);
  }

  /** Outermost first, so that what is inside a moved brick is matched along with it. */
  private *matchMoved([before, after]: Pair<BrickNode[]>): Work<void> {
    const [old, now] = this.versions;
    const waiting = new Map<number, BrickNode[]>();
    yield* each(before.toReversed(), (brick) => {
      if (brick.list.shadow) return;
      if (!waiting.has(old.whole[brick.key]!)) waiting.set(old.whole[brick.key]!, []);
      waiting.get(old.whole[brick.key]!)!.push(brick);
    });
    for (const [index, brick] of after.entries()) {
      const queue = brick.list.shadow || now.partner[brick.key] ? undefined : waiting.get(now.whole[brick.key]!);
      while (queue?.length && old.partner[queue.at(-1)!.key]) queue.pop();
      if (queue?.length) yield* this.move(queue.pop()!, brick);
      if (index % (SLICE / 16) === 0) yield 0;
    }
  }

  /** Whether two bricks hold any equal child, without which it is likelier that one went and the other came. */
  private shareContent(before: BrickNode, after: BrickNode): boolean {
    const held = new Set(before.children.map(({ key }) => this.versions[0].whole[key]));
    return after.children.some(({ key, shadow }) => !shadow && held.has(this.versions[1].whole[key]));
  }

  /** Works through the lists and gaps. Returns what is left of the gaps. */
  private *settle(eligible: Test): Work<Pair<BrickNode[]>[]> {
    const left: Pair<BrickNode[]>[] = [];
    const pair = (before: BrickNode, after: BrickNode): Work<boolean> => this.pair(before, after);
    while (this.lists.length + this.gaps.length > 0) {
      yield 0;
      const lists = this.lists.pop();
      if (lists) {
        yield* this.alignLists(lists);
        continue;
      }
      const gap = this.gaps.pop()!;
      const free = yield* bothSides((side) => this.unmatched(gap[side], side, eligible));
      const rest = yield* pairByKey(free, ({ key }, side) => this.versions[side].own[key], pair);
      yield* pairByKey(rest, ({ type }) => type, pair);
      left.push(gap);
    }
    return left;
  }

  private *alignLists(lists: Pair<BrickList>): Work<void> {
    const [before, after] = lists;
    const classes = yield* bothSides((side) =>
      mapped(lists[side].bricks, ({ key }) => this.versions[side].whole[key]!),
    );
    const likes = yield* this.aligner.align(...classes);
    let [i, j] = [0, 0];
    const gapUpTo = (inBefore: number, inAfter: number): void => {
      if (inBefore > i && inAfter > j)
        this.gaps.push([before.bricks.slice(i, inBefore), after.bricks.slice(j, inAfter)]);
      i = inBefore + 1;
      j = inAfter + 1;
    };
    yield* each(after.bricks, (brick, index) => {
      const like = likes[index]!;
      if (like < 0) return;
      gapUpTo(like, index);
      this.pairOutside(before.bricks[like]!, brick);
    });
    yield* this.linkTwins();
    gapUpTo(before.bricks.length, after.bricks.length);
  }

  /** Returns false if either is matched already. */
  private *pair(before: BrickNode, after: BrickNode): Work<boolean> {
    if (!this.pairOutside(before, after)) return false;
    if (this.twins.length > 0) yield* this.linkTwins();
    return true;
  }

  /** Like `pair`, but what is inside equal bricks waits for `linkTwins`. */
  private pairOutside(before: BrickNode, after: BrickNode): boolean {
    const [old, now] = this.versions;
    if (!this.link(before, after)) return false;
    if (!after.list.shadow) this.ids[before.id === after.id ? 'kept' : 'changed']++;
    const equal = old.whole[before.key] === now.whole[after.key];
    if (!equal) this.unequal.push({ before, after });
    if (after.lists.length > 0)
      for (const lists of this.sharedLists(before, after)) (equal ? this.twins : this.lists).push(lists);
    return true;
  }

  private *linkTwins(): Work<void> {
    const { twins } = this;
    let done = 0;
    for (let lists = twins.pop(); lists; lists = twins.pop()) {
      for (let index = 0; index < lists[0].bricks.length; index++) {
        const [a, b] = [lists[0].bricks[index]!, lists[1].bricks[index]!];
        this.link(a, b);
        if (a.lists.length > 0) for (const inner of this.sharedLists(a, b)) twins.push(inner);
        if (++done % SLICE === 0) yield 0;
      }
    }
  }

  private link(before: BrickNode, after: BrickNode): boolean {
    const [old, now] = this.versions;
    if (old.partner[before.key] || now.partner[after.key]) return false;
    old.partner[before.key] = after;
    now.partner[after.key] = before;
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
