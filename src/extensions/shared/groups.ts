import type { Editor, MasonryDocument, Point, Rect, Stack } from '../../editor/api.js';
import { lastSelected } from './bricks.js';
import { freeSpot, insertClear } from './placing.js';

const INSET = 24;

function distance(frame: Rect, { x, y }: Point): number {
  return Math.hypot(
    Math.max(frame.x - x, 0, x - frame.x - frame.width),
    Math.max(frame.y - y, 0, y - frame.y - frame.height),
  );
}

/** The group that the user is at work in: the selected brick's, or else the nearest to the middle of the view. */
export function currentGroup(editor: Editor): string | undefined {
  const { x, y, width, height } = editor.camera.view;
  const middle = { x: x + width / 2, y: y + height / 2 };
  return (
    lastSelected(editor)?.stack.group ??
    editor.program.groups.toSorted((a, b) => distance(a, middle) - distance(b, middle))[0]?.id
  );
}

/** Adds a document's stacks to a group, where they hide nothing: in view if that is in its frame. */
export function insertInGroup(editor: Editor, document: MasonryDocument, group: string | undefined): Stack[] {
  const frame = editor.program.groups.find(({ id }) => id === group);
  if (!frame || !Array.isArray(document?.stacks)) return insertClear(editor, document);
  const spot = freeSpot(editor, { width: 0, height: 0 });
  const at = distance(frame, spot) === 0 ? spot : { x: frame.x + INSET, y: frame.y + 2 * INSET };
  return insertClear(editor, { ...document, stacks: document.stacks.map((stack) => ({ ...stack, group })) }, at);
}
