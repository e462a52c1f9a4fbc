import type { Rect } from '../../editor/api.js';
import type { AtlasPlan, Cell, Section, StackList } from '../../editor/unpublished-atlas.js';

/** What the cursor can be on: a cell, or the heading of a section. */
export type Place = Cell | Section;

/** A part of the program that fills the atlas. */
export interface Scope {
  readonly name: string;
  /** One of its stacks, on which the cursor comes to rest when the part is left. */
  readonly first: StackList;
  shows(stack: StackList): boolean;
}

export const isSection = (place: Place): place is Section => 'cells' in place;

export function rectOf(place: Place): Rect {
  return isSection(place) ? place.heading : place.rect;
}

/** In reading order, which is from the largest to the smallest. */
export function placesOf({ sections }: AtlasPlan): Place[] {
  return sections.flatMap((section) => [...(section.heading.height > 0 ? [section] : []), ...section.cells]);
}

export function firstStackOf(place: Place): StackList {
  return (isSection(place) ? place.cells[0]! : place).stacks[0]!;
}

/** A group takes in the stacks that are added to it later. */
export function scopeOf(place: Place, name: string, { program }: AtlasPlan): Scope {
  const first = firstStackOf(place);
  if (!isSection(place)) {
    const stacks = new Set(place.stacks);
    return { name, first, shows: (stack) => stacks.has(stack) };
  }
  const ids = new Set(place.groups);
  const known = new Set<string | undefined>(program.groups.map(({ id }) => id));
  return { name, first, shows: ({ group }) => ids.has(known.has(group) ? group : undefined) };
}

/** The nearest place in a direction. Of several that touch the edge, it is the first. */
export function neighbourOf(places: readonly Place[], from: Place, [dx, dy]: readonly number[]): Place | undefined {
  const span = ({ x, y, width, height }: Rect, across: boolean): [number, number] =>
    across ? [x, x + width] : [y, y + height];
  const [start, end] = span(rectOf(from), dx !== 0);
  const [low, high] = span(rectOf(from), dx === 0);
  let best: { place: Place; cost: number } | undefined;
  for (const place of places) {
    const [near, far] = span(rectOf(place), dx !== 0);
    const [first, last] = span(rectOf(place), dx === 0);
    const gap = dx! + dy! > 0 ? near - end : start - far;
    if (gap < 0) continue;
    const cost = gap + (first >= high || last <= low ? 1e5 : 0) + Math.abs(Math.max(first, low) - low) / 1000;
    if (cost < (best?.cost ?? 1e5)) best = { place, cost };
  }
  return best?.place;
}
