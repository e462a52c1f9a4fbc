import type { Rect } from '../geometry/rect.js';
import { cssColor } from '../layout/color.js';
import { isolate } from '../layout/direction.js';
import type { BrickSurface } from '../layout/face.js';
import { isPicture, ItemTexts } from '../layout/item-text.js';
import { labelFont } from '../layout/measure-text.js';
import { createElement } from '../stage/page.js';

const MAX_PATHS = 2000;
const MAX_THUMBNAILS = 400;
/** A thumbnail is kept at its size at the closest zoom, however large its picture. */
const THUMBNAIL_PIXELS = 160;

/** Draws the faces of bricks on a 2D canvas, where the browser shapes each label as a whole. */
export class CanvasSurface implements BrickSurface {
  readonly texts = new ItemTexts();
  /** How many thumbnails are being decoded. */
  loading = 0;
  /** Set when the view moves, and cleared when a thumbnail arrives. */
  mayEvict = true;
  /** Whether the bricks read from right to left. */
  mirrored = false;
  private flipped = false;
  private context!: CanvasRenderingContext2D;
  private x = 0;
  private y = 0;
  private size = 0;
  private color = -1;
  private family = '';
  private readonly paths = new Map<string, Path2D>();
  private readonly thumbnails = new Map<string, HTMLCanvasElement | undefined>();

  /** A `standalone` canvas is shown as it is, so the surface mirrors it. Any other is mirrored by its stage. */
  constructor(
    private readonly page: Document,
    private readonly onLoad: () => void,
    private readonly standalone = false,
  ) {}

  /** Call before each painting. */
  reset(context: CanvasRenderingContext2D, family: string): void {
    // A canvas has the web fonts of its own document.
    if (context.canvas.ownerDocument !== this.page) this.page.adoptNode(context.canvas);
    this.context = context;
    this.family = family;
    this.size = 0;
    // Not in every browser. Where letters are kerned anyway, `text` holds a label to its measured width.
    this.context.fontKerning = 'none';
    this.context.textAlign = 'left';
    this.context.direction = 'ltr';
  }

  /** Call before each face, with the place of its brick. */
  begin(x: number, y: number, scale: number): void {
    this.x = x;
    this.y = y;
    this.color = -1;
    this.flipped = false;
    if (this.mirrored && this.standalone) this.context.setTransform(-scale, 0, 0, scale, this.context.canvas.width, 0);
    else this.context.setTransform(scale, 0, 0, scale, 0, 0);
  }

  flip({ x, width }: Pick<Rect, 'x' | 'width'>): void {
    this.flipped = !this.flipped;
    this.context.transform(-1, 0, 0, 1, 2 * (this.x + x) + width, 0);
  }

  text(text: string, x: number, middle: number, width: number, size: number, color: number): void {
    if (text === '') return;
    if (size !== this.size) this.context.font = labelFont((this.size = size), this.family);
    this.fill(color);
    const turns = this.mirrored && !this.flipped;
    if (this.mirrored) this.context.textAlign = turns ? 'right' : 'left';
    if (turns) this.flip({ x, width: 0 });
    this.context.fillText(isolate(text, this.mirrored), this.x + x, this.y + middle + size * 0.35, width + 1);
    if (turns) this.flip({ x, width: 0 });
  }

  box({ x, y, width, height }: Rect, radius: number, color: number): void {
    this.fill(color);
    this.context.beginPath();
    this.context.roundRect(this.x + x, this.y + y, width, height, radius);
    this.context.fill();
  }

  path(data: string, x: number, y: number, scale: number, color: number, edge?: string): void {
    let path = this.paths.get(data);
    if (this.paths.size > MAX_PATHS) this.paths.clear();
    if (!path) this.paths.set(data, (path = new Path2D(data)));
    this.fill(color);
    this.context.save();
    this.context.transform(scale, 0, 0, scale, this.x + x, this.y + y);
    this.context.fill(path);
    if (edge) Object.assign(this.context, { strokeStyle: edge }).stroke(path);
    this.context.restore();
  }

  image(url: string, place: Rect): void {
    if (!this.thumbnails.has(url) && isPicture(url)) void this.load(url);
    const picture = this.thumbnails.get(url);
    if (!picture) return this.box(place, 4, 0xdfe1e5);
    const fit = Math.min(place.width / picture.width, place.height / picture.height);
    const [width, height] = [picture.width * fit, picture.height * fit];
    const [x, y] = [place.x + (place.width - width) / 2, place.y + (place.height - height) / 2];
    this.context.imageSmoothingQuality = 'high';
    const turns = this.mirrored && !this.flipped;
    if (turns) this.flip(place);
    this.context.drawImage(picture, this.x + x, this.y + y, width, height);
    if (turns) this.flip(place);
  }

  private fill(color: number): void {
    if (color !== this.color) this.context.fillStyle = cssColor((this.color = color));
  }

  private async load(url: string): Promise<void> {
    if (this.thumbnails.size >= MAX_THUMBNAILS) {
      // Making room in a repaint that a load caused would never end, when more than the most are in view.
      if (!this.mayEvict) return;
      this.thumbnails.delete(this.thumbnails.keys().next().value!);
    }
    this.thumbnails.set(url, undefined);
    this.loading++;
    try {
      const picture = await decode(url);
      const [width, height] = [picture.width || THUMBNAIL_PIXELS, picture.height || THUMBNAIL_PIXELS];
      const fit = THUMBNAIL_PIXELS / Math.max(width, height);
      const canvas = createElement('canvas');
      canvas.width = Math.max(1, width * fit);
      canvas.height = Math.max(1, height * fit);
      canvas.getContext('2d')!.drawImage(picture, 0, 0, canvas.width, canvas.height);
      this.thumbnails.set(url, canvas);
    } catch {
      // A picture that does not decode stays a grey square. Its data is still saved.
    }
    this.loading--;
    this.mayEvict = false;
    this.onLoad();
  }
}

async function decode(url: string): Promise<ImageBitmap | HTMLImageElement> {
  const base64 = /^data:image\/(?!svg)[^,]*;base64,/.exec(url);
  // Decoding the bytes needs no `img-src data:` in the page's Content-Security-Policy. SVG has no such way.
  if (base64)
    return createImageBitmap(new Blob([Uint8Array.from(atob(url.slice(base64[0].length)), (c) => c.charCodeAt(0))]));
  const image = new Image();
  image.src = url;
  await image.decode();
  return image;
}
