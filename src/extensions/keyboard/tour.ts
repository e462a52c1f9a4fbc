import type { Brick, Editor, Item, Stack, Target } from '../../editor/api.js';

/** A search for the next stop gives up after this many steps, so that no key press stalls. */
const MAX_STEPS = 200_000;
/** Stacks whose left edges lie within this are read as one column. */
const COLUMN = 200;

export const START = -1;

/** A place in reading order: the `START` of a brick, one of its items by index or, past the last, its end. */
export interface Stop {
  readonly brick: Brick;
  readonly at: number;
}

export const itemAt = ({ brick, at }: Stop): Item | undefined => brick.items[at];
export const isEnd = ({ brick, at }: Stop): boolean => at >= brick.items.length;

/** Where bricks would join, for each kind of stop. `nest` is the moving brick's first one. */
export function targetsAt(stop: Stop, nest?: string): Target[] {
  const { id, parent, previous, kind } = stop.brick;
  const item = itemAt(stop);
  if (item) return item.kind === 'arg' || item.kind === 'nest' ? [{ parent: id, slot: item.name }] : [];
  if (kind !== 'statement') return [];
  if (isEnd(stop)) return [{ after: id }];
  return parent || previous ? [] : nest === undefined ? [{ before: id }] : [{ before: id }, { around: id, slot: nest }];
}

/** Walks all that shows of a program in reading order, a step at a time, at no cost for what it does not pass. */
export class Tour {
  private order: Stack[] | undefined;

  constructor(private readonly editor: Editor) {}

  /** Call when stacks may have moved. */
  forget(): void {
    this.order = undefined;
  }

  /** The first brick of the first stack that is in view or, failing that, of the program. */
  first(): Stop | undefined {
    const { x, y, width, height } = this.editor.camera.view;
    const stacks = this.stacks();
    const stack =
      stacks.find((each) => each.x >= x && each.y >= y && each.x < x + width && each.y < y + height) ?? stacks[0];
    return stack && { brick: stack.bricks[0]!, at: START };
  }

  /** The stop itself or, if a fold hides it, the start of the outermost brick that does. */
  visible(stop: Stop): Stop {
    let found = this.shows(stop) ? stop : { brick: stop.brick, at: START };
    for (let brick = stop.brick; brick.parent; brick = brick.parent) {
      const { parent } = brick;
      if (parent.folded && !this.shows({ brick: parent, at: this.slotOf(brick) })) found = { brick: parent, at: START };
    }
    return found;
  }

  stackBeside({ stack }: Brick, way: number): Stack | undefined {
    return this.stacks()[this.stacks().indexOf(stack) + way];
  }

  /** The nearest wanted stop after this one or, with a `way` of -1, before it. */
  find(from: Stop, way: number, wanted: (stop: Stop) => unknown): Stop | undefined {
    let stop: Stop | undefined = from;
    for (let steps = 0; stop && steps < MAX_STEPS; steps++) {
      stop = way > 0 ? this.after(stop) : this.before(stop);
      if (stop && this.shows(stop) && wanted(stop)) return stop;
    }
    return undefined;
  }

  private stacks(): Stack[] {
    if (this.order) return this.order;
    const { program, group } = this.editor;
    const places = new Map<string | undefined, number>(program.groups.map(({ id }, index) => [id, index]));
    const rank = (stack: Stack): number => places.get(stack.group) ?? 0;
    this.order = program.stacks
      .filter((stack) => group.shows(stack))
      .sort((a, b) => rank(a) - rank(b) || Math.floor(a.x / COLUMN) - Math.floor(b.x / COLUMN) || a.y - b.y);
    return this.order;
  }

  private shows(stop: Stop): boolean {
    const item = itemAt(stop);
    return !item || !stop.brick.folded || this.editor.layout.rectOfItem(stop.brick.id, item) !== undefined;
  }

  private inside(stop: Stop): readonly Brick[] {
    const item = itemAt(stop);
    return (item?.kind === 'arg' || item?.kind === 'nest') && this.shows(stop) ? stop.brick.nest(item.name) : [];
  }

  private slotOf({ parent, slot }: Brick): number {
    return parent!.items.findIndex((item) => (item.kind === 'arg' || item.kind === 'nest') && item.name === slot);
  }

  private after(stop: Stop): Stop | undefined {
    const { brick, at } = stop;
    const [child] = this.inside(stop);
    if (child) return { brick: child, at: START };
    if (!isEnd(stop)) return { brick, at: at + 1 };
    if (!brick.next && brick.parent) return { brick: brick.parent, at: this.slotOf(brick) + 1 };
    const next = brick.next ?? this.stackBeside(brick, 1)?.bricks[0];
    return next && { brick: next, at: START };
  }

  private before({ brick, at }: Stop): Stop | undefined {
    const endOf = (other: Brick | undefined): Stop | undefined => other && { brick: other, at: other.items.length };
    if (at > START) return endOf(this.inside({ brick, at: at - 1 }).at(-1)) ?? { brick, at: at - 1 };
    if (!brick.previous && brick.parent) return { brick: brick.parent, at: this.slotOf(brick) };
    return endOf(brick.previous ?? this.stackBeside(brick, -1)?.bricks.at(-1));
  }
}
