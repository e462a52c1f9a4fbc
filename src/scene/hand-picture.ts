import { grow, intersection } from '../geometry/rect.js';
import { BLEED, collect } from './drawn.js';
import type { PictureParts } from './still-picture.js';
import type { Paint } from './tile-layer.js';

/** How far the shadow of lifted bricks falls. */
export const LIFT_SHADOW = 4;

/** Paints the tiles of the bricks in the hand, at the place that they were lifted from. */
export function handPainter({ appearance, painter, sketcher }: PictureParts, detailScale: () => number): Paint {
  return (area, scale, draft) => {
    const { lift } = appearance.begin('hand');
    if (!lift || !intersection(grow(lift.bounds, BLEED + 2 / scale), area)) return undefined;
    const source = lift.layout.plain();
    if (draft || scale < detailScale()) return sketcher.paint(source, area, scale, draft ? 3 : 1);
    const bricks = collect(source, appearance, area).filter(({ live }) => !live);
    if (bricks.length === 0) return undefined;
    return (easel) => {
      painter.bricks(easel, bricks, LIFT_SHADOW);
      for (const drawn of bricks) painter.rings(easel, drawn, drawn.rings);
    };
  };
}
