import type { Rect } from '../geometry/rect.js';
import type { BrickData } from '../geometry/shape.js';

/** An outline with more characters than this changes at once. */
const LONGEST = 20_000;
const NUMBER = /-?[\d.]+/g;

export function between(from: number, to: number, part: number): number {
  return from + (to - from) * part;
}

/** Whether one shape can turn into the other, as it can if only their lengths differ. */
export function canMorph(from: BrickData, to: BrickData): boolean {
  if (from.places.length !== to.places.length || from.solids.length !== to.solids.length) return false;
  return to.path.length <= LONGEST && from.path.replace(NUMBER, '') === to.path.replace(NUMBER, '');
}

/** Sockets that come or go have nothing to turn from, and are left out meanwhile. */
function pathBetween(from: string, to: string, part: number): string {
  const starts = from.match(NUMBER) ?? [];
  if (starts.length !== (to.match(NUMBER) ?? []).length) return '';
  let index = 0;
  return to.replace(NUMBER, (end) => between(Number(starts[index++]), Number(end), part).toFixed(2));
}

/** A shape on its way from one to the other. */
export function morph(from: BrickData, to: BrickData, part: number): BrickData {
  const rect = (start: Rect | undefined, end: Rect): Rect => ({
    x: between(start?.x ?? end.x, end.x, part),
    y: between(start?.y ?? end.y, end.y, part),
    width: between(start?.width ?? end.width, end.width, part),
    height: between(start?.height ?? end.height, end.height, part),
  });
  return {
    path: pathBetween(from.path, to.path, part),
    sockets: pathBetween(from.sockets, to.sockets, part),
    box: rect(from.box, to.box),
    extent: to.extent,
    points: to.points,
    places: to.places.map((place, index) => place && rect(from.places[index], place)),
    solids: to.solids.map((solid, index) => rect(from.solids[index], solid)),
    foldMark: to.foldMark && rect(from.foldMark, to.foldMark),
    commentMark: to.commentMark && rect(from.commentMark, to.commentMark),
  };
}
