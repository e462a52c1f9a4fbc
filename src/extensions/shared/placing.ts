import type { Editor, MasonryDocument, Point, Rect, Stack } from '../../editor/api.js';
import { cornerOf } from './bricks.js';

type Size = Pick<Rect, 'width' | 'height'>;

const GAP = 16;

/** The size of a loose comment that states none. */
export const NOTE_SIZE: Size = { width: 200, height: 120 };

function around(rects: readonly Rect[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The boxes of the stacks and loose comments that are nearer to a place than the gap, but for `own`. */
function obstacles({ layout, program }: Editor, place: Rect, own: ReadonlySet<Stack>): Rect[] {
  const reach = GAP - 1;
  const [x, y] = [place.x - reach, place.y - reach];
  const [width, height] = [place.width + 2 * reach, place.height + 2 * reach];
  const stacks = layout.stacksIn({ x, y, width, height }).filter(({ stack }) => !own.has(stack));
  const notes = program.notes
    .map((note) => ({ ...NOTE_SIZE, ...note }))
    .filter((note) => note.x < x + width && note.y < y + height && note.x + note.width > x && note.y + note.height > y);
  return [...stacks.map(({ rect }) => rect), ...notes];
}

/** Slides a place right or down, whichever is shorter each time, until it covers nothing. */
function slideClear(editor: Editor, start: Rect, own: ReadonlySet<Stack>): Point {
  let { x, y } = start;
  for (;;) {
    const found = obstacles(editor, { ...start, x, y }, own);
    if (found.length === 0) return { x: Math.round(x), y: Math.round(y) };
    const box = around(found);
    const right = Math.ceil(box.x + box.width + GAP);
    const below = Math.ceil(box.y + box.height + GAP);
    // So far from the origin that a step is lost in rounding.
    if (right <= x || below <= y) return { x, y };
    if (right - start.x < below - start.y) x = right;
    else y = below;
  }
}

/** A place where something of this size covers nothing. It is in view, if there is room. */
export function freeSpot(editor: Editor, { width, height }: Size, own: ReadonlySet<Stack> = new Set()): Point {
  const { view } = editor.camera;
  const [stepX, stepY] = [Math.max(80, view.width / 12), Math.max(40, view.height / 16)];
  for (let x = view.x + 24; x + 100 < view.x + view.width; x += stepX) {
    for (let y = view.y + 24; y + 72 < view.y + view.height; y += stepY)
      if (obstacles(editor, { x, y, width, height }, own).length === 0) return { x: Math.round(x), y: Math.round(y) };
  }
  return slideClear(editor, { x: view.x + view.width / 3, y: view.y + view.height / 3, width, height }, own);
}

/** The group whose frame is around a point, or nearest to it. */
function groupAt({ program }: Editor, { x, y }: Point): string | undefined {
  const distance = (frame: Rect): number =>
    Math.hypot(
      Math.max(frame.x - x, 0, x - frame.x - frame.width),
      Math.max(frame.y - y, 0, y - frame.y - frame.height),
    );
  return program.groups.toSorted((a, b) => distance(a) - distance(b))[0]?.id;
}

/**
 * Adds a document's stacks where they hide nothing: as near to a point as may be, or else in view. The edit is the
 * user's, so it throws past a limit.
 */
export function insertClear(editor: Editor, document: MasonryDocument, at?: Point): Stack[] {
  const { program, layout } = editor;
  // A document that is faulty is left for `insert` to explain.
  if (!Array.isArray(document?.stacks) || !document.stacks.every(Boolean)) return program.insert(document);
  const corner = cornerOf(document);
  const wanted = at ?? freeSpot(editor, { width: 0, height: 0 });
  // A stack that slides out of a sprite's frame must still belong to that sprite.
  const fallback = groupAt(editor, wanted);
  const grouped = document.stacks.map((stack) => {
    const group = program.groups.some(({ id }) => id === stack.group) ? stack.group : fallback;
    return group === undefined ? stack : { ...stack, group };
  });
  const offset = { x: Math.round(wanted.x - corner.x), y: Math.round(wanted.y - corner.y) };
  const insert = (): Stack[] => {
    const stacks = program.insert({ ...document, stacks: grouped }, offset);
    if (stacks.length === 0) return stacks;
    const tops = stacks.map(({ bricks }) => bricks[0]!);
    const box = around(tops.map(({ id }) => layout.stackRect(id)));
    const own = new Set(stacks);
    const spot = at ? slideClear(editor, box, own) : freeSpot(editor, box, own);
    const [dx, dy] = [Math.round(spot.x - box.x), Math.round(spot.y - box.y)];
    for (const { id, stack } of tops) program.move(id, { x: stack.x + dx, y: stack.y + dy });
    return tops.map(({ stack }) => stack);
  };
  return program.transact(insert, { user: true });
}

/** Adds a document's bricks as `insertClear` does, selects them and shows them. Returns how many there are. */
export function insertAndSelect(editor: Editor, document: MasonryDocument, at?: Point): number {
  const ids = insertClear(editor, document, at).flatMap(({ bricks }) => bricks.map(({ id }) => id));
  editor.selection.set(ids);
  if (ids.length === 0) return 0;
  const { view } = editor.camera;
  const { x, y, height } = editor.layout.rectOf(ids[0]!);
  // Revealing also zooms in, which bricks that are in view do not call for.
  if (x < view.x || y < view.y || x + 40 > view.x + view.width || y + Math.min(height, 40) > view.y + view.height)
    editor.camera.reveal(ids[0]!);
  return ids.length;
}
