import type { Editor, Rect, Stack } from '../../editor/api.js';

const GAP = 48;
/** The width of a column that is read as one, when the present order is worked out. */
const COLUMN = 200;

/** Packs stacks into columns, in the order in which they read now, from the corner of the space that they take. */
export function tidy({ program, layout }: Editor, stacks: readonly Stack[]): void {
  const groups = new Map<string | undefined, (Rect & { id: string })[]>();
  for (const { bricks, group } of stacks) {
    const boxes = groups.get(group) ?? [];
    groups.set(group, boxes);
    boxes.push({ ...layout.stackRect(bricks[0]!.id), id: bricks[0]!.id });
  }
  program.transact(() => {
    for (const [group, boxes] of groups) {
      const least = (of: (box: Rect) => number): number =>
        boxes.reduce((most, box) => Math.min(most, of(box)), Infinity);
      const [left, top] = [least(({ x }) => x), least(({ y }) => y)];
      const area = boxes.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
      // A group keeps its height, so that it does not grow into the one below.
      const room = group ? -least(({ y, height }) => -y - height) - top : Math.max(640, Math.sqrt(area * 0.7));
      boxes.sort(
        (a, b) => Math.floor((a.x - left) / COLUMN) - Math.floor((b.x - left) / COLUMN) || a.y - b.y || a.x - b.x,
      );
      let [x, y, widest] = [left, top, 0];
      for (const { id, width, height } of boxes) {
        if (y > top && y + height > top + room) [x, y, widest] = [x + widest + GAP, top, 0];
        program.move(id, { x, y });
        y += height + GAP / 2;
        widest = Math.max(widest, width);
      }
    }
  });
}
