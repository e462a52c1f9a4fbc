import { NO_KEYS, type BrickList, type BrickNode, type StackList } from '../brick.js';
import type { Form } from '../form.js';
import type { Json } from '../json.js';
import type { Program } from '../program.js';
import type { Work } from '../read-document.js';
import type { Classes } from './classes.js';
import { without, type Dialect, type Facts } from './dialects/dialect.js';
import { SLICE } from './slices.js';

/** Folding is only a view. Each dialect knows what the others mean for its format. */
const TOLD_ELSEWHERE = new Set(['folded', 'shadow', 'variant', 'counts', 'data']);

/** One version of a program, with a class for each brick. Arrays are indexed by the brick's key, and filled by `classifyAll`. */
export class Version {
  /** Its type, fields and the like, without what is inside it. */
  readonly own: Int32Array;
  /** With what is inside it. */
  readonly whole: Int32Array;
  /** The brick that it is in the other version. */
  readonly partner: (BrickNode | undefined)[];
  /** The forms that its bricks have, each with the class of its type. */
  readonly forms = new Map<Form, number>();
  private readonly hasher: Facts;

  /** `groupNames` has, by id, the name that a group goes by in both versions. */
  constructor(
    readonly program: Program,
    readonly dialect: Dialect,
    private readonly groupNames: ReadonlyMap<string | undefined, string>,
    private readonly classes: Classes,
  ) {
    const length = program.tree.keyCount;
    this.own = new Int32Array(length);
    this.whole = new Int32Array(length);
    this.partner = new Array<BrickNode | undefined>(length).fill(undefined);
    const hash = (seed: number, name: string, value: Json | undefined): void => {
      if (value !== undefined) classes.begin(seed).text(name).json(value).endPart();
    };
    this.hasher = { field: (name, value) => hash(4, name, value), state: (name, value) => hash(5, name, value) };
  }

  /** Stack by stack from the last, and in each the innermost bricks first. */
  *classifyAll(): Work<void> {
    const { size, tree } = this.program;
    let done = 0;
    for (const stack of [...tree.stacks].reverse()) {
      const group = this.dialect.groupOf(stack);
      const order = stack.bricks.slice();
      for (let at = 0; at < order.length; at++) {
        for (const list of order[at]!.lists) if (list) for (const child of list.bricks) order.push(child);
        if (at % SLICE === SLICE - 1) yield done / size;
      }
      for (let at = order.length - 1; at >= 0; at--) {
        this.classify(order[at]!, group);
        if (++done % SLICE === 0) yield done / size;
      }
    }
  }

  groupName(id: string | undefined): string | undefined {
    return this.groupNames.get(id);
  }

  /** The name of the stack's group, since ids may differ. */
  groupOf(stack: BrickList): string {
    return this.groupName(this.dialect.groupOf(stack as StackList)) ?? '';
  }

  stackClass(stack: BrickList): number {
    this.classes.begin(3).text(this.groupOf(stack));
    return this.addBricks(stack).end();
  }

  /** Tells all that would be saved of a brick, but for its type and what it holds. */
  tell(brick: BrickNode, group: string | undefined, facts: Facts): void {
    const { attributes, list } = brick;
    this.dialect.tell(brick, facts, group);
    if (!list.parent && list.bricks[0] === brick && (list as StackList).extra)
      facts.state('stack', without((list as StackList).extra, ['group']));
    if (attributes === NO_KEYS) return;
    if (brick.shadow && !list.shadow) facts.state('shadow', true);
    for (const name in attributes) {
      const value = (attributes as Record<string, Json>)[name];
      if (!TOLD_ELSEWHERE.has(name) && (name !== 'disabled' || value)) facts.state(name, value);
    }
  }

  /** A brick's lists, by a key that is the same in both versions. */
  listsOf(brick: BrickNode): Map<string, BrickList> {
    const lists = new Map<string, BrickList>();
    for (const list of brick.lists) {
      const name = list && this.dialect.slotName(list);
      if (name !== undefined) lists.set(`${Number(list!.shadow)}${name}`, list!);
    }
    return lists;
  }

  private classify(brick: BrickNode, group: string | undefined): void {
    const { classes, dialect } = this;
    const { form, key } = brick;
    let type = this.forms.get(form);
    if (type === undefined) {
      type = classes.begin(0).text(brick.type).end();
      this.forms.set(form, type);
    }
    this.tell(brick, group, this.hasher);
    this.whole[key] = this.own[key] = classes.begin(1).add(type).end();

    const blanks = brick.attributes.data === undefined ? undefined : dialect.blanks(brick);
    let holds = blanks !== undefined;
    if (blanks) classes.begin(6).json(blanks).endPart();
    for (const list of brick.lists) {
      const name = list && dialect.slotName(list);
      if (name === undefined) continue;
      classes.begin(7).text(name);
      this.addBricks(list!).endPart();
      holds = true;
    }
    if (holds) this.whole[key] = classes.begin(2).add(this.own[key]).end();
  }

  private addBricks({ shadow, bricks }: BrickList): Classes {
    this.classes.add(shadow ? -bricks.length : bricks.length);
    for (const { key } of bricks) this.classes.add(this.whole[key]!);
    return this.classes;
  }
}
