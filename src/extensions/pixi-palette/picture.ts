import { CanvasSource, Sprite, Texture } from 'pixi.js';
import type { ExtensionContext } from '../../editor/api.js';
import { createCanvas, createElement, isolate } from '../../editor/unpublished.js';
import { wayOf } from '../shared/direction.js';

/** Paints a canvas at so many pixels a unit. The canvas fires `load` if it changes later. */
export type Painter = (density: number) => HTMLCanvasElement;

/** A Sprite that keeps its size in units, and has a texture only while it is asked to show. */
export class Picture extends Sprite {
  private density = 0;
  private painted: Texture | undefined;

  constructor(private readonly paint: Painter) {
    super({ roundPixels: true, eventMode: 'none', visible: false });
    this.once('destroyed', () => this.painted?.destroy(true));
  }

  /** Paints it for a density, unless it has that. At 0 it gives its pixels back. */
  show(density: number): void {
    if (density === this.density) return;
    this.density = density;
    this.visible = density > 0;
    this.texture = Texture.EMPTY;
    this.painted?.destroy(true);
    this.painted = undefined;
    if (density === 0) return;
    const canvas = this.paint(density);
    const texture = new Texture({ source: new CanvasSource({ resource: canvas }) });
    canvas.addEventListener('load', () => texture.destroyed || texture.source.update());
    this.texture = this.painted = texture;
    this.scale.set(1 / density);
  }
}

/** One line of text. Pixi's own Text works only if it was imported before the host made its renderer. */
export class Caption extends Picture {
  static readonly HEIGHT = 20;
  /** In units. */
  readonly length: number;

  constructor({ editor, view }: ExtensionContext, text: string, color: string, size = 13) {
    const font = `600 ${size}px ${editor.resolvedTheme.font}`;
    const ruler = createCanvas(view.ownerDocument).getContext('2d')!;
    ruler.font = font;
    const length = Math.min(600, Math.ceil(ruler.measureText(text).width) + 1);
    super((density) => {
      const canvas = createCanvas(view.ownerDocument, Math.ceil(length * density), Math.ceil(Caption.HEIGHT * density));
      const pen = Object.assign(canvas.getContext('2d')!, {
        font,
        fillStyle: color,
        textBaseline: 'middle',
        direction: 'ltr',
      });
      pen.scale(density, density);
      pen.fillText(wayOf(editor) < 0 ? isolate(text, true) : text, 0, Caption.HEIGHT / 2);
      return canvas;
    });
    this.length = length;
    this.label = text;
  }
}

/** An image, fitted into a square. Only a data URL is loaded. */
export function thumbnail(url: string, side: number): Picture {
  return new Picture((density) => {
    const canvas = createElement('canvas');
    canvas.width = canvas.height = Math.ceil(side * density);
    const image = new Image();
    image.onload = (): void => {
      const scale = canvas.width / Math.max(image.width, image.height, 1);
      const [width, height] = [image.width * scale, image.height * scale];
      const [x, y] = [(canvas.width - width) / 2, (canvas.height - height) / 2];
      canvas.getContext('2d')!.drawImage(image, x, y, width, height);
      canvas.dispatchEvent(new Event('load'));
    };
    if (url.startsWith('data:image/')) image.src = url;
    return canvas;
  });
}

/** The left edge of something that lies `start` from the side at which an editor starts a box. */
export function leftOf({ editor }: ExtensionContext, start: number, width: number, boxWidth: number): number {
  return wayOf(editor) < 0 ? boxWidth - start - width : start;
}

/** Has the pictures among a row's children show at a density. */
export function showPictures({ children }: { readonly children: readonly unknown[] }, density: number): void {
  for (const child of children) if (child instanceof Picture) child.show(density);
}
