import type { Rect } from '../geometry/rect.js';
import { cssColor, mix } from '../layout/color.js';
import { drawFace } from '../layout/face.js';
import type { Appearance } from './appearance.js';
import { CanvasSurface } from './canvas-surface.js';
import type { Drawn, Pose } from './drawn.js';
import { isHuge, Outlines } from './outlines.js';

export const SHADOW_ALPHA = 0.16;

/** A canvas, and the part of the world that it shows from its top left corner. */
export interface Easel {
  readonly context: CanvasRenderingContext2D;
  readonly area: Rect;
  readonly scale: number;
}

/** A line of one pixel is sharp only if it runs through the middle of pixels. */
export function nudgeAt(scale: number): number {
  return Math.round(scale) % 2 === 1 ? 0.5 / scale : 0;
}

/** Paints bricks in detail. Tiles and live views both use it, which is why they look the same. */
export class BrickPainter {
  /** How many faces have been painted. */
  painted = 0;
  readonly surface: CanvasSurface;
  readonly outlines = new Outlines();

  constructor(
    private readonly appearance: Appearance,
    page: Document,
    onLoad: () => void,
  ) {
    this.surface = new CanvasSurface(page, onLoad);
  }

  /** `shadow` is how far their drop shadows fall. */
  bricks(easel: Easel, bricks: readonly Drawn[], shadow: number): void {
    const { context } = easel;
    this.surface.reset(context, this.appearance.theme.font);
    context.fillStyle = '#000';
    for (const drawn of shadow > 0 ? bricks : []) {
      if (drawn.ghost) continue;
      context.globalAlpha = SHADOW_ALPHA * drawn.alpha;
      context.fill(this.trace(easel, { ...drawn, x: drawn.x + shadow / 2, y: drawn.y + shadow }));
    }
    for (const drawn of bricks) this.brick(easel, drawn, true);
    context.globalAlpha = 1;
  }

  /** All of a brick but the colour of its body. */
  face(easel: Easel, drawn: Drawn): void {
    this.surface.reset(easel.context, this.appearance.theme.font);
    this.brick(easel, drawn, false);
  }

  /** The colours go from the outside in. */
  rings(easel: Easel, pose: Pose, colors: readonly number[]): void {
    if (colors.length === 0) return;
    const { context } = easel;
    const path = this.trace(easel, pose);
    context.lineJoin = 'round';
    // A pale rim sets the rings off from bricks of their own colour.
    [0xffffff, ...colors].forEach((color, index) => {
      context.lineWidth = 2.5 + 3 * (colors.length - index);
      context.strokeStyle = cssColor(color);
      context.stroke(path);
    });
  }

  /** Outlines in flat colours, with no faces. */
  silhouettes(easel: Easel, poses: readonly Pose[], fill: number, edge: number): void {
    const { context } = easel;
    Object.assign(context, { fillStyle: cssColor(fill), strokeStyle: cssColor(edge), lineWidth: 1, lineJoin: 'bevel' });
    for (const pose of poses) {
      const path = this.trace(easel, pose);
      context.fill(path);
      context.stroke(path);
    }
  }

  private brick(easel: Easel, drawn: Drawn, filled: boolean): void {
    const { context, area, scale } = easel;
    const { brick, shape, color, x, y } = drawn;
    const path = this.trace(easel, drawn);
    context.globalAlpha = drawn.alpha;
    if (filled) {
      context.fillStyle = cssColor(color);
      context.fill(path);
    }
    context.lineWidth = 1;
    context.lineJoin = 'bevel';
    context.strokeStyle = cssColor(mix(color, 0, this.appearance.theme.edge));
    context.stroke(path);
    this.painted++;
    if (drawn.ghost) return;
    this.surface.begin(x - area.x, y - area.y, scale);
    drawFace(this.surface, brick, shape, color);
  }

  /** Returns the outline, and sets the transform under which it is to be drawn. */
  private trace({ context, area, scale }: Easel, { shape, x, y }: Pose): Path2D {
    const nudge = nudgeAt(scale);
    const left = isHuge(shape) ? 0 : x - area.x;
    const top = isHuge(shape) ? 0 : y - area.y;
    context.setTransform(scale, 0, 0, scale, (left + nudge) * scale, (top + nudge) * scale);
    return this.outlines.pathOf(shape, { ...area, x: area.x - x, y: area.y - y });
  }
}
