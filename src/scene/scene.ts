import { Container, Rectangle, type CanvasRenderer } from 'pixi.js';
import { grow, intersection, type Rect } from '../geometry/rect.js';
import type { Layout } from '../layout/layout.js';
import type { Theme } from '../layout/theme.js';
import type { Program } from '../model/program.js';
import { Appearance } from './appearance.js';
import type { Camera } from './camera.js';
import { BLEED, DetailPainter } from './detail-painter.js';
import { DropPreview, type Landing } from './drop-preview.js';
import type { Lift } from './lift.js';
import { SketchPainter } from './sketch-painter.js';
import { TileLayer, type Paint } from './tile-layer.js';
import { SheetPool, tileSize } from './tile.js';

/** Below this zoom labels cannot be read, and bricks are sketched. */
const DETAIL_ZOOM = 0.3;
/** Milliseconds of painting in a frame. */
const BUDGET = 7;
/** The first picture of a program is better whole than a frame or two sooner. */
const FIRST_BUDGET = 80;
/** For how many milliseconds after a change the zoom counts as changing. */
const ZOOM_REST = 90;
const MAX_RESTYLED = 300;

/** Counters that show what drawing costs. */
export interface Stats {
  readonly frames: number;
  /** Milliseconds of script in the last frame. */
  readonly frameTime: number;
  /** In the last frame that mounted any. */
  readonly bricksMounted: number;
  /** Since the editor was created. */
  readonly bricksLaidOut: number;
  /** How many tile textures exist. */
  readonly tiles: number;
}

/** What a scene draws, and how it asks for a frame. */
export interface SceneParts {
  readonly program: Program;
  readonly layout: Layout;
  readonly camera: Camera;
  readonly theme: Theme;
  readonly tileRenderer: CanvasRenderer;
  readonly requestFrame: () => void;
}

/** The picture of a program, as a Container in view coordinates. */
export class Scene {
  readonly root = new Container();
  /** For what others draw behind the bricks, and in front of them. */
  readonly behind = new Container();
  readonly inFront = new Container();
  readonly appearance: Appearance;
  landing: Landing | undefined;
  bricksMounted = 0;
  pixelRatio = 1;
  private readonly hitArea = new Rectangle();
  private readonly pool = new SheetPool();
  private readonly detail: DetailPainter;
  private readonly sketch: SketchPainter;
  private readonly still: TileLayer;
  private readonly hand: TileLayer;
  private readonly preview = new DropPreview();
  /** The bricks whose states have changed since the last frame. */
  private readonly restyled = new Set<string>();
  private budget = BUDGET;
  private last = { x: 0, y: 0, scale: 1, zoomedAt: -Infinity };

  constructor(private readonly parts: SceneParts) {
    const { layout, tileRenderer, theme } = parts;
    this.appearance = new Appearance(theme);
    this.detail = new DetailPainter(tileRenderer, this.appearance, () => this.repaint());
    this.sketch = new SketchPainter(this.appearance);
    this.still = new TileLayer(this.pool, this.painter(false));
    this.hand = new TileLayer(this.pool, this.painter(true));
    const { below, above } = this.preview;
    this.root.addChild(this.behind, this.still.container, this.inFront, below, this.hand.container, above);
    Object.assign(this.root, { eventMode: 'static', interactiveChildren: false, hitArea: this.hitArea });
    this.setTheme(theme);
    layout.onDirty = parts.requestFrame;
    layout.onDamage = (region) => this.still.damage(region && grow(region, BLEED));
    // A reset of the GPU blanks every accelerated 2D canvas.
    (tileRenderer.canvas as HTMLCanvasElement).addEventListener('contextrestored', () => this.repaint());
  }

  get tileCount(): number {
    return this.pool.count;
  }

  get lift(): Lift | undefined {
    return this.appearance.lift;
  }

  /** Takes bricks in the hand, or lets go. */
  set lift(lift: Lift | undefined) {
    for (const each of [lift, this.lift])
      if (each?.layout === this.parts.layout) this.still.damage(grow(each.bounds, BLEED));
    this.appearance.lift = lift;
    this.landing = undefined;
    this.hand.clear();
    this.parts.requestFrame();
  }

  resize(width: number, height: number, pixelRatio: number): void {
    Object.assign(this.hitArea, { width, height });
    this.pixelRatio = pixelRatio;
    const side = tileSize(pixelRatio);
    if (this.parts.tileRenderer.width !== side) this.parts.tileRenderer.resize(side, side);
    this.parts.camera.resize(width, height);
    this.parts.requestFrame();
  }

  setTheme(theme: Theme): void {
    this.appearance.setTheme(theme);
    this.detail.outlines.setEdge(theme.edge);
    this.repaint();
  }

  /** Paints these bricks again, or all. */
  repaint(ids?: Iterable<string>): void {
    if (!ids) for (const layer of [this.still, this.hand]) layer.damage();
    else for (const id of ids) if (this.restyled.size <= MAX_RESTYLED) this.restyled.add(id);
    this.parts.requestFrame();
  }

  /** Drops the picture, so that nothing of one program shows beside the next. */
  clear(): void {
    this.still.clear();
    this.budget = FIRST_BUDGET;
    for (const ids of Object.values(this.appearance.marked)) ids.clear();
  }

  /** A rough picture of any part of the world, which costs about as much as it has pixels. */
  sketchOf(area: Rect, scale: number): ImageData | undefined {
    this.appearance.inHand = false;
    return new SketchPainter(this.appearance).paint(this.parts.layout, area, scale);
  }

  /** Brings the picture up to date as far as a frame allows. Returns whether it is final. */
  update(now: number): boolean {
    const { camera, layout } = this.parts;
    const started = performance.now();
    layout.update();
    this.damageRestyled();
    const { x, y, zoom, view: area } = camera;
    if (area.width === 0 || area.height === 0) return true;

    const moving = x !== this.last.x || y !== this.last.y;
    const scale = zoom * this.pixelRatio;
    const zoomedAt = scale === this.last.scale ? this.last.zoomedAt : now;
    this.last = { x, y, scale, zoomedAt };
    this.detail.surface.mayEvict ||= moving;
    const { lift, pixelRatio } = this;
    const view = {
      area,
      zoom,
      pixelRatio,
      moving,
      detailScale: DETAIL_ZOOM * pixelRatio,
      zooming: now - zoomedAt < ZOOM_REST,
      deadline: started + this.budget,
    };
    this.budget = BUDGET;
    const mounted = this.detail.mounted;
    const held = lift && { ...area, x: x - lift.offset.x, y: y - lift.offset.y };
    const handDone = !held || this.hand.update({ ...view, area: held, deadline: view.deadline + BUDGET });
    const stillDone = this.still.update(view);
    if (this.detail.mounted > mounted) this.bricksMounted = this.detail.mounted - mounted;
    this.preview.draw(this.landing, camera, this.appearance.theme, pixelRatio);
    return handDone && stillDone && this.detail.surface.loading === 0;
  }

  destroy(): void {
    this.still.clear();
    this.hand.clear();
    this.pool.clear();
    this.detail.destroy();
    if (!this.root.destroyed) this.root.destroy({ children: true });
  }

  private damageRestyled(): void {
    const { program, layout } = this.parts;
    if (this.restyled.size > MAX_RESTYLED) this.still.damage();
    else
      for (const id of this.restyled) {
        const brick = program.tree.byId.get(id);
        if (brick) this.still.damage(grow(layout.runRect({ first: brick, last: brick }), BLEED));
      }
    this.restyled.clear();
  }

  private painter(inHand: boolean): Paint {
    return (area, scale, draft) => {
      const lift = inHand ? this.lift : undefined;
      if (lift && !intersection(grow(lift.bounds, BLEED + 2 / scale), area)) return undefined;
      const layout = lift?.layout ?? this.parts.layout;
      this.appearance.inHand = inHand;
      if (!draft && scale >= DETAIL_ZOOM * this.pixelRatio) return this.detail.paint(layout, area, scale);
      return this.sketch.paint(layout, area, scale, draft ? 3 : 1);
    };
  }
}
