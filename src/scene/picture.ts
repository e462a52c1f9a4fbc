import type { Rect } from '../geometry/rect.js';
import { cssColor, mix } from '../layout/color.js';
import { drawFace, restingColor } from '../layout/face.js';
import type { Layout } from '../layout/layout.js';
import { colorOf, type Theme } from '../layout/theme.js';
import { createCanvas, windowOf } from '../stage/page.js';
import { CanvasSurface } from './canvas-surface.js';

/** A preview shows no more than this much of its bricks, along each side. */
const MAX_SIDE = 800;

/** A small canvas with the bricks of a layout, by default at the density of the screen. */
export function pictureOf(
  layout: Layout,
  theme: Theme,
  page: Document,
  mirrored: boolean,
  scale = windowOf(page).devicePixelRatio,
): HTMLCanvasElement {
  const { x: left, y: top, ...size } = layout.bounds() ?? { x: 0, y: 0, width: 0, height: 0 };
  const area: Rect = {
    x: left,
    y: top,
    width: Math.min(size.width, MAX_SIDE) + 1,
    height: Math.min(size.height, MAX_SIDE) + 1,
  };
  const canvas = createCanvas(page, Math.ceil(area.width * scale), Math.ceil(area.height * scale));
  Object.assign(canvas.style, { width: `${canvas.width / scale}px`, height: `${canvas.height / scale}px` });
  const context = canvas.getContext('2d')!;
  const draw = (): void => {
    context.resetTransform();
    context.clearRect(0, 0, canvas.width, canvas.height);
    surface.reset(context, theme.font);
    layout.visit(area, (brick, shape, x, y) => {
      const color = restingColor(brick, colorOf(brick.definition, theme), brick.disabled);
      surface.begin(x - left, y - top, scale);
      surface.path(shape.path, 0.5, 0.5, 1, color, cssColor(mix(color, 0, theme.edge)));
      drawFace(surface, brick, shape, color);
    });
  };
  const loaded = (): void => {
    draw();
    canvas.dispatchEvent(new Event('load'));
  };
  const surface = Object.assign(new CanvasSurface(page, loaded, true), { mirrored });
  draw();
  return canvas;
}
