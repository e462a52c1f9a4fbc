import {
  Container,
  EventBoundary,
  Graphics,
  Matrix,
  RendererType,
  UPDATE_PRIORITY,
  type Renderer,
  type Ticker,
} from 'pixi.js';
import type { Point } from '../model/point.js';
import type { BackEnd } from './renderers.js';
import type { Chrome } from './chrome.js';
import { Inspector } from './faults.js';
import type { Stage, StageClient } from './stage.js';
import { watchLoss } from './watch-loss.js';

/** Tiles are painted no denser than this, however much the host magnifies them. */
const MAX_PIXEL_RATIO = 4;

/** The side of the element that shows what the page's own transforms do. */
const ANCHOR = 1000;

/** What is used of a host's Pixi application. */
export interface HostApplication {
  readonly renderer: Renderer;
  readonly ticker: Ticker;
}

function lineage(node: Container): Container[] {
  const line = [];
  for (let at: Container | null = node; at; at = at.parent) line.push(at);
  return line;
}

/**
 * A Container in a host's Pixi application, which draws it and drives its frames. The editor's DOM floats over the
 * host's canvas under the same transform, so that panels and field editors line up.
 */
export class GuestStage implements Stage {
  readonly container = new Container({ label: 'Masonry' });
  readonly canvas: HTMLCanvasElement;
  readonly backEnd: BackEnd | 'webgpu';
  readonly page: Document;
  readonly ready = Promise.resolve();
  mirrored = false;
  private readonly anchor = document.createElement('div');
  private readonly inspector = new Inspector((node, error) => this.client?.blame(node, error));
  private readonly ground = this.container.addChild(new Graphics());
  private readonly mask = this.container.addChild(new Graphics());
  private client: StageClient | undefined;
  private wanted = false;
  private measured = '';
  /** Where the view's origin is in the container, and which way its x runs. */
  private origin = { x: 0, y: 0, way: 1 };

  constructor(
    private readonly chrome: Chrome,
    private readonly app: HostApplication,
  ) {
    this.canvas = app.renderer.canvas;
    const { type } = app.renderer;
    this.backEnd = type === RendererType.CANVAS ? 'canvas' : type === RendererType.WEBGPU ? 'webgpu' : 'webgl';
    this.page = chrome.element.ownerDocument;
    // It reaches up and to the left, where it gives no ancestor a scroll bar.
    this.anchor.style.cssText = `all: initial; position: fixed; left: 0; top: 0; width: 1px; height: 1px; visibility: hidden; transform-origin: 0 0; transform: scale(-${ANCHOR})`;
    chrome.element.after(this.anchor);
    chrome.frame.toggleAttribute('data-guest', true);
    const style = {
      position: 'fixed',
      left: '0',
      top: '0',
      minHeight: '0',
      transformOrigin: '0 0',
      pointerEvents: 'none',
    };
    Object.assign(chrome.element.style, style);
  }

  attach(client: StageClient, signal: AbortSignal): void {
    this.client = client;
    watchLoss(this.canvas, signal, () => client.repaint());
    signal.addEventListener('abort', () => this.anchor.remove());
    this.container.addChild(client.root).mask = this.mask;
    // Before the application renders, which it does at low priority.
    this.app.ticker.add(this.tick, undefined, UPDATE_PRIORITY.LOW + 1);
    this.measure();
  }

  resize(width: number, height: number): void {
    Object.assign(this.chrome.element.style, { width: `${width}px`, height: `${height}px` });
    this.measure();
  }

  requestFrame(): void {
    this.wanted = true;
  }

  present(background: string): void {
    this.ground.tint = background;
  }

  measure(): void {
    const { container, client, app, chrome } = this;
    if (!client || container.destroyed) return;
    this.follow();
    const { offsetLeft: x, offsetTop: y, clientWidth: width, clientHeight: height } = chrome.view;
    const world = container.getGlobalTransform(new Matrix());
    const density = app.renderer.resolution * Math.hypot(world.a, world.b);
    const pixelRatio = Math.max(0.1, Math.min(MAX_PIXEL_RATIO, Math.round(density * 1000) / 1000));
    const measured = [x, y, width, height, pixelRatio, this.mirrored].join();
    if (measured === this.measured) return;
    this.measured = measured;
    this.origin = this.mirrored ? { x: x + width, y, way: -1 } : { x, y, way: 1 };
    for (const sheet of [this.ground, this.mask]) sheet.clear().rect(x, y, width, height).fill(0xffffff);
    client.root.position.copyFrom(this.origin);
    client.root.scale.x = this.origin.way;
    client.resize(width, height, pixelRatio);
  }

  reaches(client: Point): boolean {
    const { container, client: shown } = this;
    if (!shown || container.destroyed || !this.isShown()) return false;
    const { x, y } = container.toGlobal(this.toPage().applyInverse(client));
    const target = new EventBoundary(lineage(container).at(-1)).hitTest(x, y);
    return Boolean(target) && lineage(target).includes(shown.root);
  }

  fromClient(client: Point): Point {
    const { x, y } = this.toPage().applyInverse(client);
    return { x: (x - this.origin.x) * this.origin.way, y: y - this.origin.y };
  }

  toClient(view: Point): Point {
    const { x, y } = this.toPage().apply({ x: view.x * this.origin.way + this.origin.x, y: view.y + this.origin.y });
    return { x, y };
  }

  destroy(): void {
    this.client = undefined;
    // A ticker that has been destroyed with its application has no listeners left, and throws.
    if (this.app.ticker?.count) this.app.ticker.remove(this.tick);
    if (!this.container.destroyed) this.container.destroy({ children: true });
  }

  private readonly tick = (): void => {
    if (this.container.destroyed) return;
    this.measure();
    if (this.wanted) {
      this.wanted = false;
      this.client?.frame(performance.now());
    }
    // What throws in the host's render stops the host's ticker.
    if (this.client) this.inspector.inspect(this.client.root);
  };

  /** Whether the host draws the Container: it is in the graph that was last on screen, and nothing hides it. */
  private isShown(): boolean {
    const line = lineage(this.container);
    const top = this.app.renderer.lastObjectRendered;
    const staged = top ? line.includes(top) : line.length > 1;
    return staged && this.canvas.isConnected && line.every(({ visible, renderable }) => visible && renderable);
  }

  /** Lays the editor's DOM over the Container, and has it show and listen as the Container does. */
  private follow(): void {
    const { element } = this.chrome;
    const line = lineage(this.container);
    const shown = this.isShown() && this.canvas.offsetWidth > 0;
    // Under an ancestor with a CSS transform, `position: fixed` starts from that ancestor, and at its scale.
    const { right, bottom, width, height } = this.anchor.getBoundingClientRect();
    const around = new Matrix(width / ANCHOR || 1, 0, 0, height / ANCHOR || 1, right, bottom);
    const { a, b, c, d, tx, ty } = around.invert().append(this.toPage());
    Object.assign(element.style, {
      transform: `matrix(${[a, b, c, d, tx, ty]})`,
      visibility: shown ? '' : 'hidden',
      opacity: line.reduce((product, { alpha }) => product * alpha, 1),
    });
    const deaf = line.some(({ eventMode, interactiveChildren }) => eventMode === 'none' || !interactiveChildren);
    element.toggleAttribute('inert', deaf || !shown);
  }

  /** From the container's units to client coordinates. */
  private toPage(): Matrix {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const { screen } = this.app.renderer;
    const page = new Matrix(width / screen.width || 1, 0, 0, height / screen.height || 1, left, top);
    return page.append(this.container.getGlobalTransform(new Matrix()));
  }
}
