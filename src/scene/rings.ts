import { Container } from 'pixi.js';
import { grow, overlaps } from '../geometry/rect.js';
import type { BrickNode } from '../model/brick.js';
import { BLEED, boxOf } from './drawn.js';
import type { Motion } from './motion.js';
import { RingView } from './ring-view.js';
import { onPixel, type Sight } from './skin.js';
import type { PictureParts } from './still-picture.js';

/** With more marked bricks than this, rings are painted into the tiles, where their number costs nothing. */
const MAX_MARKED = 200;
/** A running program marks the same bricks again and again, so some rings wait out of sight. */
const MAX_RESTING = 100;

/** The rings of still bricks. They lie over the tiles, so that marking a brick paints none. */
export class Rings {
  /** In world coordinates. */
  readonly container = new Container({ eventMode: 'none' });
  /** The least recently shown first. */
  private readonly views = new Map<string, RingView>();

  constructor(
    private readonly parts: PictureParts,
    private readonly motion: Motion,
  ) {}

  get tooMany(): boolean {
    const { selected, executing, highlighted } = this.parts.appearance.marked;
    return selected.size + executing.size + highlighted.size > MAX_MARKED;
  }

  update(sight: Sight): void {
    const { program, layout, appearance, painter } = this.parts;
    const { selected, executing, highlighted } = appearance.marked;
    const placement = layout.drawn();
    const shown = new Set<RingView>();
    for (const id of new Set([...selected, ...highlighted, ...executing])) {
      const brick = program.tree.byId.get(id);
      if (!brick || !this.isInTiles(brick) || !placement.shows(brick.stack)) continue;
      const placed = placement.locate(brick);
      const now = this.motion.poseOf(id) ?? { ...placed, alpha: 1 };
      if (placed.brick !== brick || !overlaps(grow(boxOf(now), BLEED), sight.area)) continue;
      const view = this.views.get(id) ?? new RingView();
      this.views.delete(id);
      this.views.set(id, view);
      view.show({ ...now, x: placed.x, y: placed.y }, appearance.ringsOf(id), sight, painter);
      view.position.copyFrom(onPixel(now, placed, sight.scale));
      view.alpha = now.alpha;
      if (!view.parent) this.container.addChild(view);
      shown.add(view);
    }
    for (const view of [...this.container.children] as RingView[]) if (!shown.has(view)) view.removeFromParent();
    this.trim(shown.size > 0 ? shown.size + MAX_RESTING : 0);
  }

  clear(): void {
    this.trim(0);
  }

  private isInTiles(brick: BrickNode): boolean {
    const { held, lift, marked } = this.parts.appearance;
    for (let at: BrickNode | undefined = brick; at; at = at.parent)
      if (held.has(at.id) || marked.hidden.has(at.id) || lift?.holds(at)) return false;
    return true;
  }

  private trim(most: number): void {
    for (const [id, view] of this.views) {
      if (this.views.size <= most) return;
      this.views.delete(id);
      view.destroy();
    }
  }
}
