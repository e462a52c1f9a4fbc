import type { Group, Note } from './document.js';
import type { JsonObject } from './json.js';
import type { Point } from './point.js';

export function groupsIn(header: JsonObject): readonly Group[] {
  return (header.groups ?? []) as unknown as Group[];
}

/** How far a point lies outside a group's frame. */
export function gapTo({ x, y }: Point, frame: Group): number {
  const across = Math.max(frame.x - x, 0, x - frame.x - frame.width);
  return Math.hypot(across, Math.max(frame.y - y, 0, y - frame.y - frame.height));
}

/** The id of the group of something at a point: `own` if there is such a group, and otherwise the nearest frame's. */
export function groupFor(groups: readonly Group[], point: Point, own?: unknown): string | undefined {
  const nearer = (best: Group, frame: Group): Group => (gapTo(point, frame) < gapTo(point, best) ? frame : best);
  return (groups.find(({ id }) => id === own) ?? (groups.length > 0 ? groups.reduce(nearer) : undefined))?.id;
}

/** The note with a group, if there are any. For one that names none, a frame around it outranks its file's word. */
export function withGroup(groups: readonly Group[], note: Note): Note {
  const around = groups.find((frame) => gapTo(note, frame) === 0);
  const group = groupFor(groups, note, note.group ?? around?.id ?? (note.data as JsonObject | undefined)?.group);
  return group === undefined ? note : { ...note, group };
}
