import { Graphics, type Container, type Sprite } from 'pixi.js';
import type { Editor, Rect } from '../../editor/api.js';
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

/** Names that lie over the canvas at a fixed size. Of two that would collide, the one offered first shows. */
export class Labels {
  private readonly plates: Graphics;
  private readonly made = new Map<string, Label>();
  private taken: Rect[] = [];
  private look = '';
  private allowance = 0;

  constructor(
    private readonly editor: Editor,
    private readonly layer: Container,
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
    const { text, font } = this.editor.resolvedTheme;
    const look = [text, font, devicePixelRatio].join();
    if (look !== this.look || this.made.size > MAX_KEPT) {
      for (const label of this.made.values()) label.text.destroy();
      this.made.clear();
    }
    this.look = look;
    this.allowance = NEW_PER_FRAME;
    if (this.taken.length === 0) return;
    for (const label of this.made.values()) label.text.visible = false;
    this.plates.clear();
    this.taken = [];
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
    const { text, width, height } = label;
    const place = { x: Math.round(x), y: Math.round(y), width, height };
    const { panel, border } = this.editor.resolvedTheme;
    this.taken.push(place);
    this.plates
      .roundRect(place.x + 0.5, place.y + 0.5, width, height, 5)
      .fill({ color: panel, alpha: 0.94 * alpha })
      .stroke({ color: border, width: 1, alpha });
    Object.assign(text, { visible: true, x: place.x + 6, y: place.y + 2, alpha });
    return true;
  }

  private labelFor(key: string, name: string, size: number): Label | undefined {
    const letters = Array.from(name.slice(0, 4 * MAX_LENGTH).replace(/\s+/g, ' '));
    const shown = letters.length > MAX_LENGTH ? `${letters.slice(0, MAX_LENGTH - 1).join('')}…` : letters.join('');
    let label = this.made.get(`${key} ${shown}`);
    if (!label && --this.allowance >= 0) {
      const { text: color, font } = this.editor.resolvedTheme;
      const { sprite, width, height } = textSprite(shown, `${size > 12 ? 700 : 500} ${size}px ${font}`, color);
      sprite.visible = false;
      label = { text: this.layer.addChild(sprite), width: width + 12, height: height + 4 };
      this.made.set(`${key} ${shown}`, label);
    }
    return label;
  }
}
