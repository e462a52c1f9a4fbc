import { BrickNode, type StackList } from './brick.js';
import { Catalog, DefinitionTable } from './catalog.js';
import type { Definition } from './definition.js';
import type { BrickRecord, MasonryDocument, StackRecord } from './document.js';
import { copyJson } from './json.js';
import type { Work } from './read-document.js';
import type { Tree, WriteWatcher } from './tree.js';
import { pushChildren } from './walk.js';
import { definitionsFor, headOf, ownDefinitions, type StackSource } from './write-document.js';
import { isBareExpression, recordOf } from './write-records.js';

const SLICE = 2000;

/** A brick as it was before its first edit. */
interface KeptBrick {
  readonly record: BrickRecord;
  readonly bareExpression: boolean;
  /** The last comes first. */
  readonly children: readonly BrickNode[];
}

/** Takes the next records of a document. Either list may be empty. It can return steps to pause between. */
export type RecordSink = (stacks: StackRecord[], bricks: BrickRecord[]) => Iterator<void> | void;

/**
 * A program as it is now, to be written in slices while the editing goes on. Nothing is copied until it is about to
 * change. Call `release` when done.
 */
export class Snapshot {
  private readonly head: Omit<MasonryDocument, 'stacks' | 'bricks'>;
  private readonly catalog: Catalog;
  private readonly own: Definition[];
  private readonly stacks: StackList[];
  private readonly size: number;
  private readonly keptBricks = new Map<BrickNode, KeptBrick>();
  private readonly keptStacks = new Map<StackList, StackSource>();

  constructor(private readonly tree: Tree) {
    this.head = headOf(tree);
    this.catalog = new Catalog(new DefinitionTable(), new DefinitionTable(tree.catalog.all()), true);
    this.own = ownDefinitions(tree.catalog);
    this.stacks = tree.orderedStacks();
    this.size = tree.byId.size;
    tree.watchers.add(this.keep);
  }

  release(): void {
    this.tree.watchers.delete(this.keep);
  }

  /** Gives the stacks and bricks of `writeDocument` to the sink, a batch at a time, and returns the rest. */
  *write(sink: RecordSink): Work<Omit<MasonryDocument, 'stacks' | 'bricks'>> {
    const used = new Set<Definition | undefined>(this.own);
    let stacks: StackRecord[] = [];
    let bricks: BrickRecord[] = [];
    let done = 0;
    const { size } = this;
    function* flush(): Work<void> {
      const steps = sink(stacks, bricks);
      while (steps && !steps.next().done) yield done / size;
      stacks = [];
      bricks = [];
    }
    for (const stack of this.stacks) {
      const { x, y, extra, bricks: live } = this.keptStacks.get(stack) ?? stack;
      const roots = live.slice();
      const ids: string[] = [];
      const pending: BrickNode[] = [];
      for (const root of roots) {
        ids.push(root.id);
        for (let brick: BrickNode | undefined = root; brick; brick = pending.pop()) {
          const record = this.visit(brick, brick === root, pending);
          used.add(this.catalog.find(record.type, record.variant));
          if (bricks.push(record) < SLICE) continue;
          yield* flush();
          yield (done += SLICE) / size;
        }
      }
      stacks.push({ x, y, bricks: ids, ...(extra && copyJson(extra)) });
    }
    yield* flush();
    return { ...this.head, definitions: definitionsFor(this.catalog, used) };
  }

  /** What `writeDocument` would have given. */
  *document(): Work<MasonryDocument> {
    const body: Pick<MasonryDocument, 'stacks' | 'bricks'> = { stacks: [], bricks: [] };
    const head = yield* this.write((stacks, bricks) => {
      body.stacks.push(...stacks);
      body.bricks.push(...bricks);
    });
    return { ...head, ...body };
  }

  /** Returns the brick's record, and adds its children to `pending`. */
  private visit(brick: BrickNode, isRoot: boolean, pending: BrickNode[]): BrickRecord {
    const kept = this.keptBricks.size > 0 ? this.keptBricks.get(brick) : undefined;
    if (!kept) {
      pushChildren(brick, pending);
      return recordOf(brick, isRoot);
    }
    for (const child of kept.children) pending.push(child);
    return isRoot && kept.bareExpression ? { ...kept.record, kind: 'expression' } : kept.record;
  }

  private readonly keep: WriteWatcher = (target) => {
    const brick = target instanceof BrickNode ? target : target.parent;
    if (!brick) {
      const stack = target as StackList;
      const { x, y, extra, bricks } = stack;
      if (!this.keptStacks.has(stack)) this.keptStacks.set(stack, { x, y, extra, bricks: bricks.slice() });
    } else if (!this.keptBricks.has(brick)) {
      const children: BrickNode[] = [];
      pushChildren(brick, children);
      this.keptBricks.set(brick, { record: recordOf(brick, false), bareExpression: isBareExpression(brick), children });
    }
  };
}
