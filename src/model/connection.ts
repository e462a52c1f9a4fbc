import type { Brick, Slot } from './brick-types.js';
import type { BrickNode } from './brick.js';
import { MasonryError } from './error.js';
import { quote } from './json.js';
import type { Declarations } from './names/declarations.js';
import { shorten } from './shorten.js';
import type { Tree } from './tree.js';
import { isInRun, type Run } from './walk.js';

/** Where bricks can join. Each brick is named by its id. */
export type Target =
  | { readonly after: string }
  | { readonly before: string }
  /** An argument, or the top of a nest. */
  | { readonly parent: string; readonly slot: string }
  /** The moving brick takes the place of this one, which goes into its nest `slot` with all below it. */
  | { readonly around: string; readonly slot: string };

/** Why two connection points may not join. */
export interface Refusal {
  readonly reason: 'shape' | 'occupied' | 'cycle' | 'shadow' | 'type' | 'rule' | 'locked';
  /** A sentence for the user. */
  readonly message: string;
  /** For the reason `type`: what the place takes, and what it was offered, in words. */
  readonly types?: { readonly accepts: string; readonly yields: string };
}

/** A join that is about to be made. */
export interface Join {
  /** The first of the moving bricks. */
  readonly brick: Brick;
  readonly target: Target;
  /** The brick that `target` names. */
  readonly other: Brick;
}

/** Returns a sentence to refuse a join, and nothing to allow it. */
export type ConnectionRule = (join: Join) => string | undefined;

export function targetId(target: Target): string {
  if ('after' in target) return target.after;
  return 'before' in target ? target.before : 'around' in target ? target.around : target.parent;
}

export function needSlot(brick: BrickNode, name: string): Slot {
  const slot = brick.form.slotsByName.get(name);
  if (slot) return slot;
  throw new MasonryError('not-found', `Brick ${quote(brick.id)} has no argument or nest named ${quote(String(name))}.`);
}

/** So many types are searched one by one, and named in a message. */
const FEW_TYPES = 12;

const shape = (message: string): Refusal => ({ reason: 'shape', message });
const occupied = (message: string): Refusal => ({ reason: 'occupied', message });

function overlap(some: readonly string[], others: readonly string[]): boolean {
  if (some.length <= FEW_TYPES) return some.some((type) => others.includes(type));
  const known = new Set(others);
  return some.some((type) => known.has(type));
}

function anyOf(types: readonly string[]): string {
  const named = types.slice(0, FEW_TYPES).map((type) => shorten(type, 60));
  return (types.length > FEW_TYPES ? [...named, '…'] : named).join(' or ');
}

type Types = readonly string[] | undefined;

function checkTypes(offered: Types, taken: Types): Refusal | undefined {
  if (!offered || !taken || overlap(offered, taken)) return undefined;
  const types = { accepts: anyOf(taken), yields: anyOf(offered) };
  return { reason: 'type', message: `This takes ${types.accepts}, not ${types.yields}.`, types };
}

function yieldsOf(brick: BrickNode, names: Declarations | undefined): Types {
  const role = names && brick.form.definition.symbols?.find(({ yields }) => yields);
  return (role && names.typesOf(brick, role)) ?? brick.form.yields;
}

function acceptsOf(brick: BrickNode, slot: Slot, names: Declarations | undefined): Types {
  const role = names && brick.form.definition.symbols?.find(({ accepts }) => accepts === slot.name);
  return (role && names.typesOf(brick, role)) ?? slot.accepts;
}

function slotOf({ parent, list }: BrickNode): Slot | undefined {
  return parent?.form.slotsByName.get(list.name);
}

function checkArgument(brick: BrickNode, parent: BrickNode, slot: Slot, names?: Declarations): Refusal | undefined {
  if (brick.form.statement) return shape('Only a value fits an argument.');
  const [yields, accepts] = [yieldsOf(brick, names), acceptsOf(parent, slot, names)];
  let refusal = checkTypes(yields, accepts);
  const partner = slot.matches === undefined ? undefined : parent.arg(slot.matches);
  if (partner && partner !== brick) refusal ??= checkTypes(yields, yieldsOf(partner, names));
  const outer = slot.passes && slotOf(parent);
  if (outer) refusal ??= checkTypes(yields, acceptsOf(parent.parent!, outer, names));
  for (const { passes, name } of brick.form.slots) {
    const passed = passes && brick.arg(name);
    if (passed) refusal ??= checkTypes(yieldsOf(passed, names), accepts);
  }
  return refusal;
}

/** Checks the types of a statement's join to the one above it or, if there is none, to its nest. */
function checkNotch(brick: BrickNode | undefined, above: BrickNode | undefined, nest?: Slot): Refusal | undefined {
  return checkTypes(brick?.form.definition.topTypes, above ? above.form.definition.bottomTypes : nest?.accepts);
}

function checkTop({ form }: BrickNode): Refusal | undefined {
  if (form.top) return undefined;
  return shape(form.statement ? 'Nothing can go above a hat.' : 'A value only fits an argument.');
}

function checkBottom({ form }: BrickNode): Refusal | undefined {
  if (form.bottom) return undefined;
  return shape(form.statement ? 'Nothing can go below a cap.' : 'A value only fits an argument.');
}

/** What is wrong with the place where a brick already is. A document can hold any join. */
export function misfit(brick: BrickNode, names?: Declarations): Refusal | undefined {
  const { previous } = brick;
  if (previous) return checkTop(brick) ?? checkBottom(previous) ?? checkNotch(brick, previous);
  const slot = slotOf(brick);
  if (slot?.kind === 'arg') return checkArgument(brick, brick.parent!, slot, names);
  return slot && (checkTop(brick) ?? checkNotch(brick, undefined, slot));
}

/** Judges the target as it will be once the run has left its place. */
function checkFit(run: Run, target: Target, other: BrickNode, names: Declarations): Refusal | undefined {
  const { first, last } = run;
  const below = (brick: BrickNode | undefined): Refusal | undefined => {
    const next = brick === first ? last.next : brick;
    return next && !last.form.bottom ? occupied('A cap cannot go above other bricks.') : checkNotch(next, last);
  };
  if ('after' in target) return checkTop(first) ?? checkBottom(other) ?? checkNotch(first, other) ?? below(other.next);
  if ('parent' in target) {
    const slot = needSlot(other, target.slot);
    if (slot.kind === 'nest')
      return checkTop(first) ?? checkNotch(first, undefined, slot) ?? below(other.real(slot)?.bricks[0]);
    const refusal = checkArgument(first, other, slot, names);
    return refusal ?? (first === last ? undefined : shape('Only one value fits an argument.'));
  }
  const previous = other.previous === last ? first.previous : other.previous;
  const isHatBelow = (other.parent ?? previous) && !first.form.top;
  const above = isHatBelow
    ? occupied('A hat cannot go below other bricks.')
    : checkNotch(first, previous, slotOf(other));
  if (slotOf(other)?.kind === 'arg') return shape('That is an argument.');
  if ('before' in target) return checkBottom(last) ?? checkTop(other) ?? above ?? checkNotch(other, last);
  const slot = needSlot(first, target.slot);
  if (slot.kind !== 'nest' || !first.form.statement) return shape('Only a nest goes around statements.');
  const full = first.real(slot) && occupied('The nest is not empty.');
  return checkTop(other) ?? full ?? above ?? checkNotch(other, undefined, slot);
}

/** The one judge of joins. Returns nothing if the run may join there. */
export function checkJoin(tree: Tree, run: Run, target: Target, rules: Iterable<ConnectionRule>): Refusal | undefined {
  const other = tree.need(targetId(target));
  if (run.first.list.shadow) return { reason: 'shadow', message: 'A shadow stays in its slot.' };
  if (other.list.shadow) return { reason: 'shadow', message: 'Nothing joins a shadow. Cover it instead.' };
  if (isInRun(other, run)) return { reason: 'cycle', message: 'A brick cannot go inside itself.' };
  if ('after' in target && other.parent && needSlot(other.parent, other.list.name).kind === 'arg')
    return shape('That is an argument.');
  const refusal = checkFit(run, target, other, tree.declarations);
  if (refusal) return refusal;
  for (const rule of rules) {
    const message = rule({ brick: run.first, target, other });
    if (message) return { reason: 'rule', message };
  }
  return undefined;
}

/** One connection point of a brick, and the brick joined there. */
export interface Connection {
  readonly point: 'top' | 'bottom' | 'left' | 'arg' | 'nest';
  /** The name of the argument or nest. */
  readonly slot?: string;
  readonly brick: Brick | undefined;
}

export function connectionsOf(brick: BrickNode): Connection[] {
  const { form } = brick;
  const connections: Connection[] = [];
  if (!form.statement) connections.push({ point: 'left', brick: brick.parent });
  if (form.top) connections.push({ point: 'top', brick: brick.previous ?? brick.parent });
  for (const { kind, name } of form.slots) connections.push({ point: kind, slot: name, brick: brick.nest(name)[0] });
  if (form.bottom) connections.push({ point: 'bottom', brick: brick.next });
  return connections;
}
