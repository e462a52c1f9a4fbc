import type { Editor, MasonryDocument, Point, Stack } from '../../editor/api.js';
import { insertClear } from './placing.js';

/** The group that the user is at work in. */
export function currentGroup(editor: Editor): string | undefined {
  return editor.group.current;
}

/** The group whose frame shows around a point. */
export function groupAt({ program, group }: Editor, { x, y }: Point): string | undefined {
  return program.groups.find(
    (frame) =>
      group.shows({ group: frame.id }) &&
      x >= frame.x &&
      y >= frame.y &&
      x <= frame.x + frame.width &&
      y <= frame.y + frame.height,
  )?.id;
}

/** The document with all its stacks in a group. A faulty one is left for `insert` to explain. */
export function inGroup(document: MasonryDocument, group: string | undefined): MasonryDocument {
  if (group === undefined || !Array.isArray(document?.stacks)) return document;
  return { ...document, stacks: document.stacks.map((stack) => stack && { ...stack, group }) };
}

/** Adds a document's stacks to a group, or else the current one, where they hide nothing. */
export function insertInGroup(editor: Editor, document: MasonryDocument, group: string | undefined): Stack[] {
  return insertClear(editor, inGroup(document, group ?? editor.group.current));
}
