import { FONT_SIZE } from '../geometry/metrics.js';
import { labelFont } from '../layout/measure-text.js';
import { createCanvas } from './page.js';

/** Below this code, letters neither join nor combine, so a line is as wide as its letters together. */
const SIMPLE = 0x250;
const MAX_REMEMBERED = 20_000;

/** Two fonts are unlikely to give this the same width. */
export const PROBE = 'mW1il, Quick fox';

/** Measures labels as the browser draws them. */
export class TextRuler {
  private readonly context: CanvasRenderingContext2D;
  private readonly advances = new Float32Array(SIMPLE);
  private readonly widths = new Map<string, number>();

  private probed = 0;

  constructor(page: Document, family: string) {
    this.context = createCanvas(page).getContext('2d')!;
    this.reset(family);
  }

  /** Forgets all widths. Call it when the font has changed or loaded. */
  reset(family: string): void {
    this.context.font = labelFont(FONT_SIZE, family);
    // Not in every browser, but one letter alone is never kerned.
    this.context.fontKerning = 'none';
    this.advances.fill(-1);
    this.widths.clear();
    this.probed = this.context.measureText(PROBE).width;
  }

  /** Whether the font is no longer the one that was measured. */
  get stale(): boolean {
    return this.context.measureText(PROBE).width !== this.probed;
  }

  readonly measure = (text: string): number => {
    const { advances } = this;
    let width = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= SIMPLE) return this.measureShaped(text);
      if (advances[code]! < 0) advances[code] = this.context.measureText(text[i]!).width;
      width += advances[code]!;
    }
    return width;
  };

  private measureShaped(text: string): number {
    let width = this.widths.get(text);
    if (width === undefined) {
      if (this.widths.size >= MAX_REMEMBERED) this.widths.clear();
      this.widths.set(text, (width = this.context.measureText(text).width));
    }
    return width;
  }
}
