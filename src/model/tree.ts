import { BrickList, StackList, type BrickNode } from './brick.js';
import type { Catalog } from './catalog.js';
import {
  invert,
  type Change,
  type DocumentChange,
  type MoveChange,
  type NameChange,
  type Place,
  type PresenceChange,
  type ValueChange,
} from './change.js';
import { checkDefinitions } from './check-definition.js';
import { checkRepetitions } from './count-parts.js';
import { MasonryError } from './error.js';
import type { Form, Uses } from './form.js';
import { checkHeader } from './header.js';
import { copyJson, lookUp, quote, sameJson, withKey, type Json, type JsonObject } from './json.js';
import { declarationsIn } from './languages/languages.js';
import { Declarations } from './names/declarations.js';
import { checkAttribute, RecordReader } from './read-records.js';
import { bricksOf, forEachInside, isInRun, type Run } from './walk.js';
import { writeRecords } from './write-records.js';

/** The attributes that decide a brick's form. */
const SHAPING = ['counts', 'variant', 'ownDefinition'];

/** Hears of every write at once, also of those that are then rolled back. */
export interface TreeObserver {
  /** The whole tree was replaced. */
  reset(): void;
  /** Bricks joined or left the list. A stack that is left empty is gone. */
  listChanged(list: BrickList): void;
  stackMoved(stack: StackList): void;
  brickChanged(brick: BrickNode): void;
  /** The brick is gone, and its key is free. */
  brickRemoved(brick: BrickNode): void;
  brickAdded?(brick: BrickNode): void;
  /** One declaration changed or, without `change`, any may have. */
  declared?(change?: NameChange): void;
}

/** Hears of a brick or a list just before it is written to. */
export type WriteWatcher = (target: BrickNode | BrickList) => void;

export function placeOf({ first, last }: Run): Place {
  const { list, previous } = first;
  if (previous) return { after: previous.id };
  if (last.next) return { before: last.next.id };
  if (list instanceof StackList) {
    const { x, y, order, extra } = list;
    return extra ? { x, y, order, extra } : { x, y, order };
  }
  const { id: parent, form } = list.parent!;
  const { name: slot, kind } = form.slotsByName.get(list.name)!;
  return list.shadow ? { parent, slot, kind, shadow: true } : { parent, slot, kind };
}

/** The bricks of a program. `apply` is the only way in which they change. */
export class Tree {
  readonly stacks = new Set<StackList>();
  readonly watchers = new Set<WriteWatcher>();
  readonly declarations: Declarations;
  /** No stack has a greater order. */
  frontOrder = 0;
  onRedefine = (): void => {};
  /** No brick has a key this great. */
  keyCount: number;
  private readonly freeKeys: number[] = [];

  constructor(
    readonly catalog: Catalog,
    private readonly observers: ReadonlySet<TreeObserver>,
    /** The keys of the document beside its definitions, stacks and bricks. */
    public header: JsonObject = {},
    readonly byId = new Map<string, BrickNode>(),
  ) {
    this.keyCount = byId.size;
    this.declarations = new Declarations(byId);
  }

  need(id: string): BrickNode {
    const brick = this.byId.get(id);
    if (!brick) throw new MasonryError('not-found', `No brick has the id ${quote(String(id))}.`);
    return brick;
  }

  /** From back to front. */
  orderedStacks(): StackList[] {
    return [...this.stacks].sort((a, b) => a.order - b.order);
  }

  /**
   * Makes one change whole, or throws and makes none. Returns it as it really happened, fit to be inverted, or
   * undefined if it changed nothing. Only structure and size are checked: rules are for those who propose changes.
   */
  apply(change: Change): Change | undefined {
    const { tally } = this.catalog;
    // Taking definitions away can leave a program past the limits. It must still be possible to cut it down.
    const limited = tally.fits(this.byId.size);
    const done = this.make(change, limited);
    if (!done || !limited) return done;
    try {
      // What is past the limits could be saved, but never opened again.
      tally.check(this.byId.size);
    } catch (error) {
      this.make(invert(done), false);
      throw error;
    }
    return done;
  }

  /**
   * Gives new forms to the bricks whose definitions have changed. Given a way to take the change back, it refuses
   * one that would put the program past the limits.
   */
  redefine(takeBack?: () => void): void {
    this.catalog.forget();
    try {
      for (const brick of this.byId.values()) {
        if (brick.attributes.ownDefinition || this.catalog.find(brick.type, brick.variant) === brick.definition)
          continue;
        this.reform(brick, this.formOf(brick));
        if (takeBack) this.catalog.tally.check(this.byId.size);
      }
    } catch (error) {
      if (!takeBack) throw error;
      takeBack();
      this.redefine();
      throw error;
    }
    this.onRedefine();
  }

  /** Follows the host's faces, which may have changed. */
  renewFaces(): void {
    if (this.catalog.updateFaces()) this.renew(({ form }) => this.catalog.hasStaleFace(form));
  }

  /** Gives new forms to the bricks whose fields have other rules or faces. */
  renew(isAffected: (brick: BrickNode) => boolean): void {
    this.catalog.forget();
    for (const brick of this.byId.values()) if (isAffected(brick)) this.reform(brick, this.formOf(brick));
  }

  private make(change: Change, limited: boolean): Change | undefined {
    switch (change?.type) {
      case 'move':
        return this.move(change);
      case 'add':
        return this.add(change, limited);
      case 'remove':
        return this.remove(change);
      case 'field':
      case 'attribute':
        return change.type === 'attribute' && change.name === 'type' ? this.setType(change) : this.setValue(change);
      case 'name':
        return this.declare(change);
      case 'document':
        return this.setHeader(change);
      default:
        throw new MasonryError('invalid', `${quote(String((change as Change)?.type))} is not a type of change.`);
    }
  }

  private move({ first, last, to }: MoveChange): MoveChange | undefined {
    const run = this.needRun(first, last);
    const from = placeOf(run);
    if (sameJson(from, to)) return undefined;
    this.checkPlace(to, run.last.index - run.first.index + 1, run);
    const { list } = run.first;
    if ('x' in from && 'x' in to && list instanceof StackList) {
      this.willWrite(list);
      Object.assign(list, { x: to.x, y: to.y, order: to.order, extra: to.extra });
      this.frontOrder = Math.max(this.frontOrder, to.order);
      for (const observer of this.observers) observer.stackMoved(list);
    } else this.put(this.take(run), to);
    return { type: 'move', first, last, from, to };
  }

  private add({ ids, records, place }: PresenceChange, limited: boolean): PresenceChange {
    if (!Array.isArray(ids) || !Array.isArray(records) || ids.length === 0)
      throw new MasonryError('invalid', 'A change that adds bricks needs their ids and records.');
    this.checkPlace(place, ids.length);
    const reader = new RecordReader(records, this.catalog, limited ? this.byId.size + records.length : undefined);
    const holder = new BrickList(undefined, '', false);
    try {
      reader.create();
      reader.claim(holder, ids, () => 'The change', 'parent' in place && place.kind === 'arg');
      reader.link();
      reader.finish();
      const taken = reader.bricks.find(({ id }) => this.byId.has(id));
      if (taken) throw new MasonryError('refused', `The id ${quote(taken.id)} is in use.`);
    } catch (error) {
      reader.abandon();
      throw error;
    }
    for (const brick of reader.bricks) {
      brick.key = this.freeKeys.pop() ?? this.keyCount++;
      this.byId.set(brick.id, brick);
    }
    this.put(holder.bricks, place);
    for (const observer of this.observers)
      if (observer.brickAdded) for (const brick of reader.bricks) observer.brickAdded(brick);
    return { type: 'add', ids, records, place };
  }

  private remove({ ids }: PresenceChange): PresenceChange {
    const run = this.needRun(ids?.[0] as string, ids?.at(-1) as string);
    const place = placeOf(run);
    const records = writeRecords(bricksOf(run));
    const bricks = this.take(run);
    forEachInside(bricks, (brick) => {
      for (const observer of this.observers) observer.brickRemoved(brick);
      this.catalog.tally.remove(brick.form);
      this.byId.delete(brick.id);
      this.freeKeys.push(brick.key);
      brick.key = -1;
    });
    return { type: 'remove', ids: bricks.map(({ id }) => id), records, place };
  }

  private setValue({ type, id, name, to: value }: ValueChange): ValueChange | undefined {
    const brick = this.need(id);
    if (typeof name !== 'string') throw new MasonryError('invalid', `A change to brick ${quote(id)} needs a name.`);
    const from = lookUp((type === 'field' ? brick.fields : brick.attributes) as Record<string, Json>, name);
    let to = value;
    if (to !== undefined && type === 'attribute') to = checkAttribute(id, name, to);
    else if (to !== undefined) to = copyJson(to, () => `Field ${quote(name)} of brick ${quote(id)}`);
    if (sameJson(from, to)) return undefined;
    const fields = type === 'field' ? withKey(brick.fields, name, to) : brick.fields;
    const attributes = type === 'field' ? brick.attributes : withKey(brick.attributes, name, to);
    const { fields: shown, conditions } = brick.form;
    const reshapes =
      type === 'field'
        ? !shown.has(name) || conditions.some(({ when }) => when === name) || (to === undefined && brick.form.strays)
        : SHAPING.includes(name);
    const form = reshapes ? this.formOf(brick, [], { type: brick.type, fields, attributes }) : undefined;
    this.willWrite(brick);
    brick.fields = fields;
    brick.attributes = attributes;
    if (form) this.reform(brick, form);
    else for (const observer of this.observers) observer.brickChanged(brick);
    return { type, id, name, ...(from !== undefined && { from }), ...(to !== undefined && { to }) };
  }

  private setType({ id, to }: ValueChange): ValueChange | undefined {
    const brick = this.need(id);
    const { type: from, fields, attributes } = brick;
    if (typeof to !== 'string' || to === '')
      throw new MasonryError('invalid', `Brick ${quote(id)} needs a type that is text.`);
    if (to === from) return undefined;
    this.reform(brick, this.formOf(brick, [], { type: to, fields, attributes }));
    return { type: 'attribute', id, name: 'type', from, to };
  }

  private declare(change: NameChange): NameChange | undefined {
    const done = this.declarations.apply(change);
    if (done) for (const observer of this.observers) observer.declared?.(done);
    return done;
  }

  private setHeader({ name, to: value }: DocumentChange): DocumentChange | undefined {
    checkHeader(String(name), value);
    const defines = name === 'definitions';
    const from = defines ? (this.catalog.own.all() as unknown as Json) : lookUp(this.header, name);
    const to = value === undefined ? value : copyJson(value, () => `The document's ${quote(name)}`);
    if (sameJson(from, to)) return undefined;
    if (defines) {
      checkRepetitions(to);
      const { own: table } = this.catalog;
      const before = table.all();
      table.replace(checkDefinitions(to));
      this.redefine(() => table.replace(before));
    } else this.header = withKey(this.header, name, to);
    if (name === 'source') {
      this.declarations.reset(declarationsIn(to));
      for (const observer of this.observers) observer.declared?.();
    }
    return { type: 'document', name, ...(from !== undefined && { from }), ...(to !== undefined && { to }) };
  }

  private willWrite(target: BrickNode | BrickList): void {
    for (const watcher of this.watchers) watcher(target);
  }

  private needRun(firstId: string, lastId: string): Run {
    const run = { first: this.need(firstId), last: this.need(lastId) };
    if (run.first.list === run.last.list && run.first.index <= run.last.index) return run;
    throw new MasonryError('refused', `Brick ${quote(lastId)} is not below brick ${quote(firstId)}.`);
  }

  private checkPlace(place: Place, count: number, run?: Run): void {
    if (typeof place !== 'object' || place === null) throw new MasonryError('invalid', 'A change needs a place.');
    if ('x' in place) {
      if ([place.x, place.y, place.order].every(Number.isFinite)) return;
      throw new MasonryError('invalid', `A stack's position must be finite numbers, not ${place.x}, ${place.y}.`);
    }
    const other = this.need('after' in place ? place.after : 'before' in place ? place.before : place.parent);
    const refuse = (problem: string): never => {
      throw new MasonryError('refused', `Brick ${quote(other.id)} ${problem}.`);
    };
    if (run && isInRun(other, run)) refuse('is among the bricks that would join it');
    if (!('parent' in place)) {
      if (other.parent?.form.slotsByName.get(other.list.name)?.kind === 'arg') refuse('is an argument');
      return;
    }
    const slot = other.form.slotsByName.get(place.slot);
    if (typeof place.slot !== 'string' || (place.kind !== 'arg' && place.kind !== 'nest')) refuse('has no such slot');
    if (slot && slot.kind !== place.kind && other.shown(slot.index)) refuse(`uses ${quote(place.slot)} differently`);
    const occupant = slot && other.lists[2 * slot.index + Number(place.shadow === true)]?.bricks[0];
    if (place.kind === 'arg' && (count > 1 || (occupant && occupant !== run?.first)))
      refuse(`has no room in ${quote(place.slot)}`);
    // A form that is too large must be refused before any brick has left its place.
    if (slot?.kind !== place.kind) this.formOf(other, [[place.kind, place.slot]]);
  }

  private take(run: Run): BrickNode[] {
    const { list, index } = run.first;
    this.willWrite(list);
    const bricks = list.bricks.splice(index, run.last.index - index + 1);
    list.misses = 0;
    if (list.bricks.length === 0) {
      if (list instanceof StackList) this.stacks.delete(list);
      else list.parent!.setList(list.parent!.form.slotsByName.get(list.name)!, list.shadow, undefined);
    }
    for (const observer of this.observers) observer.listChanged(list);
    return bricks;
  }

  private put(bricks: BrickNode[], place: Place): void {
    const beside = 'after' in place ? this.need(place.after) : 'before' in place ? this.need(place.before) : undefined;
    const list = beside?.list ?? this.listAt(place as Exclude<Place, { after: string } | { before: string }>);
    const index = beside ? beside.index + Number('after' in place) : 0;
    this.willWrite(list);
    // Spreading a long run into `splice` would overflow the call stack.
    if (bricks.length < 1000 && list.bricks.length > 0) list.bricks.splice(index, 0, ...bricks);
    else list.bricks = list.bricks.slice(0, index).concat(bricks, list.bricks.slice(index));
    list.misses = 0;
    bricks.forEach((brick, offset) => {
      brick.list = list;
      brick.hint = index + offset;
    });
    for (const observer of this.observers) observer.listChanged(list);
  }

  private listAt(place: Exclude<Place, { after: string } | { before: string }>): BrickList {
    if ('x' in place) {
      const stack = new StackList(place.x, place.y, place.order, place.extra);
      this.stacks.add(stack);
      this.frontOrder = Math.max(this.frontOrder, place.order);
      return stack;
    }
    const parent = this.need(place.parent);
    this.willWrite(parent);
    const shadow = place.shadow === true;
    if (parent.form.slotsByName.get(place.slot)?.kind !== place.kind)
      this.reform(parent, this.formOf(parent, [[place.kind, place.slot]]));
    const slot = parent.form.slotsByName.get(place.slot)!;
    const list = parent.lists[2 * slot.index + Number(shadow)] ?? new BrickList(parent, slot.name, shadow);
    parent.setList(slot, shadow, list);
    return list;
  }

  /** The form that shows all that the brick holds, or would hold with more slots or other values. */
  private formOf(
    brick: BrickNode,
    more: Uses = [],
    { type, fields, attributes }: Pick<BrickNode, 'type' | 'fields' | 'attributes'> = brick,
  ): Form {
    const { form: old } = brick;
    const kept = old.slots.filter((slot) => brick.shown(slot.index) || (slot.stray && slot.kind === 'nest'));
    const uses: Uses = [
      ...Object.keys(fields).map((name) => ['field', name] as const),
      ...kept.map(({ kind, name }) => [kind, name] as const),
      ...more,
    ];
    const plain = this.catalog.form(type, attributes, !old.statement, fields);
    const fits = uses.every(
      ([kind, name]) => (kind === 'field' ? plain.fields : plain.slotsByName).get(name)?.kind === kind,
    );
    return fits ? plain : this.catalog.form(type, attributes, !old.statement, fields, uses);
  }

  private reform(brick: BrickNode, form: Form): void {
    this.willWrite(brick);
    this.catalog.tally.remove(brick.form);
    this.catalog.tally.add(form);
    brick.setForm(form);
    for (const observer of this.observers) observer.brickChanged(brick);
  }
}
