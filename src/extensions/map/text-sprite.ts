import { CanvasSource, Sprite, Texture } from 'pixi.js';
import { createCanvas, windowOf } from '../../editor/unpublished.js';

/** Room for strokes that reach past a text's own box. */
const BLEED = 2;

/** One line of text as a sprite, and the size of that line. Pixi's `Text` would add 15 KB to every page. */
export function textSprite(
  page: Document,
  text: string,
  font: string,
  color: string,
): { sprite: Sprite; width: number; height: number } {
  const { devicePixelRatio } = windowOf(page);
  const canvas = createCanvas(page);
  const pen = canvas.getContext('2d')!;
  pen.font = font;
  const metrics = pen.measureText(text);
  const ascent = Math.ceil(Math.max(metrics.fontBoundingBoxAscent, metrics.actualBoundingBoxAscent));
  const height = ascent + Math.ceil(Math.max(metrics.fontBoundingBoxDescent, metrics.actualBoundingBoxDescent));
  const width = Math.ceil(metrics.width);
  canvas.width = Math.ceil((width + 2 * BLEED) * devicePixelRatio);
  canvas.height = Math.ceil(Math.max(1, height) * devicePixelRatio);
  // A new size has reset the pen.
  Object.assign(pen, { font, fillStyle: color, direction: 'ltr' });
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.fillText(text, BLEED, ascent);
  const sprite = new Sprite(new Texture({ source: new CanvasSource({ resource: canvas, transparent: true }) }));
  sprite.scale.set(1 / devicePixelRatio);
  sprite.pivot.x = BLEED * devicePixelRatio;
  const { texture } = sprite;
  sprite.once('destroyed', () => texture.destroy(true));
  return { sprite, width, height };
}
