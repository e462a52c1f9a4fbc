import type { Point } from '../model/point.js';
import {
  CORNER,
  EMPTY_NEST,
  GAP,
  HAT_HEIGHT,
  HAT_LENGTH,
  NEST_INDENT,
  NOTCH_DEPTH,
  NOTCH_X,
  PLUG_DEPTH,
  ROW,
} from './metrics.js';
import { DryPen, endDepth, Pen } from './pen.js';
import type { Rect } from './rect.js';
import { emptySocket, rowsOf, type Row } from './rows.js';
import type { BrickData, BrickShape, Extent, ShapePart } from './shape.js';

type ArgumentPart = Extract<ShapePart, { kind: 'arg' }>;

/** Where a child's left connection point is. A statement, which a document may put in an argument, has none. */
function jointOf(child: Extent): Point {
  return child.left ?? { x: 0, y: Math.min(child.height, ROW) / 2 };
}

function placeCells(row: Row, left: number, right: number, middle: number): Rect[] {
  let x = left + row.lead;
  let slack = right - left - row.width;
  if (row.align) {
    x += row.align === 'end' ? slack : row.align === 'center' ? Math.floor(slack / 2) : 0;
    slack = 0;
  }
  return row.cells.map(({ width, height, role }) => {
    if (role === 'caption') {
      x += slack;
      slack = 0;
    }
    const place = { x, y: middle - Math.floor(height / 2), width, height };
    x += width + GAP;
    return place;
  });
}

/**
 * A brick's outline, box and connection points, all from one clockwise walk that starts at its top left.
 * It is pure: equal shapes give equal data.
 */
export function generateBrickData(shape: BrickShape): BrickData {
  return walk(shape, Pen);
}

/** The same walk without the writing of its paths, which is most of its cost. */
export function measureBrick(shape: BrickShape): Omit<BrickData, 'path' | 'sockets'> {
  return walk(shape, DryPen);
}

function walk(shape: BrickShape, Kind: typeof Pen): BrickData {
  const { parts } = shape;
  const statement = shape.kind === 'statement';
  const outline = statement || parts.some(({ kind }) => kind === 'nest') ? 'plug' : (shape.outline ?? 'plug');
  const hat = statement && shape.top === false;
  const tab = statement && shape.bottom !== false;
  const rows = rowsOf(shape, outline);
  const left = statement || outline !== 'plug' ? 0 : PLUG_DEPTH;
  const nested = rows.some(({ nest }) => nest !== undefined);
  const ends = 2 * endDepth(outline, rows.length > 1 ? Infinity : rows[0]!.band);
  const least = hat || nested ? HAT_LENGTH + 16 : statement ? 48 : Math.max(24, ends);
  const right = left + rows.reduce((most, { width }) => Math.max(most, width), least);
  const top = hat ? HAT_HEIGHT : 0;

  const pen = new Kind();
  const sockets = new Kind();
  const places = new Array<Rect | undefined>(parts.length).fill(undefined);
  const joints: Point[] = [];
  const marks: { fold?: Rect; comment?: Rect } = {};
  const solids: Rect[] = [];

  if (hat) pen.start(0, top).curve(HAT_LENGTH * 0.25, -top / 3, HAT_LENGTH * 0.75, -top / 3, HAT_LENGTH, top);
  else pen.start(left + CORNER, 0);
  if (statement && !hat) pen.notch(NOTCH_X, 0, 1);
  pen.corner(right, top, 0, 1);

  let y = top;
  let bodyTop = top;
  let firstMiddle: number | undefined;
  for (const row of rows) {
    const side = row.side === undefined ? undefined : (parts[row.side] as ArgumentPart).child;
    const joint = side ? jointOf(side) : { x: PLUG_DEPTH, y: ROW / 2 };
    const middle = y + Math.max(row.band / 2, row.side === undefined ? 0 : joint.y);
    firstMiddle ??= middle;
    y = middle + row.band / 2;

    placeCells(row, left, right, middle).forEach((place, index) => {
      const { part: at, role } = row.cells[index]!;
      if (typeof at === 'string') marks[at] = place;
      else places[at] = place;
      if (role !== 'arg') return;
      const { child, outline: socket = 'plug' } = parts[at as number] as ArgumentPart;
      const inner = jointOf(child ?? emptySocket(socket));
      joints[at as number] = { x: place.x + inner.x, y: place.y + inner.y };
      if (!child) sockets.capsule(socket, place);
    });

    if (row.side !== undefined) {
      const height = side?.height ?? ROW;
      pen.plug(right, middle, 1);
      joints[row.side] = { x: right, y: middle };
      places[row.side] = { x: right - joint.x, y: middle - joint.y, width: joint.x, height };
      y = Math.max(y, middle - joint.y + height);
    }

    if (row.nest !== undefined) {
      const inner = left + NEST_INDENT;
      const { child } = parts[row.nest] as { child?: Extent };
      const height = child?.height ?? EMPTY_NEST;
      pen.corner(right, y, -1, 0).notch(inner + NOTCH_X, y, -1);
      pen.corner(inner, y, 0, 1).corner(inner, y + height, 1, 0);
      if (!child?.capped) pen.notch(inner + NOTCH_X, y + height, 1);
      pen.corner(right, y + height, 0, 1);
      joints[row.nest] = { x: inner + NOTCH_X, y };
      places[row.nest] = { x: inner, y, width: right - inner, height };
      solids.push({ x: left, y: bodyTop, width: right - left, height: y - bodyTop });
      solids.push({ x: left, y, width: NEST_INDENT, height });
      bodyTop = y += height;
    }
  }
  solids.push({ x: left, y: bodyTop, width: right - left, height: y - bodyTop });
  if (hat) solids.push({ x: HAT_LENGTH / 8, y: top / 4, width: HAT_LENGTH * 0.75, height: top * 0.75 });

  pen.corner(right, y, -1, 0);
  if (tab) pen.notch(NOTCH_X, y, -1);
  pen.corner(left, y, 0, -1);
  if (!statement) pen.plug(left, firstMiddle!, -1);
  if (!hat) pen.corner(left, 0, 1, 0);

  const box = { x: 0, y: 0, width: right, height: y + (tab ? NOTCH_DEPTH : 0) };
  const plug = statement ? undefined : { x: left, y: outline === 'plug' ? firstMiddle! : y / 2 };
  const [args, nests]: [(Point | undefined)[], (Point | undefined)[]] = [[], []];
  parts.forEach(({ kind }, index) =>
    (kind === 'arg' ? args : kind === 'nest' ? nests : undefined)?.push(joints[index]),
  );
  return {
    path: outline === 'plug' ? pen.close().path : new Kind().capsule(outline, box).path,
    sockets: sockets.path,
    box,
    extent: { width: right, height: y, left: plug, capped: (statement && !tab) || undefined },
    points: {
      top: statement && !hat ? { x: NOTCH_X, y: 0 } : undefined,
      bottom: tab ? { x: NOTCH_X, y } : undefined,
      left: plug,
      args,
      nests,
    },
    places,
    solids,
    foldMark: marks.fold,
    commentMark: marks.comment,
  };
}
