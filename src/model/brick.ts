import type { Brick, Item, Slot, Stack } from './brick-types.js';
import type { Definition } from './definition.js';
import type { BrickAttributes } from './document.js';
import type { Form } from './form.js';
import { type Json, type JsonObject, lookUp } from './json.js';
import { defaultOf } from './resolve-parts.js';
import type { Parameter } from './signature.js';

/** The bricks of one stack, nest or argument. A slot's shadows have a list of their own. */
export class BrickList {
  bricks: BrickNode[] = [];
  /** Look-ups that missed since the list last changed. */
  misses = 0;

  constructor(
    readonly parent: BrickNode | undefined,
    readonly name: string,
    /** It changes only while the list is being read. */
    public shadow: boolean,
  ) {}
}

export class StackList extends BrickList implements Stack {
  constructor(
    public x: number,
    public y: number,
    /** Greater is nearer the front. */
    public order: number,
    /** The other keys of its record. */
    public extra: JsonObject | undefined,
  ) {
    super(undefined, '', false);
  }

  get group(): string | undefined {
    return typeof this.extra?.group === 'string' ? this.extra.group : undefined;
  }
}

export const NO_KEYS: Readonly<Record<string, never>> = Object.freeze({});
const NONE: readonly never[] = Object.freeze([]);

export class BrickNode implements Brick {
  /** A small number that no other brick of the tree has, for arrays of data about bricks. */
  key = -1;
  /** Where it last was in its list. */
  hint = 0;
  /** Undefined only while the brick is being read. */
  list: BrickList = undefined!;
  /** For each slot of the form, the real list and then the shadow list. */
  lists: readonly (BrickList | undefined)[] = NONE;
  form: Form = undefined!;

  constructor(
    readonly id: string,
    public fields: Readonly<Record<string, Json>>,
    /** Never changed in place, as bricks share them. */
    public attributes: Readonly<BrickAttributes>,
  ) {}

  get type(): string {
    return this.form.definition.type;
  }
  get variant(): string | undefined {
    return this.attributes.variant;
  }
  get kind(): 'statement' | 'expression' {
    return this.form.definition.kind;
  }
  get definition(): Definition | undefined {
    return this.form.known ? this.form.definition : undefined;
  }
  get items(): readonly Item[] {
    return this.form.items;
  }
  get slots(): readonly Slot[] {
    return this.form.slots;
  }
  get shadow(): boolean {
    return this.attributes.shadow === true;
  }
  get folded(): boolean {
    return this.attributes.folded === true;
  }
  get disabled(): boolean {
    return this.attributes.disabled === true || this.suspended !== undefined;
  }
  get suspended(): 'outside' | 'definition' | undefined {
    const { suspended } = this.attributes;
    return suspended === 'outside' || suspended === 'definition' ? suspended : undefined;
  }
  get parameters(): readonly Parameter[] {
    return this.form.parameters;
  }
  get comment(): string | undefined {
    return this.attributes.comment;
  }
  get data(): Json | undefined {
    return this.attributes.data;
  }
  get parent(): BrickNode | undefined {
    return this.list.parent;
  }
  get slot(): string | undefined {
    return this.list.parent && this.list.name;
  }
  get previous(): BrickNode | undefined {
    return this.list.bricks[this.index - 1];
  }
  get next(): BrickNode | undefined {
    return this.list.bricks[this.index + 1];
  }
  get siblings(): readonly BrickNode[] {
    return this.list.bricks;
  }

  get index(): number {
    const { list } = this;
    if (list.bricks[this.hint] === this) return this.hint;
    // A search suits a burst of edits, and numbering the whole list suits a burst of queries.
    if (++list.misses <= 8) return (this.hint = list.bricks.indexOf(this));
    list.misses = 0;
    list.bricks.forEach((brick, index) => (brick.hint = index));
    return list.bricks[this.hint] === this ? this.hint : -1;
  }

  get children(): BrickNode[] {
    return this.form.slots.flatMap((slot) => this.shown(slot.index)?.bricks ?? []);
  }

  get stack(): StackList {
    let { list } = this;
    while (list.parent) list = list.parent.list;
    return list as StackList;
  }

  field(name: string): Json | undefined {
    const value = lookUp(this.fields, name);
    if (value !== undefined) return value;
    const field = this.form.fields.get(name);
    return field && defaultOf(field);
  }

  arg(name: string): BrickNode | undefined {
    return this.nest(name)[0];
  }

  nest(name: string): readonly BrickNode[] {
    const slot = this.form.slotsByName.get(name);
    return (slot && this.shown(slot.index)?.bricks) ?? NONE;
  }

  /** The list that shows in a slot. Lists in slots are never empty. */
  shown(slot: number): BrickList | undefined {
    return this.lists[2 * slot] ?? this.lists[2 * slot + 1];
  }

  /** The list of real bricks in a slot. */
  real(slot: Slot): BrickList | undefined {
    return this.lists[2 * slot.index];
  }

  setList(slot: Slot, shadow: boolean, list: BrickList | undefined): void {
    if (this.lists === NONE) this.lists = new Array<BrickList | undefined>(2 * this.form.slots.length).fill(undefined);
    (this.lists as (BrickList | undefined)[])[2 * slot.index + Number(shadow)] = list;
  }

  /** The new form must have every slot that holds bricks. */
  setForm(form: Form): void {
    const { lists } = this;
    this.form = form;
    this.lists = NONE;
    for (const list of lists) if (list) this.setList(form.slotsByName.get(list.name)!, list.shadow, list);
  }
}
