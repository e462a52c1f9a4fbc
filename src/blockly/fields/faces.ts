import type { FieldFace, ShownField } from '../../index.js';
import type { Pictures } from './pictures.js';

const PADDING = 3;
const ARROW = 'M4 6h8l-4 5z';
const ARROW_SIDE = 16;
const INK = 0x1c1f24;

function sizeOf({ field: { settings } }: ShownField): { width: number; height: number } {
  return { width: Math.max(1, Number(settings?.width) || 0), height: Math.max(1, Number(settings?.height) || 0) };
}

/** A picture at the size that the app gave it. */
export function imageFace(pictures: Pictures): FieldFace {
  return {
    bare: true,
    suits: ({ field }) => pictures.urlOf(field.settings?.picture) !== undefined,
    size: sizeOf,
    draw(surface, shown, { x, y, width, height }) {
      const size = sizeOf(shown);
      const corner = { x: x + (width - size.width) / 2, y: y + (height - size.height) / 2 };
      surface.image(pictures.urlOf(shown.field.settings!.picture)!, { ...corner, ...size });
    },
  };
}

/** The picture of a menu's choice, and an arrow. */
export function menuFace(pictures: Pictures): FieldFace {
  const image = imageFace(pictures);
  return {
    ...image,
    bare: false,
    size(shown) {
      const { width, height } = sizeOf(shown);
      return { width: width + ARROW_SIDE + 2 * PADDING, height: Math.max(ARROW_SIDE, height) + 2 * PADDING };
    },
    draw(surface, shown, place, color) {
      const width = place.width - ARROW_SIDE;
      image.draw(surface, shown, { ...place, width }, color);
      surface.path(ARROW, place.x + width - PADDING, place.y + (place.height - ARROW_SIDE) / 2, 1, INK);
    },
  };
}
