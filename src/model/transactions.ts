import type { BrickNode, StackList } from './brick.js';
import type { Change } from './change.js';
import type { Group } from './document.js';
import { Edits } from './edits.js';
import { setGroups } from './group-edits.js';
import { History } from './history.js';
import { NameIndex } from './names/name-index.js';
import { Scopes } from './names/scopes.js';
import { Permissions } from './permissions.js';
import type { Point } from './point.js';
import type { TransactOptions } from './program-options.js';
import { Settling } from './settle.js';
import type { Tree } from './tree.js';
import { runFrom } from './walk.js';

/** How far from its stack a brick lands when nobody says where. */
const ASIDE = 48;

function besideStack({ stack }: BrickNode, earlier: number): Point {
  return { x: stack.x + ASIDE, y: stack.y + ASIDE * (earlier + 1) };
}

/** The way that every edit takes: past the user's permissions, into the history, and then the language's rules. */
export class Transactions {
  readonly history: History;
  readonly permissions: Permissions;
  readonly scopes: Scopes;
  /** Set while a command runs, whose edits are the user's. */
  inCommand = false;
  /**
   * Set by whoever has a layout. At the end of a transaction, when shapes are final, it is given the bricks that were
   * popped out, each with the brick that it left, and says where they land.
   */
  aside: ((loose: ReadonlyMap<BrickNode, BrickNode>) => ReadonlyMap<BrickNode, Point>) | undefined;
  /** Set by whoever has a layout. Given the stacks that a transaction changed, it returns the groups if any must grow. */
  fit: ((stacks: Iterable<StackList>) => Group[] | undefined) | undefined;
  /** In a program with groups, the bricks that the open transaction has changed or moved, and their neighbours. */
  private touched: Set<string> | undefined;
  private open: { user: boolean; readonly settling: Settling; readonly loose: Map<BrickNode, BrickNode> } | undefined;
  // Random, so that two editors that exchange changes do not make the same id. It starts with a letter, since Music
  // Blocks' writer takes an id of digits for a place in the file.
  private readonly idPrefix = `n${Math.random().toString(36).slice(2, 8)}`;
  private idCount = 0;

  constructor(
    private readonly treeOf: () => Tree,
    onError: (error: unknown) => void,
  ) {
    this.history = new History((change) => treeOf().apply(change), onError);
    this.permissions = new Permissions(treeOf);
    this.scopes = new Scopes(new NameIndex(treeOf));
  }

  /** Whether an edit made now would be the user's. What a listener does in answer is the host's. */
  get byUser(): boolean {
    return this.open?.user ?? (this.inCommand && !this.history.isTelling);
  }

  get settling(): Settling {
    return this.open!.settling;
  }

  transact<T>(edit: () => T, options: TransactOptions = {}): T {
    const { user = this.byUser } = options;
    return this.history.transact(() => {
      const outer = this.open;
      const open = { settling: outer?.settling ?? new Settling(this.scopes), loose: outer?.loose ?? new Map(), user };
      this.open = open;
      const counts = user && !outer?.user;
      try {
        if (counts) this.permissions.begin();
        const result = edit();
        if (!outer) open.settling.finish(this.edits(true).following);
        if (counts) this.permissions.checkLimits();
        if (!outer) this.land(open.loose);
        if (!outer) this.growFrames();
        return result;
      } finally {
        this.open = outer;
        if (!outer) this.touched = undefined;
      }
    }, options);
  }

  /** Without `settles`, the language's rules are not applied to what the edit did. */
  edit<T>(edit: (edits: Edits) => T, settles = true): T {
    return this.transact(() => edit(this.edits(settles)));
  }

  newId(): string {
    for (;;) {
      const id = this.idPrefix + (this.idCount++).toString(36);
      if (!this.treeOf().byId.has(id)) return id;
    }
  }

  private land(loose: Map<BrickNode, BrickNode>): void {
    for (const [first, origin] of loose)
      if (first.key < 0 || origin.key < 0 || first.parent || first.previous) loose.delete(first);
    if (loose.size === 0 || !this.aside) return;
    const { following } = this.edits(false);
    for (const [first, place] of this.aside(loose)) following.detach(runFrom(first), place);
  }

  private touch(change: Change): void {
    const touched = (this.touched ??= new Set());
    if (change.type === 'field' || change.type === 'attribute') touched.add(change.id);
    const first = change.type === 'move' ? change.first : 'ids' in change ? change.ids[0] : undefined;
    if (first === undefined) return;
    touched.add(first);
    // A shadow can be wider than the brick that uncovers it.
    const parent = this.treeOf().byId.get(first)?.parent;
    if (parent) touched.add(parent.id);
  }

  private growFrames(): void {
    if (!this.touched) return;
    const { byId } = this.treeOf();
    const groups = this.fit?.(new Set([...this.touched].flatMap((id) => byId.get(id)?.stack ?? [])));
    if (groups) setGroups(this.edits(false), groups);
  }

  private edits(settles: boolean): Edits {
    const tree = this.treeOf();
    const perform = (change: Change, follows: boolean): void => {
      const { user, settling, loose } = this.open!;
      if (user) this.permissions.checkChange(change, follows);
      if (settles) settling.before(change);
      // A later move is where its author wants the brick.
      if (change.type === 'move' && loose.size > 0) loose.delete(tree.need(change.first));
      if (this.fit && tree.header.groups) this.touch(change);
      this.history.perform(change);
      if (change.type !== 'add') return;
      const run = { first: tree.need(change.ids[0]!), last: tree.need(change.ids.at(-1)!) };
      if (!settles) return;
      if (user && !follows) this.permissions.checkAdded(run);
      settling.added(run);
    };
    const setAside = (first: BrickNode, origin: BrickNode): void => void this.open!.loose.set(first, origin);
    return new Edits({ tree, perform, newId: () => this.newId(), aside: besideStack, setAside });
  }
}
