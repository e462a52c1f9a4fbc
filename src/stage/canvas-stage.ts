import type { Renderer } from 'pixi.js';
import { relayEvents } from './event-relay.js';
import type { Point } from '../model/point.js';
import { createRenderer, hasGpu, type BackEnd } from './renderers.js';
import { ChangedRegions } from './changed-regions.js';
import type { Stage, StageClient } from './stage.js';
import { watchGraph } from './watch-graph.js';
import { watchLoss } from './watch-loss.js';

/** No canvas is made larger than this along a side. A larger view is drawn at a lower density. */
const MAX_SIDE = 8192;
/** Milliseconds between two sweeps for what Pixi no longer needs, while there are frames. */
const SWEEP = 10_000;

/** A canvas of the editor's own, which fills an element and draws on demand. */
export class CanvasStage implements Stage {
  readonly canvas: HTMLCanvasElement;
  private client: StageClient | undefined;
  private size = { width: 0, height: 0, pixelRatio: 0 };
  private readonly changes = new ChangedRegions();
  private background = '';
  private inFrame = false;
  private sweptAt = performance.now();
  private cancelFrame: (() => void) | undefined;

  private constructor(
    private readonly view: HTMLElement,
    private readonly renderer: Renderer,
    readonly backEnd: BackEnd,
  ) {
    this.canvas = renderer.canvas;
    view.prepend(this.canvas);
  }

  /** `auto` leaves WebGL to large editable views on a real GPU, as a page has only about 16 contexts. */
  static async create(view: HTMLElement, choice: BackEnd | 'auto', readOnly: boolean): Promise<CanvasStage> {
    const large = view.clientWidth * view.clientHeight >= 640 * 480;
    const backEnd = choice !== 'auto' ? choice : large && !readOnly && hasGpu() ? 'webgl' : 'canvas';
    try {
      return new CanvasStage(view, await createRenderer(backEnd), backEnd);
    } catch (error) {
      if (backEnd === 'canvas') throw error;
      return CanvasStage.create(view, 'canvas', readOnly);
    }
  }

  attach(client: StageClient, signal: AbortSignal): void {
    this.client = client;
    relayEvents(this.canvas, client.root, (point) => this.fromClient(point), signal);
    watchGraph(client.root, () => this.inFrame || client.requestFrame());
    const restored = (): void => {
      this.changes.reset();
      client.repaint();
    };
    watchLoss(this.canvas, signal, restored);
    // Resizing blanks a canvas, so it is drawn again before the browser shows it.
    const resized = (): void => void (this.measure() && this.frame(performance.now()));
    const observer = new ResizeObserver(resized);
    observer.observe(this.view);
    signal.addEventListener('abort', () => observer.disconnect());
    const watchDensity = (): void => {
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      query.addEventListener(
        'change',
        () => {
          resized();
          watchDensity();
        },
        { once: true, signal },
      );
    };
    watchDensity();
    this.measure();
  }

  requestFrame(): void {
    if (this.cancelFrame || !this.client) return;
    // A tab in the background gets no animation frames, but `settled` must still resolve there.
    const timer = document.hidden ? setTimeout(() => this.frame(performance.now()), 16) : undefined;
    const request = requestAnimationFrame((now) => this.frame(now));
    this.cancelFrame = () => {
      clearTimeout(timer);
      cancelAnimationFrame(request);
    };
  }

  present(background: string): void {
    const { renderer, size, changes } = this;
    const { root } = this.client!;
    if (background !== this.background) changes.reset();
    renderer.background.color = this.background = background;
    if (size.width === 0 || size.height === 0) return;
    const regions = this.backEnd === 'canvas' ? changes.find(root) : undefined;
    if (!regions) return renderer.render(root);
    const context = this.canvas.getContext('2d')!;
    context.save();
    context.resetTransform();
    context.beginPath();
    for (const { x, y, width, height } of regions) {
      const [left, top] = [Math.floor(x * size.pixelRatio), Math.floor(y * size.pixelRatio)];
      context.rect(left, top, Math.ceil(width * size.pixelRatio) + 1, Math.ceil(height * size.pixelRatio) + 1);
    }
    context.clip();
    try {
      renderer.render(root);
    } finally {
      context.restore();
    }
  }

  /** Returns whether the size has changed. */
  measure(): boolean {
    const { clientWidth: width, clientHeight: height, offsetWidth } = this.view;
    const scale = offsetWidth > 0 ? this.view.getBoundingClientRect().width / offsetWidth : 1;
    const density = devicePixelRatio * (scale > 1.05 ? Math.min(scale, 4) : 1);
    const pixelRatio = Math.min(density, MAX_SIDE / Math.max(width, height, 1));
    const { size, client } = this;
    if (!client || (width === size.width && height === size.height && pixelRatio === size.pixelRatio)) return false;
    this.size = { width, height, pixelRatio };
    this.changes.reset();
    // Whole device pixels, shown one to one, or the browser would blur them by stretching.
    const [across, down] = [width, height].map((length) => Math.max(1, Math.ceil(length * pixelRatio)) / pixelRatio);
    this.renderer.resize(across!, down!, pixelRatio);
    Object.assign(this.canvas.style, { width: `${across}px`, height: `${down}px` });
    client.resize(width, height, pixelRatio);
    return true;
  }

  fromClient({ x, y }: Point): Point {
    const { left, top, scaleX, scaleY } = this.placement();
    return { x: (x - left) / scaleX, y: (y - top) / scaleY };
  }

  toClient({ x, y }: Point): Point {
    const { left, top, scaleX, scaleY } = this.placement();
    return { x: left + x * scaleX, y: top + y * scaleY };
  }

  destroy(): void {
    this.cancelFrame?.();
    this.client = undefined;
    // Passing `true` would also release pools that every Pixi renderer on the page shares.
    this.renderer.destroy({ removeView: true });
  }

  private placement(): Record<'left' | 'top' | 'scaleX' | 'scaleY', number> {
    const { left, top, width, height } = this.view.getBoundingClientRect();
    // Offset sizes are rounded, so a difference of under a pixel is no scale.
    const scale = (shown: number, own: number): number => (Math.abs(shown - own) < 1 || own === 0 ? 1 : shown / own);
    return { left, top, scaleX: scale(width, this.view.offsetWidth), scaleY: scale(height, this.view.offsetHeight) };
  }

  private sweep(now: number): void {
    this.sweptAt = now;
    if (this.client) this.renderer.gc.run();
  }

  private frame(now: number): void {
    this.cancelFrame?.();
    this.cancelFrame = undefined;
    this.inFrame = true;
    try {
      this.client?.frame(now);
      if (now > this.sweptAt + SWEEP) this.sweep(now);
    } finally {
      this.inFrame = false;
    }
  }
}
