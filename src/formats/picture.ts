import { CAPTION_SIZE, FONT_SIZE } from '../geometry/metrics.js';
import { grow, type Rect, union } from '../geometry/rect.js';
import { mix, parseColor } from '../layout/color.js';
import { type BrickSurface, drawFace, restingColor } from '../layout/face.js';
import { oneLine } from '../layout/item-text.js';
import { Layout } from '../layout/layout.js';
import { estimateText, type MeasureText } from '../layout/measure-text.js';
import { colorOf, dealColors, type Theme } from '../layout/theme.js';
import type { FieldFaces, FieldRule } from '../model/brick-types.js';
import type { MasonryDocument, Note } from '../model/document.js';
import { Program } from '../model/program.js';
import { startOf } from '../model/shorten.js';

const MARGIN = 16;
const NOTE_LINE = 17;

/** What a whole picture is drawn on. */
export interface Paper extends BrickSurface {
  /** What follows is drawn from this point of the picture. */
  moveTo(x: number, y: number): void;
  /** Comes before an outline is written, which for a wide brick is much work. It may refuse. */
  expect?(slots: number): void;
  outline(path: string, fill: number, edge: number): void;
}

/** The code that decides what fields show. */
interface FieldCode {
  readonly fieldRules?: readonly FieldRule[];
  readonly fieldFaces?: FieldFaces;
}

function noteRect({ x, y, width = 200, height = 120 }: Note): Rect {
  return { x, y, width, height };
}

function wrap(text: string, width: number, most: number, measure: MeasureText): string[] {
  const widthOf = (piece: string): number => (measure(piece) * CAPTION_SIZE) / FONT_SIZE;
  const space = widthOf(' ');
  const lines: string[] = [];
  for (const paragraph of startOf(text, 20_000).split(/\r?\n/)) {
    const [first = '', ...rest] = paragraph.split(' ').map((each) => oneLine(each, 40));
    lines.push(first);
    let used = widthOf(first);
    for (const word of rest) {
      const wide = widthOf(word);
      if (word !== '' && used + space + wide > width) {
        lines.push(word);
        used = wide;
      } else {
        lines[lines.length - 1] += ` ${word}`;
        used += space + wide;
      }
    }
  }
  const shown = lines.length > most ? [...lines.slice(0, Math.max(0, most - 1)), '…'] : lines;
  return shown.map((line) => line.trimEnd());
}

/** A document laid out for a picture, with the geometry of the screen. */
export class Picture {
  /** The part of the world that it shows. */
  readonly area: Rect;
  private readonly program = new Program();
  private readonly layout: Layout;
  private readonly theme: Theme;

  constructor(
    document: MasonryDocument,
    theme: Theme,
    private readonly measure: MeasureText = estimateText,
    { fieldRules = [], fieldFaces = {} }: FieldCode = {},
  ) {
    Object.assign(this.program.host, { fieldRules, fieldFaces });
    this.program.load(document);
    this.theme = dealColors(theme, this.program.definitions);
    this.layout = new Layout(this.program, { measure, controls: false });
    const rects = [...this.program.groups, ...this.program.notes.map(noteRect)];
    this.area = grow(rects.reduce(union, this.layout.bounds()) ?? { x: 0, y: 0, width: 0, height: 0 }, MARGIN);
  }

  draw(paper: Paper, area = this.area): void {
    const { theme, program } = this;
    const [background, ink] = [parseColor(theme.background), parseColor(theme.text)];
    paper.moveTo(0, 0);
    paper.box({ ...area, x: 0, y: 0 }, 0, background);
    for (const group of program.groups) {
      paper.moveTo(group.x - area.x, group.y - area.y);
      paper.box({ ...group, x: 0, y: 0 }, 12, mix(background, ink, 0.05));
      paper.text(oneLine(group.title), 20, 24, group.width - 40, 20, ink);
    }
    const disabled: boolean[] = [];
    this.layout.visit(area, (brick, shape, x, y, depth) => {
      disabled[depth] = brick.disabled || (depth > 0 && disabled[depth - 1]!);
      const color = restingColor(brick, colorOf(brick.definition, theme), disabled[depth]);
      paper.moveTo(x - area.x, y - area.y);
      paper.expect?.(brick.slots.length);
      paper.outline(shape.path, color, mix(color, 0, theme.edge));
      drawFace(paper, brick, shape, color);
    });
    for (const note of program.notes) {
      const { x, y, width, height } = noteRect(note);
      paper.moveTo(x - area.x, y - area.y);
      paper.box({ x: 0, y: 0, width, height }, 6, 0xfff3b0);
      wrap(note.text, width - 16, Math.floor((height - 8) / NOTE_LINE), this.measure).forEach((line, index) =>
        paper.text(line, 8, 14 + index * NOTE_LINE, width - 16, CAPTION_SIZE, 0x2b2606),
      );
    }
  }
}
