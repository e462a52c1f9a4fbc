import { grow, overlaps, type Rect } from '../geometry/rect.js';
import type { BrickData } from '../geometry/shape.js';
import type { Layout } from '../layout/layout.js';
import type { MeasureText } from '../layout/measure-text.js';
import type { BrickNode, StackList } from '../model/brick.js';
import { sameJson } from '../model/json.js';
import type { Program } from '../model/program.js';
import type { Appearance } from './appearance.js';
import type { BrickPainter } from './brick-painter.js';
import {
  BLEED,
  bleedOf,
  boxOf,
  collect,
  isRuled,
  isSpine,
  patchesOf,
  sameFace,
  samePose,
  sameUpTo,
  type Drawn,
} from './drawn.js';
import { Motion } from './motion.js';
import { planJourneys, type Arrival } from './plan-journeys.js';
import type { SketchPainter } from './sketch-painter.js';
import { TileLayer, type LayerView, type Paint } from './tile-layer.js';
import type { SheetPool } from './tile.js';

/** With more regions than this, it is quicker to paint everything again than to look at each. */
const MAX_REGIONS = 2000;
/** More bricks than this jump to their places, since they could not be painted in every frame. */
const MAX_JOURNEYS = 1500;
/** Tiles are kept no further than this many from the view. */
const KEPT_TILES = 4;

function sameSpines(a: BrickData, b: BrickData): boolean {
  return sameJson(a.solids.filter(isSpine), b.solids.filter(isSpine));
}

/** What a picture is painted from, and with. */
export interface PictureParts {
  readonly program: Program;
  readonly layout: Layout;
  readonly appearance: Appearance;
  readonly painter: BrickPainter;
  readonly sketcher: SketchPainter;
  readonly pool: SheetPool;
  readonly measure: MeasureText;
}

/**
 * The bricks that are not in the hand, in tiles. It remembers how each brick near the view was painted, so that a
 * change damages only the bricks that differ, and so that those can travel from where they were.
 */
export class StillPicture {
  readonly tiles: TileLayer;
  readonly motion = new Motion((drawn) => this.damageBrick(drawn));
  /** Rings are painted here when they are too many for a sprite each. */
  withRings = false;
  private readonly ledger = new Map<string, Drawn>();
  private pruneAt = 0;
  private readonly changed = new Set<StackList>();
  private regions: Rect[] = [];
  private arrivals: Arrival[] = [];
  private travels = false;
  /** What the last frame showed, if it showed all of it. */
  private known: Rect | undefined;
  private detailScale = Infinity;

  constructor(private readonly parts: PictureParts) {
    this.tiles = new TileLayer(parts.pool, (area, scale, draft) => this.paint(area, scale, draft));
  }

  get detailed(): boolean {
    return this.tiles.detailed;
  }

  private get bleed(): number {
    return bleedOf(this.parts.appearance.shadow > 0, this.withRings);
  }

  /** Notes that a stack may look different anywhere in a region. */
  touch(stack: StackList, region: Rect): void {
    this.changed.add(stack);
    if (this.regions.length <= MAX_REGIONS) this.regions.push(region);
  }

  /** Has bricks travel to where the changes since the last frame have put them. */
  animate(arrivals: readonly Arrival[] = []): void {
    this.travels = true;
    this.arrivals = this.arrivals.concat(arrivals);
  }

  /** Paints one brick again, in its place. */
  restyle(brick: BrickNode): void {
    const placement = this.parts.layout.drawn();
    const placed = placement.locate(brick);
    const patches = this.detailed ? patchesOf({ ...placed, alpha: 1 }) : [placement.rectAround(placed)];
    for (const patch of patches) this.tiles.damage(grow(patch, this.bleed));
  }

  repaint(): void {
    this.tiles.damage();
    this.forget();
  }

  clear(): void {
    this.tiles.clear();
    this.forget();
  }

  /** Returns whether the picture is final. */
  update(view: LayerView, time: number): boolean {
    this.detailScale = view.detailScale;
    if (!view.animates) this.motion.stopAll();
    if (this.changed.size > 0) this.takeChanges(view, time);
    this.travels = false;
    this.arrivals = [];
    this.motion.advance(time);
    const done = this.tiles.update(view, () => this.forget());
    this.known = this.tiles.whole ? view.area : undefined;
    if (this.ledger.size > this.pruneAt) this.prune(view.area);
    return done && !this.motion.active;
  }

  private forget(): void {
    this.ledger.clear();
    this.motion.stopAll();
    this.known = undefined;
  }

  /** The tiles in view are damaged brick by brick. Those around them can wait, and are damaged stack by stack. */
  private takeChanges({ area, animates }: LayerView, time: number): void {
    const { tiles, regions } = this;
    const inView = this.detailed ? tiles.extentOf(area) : undefined;
    if (regions.length > MAX_REGIONS) tiles.damage(undefined, inView);
    else for (const region of regions) tiles.damage(grow(region, BLEED), inView);
    if (inView) this.compare(inView, animates && (this.travels || this.motion.active), time);
    this.changed.clear();
    this.regions = [];
  }

  private compare(area: Rect, travels: boolean, time: number): void {
    const { program, layout, appearance } = this.parts;
    const { ledger, changed, motion, known } = this;
    const before = new Map<string, Drawn>();
    for (const [id, drawn] of ledger) {
      if (!changed.has(drawn.stack)) continue;
      ledger.delete(id);
      if (overlaps(grow(boxOf(drawn), 2 * BLEED), area)) before.set(id, drawn);
    }
    const placement = layout.drawn();
    const after = collect(
      placement.among((stack) => changed.has(stack)),
      appearance.begin('still'),
      area,
    );
    const find = (id: string): BrickNode | undefined => {
      const brick = program.tree.byId.get(id);
      return brick && !appearance.hides(brick) && !appearance.lift?.carries(brick) ? brick : undefined;
    };
    const arrivals = this.arrivals.filter(
      ({ run: { first, last } }) => find(first.id) === first && first.list === last.list,
    );
    const planned = travels ? planJourneys({ before, after, known, arrivals, placement, motion, find }) : [];
    const journeys = planned.length > MAX_JOURNEYS ? [] : planned;
    const travelling = new Set(journeys.map(({ to }) => to.brick.id));

    for (const drawn of after) {
      const { id } = drawn.brick;
      ledger.set(id, drawn);
      this.damageDifference(before.get(id), drawn);
      before.delete(id);
      if (!travelling.has(id)) motion.stop(id);
    }
    for (const [id, drawn] of before) {
      this.damageBrick(drawn);
      if (!travelling.has(id)) motion.stop(id);
    }
    for (const journey of journeys) motion.send(journey, time);
  }

  private damageDifference(old: Drawn | undefined, drawn: Drawn): void {
    const inPlace =
      old?.x === drawn.x && old.y === drawn.y && old.order === drawn.order && old.live === drawn.live && !old.live;
    if (inPlace && samePose(old, drawn) && sameFace(old, drawn) && !isRuled(drawn)) return;
    if (!inPlace || old.color !== drawn.color || old.shape.box.height !== drawn.shape.box.height) {
      if (old) this.damageBrick(old);
      return this.damageBrick(drawn);
    }
    // A brick that only grew wider leaves its left part as it was, and the bars beside its nests can be very long.
    const kept = sameFace(old, drawn) && !isRuled(drawn) ? sameUpTo(old.shape, drawn.shape) : 0;
    const sameBars = sameSpines(old.shape, drawn.shape);
    for (const each of [old, drawn]) {
      const solids = each.shape.solids.filter((solid) => !sameBars || !isSpine(solid));
      for (const patch of patchesOf(each, solids)) {
        const x = Math.max(patch.x, drawn.x + kept);
        this.tiles.damage(grow({ ...patch, x, width: Math.max(0, patch.x + patch.width - x) }, this.bleed));
      }
    }
  }

  private damageBrick(drawn: Drawn): void {
    if (!drawn.live) for (const patch of patchesOf(drawn)) this.tiles.damage(grow(patch, this.bleed));
  }

  private prune(area: Rect): void {
    const kept = this.tiles.extentOf(area, KEPT_TILES);
    for (const [id, drawn] of this.ledger) if (!overlaps(boxOf(drawn), kept)) this.ledger.delete(id);
    this.pruneAt = 2 * this.ledger.size + 2000;
  }

  private paint(area: Rect, scale: number, draft: boolean): ReturnType<Paint> {
    const { layout, appearance, painter, sketcher } = this.parts;
    const { motion } = this;
    appearance.begin('still');
    if (draft || scale < this.detailScale) return sketcher.paint(layout.drawn(), area, scale, draft ? 3 : 1);
    const found = collect(layout.drawn(), appearance, area, this.bleed);
    for (const drawn of found) this.ledger.set(drawn.brick.id, drawn);
    const resting = found.filter(({ brick }) => !motion.poseOf(brick.id));
    const bricks = resting.concat(motion.within(area)).filter(({ live }) => !live);
    if (bricks.length === 0) return undefined;
    // Travellers lie over the rest of their own stack, but stay under the stacks that cover it.
    if (motion.active) bricks.sort((a, b) => a.order - b.order);
    return (easel) => {
      painter.bricks(easel, bricks, appearance.shadow);
      for (const drawn of this.withRings ? bricks : []) painter.rings(easel, drawn, drawn.rings);
    };
  }
}
