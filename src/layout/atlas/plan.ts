import { hierarchy, treemap, treemapSquarify } from 'd3-hierarchy';
import type { Rect } from '../../geometry/rect.js';
import type { StackList } from '../../model/brick.js';
import type { Program } from '../../model/program.js';
import type { Size } from '../../model/surface.js';
import { StackNumbers } from './census.js';

// Areas are in square pixels.
/** Stacks that would get less are bundled. */
const LEAST_CELL = 420;
const BUNDLE = 14_000;
/** A small group gets this much, for its heading, while all such gifts stay within a part of the view. */
const LEAST_SECTION = 5200;
const GIFTS = 0.14;
/** Groups that would get less share a section. */
const LEAST_GROUP = 1500;
const POOL = 60_000;
/** The part of a group that its bundles, and its other stacks, must each have to be tiled apart. */
const OWN_SIDE = 0.15;
const HEADING = 22;
const SMALL_HEADING = 16;

/** One stack or, where each would be a speck, a bundle of them. */
export interface Cell {
  readonly rect: Rect;
  readonly stacks: readonly StackList[];
  readonly bricks: number;
  readonly section: Section;
}

/** One group or, where each would be a speck, several. */
export interface Section {
  readonly rect: Rect;
  /** Its height is 0 if there is no room for it, or the program has no groups. */
  readonly heading: Rect;
  /** The ids of its groups. Undefined stands for the stacks that are in none. */
  readonly groups: readonly (string | undefined)[];
  /** Of its one group. */
  readonly title: string | undefined;
  /** The place of its first group among the program's. */
  readonly index: number;
  readonly bricks: number;
  readonly cells: readonly Cell[];
}

interface Lot {
  readonly stacks: StackList[];
  bricks: number;
}

interface Part extends Lot, Pick<Section, 'groups' | 'title' | 'index'> {}

const totalOf = (lots: readonly Lot[]): number => lots.reduce((sum, { bricks }) => sum + bricks, 0);

/** Shares a rectangle out by weight, in whole pixels. */
function tile<T>(items: readonly T[], weight: (item: T) => number, area: Rect, gap: number): Rect[] {
  if (items.length === 0) return [];
  const root = hierarchy<{ value?: number; children?: { value: number }[] }>({
    children: items.map((item) => ({ value: weight(item) })),
  }).sum(({ value }) => value ?? 0);
  // Names read along a cell, so cells had better be wide than square: the treemap is made narrow, and stretched.
  const stretch = 1.35;
  const tiled = treemap<typeof root.data>()
    .tile(treemapSquarify.ratio(1))
    .size([(area.width + gap) / stretch, area.height + gap])(root);
  return tiled.children!.map(({ x0, y0, x1, y1 }) => {
    const [left, top] = [Math.round(x0 * stretch), Math.round(y0)];
    const [width, height] = [Math.round(x1 * stretch) - left - gap, Math.round(y1) - top - gap];
    return { x: area.x + left, y: area.y + top, width: Math.max(1, width), height: Math.max(1, height) };
  });
}

/** Cuts a list into runs of about equal weight, each of at most about `most`. */
function runsOf<T>(items: readonly T[], weight: (item: T) => number, most: number): T[][] {
  const total = items.reduce((sum, item) => sum + weight(item), 0);
  const share = total / Math.ceil(total / most);
  const runs: T[][] = [];
  let passed = 0;
  for (const item of items) {
    if (passed >= runs.length * share) runs.push([]);
    runs.at(-1)!.push(item);
    passed += weight(item);
  }
  return runs;
}

function partsOf(program: Program, counts: StackNumbers, shows?: (stack: StackList) => boolean): Part[] {
  const groups = [...program.groups, { id: undefined, title: undefined }];
  const parts = new Map<string | undefined, Part>(
    groups.map(({ id, title }, index) => [id, { groups: [id], title, index, stacks: [], bricks: 0 }]),
  );
  const rest = parts.get(undefined)!;
  for (const stack of program.tree.stacks) {
    if (shows && !shows(stack)) continue;
    const part = (groups.length > 1 && parts.get(stack.group)) || rest;
    part.stacks.push(stack);
    part.bricks += counts.get(stack);
  }
  return [...parts.values()].filter(({ bricks }) => bricks > 0).sort((a, b) => b.bricks - a.bricks);
}

function pooled(parts: readonly Part[]): Part {
  if (parts.length === 1) return parts[0]!;
  return {
    groups: parts.flatMap(({ groups }) => groups),
    title: undefined,
    index: parts[0]!.index,
    stacks: parts.flatMap(({ stacks }) => stacks),
    bricks: totalOf(parts),
  };
}

/** The program packed into a rectangle: groups, then stacks, largest first. The number of cells follows the pixels. */
export class AtlasPlan {
  readonly sections: Section[] = [];
  readonly cells: Cell[] = [];
  readonly bricks: number;
  readonly stacks: number;
  /** For each stack, 1 more than the place of its cell, and its place in that cell. */
  private readonly cellNumbers = new StackNumbers();
  private readonly places = new StackNumbers();

  /** `shows` picks the stacks of a part of the program. */
  constructor(
    readonly program: Program,
    private readonly counts: StackNumbers,
    readonly size: Size,
    shows?: (stack: StackList) => boolean,
  ) {
    const all = partsOf(program, counts, shows);
    this.bricks = totalOf(all);
    this.stacks = all.reduce((sum, { stacks }) => sum + stacks.length, 0);
    const area = { x: 3, y: 3, width: Math.max(1, size.width - 6), height: Math.max(1, size.height - 6) };
    const whole = area.width * area.height;
    const bricksIn = (pixels: number): number => (pixels * this.bricks) / whole;

    const small = all.filter(({ bricks }) => bricks < bricksIn(LEAST_SECTION)).length;
    const least = Math.min(LEAST_SECTION, (GIFTS * whole) / Math.max(1, small));
    const isSpeck = ({ bricks }: Part): boolean =>
      least < LEAST_GROUP && bricks < bricksIn(Math.min(LEAST_GROUP, whole / 16));
    const pools = runsOf(all.filter(isSpeck), ({ bricks }) => bricks, bricksIn(Math.min(POOL, whole / 4)));
    const parts = [...all.filter((part) => !isSpeck(part)), ...pools.map(pooled)];
    const floor = bricksIn(pools.length > 0 ? Math.min(LEAST_GROUP, whole / 16) : least);
    const rects = tile(parts, ({ bricks }) => Math.max(bricks, floor), area, 4);
    parts.forEach((part, index) => this.addSection(part, rects[index]!, program.groups.length > 0, whole));
  }

  /** The cell that holds a stack, and the stack's place in it. */
  find(stack: StackList): { readonly cell: Cell; readonly place: number } | undefined {
    const cell = this.cells[this.cellNumbers.get(stack) - 1];
    const place = this.places.get(stack);
    return cell?.stacks[place] === stack ? { cell, place } : undefined;
  }

  private addSection({ stacks, ...part }: Part, rect: Rect, titled: boolean, whole: number): void {
    const room = !titled || rect.width < 24 || rect.height < 24 ? 0 : rect.height < 110 ? SMALL_HEADING : HEADING;
    const cells: Cell[] = [];
    const section = { ...part, rect, heading: { ...rect, height: room }, cells };
    const body = { ...rect, y: rect.y + room, height: rect.height - room };
    const bricksIn = (pixels: number): number => (pixels * part.bricks) / (body.width * body.height);
    const countOf = (stack: StackList): number => this.counts.get(stack);

    // A bundle is at most a part of the view, so that zooming into it always gets further.
    const least = bricksIn(Math.min(LEAST_CELL, whole / 32));
    const large = stacks.filter((stack) => countOf(stack) >= least).sort((a, b) => countOf(b) - countOf(a));
    const specks = stacks.filter((stack) => countOf(stack) < least);
    const lots = [
      ...large.map((stack) => [stack]),
      ...runsOf(specks, countOf, bricksIn(Math.min(BUNDLE, whole / 8))),
    ].map((run): Lot => ({ stacks: run, bricks: run.reduce((sum, stack) => sum + countOf(stack), 0) }));
    // Bundles are larger than the stacks before them, which they would squeeze to slivers, so they get a side of their own.
    const sides = [lots.slice(0, large.length), lots.slice(large.length)];
    const apart = sides.every((side) => totalOf(side) > OWN_SIDE * part.bricks) ? sides : [lots];
    const places = tile(apart, totalOf, body, 1).flatMap((side, at) =>
      tile(apart[at]!, ({ bricks }) => bricks, side, 1),
    );
    places.forEach((place, index) => {
      const cell = { ...lots[index]!, rect: place, section };
      cells.push(cell);
      this.cells.push(cell);
      cell.stacks.forEach((stack, at) => {
        this.cellNumbers.set(stack, this.cells.length);
        if (at > 0) this.places.set(stack, at);
      });
    });
    this.sections.push(section);
  }
}
