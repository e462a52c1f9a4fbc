import { Container, Graphics, RenderContainer, type GraphicsContext } from 'pixi.js';
import type { Shape } from '../layout/shape.js';
import type { BrickNode } from '../model/brick.js';

/** The Container of one brick: its outline, its face, and then the views of its children. */
export class BrickView extends Container {
  readonly outline: Graphics;
  readonly face: RenderContainer;
  brick: BrickNode | undefined;
  shape: Shape | undefined;
  color = 0;
  /** From the corner of what is being painted, in world units. */
  left = 0;
  top = 0;

  constructor(blank: GraphicsContext, drawFace: (view: BrickView) => void) {
    super();
    this.outline = new Graphics(blank);
    this.face = new RenderContainer(() => drawFace(this));
    this.addChild(this.outline, this.face);
  }
}

/** Hands out objects, and takes them all back at once. */
export class Pool<T> {
  readonly items: T[] = [];
  used = 0;

  constructor(private readonly create: () => T) {}

  take(): T {
    return (this.items[this.used++] ??= this.create());
  }

  release(reset: (item: T) => void): void {
    while (this.used > 0) reset(this.items[--this.used]!);
  }
}
