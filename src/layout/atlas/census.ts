import type { BrickList, StackList } from '../../model/brick.js';
import type { Program } from '../../model/program.js';
import type { TreeObserver } from '../../model/tree.js';

function countIn(stack: StackList): number {
  let count = 0;
  const pending: BrickList[] = [stack];
  for (let list = pending.pop(); list; list = pending.pop()) {
    count += list.bricks.length;
    for (const { lists } of list.bricks) for (const inner of lists) if (inner) pending.push(inner);
  }
  return count;
}

/** A number for each stack. It is kept under the key of the first brick, as a Map of a million would be slow. */
export class StackNumbers {
  private numbers = new Int32Array(0);

  /** 0 if none was set. */
  get({ bricks }: StackList): number {
    return this.numbers[bricks[0]?.key ?? -1] ?? 0;
  }

  set({ bricks }: StackList, value: number): void {
    const { key } = bricks[0]!;
    if (key >= this.numbers.length) {
      const larger = new Int32Array(2 * key + 64);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers[key] = value;
  }
}

/** How many bricks each stack has. They are counted once, and after that only the stacks that an edit touched. */
export class Census {
  /** How many bricks have been counted one by one. */
  counted = 0;
  private counts = new StackNumbers();
  /** Undefined stands for all. */
  private changed: Set<StackList> | undefined;
  private readonly observer: TreeObserver = {
    reset: () => {
      this.changed = undefined;
      this.counts = new StackNumbers();
    },
    listChanged: (list) => this.note(list.parent?.stack ?? (list as StackList)),
    stackMoved: () => {},
    brickChanged: () => {},
    brickRemoved: () => {},
  };

  constructor(private readonly program: Program) {
    program.observers.add(this.observer);
  }

  /** The counts of the program as it is. */
  update(): StackNumbers {
    const { counts, changed, program } = this;
    if (changed?.size === 0) return counts;
    // One stack has what the others leave of the total, so an edit inside a vast stack counts nothing.
    let longest: StackList | undefined;
    for (const stack of changed ?? program.tree.stacks)
      if (stack.bricks.length > (longest?.bricks.length ?? 0)) longest = stack;
    let others = 0;
    for (const stack of program.tree.stacks) {
      if (stack === longest) continue;
      if (changed?.has(stack) ?? true) {
        counts.set(stack, countIn(stack));
        this.counted += counts.get(stack);
      }
      others += counts.get(stack);
    }
    if (longest) counts.set(longest, program.size - others);
    this.changed = new Set();
    return counts;
  }

  /** Stops following the program. */
  destroy(): void {
    this.program.observers.delete(this.observer);
  }

  private note(stack: StackList): void {
    if (stack.bricks.length > 0) this.changed?.add(stack);
    else this.changed?.delete(stack);
  }
}
