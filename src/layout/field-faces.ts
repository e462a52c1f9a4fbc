import { BUTTON, FIELD_HEIGHT, FIELD_PADDING, FONT_SIZE, LINE_HEIGHT, PICTURE } from '../geometry/metrics.js';
import { endDepth } from '../geometry/pen.js';
import { grow, type Rect } from '../geometry/rect.js';
import type { Field, FieldFace, ShownField } from '../model/brick-types.js';
import type { BrickNode } from '../model/brick.js';
import type { Surface } from '../model/surface.js';
import { inkOn, mix, parseColor } from './color.js';
import { isPicture } from './item-text.js';

const THUMBNAIL = 40;
const INK = 0x1c1f24;
const ARROW_WIDTH = BUTTON - 4;
// On a grid of 16.
const ARROW = 'M4 6h8l-4 5z';
const TICK = 'M6.5 12.5 2.5 8.5 4 7l2.5 2.5L12 4l1.5 1.5z';

function isRound({ brick, field }: ShownField): boolean {
  const { outline, statement } = (brick as BrickNode).form;
  return !field.multiline && (outline === 'round' || (field.input === 'number' && statement));
}

function paddingOf(shown: ShownField, { height }: Rect): number {
  return FIELD_PADDING + (isRound(shown) && height > FIELD_HEIGHT ? 3 : 0);
}

function textWidth({ field, text }: ShownField, measure: (text: string) => number): number {
  return field.multiline ? Math.max(...text.split('\n').map((line) => measure(line))) : measure(text);
}

/** The height of the lines after the first. */
function moreLines({ field, text }: ShownField): number {
  return field.multiline ? (text.split('\n').length - 1) * LINE_HEIGHT : 0;
}

function drawLines(surface: Surface, text: string, { x, y, width, height }: Rect, ink: number): void {
  const lines = text.split('\n');
  const first = y + height / 2 - ((lines.length - 1) * LINE_HEIGHT) / 2;
  lines.forEach((line, index) => surface.text(line, x, first + index * LINE_HEIGHT, width, FONT_SIZE, ink));
}

/** Text in a box, with so much room for an arrow after it. */
function boxed(arrow: number): FieldFace {
  return {
    size: (shown, measure) => ({
      width: Math.max(FIELD_HEIGHT, textWidth(shown, measure) + 2 * FIELD_PADDING) + arrow,
      height: FIELD_HEIGHT + moreLines(shown),
    }),
    draw(surface, shown, place) {
      const padding = paddingOf(shown, place);
      const line = { ...place, x: place.x + padding, width: place.width - 2 * padding - arrow };
      drawLines(surface, shown.text, line, INK);
      if (arrow) surface.path(ARROW, line.x + line.width, place.y + place.height / 2 - 8, 1, INK);
    },
  };
}

/** It suits any value. */
export const TEXT_FACE = boxed(0);

const options = boxed(ARROW_WIDTH);

const pictureOption: FieldFace = {
  size: () => ({ width: PICTURE + BUTTON + FIELD_PADDING, height: PICTURE + 4 }),
  draw(surface, { image }, { x, y, width, height }) {
    const left = x + (width - PICTURE - BUTTON) / 2 + 1;
    surface.image(image!, { x: left, y: y + (height - PICTURE) / 2, width: PICTURE, height: PICTURE });
    surface.path(ARROW, left + PICTURE, y + height / 2 - 8, 1, INK);
  },
};

const label: FieldFace = {
  bare: true,
  size: (shown, measure) => ({ width: textWidth(shown, measure), height: LINE_HEIGHT + moreLines(shown) }),
  draw: (surface, { text }, place, color) => drawLines(surface, text, place, inkOn(color)),
};

const boolean: FieldFace = {
  suits: ({ value }) => typeof value === 'boolean',
  size: () => ({ width: FIELD_HEIGHT, height: FIELD_HEIGHT }),
  draw(surface, { value }, { x, y, width, height }) {
    if (value) surface.path(TICK, x + width / 2 - 8, y + height / 2 - 8, 1, INK);
  },
};

const color: FieldFace = {
  suits: ({ value }) => typeof value === 'string' && /^#([\da-f]{3}){1,2}$/i.test(value),
  size: () => ({ width: 28, height: FIELD_HEIGHT }),
  draw(surface, shown, place) {
    const inner = grow(place, -2);
    surface.box(inner, isRound(shown) ? inner.height / 2 : 3, parseColor(shown.value as string));
  },
};

const image: FieldFace = {
  bare: true,
  suits: ({ value }) => value === null || value === '' || isPicture(value),
  size: () => ({ width: THUMBNAIL, height: THUMBNAIL }),
  draw(surface, shown, place, brickColor) {
    if (isPicture(shown.value)) surface.image(shown.value, place);
    else drawWell(surface, shown, place, brickColor);
  },
};

const BUILT_IN = new Map(Object.entries({ options, label, boolean, color, image }));

/** The face that draws a field. A value that suits no other is drawn as text, so that it is never hidden. */
export function faceOf(shown: ShownField): FieldFace {
  const { face, symbol, input } = shown.field;
  if (face && face.suits?.(shown) !== false) return face;
  const builtIn = symbol ? options : (BUILT_IN.get(input) ?? TEXT_FACE);
  if (builtIn.suits?.(shown)) return builtIn;
  if (shown.image !== undefined) return pictureOption;
  return builtIn.suits ? TEXT_FACE : builtIn;
}

/** Whether a face is a drawing that a mirror would spoil, such as a dial or a tick. */
export function isUpright(face: FieldFace, field: Field): boolean {
  return face === field.face || face === boolean;
}

/** The pale box under a field. In a round literal it is the whole brick. */
export function drawWell(surface: Surface, shown: ShownField, place: Rect, brickColor: number): void {
  const { outline, items } = (shown.brick as BrickNode).form;
  const most = outline === 'round' && items.length === 1 ? endDepth(outline, place.height) : 12;
  surface.box(place, isRound(shown) ? Math.min(place.height / 2, most) : 4, mix(brickColor, 0xffffff, 0.9));
}
