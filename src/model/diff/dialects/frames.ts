import type { Group } from '../../document.js';
import type { Point } from '../../point.js';

/** How far a point lies outside a group's frame. */
export function gapTo({ x, y }: Point, frame: Group): number {
  const across = Math.max(frame.x - x, 0, x - frame.x - frame.width);
  return Math.hypot(across, Math.max(frame.y - y, 0, y - frame.y - frame.height));
}

/** The id of the group that a stack with none, or a note, is saved in. */
export function nearestFrame(frames: readonly Group[], point: Point): string | undefined {
  return frames.reduce((best, frame) => (gapTo(point, frame) < gapTo(point, best!) ? frame : best), frames[0])?.id;
}
