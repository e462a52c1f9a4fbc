import type { BrickNode, StackList } from './brick.js';
import type { Change, Place } from './change.js';
import { misfit } from './connection.js';
import type { Edits } from './edits.js';
import { lookUp } from './json.js';
import { type Arrival, bind, conformAround, declarationsFor } from './names/bind.js';
import { isUnique, type Name } from './names/name.js';
import { callsOf, definitionOf, isCall } from './names/procedures.js';
import { inUse, refuse, removeBricks, usesIn } from './names/renaming.js';
import type { Scopes } from './names/scopes.js';
import { keepInStacks, namesOfStacks, type StackNames } from './names/stack-names.js';
import { reshape } from './reshape.js';
import { allIn, bricksOf, forEachInside, type Run, runFrom } from './walk.js';

/** The nearest brick around this one that has one of the types. */
function around(brick: BrickNode, isWanted: (type: string) => boolean): BrickNode | undefined {
  let { parent } = brick;
  while (parent && !isWanted(parent.type)) ({ parent } = parent);
  return parent;
}

/** Notes what one transaction's changes may have upset, and at its end sets that right, as the language's rules ask. */
export class Settling {
  private readonly arrivals: Arrival[] = [];
  /** Definitions that were deleted, or left their group. */
  private readonly departures: { readonly name: Name; readonly deleted: boolean }[] = [];
  /** Bricks that may be inside others than before. */
  private readonly placed = new Set<BrickNode>();
  /** Definitions and calls that may no longer agree. */
  private readonly procedures = new Set<BrickNode>();
  /** Bricks that a closing gap has joined to another. */
  private readonly followers = new Set<BrickNode>();
  /** The names of stacks, from before the first brick was moved or deleted. */
  private confined: StackNames | undefined;

  constructor(private readonly scopes: Scopes) {}

  arrive(roots: readonly BrickNode[], declarations: Arrival['declarations']): void {
    const bricks = allIn(roots).filter(({ form }) => form.definition.symbols);
    if (bricks.length > 0) this.arrivals.push({ bricks, declarations });
  }

  /** Call just before a change is made. */
  before(change: Change): void {
    const { tree } = this.scopes.index;
    if (change.type === 'move' || change.type === 'remove') {
      const [first, last] = change.type === 'move' ? [change.first, change.last] : [change.ids[0]!, change.ids.at(-1)!];
      const run = { first: tree.need(first), last: tree.need(last) };
      if (run.last.next?.form.definition.topTypes) this.followers.add(run.last.next);
      if (change.type === 'move') this.move(run, change.to);
      else this.depart(run, true);
      this.confined ??= namesOfStacks(this.scopes);
    } else if (change.type === 'field' || (change.type === 'attribute' && /^(disabled|type)$/.test(change.name))) {
      const brick = tree.need(change.id);
      if (change.name === 'type' && tree.catalog.hasPlaced) this.placed.add(brick);
      if (brick.form.definition.procedure || (change.type === 'field' && isCall(brick))) this.procedures.add(brick);
    } else if (change.type === 'attribute' && change.name === 'variant') {
      // Where a signature spells the name, another one may be that of calls that had no definition.
      const brick = tree.need(change.id);
      if (brick.form.definition.procedure && brick.form.spelling !== undefined) this.procedures.add(brick);
    }
  }

  /** Call just after bricks have been added. */
  added(run: Run): void {
    if (this.scopes.index.tree.catalog.hasPlaced) for (const brick of bricksOf(run)) this.placed.add(brick);
  }

  /** Its own edits are noted too, so it goes on until nothing is left. */
  finish(edits: Edits): void {
    const { scopes, arrivals, departures, procedures, placed, followers } = this;
    const drain = (bricks: Set<BrickNode>): BrickNode[] => {
      const alive = [...bricks].filter(({ key }) => key >= 0);
      bricks.clear();
      return alive;
    };
    while (arrivals.length + departures.length + procedures.size + placed.size + followers.size > 0) {
      for (const arrival of arrivals.splice(0)) {
        bind(scopes, edits, arrival);
        for (const brick of arrival.bricks) if (isCall(brick) || brick.form.definition.procedure) procedures.add(brick);
      }
      for (const departure of departures.splice(0)) this.followDeparture(edits, departure);
      for (const brick of drain(procedures)) this.followDefinition(edits, brick);
      for (const brick of drain(followers)) if (misfit(brick)?.reason === 'type') edits.popOut(runFrom(brick));
      for (const brick of new Set(allIn(drain(placed)))) this.followPlace(edits, brick);
    }
    if (this.confined) keepInStacks(scopes, edits, this.confined);
  }

  private move(run: Run, to: Place): void {
    const { tree } = this.scopes.index;
    const beside = 'x' in to ? undefined : tree.need('after' in to ? to.after : 'before' in to ? to.before : to.parent);
    if (tree.catalog.hasPlaced && (run.first.parent || beside))
      for (const brick of bricksOf(run)) this.placed.add(brick);
    if (!tree.header.groups) return;
    const from: StackList = run.first.stack;
    const group = 'x' in to ? to.extra?.group : beside!.stack.group;
    if (group === from.group || from.group === undefined) return;
    const roots = bricksOf(run);
    this.depart(run, false);
    this.arrive(
      roots,
      declarationsFor(this.scopes, allIn(roots)).filter(({ stack }) => stack === undefined),
    );
  }

  private depart(run: Run, deleted: boolean): void {
    const { scopes } = this;
    forEachInside(bricksOf(run), (brick) => {
      if (!brick.form.definition.symbols?.some(isUnique)) return;
      for (const mention of scopes.index.mentionsOf(brick)) {
        const { deleting = 'leaves-uses' } = scopes.index.rulesOf(mention.role.kind);
        if (!isUnique(mention.role) || mention.parameter || deleting === 'leaves-uses') continue;
        this.departures.push({ name: scopes.nameOf(scopes.bindingOf(mention), mention.text), deleted });
      }
    });
  }

  private followDeparture(edits: Edits, { name, deleted }: Settling['departures'][number]): void {
    const { scopes } = this;
    const entry = scopes.index.find(name.kind, name.name);
    const binding = entry && { entry, scope: scopes.scopeOfName(name) };
    const uses = binding && !scopes.homeOf(binding) ? usesIn(scopes.mentionsOf(binding)) : [];
    if (uses.length === 0) return;
    if (!deleted || scopes.index.rulesOf(name.kind).deleting === 'refused') refuse(inUse(name.name));
    removeBricks(edits, uses);
  }

  private followDefinition(edits: Edits, brick: BrickNode): void {
    const { scopes } = this;
    conformAround(scopes, edits, brick);
    if (scopes.index.rulesOf(brick.form.definition.symbols?.[0]?.kind ?? '').deleting !== 'takes-uses') return;
    for (const call of isCall(brick) ? [brick] : callsOf(scopes, brick))
      edits.setValue('attribute', call, 'suspended', definitionOf(scopes, call)?.disabled ? 'definition' : undefined);
  }

  private followPlace(edits: Edits, brick: BrickNode): void {
    const { inside, parts } = brick.form.definition;
    if (brick.key < 0) return;
    if (inside)
      edits.setValue(
        'attribute',
        brick,
        'suspended',
        around(brick, (type) => inside.includes(type)) ? undefined : 'outside',
      );
    for (const part of parts) {
      if (typeof part === 'string' || !('repeat' in part) || !part.inside) continue;
      const count = lookUp(part.inside, around(brick, (type) => Object.hasOwn(part.inside!, type))?.type ?? '');
      const { counts } = brick.attributes;
      if (count !== undefined && count !== lookUp(counts, part.repeat))
        reshape(edits, brick, { attributes: { counts: { ...counts, [part.repeat]: count } } });
    }
  }
}
