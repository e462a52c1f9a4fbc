import type { Rect } from '../geometry/rect.js';
import type { Shape } from '../layout/shape.js';

/** Plugs, tabs, hats and round ends lie within this of a shape's solids. */
const SLACK = 20;

/**
 * Whether any of a brick at (x, y) can show in the area. In a very deep tree, thousands of bricks surround the
 * area without showing in it: it lies in their nests, or under their inline arguments.
 */
export function shows({ box, solids, slots }: Shape, x: number, y: number, area: Rect): boolean {
  const left = area.x - x;
  const top = area.y - y;
  const right = left + area.width;
  const bottom = top + area.height;
  if (left > box.width + SLACK) return false;
  if (box.height < area.height) return true;
  const covers = (place: Rect): boolean =>
    place.x + SLACK < left &&
    place.y + SLACK < top &&
    place.x + place.width - SLACK > right &&
    place.y + place.height - SLACK > bottom;
  const meets = (solid: Rect): boolean =>
    solid.x - SLACK < right &&
    solid.y - SLACK < bottom &&
    solid.x + solid.width + SLACK > left &&
    solid.y + solid.height + SLACK > top;
  return solids.some(meets) && !slots.some((slot) => slot && covers(slot.place));
}
