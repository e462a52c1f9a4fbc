import { CanvasSource, Sprite, Texture } from 'pixi.js';
import type { Rect } from '../geometry/rect.js';

const MAX_SPARE = 48;

/** A square canvas, and the sprite that shows it. */
export class Sheet {
  readonly context: CanvasRenderingContext2D;
  readonly sprite: Sprite;
  private readonly texture: Texture;

  constructor(readonly size: number) {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = size;
    this.context = canvas.getContext('2d')!;
    const source = new CanvasSource({ resource: canvas, transparent: true, autoGarbageCollect: false });
    this.texture = new Texture({ source });
    this.sprite = new Sprite(this.texture);
    this.sprite.eventMode = 'none';
  }

  /** Call after drawing, so that WebGL takes up the new pixels. */
  changed(): void {
    this.texture.source.update();
  }

  destroy(): void {
    // A host that destroys its scene may have destroyed the sprite already.
    if (!this.sprite.destroyed) this.sprite.destroy();
    this.texture.destroy(true);
    this.context.canvas.width = 0;
  }
}

/** Sheets that are not in use. */
export class SheetPool {
  /** How many sheets exist. */
  count = 0;
  private spare: Sheet[] = [];

  /** The sheet is blank. */
  take(size: number): Sheet {
    if (this.spare[0] && this.spare[0].size !== size) this.clear();
    const sheet = this.spare.pop();
    sheet?.context.clearRect(0, 0, size, size);
    if (!sheet) this.count++;
    return sheet ?? new Sheet(size);
  }

  give(sheet: Sheet): void {
    sheet.sprite.removeFromParent();
    sheet.sprite.alpha = 1;
    if (this.spare.length < MAX_SPARE && sheet.size === (this.spare[0] ?? sheet).size) this.spare.push(sheet);
    else this.discard(sheet);
  }

  clear(): void {
    for (const sheet of this.spare) this.discard(sheet);
    this.spare = [];
  }

  private discard(sheet: Sheet): void {
    sheet.destroy();
    this.count--;
  }
}

/** One square of the picture of the world, at one scale. */
export interface Tile {
  readonly column: number;
  readonly row: number;
  /** Undefined while nothing shows in the tile. */
  sheet: Sheet | undefined;
  /** A `new` tile has no picture yet, and a `draft` has a rough one. */
  state: 'new' | 'draft' | 'painted';
  /** Its draft is a sketch, from which the detail is to fade in. */
  sketched?: boolean;
  /** That sketch while it fades, and when it began to. */
  fading?: { readonly sheet: Sheet; readonly since: number } | undefined;
  /** The pixels of a painted tile that are out of date. */
  stale: Rect | undefined;
}

/** The side of a tile, in device pixels. */
export function tileSize(pixelRatio: number): number {
  return pixelRatio < 1.5 ? 256 : 512;
}
