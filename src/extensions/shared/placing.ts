import type { Editor, MasonryDocument, Point, Rect, Stack } from '../../editor/api.js';
import { cornerOf } from './bricks.js';

type Size = Pick<Rect, 'width' | 'height'>;

type InsertOptions = Parameters<Editor['program']['insert']>[2];

const GAP = 16;
/** What a script is likely to grow to. */
const SCRIPT_SIZE: Size = { width: 360, height: 280 };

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

function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The boxes of the stacks and loose comments that are nearer to a place than the gap, but for `placed`. */
function obstacles({ layout, program }: Editor, place: Rect, placed: ReadonlySet<Stack>): Rect[] {
  const reach = GAP - 1;
  const [x, y] = [place.x - reach, place.y - reach];
  const [width, height] = [place.width + 2 * reach, place.height + 2 * reach];
  // Other groups are no obstacle, since a frame that grows pushes them aside.
  const [first] = placed;
  const isNear = ({ group }: { readonly group?: string }): boolean => !first || group === first.group;
  const stacks = layout.stacksIn({ x, y, width, height }).filter(({ stack }) => !placed.has(stack) && isNear(stack));
  const notes = program.notes
    .filter(isNear)
    .map((note) => ({ ...NOTE_SIZE, ...note }))
    .filter((note) => overlap(note, { x, y, width, height }));
  return [...stacks.map(({ rect }) => rect), ...notes];
}

/** Slides a place right or down, whichever is shorter each time, until it covers nothing. */
function slideClear(editor: Editor, start: Rect, placed: ReadonlySet<Stack>): Point {
  let { x, y } = start;
  for (;;) {
    const found = obstacles(editor, { ...start, x, y }, placed);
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

/** The places that are tried in an area, column by column. */
function spotsIn(area: Rect): Point[] {
  const [stepX, stepY] = [Math.max(80, area.width / 12), Math.max(40, area.height / 16)];
  const spots: Point[] = [];
  for (let x = area.x + 24; x + 100 < area.x + area.width; x += stepX)
    for (let y = area.y + 24; y + 72 < area.y + area.height; y += stepY)
      spots.push({ x: Math.round(x), y: Math.round(y) });
  return spots;
}

/** A place where something of this size covers nothing. It is in view, or in the area given for that, if there is room. */
export function freeSpot(
  editor: Editor,
  { width, height }: Size,
  placed: ReadonlySet<Stack> = new Set(),
  view: Rect = editor.camera.view,
): Point {
  const spot = spotsIn(view).find((each) => obstacles(editor, { ...each, width, height }, placed).length === 0);
  if (spot) return spot;
  return slideClear(editor, { x: view.x + view.width / 3, y: view.y + view.height / 3, width, height }, placed);
}

function isScript({ bricks }: Stack): boolean {
  return bricks[0]!.definition?.top === false;
}

function grown(rect: Rect): Rect {
  return { ...rect, width: Math.max(rect.width, SCRIPT_SIZE.width), height: Math.max(rect.height, SCRIPT_SIZE.height) };
}

/** A place in the area where a new script and those around it all have room to grow, if there is one. */
function roomySpot(editor: Editor, box: Rect, placed: ReadonlySet<Stack>, area: Rect): Point | undefined {
  const [first] = placed;
  const scripts = editor.layout
    .stacksIn(area)
    .filter(({ stack }) => !placed.has(stack) && stack.group === first!.group && isScript(stack))
    .map(({ rect }) => grown(rect));
  // Scripts mostly grow downwards, so a place beside the others comes before one below them.
  const spots = spotsIn(area).sort((a, b) => a.y - b.y);
  return spots.find((spot) => {
    const place = grown({ ...box, ...spot });
    return !scripts.some((rect) => overlap(rect, place)) && obstacles(editor, place, placed).length === 0;
  });
}

/** The part of a frame that is in view and below its title or, if that is too little, all below its title. */
function roomIn({ camera: { view } }: Editor, frame: Rect): Rect {
  const inner = { x: frame.x + 16, y: frame.y + 40, width: frame.width - 16, height: frame.height - 40 };
  const [x, y] = [Math.max(inner.x, view.x), Math.max(inner.y, view.y)];
  const width = Math.min(inner.x + inner.width, view.x + view.width) - x;
  const height = Math.min(inner.y + inner.height, view.y + view.height) - y;
  return width > 160 && height > 120 ? { x, y, width, height } : inner;
}

/** Moves new stacks of one group together to where they hide nothing: near where they are, or else in view. */
function moveClear(editor: Editor, stacks: readonly Stack[], near: boolean): void {
  const { program, layout } = editor;
  const box = around(stacks.map(({ bricks }) => layout.stackRect(bricks[0]!.id)));
  const placed = new Set(stacks);
  const frame = program.groups.find(({ id }) => id === stacks[0]!.group);
  const area = frame ? roomIn(editor, frame) : editor.camera.view;
  const roomy = !near && stacks.some(isScript) ? roomySpot(editor, box, placed, area) : undefined;
  const spot = near ? slideClear(editor, box, placed) : (roomy ?? freeSpot(editor, box, placed, area));
  const [dx, dy] = [Math.round(spot.x - box.x), Math.round(spot.y - box.y)];
  for (const { bricks, x, y } of stacks) program.move(bricks[0]!.id, { x: x + dx, y: y + dy });
}

/**
 * Adds a document's stacks where they hide nothing: as near to a point as may be, or else in view. The edit is the
 * user's, so it throws past a limit.
 */
export function insertClear(editor: Editor, document: MasonryDocument, at?: Point, options?: InsertOptions): Stack[] {
  const { program } = editor;
  // A document that is faulty is left for `insert` to explain.
  if (!Array.isArray(document?.stacks) || !document.stacks.every(Boolean)) return program.insert(document);
  const corner = cornerOf(document);
  const wanted = at ?? freeSpot(editor, { width: 0, height: 0 });
  const grouped = document.stacks.map((stack) => {
    const group = program.groups.some(({ id }) => id === stack.group) ? stack.group : editor.group.current;
    return group === undefined ? stack : { ...stack, group };
  });
  const offset = { x: Math.round(wanted.x - corner.x), y: Math.round(wanted.y - corner.y) };
  const insert = (): Stack[] => {
    const stacks = program.insert({ ...document, stacks: grouped }, offset, options);
    if (stacks.length === 0) return stacks;
    const tops = stacks.map(({ bricks }) => bricks[0]!);
    for (const group of new Set(stacks.map((stack) => stack.group))) {
      const together = stacks.filter((stack) => stack.group === group);
      moveClear(editor, together, at !== undefined);
    }
    return tops.map(({ stack }) => stack);
  };
  return program.transact(insert, { user: true });
}

/** Adds a document's bricks as `insertClear` does, selects them and shows them. Returns how many there are. */
export function insertAndSelect(
  editor: Editor,
  document: MasonryDocument,
  at?: Point,
  options?: InsertOptions,
): number {
  const ids = insertClear(editor, document, at, options).flatMap(({ bricks }) => bricks.map(({ id }) => id));
  editor.selection.set(ids);
  if (ids.length === 0) return 0;
  const { view } = editor.camera;
  const { x, y, height } = editor.layout.rectOf(ids[0]!);
  // Revealing also zooms in, which bricks that are in view do not call for.
  if (x < view.x || y < view.y || x + 40 > view.x + view.width || y + Math.min(height, 40) > view.y + view.height)
    editor.camera.reveal(ids[0]!);
  return ids.length;
}
