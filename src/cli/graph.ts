import { diagramOf, type DiagramWords } from '../formats/graph/diagram.js';
import { graphSvg } from '../formats/graph/graph-svg.js';
import type { Direction } from '../layout/direction.js';
import { oneLine } from '../layout/item-text.js';
import { estimateText } from '../layout/measure-text.js';
import { LIGHT_THEME } from '../layout/theme.js';
import { graphAround, type Centre } from '../model/analysis/graph-around.js';
import { busiestStack, graphOf, idOf } from '../model/analysis/graph.js';
import { accessOf } from '../model/analysis/links.js';
import { quote } from '../model/json.js';
import type { Program } from '../model/program.js';
import { brickText } from '../model/words.js';
import { printable } from './messages.js';

/** The most stacks on each side of a picture's centre. */
const MOST = 40;

const ENGLISH: DiagramWords = {
  title: brickText,
  more: (count) => `and ${count} more`,
  branch({ name }, { side, count }) {
    const [before, after] = name ? ['Setters', 'Readers'] : ['Callers and senders', 'Callees and receivers'];
    return `${side < 0 ? before : after}: ${count}`;
  },
};

/** A string of the DOT language. */
function quoted(text: string): string {
  return `"${printable(text).replace(/["\\]/g, '\\$&')}"`;
}

/** Graphviz reads entities in a label. */
function label(text: string): string {
  return quoted(oneLine(text, 120).replaceAll('&', '&amp;'));
}

/** The whole graph for Graphviz, with a cluster for each group. */
export function graphDot(program: Program): string {
  const { nodes, edges } = graphOf(program);
  const lines = new Map<string | undefined, string[]>(program.groups.map(({ id }) => [id, []]));
  const loose: string[] = [];
  for (const { id, title, group } of nodes) (lines.get(group) ?? loose).push(`${quoted(id)} [label=${label(title)}];`);
  const indent = (line: string): string => `  ${line}`;
  const clusters = program.groups.flatMap(({ id, title }, index) => [
    `subgraph cluster_${index} {`,
    ...[`label=${label(title)};`, ...lines.get(id)!].map(indent),
    '}',
  ]);
  const arrows = edges.map(({ from, to, kind }) => {
    const look = kind === 'procedure' ? '' : kind === 'message' ? ' [style=dashed]' : ` [label=${label(kind)}]`;
    return `${quoted(from)} -> ${quoted(to)}${look};`;
  });
  const body = ['rankdir=LR;', 'node [shape=box, style=rounded];'].concat(clusters, loose, arrows);
  return `digraph {\n${body.map(indent).join('\n')}\n}\n`;
}

/** What `--stack` means: the id of a brick, or else the name of a procedure, variable, list or message. */
function centreNamed(program: Program, wanted: string): Centre {
  if (program.get(wanted)) return { stack: wanted };
  for (const kind of ['procedure', 'variable', 'list', 'message']) {
    const names = program.names.all(kind);
    // A custom block of Scratch can be named without its inputs.
    const name =
      names.find((each) => each.name === wanted) ??
      names.find((each) => each.name.replace(/ %[snb]( .*)?$/, '') === wanted);
    if (name && (kind === 'variable' || kind === 'list')) return { name };
    const { setters, readers } = name ? accessOf(program, name) : { setters: [], readers: [] };
    const [found] = [...setters, ...readers];
    if (found) return { stack: idOf(found[0]) };
  }
  throw new Error(`No brick has the id ${quote(wanted)}, and no procedure, variable, list or message has that name.`);
}

/** A picture of one step each way from a stack or a variable. Without `wanted`, from the busiest stack. */
export function renderGraph(program: Program, wanted?: string, direction?: Direction, font = LIGHT_THEME.font): string {
  const busiest = wanted === undefined ? busiestStack(program) : undefined;
  if (wanted === undefined && !busiest) throw new Error('The program has no stacks, so it has no graph.');
  const shown = graphAround(program, busiest ? { stack: idOf(busiest) } : centreNamed(program, wanted!), MOST)!;
  const options = { theme: { ...LIGHT_THEME, font }, measure: estimateText, words: ENGLISH };
  return graphSvg(diagramOf(program, shown, { ...options, mirrored: direction === 'rtl' }));
}
