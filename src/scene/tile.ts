import type { Rect } from '../geometry/rect.js';
import { Sheet } from '../stage/sheet.js';

const MAX_SPARE = 48;

/** Sheets that are not in use. */
export class SheetPool {
  /** How many sheets exist. */
  count = 0;
  private spare: Sheet[] = [];

  /** The sheet is blank. */
  take(size: number): Sheet {
    if (this.spare[0] && this.spare[0].width !== size) this.clear();
    const sheet = this.spare.pop();
    sheet?.context.clearRect(0, 0, size, size);
    if (!sheet) this.count++;
    return sheet ?? new Sheet(size, size);
  }

  give(sheet: Sheet): void {
    sheet.sprite.removeFromParent();
    sheet.sprite.alpha = 1;
    if (this.spare.length < MAX_SPARE && sheet.width === (this.spare[0] ?? sheet).width) this.spare.push(sheet);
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
