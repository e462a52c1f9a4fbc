import type { Rect } from '../geometry/rect.js';
import { Atlas, type AtlasWords } from '../layout/atlas/atlas.js';
import { Census } from '../layout/atlas/census.js';
import type { AtlasPaper } from '../layout/atlas/paper.js';
import { AtlasPlan } from '../layout/atlas/plan.js';
import { cssColor } from '../layout/color.js';
import type { Direction } from '../layout/direction.js';
import { Layout } from '../layout/layout.js';
import { estimateText } from '../layout/measure-text.js';
import { dealColors, LIGHT_THEME, type Theme } from '../layout/theme.js';
import type { Program } from '../model/program.js';
import { grouped } from '../model/size-limits.js';
import { brickText } from '../model/words.js';
import { MAX_LENGTH, round, SvgSurface, svgText } from './svg.js';

const SIZE = { width: 1600, height: 1000 };

const ENGLISH: AtlasWords = {
  stack: ({ bricks }) => brickText(bricks[0]!),
  stacks: (count) => `${grouped(count)} stacks`,
  groups: (count) => `${grouped(count)} groups`,
  ungrouped: 'In no group',
  number: grouped,
};

/** Bars lie on half pixels, so that they are sharp at twice the size. */
const snap = (value: number): number => Math.round(value * 2) / 2;

class AtlasSvg extends SvgSurface implements AtlasPaper {
  /** Bars of one colour that follow each other are one path. */
  private bars = '';
  private barColor = 0;

  bar(x: number, y: number, width: number, height: number, color: number): void {
    if (color !== this.barColor) this.flush();
    const [across, down] = [Math.max(0.5, snap(x + width) - snap(x)), Math.max(0.5, snap(y + height) - snap(y))];
    this.bars += `M${snap(x)} ${snap(y)}h${across}v${down}h-${across}z`;
    this.barColor = color;
  }

  within({ x, y, width, height }: Rect, scale: number, draw: () => void): void {
    const place = `x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}"`;
    this.write(`<svg ${place} viewBox="0 0 ${round(width / scale)} ${round(height / scale)}">`);
    draw();
    this.write('</svg>');
  }

  flush(): void {
    if (this.bars) super.write(`<path d="${this.bars}" fill="${cssColor(this.barColor)}"/>`);
    this.bars = '';
  }

  protected override write(element: string): void {
    this.flush();
    super.write(element);
  }
}

/** An atlas as SVG text. `paint` draws it. */
export function atlasSvg({ plan, style }: Atlas, mirrored: boolean, paint: (paper: AtlasPaper) => void): string {
  const paper = new AtlasSvg(style.measure, MAX_LENGTH, mirrored);
  paint(paper);
  paper.flush();
  return svgText(paper, plan.size, style.theme, plan.program.title);
}

/** The atlas of a whole program, in English. */
export function renderAtlas(program: Program, direction?: Direction, look: Partial<Theme> = {}): string {
  const theme = dealColors({ ...LIGHT_THEME, ...look }, program.definitions);
  const census = new Census(program);
  const layout = new Layout(program, { controls: false });
  try {
    const plan = new AtlasPlan(program, census.update(), SIZE);
    const atlas = new Atlas(plan, layout, { theme, measure: estimateText, words: ENGLISH });
    return atlasSvg(atlas, direction === 'rtl', (paper) => Array.from(atlas.paint(paper)));
  } finally {
    census.destroy();
    layout.destroy();
  }
}
