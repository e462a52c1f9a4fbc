import type { BrickNode } from './brick.js';
import type { Change, Place } from './change.js';
import { needSlot, targetId, type Target } from './connection.js';
import type { BrickRecord } from './document.js';
import { MasonryError } from './error.js';
import { MAX_COUNT, type Stepper } from './form.js';
import { quote, type Json, type JsonObject } from './json.js';
import { RecordMaker } from './new-records.js';
import type { Point } from './point.js';
import { placeOf, type Tree } from './tree.js';
import { bricksOf, runFrom, type Run } from './walk.js';

/** How far from its stack a brick lands when nobody says where. */
const ASIDE = 48;

/** Breaks edits down into changes. It is used inside a transaction, once the rules have been checked. */
export class Edits {
  constructor(
    private readonly tree: Tree,
    private readonly perform: (change: Change) => void,
    private readonly newId: () => string,
  ) {}

  /** A place for a new stack, in front of all others. */
  front({ x, y }: Point, extra?: JsonObject): Place {
    const order = this.tree.frontOrder + 1;
    return extra ? { x, y, order, extra } : { x, y, order };
  }

  move(run: Run, to: Place): void {
    this.perform({ type: 'move', first: run.first.id, last: run.last.id, from: placeOf(run), to });
  }

  /** Makes the run a stack of its own. */
  detach(run: Run, position?: Point, group = run.first.stack.group): void {
    const { stack } = run.first;
    const whole = stack.bricks[0] === run.first && !run.last.next;
    if (whole && (!position || (position.x === stack.x && position.y === stack.y)) && group === stack.group) return;
    const extra = group === stack.group ? stack.extra : { ...stack.extra, group };
    this.move(run, this.front(position ?? { x: stack.x + ASIDE, y: stack.y + ASIDE }, extra));
  }

  connect(run: Run, target: Target, position?: Point, displaced?: Point): void {
    const other = this.tree.need(targetId(target));
    if ('parent' in target) {
      const slot = needSlot(other, target.slot);
      const occupant = other.real(slot)?.bricks[0];
      if (occupant === run.first) return;
      if (occupant && slot.kind === 'nest') this.move(run, { before: occupant.id });
      else {
        if (occupant) this.detach(runFrom(occupant), displaced);
        this.move(run, { parent: other.id, slot: slot.name, kind: slot.kind });
      }
    } else if ('after' in target) {
      if (other.next !== run.first) this.move(run, { after: other.id });
    } else {
      if (other.previous !== run.last) this.move(run, { before: other.id });
      if ('around' in target) this.move(runFrom(other), { parent: run.first.id, slot: target.slot, kind: 'nest' });
    }
    if (position) this.detach(runFrom(run.first.stack.bricks[0]!), position);
  }

  /** Returns the first of the added bricks. */
  add(ids: readonly string[], records: readonly BrickRecord[], place: Place): BrickNode {
    this.perform({ type: 'add', ids, records, place });
    return this.tree.need(ids[0]!);
  }

  setHeader(name: string, to: unknown): void {
    this.perform({ type: 'document', name, to: to as Json });
  }

  remove(run: Run): void {
    this.perform({ type: 'remove', ids: bricksOf(run).map(({ id }) => id), records: [], place: placeOf(run) });
  }

  setValue(type: 'field' | 'attribute', { id }: BrickNode, name: string, to: Json | undefined): void {
    this.perform({ type, id, name, to });
  }

  /** Real bricks in the slots that go become stacks. New slots get their shadows. */
  setCount(brick: BrickNode, name: string, count: number, displaced?: Point): void {
    const old = brick.form;
    const steppers = old.items.filter((item): item is Stepper => item.kind === 'stepper');
    const stepper = steppers.find((each) => each.name === name);
    if (!stepper) throw new MasonryError('not-found', `Brick ${quote(brick.id)} has no repeated part ${quote(name)}.`);
    const { min, max } = stepper;
    if (!Number.isInteger(count) || count < min || count > Math.min(max, MAX_COUNT))
      throw new MasonryError('refused', `${quote(name)} of brick ${quote(brick.id)} occurs ${min} to ${max} times.`);
    if (count === stepper.count) return;

    const current = Object.fromEntries(steppers.map((each) => [each.name, each.count]));
    const counts = { ...brick.attributes.counts, ...current, [name]: count };
    const form = this.tree.catalog.form(brick.type, { variant: brick.variant, counts }, !old.statement);
    const before = this.tree.catalog.form(brick.type, { variant: brick.variant, counts: current }, !old.statement);
    let popped = 0;
    for (const slot of old.slots) {
      if (slot.stray || form.slotsByName.has(slot.name)) continue;
      const real = brick.real(slot)?.bricks[0];
      const { x, y } = displaced ?? { x: brick.stack.x + ASIDE, y: brick.stack.y + ASIDE };
      if (real) this.detach(runFrom(real), { x, y: y + ASIDE * popped++ });
      const shadow = brick.shown(slot.index)?.bricks[0];
      if (shadow) this.remove(runFrom(shadow));
    }
    for (const field of before.fields.keys())
      if (!form.fields.has(field)) this.setValue('field', brick, field, undefined);
    this.setValue('attribute', brick, 'counts', counts);
    const maker = new RecordMaker(this.tree.catalog, this.newId);
    for (const slot of brick.form.slots) {
      if (!slot.shadow || old.slotsByName.has(slot.name)) continue;
      const records = maker.shadow(slot.shadow);
      const place = { parent: brick.id, slot: slot.name, kind: slot.kind, shadow: true };
      this.add([records[0]!.id], records, place);
    }
  }
}
