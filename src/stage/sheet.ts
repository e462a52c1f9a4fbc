import { CanvasSource, Sprite, Texture } from 'pixi.js';
import { union, type Rect } from '../geometry/rect.js';

/** A sprite that knows which of its pixels have changed, so that only those need be shown again. */
export class SheetSprite extends Sprite {
  /** Whoever has shown the change clears this. */
  changedPixels: Rect | undefined;
}

/** A canvas, and the sprite that shows it. */
export class Sheet {
  readonly context: CanvasRenderingContext2D;
  readonly sprite: SheetSprite;
  private readonly texture: Texture;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    this.context = canvas.getContext('2d')!;
    const source = new CanvasSource({ resource: canvas, transparent: true, autoGarbageCollect: false });
    this.texture = new Texture({ source });
    this.sprite = new SheetSprite(this.texture);
    this.sprite.eventMode = 'none';
  }

  /** Without a GPU, stretching it smoothly takes about three times as long. */
  set smooth(smooth: boolean) {
    const { style } = this.texture.source;
    if (smooth === (style.scaleMode === 'linear')) return;
    style.scaleMode = smooth ? 'linear' : 'nearest';
    style.update();
    this.sprite.changedPixels = { x: 0, y: 0, width: this.width, height: this.height };
  }

  /** Call after drawing, so that the back end takes up the new pixels. */
  changed(pixels: Rect = { x: 0, y: 0, width: this.width, height: this.height }): void {
    this.sprite.changedPixels = union(this.sprite.changedPixels, pixels);
    this.texture.source.update();
  }

  destroy(): void {
    // A host that destroys its scene may have destroyed the sprite already.
    if (!this.sprite.destroyed) this.sprite.destroy();
    this.texture.destroy(true);
    this.context.canvas.width = 0;
  }
}
