import { BUTTON, CAPTION_SIZE, FIELD_PADDING, FONT_SIZE, GLYPH_SIZE, PADDING } from '../geometry/metrics.js';
import { grow, type Rect } from '../geometry/rect.js';
import type { BrickData } from '../geometry/shape.js';
import type { Button, Field, ParameterItem, Stepper } from '../model/brick-types.js';
import type { BrickNode } from '../model/brick.js';
import type { Surface } from '../model/surface.js';
import { inkOn, mix, parseColor } from './color.js';
import { mirrorSigns } from './direction.js';
import { drawWell, faceOf, isUpright } from './field-faces.js';
import { isPicture, type ItemTexts } from './item-text.js';

/** A surface that remembers the texts of the bricks that it draws. */
export interface BrickSurface extends Surface {
  readonly texts: ItemTexts;
  /** Whether what is drawn will be seen mirrored. The surface then turns text and images back by itself. */
  readonly mirrored: boolean;
  /** Has what follows be seen unmirrored within a place, until it is called again with the same place. */
  flip(place: Rect): void;
}

const TEXT_SIZES = { text: FONT_SIZE, caption: CAPTION_SIZE, glyph: GLYPH_SIZE };
// On a grid of 16.
const MINUS = 'M4 7h8v2H4z';
const PLUS = 'M7 4h2v3h3v2H9v3H7V9H4V7h3z';
const DOTS = 'M1 7h2.4v2.4H1zM6.8 7h2.4v2.4H6.8zM12.6 7H15v2.4h-2.4z';
const BUBBLE = 'M3 2h10q2 0 2 2v6q0 2-2 2H8l-4 3v-3H3q-2 0-2-2V4q0-2 2-2z';

/** How much paler than its definition's colour a brick is drawn, for what it is. */
export function restingColor(brick: BrickNode, color: number, disabled: boolean): number {
  if (disabled) return mix(color, 0xc4c6ca, 0.82);
  return brick.shadow && brick.form.outline === 'plug' ? mix(color, 0xffffff, 0.5) : color;
}

function upright(surface: BrickSurface, place: Rect, draw: () => void): void {
  surface.flip(place);
  draw();
  surface.flip(place);
}

function labelOn(surface: BrickSurface, text: string): string {
  const label = surface.texts.label(text);
  return surface.mirrored ? mirrorSigns(label) : label;
}

function drawField(surface: BrickSurface, brick: BrickNode, field: Field, place: Rect, color: number): void {
  const shown = surface.texts.shown(brick, field, brick.field(field.name)!);
  const face = faceOf(shown);
  if (!face.bare) drawWell(surface, shown, place, color);
  if (!surface.mirrored) return face.draw(surface, shown, place, color);
  if (isUpright(face, field)) return upright(surface, place, () => face.draw(surface, shown, place, color));
  // What the user has typed is data, and shows as it is.
  const isWording = !field.symbol && (field.input === 'options' || field.input === 'label');
  face.draw(surface, isWording ? { ...shown, text: mirrorSigns(shown.text) } : shown, place, color);
}

function drawIcon(surface: BrickSurface, data: string, place: Rect, color: number): void {
  const draw = (): void => surface.path(data, place.x, place.y, place.width / 24, color);
  // An arrow that says "turn right" must go on saying so.
  if (surface.mirrored) upright(surface, place, draw);
  else draw();
}

function drawStepper(surface: BrickSurface, { count, min, max, text }: Stepper, place: Rect, color: number): void {
  const { x, y, width, height } = place;
  const ink = inkOn(color);
  const well = mix(color, ink ^ 0xffffff, 0.2);
  const faint = mix(well, ink, 0.3);
  surface.box(place, height / 2, well);
  surface.path(MINUS, x + 1, y, 1, count > min ? ink : faint);
  surface.path(PLUS, x + width - BUTTON - 1, y, 1, count < max ? ink : faint);
  if (text) surface.text(surface.texts.label(text), x + BUTTON, y + height / 2, width - 2 * BUTTON, CAPTION_SIZE, ink);
}

function drawButton(surface: BrickSurface, { text, icon }: Button, place: Rect, color: number): void {
  const { x, y, width, height } = place;
  const ink = inkOn(color);
  surface.box(place, 5, mix(color, ink, 0.45));
  surface.box(grow(place, -1), 4, mix(color, ink ^ 0xffffff, 0.2));
  if (icon) drawIcon(surface, icon, { x: x + width / 2 - 7.5, y: y + height / 2 - 7.5, width: 15, height: 15 }, ink);
  else
    surface.text(
      surface.texts.label(text),
      x + FIELD_PADDING,
      y + height / 2,
      width - 2 * FIELD_PADDING,
      CAPTION_SIZE,
      ink,
    );
}

function hexagon({ width, height }: Rect): string {
  return `M0 ${height / 2}L${PADDING} 0H${width - PADDING}L${width} ${height / 2}L${width - PADDING} ${height}H${PADDING}z`;
}

/** It has a brick's edge, since a brick can be taken from it. */
function drawParameter(surface: BrickSurface, { text, type }: ParameterItem, place: Rect, color: number): void {
  const { x, y, width, height } = place;
  const fill = mix(color, 0xffffff, 0.45);
  const draw = (box: Rect, ink: number): void =>
    type === 'boolean' ? surface.path(hexagon(box), box.x, box.y, 1, ink) : surface.box(box, box.height / 2, ink);
  draw(place, mix(color, 0, 0.3));
  draw(grow(place, -1), fill);
  surface.text(surface.texts.label(text), x + PADDING, y + height / 2, width - 2 * PADDING, FONT_SIZE, inkOn(fill));
}

/** Draws all that lies on a brick's outline: labels, fields, empty sockets and marks. */
export function drawFace(surface: BrickSurface, brick: BrickNode, shape: BrickData, color: number): void {
  const ink = inkOn(color);
  if (shape.sockets) surface.path(shape.sockets, 0, 0, 1, mix(color, 0, 0.24));
  brick.items.forEach((item, index) => {
    const place = shape.places[index];
    if (!place) return;
    const { x, y, width, height } = place;
    if (item.kind === 'text' || item.kind === 'caption' || item.kind === 'glyph')
      surface.text(labelOn(surface, item.text), x, y + height / 2, width, TEXT_SIZES[item.kind], ink);
    else if (item.kind === 'icon') drawIcon(surface, item.text, place, item.color ? parseColor(item.color) : ink);
    else if (item.kind === 'image') {
      if (isPicture(item.text)) surface.image(item.text, place);
      else surface.box(place, 4, mix(color, 0, 0.24));
    } else if (item.kind === 'stepper') drawStepper(surface, item, place, color);
    else if (item.kind === 'field') drawField(surface, brick, item, place, color);
    else if (item.kind === 'button') drawButton(surface, item, place, color);
    else if (item.kind === 'parameter') drawParameter(surface, item, place, color);
  });
  const { foldMark, commentMark } = shape;
  if (commentMark) surface.path(BUBBLE, commentMark.x, commentMark.y, 1, ink);
  if (!foldMark) return;
  surface.box(foldMark, foldMark.height / 2, mix(color, ink ^ 0xffffff, 0.25));
  surface.path(DOTS, foldMark.x + foldMark.width / 2 - 8, foldMark.y, 1, ink);
}
