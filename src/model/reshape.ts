import type { Stepper } from './brick-types.js';
import type { BrickNode } from './brick.js';
import { misfit } from './connection.js';
import type { BrickAttributes } from './document.js';
import type { Edits } from './edits.js';
import { MasonryError } from './error.js';
import { MAX_COUNT } from './form.js';
import { type Json, quote, withKey } from './json.js';
import type { Point } from './point.js';
import { type Run, runFrom } from './walk.js';

/** What decides a brick's shape. What is left out stays, and an attribute that is undefined is cleared. */
export interface Reshaping {
  readonly type?: string;
  readonly attributes?: Pick<BrickAttributes, 'variant' | 'counts' | 'ownDefinition'>;
  readonly fields?: Readonly<Record<string, Json>>;
  /** By old name, the slots that get another, or go. */
  readonly slots?: ReadonlyMap<string, string | undefined>;
  /** Where the first brick that is popped out lands. */
  readonly displaced?: Point | undefined;
}

/** The brick and those that are joined to it below or inside, covered shadows included. */
function joinedTo(brick: BrickNode): BrickNode[] {
  const joined = [brick, brick.next, ...brick.lists.map((list) => list?.bricks[0])];
  return joined.filter((each) => each !== undefined);
}

/** Changes a brick's shape. A real brick that no longer has a place, or no longer fits it, is popped out. */
export function reshape(edits: Edits, brick: BrickNode, change: Reshaping): void {
  const { catalog, declarations } = edits.tree;
  const { type = brick.type, attributes = {}, fields = {}, slots, displaced } = change;
  const old = brick.form;
  const before = catalog.form(brick.type, brick.attributes, !old.statement, brick.fields);
  const form = catalog.form(type, { ...brick.attributes, ...attributes }, !old.statement, {
    ...brick.fields,
    ...fields,
  });
  const isTyped = old.definition.symbols?.some(({ yields, accepts }) => yields ?? accepts);
  const setValues = (): void => {
    for (const [name, value] of Object.entries(attributes))
      edits.setValue('attribute', brick, name, value as Json | undefined);
    if (type !== brick.type) edits.setValue('attribute', brick, 'type', type);
    for (const [name, value] of Object.entries(fields)) edits.setValue('field', brick, name, value);
  };
  if (form === before && !slots && !isTyped && !('counts' in attributes)) return setValues();

  const misfits = new Set(joinedTo(brick).filter((each) => misfit(each, declarations)));
  let popped = 0;
  const evict = (run: Run): void =>
    run.first.list.shadow ? edits.remove(run) : edits.popOut(run, popped++, displaced);
  const travellers: { readonly run: Run; readonly slot: string; readonly shadow: boolean }[] = [];
  for (const slot of old.slots) {
    const name = slots?.has(slot.name) ? slots.get(slot.name) : slot.name;
    const target = name === undefined ? undefined : form.slotsByName.get(name);
    if (slot.stray ? !target || target.kind === slot.kind : name === slot.name && target?.kind === slot.kind) continue;
    for (const list of brick.lists.slice(2 * slot.index, 2 * slot.index + 2)) {
      if (!list) continue;
      const run = runFrom(list.bricks[0]!);
      if (target?.kind !== slot.kind) evict(run);
      else {
        // Arguments can swap places, so each waits outside until all have left.
        travellers.push({ run, slot: target.name, shadow: list.shadow });
        edits.following.move(run, edits.front(brick.stack, brick.stack.extra));
      }
    }
  }
  // A field that the brick had beyond its definition stays, as a slot does.
  const shown = old.strays ? before.fields : old.fields;
  for (const name of shown.keys()) if (!form.fields.has(name)) edits.setValue('field', brick, name, undefined);
  setValues();
  for (const { run, slot, shadow } of travellers)
    edits.following.move(run, withKey({ parent: brick.id, slot, kind: 'arg' as const }, 'shadow', shadow || undefined));

  for (const each of joinedTo(brick)) {
    if (each.key < 0 || misfits.has(each) || !misfit(each, declarations)) continue;
    // A statement that has become a value leaves alone, and the gap closes.
    evict(runFrom(each, each === brick));
  }
  const stayed = new Set(old.slots.map(({ name }) => (slots?.has(name) ? slots.get(name) : name)));
  if (brick.key >= 0)
    edits.addShadows(
      brick,
      brick.form.slots.filter(({ name }) => !stayed.has(name)),
    );
}

/** Real bricks in the slots that go become stacks. New slots get their shadows. */
export function setCount(edits: Edits, brick: BrickNode, name: string, count: number, displaced?: Point): void {
  const steppers = brick.items.filter((item): item is Stepper => item.kind === 'stepper');
  const stepper = steppers.find((each) => each.name === name);
  if (!stepper) throw new MasonryError('not-found', `Brick ${quote(brick.id)} has no repeated part ${quote(name)}.`);
  const { min, max } = stepper;
  if (!Number.isInteger(count) || count < min || count > Math.min(max, MAX_COUNT))
    throw new MasonryError('refused', `${quote(name)} of brick ${quote(brick.id)} occurs ${min} to ${max} times.`);
  if (count === stepper.count) return;

  const current = Object.fromEntries(steppers.map((each) => [each.name, each.count]));
  reshape(edits, brick, {
    attributes: { counts: { ...brick.attributes.counts, ...current, [name]: count } },
    displaced,
  });
}
