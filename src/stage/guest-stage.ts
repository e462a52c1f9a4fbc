import { Container, Graphics, Matrix, RendererType, UPDATE_PRIORITY, type Renderer, type Ticker } from 'pixi.js';
import type { Point } from '../model/point.js';
import type { BackEnd } from './renderers.js';
import type { Chrome } from './chrome.js';
import type { Stage, StageClient } from './stage.js';
import { watchLoss } from './watch-loss.js';

/** Tiles are painted no denser than this, however much the host magnifies them. */
const MAX_PIXEL_RATIO = 4;

/**
 * A Container in a host's Pixi application, which draws it and drives its frames. The editor's DOM floats over the
 * host's canvas under the same transform, so that panels and field editors line up.
 */
export class GuestStage implements Stage {
  readonly container = new Container({ label: 'Masonry' });
  readonly canvas: HTMLCanvasElement;
  readonly backEnd: BackEnd;
  private readonly ground = this.container.addChild(new Graphics());
  private readonly mask = this.container.addChild(new Graphics());
  private client: StageClient | undefined;
  private wanted = false;
  private measured = '';
  private area = { x: 0, y: 0, width: 0, height: 0 };

  constructor(
    private readonly chrome: Chrome,
    private readonly app: { readonly renderer: Renderer; readonly ticker: Ticker },
  ) {
    this.canvas = app.renderer.canvas;
    this.backEnd = app.renderer.type === RendererType.CANVAS ? 'canvas' : 'webgl';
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
    const { a, b, c, d, tx, ty } = this.toPage();
    let shown = this.canvas.isConnected;
    for (let at: Container | null = container; at; at = at.parent) shown &&= at.visible;
    Object.assign(chrome.element.style, {
      transform: `matrix(${[a, b, c, d, tx, ty]})`,
      visibility: shown ? '' : 'hidden',
    });

    const { offsetLeft: x, offsetTop: y, clientWidth: width, clientHeight: height } = chrome.view;
    const world = container.getGlobalTransform(new Matrix());
    const density = app.renderer.resolution * Math.hypot(world.a, world.b);
    const pixelRatio = Math.max(0.1, Math.min(MAX_PIXEL_RATIO, Math.round(density * 1000) / 1000));
    const measured = [x, y, width, height, pixelRatio].join();
    if (measured === this.measured) return;
    this.measured = measured;
    this.area = { x, y, width, height };
    for (const sheet of [this.ground, this.mask]) sheet.clear().rect(x, y, width, height).fill(0xffffff);
    client.root.position.set(x, y);
    client.resize(width, height, pixelRatio);
  }

  fromClient(client: Point): Point {
    const { x, y } = this.toPage().applyInverse(client);
    return { x: x - this.area.x, y: y - this.area.y };
  }

  toClient(view: Point): Point {
    const { x, y } = this.toPage().apply({ x: view.x + this.area.x, y: view.y + this.area.y });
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
    if (!this.wanted) return;
    this.wanted = false;
    this.client?.frame(performance.now());
  };

  /** From the container's units to client coordinates. */
  private toPage(): Matrix {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const { screen } = this.app.renderer;
    const page = new Matrix(width / screen.width || 1, 0, 0, height / screen.height || 1, left, top);
    return page.append(this.container.getGlobalTransform(new Matrix()));
  }
}
