import type { ExtensionContext, Point, Rect } from '../../editor/api.js';
import type { Atlas, StackList } from '../../editor/unpublished-atlas.js';
import { pointsOf } from './dots.js';
import { colorOfWay, type Relation } from './relations.js';

const SVG = 'http://www.w3.org/2000/svg';
/** More arrows than this for one relation would hide the cells, which are lit in any case. */
const MAX_ARROWS = 24;
const MAX_LIT = 1500;

const middleOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

function boxPath({ x, y, width, height }: Rect, inset = 0): string {
  const by = Math.min(inset, width / 3, height / 3);
  return `M${x + by} ${y + by}h${width - 2 * by}v${height - 2 * by}h${2 * by - width}z`;
}

function dotPath({ x, y }: Point, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

/** A bow, so that two stacks that call each other have two arrows, and its head. */
function arrowPaths(from: Point, to: Point): [line: string, head: string] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const bend = { x: from.x + dx / 2 + dy * 0.16, y: from.y + dy / 2 - dx * 0.16 };
  const angle = Math.atan2(to.y - bend.y, to.x - bend.x);
  const barb = (turn: number): string => `${to.x - 10 * Math.cos(angle + turn)} ${to.y - 10 * Math.sin(angle + turn)}`;
  return [`M${from.x} ${from.y}Q${bend.x} ${bend.y} ${to.x} ${to.y}`, `M${to.x} ${to.y}L${barb(0.4)}L${barb(-0.4)}z`];
}

/** What changes from frame to frame, as a few SVG paths over the picture: the cursor, links, and marked bricks. */
export class Lights {
  private readonly layers: Readonly<Record<'links' | 'marks' | 'cursor', SVGElement>>;

  constructor(
    private readonly context: ExtensionContext,
    parent: HTMLElement,
  ) {
    const svg = parent.appendChild(this.element('svg', { 'aria-hidden': 'true' }));
    const layer = (name: string): SVGElement => svg.appendChild(this.element('g', { class: name }));
    this.layers = { links: layer('links'), marks: layer('marks'), cursor: layer('here') };
  }

  showCursor(rect: Rect | undefined): void {
    const d = rect ? boxPath(rect) : '';
    this.layers.cursor.replaceChildren(this.element('path', { d, class: 'halo' }), this.element('path', { d }));
  }

  /** Lights the cells of the relations. Arrows join them to `subject`. A veil, if asked for, dims the others. */
  showLinks(atlas: Atlas, relations: readonly Relation[], subject: Rect | undefined, veiled: boolean): void {
    const { dark } = this.context.editor.resolvedTheme;
    const [boxes, arrows]: [SVGElement[], SVGElement[]] = [[], []];
    const holes = new Set(subject ? [boxPath(subject)] : []);
    for (const { stacks, bricks, way, dashed } of relations) {
      const color = colorOfWay(way, dark);
      const stride = Math.ceil(stacks.length / MAX_LIT);
      const rects = stacks.flatMap((stack, index) => (index % stride === 0 && atlas.rectOf(stack as StackList)) || []);
      const line = { stroke: color, ...(dashed && { 'stroke-dasharray': '6 3' }) };
      for (const rect of rects) holes.add(boxPath(rect));
      // A stack that is joined both ways has one frame inside the other.
      const frames = rects.map((rect) => boxPath(rect, way === 'in' ? 1 : 3)).join('');
      boxes.push(this.element('path', { ...line, d: frames }));
      const dots = pointsOf(atlas, bricks).map((point) => dotPath(point, way === 'in' ? 4 : 2.5));
      arrows.unshift(this.element('path', { d: dots.join(''), fill: color, class: 'solid' }));
      if (!subject || rects.length > MAX_ARROWS) continue;
      const paths = rects
        .filter(({ x, y }) => x !== subject.x || y !== subject.y)
        .map((rect) => [middleOf(rect), middleOf(subject)] as const)
        .map(([other, own]) => (way === 'in' ? arrowPaths(other, own) : arrowPaths(own, other)));
      const d = paths.map(([bow]) => bow).join('');
      arrows.push(this.element('path', { d, class: 'halo' }), this.element('path', { ...line, d }));
      if (way === 'out')
        arrows.push(this.element('path', { d: paths.map(([, head]) => head).join(''), fill: color, class: 'solid' }));
      else {
        const tails = rects.map((rect) => dotPath(middleOf(rect), 3)).join('');
        arrows.push(this.element('path', { d: tails, fill: color, class: 'solid' }));
      }
    }
    const veil = boxPath({ x: 0, y: 0, ...atlas.plan.size }) + [...holes].join('');
    if (veiled && relations.length > 0) boxes.unshift(this.element('path', { d: veil, class: 'veil' }));
    this.layers.links.replaceChildren(...boxes, ...arrows);
  }

  /** Shows the bricks that are executing, highlighted or selected. */
  showMarks(atlas: Atlas): void {
    const { appearance, editor } = this.context;
    const { executing, highlighted, accent } = editor.resolvedTheme;
    const colors = { selected: accent, highlighted, executing };
    const paths = (['selected', 'highlighted', 'executing'] as const).flatMap((state) => {
      const bricks = [...appearance.marked[state]].flatMap((id) => editor.program.get(id) ?? []);
      const d = pointsOf(atlas, bricks).map((point) => dotPath(point, 5));
      const dots = this.element('path', { d: d.join(''), fill: colors[state], class: `solid ${state}` });
      if (state !== 'executing') return [dots];
      const stacks = new Set(bricks.slice(0, MAX_LIT).map(({ stack }) => stack as StackList));
      const frames = [...stacks].flatMap((stack) => atlas.rectOf(stack) ?? []).map((rect) => boxPath(rect, 1));
      return [this.element('path', { d: frames.join(''), stroke: executing }), dots];
    });
    this.layers.marks.replaceChildren(...paths);
  }

  private element(tag: string, attributes: Readonly<Record<string, string>>): SVGElement {
    const element = this.context.view.ownerDocument.createElementNS(SVG, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return element;
  }
}
