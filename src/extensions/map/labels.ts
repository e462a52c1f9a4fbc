import { Graphics, type Container, type Sprite } from 'pixi.js';
import type { Editor, Rect } from '../../editor/api.js';
import { isolate, windowOf } from '../../editor/unpublished.js';
import { wayOf } from '../shared/direction.js';
import { textSprite } from './text-sprite.js';

const MAX_SHOWN = 48;
const MAX_KEPT = 300;
/** Making a label rasterises its text, so a frame makes only so many. */
const NEW_PER_FRAME = 4;
const MAX_LENGTH = 30;

interface Label {
  readonly text: Sprite;
  readonly width: number;
  readonly height: number;
}

interface Shown extends Rect {
  readonly label: Label;
  readonly alpha: number;
}

function same(a: Shown, b: Shown | undefined): boolean {
  return a.label === b?.label && a.x === b.x && a.y === b.y && a.alpha === b.alpha;
}

/** Names that lie over the canvas at a fixed size. Of two that would collide, the one offered first shows. */
export class Labels {
  private readonly plates: Graphics;
  private readonly made = new Map<string, Label>();
  private taken: Shown[] = [];
  private drawn: Shown[] = [];
  private look = '';
  private allowance = 0;

  constructor(
    private readonly editor: Editor,
    private readonly layer: Container,
    private readonly page: Document,
  ) {
    this.plates = layer.addChild(new Graphics());
  }

  /** Whether names were left for the next frame. */
  get deferred(): boolean {
    return this.allowance < 0;
  }

  get full(): boolean {
    return this.taken.length >= MAX_SHOWN;
  }

  /** Call at the start of each frame. */
  begin(): void {
    const { text, font, panel, border } = this.editor.resolvedTheme;
    const look = [text, font, panel, border, wayOf(this.editor), windowOf(this.page).devicePixelRatio].join();
    if (look !== this.look || this.made.size > MAX_KEPT) {
      for (const label of this.made.values()) label.text.destroy();
      this.made.clear();
    }
    this.look = look;
    this.allowance = NEW_PER_FRAME;
    this.taken = [];
  }

  /** Call at the end of each frame. A frame with the names of the last one leaves the scene as it is. */
  end(): void {
    const { taken, drawn, plates } = this;
    if (taken.length === drawn.length && taken.every((shown, index) => same(shown, drawn[index]))) return;
    this.drawn = taken;
    const { panel, border } = this.editor.resolvedTheme;
    const shown = new Set(taken.map(({ label }) => label));
    for (const label of this.made.values()) label.text.visible = shown.has(label);
    plates.clear();
    for (const { label, x, y, width, height, alpha } of taken) {
      plates
        .roundRect(x + 0.5, y + 0.5, width, height, 5)
        .fill({ color: panel, alpha: 0.94 * alpha })
        .stroke({ color: border, width: 1, alpha });
      Object.assign(label.text, { x: wayOf(this.editor) < 0 ? x + width - 6 : x + 6, y: y + 2, alpha });
    }
  }

  /** Shows a name with its top left corner at a point of the view, and says whether there was room. `key` tells equal names apart. */
  offer(key: string, name: () => string, x: number, y: number, size: number, alpha = 1): boolean {
    const collides = (width: number, height: number): boolean =>
      this.taken.some(
        (other) =>
          x < other.x + other.width + 6 &&
          other.x < x + width + 6 &&
          y < other.y + other.height + 4 &&
          other.y < y + height + 4,
      );
    // The rough test saves making a label that could not show anyway.
    if (this.full || this.deferred || collides(40, size)) return false;
    const label = this.labelFor(key, name(), size);
    if (!label || collides(label.width, label.height)) return false;
    const { width, height } = label;
    this.taken.push({ label, x: Math.round(x), y: Math.round(y), width, height, alpha });
    return true;
  }

  private labelFor(key: string, name: string, size: number): Label | undefined {
    const letters = Array.from(name.slice(0, 4 * MAX_LENGTH).replace(/\s+/g, ' '));
    const shown = letters.length > MAX_LENGTH ? `${letters.slice(0, MAX_LENGTH - 1).join('')}…` : letters.join('');
    let label = this.made.get(`${key} ${shown}`);
    if (!label && --this.allowance >= 0) {
      const { text: color, font } = this.editor.resolvedTheme;
      const mirrored = wayOf(this.editor) < 0;
      const { sprite, width, height } = textSprite(
        this.page,
        mirrored ? isolate(shown, true) : shown,
        `${size > 12 ? 700 : 500} ${size}px ${font}`,
        color,
      );
      // The layer is mirrored with the view.
      if (mirrored) sprite.scale.x *= -1;
      sprite.visible = false;
      label = { text: this.layer.addChild(sprite), width: width + 12, height: height + 4 };
      this.made.set(`${key} ${shown}`, label);
    }
    return label;
  }
}
