import { CORNER, NEST_INDENT } from '../geometry/metrics.js';
import type { Rect } from '../geometry/rect.js';
import type { BrickData } from '../geometry/shape.js';
import { isSpine, sameSteps } from './drawn.js';

/** An outline with more characters than this changes at once. */
const LONGEST = 20_000;
const NUMBER = /-?[\d.]+/g;
const POINT = /(-?[\d.]+) (-?[\d.]+)/g;

/** A shape at some part of its way from one to another. */
export type Morph = (part: number) => BrickData;

export function between(from: number, to: number, part: number): number {
  return from + (to - from) * part;
}

/** Whether only their lengths differ. */
function areAlike(from: BrickData, to: BrickData): boolean {
  if (from.places.length !== to.places.length || from.solids.length !== to.solids.length) return false;
  return to.path.length <= LONGEST && sameSteps(from, to);
}

/** Sockets that come or go have nothing to turn from, and are left out meanwhile. */
function pathBetween(from: string, to: string, part: number): string {
  const starts = from.match(NUMBER) ?? [];
  if (starts.length !== (to.match(NUMBER) ?? []).length) return '';
  let index = 0;
  return to.replace(NUMBER, (end) => between(Number(starts[index++]), Number(end), part).toFixed(2));
}

function stretch(from: BrickData, to: BrickData, part: number): BrickData {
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

/** The taller outline, `open`, with its foot drawn up towards its head. It shows the parts of `to` that it has room for. */
function slide(open: BrickData, from: BrickData, to: BrickData, part: number): BrickData {
  const spines = open.solids.filter(isSpine);
  const [first, last] = [spines[0]!, spines.at(-1)!];
  const width = between(from.box.width, to.box.width, part);
  const height = between(from.box.height, to.box.height, part);
  const rise = open.box.height - height;
  const foot = last.y + last.height - CORNER;
  const mapX = (x: number): number => (x > open.box.width - NEST_INDENT ? x + width - open.box.width : x);
  const mapY = (y: number): number => Math.max(Math.min(y, first.y), y < foot ? Math.min(y, foot - rise) : y - rise);
  const fitting = (rect: Rect | undefined): Rect | undefined =>
    rect && rect.x + rect.width <= width && mapY(rect.y + rect.height) === rect.y + rect.height ? rect : undefined;
  const box = { ...open.box, width, height };
  return {
    ...to,
    path: open.path.replace(POINT, (_, x, y) => `${mapX(Number(x)).toFixed(2)} ${mapY(Number(y)).toFixed(2)}`),
    sockets: '',
    box,
    places: to.places.map(fitting),
    solids: [box, { ...first, height: mapY(foot + CORNER) - first.y }],
    foldMark: fitting(to.foldMark),
    commentMark: fitting(to.commentMark),
  };
}

/** How one shape turns into another, if it can. Nests slide where the outlines are unlike, as they are in a fold. */
export function morphOf(from: BrickData, to: BrickData): Morph | undefined {
  if (from === to) return undefined;
  if (areAlike(from, to)) return (part) => stretch(from, to, part);
  const open = from.box.height > to.box.height ? from : to;
  return open.path.length <= LONGEST && open.solids.some(isSpine) ? (part) => slide(open, from, to, part) : undefined;
}
