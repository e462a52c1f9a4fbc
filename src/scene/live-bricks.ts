import { Container } from 'pixi.js';
import { contains, grow, overlaps, type Rect } from '../geometry/rect.js';
import type { Placed, Placement } from '../layout/placement.js';
import type { BrickNode } from '../model/brick.js';
import type { Point } from '../model/point.js';
import { BrickView, type Dressing } from './brick-view.js';
import { Coat, type Shown } from './coat.js';
import { BLEED, drawnOf, type Drawn } from './drawn.js';
import { LIFT_SHADOW } from './hand-picture.js';
import { Holds } from './holds.js';
import type { Motion } from './motion.js';
import { shows } from './shows.js';
import { onPixel } from './skin.js';
import type { PictureParts } from './still-picture.js';

/** Pixi recurses over Containers, so deeper bricks are mounted side by side, under an ancestor. */
const MAX_DEPTH = 32;
/** Device pixels around the view in which bricks are mounted, for a host may move them a little. */
const MARGIN = 64;
/** With more views than this, drawing each part by itself takes most of a frame. */
const CROWD = 100;
/** Lifts a brick with rings over its neighbours. */
const IN_FRONT = 2 ** 52;

/** What one frame shows of the live bricks. */
export interface LiveFrame extends Omit<Dressing, 'painter' | 'shadow'> {
  readonly detailed: boolean;
  /** When painting should stop, on the clock of `performance.now`. */
  readonly deadline: number;
}

/** Where a held brick is. */
interface Spot extends Placed {
  readonly view: BrickView;
  readonly depth: number;
  readonly carried: boolean;
  /** Around all that is inside it. Undefined if it does not show. */
  readonly around: Rect | undefined;
  /** The view of the nearest held brick around it. */
  readonly holder: BrickView | undefined;
  /** It had a picture in the last frame. */
  near: boolean;
}

/** The Containers of held bricks, and of the bricks inside them that are near the view. */
export class LiveBricks {
  /** Both are in world coordinates. The second moves with the hand. */
  readonly resting = new Container({ sortableChildren: true });
  readonly carried = new Container({ sortableChildren: true });
  readonly holds = new Holds((id, view) => this.heldChanged(id, view));
  /** Outer bricks first, while `sorted`. */
  private spots = new Map<string, Spot>();
  private sorted = true;
  /** The views of the bricks that are live only because one around them is held. */
  private mounted = new Map<string, BrickView>();
  private coats: Coat[] = [];
  /** For each resting held brick that may yet get a coat, the views that the coat would stand for. */
  private uncoated: Shown[][] = [];
  private frame: LiveFrame = {
    area: { x: 0, y: 0, width: 0, height: 0 },
    scale: 1,
    theme: 0,
    edition: -1,
    detailed: true,
    deadline: 0,
  };

  /** `onHold` hears of each brick that becomes live, or still again. */
  constructor(
    private readonly parts: PictureParts,
    private readonly motion: Motion,
    private readonly onHold: (id: string) => void,
  ) {}

  get count(): number {
    return this.spots.size + this.mounted.size;
  }

  /** Returns whether every face in view is painted. */
  update(frame: LiveFrame): boolean {
    const edited = frame.edition !== this.frame.edition;
    const restyled = edited || frame.theme !== this.frame.theme;
    this.frame = frame;
    this.dropCoats();
    if (edited || !this.sorted) this.findSpots();
    const old = this.mounted;
    this.mounted = new Map();
    /** The view that each held brick was found in. */
    const found = new Map<string, BrickView>();
    let done = true;
    for (const [id, spot] of this.spots) {
      const dressing = this.dressingOf(spot.carried);
      const wasNear = spot.near;
      spot.near = spot.around !== undefined && overlaps(spot.around, grow(dressing.area, MARGIN / frame.scale + BLEED));
      if (!spot.near && !wasNear && !restyled && !this.motion.active) continue;
      this.settle(spot, found.get(id) ?? spot.holder);
      if (!spot.near) spot.view.undress();
      else if (frame.detailed) done = this.mount(spot, dressing, old, found) && done;
      else if (restyled || !spot.view.face.covers(spot, dressing)) this.sketch(spot, dressing);
      else spot.view.outline.renderable = false;
    }
    for (const view of old.values()) view.destroy();
    return done;
  }

  /** Call in a frame in which only the host has changed anything, since more of those are likely. */
  coat(deadline: number): void {
    while (this.count > CROWD && this.uncoated.length > 0 && performance.now() < deadline) {
      const coat = Coat.putOn(this.uncoated.pop()!, this.dressingOf(false));
      if (coat) this.coats.push(coat);
    }
  }

  destroy(): void {
    this.holds.endWhere(() => true);
    for (const view of this.mounted.values()) view.destroy();
    this.mounted.clear();
  }

  private dropCoats(): void {
    for (const coat of this.coats) coat.destroy();
    this.coats = [];
    this.uncoated = [];
  }

  private heldChanged(id: string, view: BrickView | undefined): void {
    const { program, appearance } = this.parts;
    const old = this.spots.get(id);
    this.dropCoats();
    this.spots.delete(id);
    this.sorted = false;
    if (view) appearance.held.add(id);
    else appearance.held.delete(id);
    const spot = view && this.spotOf(program.tree.need(id), view);
    if (spot) this.settle(spot, spot.holder);
    // The held bricks inside it change hands at once, so that the graph is true before the next frame too.
    const holds = (other: Spot): boolean => {
      if (!spot) return other.holder === old?.view;
      const inside = !spot.around || contains(spot.around, other.x, other.y);
      return other.holder === spot.holder && other.depth > spot.depth && inside;
    };
    for (const [otherId, other] of this.spots) {
      const brick = holds(other) && program.tree.byId.get(otherId);
      if (!brick) continue;
      const moved = this.spotOf(brick, other.view);
      this.spots.set(otherId, moved);
      this.settle(moved, moved.holder);
    }
    if (spot) this.spots.set(id, spot);
    this.onHold(id);
  }

  private findSpots(): void {
    const { tree } = this.parts.program;
    // A transaction that was taken back tells nobody of the bricks that it had made.
    this.holds.endWhere((id) => !tree.byId.has(id));
    const spots = Array.from(this.spots, ([id, { view }]) => this.spotOf(tree.need(id), view));
    this.spots = new Map(spots.sort((a, b) => a.depth - b.depth).map((spot) => [spot.view.id, spot]));
    this.sorted = true;
  }

  private spotOf(brick: BrickNode, view: BrickView): Spot {
    const { appearance } = this.parts;
    const carried = appearance.lift?.carries(brick) ?? false;
    const placement = this.placementOf(carried);
    const placed = placement.locate(brick);
    const shown = placed.brick === brick && placement.shows(brick.stack) && !appearance.hides(brick);
    let holder: BrickView | undefined;
    let depth = 0;
    let together = true;
    for (let at = brick; at.parent; at = at.parent, depth++) {
      together &&= !carried || !appearance.lift!.holds(at) || appearance.lift!.carries(at.parent);
      if (together) holder ??= this.holds.viewOf(at.parent.id);
    }
    const around = shown ? placement.rectAround(placed) : undefined;
    return { ...placed, view, depth, carried, around, holder, near: true };
  }

  private placementOf(carried: boolean): Placement {
    return carried ? this.parts.layout.plain() : this.parts.layout.drawn();
  }

  private dressingOf(carried: boolean): Dressing {
    const { painter, appearance } = this.parts;
    const { area } = this.frame;
    const { x, y } = carried ? appearance.lift!.offset : { x: 0, y: 0 };
    const shadow = carried ? LIFT_SHADOW : appearance.shadow;
    return { ...this.frame, painter, shadow, area: { ...area, x: area.x - x, y: area.y - y } };
  }

  /** Puts a held brick's view in its place, with its outline. */
  private settle(spot: Spot, holder: BrickView | undefined): void {
    const { appearance } = this.parts;
    const { brick, view, around, carried } = spot;
    view.seat.visible = around !== undefined;
    if (around) appearance.beginAt(brick).enter(brick, 0);
    const drawn = this.seat(view, drawnOf(spot, 0, brick.stack, appearance), holder, carried);
    if (around) view.trace(drawn, drawn.color, this.dressingOf(carried));
  }

  /** Returns what is to be painted: the brick in its present shape, at the place where it will rest. */
  private seat(view: BrickView, drawn: Drawn, holder: BrickView | undefined, carried: boolean): Drawn {
    const now = (carried ? undefined : this.motion.poseOf(view.id)) ?? drawn;
    const parent = holder?.inner ?? (carried ? this.carried : this.resting);
    const origin: Point = holder?.corner ?? { x: 0, y: 0 };
    if (view.seat.parent !== parent) parent.addChild(view.seat);
    // A host may have taken the view away, or cached its picture.
    if (view.parent !== view.seat) view.seat.addChild(view);
    view.updateCacheTexture();
    view.corner = onPixel(now, drawn, this.frame.scale);
    view.seat.position.set(view.corner.x - origin.x, view.corner.y - origin.y);
    view.seat.zIndex = drawn.rings.length > 0 ? IN_FRONT : drawn.order * 2 ** 27 + drawn.y - drawn.stack.y;
    return now === drawn ? drawn : { ...drawn, shape: now.shape };
  }

  /** Gives views to a held brick's part near the view. Returns whether all have their faces. */
  private mount(spot: Spot, dressing: Dressing, old: Map<string, BrickView>, found: Map<string, BrickView>): boolean {
    const { appearance } = this.parts;
    const near = grow(dressing.area, MARGIN / dressing.scale + BLEED);
    const { stack } = spot.brick;
    /** For each depth, the view that the next brick there is mounted in. */
    const holders = [spot.view];
    const shown: Shown[] = [];
    let whole = !spot.carried;
    let done = true;
    let painted = false;
    spot.view.outline.renderable = true;
    appearance.beginAt(spot.brick);
    const source = this.placementOf(spot.carried).inside(spot);
    source.visit(near, (brick, shape, x, y, depth) => {
      const holder = holders[Math.min(depth, MAX_DEPTH)]!;
      if (appearance.enter(brick, depth) === 'skip') {
        if (this.spots.get(brick.id)?.carried === spot.carried) found.set(brick.id, holder);
        whole = false;
        return false;
      }
      holders[depth + 1] = holder;
      if (depth > 0 && !shows(shape, x, y, near)) return true;
      const view = depth === 0 ? spot.view : this.remount(brick.id, old);
      holders[depth + 1] = view;
      const fresh = drawnOf({ brick, shape, x, y }, depth, stack, appearance);
      const drawn = this.seat(view, fresh, depth === 0 ? (found.get(brick.id) ?? spot.holder) : holder, spot.carried);
      view.trace(drawn, drawn.color, dressing);
      view.showRings(drawn, dressing);
      shown.push({ view, drawn });
      if (view.wears(drawn, dressing)) return true;
      // One face is painted however late it is, so that a slow machine finishes too.
      if (painted && performance.now() > this.frame.deadline) done = false;
      else view.dress(drawn, dressing);
      painted = true;
      return true;
    });
    if (whole && shown.length > 0) this.uncoated.push(shown);
    return done;
  }

  private remount(id: string, old: Map<string, BrickView>): BrickView {
    const kept = old.get(id);
    const view = kept && !kept.destroyed ? kept : new BrickView(id);
    old.delete(id);
    this.mounted.set(id, view);
    return view;
  }

  private sketch(spot: Spot, dressing: Dressing): void {
    const { appearance, sketcher } = this.parts;
    const source = this.placementOf(spot.carried).inside(spot);
    appearance.beginAt(spot.brick);
    spot.view.sketch(spot.around!, dressing, (area) => sketcher.paint(source, area, dressing.scale));
  }
}
