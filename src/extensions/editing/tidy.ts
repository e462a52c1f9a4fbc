import type { Editor, Point, Program, Rect, Stack } from '../../editor/api.js';

const GAP = 48;
/** The width of a column that is read as one, when the present order is worked out. */
const COLUMN = 200;

export function isMovable(program: Program, { bricks }: Stack): boolean {
  return !program.checkAction('move', bricks[0]!.id);
}

/**
 * Packs stacks into columns, in the order in which they read now, from the corner of the space that they take. Those
 * that cannot be moved stay, and the others go around them.
 */
export function tidy({ program, layout }: Editor, stacks: readonly Stack[]): void {
  const groups = new Map<string | undefined, (Rect & { id: string })[]>();
  for (const { bricks, group } of stacks) {
    const boxes = groups.get(group) ?? [];
    groups.set(group, boxes);
    boxes.push({ ...layout.stackRect(bricks[0]!.id), id: bricks[0]!.id });
  }
  const anyFixed = program.stacks.some((stack) => !isMovable(program, stack));
  const fixedIn = (area: Rect): Rect | undefined =>
    anyFixed ? layout.stacksIn(area).find(({ stack }) => !isMovable(program, stack))?.rect : undefined;
  // Asking the layout between moves would make it catch up each time.
  const places = new Map<string, Point>();
  for (const [group, boxes] of groups) {
    const least = (of: (box: Rect) => number): number => boxes.reduce((most, box) => Math.min(most, of(box)), Infinity);
    const [left, top] = [least(({ x }) => x), least(({ y }) => y)];
    const frame = program.groups.find(({ id }) => id === group);
    const area = boxes.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
    // Columns fill a frame's height first, so that it seldom has to grow.
    const room = frame ? frame.y + frame.height - GAP / 2 - top : Math.max(640, Math.sqrt(area * 0.7));
    boxes.sort(
      (a, b) => Math.floor((a.x - left) / COLUMN) - Math.floor((b.x - left) / COLUMN) || a.y - b.y || a.x - b.x,
    );
    let [x, y, widest] = [left, top, 0];
    for (const { id, width, height } of boxes) {
      if (program.checkAction('move', id)) continue;
      for (;;) {
        if (y > top && y + height > top + room) [x, y, widest] = [x + widest + GAP, top, 0];
        const fixed = fixedIn({ x: x - GAP / 4, y: y - GAP / 4, width: width + GAP / 2, height: height + GAP / 2 });
        const below = fixed && fixed.y + fixed.height + GAP / 2;
        // So far from the origin, a step can be lost in rounding.
        if (below === undefined || below <= y || x + GAP === x) break;
        y = below;
        widest = Math.max(widest, fixed!.x + fixed!.width - x);
      }
      places.set(id, { x, y });
      y += height + GAP / 2;
      widest = Math.max(widest, width);
    }
  }
  program.transact(() => {
    for (const [id, place] of places) program.move(id, place);
  });
}
