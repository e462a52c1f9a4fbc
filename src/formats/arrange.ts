import type { Rect } from '../geometry/rect.js';
import type { Point } from '../model/point.js';
import { separateRectangles } from './separate-rectangles.js';

const MARGIN = 40;
const TITLE = 56;
const GAP = 80;
const LEAST = { width: 320, height: 200 };
const ASPECT = 16 / 9;

/** Where one workspace goes on the canvas. */
export interface Arranged {
  readonly frame: Rect;
  /** Where its zero is. */
  readonly origin: Point;
  /** Where each of its boxes is. */
  readonly corners: Point[];
}

/** Around boxes, with room for the title. */
function frameOf(boxes: readonly Rect[]): Rect {
  if (boxes.length === 0) return { x: -MARGIN, y: -MARGIN - TITLE, ...LEAST };
  const least = (of: (box: Rect) => number): number => boxes.reduce((min, box) => Math.min(min, of(box)), Infinity);
  const x = least((box) => box.x) - MARGIN;
  const y = least((box) => box.y) - MARGIN - TITLE;
  const width = Math.ceil(MARGIN - least((box) => -box.x - box.width) - x);
  const height = Math.ceil(MARGIN - least((box) => -box.y - box.height) - y);
  return { x, y, width: Math.max(LEAST.width, width), height: Math.max(LEAST.height, height) };
}

/** Fills rows of a given width, in order. `span` is the width of the 16:9 view that shows them all. */
function fillRows(frames: readonly Rect[], limit: number): { corners: Point[]; span: number } {
  let [x, y, right, bottom] = [0, 0, 0, 0];
  const corners = frames.map(({ width, height }) => {
    if (x > 0 && x + width > limit) [x, y] = [0, bottom + GAP];
    const corner = { x, y };
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
    x += width + GAP;
    return corner;
  });
  return { corners, span: Math.max(right, bottom * ASPECT) };
}

function packFrames(frames: readonly Rect[]): Point[] {
  const area = frames.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const widest = frames.reduce((most, { width }) => Math.max(most, width), 0);
  const tries = [0.8, 1, 1.15, 1.3, 1.5, 1.75, 2, 3].map((slack) =>
    fillRows(frames, Math.max(widest, slack * Math.sqrt(area * ASPECT))),
  );
  return tries.reduce((best, each) => (each.span < best.span ? each : best)).corners;
}

/** Given the boxes of each workspace in its own coordinates, parts those that overlap and frames them side by side. */
export function arrange(workspaces: readonly (readonly Rect[])[]): Arranged[] {
  const parted = workspaces.map((boxes) =>
    separateRectangles(boxes).map(({ dx, dy }, at) => ({ ...boxes[at]!, x: boxes[at]!.x + dx, y: boxes[at]!.y + dy })),
  );
  const frames = parted.map(frameOf);
  return packFrames(frames).map((corner, index) => {
    const frame = frames[index]!;
    const origin = { x: corner.x - frame.x, y: corner.y - frame.y };
    const corners = parted[index]!.map(({ x, y }) => ({ x: x + origin.x, y: y + origin.y }));
    return { frame: { ...frame, ...corner }, origin, corners };
  });
}
