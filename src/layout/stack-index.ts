import RBush from 'rbush';
import type { Rect } from '../geometry/rect.js';
import type { StackList } from '../model/brick.js';

interface Bounds {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

interface Entry extends Bounds {
  readonly stack: StackList;
}

interface Branch extends Bounds {
  readonly leaf: boolean;
  readonly children: readonly (Branch | Entry)[];
}

function rectOf({ minX, minY, maxX, maxY }: Bounds): Rect {
  return { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
}

/** The stacks by where they lie. */
export class StackIndex {
  private readonly tree = new RBush<Entry>();
  private readonly entries = new Map<StackList, Entry>();
  private added: Entry[] = [];
  /** No stack is higher. */
  private tallest = 0;
  private removed: Entry[] = [];

  /** How many stacks wait for `commit`. */
  get pending(): number {
    return this.added.length;
  }

  rectOf(stack: StackList): Rect | undefined {
    const entry = this.entries.get(stack);
    return entry && rectOf(entry);
  }

  /** Around all stacks. */
  bounds(): Rect | undefined {
    return this.entries.size > 0 ? rectOf(this.root) : undefined;
  }

  /** Takes effect at `commit`, before which a stack may be set only once. */
  set(stack: StackList, rect: Rect | undefined): void {
    const old = this.entries.get(stack);
    if (old) this.removed.push(old);
    if (rect) this.add(stack, rect);
    else this.entries.delete(stack);
  }

  /** Like `set`, for a stack that is not in the index. */
  add(stack: StackList, rect: Rect): void {
    const entry = { minX: rect.x, minY: rect.y, maxX: rect.x + rect.width, maxY: rect.y + rect.height, stack };
    this.entries.set(stack, entry);
    this.added.push(entry);
    this.tallest = Math.max(this.tallest, rect.height);
  }

  commit(): void {
    if (this.removed.length > 100 + this.entries.size / 8) this.tree.clear().load([...this.entries.values()]);
    else {
      for (const entry of this.removed) this.tree.remove(entry);
      this.tree.load(this.added);
    }
    this.added = [];
    this.removed = [];
  }

  /** From back to front. */
  search({ x, y, width, height }: Rect): StackList[] {
    const found = this.tree.search({ minX: x, minY: y, maxX: x + width, maxY: y + height });
    return found.map(({ stack }) => stack).sort((a, b) => a.order - b.order);
  }

  /** The stacks that meet the area and are at least this high. Lower parts of the tree are not entered. */
  taller({ x, y, width, height }: Rect, least: number): { stack: StackList; rect: Rect }[] {
    const found: { stack: StackList; rect: Rect }[] = [];
    const pending: (Branch | Entry)[] = this.tallest >= least && this.entries.size > 0 ? [this.root] : [];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (
        node.maxY - node.minY < least ||
        node.minX > x + width ||
        node.maxX < x ||
        node.minY > y + height ||
        node.maxY < y
      )
        continue;
      if ('stack' in node) found.push({ stack: node.stack, rect: rectOf(node) });
      else pending.push(...node.children);
    }
    return found;
  }

  /** Like `search`, in no order, but one stack stands for each cluster that is smaller than `grain`. */
  sample({ x, y, width, height }: Rect, grain: number, visit: (stack: StackList, cluster?: Rect) => void): void {
    const pending: (Branch | Entry)[] = this.entries.size > 0 ? [this.root] : [];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.minX > x + width || node.maxX < x || node.minY > y + height || node.maxY < y) continue;
      if ('stack' in node) visit(node.stack);
      else if (node.maxX - node.minX > grain || node.maxY - node.minY > grain) pending.push(...node.children);
      else {
        let first: Branch | Entry = node;
        while (!('stack' in first)) first = first.children[0]!;
        visit(first.stack, rectOf(node));
      }
    }
  }

  private get root(): Branch {
    return this.tree.toJSON() as Branch;
  }
}
