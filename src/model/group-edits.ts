import type { Group, Note } from './document.js';
import type { Edits } from './edits.js';
import { groupsIn } from './groups.js';
import type { Point } from './point.js';
import { runFrom } from './walk.js';

/** Replaces the groups. The stacks and notes of one whose `shift` has changed go along, and keep their order. */
export function setGroups(edits: Edits, groups: readonly Group[]): void {
  const { tree } = edits;
  const before = new Map(groupsIn(tree.header).map(({ id, shift }) => [id, shift ?? { x: 0, y: 0 }]));
  const steps = new Map<string | undefined, Point>();
  for (const { id, shift = { x: 0, y: 0 } } of groups) {
    const { x, y } = before.get(id) ?? shift;
    if (x !== shift.x || y !== shift.y) steps.set(id, { x: shift.x - x, y: shift.y - y });
  }
  edits.setHeader('groups', groups.length > 0 ? groups : undefined);
  if (steps.size === 0) return;
  for (const { x, y, order, extra, group, bricks } of tree.stacks) {
    const step = steps.get(group);
    if (step) edits.following.move(runFrom(bricks[0]!), { x: x + step.x, y: y + step.y, order, extra });
  }
  const notes = (tree.header.notes as unknown as Note[] | undefined)?.map((note) => {
    const step = steps.get(note.group);
    return step ? { ...note, x: note.x + step.x, y: note.y + step.y } : note;
  });
  edits.setHeader('notes', notes);
}

/** Deletes the stacks, notes and names of a group. */
export function emptyGroup(edits: Edits, id: string): void {
  const { tree } = edits;
  for (const { group, bricks } of [...tree.stacks]) if (group === id) edits.remove(runFrom(bricks[0]!));
  for (const name of tree.declarations.all.filter(({ group }) => group === id)) edits.declare(name, undefined);
  const notes = (tree.header.notes as unknown as Note[] | undefined)?.filter(({ group }) => group !== id);
  edits.setHeader('notes', notes?.length ? notes : undefined);
}
