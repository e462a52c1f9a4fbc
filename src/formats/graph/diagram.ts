// A part of the graph as paths and lines of text, from which the panel, SVG and PNG are all drawn.
import { Graph, layout } from '@dagrejs/dagre';
import { FONT_SIZE } from '../../geometry/metrics.js';
import type { Rect } from '../../geometry/rect.js';
import { cssColor, inkOn, mix, parseColor } from '../../layout/color.js';
import { isolate } from '../../layout/direction.js';
import { oneLine } from '../../layout/item-text.js';
import type { MeasureText } from '../../layout/measure-text.js';
import { colorOf, dealColors, type Theme } from '../../layout/theme.js';
import type { Arrow, Branch, Neighbourhood, Vertex } from '../../model/analysis/graph-around.js';
import { accessOf } from '../../model/analysis/links.js';
import type { Brick } from '../../model/brick-types.js';
import type { Point } from '../../model/point.js';
import type { Program } from '../../model/program.js';
import { arrowHead, curveThrough, roundedBox, turnedArrow, type Mark } from './marks.js';

/** The words of a diagram. */
export interface DiagramWords {
  title(brick: Brick): string;
  more(count: number): string;
  /** What lies on one side of a node. */
  branch(vertex: Vertex, branch: Branch): string;
}

export interface DiagramOptions {
  readonly theme: Theme;
  readonly measure: MeasureText;
  readonly words: DiagramWords;
  readonly mirrored: boolean;
  /** The most that a node may take. */
  readonly nodeWidth?: number;
}

export interface DiagramNode {
  readonly vertex: Vertex;
  /** Whole, though the marks may cut them short. */
  readonly title: string;
  readonly group: string | undefined;
  /** The arrow by which it was reached. */
  readonly link: Arrow | undefined;
  readonly rect: Rect;
  readonly marks: readonly Mark[];
  /** The lines of its arrows, to pick them out from the others. */
  readonly wires: readonly Mark[];
  /** The button that opens and shuts its branch. */
  readonly handle?: { readonly branch: Branch; readonly rect: Rect; readonly marks: readonly Mark[] };
}

export interface Diagram {
  readonly width: number;
  readonly height: number;
  readonly background: string;
  readonly font: string;
  /** The arrows and captions, which lie under the nodes. */
  readonly marks: readonly Mark[];
  readonly nodes: readonly DiagramNode[];
}

const HEIGHT = 28;
const GAP = 6;
/** What one node adds to the height of a column. */
export const ROW_HEIGHT = HEIGHT + GAP;
const PAD = 9;
const HANDLE = 34;
const LOOP = 20;
const [TITLE_SIZE, SMALL_SIZE] = [13, 11];
/** Above and below. It holds the captions. */
export const MARGIN = 24;

/** What a node says, cut to fit. */
interface Label {
  readonly title: string;
  readonly group: string | undefined;
  readonly text: string;
  readonly detail: string;
  readonly branch: Branch | undefined;
  readonly width: number;
}

function widthOf(text: string, size: number, measure: MeasureText): number {
  return Math.ceil((measure(text) * size) / FONT_SIZE);
}

function cut(text: string, width: number, size: number, measure: MeasureText): string {
  let most = Math.min(text.length, 120);
  while (most > 2 && widthOf(oneLine(text, most), size, measure) > width) most--;
  return oneLine(text, Math.max(2, most));
}

function labelOf(program: Program, vertex: Vertex, home: string | undefined, options: DiagramOptions): Label {
  const { measure, words, nodeWidth = 360 } = options;
  const { stack, name, rest, parent, size, recursive } = vertex;
  const title = stack ? words.title(stack.bricks[0]!) : (name?.name ?? words.more(rest!.count));
  const own = stack?.group ?? name?.group;
  const group = own === undefined ? undefined : program.groups.find(({ id }) => id === own)?.title;
  // The centre names its group, and the others only one that differs.
  const where = group && (!parent || own !== home) && cut(group, nodeWidth * 0.3, SMALL_SIZE, measure);
  const detail = [where && isolate(where), stack && nodeWidth > 200 && String(size)].filter(Boolean).join(' · ');
  const branch = parent && vertex.branches[0];
  const extras =
    2 * PAD +
    (detail ? widthOf(detail, SMALL_SIZE, measure) + PAD : 0) +
    (recursive ? LOOP : 0) +
    (branch ? HANDLE : 0);
  const text = cut(title, Math.max(50, nodeWidth - extras), TITLE_SIZE, measure);
  return { title, group, text, detail, branch, width: extras + widthOf(text, TITLE_SIZE, measure) };
}

/** Runs the layout. So that a column is a step, it gets no arrow within one, and one that goes back is turned round. */
function arrange(
  { vertices, arrows }: Neighbourhood,
  widths: ReadonlyMap<Vertex, number>,
): { width: number; height: number; rects: Map<Vertex, Rect>; bends: Map<Arrow, Point[]> } {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', nodesep: GAP, edgesep: GAP, ranksep: 72, marginx: MARGIN, marginy: MARGIN });
  const ids = new Map(vertices.map((vertex, index) => [vertex, `n${index}`]));
  for (const [vertex, id] of ids) graph.setNode(id, { width: widths.get(vertex)!, height: HEIGHT });
  const turned = ({ from, to }: Arrow): boolean => from.column > to.column;
  const labels = new Map<Arrow, { minlen: number; points?: Point[] }>();
  for (const [index, arrow] of arrows.entries()) {
    const steps = Math.abs(arrow.from.column - arrow.to.column);
    if (steps === 0) continue;
    const [from, to] = turned(arrow) ? [arrow.to, arrow.from] : [arrow.from, arrow.to];
    labels.set(arrow, { minlen: steps });
    graph.setEdge(ids.get(from)!, ids.get(to)!, labels.get(arrow), `e${index}`);
  }
  const constraints = vertices.slice(1).flatMap((vertex, index) => {
    const before = vertices[index]!;
    const follows = before.parent === vertex.parent && before.column === vertex.column;
    return follows ? [{ left: ids.get(before)!, right: ids.get(vertex)! }] : [];
  });
  layout(graph, { useDynamic: false, constraints });
  const rects = new Map<Vertex, Rect>();
  for (const [vertex, id] of ids) {
    const { x, y, width, height } = graph.node(id) as Rect;
    rects.set(vertex, { x: x - width / 2, y: y - height / 2, width, height });
  }
  const bends = new Map<Arrow, Point[]>();
  for (const [arrow, { points = [] }] of labels) {
    // Of the points between its ends, every other one is where it crosses a column.
    const crossings = points.slice(1, -1).filter((_, index) => index % 2 === 1);
    bends.set(arrow, turned(arrow) ? crossings.toReversed() : crossings);
  }
  const { width, height } = graph.graph() as Rect;
  return { width, height, rects, bends };
}

/** Lays out a part of the graph. */
export function diagramOf(program: Program, shown: Neighbourhood, options: DiagramOptions): Diagram {
  const { measure, words, mirrored } = options;
  const theme = dealColors(options.theme, program.definitions);
  const centre = shown.vertices[0]!;
  const home = centre.stack?.group ?? centre.name?.group;
  const labels = new Map(shown.vertices.map((vertex) => [vertex, labelOf(program, vertex, home, options)]));
  const captions = new Map(centre.branches.map((branch) => [branch.side as number, words.branch(centre, branch)]));
  // The nodes of a column are equally wide, so that arrows pass behind none of them.
  const columns = new Map([...captions].map(([side, text]) => [side, widthOf(text, SMALL_SIZE, measure)]));
  for (const [{ column }, { width }] of labels) columns.set(column, Math.max(width, columns.get(column) ?? 0));
  const widths = new Map(shown.vertices.map((vertex) => [vertex, columns.get(vertex.column)!]));
  const { width, height, rects, bends } = arrange(shown, widths);

  const way = mirrored ? -1 : 1;
  const xOf = (x: number): number => (mirrored ? width - x : x);
  const placed = (rect: Rect): Rect => (mirrored ? { ...rect, x: width - rect.x - rect.width } : rect);
  const [ground, ink] = [parseColor(theme.background), parseColor(theme.text)];
  const [faint, line] = [cssColor(mix(ink, ground, 0.22)), cssColor(mix(ink, ground, 0.45))];
  const write = (text: string, x: number, y: number, size: number, fill: string, align: -1 | 0 | 1): Mark => ({
    text: isolate(text, mirrored),
    x: xOf(x),
    y: y + size * 0.35,
    size,
    fill,
    anchor: align === 0 ? 'middle' : align * way < 0 ? 'start' : 'end',
  });

  const colorFor = ({ stack, name }: Vertex): number => {
    const access = name && accessOf(program, name);
    const [bricks] = access ? [...access.setters.values(), ...access.readers.values()] : [stack?.bricks];
    return colorOf(bricks?.[0]!.definition, theme);
  };

  const nodeOf = (vertex: Vertex): DiagramNode => {
    const { title, group, text, detail, branch } = labels.get(vertex)!;
    const rect = rects.get(vertex)!;
    const [color, middle] = [colorFor(vertex), rect.y + HEIGHT / 2];
    const fill = vertex === centre ? color : vertex.rest ? ground : mix(parseColor(theme.panel), color, 0.16);
    const [strong, weak] = vertex === centre ? [cssColor(inkOn(color)), cssColor(inkOn(color))] : [theme.text, faint];
    const stroke = vertex.rest ? line : cssColor(theme.dark ? color : mix(color, 0, 0.25));
    const start = rect.x + PAD + (branch?.side === -1 ? HANDLE : 0);
    const end = rect.x + rect.width - PAD - (branch?.side === 1 ? HANDLE : 0);
    const marks: Mark[] = [
      { path: roundedBox(placed(rect), vertex.name ? HEIGHT / 2 : 6), fill: cssColor(fill), stroke },
      write(text, start + (vertex.recursive ? LOOP : 0), middle, TITLE_SIZE, strong, -1),
    ];
    if (detail) marks.push(write(detail, end, middle, SMALL_SIZE, weak, 1));
    if (vertex.recursive) {
      const path = turnedArrow({ x: xOf(start + 7), y: middle });
      marks.push({ path, stroke: vertex === centre ? strong : theme.error, thickness: 1.8 });
    }
    const [from, to] = vertex.column < 0 ? [vertex, vertex.parent] : [vertex.parent, vertex];
    const link = shown.arrows.find((arrow) => arrow.from === from && arrow.to === to);
    const wires = [...arrows].flatMap(([{ from, to }, [line]]) => (from === vertex || to === vertex ? line! : []));
    const node = { vertex, title, group, link, wires, rect: placed(rect), marks };
    if (!branch) return node;
    const x = branch.side < 0 ? rect.x : end + PAD;
    const handle = placed({ ...rect, x, width: HANDLE });
    const sign = branch.open ? '−' : `+${branch.count > 99 ? '…' : branch.count}`;
    const handleMarks = [
      { path: roundedBox(handle, 6), fill: theme.panel, stroke },
      write(sign, x + HANDLE / 2, middle, SMALL_SIZE, theme.text, 0),
    ];
    return { ...node, handle: { branch, rect: handle, marks: handleMarks } };
  };

  const arrowMarks = (arrow: Arrow): Mark[] => {
    const [from, to] = [rects.get(arrow.from)!, rects.get(arrow.to)!];
    const stroke = arrow.recursive ? theme.error : line;
    const look = { stroke, thickness: arrow.recursive ? 2 : 1.25, dashed: arrow.kind === 'message' };
    if (from === to) {
      // A loop over the corner that faces the centre, where there is room between the columns.
      const side = arrow.from.column > 0 ? -1 : 1;
      const [x, out] = [xOf(side < 0 ? to.x : to.x + to.width), side * way];
      const path = `M${x} ${to.y + 4}c${out * 26} -8 ${out * 26} 28 ${out * 5} 20`;
      return [
        { path, ...look },
        { path: arrowHead({ x, y: to.y + 24 }, -out), fill: stroke },
      ];
    }
    if (arrow.from.column === arrow.to.column) {
      // A bow on the side that faces away from the centre.
      const side = arrow.from.column > 0 ? 1 : -1;
      const [x, out] = [xOf(side < 0 ? to.x : to.x + to.width), side * way];
      const [y, down] = [from.y + HEIGHT / 2, to.y - from.y - 7];
      const reach = out * Math.min(MARGIN + 8, 18 + Math.abs(down) / 16);
      return [
        { path: `M${x} ${y}c${reach} 0 ${reach} ${down} ${out * 5} ${down}`, ...look },
        { path: arrowHead({ x, y: y + down }, -out), fill: stroke },
      ];
    }
    const heading = to.x > from.x ? 1 : -1;
    // An arrow that goes back runs a little below the one that came.
    const drop = HEIGHT / 2 + (heading < 0 ? 8 : 0);
    const start = { x: heading > 0 ? from.x + from.width : from.x, y: from.y + drop };
    const tip = { x: heading > 0 ? to.x : to.x + to.width, y: to.y + drop };
    const crossings = bends.get(arrow)!.flatMap(({ x, y }) => {
      const crossed = [...rects.values()].filter((rect) => Math.abs(rect.x + rect.width / 2 - x) < 1);
      const half = Math.max(0, ...crossed.map((rect) => rect.width / 2));
      return [-half, half].map((along) => ({ x: x + along * heading, y }));
    });
    const points = [start, ...crossings, { ...tip, x: tip.x - 6 * heading }].map(({ x, y }) => ({ x: xOf(x), y }));
    const marks: Mark[] = [
      { path: curveThrough(points), ...look },
      { path: arrowHead({ ...tip, x: xOf(tip.x) }, heading * way), fill: stroke },
    ];
    // The count goes at the end that it does not share with its neighbours.
    const atTip = arrow.to.parent === arrow.from;
    if (arrow.count > 1 && (atTip || arrow.from.parent === arrow.to)) {
      const [{ x, y }, away] = atTip ? [tip, -heading as -1 | 1] : [start, heading as -1 | 1];
      const mark = write(`×${arrow.count}`, x + away * (atTip ? 8 : 4), y - 8, SMALL_SIZE, faint, away < 0 ? 1 : -1);
      marks.push({ ...mark, halo: theme.background } as Mark);
    }
    return marks;
  };

  const captionMarks = [...captions].flatMap(([side, text]) => {
    const column = shown.vertices.filter((vertex) => vertex.column === side).map((vertex) => rects.get(vertex)!);
    const [top] = column.sort((a, b) => a.y - b.y);
    if (!top) return [];
    const above = [...rects.values()].filter(({ x, width }) => x < top.x + top.width && x + width > top.x);
    return write(text, top.x + 2, Math.min(...above.map(({ y }) => y)) - 11, SMALL_SIZE, faint, -1);
  });
  const arrows = new Map(shown.arrows.map((arrow) => [arrow, arrowMarks(arrow)]));
  const drawn = [...arrows.values(), captionMarks].flat();
  return {
    width: Math.ceil(width),
    height: Math.ceil(height),
    background: theme.background,
    font: theme.font,
    marks: [...drawn.filter((mark) => 'path' in mark), ...drawn.filter((mark) => 'text' in mark)],
    nodes: shown.vertices.map(nodeOf),
  };
}

/** All that a picture of it holds, from back to front. */
export function marksOf({ width, height, background, marks, nodes }: Diagram): Mark[] {
  const ground = { path: `M0 0h${width}v${height}H0z`, fill: background };
  return [ground, ...marks, ...nodes.flatMap((node) => [...node.marks, ...(node.handle?.marks ?? [])])];
}
