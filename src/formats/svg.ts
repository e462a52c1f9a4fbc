import { FONT_SIZE } from '../geometry/metrics.js';
import type { Rect } from '../geometry/rect.js';
import { cssColor } from '../layout/color.js';
import { checkDirection, isolate, type Direction } from '../layout/direction.js';
import { isPicture, ItemTexts, oneLine } from '../layout/item-text.js';
import { estimateText, type MeasureText } from '../layout/measure-text.js';
import { LIGHT_THEME, type Theme } from '../layout/theme.js';
import type { FieldFace, FieldRule } from '../model/brick-types.js';
import type { MasonryDocument } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { type Allowance, allowed, grouped } from '../model/size-limits.js';
import type { Size } from '../model/surface.js';
import { type Paper, Picture } from './picture.js';

const CHARACTERS: Allowance = { what: 'characters', base: 40_000_000, perBrick: 1000 };
/** About the longest string that every engine can make. */
export const MAX_LENGTH = 500_000_000;
/** About what a slot adds to an outline. */
const SLOT_LENGTH = 200;
/** Elements are joined so many at a time, as a string that is still in pieces takes many times the memory. */
const BATCH = 2000;

/** Options of `renderSvg`. */
export interface SvgOptions {
  /** What it leaves out comes from the light theme. */
  readonly theme?: Partial<Theme>;
  /** `rtl` mirrors the bricks. The default is `ltr`. */
  readonly direction?: Direction;
  /** Left out, widths are estimated. */
  readonly measure?: MeasureText;
  /** They decide what fields show. A document holds none. */
  readonly fieldRules?: readonly FieldRule[];
  /** Faces by the `widget` or `input` of the fields that they draw. */
  readonly fieldFaces?: Readonly<Record<string, FieldFace>>;
}

/** XML cannot hold control characters at all, so they become a space. */
export function escape(text: string): string {
  return text.replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
}

export const round = (value: number): number => Math.round(value * 100) / 100;

export class SvgSurface implements Paper {
  readonly texts = new ItemTexts();
  readonly definitions: string[] = [];
  private readonly batches: string[] = [];
  private batch: string[] = [];
  /** Each outline, icon and thumbnail is written once. A thumbnail is listed under its size. */
  private readonly paths = new Map<string, string>();
  private readonly images = new Map<string, Map<string, string>>();
  private flipped = false;
  private length = 0;
  private x = 0;
  private y = 0;

  constructor(
    private readonly measure: MeasureText,
    private readonly maxLength: number,
    readonly mirrored: boolean,
  ) {}

  get body(): string[] {
    return [...this.batches, ...this.batch];
  }

  moveTo(x: number, y: number): void {
    this.x = x;
    this.y = y;
  }

  flip({ x, width }: Rect): void {
    this.flipped = !this.flipped;
    this.write(this.flipped ? `<g ${this.mirrorAt(x + width / 2)}>` : '</g>');
  }

  expect(slots: number): void {
    this.check(this.length + slots * SLOT_LENGTH);
  }

  outline(path: string, fill: number, edge: number): void {
    this.write(
      `<use href="#${this.pathId(path)}" ${this.at(0.5, 0.5)} fill="${cssColor(fill)}" stroke="${cssColor(edge)}"/>`,
    );
  }

  text(text: string, x: number, middle: number, width: number, size: number, color: number): void {
    if (text.trim() === '') return;
    const natural = (this.measure(text) * size) / FONT_SIZE;
    // The viewer's font may be wider than the one that was measured, and the label must stay on its brick.
    const fit =
      text.length > 3 ? ` textLength="${round(Math.min(width, natural))}" lengthAdjust="spacingAndGlyphs"` : '';
    // Browsers do not hand this down from the root, and would stretch the letters over the spaces that they drop.
    const spaces = /^ | $| {2}/.test(text) ? ' xml:space="preserve"' : '';
    const font = size === FONT_SIZE ? '' : ` font-size="${size}"`;
    const turn = this.mirrored && !this.flipped ? ` text-anchor="end" ${this.mirrorAt(x)}` : '';
    this.write(
      `<text ${this.at(x, middle + size * 0.35)} fill="${cssColor(color)}"${font}${fit}${spaces}${turn}>${escape(isolate(text, this.mirrored))}</text>`,
    );
  }

  box({ x, y, width, height }: Rect, radius: number, color: number): void {
    this.write(
      `<rect ${this.at(x, y)} width="${round(width)}" height="${round(height)}" rx="${radius}" fill="${cssColor(color)}"/>`,
    );
  }

  path(data: string, x: number, y: number, scale: number, color: number): void {
    const transform = `translate(${round(this.x + x)} ${round(this.y + y)}) scale(${round(scale)})`;
    this.write(`<use href="#${this.pathId(data)}" transform="${transform}" fill="${cssColor(color)}"/>`);
  }

  image(url: string, { x, y, width, height }: Rect): void {
    if (!isPicture(url)) return this.box({ x, y, width, height }, 4, 0xdfe1e5);
    const size = `width="${round(width)}" height="${round(height)}"`;
    if (!this.images.has(size)) this.images.set(size, new Map());
    const id = this.share(this.images.get(size)!, url, (name) => `<image id="${name}" ${size} href="${escape(url)}"/>`);
    const turn = this.mirrored && !this.flipped ? ` ${this.mirrorAt(x + width / 2)}` : '';
    this.write(`<use href="#${id}" ${this.at(x, y)}${turn}/>`);
  }

  private mirrorAt(x: number): string {
    return `transform="matrix(-1 0 0 1 ${round(2 * (this.x + x))} 0)"`;
  }

  private at(x: number, y: number): string {
    return `x="${round(this.x + x)}" y="${round(this.y + y)}"`;
  }

  private pathId(data: string): string {
    return this.share(this.paths, data, (id) => `<path id="${id}" d="${escape(data)}"/>`);
  }

  private share(ids: Map<string, string>, content: string, define: (id: string) => string): string {
    let id = ids.get(content);
    if (id === undefined) {
      this.count(content.length);
      // Named by content, so that two pictures can be pasted into one page.
      let hash = 0;
      for (let i = 0; i < content.length; i++) hash = (Math.imul(hash, 31) + content.charCodeAt(i)) >>> 0;
      id = `m${hash.toString(36)}-${this.definitions.length}`;
      ids.set(content, id);
      this.definitions.push(define(id));
    }
    return id;
  }

  protected write(element: string): void {
    this.count(element.length);
    if (this.batch.push(element) < BATCH) return;
    this.batches.push(this.batch.join('\n'));
    this.batch = [];
  }

  private count(characters: number): void {
    this.length += characters;
    this.check(this.length);
  }

  private check(length: number): void {
    if (length <= this.maxLength) return;
    const { base, perBrick } = CHARACTERS;
    const limit = `${grouped(base)}, and ${grouped(perBrick)} more for each brick, up to ${grouped(MAX_LENGTH)}`;
    const message = `The SVG picture would have over ${grouped(this.maxLength)} characters. The limit is ${limit}.`;
    throw new MasonryError('unsupported', message);
  }
}

/** The SVG document of what has been drawn. */
export function svgText(paper: SvgSurface, area: Size, theme: Theme, title: string | undefined): string {
  const [width, height] = [Math.ceil(area.width), Math.ceil(area.height)];
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const font = `font-family="${escape(theme.font)}" font-size="${FONT_SIZE}" font-weight="500" xml:space="preserve"`;
  const head = [`<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font}>`];
  if (title) head.push(`<title>${escape(oneLine(title))}</title>`);
  // Inside a right-to-left page, text would inherit a direction that swaps its anchors.
  const mirror = `<g transform="matrix(-1 0 0 1 ${width} 0)" direction="ltr">`;
  const body = paper.mirrored ? [mirror].concat(paper.body, '</g>') : paper.body;
  return head.concat('<defs>', paper.definitions, '</defs>', body, '</svg>\n').join('\n');
}

/** A picture of a whole document, as SVG text. It has no script, and refers to nothing outside itself. */
export function renderSvg(document: MasonryDocument, options: SvgOptions = {}): string {
  const theme = { ...LIGHT_THEME, ...options.theme };
  const { measure = estimateText, direction = 'ltr' } = options;
  checkDirection(direction);
  const picture = new Picture(document, theme, measure, options);
  const paper = new SvgSurface(
    measure,
    Math.min(MAX_LENGTH, allowed(CHARACTERS, document.bricks.length)),
    direction === 'rtl',
  );
  picture.draw(paper);
  return svgText(paper, picture.area, theme, document.title);
}
