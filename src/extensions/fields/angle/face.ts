import type { FieldFace, ShownField } from '../../../editor/api.js';
import { FAINT, INK, LIT } from '../face-colors.js';
import { directionOf, numberIn, scaleOf } from './scale.js';

const RADIUS = 8;
const PADDING = 6;

function captionOf({ field, text }: ShownField): string {
  return text + scaleOf(field).symbol;
}

/** A small dial, and the number after it. */
export const angleFace: FieldFace = {
  suits: ({ value }) => numberIn(value) !== undefined,
  size: (shown, measure) => ({ width: 2 * RADIUS + measure(captionOf(shown)) + 2 * PADDING, height: 20 }),
  draw(surface, shown, { x, y, width, height }) {
    const middle = y + height / 2;
    const left = x + height / 2 - RADIUS;
    const direction = directionOf(scaleOf(shown.field), numberIn(shown.value)!);
    const at = (along: number, across: number): string =>
      `${(direction.x * along - direction.y * across).toFixed(1)} ${(direction.y * along + direction.x * across).toFixed(1)}`;
    surface.box({ x: left, y: middle - RADIUS, width: 2 * RADIUS, height: 2 * RADIUS }, RADIUS, FAINT);
    surface.path(`M${at(RADIUS, 0)}L${at(-5, 4.5)}L${at(-2.5, 0)}L${at(-5, -4.5)}z`, left + RADIUS, middle, 1, LIT);
    const start = left + 2 * RADIUS + 4;
    surface.text(captionOf(shown), start, middle, x + width - start - PADDING, 14, INK);
  },
};
