import type { BrickList, BrickNode } from '../brick.js';
import type { Form } from '../form.js';
import type { Program } from '../program.js';

/** Gives equal contents equal small numbers, from a hash of 64 bits, so that all later work is on typed arrays. */
export class Classes {
  count = 0;
  private low = 0;
  private high = 0;
  /** Three numbers a slot: the two halves of a hash, and its class plus one. */
  private readonly table: Int32Array;
  private readonly mask: number;

  constructor(capacity: number) {
    this.mask = 2 ** Math.ceil(Math.log2(capacity * 1.3 + 16)) - 1;
    this.table = new Int32Array(3 * (this.mask + 1));
  }

  begin(seed: number): this {
    this.low = 0x1234567;
    this.high = 0x7654321;
    return this.add(seed);
  }

  add(value: number): this {
    const low = Math.imul(this.low ^ value, 0x9e3779b1);
    const high = Math.imul(this.high + value, 0x85ebca6b);
    this.low = low ^ (low >>> 15);
    this.high = high ^ (high >>> 13) ^ (low << 7);
    return this;
  }

  text(text: string): this {
    for (let i = 0; i < text.length; i++) this.add(text.charCodeAt(i));
    return this.add(-1 - text.length);
  }

  end(): number {
    const { table, low, high } = this;
    for (let slot = low & this.mask; ; slot = (slot + 1) & this.mask) {
      const at = 3 * slot;
      if (table[at + 2] === 0) {
        table[at] = low;
        table[at + 1] = high;
        table[at + 2] = ++this.count;
      }
      if (table[at] === low && table[at + 1] === high) return table[at + 2]! - 1;
    }
  }
}

/** One version of a program, with a class for each brick. Arrays are indexed by the brick's key. */
export class Version {
  /** Its type, fields and the like, without what is inside it. */
  readonly own: Int32Array;
  /** With what is inside it. */
  readonly whole: Int32Array;
  /** The brick that it is in the other version. */
  readonly partner: (BrickNode | undefined)[];
  private readonly titles: Map<string | undefined, string>;

  constructor(
    readonly program: Program,
    private readonly classes: Classes,
  ) {
    const order = [...program.tree.stacks].flatMap(({ bricks }) => bricks);
    let length = 0;
    for (const brick of order) {
      length = Math.max(length, brick.key + 1);
      for (const list of brick.lists) if (list) for (const child of list.bricks) order.push(child);
    }
    this.own = new Int32Array(length);
    this.whole = new Int32Array(length);
    this.partner = new Array<BrickNode | undefined>(length).fill(undefined);
    this.titles = new Map(program.groups.map(({ id, title }) => [id, title]));
    const types = new Map<Form, number>();
    for (let i = order.length - 1; i >= 0; i--) {
      const brick = order[i]!;
      const { form, key } = brick;
      if (!types.has(form))
        types.set(
          form,
          classes
            .begin(0)
            .text(brick.type)
            .add(form.slots.filter(({ stray }) => !stray).length)
            .end(),
        );
      this.whole[key] = this.own[key] = this.ownClass(brick, types.get(form)!);
      if (!brick.lists.some(Boolean)) continue;
      classes.begin(2).add(this.own[key]);
      for (const list of brick.lists) if (list) this.addList(list);
      this.whole[key] = classes.end();
    }
  }

  /** The title of the stack's group, since ids may differ. */
  groupOf({ bricks }: BrickList): string {
    return this.titles.get(bricks[0]!.stack.group) ?? '';
  }

  stackClass(stack: BrickList): number {
    this.classes.begin(3).text(this.groupOf(stack));
    this.addList(stack);
    return this.classes.end();
  }

  private addList({ name, shadow, bricks }: BrickList): void {
    this.classes.text(name).add(shadow ? -bricks.length : bricks.length);
    for (const { key } of bricks) this.classes.add(this.whole[key]!);
  }

  /** Folding is only a view, so it does not count. Nor does whether a number was saved as text. */
  private ownClass(brick: BrickNode, type: number): number {
    const classes = this.classes.begin(1).add(type);
    const { variant, disabled, comment } = brick.attributes;
    if (variant !== undefined || disabled || comment !== undefined)
      classes.text(JSON.stringify([variant, disabled ?? false, comment]));
    for (const item of brick.items) {
      if (item.kind !== 'field') continue;
      const value = brick.field(item.name);
      classes.text(typeof value === 'object' ? JSON.stringify(value) : String(value));
    }
    return classes.end();
  }
}
