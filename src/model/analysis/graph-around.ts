// The part of the graph that is shown: a centre, and what has been opened from it a step at a time.
import { graphlib } from '@dagrejs/dagre';
import type { Brick, Stack } from '../brick-types.js';
import type { Name } from '../names/name.js';
import type { Program } from '../program.js';
import { countBricks, idOf } from './graph.js';
import { accessOf, linksFrom, linksTo, type ByStack, type Link } from './links.js';

/** A stack, by the id of any of its bricks, or a variable or list. */
export type Centre = { readonly stack: string } | { readonly name: Name };

/** -1 is towards callers, senders and setters. 1 is towards callees, receivers and readers. */
export type Side = -1 | 1;

/** One side of a node, which can be open or shut. */
export interface Branch {
  readonly key: string;
  readonly side: Side;
  /** How many stacks lie that way. */
  readonly count: number;
  readonly open: boolean;
}

export interface Vertex {
  /** It lasts through edits, as long as the stack keeps its first brick. */
  readonly key: string;
  /** The number of steps from the centre, with the sign of their side. */
  readonly column: number;
  /** The node from which it was reached. */
  readonly parent?: Vertex;
  readonly stack?: Stack;
  readonly name?: Name;
  /** It stands for the stacks that a long branch has no room for. */
  readonly rest?: { readonly branch: string; readonly count: number; readonly shown: number };
  /** The bricks of its stack that join it to its parent: calls, setters or readers, or else the definition. */
  readonly places: readonly Brick[];
  readonly size: number;
  readonly branches: Branch[];
  recursive: boolean;
}

export interface Arrow {
  readonly from: Vertex;
  readonly to: Vertex;
  /** That of the name. */
  readonly kind: string;
  /** How many bricks it stands for. */
  readonly count: number;
  /** It is a call that leads back to its caller. */
  recursive: boolean;
}

/** The centre comes first. */
export interface Neighbourhood {
  readonly vertices: readonly Vertex[];
  readonly arrows: readonly Arrow[];
}

/** A stack at the far end of a branch. */
interface Neighbour {
  readonly stack: Stack;
  readonly kind: string;
  count: number;
  places: readonly Brick[];
}

/** A circle of calls is looked for among so many stacks and bricks, nearest first. */
const SEARCHED = { stacks: 1000, bricks: 60_000 };

function neighboursBy(links: readonly Link[], side: Side): Neighbour[] {
  const found = new Map<Stack, Neighbour>();
  for (const { from, to, name, bricks, definition } of links) {
    const stack = side < 0 ? from : to;
    const neighbour = found.get(stack) ?? { stack, kind: name.kind, count: 0, places: [] };
    neighbour.count += bricks.length;
    neighbour.places = side < 0 ? neighbour.places.concat(bricks) : [definition];
    found.set(stack, neighbour);
  }
  return [...found.values()];
}

function neighboursIn(stacks: ByStack, kind: string): Neighbour[] {
  return Array.from(stacks, ([stack, places]) => ({ stack, kind, count: places.length, places }));
}

function remembering<T>(find: (stack: Stack) => T): (stack: Stack) => T {
  const found = new Map<Stack, T>();
  return (stack) => {
    if (!found.has(stack)) found.set(stack, find(stack));
    return found.get(stack)!;
  };
}

/** By the id of each stack that calls itself, directly or through others, the circle that it is in. */
function circlesNear(
  starts: readonly Stack[],
  outOf: (stack: Stack) => readonly Link[],
  sizeOf: (stack: Stack) => number,
): Map<string, readonly string[]> {
  const calls = new graphlib.Graph();
  const ids = new Map(starts.map((stack, index) => [stack, String(index)]));
  let [stacks, bricks] = [-starts.length, 0];
  for (const [stack, id] of ids) {
    if (stacks++ >= 0) bricks += sizeOf(stack);
    if (stacks > SEARCHED.stacks || bricks > SEARCHED.bricks) break;
    // A message starts its receivers afresh, so a circle of them is a loop and no recursion.
    for (const { to } of outOf(stack).filter(({ name }) => name.kind !== 'message')) {
      if (!ids.has(to)) ids.set(to, String(ids.size));
      calls.setEdge(id, ids.get(to)!);
    }
  }
  const all = [...ids.keys()];
  const circles: string[][] = graphlib.alg.findCycles(calls);
  return new Map(circles.flatMap((circle) => circle.map((id) => [idOf(all[Number(id)]!), circle] as const)));
}

/**
 * `opened` gives, by the key of a branch, how many new stacks it may show, where 0 shuts it. The centre's branches
 * start with `most`. Undefined if the centre is gone.
 */
export function graphAround(
  program: Program,
  centre: Centre,
  most: number,
  opened: ReadonlyMap<string, number> = new Map(),
): Neighbourhood | undefined {
  const outOf = remembering((stack) => linksFrom(program, stack));
  const sizeOf = remembering((stack) => countBricks(program, stack));
  const vertices = new Map<string, Vertex>();
  const arrows = new Map<string, Arrow>();
  const add = (vertex: Omit<Vertex, 'size' | 'branches' | 'recursive'>): Vertex => {
    const made = { ...vertex, size: vertex.stack ? sizeOf(vertex.stack) : 0, branches: [], recursive: false };
    vertices.set(made.key, made);
    return made;
  };
  const join = (near: Vertex, far: Vertex, side: Side, kind: string, count: number): void => {
    const [from, to] = side < 0 ? [far, near] : [near, far];
    arrows.set(JSON.stringify([from.key, to.key]), { from, to, kind, count, recursive: false });
  };
  const neighboursOf = ({ stack, name }: Vertex, side: Side): Neighbour[] => {
    if (stack) return neighboursBy(side < 0 ? linksTo(program, stack) : outOf(stack), side);
    const { setters, readers } = accessOf(program, name!);
    return neighboursIn(side < 0 ? setters : readers, name!.kind);
  };
  /** First those in a circle with the node, then the largest callees, or those with the most calls or uses. */
  const byWeight = (all: readonly Neighbour[], { stack: near }: Vertex, side: Side): Neighbour[] => {
    const circles = near && all.length > 1 ? circlesNear([near], outOf, sizeOf) : undefined;
    const circle = near && circles?.get(idOf(near));
    const circling = ({ stack }: Neighbour): number =>
      Number(circle !== undefined && circles!.get(idOf(stack)) === circle);
    const weight = ({ stack, count }: Neighbour): number => (near && side > 0 ? sizeOf(stack) : count);
    return all.toSorted((a, b) => circling(b) - circling(a) || weight(b) - weight(a));
  };
  const grow = (near: Vertex, side: Side): void => {
    const all = neighboursOf(near, side);
    // A stack that both sets and reads a variable shows on both sides.
    const keyOf = (stack: Stack): string => `${near.name && side > 0 ? 'reader' : 'stack'} ${idOf(stack)}`;
    const own = all.find(({ stack }) => stack === near.stack);
    if (own) join(near, near, side, own.kind, own.count);
    const others = all.filter((each) => each !== own);
    const key = `${side} ${near.key}`;
    const room = opened.get(key) ?? (near.parent ? 0 : most);
    if (others.length > 0 || !near.parent) near.branches.push({ key, side, count: others.length, open: room > 0 });
    if (room === 0) return;
    const fresh = others.filter(({ stack }) => !vertices.has(keyOf(stack)));
    const shown = fresh.length > room ? Math.max(1, room - 1) : fresh.length;
    const heaviest = byWeight(fresh, near, side).slice(0, shown);
    const kept = new Set(heaviest);
    const column = near.column + side;
    // Callees stay in reading order, which tells what happens first.
    for (const { stack, places } of near.stack && side > 0 ? fresh.filter((each) => kept.has(each)) : heaviest)
      add({ key: keyOf(stack), column, parent: near, stack, places });
    for (const { stack, kind, count } of others) {
      const far = vertices.get(keyOf(stack));
      if (far) join(near, far, side, kind, count);
    }
    if (shown === fresh.length) return;
    const rest = { branch: key, count: fresh.length - shown, shown };
    join(near, add({ key: `rest ${key}`, column, parent: near, rest, places: [] }), side, 'rest', 1);
  };

  if ('name' in centre) {
    if (!program.names.scopes.index.find(centre.name.kind, centre.name.name)) return undefined;
    add({ key: 'name', column: 0, name: centre.name, places: [] });
  } else {
    const stack = program.get(centre.stack)?.stack;
    if (!stack) return undefined;
    add({ key: `stack ${idOf(stack)}`, column: 0, stack, places: stack.bricks.slice(0, 1) });
  }
  for (const vertex of vertices.values()) {
    if (vertex.rest || (vertex.parent?.name && vertex.column > 0)) continue;
    if (vertex.column >= 0) grow(vertex, 1);
    if (vertex.column <= 0) grow(vertex, -1);
  }

  const stacks = new Set([...vertices.values()].flatMap(({ stack }) => stack ?? []));
  const circles = circlesNear([...stacks], outOf, sizeOf);
  const circleOf = ({ stack }: Vertex): unknown => stack && circles.get(idOf(stack));
  for (const vertex of vertices.values()) vertex.recursive = circleOf(vertex) !== undefined;
  for (const arrow of arrows.values())
    arrow.recursive = arrow.kind !== 'message' && arrow.from.recursive && circleOf(arrow.from) === circleOf(arrow.to);
  return { vertices: [...vertices.values()], arrows: [...arrows.values()] };
}
