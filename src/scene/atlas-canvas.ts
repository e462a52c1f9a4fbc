import type { Rect } from '../geometry/rect.js';
import type { AtlasPaper } from '../layout/atlas/paper.js';
import { cssColor } from '../layout/color.js';
import { CanvasSurface } from './canvas-surface.js';

/** Lets an atlas be drawn on a 2D canvas. It keeps the images of bricks from one painting to the next. */
export class AtlasCanvas extends CanvasSurface implements AtlasPaper {
  private pen!: CanvasRenderingContext2D;
  private font = '';
  private density = 1;
  private origin = { x: 0, y: 0, scale: 1 };
  /** The colour of the last bar. It is -1 if anything else has been drawn since. */
  private barColor = -1;
  private readonly styles = new Map<number, string>();

  constructor(page: Document, onLoad: () => void) {
    super(page, onLoad, true);
  }

  /** Call before each painting. `density` is the canvas's pixels for each of the atlas. */
  open(canvas: HTMLCanvasElement, density: number, font: string, mirrored: boolean): this {
    Object.assign(this, { pen: canvas.getContext('2d')!, density, font, mirrored, barColor: -1, mayEvict: true });
    this.styles.clear();
    this.reset(this.pen, font);
    return this;
  }

  moveTo(x: number, y: number): void {
    const { origin } = this;
    this.barColor = -1;
    this.begin(origin.x / origin.scale + x, origin.y / origin.scale + y, origin.scale * this.density);
  }

  outline(path: string, fill: number, edge: number): void {
    this.path(path, 0, 0, 1, fill, cssColor(edge));
  }

  bar(x: number, y: number, width: number, height: number, color: number): void {
    const { pen, density } = this;
    if (this.barColor < 0) this.begin(0, 0, 1);
    if (color !== this.barColor) {
      if (!this.styles.has(color)) this.styles.set(color, cssColor(color));
      pen.fillStyle = this.styles.get((this.barColor = color))!;
    }
    const left = Math.round(x * density);
    const top = Math.round(y * density);
    const across = Math.round((x + width) * density) - left;
    pen.fillRect(left, top, Math.max(1, across), Math.max(1, Math.round((y + height) * density) - top));
  }

  within({ x, y, width, height }: Rect, scale: number, draw: () => void): void {
    const { pen, origin } = this;
    this.moveTo(0, 0);
    pen.save();
    pen.beginPath();
    pen.rect(Math.floor(x), Math.floor(y), Math.ceil(width), Math.ceil(height));
    pen.clip();
    this.origin = { x, y, scale };
    try {
      draw();
    } finally {
      this.origin = origin;
      pen.restore();
      this.reset(pen, this.font);
    }
  }
}
