import type { Slot } from './brick-types.js';
import type { BrickNode } from './brick.js';
import type { Change, Place } from './change.js';
import { needSlot, type Target, targetId } from './connection.js';
import type { BrickRecord } from './document.js';
import { groupFor, groupsIn } from './groups.js';
import { copyJson, type Json, type JsonObject } from './json.js';
import type { Declaration } from './names/name.js';
import { RecordMaker } from './new-records.js';
import type { Point } from './point.js';
import { placeOf, type Tree } from './tree.js';
import { bricksOf, type Run, runFrom } from './walk.js';

/** How far below each other bricks land that are popped out together. */
const STEP = 48;

/** What edits are made with. */
export interface EditTools {
  readonly tree: Tree;
  /** `follows` is set for a change that only keeps the program in step with another. */
  readonly perform: (change: Change, follows: boolean) => void;
  readonly newId: () => string;
  /** A place beside a brick, for one that leaves it after `earlier` others have. */
  readonly aside: (brick: BrickNode, earlier: number) => Point;
  /** Hears of a stack that was put at such a place, by its first brick, and of the brick that it belongs beside. */
  readonly setAside: (first: BrickNode, origin: BrickNode) => void;
}

/** Breaks edits down into changes. It is used inside a transaction, once the rules have been checked. */
export class Edits {
  readonly tree: Tree;
  readonly newId: () => string;
  /** The same, for changes that only keep the program in step with another. Locks on moving and editing spare them. */
  readonly following: Edits;

  constructor(
    private readonly tools: EditTools,
    private readonly follows = false,
  ) {
    ({ tree: this.tree, newId: this.newId } = tools);
    this.following = follows ? this : new Edits(tools, true);
  }

  /** A place for a new stack, in front of all others. Unless it has a group of this program, it gets the nearest. */
  front({ x, y }: Point, keys?: JsonObject): Place {
    const group = groupFor(groupsIn(this.tree.header), { x, y }, keys?.group);
    const extra = group === undefined || group === keys?.group ? keys : { ...keys, group };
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
    this.move(run, this.front(position ?? { x: stack.x + STEP, y: stack.y + STEP }, extra));
  }

  /** Makes a run that has lost its place a stack, beside its old one. `first` is where the first of several lands. */
  popOut(run: Run, earlier = 0, first?: Point): void {
    const origin = run.first.previous ?? run.first.parent ?? run.last.next;
    this.detach(run, first ? { x: first.x, y: first.y + STEP * earlier } : this.tools.aside(run.first, earlier));
    if (origin && !first) this.tools.setAside(run.first, origin);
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

  /** Adds a new brick, with its shadows, as a stack near another brick and in its group. */
  createBeside(neighbour: BrickNode, root: Omit<BrickRecord, 'id'>): BrickNode {
    const id = this.newId();
    const { group } = neighbour.stack;
    const records = new RecordMaker(this.tree.catalog, this.newId).brick(copyJson({ id, ...root }));
    const brick = this.add(
      [id],
      records,
      this.front(this.tools.aside(neighbour, 0), group === undefined ? undefined : { group }),
    );
    this.tools.setAside(brick, neighbour);
    return brick;
  }

  /** Gives slots the shadows that they start with. */
  addShadows(brick: BrickNode, slots: readonly Slot[]): void {
    const maker = new RecordMaker(this.tree.catalog, this.newId);
    for (const { shadow, name, kind, index } of slots) {
      if (!shadow || brick.lists[2 * index + 1]) continue;
      const records = maker.shadow(shadow);
      this.following.add([records[0]!.id], records, { parent: brick.id, slot: name, kind, shadow: true });
    }
  }

  /** Adds, changes or removes a declaration. */
  declare(from: Declaration | undefined, to: Declaration | undefined): void {
    const { all } = this.tree.declarations;
    this.perform({ type: 'name', index: from ? all.indexOf(from) : all.length, from, to });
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

  private perform(change: Change): void {
    this.tools.perform(change, this.follows);
  }
}
