import type { Container, Renderer } from 'pixi.js';
import { relayEvents } from './event-relay.js';
import type { Point } from '../model/point.js';
import { createRenderer, hasGpu, type BackEnd } from './renderers.js';
import { ChangedRegions } from './changed-regions.js';
import { findCulprit, Inspector, recover } from './faults.js';
import { createCanvas, watchSize, windowOf } from './page.js';
import type { Stage, StageClient } from './stage.js';
import { watchGraph } from './watch-graph.js';
import { watchLoss } from './watch-loss.js';

/** No canvas is made larger than this along a side. A larger view is drawn at a lower density. */
const MAX_SIDE = 8192;
/** Milliseconds between two sweeps for what Pixi no longer needs, while there are frames. */
const SWEEP = 10_000;
/** The most faulty Containers that one frame looks for. */
const MAX_FAULTS = 8;

/** A canvas of the editor's own, which fills an element and draws on demand. */
export class CanvasStage implements Stage {
  readonly canvas: HTMLCanvasElement;
  readonly page: Document;
  readonly ready: Promise<void>;
  backEnd: BackEnd;
  /** The style sheet mirrors the canvas, so Pixi draws as it always does. */
  mirrored = false;
  /** Undefined until its code has loaded. Until then the editor works, and shows nothing. */
  private renderer: Renderer | undefined;
  private readonly inspector = new Inspector((node, error) => this.client?.blame(node, error));
  private destroyed = false;
  private client: StageClient | undefined;
  private size = { width: 0, height: 0, pixelRatio: 0 };
  private readonly changes = new ChangedRegions();
  private background = '';
  private inFrame = false;
  private sweptAt = performance.now();
  private cancelFrame: (() => void) | undefined;

  /** `auto` leaves WebGL to large editable views on a real GPU, as a page has only about 16 contexts. */
  constructor(
    private readonly view: HTMLElement,
    choice: BackEnd | 'auto',
    readOnly: boolean,
  ) {
    const large = view.clientWidth * view.clientHeight >= 640 * 480;
    this.backEnd = choice !== 'auto' ? choice : large && !readOnly && hasGpu() ? 'webgl' : 'canvas';
    this.page = view.ownerDocument;
    this.canvas = createCanvas(this.page);
    view.prepend(this.canvas);
    this.ready = this.start();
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
    watchSize(this.view, signal, resized);
    const watchDensity = (): void => {
      const page = windowOf(this.view);
      const changed = (): void => {
        resized();
        watchDensity();
      };
      const query = page.matchMedia(`(resolution: ${page.devicePixelRatio}dppx)`);
      query.addEventListener('change', changed, { once: true, signal });
    };
    watchDensity();
    this.measure();
  }

  requestFrame(): void {
    if (this.cancelFrame || !this.client) return;
    // A tab in the background gets no animation frames, but `settled` must still resolve there.
    const page = windowOf(this.view);
    // Each window has a clock of its own, and the editor goes by ours.
    const frame = (now = performance.now()): void => this.frame(page === window ? now : performance.now());
    const timer = this.page.hidden || page.closed ? setTimeout(frame, 16) : undefined;
    const request = page.requestAnimationFrame(frame);
    this.cancelFrame = () => {
      clearTimeout(timer);
      page.cancelAnimationFrame(request);
    };
  }

  present(background: string): void {
    const { renderer, size, client } = this;
    if (!renderer || !client || size.width === 0 || size.height === 0) return;
    if (background !== this.background) this.changes.reset();
    renderer.background.color = this.background = background;
    this.inspector.inspect(client.root);
    const draws = (): boolean => !this.attempt(renderer, client.root);
    for (let faults = 0; faults < MAX_FAULTS; faults++) {
      const failure = this.attempt(renderer, client.root);
      if (!failure) return;
      const culprit = findCulprit(client.root, draws);
      if (culprit === client.root) throw failure.error;
      client.blame(culprit, failure.error);
    }
  }

  reaches(client: Point): boolean {
    const { x, y } = this.fromClient(client);
    return x >= 0 && y >= 0 && x <= this.size.width && y <= this.size.height;
  }

  /** Returns whether the size has changed. */
  measure(): boolean {
    const { clientWidth: width, clientHeight: height, offsetWidth } = this.view;
    const scale = offsetWidth > 0 ? this.view.getBoundingClientRect().width / offsetWidth : 1;
    const density = windowOf(this.view).devicePixelRatio * (scale > 1.05 ? Math.min(scale, 4) : 1);
    const pixelRatio = Math.min(density, MAX_SIDE / Math.max(width, height, 1));
    const { size, client } = this;
    if (!client || (width === size.width && height === size.height && pixelRatio === size.pixelRatio)) return false;
    this.size = { width, height, pixelRatio };
    this.fit();
    client.resize(width, height, pixelRatio);
    return true;
  }

  fromClient({ x, y }: Point): Point {
    const { start, top, scaleX, scaleY } = this.placement();
    return { x: (x - start) / scaleX, y: (y - top) / scaleY };
  }

  toClient({ x, y }: Point): Point {
    const { start, top, scaleX, scaleY } = this.placement();
    return { x: start + x * scaleX, y: top + y * scaleY };
  }

  destroy(): void {
    this.cancelFrame?.();
    this.client = undefined;
    this.destroyed = true;
    // Passing `true` would also release pools that every Pixi renderer on the page shares.
    this.renderer?.destroy({ removeView: true });
  }

  private async start(): Promise<void> {
    try {
      this.renderer = await createRenderer(this.backEnd, this.canvas);
    } catch (error) {
      if (this.backEnd === 'canvas') throw error;
      this.backEnd = 'canvas';
      this.renderer = await createRenderer('canvas', this.canvasFor2d());
    }
    if (this.destroyed) return this.destroy();
    this.fit();
    this.client?.requestFrame();
  }

  /** A canvas that has had WebGL can have nothing else. It then only takes the input, over one that draws. */
  private canvasFor2d(): HTMLCanvasElement {
    if (this.canvas.getContext('2d', { alpha: false })) return this.canvas;
    this.canvas.style.opacity = '0';
    return this.view.insertBefore(createCanvas(this.page), this.canvas);
  }

  /** Whole device pixels, shown one to one, or the browser would blur them by stretching. */
  private fit(): void {
    const { width, height, pixelRatio } = this.size;
    const [across, down] = [width, height].map((length) => Math.max(1, Math.ceil(length * pixelRatio)) / pixelRatio);
    this.changes.reset();
    this.renderer?.resize(across!, down!, pixelRatio);
    for (const { style } of [this.canvas, this.renderer?.canvas ?? this.canvas])
      Object.assign(style, { width: `${across}px`, height: `${down}px` });
  }

  /** Draws. If that throws, it puts the renderer in order again, and returns what was thrown. */
  private attempt(renderer: Renderer, root: Container): { error: unknown } | undefined {
    try {
      this.draw(renderer, root);
      return undefined;
    } catch (error) {
      recover(renderer, root);
      this.changes.reset();
      // Setting its width clears a 2D canvas of clips, filters and saved states.
      if (this.backEnd === 'canvas') renderer.canvas.width += 0;
      return { error };
    }
  }

  private draw(renderer: Renderer, root: Container): void {
    const regions = this.backEnd === 'canvas' ? this.changes.find(root) : undefined;
    if (!regions) return renderer.render(root);
    const { pixelRatio } = this.size;
    const context = renderer.canvas.getContext('2d')!;
    context.save();
    context.resetTransform();
    context.beginPath();
    for (const { x, y, width, height } of regions) {
      const [left, top] = [Math.floor(x * pixelRatio), Math.floor(y * pixelRatio)];
      context.rect(left, top, Math.ceil(width * pixelRatio) + 1, Math.ceil(height * pixelRatio) + 1);
    }
    context.clip();
    renderer.render(root);
    context.restore();
  }

  private placement(): Record<'start' | 'top' | 'scaleX' | 'scaleY', number> {
    const { left, right, top, width, height } = this.view.getBoundingClientRect();
    // Offset sizes are rounded, so a difference of under a pixel is no scale.
    const scale = (shown: number, own: number): number => (Math.abs(shown - own) < 1 || own === 0 ? 1 : shown / own);
    const [scaleX, scaleY] = [scale(width, this.view.offsetWidth), scale(height, this.view.offsetHeight)];
    return this.mirrored ? { start: right, top, scaleX: -scaleX, scaleY } : { start: left, top, scaleX, scaleY };
  }

  private sweep(now: number): void {
    this.sweptAt = now;
    if (this.client) this.renderer?.gc.run();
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
