import { grow, type Rect } from '../geometry/rect.js';
import { inkOn, mix } from '../layout/color.js';
import type { Walkable } from '../layout/placement.js';
import type { Shape } from '../layout/shape.js';
import type { BrickNode } from '../model/brick.js';
import type { Appearance } from './appearance.js';
import { shows } from './shows.js';

/** From this scale up, a row has pixels to spare for an edge, and then for a hint of its labels. */
const EDGE_SCALE = 0.09;
const FACE_SCALE = 0.16;

/** Paints bricks as plain rectangles, straight into pixels. What is smaller than a pixel is only sampled. */
export class SketchPainter {
  private image = new ImageData(1, 1);
  private pixels = new Uint32Array(1);
  private width = 0;
  private height = 0;
  private touched = false;

  /** A picture that is no part of the scene, such as a map, has the live bricks too. */
  constructor(
    private readonly appearance: Appearance,
    private readonly withLive = false,
  ) {}

  /** The picture is at the top left of the result. `coarseness` is the size of a sample, in pixels. */
  paint(source: Walkable, area: Rect, scale: number, coarseness = 1): ImageData | undefined {
    const { appearance } = this;
    this.prepare(Math.round(area.width * scale), Math.round(area.height * scale));
    const grain = coarseness / scale;
    const colorOf = (): number => appearance.rings.at(-1) ?? appearance.color;

    const visit = (brick: BrickNode, shape: Shape, x: number, y: number, depth: number): boolean => {
      const action = appearance.enter(brick, depth);
      if (action !== 'paint') return action === 'pass';
      if (appearance.live && !this.withLive) return false;
      const [left, top] = [(x - area.x) * scale, (y - area.y) * scale];
      const { height } = shape.extent;
      if (height <= grain) {
        this.fill(left, top, source.measures.widthOf(brick) * scale, coarseness, colorOf());
        return false;
      }
      if (!shows(shape, x, y, area)) return true;
      const color = colorOf();
      const edge =
        scale >= (brick.form.statement ? EDGE_SCALE : FACE_SCALE) ? mix(color, 0, appearance.theme.edge) : undefined;
      for (const solid of shape.solids) {
        const [sx, sy] = [left + solid.x * scale, top + solid.y * scale];
        this.fill(sx, sy, solid.width * scale, solid.height * scale, color);
      }
      if (edge !== undefined) {
        const body = shape.solids[0]!;
        this.fill(left + body.x * scale, top + height * scale - 1, body.width * scale, 1, edge);
      }
      if (scale >= FACE_SCALE && !appearance.ghost) this.hintFace(brick, shape, left, top, scale, color);
      return true;
    };

    if (grain < 16) source.visit(area, visit);
    else
      source.sample(grow(area, grain), grain, visit, (brick, { x, y, width, height }) => {
        if (appearance.enter(brick, 0) === 'paint')
          this.fill((x - area.x) * scale, (y - area.y) * scale, width * scale, height * scale, colorOf());
      });
    return this.touched ? this.image : undefined;
  }

  private hintFace({ items }: BrickNode, shape: Shape, left: number, top: number, scale: number, color: number): void {
    for (let i = 0; i < items.length; i++) {
      const { kind } = items[i]!;
      const place = shape.places[i];
      if (!place || kind === 'arg' || kind === 'nest') continue;
      const [x, width] = [left + place.x * scale, place.width * scale];
      if (kind === 'field' && place.height > 16) {
        this.fill(x, top + place.y * scale, width, place.height * scale, mix(color, 0xffffff, 0.85));
      } else {
        const y = top + (place.y + place.height / 2 - 3) * scale;
        this.fill(x, y, width, 6 * scale, mix(color, inkOn(color), 0.55));
      }
    }
  }

  private prepare(width: number, height: number): void {
    if (width > this.image.width || height > this.image.height) {
      this.image = new ImageData(Math.max(width, this.image.width), Math.max(height, this.image.height));
      this.pixels = new Uint32Array(this.image.data.buffer);
    } else if (this.touched) this.pixels.fill(0, 0, this.height * this.image.width);
    this.width = width;
    this.height = height;
    this.touched = false;
  }

  /** Covers at least one pixel, so that nothing vanishes. */
  private fill(x: number, y: number, width: number, height: number, color: number): void {
    const x0 = Math.round(x);
    const y0 = Math.round(y);
    const left = Math.max(0, x0);
    const right = Math.min(this.width, Math.max(x0 + 1, Math.round(x + width)));
    const bottom = Math.min(this.height, Math.max(y0 + 1, Math.round(y + height)));
    if (left >= right) return;
    const { pixels } = this;
    const stride = this.image.width;
    const pixel = 0xff000000 | ((color & 255) << 16) | (color & 0xff00) | (color >> 16);
    for (let row = Math.max(0, y0); row < bottom; row++) {
      const start = row * stride;
      if (right - left > 24) pixels.fill(pixel, start + left, start + right);
      else for (let at = start + left; at < start + right; at++) pixels[at] = pixel;
      this.touched = true;
    }
  }
}
