import { Container } from 'pixi.js';
import { contains, intersection, union, type Rect } from '../geometry/rect.js';
import type { Easel } from './brick-painter.js';
import type { Sheet } from '../stage/sheet.js';
import { tileSize, type SheetPool, type Tile } from './tile.js';

/** While the zoom changes, tiles are stretched within these bounds before they are painted anew. */
const LEAST_STRETCH = 0.62;
const MOST_STRETCH = 1.7;
/** Milliseconds beyond the budget for what must not wait: showing an edit whole, and leaving no hole. */
const URGENCY = 14;
/** The same for single bricks that have changed or are moving. A late frame is better than half a brick. */
const PATCHING = 100;
/** Milliseconds over which a sketch gives way to detail. */
const FADE = 140;
/** A sketch rounds to whole pixels, and its samples reach so many further. */
const SKETCH_REACH = 3;

/** Gives the picture of a part of the world: its pixels, or the means to paint it. It gives nothing if it is empty. */
export type Paint = (area: Rect, scale: number, draft: boolean) => ImageData | ((easel: Easel) => void) | undefined;

/** What one frame shows of a layer. */
export interface LayerView {
  /** The part of the layer's world in view. */
  readonly area: Rect;
  readonly zoom: number;
  readonly pixelRatio: number;
  /** The zoom is still changing, so exact tiles would be wasted. */
  readonly zooming: boolean;
  /** Frames are coming late during a zoom, so it is kept rough until it rests. */
  readonly hurried: boolean;
  /** The view is moving, so tiles just outside it will soon be needed. */
  readonly moving: boolean;
  /** The scale from which tiles have detail. */
  readonly detailScale: number;
  /** Whether things move and fade, rather than jump. */
  readonly animates: boolean;
  /** When painting should stop, on the clock of `performance.now`. */
  readonly deadline: number;
}

interface Grid {
  readonly scale: number;
  readonly size: number;
  readonly tiles: Map<string, Tile>;
}

function cellsOf(area: Rect, span: number, margin: number): Record<'left' | 'top' | 'right' | 'bottom', number> {
  return {
    left: Math.floor(area.x / span) - margin,
    top: Math.floor(area.y / span) - margin,
    right: Math.ceil((area.x + area.width) / span) + margin,
    bottom: Math.ceil((area.y + area.height) / span) + margin,
  };
}

function forEachCell(area: Rect, span: number, margin: number, visit: (column: number, row: number) => void): void {
  const { left, top, right, bottom } = cellsOf(area, span, margin);
  for (let row = top; row < bottom; row++) for (let column = left; column < right; column++) visit(column, row);
}

/** A picture of the world that is kept in tiles near the view, so that a still brick is painted only once. */
export class TileLayer {
  readonly container = new Container({ eventMode: 'none' });
  /** Whether the last frame left no tile in view to be painted. */
  whole = false;
  /** Whether the tiles have labels, rather than sketches. */
  detailed = false;
  private patched = false;
  private grid: Grid = { scale: 0, size: 0, tiles: new Map() };

  constructor(
    private readonly pool: SheetPool,
    private readonly paint: Paint,
  ) {}

  /** The device pixels that tiles have for a unit of the world. While the zoom changes, it lags behind. */
  get scale(): number {
    return this.grid.scale;
  }

  /** The part of the world in the tiles that meet an area, and in so many more around them. */
  extentOf(area: Rect, margin = 0): Rect {
    const span = this.grid.size / this.grid.scale;
    const { left, top, right, bottom } = cellsOf(area, span, margin);
    return { x: left * span, y: top * span, width: (right - left) * span, height: (bottom - top) * span };
  }

  /**
   * Marks a part of the world, or all of it, to be painted again. The old picture shows until then.
   * It leaves out the tiles that make up `spared`.
   */
  damage(region?: Rect, spared?: Rect): void {
    const { scale, size, tiles } = this.grid;
    const whole = { x: 0, y: 0, width: size, height: size };
    const margin = this.detailed ? 1 : SKETCH_REACH;
    this.patched ||= this.detailed && region !== undefined;
    const pixels = region && {
      x: Math.floor(region.x * scale) - margin,
      y: Math.floor(region.y * scale) - margin,
      width: Math.ceil(region.width * scale) + 2 * margin + 1,
      height: Math.ceil(region.height * scale) + 2 * margin + 1,
    };
    for (const tile of tiles.values()) {
      const x = tile.column * size;
      const y = tile.row * size;
      const misses = pixels && (pixels.y >= y + size || pixels.y + pixels.height <= y);
      if (misses || tile.state !== 'painted') continue;
      if (spared && contains(spared, (x + size / 2) / scale, (y + size / 2) / scale)) continue;
      const part = pixels ? intersection(whole, { ...pixels, x: pixels.x - x, y: pixels.y - y }) : whole;
      if (part) tile.stale = union(tile.stale, part);
    }
  }

  clear(): void {
    for (const tile of this.grid.tiles.values()) this.empty(tile);
    this.grid = { scale: 0, size: 0, tiles: new Map() };
    this.whole = false;
  }

  /** Paints what time allows and places the tiles. Returns whether the picture is final. */
  update(view: LayerView, onRescale?: () => void): boolean {
    const { area, zoom, pixelRatio, deadline } = view;
    const wanted = zoom * pixelRatio;
    const stretch = wanted / this.grid.scale;
    const size = tileSize(pixelRatio);
    const keep =
      size === this.grid.size && (view.zooming ? stretch > LEAST_STRETCH && stretch < MOST_STRETCH : stretch === 1);
    const old = keep ? undefined : this.grid;
    if (old) {
      onRescale?.();
      this.grid = { scale: wanted, size, tiles: new Map() };
      this.detailed = wanted >= view.detailScale;
    }

    const visible = this.tilesIn(area, 0);
    if (old) {
      const sharpens = old.scale < view.detailScale && wanted >= view.detailScale;
      for (const tile of visible) {
        this.resample(tile, old, !view.hurried);
        tile.sketched = view.animates && sharpens && tile.state === 'draft';
      }
      for (const tile of old.tiles.values()) this.empty(tile);
    }
    const work = (tiles: Tile[], until: number, needs: (tile: Tile) => unknown, draft = false): void => {
      for (const tile of tiles) if (needs(tile) && performance.now() < until) this.paintTile(tile, draft);
    };
    const unfinished = (tile: Tile): unknown => tile.state !== 'painted' || tile.stale;
    work(visible, deadline + (this.patched ? PATCHING : URGENCY), (tile) => tile.stale);
    this.patched = false;
    if (!view.hurried) work(visible, deadline, (tile) => tile.state === 'new');
    work(visible, deadline + URGENCY, (tile) => tile.state === 'new', true);
    if (!view.hurried) {
      // One tile is painted however late it is, so that a slow machine finishes too.
      const next = old ? undefined : visible.find(unfinished);
      if (next) this.paintTile(next, false);
      work(visible, deadline, unfinished);
    }
    if (view.moving && !view.zooming) work(this.tilesIn(area, 1), deadline - 3, unfinished);

    this.place(view, new Set(visible));
    this.whole = !visible.some(unfinished);
    return this.whole && !view.hurried && this.grid.scale === wanted && !visible.some((tile) => tile.fading);
  }

  /** From the middle outwards. */
  private tilesIn(area: Rect, margin: number): Tile[] {
    const { scale, size, tiles } = this.grid;
    const found: Tile[] = [];
    forEachCell(area, size / scale, margin, (column, row) => {
      const key = `${column},${row}`;
      if (!tiles.has(key)) tiles.set(key, { column, row, sheet: undefined, state: 'new', stale: undefined });
      found.push(tiles.get(key)!);
    });
    const [x, y] = [
      ((area.x + area.width / 2) * scale) / size - 0.5,
      ((area.y + area.height / 2) * scale) / size - 0.5,
    ];
    return found.sort((a, b) => Math.hypot(a.column - x, a.row - y) - Math.hypot(b.column - x, b.row - y));
  }

  private paintTile(tile: Tile, draft: boolean): void {
    const { scale, size } = this.grid;
    const { x, y, width, height } = tile.stale ?? { x: 0, y: 0, width: size, height: size };
    const [left, top] = [tile.column * size + x, tile.row * size + y];
    if (tile.sketched && tile.sheet && !draft) {
      tile.fading = { sheet: tile.sheet, since: performance.now() };
      tile.sheet = undefined;
    }
    tile.sketched = false;
    tile.state = draft ? 'draft' : 'painted';
    tile.stale = undefined;
    const picture = this.paint(
      { x: left / scale, y: top / scale, width: width / scale, height: height / scale },
      scale,
      draft,
    );
    if (!picture && (!tile.sheet || (width === size && height === size))) return this.empty(tile);
    const sheet = this.sheetOf(tile);
    const { context } = sheet;
    if (typeof picture === 'object') context.putImageData(picture, x, y, 0, 0, width, height);
    else {
      const span = size / scale;
      const area = { x: tile.column * span, y: tile.row * span, width: span, height: span };
      context.save();
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
      context.clearRect(x, y, width, height);
      try {
        picture?.({ context, area, scale });
      } finally {
        context.restore();
      }
    }
    sheet.changed({ x, y, width, height });
  }

  /** Gives a new tile a draft made of the tiles of the last scale, so that zooming never flashes. */
  private resample(tile: Tile, old: Grid, smooth: boolean): void {
    const { scale, size } = this.grid;
    const ratio = scale / old.scale;
    if (!(ratio > 0.25 && ratio < 4)) return;
    const span = old.size * ratio;
    const area = { x: tile.column * size, y: tile.row * size, width: size, height: size };
    const sources: (Tile | undefined)[] = [];
    forEachCell(area, span, 0, (column, row) => sources.push(old.tiles.get(`${column},${row}`)));
    const usable = sources.filter(
      (source): source is Tile => source !== undefined && source.state !== 'new' && !source.stale,
    );
    if (usable.length === 0) return;
    if (usable.length < sources.length) this.paintTile(tile, true);
    tile.state = 'draft';
    for (const { column, row, sheet } of usable) {
      if (!sheet) continue;
      const { context } = this.sheetOf(tile);
      const [x, y] = [Math.round(column * span - area.x), Math.round(row * span - area.y)];
      const [width, height] = [Math.round((column + 1) * span - area.x) - x, Math.round((row + 1) * span - area.y) - y];
      context.clearRect(x, y, width, height);
      context.imageSmoothingEnabled = smooth;
      context.drawImage(sheet.context.canvas, x, y, width, height);
      context.imageSmoothingEnabled = true;
    }
    tile.sheet?.changed();
  }

  /** Tiles land on whole device pixels, counted from the view, so they stay sharp however far from the origin. */
  private place({ area, zoom, pixelRatio, hurried }: LayerView, visible: Set<Tile>): void {
    const { scale, size, tiles } = this.grid;
    const wanted = zoom * pixelRatio;
    const span = (size * wanted) / scale;
    const [originX, originY] = [Math.round(area.x * wanted), Math.round(area.y * wanted)];
    const [width, height] = [area.width * wanted, area.height * wanted];
    this.container.scale.set(1 / pixelRatio);
    for (const [key, tile] of tiles) {
      const [x, y] = [Math.round(tile.column * span) - originX, Math.round(tile.row * span) - originY];
      if (x < -3 * span || y < -3 * span || x > width + 2 * span || y > height + 2 * span) {
        this.empty(tile);
        tiles.delete(key);
      }
      const { fading } = tile;
      if (fading) {
        fading.sheet.sprite.alpha = 1 - (performance.now() - fading.since) / FADE;
        if (fading.sheet.sprite.alpha <= 0) this.endFade(tile);
      }
      for (const sheet of [tile.sheet, tile.fading?.sheet]) {
        if (!sheet) continue;
        sheet.sprite.visible = visible.has(tile);
        sheet.smooth = !hurried;
        sheet.sprite.position.set(x, y);
        sheet.sprite.setSize(
          Math.round((tile.column + 1) * span) - originX - x,
          Math.round((tile.row + 1) * span) - originY - y,
        );
      }
    }
  }

  private endFade(tile: Tile): void {
    if (tile.fading) this.pool.give(tile.fading.sheet);
    tile.fading = undefined;
  }

  private sheetOf(tile: Tile): Sheet {
    if (!tile.sheet) this.container.addChildAt((tile.sheet = this.pool.take(this.grid.size)).sprite, 0);
    return tile.sheet;
  }

  private empty(tile: Tile): void {
    this.endFade(tile);
    if (tile.sheet) this.pool.give(tile.sheet);
    tile.sheet = undefined;
  }
}
