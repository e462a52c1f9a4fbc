import { FONT_SIZE } from '../geometry/metrics.js';
import type { Rect } from '../geometry/rect.js';
import { cssColor } from '../layout/color.js';
import { isolate, oneLine } from '../layout/item-text.js';
import { estimateText, type MeasureText } from '../layout/measure-text.js';
import { LIGHT_THEME, type Theme } from '../layout/theme.js';
import type { MasonryDocument } from '../model/document.js';
import { Picture, type Sheet } from './picture.js';

/** Options of `renderSvg`. */
export interface SvgOptions {
  /** What it leaves out comes from the light theme. */
  readonly theme?: Partial<Theme>;
  /** Left out, widths are estimated. */
  readonly measure?: MeasureText;
}

/** XML cannot hold control characters at all, so they become a space. */
function escape(text: string): string {
  return text.replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
}

const round = (value: number): number => Math.round(value * 100) / 100;

class SvgSheet implements Sheet {
  readonly body: string[] = [];
  /** Each outline, icon and thumbnail is written once. */
  readonly shared = new Map<string, string>();
  readonly definitions: string[] = [];
  private x = 0;
  private y = 0;

  constructor(private readonly measure: MeasureText) {}

  moveTo(x: number, y: number): void {
    this.x = x;
    this.y = y;
  }

  outline(path: string, fill: number, edge: number): void {
    this.body.push(
      `<use href="#${this.pathId(path)}" ${this.at(0.5, 0.5)} fill="${cssColor(fill)}" stroke="${cssColor(edge)}"/>`,
    );
  }

  text(text: string, x: number, middle: number, width: number, size: number, color: number): void {
    if (text === '') return;
    const natural = (this.measure(text) * size) / FONT_SIZE;
    // The viewer's font may be wider than the one that was measured, and the label must stay on its brick.
    const fit =
      text.length > 3 ? ` textLength="${round(Math.min(width, natural))}" lengthAdjust="spacingAndGlyphs"` : '';
    const font = size === FONT_SIZE ? '' : ` font-size="${size}"`;
    this.body.push(
      `<text ${this.at(x, middle + size * 0.35)} fill="${cssColor(color)}"${font}${fit}>${escape(isolate(text))}</text>`,
    );
  }

  box({ x, y, width, height }: Rect, radius: number, color: number): void {
    this.body.push(
      `<rect ${this.at(x, y)} width="${round(width)}" height="${round(height)}" rx="${radius}" fill="${cssColor(color)}"/>`,
    );
  }

  path(data: string, x: number, y: number, scale: number, color: number): void {
    const transform = `translate(${round(this.x + x)} ${round(this.y + y)}) scale(${round(scale)})`;
    this.body.push(`<use href="#${this.pathId(data)}" transform="${transform}" fill="${cssColor(color)}"/>`);
  }

  image(url: string, { x, y, width, height }: Rect): void {
    const id = this.share(
      `${width} ${url}`,
      (name) => `<image id="${name}" width="${width}" height="${height}" href="${escape(url)}"/>`,
    );
    this.body.push(`<use href="#${id}" ${this.at(x, y)}/>`);
  }

  private at(x: number, y: number): string {
    return `x="${round(this.x + x)}" y="${round(this.y + y)}"`;
  }

  private pathId(data: string): string {
    return this.share(data, (id) => `<path id="${id}" d="${escape(data)}"/>`);
  }

  private share(key: string, write: (id: string) => string): string {
    let id = this.shared.get(key);
    if (id === undefined) {
      // Named by content, so that two pictures can be pasted into one page.
      let hash = 0;
      for (let i = 0; i < key.length; i++) hash = (Math.imul(hash, 31) + key.charCodeAt(i)) >>> 0;
      this.shared.set(key, (id = `m${hash.toString(36)}-${this.shared.size}`));
      this.definitions.push(write(id));
    }
    return id;
  }
}

/** A picture of a whole document, as SVG text. It has no script, and refers to nothing outside itself. */
export function renderSvg(document: MasonryDocument, options: SvgOptions = {}): string {
  const theme = { ...LIGHT_THEME, ...options.theme };
  const { measure = estimateText } = options;
  const picture = new Picture(document, theme, measure);
  const sheet = new SvgSheet(measure);
  picture.draw(sheet);
  const [width, height] = [Math.ceil(picture.area.width), Math.ceil(picture.area.height)];
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const font = `font-family="${escape(theme.font)}" font-size="${FONT_SIZE}" font-weight="500" xml:space="preserve"`;
  const head = [`<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font}>`];
  if (document.title) head.push(`<title>${escape(oneLine(document.title))}</title>`);
  return head.concat('<defs>', sheet.definitions, '</defs>', sheet.body, '</svg>\n').join('\n');
}
