import type { MasonryDocument } from '../model/document.js';
import { groupFor, withGroup } from '../model/groups.js';
import type { Point } from '../model/point.js';

/** The document with each stack and note in a group, and back where it lay before its frame was pushed aside. */
export function unshiftGroups(document: MasonryDocument): MasonryDocument {
  const { groups, stacks, notes } = document;
  if (!Array.isArray(groups) || !Array.isArray(stacks) || !groups.some((group) => group?.shift)) return document;
  const shifts = new Map<string | undefined, Point | undefined>(groups.map(({ id, shift }) => [id, shift]));
  const back = <Thing extends Point & { readonly group?: string }>(thing: Thing): Thing => {
    const group = groupFor(groups, thing, thing.group);
    const { x, y } = shifts.get(group) ?? { x: 0, y: 0 };
    return { ...thing, group, x: thing.x - x, y: thing.y - y };
  };
  return {
    ...document,
    stacks: stacks.map(back),
    ...(notes && { notes: notes.map((note) => back(withGroup(groups, note))) }),
  };
}
