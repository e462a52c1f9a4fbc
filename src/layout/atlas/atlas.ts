import { FONT_SIZE } from '../../geometry/metrics.js';
import { contains, type Rect } from '../../geometry/rect.js';
import type { BrickNode, StackList } from '../../model/brick.js';
import type { Point } from '../../model/point.js';
import { inkOn, mix, parseColor } from '../color.js';
import { restingColor } from '../face.js';
import { oneLine } from '../item-text.js';
import type { Layout } from '../layout.js';
import type { MeasureText } from '../measure-text.js';
import { Placement } from '../placement.js';
import { Sizes } from '../sizes.js';
import { colorOf, type Theme } from '../theme.js';
import { CAPTION_INSET, captionOf, hasRoom, linesOf, type Caption } from './caption.js';
import { Miniature } from './miniature.js';
import { definedName } from './names.js';
import { MiniaturePainter, type Look } from './paint-miniature.js';
import type { AtlasPaper } from './paper.js';
import type { AtlasPlan, Cell, Section } from './plan.js';

/** The square pixels that a stack gets at least in the picture of a bundle. Of more stacks, an even sample shows. */
const LEAST_TILE = 130;
/** With more bricks than this in view, folded stacks stay folded. */
const MAX_UNFOLDED = 100_000;

/** The words of an atlas, in the reader's language. */
export interface AtlasWords {
  stack(stack: StackList): string;
  stacks(count: number): string;
  groups(count: number): string;
  /** The heading of the stacks that are in no group. */
  readonly ungrouped: string;
  number(count: number): string;
}

export interface AtlasStyle {
  readonly theme: Theme;
  readonly measure: MeasureText;
  readonly words: AtlasWords;
}

interface Inside {
  readonly caption: Caption | undefined;
  /** What the caption leaves for bricks. */
  readonly body: Rect;
  /** The grid of a bundle. */
  readonly across: number;
  readonly tiles: number;
  miniature?: Miniature;
}

/** The colours that bricks have in a document. */
function plainLook(theme: Theme): Look {
  const disabled: boolean[] = [];
  return (brick, depth) => {
    disabled[depth] = brick.disabled || (depth > 0 && disabled[depth - 1]!);
    return restingColor(brick, colorOf(brick.definition, theme), disabled[depth]);
  };
}

/** A plan with the names and miniatures in its cells. It is for the program as it was when the plan was made. */
export class Atlas {
  private readonly insides = new Map<Cell, Inside>();
  private unfolded: Sizes | undefined;

  constructor(
    readonly plan: AtlasPlan,
    private readonly layout: Layout,
    readonly style: AtlasStyle,
  ) {}

  nameOf(place: Cell | Section): string {
    const { words } = this.style;
    if ('cells' in place)
      return place.groups.length > 1 ? words.groups(place.groups.length) : oneLine(place.title ?? words.ungrouped);
    return place.stacks.length > 1 ? words.stacks(place.stacks.length) : oneLine(words.stack(place.stacks[0]!));
  }

  captionOf(cell: Cell): Caption | undefined {
    return this.inside(cell).caption;
  }

  /** The cell at a point, or the section whose heading is there. */
  at({ x, y }: Point): Cell | Section | undefined {
    const section = this.plan.sections.find(({ rect }) => contains(rect, x, y));
    if (!section || y < section.rect.y + section.heading.height) return section;
    return section.cells.find(({ rect }) => contains(rect, x, y) || contains(rect, x - 1, y - 1));
  }

  /** The brick that shows at a point of a cell of one stack, or else its first. If that is folded away, the one that hides it. */
  brickAt(cell: Cell, point: Point): BrickNode {
    return this.layout.locate(this.miniatureOf(cell).brickAt(point) ?? cell.stacks[0]!.bricks[0]!).brick;
  }

  /** Where a stack shows, if it does. */
  rectOf(stack: StackList): Rect | undefined {
    const found = this.plan.find(stack);
    if (!found) return undefined;
    const { cell, place } = found;
    if (cell.stacks.length === 1) return cell.rect;
    return this.tileOf(cell, Math.floor((place * this.inside(cell).tiles) / cell.stacks.length));
  }

  /** Where a brick shows, if its stack does. */
  pointOf(brick: BrickNode): Point | undefined {
    const { stack } = brick;
    const cell = this.plan.find(stack)?.cell;
    if (!cell) return undefined;
    if (cell.stacks.length > 1) {
      const { x, y, width, height } = this.rectOf(stack)!;
      return { x: x + width / 2, y: y + height / 2 };
    }
    const miniature = this.miniatureOf(cell);
    const { x, y, shape } = new Placement(miniature.sizes, this.layout.update().index, () => true).locate(brick);
    return miniature.toAtlas({ x: x - stack.x + Math.min(shape.box.width / 2, 60), y: y - stack.y + 14 });
  }

  /** Draws it all, with pauses in which the program must not change. */
  *paint(paper: AtlasPaper, look = plainLook(this.style.theme)): Generator<void> {
    const { theme } = this.style;
    const { sizes } = this.layout.update();
    const painter = new MiniaturePainter(paper, look, theme.edge);
    const [panel, ink] = [parseColor(theme.panel), parseColor(theme.text)];
    const fill = ({ x, y, width, height }: Rect, color: number): void => paper.bar(x, y, width, height, color);
    fill({ x: 0, y: 0, ...this.plan.size }, parseColor(theme.background));
    for (const section of this.plan.sections) {
      const hue = parseColor(theme.palette[section.index % theme.palette.length]!);
      const { x, y, width, height } = section.rect;
      fill({ x: x - 1, y: y - 1, width: width + 2, height: height + 2 }, hue);
      const top = section.heading.height;
      fill({ x, y: y + top, width, height: height - top }, mix(mix(panel, hue, 0.5), ink, 0.12));
      if (top > 0) this.paintHeading(paper, section, hue);
      for (const cell of section.cells) {
        const { caption, tiles } = this.inside(cell);
        const { stacks, rect } = cell;
        fill(rect, stacks.length > 1 ? mix(panel, hue, 0.07) : panel);
        if (caption) {
          const ground = mix(panel, hue, theme.dark ? 0.26 : 0.13);
          fill({ ...rect, height: caption.height }, ground);
          this.paintCaption(paper, cell, caption, ink, mix(ink, ground, 0.28));
        }
        if (stacks.length === 1) yield* painter.paint(this.miniatureOf(cell));
        else
          for (let tile = 0; tile < tiles; tile++) {
            const stack = stacks[Math.ceil((tile * stacks.length) / tiles)]!;
            yield* painter.paint(new Miniature(stack, sizes, this.tileOf(cell, tile)), 2);
          }
      }
    }
  }

  private widthOf(text: string, size: number): number {
    return (this.style.measure(text) * size) / FONT_SIZE;
  }

  private paintHeading(paper: AtlasPaper, section: Section, hue: number): void {
    const { x, y, width, height } = section.heading;
    const [size, inset] = height > 20 ? [14, 6] : [11, 3];
    const [name] = linesOf(this.nameOf(section), width - 2 * inset, size, 1, this.style.measure);
    if (!name) return;
    paper.moveTo(x, y);
    paper.text(name, inset, height / 2 - 0.5, width - 2 * inset, size, inkOn(hue));
    const count = this.style.words.number(section.bricks);
    const start = inset + this.widthOf(name, size) + 10;
    const room = this.widthOf(count, 11);
    if (start + room < width - inset) paper.text(count, start, height / 2, room, 11, inkOn(hue));
  }

  private paintCaption(paper: AtlasPaper, { rect, bricks }: Cell, caption: Caption, ink: number, faint: number): void {
    const { lines, size, lineHeight, height } = caption;
    const middle = (line: number): number => height / 2 + (line - (lines.length - 1) / 2) * lineHeight;
    const room = rect.width - 2 * CAPTION_INSET;
    paper.moveTo(rect.x, rect.y);
    lines.forEach((line, index) => paper.text(line, CAPTION_INSET, middle(index), room + 2, size, ink));
    const count = this.style.words.number(bricks);
    const width = this.widthOf(count, 10);
    if (this.widthOf(lines.at(-1)!, size) + width + 8 <= room)
      paper.text(count, CAPTION_INSET + room - width, middle(lines.length - 1) + 0.5, width, 10, faint);
  }

  /** A procedure goes by its name. So does the receiver of a message, where its words do not fit on a line. */
  private fitCaption(cell: Cell): Caption | undefined {
    const { rect, stacks } = cell;
    if (!hasRoom(rect)) return undefined;
    const fit = (text: string): Caption | undefined => captionOf(oneLine(text), rect, this.style.measure);
    const name = stacks.length === 1 ? definedName(this.plan.program, stacks[0]!) : undefined;
    if (name?.kind === 'procedure') return fit(name.text);
    const full = fit(this.nameOf(cell));
    return !name || (full?.whole && full.lines.length === 1) ? full : fit(name.text);
  }

  private inside(cell: Cell): Inside {
    let inside = this.insides.get(cell);
    if (inside) return inside;
    const { rect, stacks } = cell;
    const caption = this.fitCaption(cell);
    const least = Math.min(rect.width, rect.height);
    const inset = least > 160 ? 6 : least > 50 ? 3 : least > 12 ? 2 : 0;
    const top = (caption?.height ?? 0) + inset;
    const [width, height] = [Math.max(1, rect.width - 2 * inset), Math.max(1, rect.height - top - inset)];
    const tiles = Math.max(1, Math.min(stacks.length, Math.floor((width * height) / LEAST_TILE)));
    const across = Math.max(1, Math.min(tiles, Math.round(Math.sqrt((tiles * width) / (1.4 * height)))));
    inside = { caption, body: { x: rect.x + inset, y: rect.y + top, width, height }, across, tiles };
    this.insides.set(cell, inside);
    return inside;
  }

  private miniatureOf(cell: Cell): Miniature {
    const inside = this.inside(cell);
    return (inside.miniature ??= new Miniature(cell.stacks[0]!, this.sizesOf(cell.stacks[0]!), inside.body));
  }

  /** A stack that is folded at its top would show nothing of its bricks, so it is laid out apart, unfolded. */
  private sizesOf(stack: StackList): Sizes {
    if (this.plan.bricks > MAX_UNFOLDED || !stack.bricks.some(({ folded }) => folded))
      return this.layout.update().sizes;
    this.unfolded ??= new Sizes({ measure: this.style.measure, controls: false, unfolds: true }, 0);
    this.unfolded.layOut(stack, true);
    return this.unfolded;
  }

  private tileOf(cell: Cell, tile: number): Rect {
    const { body, across, tiles } = this.inside(cell);
    const [width, height] = [(body.width + 2) / across, (body.height + 2) / Math.ceil(tiles / across)];
    return {
      x: body.x + (tile % across) * width,
      y: body.y + Math.floor(tile / across) * height,
      width: Math.max(1, width - 2),
      height: Math.max(1, height - 2),
    };
  }
}
