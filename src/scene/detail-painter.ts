import { Container, Graphics, GraphicsContext, type CanvasRenderer } from 'pixi.js';
import { grow, type Rect } from '../geometry/rect.js';
import { drawFace } from '../layout/face.js';
import type { Layout } from '../layout/layout.js';
import type { Shape } from '../layout/shape.js';
import type { Appearance } from './appearance.js';
import { BrickView, Pool } from './brick-view.js';
import { CanvasSurface } from './canvas-surface.js';
import { isHuge, Outlines, type OutlineStyle } from './outlines.js';
import { shows } from './shows.js';

/** How far rings and drop shadows reach beyond a brick's box. */
export const BLEED = 8;
/** Pixi recurses over Containers, so deeper bricks are mounted directly under their stack. */
const MAX_DEPTH = 64;

/** Paints a region by mirroring its bricks in a Pixi scene graph, which is drawn once and taken apart again. */
export class DetailPainter {
  /** How many views have been mounted. */
  mounted = 0;
  readonly surface: CanvasSurface;
  readonly outlines = new Outlines();
  private readonly root = new Container();
  private readonly shadows = new Container();
  private readonly bricks = new Container();
  private readonly rings = new Container();
  private readonly blank = new GraphicsContext();
  private readonly stacks = new Pool(() => new Container());
  private readonly extras = new Pool(() => new Graphics(this.blank));
  private readonly views = new Pool(() => new BrickView(this.blank, (view) => this.drawFace(view)));
  private scale = 1;

  constructor(
    private readonly renderer: CanvasRenderer,
    private readonly appearance: Appearance,
    onLoad: () => void,
  ) {
    this.root.addChild(this.shadows, this.bricks, this.rings);
    this.surface = new CanvasSurface((renderer.canvas as HTMLCanvasElement).getContext('2d')!, onLoad);
  }

  /** Paints the area at the top left of the returned canvas. Returns nothing if the area is empty. */
  paint(layout: Layout, area: Rect, scale: number): HTMLCanvasElement | undefined {
    this.scale = scale;
    try {
      this.mount(layout, area);
      if (this.views.used === 0) return undefined;
      this.mounted += this.views.used;
      this.root.scale.set(scale);
      this.surface.reset(this.appearance.theme.font);
      this.renderer.render(this.root);
      return this.renderer.canvas as HTMLCanvasElement;
    } finally {
      this.unmount();
    }
  }

  destroy(): void {
    for (const pool of [this.stacks, this.extras, this.views])
      for (const item of pool.items) item.destroy({ children: true });
    this.root.destroy({ children: true });
    this.outlines.clear();
    this.blank.destroy();
    this.renderer.destroy();
  }

  private mount(layout: Layout, area: Rect): void {
    const { appearance } = this;
    const near = grow(area, BLEED);
    // A line of one pixel is sharp only if it runs through the middle of pixels.
    const nudge = Math.round(this.scale) % 2 === 1 ? 0.5 / this.scale : 0;
    const shadow = appearance.inHand ? 4 : appearance.theme.dropShadow ? 2 : 0;
    /** For each depth, the view that the next brick there is mounted in. */
    const holders: (BrickView | undefined)[] = [];
    let list: unknown;
    let stack: Container | undefined;

    const trace = (target: Graphics, shape: Shape, style: OutlineStyle, left: number, top: number): Graphics => {
      const huge = isHuge(shape);
      target.context = this.outlines.contextOf(shape, style, { ...area, x: -left, y: -top });
      target.position.set((huge ? 0 : left) + nudge, (huge ? 0 : top) + nudge);
      return target;
    };

    layout.visit(near, (brick, shape, x, y, depth) => {
      const action = appearance.enter(brick, depth);
      if (action === 'skip') return false;
      if (depth === 0 && brick.list !== list) [list, stack] = [brick.list, undefined];
      const holder = depth < MAX_DEPTH ? holders[depth] : undefined;
      holders[depth + 1] = holder;
      if (action === 'pass' || !shows(shape, x, y, near)) return true;

      const view = (holders[depth + 1] = this.views.take());
      const [left, top] = [x - area.x, y - area.y];
      Object.assign(view, { brick, shape, color: appearance.color, left, top });
      view.position.set(left - (holder?.left ?? 0), top - (holder?.top ?? 0));
      const outline = trace(view.outline, shape, 'body', left, top);
      outline.position.set(outline.x - left, outline.y - top);
      outline.tint = appearance.color;
      view.face.renderable = !appearance.ghost;
      (holder ?? (stack ??= this.bricks.addChild(this.stacks.take()))).addChild(view);

      if (shadow && !appearance.ghost) {
        const cast = this.shadows.addChild(trace(this.extras.take(), shape, 'fill', left, top));
        cast.position.set(cast.x + shadow / 2, cast.y + shadow);
        cast.tint = 0;
        cast.alpha = 0.16;
      }
      const { rings } = appearance;
      for (let i = 0; rings.length > 0 && i <= rings.length; i++) {
        // A pale rim sets the rings off from bricks of their own colour.
        const ring = this.rings.addChild(
          trace(this.extras.take(), shape, i === 0 ? 2.5 + 3 * rings.length : 2.5 + 3 * (rings.length - i), left, top),
        );
        ring.tint = rings[i - 1] ?? 0xffffff;
        ring.alpha = 1;
      }
      return true;
    });
  }

  private drawFace({ brick, shape, color, left, top }: BrickView): void {
    this.surface.begin(left, top, this.scale);
    drawFace(this.surface, brick!, shape!, color);
  }

  private unmount(): void {
    for (const layer of [this.shadows, this.bricks, this.rings]) layer.removeChildren();
    this.stacks.release((stack) => stack.removeChildren());
    this.extras.release((extra) => (extra.context = this.blank));
    this.views.release((view) => {
      if (view.children.length > 2) view.removeChildren(2);
      view.outline.context = this.blank;
      view.brick = view.shape = undefined;
    });
    this.outlines.trim();
  }
}
