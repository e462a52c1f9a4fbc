import { Container, Rectangle } from 'pixi.js';
import type { Rect } from '../geometry/rect.js';
import type { Layout } from '../layout/layout.js';
import type { MeasureText } from '../layout/measure-text.js';
import type { Theme } from '../layout/theme.js';
import type { BrickNode } from '../model/brick.js';
import type { ChangeEvent } from '../model/change.js';
import type { Point } from '../model/point.js';
import type { Program } from '../model/program.js';
import { Appearance, type Mark } from './appearance.js';
import { BrickPainter } from './brick-painter.js';
import type { Camera } from './camera.js';
import { DropPreview, type Landing } from './drop-preview.js';
import { handPainter } from './hand-picture.js';
import type { LiveView } from './holds.js';
import type { Lift } from './lift.js';
import { LiveBricks } from './live-bricks.js';
import type { Arrival } from './plan-journeys.js';
import { Rings } from './rings.js';
import { SketchPainter } from './sketch-painter.js';
import { StillPicture } from './still-picture.js';
import { TileLayer, type LayerView } from './tile-layer.js';
import { SheetPool } from './tile.js';

/** Below this zoom labels cannot be read, and bricks are sketched. */
export const DETAIL_ZOOM = 0.3;
/** Milliseconds of painting in a frame. */
const BUDGET = 7;
/** The first picture of a program is better whole than a frame or two sooner. */
const FIRST_BUDGET = 80;
/** Milliseconds for the faces of live bricks, which leave a blank until they are painted. */
const LIVE_BUDGET = 24;
/** For how many milliseconds after a change the zoom counts as changing. */
const ZOOM_REST = 90;
/** A frame that comes this many milliseconds after the last one has missed the display. */
const LATE = 24;
const MAX_RESTYLED = 300;

/** Counters that show what drawing costs. */
export interface Stats {
  readonly frames: number;
  /** Milliseconds of script in the last frame. */
  readonly frameTime: number;
  /** How many bricks were painted in the last frame that painted any. */
  readonly bricksMounted: number;
  /** Since the editor was created. */
  readonly bricksPainted: number;
  readonly bricksLaidOut: number;
  /** How many tile textures exist. */
  readonly tiles: number;
  /** How many bricks have a Container. */
  readonly liveViews: number;
}

/** What a scene draws, and how it asks for a frame. */
export interface SceneParts {
  readonly program: Program;
  readonly layout: Layout;
  readonly camera: Camera;
  readonly theme: Theme;
  readonly measure: MeasureText;
  /** The document whose fonts it draws with. */
  readonly page: Document;
  readonly requestFrame: () => void;
  /** Whether things may move rather than jump. */
  readonly animates: () => boolean;
}

/** Typing must show at once, so only changes of structure are animated. */
function movesBricks({ changes }: ChangeEvent): boolean {
  return changes.some(({ type }) => type !== 'field' && type !== 'name' && type !== 'document');
}

/** The picture of a program, as a Container in view coordinates. */
export class Scene {
  readonly root = new Container();
  /** For what others draw behind the bricks, and in front of them. */
  readonly behind = new Container();
  readonly inFront = new Container();
  /** For a host's own objects, in world coordinates. */
  readonly world = new Container({ label: 'world' });
  readonly appearance: Appearance;
  pixelRatio = 1;
  private landing: Landing | undefined;
  private readonly hitArea = new Rectangle();
  /** These two have the camera's transform, and the second moves with the hand. */
  private readonly lens = new Container();
  private readonly handLens = new Container();
  private readonly pool = new SheetPool();
  private readonly painter: BrickPainter;
  private readonly still: StillPicture;
  private readonly hand: TileLayer;
  private readonly live: LiveBricks;
  private readonly rings: Rings;
  private readonly preview: DropPreview;
  /** The bricks whose colours have changed since the last frame, and those that must leave or join the tiles. */
  private readonly restyled = new Set<string>();
  private readonly replaced = new Set<string>();
  /** These grow when every brick may look different, and when any may. */
  private readonly counts = { theme: 0, edition: 0 };
  private budget = BUDGET;
  private lastPainted = 0;
  private last = { x: 0, y: 0, scale: 1, time: -Infinity, zoomedAt: -Infinity, lateFrames: 0, live: '' };

  constructor(private readonly parts: SceneParts) {
    const { program, layout, camera, theme, measure } = parts;
    const appearance = (this.appearance = new Appearance(theme, layout));
    const painter = (this.painter = new BrickPainter(appearance, parts.page, () => this.repaint()));
    const sketcher = new SketchPainter(appearance);
    const shared = { program, layout, appearance, painter, sketcher, measure, pool: this.pool };
    this.still = new StillPicture(shared);
    this.hand = new TileLayer(
      this.pool,
      handPainter(shared, () => DETAIL_ZOOM * this.pixelRatio),
    );
    this.live = new LiveBricks(shared, this.still.motion, (id) => this.replace([id]));
    this.rings = new Rings(shared, this.still.motion);
    this.preview = new DropPreview(shared, camera);
    this.lens.addChild(this.live.resting, this.preview.marker, this.rings.container, this.world);
    this.handLens.addChild(this.live.carried);
    this.root.addChild(this.behind, this.still.tiles.container, this.lens, this.inFront);
    this.root.addChild(this.hand.container, this.handLens, this.preview.above);
    Object.assign(this.root, { eventMode: 'static', hitArea: this.hitArea });
    layout.onDirty = parts.requestFrame;
    layout.onReset = () => this.repaint();
    layout.onStackChange = (stack, region) => {
      this.counts.edition++;
      this.still.touch(stack, region);
    };
    program.onChange((event) => {
      if (movesBricks(event)) this.still.animate();
      const removes = event.changes.some(({ type }) => type === 'remove');
      if (removes || event.origin === 'load') this.live.holds.endWhere((id) => !removes || !program.get(id));
    });
  }

  get stats(): Pick<Stats, 'bricksMounted' | 'bricksPainted' | 'tiles' | 'liveViews'> {
    const { lastPainted, painter, pool, live } = this;
    return { bricksMounted: lastPainted, bricksPainted: painter.painted, tiles: pool.count, liveViews: live.count };
  }

  get lift(): Lift | undefined {
    return this.appearance.lift;
  }

  /** Takes bricks in the hand, or lets go. */
  set lift(lift: Lift | undefined) {
    for (const each of [lift, this.lift])
      if (each?.layout === this.parts.layout) this.replace(each.runs.map(({ first }) => first.id));
    this.appearance.lift = lift;
    this.counts.edition++;
    this.hand.clear();
    this.showLanding(undefined);
  }

  /** Call after the layout has made room for it. */
  showLanding(landing: Landing | undefined): void {
    if (landing || this.landing) this.still.animate();
    this.landing = landing;
    this.parts.requestFrame();
  }

  /** Has bricks that were let go travel from the hand to their places. */
  settle(arrivals: readonly Arrival[]): void {
    this.still.animate(arrivals);
  }

  /** Makes a brick live. */
  hold(brick: BrickNode): LiveView {
    return this.live.holds.take(brick.id);
  }

  resize(width: number, height: number, pixelRatio: number): void {
    Object.assign(this.hitArea, { width, height });
    this.pixelRatio = pixelRatio;
    this.parts.camera.resize(width, height);
    this.follow();
    this.parts.requestFrame();
  }

  setTheme(theme: Theme): void {
    this.appearance.setTheme(theme);
    this.repaint();
  }

  /** The stage does the mirroring. The scene only paints text and pictures so that they read properly in it. */
  setMirrored(mirrored: boolean): void {
    this.painter.surface.mirrored = mirrored;
    this.repaint();
  }

  /** Paints everything again. */
  repaint(): void {
    this.counts.theme++;
    this.counts.edition++;
    this.still.repaint();
    this.hand.damage();
    this.parts.requestFrame();
  }

  /** Call when these bricks gain or lose a mark. */
  restyle(mark: Mark, ids: Iterable<string>): void {
    if (mark === 'hidden') return this.replace(ids);
    // A tint may well depend on the selection.
    const inTiles =
      mark === 'hovered' || this.still.withRings || !this.still.detailed || this.appearance.tints.size > 0;
    for (const id of inTiles ? ids : []) if (this.restyled.size <= MAX_RESTYLED) this.restyled.add(id);
    this.counts.edition++;
    this.parts.requestFrame();
  }

  /** Drops the picture, so that nothing of one program shows beside the next. */
  clear(): void {
    this.still.clear();
    this.painter.outlines.clear();
    this.budget = FIRST_BUDGET;
    for (const ids of Object.values(this.appearance.marked)) ids.clear();
  }

  /** A rough picture of any part of the world, which costs about as much as it has pixels. */
  sketchOf(area: Rect, scale: number): ImageData | undefined {
    return new SketchPainter(this.appearance.begin('still'), true).paint(this.parts.layout.plain(), area, scale);
  }

  /** Gives what is in world coordinates the transform of the tiles, which lie on whole device pixels. */
  follow(): void {
    const { x, y, zoom } = this.parts.camera;
    const place = (lens: Container, offset: Point): void => {
      const shift = (length: number): number => -Math.round(length * zoom * this.pixelRatio) / this.pixelRatio;
      lens.position.set(shift(x - offset.x), shift(y - offset.y));
      lens.scale.set(zoom);
    };
    if (this.root.destroyed) return;
    place(this.lens, { x: 0, y: 0 });
    if (this.lift) place(this.handLens, this.lift.offset);
  }

  /** Brings the picture up to date as far as a frame allows. Returns whether it is final. */
  update(now: number): boolean {
    const started = performance.now();
    this.parts.layout.update();
    this.takeRestyled();
    const view = this.viewAt(now, started + this.budget);
    const { area, deadline } = view;
    if (area.width === 0 || area.height === 0) return true;
    this.budget = BUDGET;
    this.follow();

    const { lift, painter, still } = this;
    const { painted } = painter;
    painter.surface.mayEvict ||= view.moving;
    const held = lift && { ...area, x: area.x - lift.offset.x, y: area.y - lift.offset.y };
    const handDone = !held || this.hand.update({ ...view, area: held, deadline: deadline + BUDGET });
    const stillDone = still.update(view, now);
    const sight = { area, scale: still.tiles.scale };
    const liveDone = this.updateLive(sight.scale, area);
    if (still.detailed && !still.withRings) this.rings.update(sight);
    else this.rings.clear();
    this.preview.draw(this.landing, sight, this.pixelRatio);
    if (painter.painted > painted) this.lastPainted = painter.painted - painted;
    return handDone && stillDone && liveDone && painter.surface.loading === 0;
  }

  destroy(): void {
    this.live.destroy();
    this.rings.clear();
    this.still.clear();
    this.hand.clear();
    this.pool.clear();
    this.painter.outlines.clear();
    if (!this.root.destroyed) this.root.destroy({ children: true });
  }

  private replace(ids: Iterable<string>): void {
    for (const id of ids) this.replaced.add(id);
    this.counts.edition++;
    this.parts.requestFrame();
  }

  private viewAt(now: number, deadline: number): LayerView {
    const { x, y, zoom, view: area } = this.parts.camera;
    const { pixelRatio, last } = this;
    const scale = zoom * pixelRatio;
    const zoomedAt = scale === last.scale ? last.zoomedAt : now;
    const zooming = now - zoomedAt < ZOOM_REST;
    const late = now - last.time > LATE && now - last.zoomedAt < 2 * ZOOM_REST;
    const lateFrames = zooming ? last.lateFrames + Number(late) : 0;
    this.last = { ...last, x, y, scale, time: now, zoomedAt, lateFrames };
    return {
      area,
      zoom,
      pixelRatio,
      deadline,
      moving: x !== last.x || y !== last.y,
      zooming,
      hurried: lateFrames >= 3,
      detailScale: DETAIL_ZOOM * pixelRatio,
      animates: this.parts.animates(),
    };
  }

  /** A frame in which only the host has moved something lays out nothing. */
  private updateLive(scale: number, area: Rect): boolean {
    const { still, lift, counts } = this;
    if (this.live.count === 0) return true;
    const state = JSON.stringify([area, scale, counts, lift?.offset]);
    if (state === this.last.live) {
      this.live.coat(performance.now() + BUDGET);
      return true;
    }
    const deadline = performance.now() + LIVE_BUDGET;
    const done = this.live.update({ area, scale, ...counts, detailed: still.detailed, deadline });
    this.last.live = done && !still.motion.active ? state : '';
    return done;
  }

  private takeRestyled(): void {
    const { program, layout } = this.parts;
    const { still, restyled, replaced } = this;
    const bricksOf = (ids: Set<string>): BrickNode[] => [...ids].flatMap((id) => program.tree.byId.get(id) ?? []);
    if (restyled.size > MAX_RESTYLED || still.withRings !== this.rings.tooMany) still.repaint();
    else for (const brick of bricksOf(restyled)) still.restyle(brick);
    still.withRings = this.rings.tooMany;
    for (const stack of new Set(bricksOf(replaced).map((brick) => brick.stack)))
      still.touch(stack, layout.drawn().rectOf(stack)!);
    restyled.clear();
    replaced.clear();
  }
}
