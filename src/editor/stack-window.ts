import { Picture, type Paper } from '../formats/picture.js';
import type { Rect } from '../geometry/rect.js';
import { cssColor } from '../layout/color.js';
import type { MasonryDocument } from '../model/document.js';
import { CanvasSurface } from '../scene/canvas-surface.js';
import { createCanvas, windowOf } from '../stage/page.js';
import type { ExtensionContext } from './interfaces.js';

/** A canvas that shows any part of some bricks, so that scrolling through a long stack costs what is in sight. */
export class StackWindow {
  readonly canvas: HTMLCanvasElement;
  readonly width: number;
  readonly height: number;
  private readonly picture: Picture;
  private readonly surface: CanvasSurface;
  private readonly font: string;
  private redraw = (): void => {};

  constructor(
    { editor, measure, view }: ExtensionContext,
    document: MasonryDocument,
    private readonly zoom: number,
  ) {
    this.picture = new Picture(document, editor.resolvedTheme, measure, editor.program.host);
    this.font = editor.resolvedTheme.font;
    this.width = Math.ceil(this.picture.area.width * zoom);
    this.height = Math.ceil(this.picture.area.height * zoom);
    this.canvas = createCanvas(view.ownerDocument, 1, 1);
    this.surface = new CanvasSurface(view.ownerDocument, () => this.redraw(), true);
    this.surface.mirrored = editor.resolvedDirection === 'rtl';
  }

  /** `part` is in pixels, from the corner at which the bricks start. */
  show(part: Rect): void {
    const { canvas, surface, picture, zoom } = this;
    const density = windowOf(canvas).devicePixelRatio;
    Object.assign(canvas, { width: Math.ceil(part.width * density), height: Math.ceil(part.height * density) });
    Object.assign(canvas.style, { width: `${canvas.width / density}px`, height: `${canvas.height / density}px` });
    const paper: Paper = Object.assign(surface, {
      moveTo: (x: number, y: number) => surface.begin(x, y, zoom * density),
      outline: (path: string, fill: number, edge: number) => surface.path(path, 0.5, 0.5, 1, fill, cssColor(edge)),
    });
    surface.reset(canvas.getContext('2d')!, this.font);
    const { x, y } = picture.area;
    const size = { width: part.width / zoom + 1, height: part.height / zoom + 1 };
    picture.draw(paper, { x: x + part.x / zoom, y: y + part.y / zoom, ...size });
    this.redraw = () => this.show(part);
  }
}
