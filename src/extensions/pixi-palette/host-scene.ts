import { Matrix, Point, UPDATE_PRIORITY, type Container } from 'pixi.js';
import type { ExtensionContext, MountOptions } from '../../editor/api.js';

/** Pictures are painted no denser than this, however much the host magnifies them. */
const MAX_DENSITY = 4;

/** How much a Container and all above it magnify. */
export function scaleOf(container: Container): number {
  const { a, b, c, d } = container.getGlobalTransform(new Matrix());
  return Math.max(Math.hypot(a, b), Math.hypot(c, d));
}

/** The host's application, as the palette, the bin and the menus use it. */
export class HostScene {
  private claimed = false;

  constructor(
    private readonly context: ExtensionContext,
    readonly app: MountOptions['app'],
  ) {
    // Left alone, the browser would give the focus to the body.
    const claim = (event: Event): void => {
      if (this.claimed && event.cancelable) event.preventDefault();
      this.claimed = false;
    };
    for (const type of ['mousedown', 'touchend'] as const)
      context.listen(app.renderer.canvas, type, claim, { passive: false });
  }

  /** The top of the graph that the editor is in. */
  get stage(): Container {
    let top = this.context.editor.world;
    while (top.parent) top = top.parent;
    return top;
  }

  /** Keeps the present press from moving the focus. */
  keepFocus(): void {
    this.claimed = true;
  }

  shows(container: Container): boolean {
    let top = container;
    while (top.visible && top.parent) top = top.parent;
    return top === this.stage;
  }

  toGlobal({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
    const point = new Point();
    this.app.renderer.events.mapPositionToPoint(point, clientX, clientY);
    return point;
  }

  /** Puts a Container over all else, with a transform in global coordinates. */
  float(container: Container, transform: Matrix): void {
    const { stage } = this;
    container.zIndex = Number.MAX_SAFE_INTEGER;
    if (container.parent !== stage) stage.addChild(container);
    container.setFromMatrix(stage.getGlobalTransform(new Matrix()).invert().append(transform));
  }

  /** How many device pixels one of a Container's units covers. */
  densityOf(container: Container): number {
    const density = Math.round(1000 * this.app.renderer.resolution * scaleOf(container)) / 1000;
    return Math.max(0.1, Math.min(MAX_DENSITY, density));
  }

  /** Calls `step` with the milliseconds since the last frame, just before each one is drawn, until `context` ends. */
  eachFrame(context: ExtensionContext, step: (elapsed: number) => void): void {
    const { ticker } = this.app;
    const tick = context.guard(() => step(ticker.deltaMS));
    ticker.add(tick, undefined, UPDATE_PRIORITY.LOW + 1);
    // A ticker that has been destroyed with its application has no listeners left, and throws.
    context.own(() => ticker.count > 0 && ticker.remove(tick));
  }
}
