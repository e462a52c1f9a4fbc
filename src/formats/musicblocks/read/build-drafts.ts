import type { Brick } from '../../../model/brick-types.js';
import type { BrickRecord } from '../../../model/document.js';
import { type Json, lookUp, quote } from '../../../model/json.js';
import type { Point } from '../../../model/point.js';
import { REPEATED, slotNames } from '../blocks/define-block.js';
import { type Kind, repeatCount, type Shape } from '../blocks/shape.js';
import type { KeptWithBrick, Spacer } from '../kept-data.js';
import { spacersOf } from '../write/add-spacers.js';
import { cannotHold, checkBrick, shapeOfBrick } from '../write/check-writable.js';
import { writePayload } from '../write/write-payload.js';

/** An entry that has no position in the array yet. */
export interface Draft {
  /** The id of its brick. A spacer has none. */
  readonly brick?: string;
  readonly name: string;
  payload: Json | undefined;
  readonly place: Point;
  readonly links: (Draft | null)[];
  readonly surplus?: KeptWithBrick['surplus'];
}

/** A connection that something can hang from. */
interface Hook {
  readonly owner: Draft;
  readonly at: number;
}

/** Bricks that wait to be hung one below the other. */
interface Run {
  readonly bricks: readonly Brick[];
  readonly hook?: Hook;
  readonly holds?: Kind;
}

/** Turns stacks into linked entries, with the spacers that their bricks kept. */
export class DraftBuilder {
  readonly drafts: Draft[] = [];

  constructor(private readonly records: ReadonlyMap<string, BrickRecord>) {}

  addStack(bricks: readonly Brick[], place: Point): void {
    const runs: Run[] = [{ bricks }];
    for (const run of runs) {
      let { hook } = run;
      for (const brick of run.bricks) {
        const shape = shapeOfBrick(brick);
        if (run.holds !== undefined && run.holds !== shape.kind) throw cannotHold(brick, 'it does not fit its slot');
        if (shape.closedAbove === true && hook) throw cannotHold(brick, 'nothing may be above it');
        if ((shape.closedBelow === true || shape.kind === 'expression') && brick.next) {
          throw cannotHold(brick, 'nothing may be below it');
        }
        hook = this.addBrick(brick, shape, hook, place, runs);
      }
    }
  }

  /** Hangs spacers from a hook, or starts a stack with them. Returns the hook below them. */
  addSpacers(spacers: readonly Spacer[], place: Point, hook?: Hook, before?: Kind): Hook | undefined {
    let last = hook;
    for (const spacer of spacers) {
      const [name, payload] = typeof spacer === 'string' ? [spacer] : spacer;
      // One of the wrong kind is harmless at a dead end, but must not come to hold a brick.
      if (before !== undefined && (name === 'hspace') !== (before === 'expression')) continue;
      last = { owner: this.hang({ name, payload, place, links: [null, null] }, last), at: 1 };
    }
    return last;
  }

  /** Adds one brick, queues what is in its slots, and returns the hook for the statement below. */
  private addBrick(
    brick: Brick,
    shape: ReturnType<typeof shapeOfBrick>,
    hook: Hook | undefined,
    place: Point,
    runs: Run[],
  ): Hook | undefined {
    const record = this.records.get(brick.id) as BrickRecord;
    const data = checkBrick(record);
    const { names, count } = slotsOf(brick, shape);
    const end = names.length + 1;
    const hasNext = shape.kind === 'statement' && !(shape.inferred && shape.closedBelow);
    const usual = end + (hasNext ? 1 : 0);
    // An old file's own length stands for as long as it means the same slots.
    const length = data.length !== undefined && repeatCount(shape, data.length) === count ? data.length : usual;
    const hasNest = shape.slots.some(({ holds }) => holds === 'statement');
    const owner: Draft = {
      brick: brick.id,
      name: brick.type,
      payload: writePayload(record, data, hasNest),
      place,
      links: new Array<Draft | null>(length).fill(null),
      surplus: data.surplus,
    };
    this.hang(owner, hook ?? this.addSpacers(data.spacers?.above ?? [], place, undefined, shape.kind));

    const allSpacers = spacersOf(brick, shape, data);
    const open = (key: string, at: number, before: Kind | undefined): Hook | undefined => {
      const spacers = lookUp(allSpacers, key) ?? [];
      if (before === undefined && spacers.length === 0) return undefined;
      if (at >= owner.links.length) while (owner.links.length < Math.max(usual, at + 1)) owner.links.push(null);
      return this.addSpacers(spacers, place, { owner, at }, before);
    };
    names.forEach((name, index) => {
      const holds = shape.slots[index]?.holds ?? 'expression';
      const bricks = brick.nest(name);
      const below = open(name, index + 1, bricks.length > 0 ? holds : undefined);
      if (bricks.length > 0) runs.push({ bricks, hook: below, holds });
    });
    const beyond = end + (shape.kind === 'statement' ? 1 : 0);
    for (let at = beyond; at < length; at++) open(String(at), at, undefined);
    return shape.kind === 'statement' ? open('next', end, brick.next && 'statement') : undefined;
  }

  private hang(draft: Draft, hook: Hook | undefined): Draft {
    if (hook !== undefined) {
      hook.owner.links[hook.at] = draft;
      draft.links[0] = hook.owner;
    }
    this.drafts.push(draft);
    return draft;
  }
}

/** A brick's slots in the order of the connections, and how many of them repeat. Throws if a child is elsewhere. */
function slotsOf(brick: Brick, shape: Shape): { names: string[]; count: number } {
  const names = slotNames(shape);
  let count = 0;
  if (names.at(-1) === REPEATED) {
    names.pop();
    count = Math.max(1, brick.slots.filter(({ name }) => name.startsWith(REPEATED)).length);
    for (let index = 0; index < count; index++) names.push(`${REPEATED}${index}`);
  }
  const known = new Set(names);
  const stray = brick.children.find(({ slot = '' }) => !known.has(slot));
  if (stray) throw cannotHold(brick, `such a block has no slot ${quote(stray.slot ?? '')}`);
  return { names, count };
}
