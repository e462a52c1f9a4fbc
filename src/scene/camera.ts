import type { Rect } from '../geometry/rect.js';
import { MasonryError } from '../model/error.js';
import type { Point } from '../model/point.js';

export const MAX_ZOOM = 4;
const MIN_ZOOM = 1e-9;
const MARGIN = 32;
const GLIDE_TIME = 260;

/** A view of the world: `x` and `y` are the world point at its top left. */
export interface CameraState extends Point {
  readonly zoom: number;
}

/** How the camera travels. */
export interface TravelOptions {
  /** Glides there, unless motion is off. */
  readonly animate?: boolean;
}

/** @internal */
export interface CameraWorld {
  bounds(): Rect | undefined;
  rectOf(id: string): Rect;
  /** Takes up the view's size, should it just have changed. */
  measure(): void;
  moved(): void;
  /** Whether things may move rather than jump. */
  animates(): boolean;
}

/**
 * What part of the world shows. View coordinates are CSS pixels from the top left of the canvas. In a right-to-left
 * editor they, like the world, run leftwards from the top right.
 */
export class Camera implements CameraState {
  /** The least and the greatest zoom from now on. None is over 4. */
  zoomRange: { readonly min?: number; readonly max?: number } = {};
  private state: CameraState = { x: 0, y: 0, zoom: 1 };
  private size = { width: 0, height: 0 };
  private glide: { readonly from: CameraState; readonly to: CameraState; start?: number } | undefined;
  /** What was asked while the view had no size. */
  private deferred: (() => void) | undefined;

  /** @internal */
  constructor(private readonly world: CameraWorld) {}

  get x(): number {
    return this.state.x;
  }

  get y(): number {
    return this.state.y;
  }

  get zoom(): number {
    return this.state.zoom;
  }

  /** The part of the world that is in view. */
  get view(): Rect {
    const { x, y, zoom } = this.state;
    return { x, y, width: this.size.width / zoom, height: this.size.height / zoom };
  }

  /** Keys that are left out are kept. Zoom is at most 4. */
  set({ x = this.x, y = this.y, zoom = this.zoom }: Partial<CameraState>, { animate }: TravelOptions = {}): void {
    if (![x, y, zoom].every(Number.isFinite) || zoom <= 0)
      throw new MasonryError('invalid', `The camera needs finite numbers and a zoom over 0, not ${x}, ${y}, ${zoom}.`);
    const to = { x, y, zoom: this.allowed(zoom) };
    const glides = animate && this.world.animates();
    this.deferred = undefined;
    this.glide = glides ? { from: this.state, to } : undefined;
    if (!glides && to.x === this.x && to.y === this.y && to.zoom === this.zoom) return;
    if (!glides) this.state = to;
    this.world.moved();
  }

  /** Moves the view by so many of its own pixels. */
  panBy(dx: number, dy: number): void {
    this.set({ x: this.x + dx / this.zoom, y: this.y + dy / this.zoom });
  }

  /** Zooms about a point of the view, by default its middle, but not far beyond where the whole program shows. */
  zoomBy(factor: number, about: Point = this.middle(), options?: TravelOptions): void {
    const bounds = this.world.bounds();
    const least = Math.min(0.1, this.zoom, bounds ? this.zoomToShow(bounds) / 2 : 1);
    const zoom = this.allowed(Math.max(least, (this.glide?.to ?? this).zoom * factor));
    const { x, y } = this.toWorld(about);
    this.set({ x: x - about.x / zoom, y: y - about.y / zoom, zoom }, options);
  }

  /** Shows the whole program, or a part of the world, at a zoom of at most 1. */
  fit({ area, ...options }: TravelOptions & { readonly area?: Rect } = {}): void {
    if (this.defer(() => this.fit({ area }))) return;
    const rect = area ?? this.world.bounds();
    if (rect) this.centre(rect, Math.min(1, this.zoomToShow(rect)), options);
    else this.set({ x: 0, y: 0, zoom: 1 }, options);
  }

  /** Brings a brick, or a part of the world, into view, and zooms in if it could not be read. If it already shows, nothing moves. */
  reveal(what: string | Rect, options?: TravelOptions): void {
    const rect = typeof what === 'string' ? this.world.rectOf(what) : what;
    if (!this.defer(() => this.show(rect))) this.show(rect, options);
  }

  toWorld({ x, y }: Point): Point {
    return { x: this.x + x / this.zoom, y: this.y + y / this.zoom };
  }

  toView({ x, y }: Point): Point {
    return { x: (x - this.x) * this.zoom, y: (y - this.y) * this.zoom };
  }

  /** @internal */
  resize(width: number, height: number): void {
    this.size = { width, height };
    if (width > 0 && height > 0) this.deferred?.();
  }

  /** @internal Returns whether the camera is still gliding. */
  advance(now: number): boolean {
    if (!this.glide) return false;
    const { from, to } = this.glide;
    const time = Math.min(1, (now - (this.glide.start ??= now - 16)) / GLIDE_TIME);
    const eased = 1 - (1 - time) ** 3;
    const zoom = from.zoom * (to.zoom / from.zoom) ** eased;
    // Moving in step with the view's size keeps the one point that both views share in its place.
    const part =
      Math.abs(to.zoom / from.zoom - 1) < 1e-6 ? eased : (1 / zoom - 1 / from.zoom) / (1 / to.zoom - 1 / from.zoom);
    this.state = time < 1 ? { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part, zoom } : to;
    if (time === 1) this.glide = undefined;
    this.world.moved();
    return time < 1;
  }

  private show(rect: Rect, options?: TravelOptions): void {
    // A glide that is cut short must not leave the zoom halfway.
    const { zoom: aimed } = this.glide?.to ?? this;
    const zoom = aimed < 0.4 ? this.allowed(1) : aimed;
    const margin = Math.min(MARGIN, this.size.width / 8, this.size.height / 8) / zoom;
    const [width, height] = [this.size.width / zoom, this.size.height / zoom];
    // Of a brick larger than the view, its top left corner matters most.
    const head = {
      ...rect,
      width: Math.min(rect.width, width - 2 * margin),
      height: Math.min(rect.height, height - 2 * margin),
    };
    const x = Math.min(Math.max(this.x, head.x + head.width + margin - width), head.x - margin);
    const y = Math.min(Math.max(this.y, head.y + head.height + margin - height), head.y - margin);
    const near = Math.abs(x - this.x) < width / 2 && Math.abs(y - this.y) < height / 2;
    if (zoom === this.zoom && near) this.set({ x, y }, options);
    else this.centre(head, zoom, options);
  }

  private defer(action: () => void): boolean {
    this.deferred = undefined;
    this.world.measure();
    this.deferred = this.size.width > 0 && this.size.height > 0 ? undefined : action;
    return this.deferred !== undefined;
  }

  private allowed(zoom: number): number {
    const { min = 0, max = MAX_ZOOM } = this.zoomRange;
    return Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, max, Math.max(min, zoom)));
  }

  private middle(): Point {
    return { x: this.size.width / 2, y: this.size.height / 2 };
  }

  private zoomToShow(rect: Rect): number {
    const room = (length: number): number => Math.max(length - 2 * MARGIN, length * 0.75, 1);
    return Math.min(room(this.size.width) / rect.width, room(this.size.height) / rect.height);
  }

  private centre({ x, y, width, height }: Rect, wanted: number, options?: TravelOptions): void {
    const zoom = this.allowed(wanted);
    const middle = this.middle();
    this.set({ x: x + width / 2 - middle.x / zoom, y: y + height / 2 - middle.y / zoom, zoom }, options);
  }
}
