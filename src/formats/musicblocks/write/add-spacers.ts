import type { Brick } from '../../../model/brick-types.js';
import { lacksEnd } from '../blocks/clamp-ends.js';
import type { Shape } from '../blocks/shape.js';
import type { KeptWithBrick, Spacer } from '../kept-data.js';

/** Whether this is the id of a brick that was read from the file, where it was the entry's position. */
export function isReadId(id: string): boolean {
  return /^\d+$/.test(id);
}

/** Whether a clamp that the file left without its end still has below it what it had there. */
function isAsRead({ id, next }: Brick, { unended }: KeptWithBrick): boolean {
  if (!isReadId(id)) return false;
  return next ? isReadId(next.id) && unended !== 'last' : unended !== 'followed';
}

/** In Music Blocks such an argument, as `1 / 4` is, would cover the next row. */
function endsTall(brick: Brick): boolean {
  const last = brick.slots.findLast(({ kind }) => kind !== 'nest');
  return last !== undefined && (brick.arg(last.name)?.slots.length ?? 0) > 1;
}

/** The spacers that hang from a brick: those that it kept, and those that the palette of Music Blocks would give it. */
export function spacersOf(brick: Brick, shape: Shape, data: KeptWithBrick): Record<string, Spacer[]> {
  const spacers = { ...data.spacers };
  if (lacksEnd(brick.type, shape, spacers.next) && !isAsRead(brick, data))
    spacers.next = [shape.closedBelow === true ? 'hiddennoflow' : 'hidden', ...(spacers.next ?? [])];
  if (isReadId(brick.id) || shape.kind !== 'statement') return spacers;
  if (brick.type === 'backward') spacers.nest1 ??= ['hidden'];
  else if (endsTall(brick) && shape.closedBelow !== true) {
    const hasNest = shape.slots.some(({ holds }) => holds === 'statement');
    spacers[hasNest ? 'nest1' : 'next'] ??= ['vspace'];
  }
  return spacers;
}
