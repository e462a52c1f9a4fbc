import type { Stack } from '../brick-types.js';
import type { Program } from '../program.js';
import { brickText } from '../words.js';
import { holdsValue, linksFrom } from './links.js';

/** A stack, by the id of its first brick. */
export interface GraphNode {
  readonly id: string;
  readonly title: string;
  readonly group?: string;
  /** Without shadows. */
  readonly bricks: number;
}

/** From a use to the definition or receiver. `kind` is that of the name that joins them. */
export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  readonly kind: string;
}

/** What `masonry graph --json` prints. */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

export const idOf = (stack: Stack): string => stack.bricks[0]!.id;

/** Without shadows. */
export function countBricks(program: Program, stack: Stack): number {
  let count = 0;
  for (const { shadow } of program.walk(stack)) count += Number(!shadow);
  return count;
}

/** Every stack, and one edge for each kind of name that joins two. */
export function graphOf(program: Program): Graph {
  const { stacks } = program;
  const nodes = stacks.map((stack) => ({
    id: idOf(stack),
    title: brickText(stack.bricks[0]!),
    ...(stack.group !== undefined && { group: stack.group }),
    bricks: countBricks(program, stack),
  }));
  const edges = stacks.flatMap((stack) => {
    const all = linksFrom(program, stack).map(({ to, name }) => ({ from: idOf(stack), to: idOf(to), kind: name.kind }));
    return [...new Map(all.map((edge) => [JSON.stringify(edge), edge])).values()];
  });
  return { nodes, edges };
}

/** The stack that mentions the most procedures and messages or, where none does, the longest. */
export function busiestStack(program: Program): Stack | undefined {
  const { scopes } = program.names;
  const scores = new Map<Stack, number>();
  scopes.index.update();
  for (const { kind, bricks } of scopes.index.allEntries()) {
    if (holdsValue(kind)) continue;
    for (const stack of new Set(Array.from(bricks, (brick) => scopes.stackOf(brick))))
      scores.set(stack, (scores.get(stack) ?? 0) + 1);
  }
  if (scores.size === 0) for (const stack of program.stacks) scores.set(stack, stack.bricks.length);
  let best: Stack | undefined;
  for (const [stack, score] of scores) if (!best || score > scores.get(best)!) best = stack;
  return best;
}
