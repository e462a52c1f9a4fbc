import type { Entry } from './entries.js';
import { isSpacer, KNOWN_SHAPES } from '../blocks/known-shapes.js';
import { kindAt, type Kind } from '../blocks/shape.js';

/** Tells a statement from a value. */
export type KindOf = (entry: Entry) => Kind;

/**
 * Decides the kind of each entry, given parents before children. For an unknown name it takes the first of: the
 * known socket it sits in, its own connections, other entries of that name, and its place in an unknown parent.
 */
export function inferKinds(ordered: readonly Entry[]): KindOf {
  const unknown = ordered.filter((entry) => kindByName(entry) === undefined);
  const kinds = new Map<Entry, Kind>();
  const pooled = new Map<string, Kind>();
  const kindSoFar = (entry: Entry | undefined): Kind | undefined => entry && (kindByName(entry) ?? kinds.get(entry));

  // Children first, since a block's last child tells what the block is.
  for (const entry of unknown.toReversed()) {
    const { length } = entry.connections;
    const kind = kindBySocket(entry) ?? (length <= 1 ? 'expression' : kindSoFar(entry.children[length - 1]));
    if (kind === undefined) continue;
    kinds.set(entry, kind);
    pooled.set(entry.name, kind);
  }
  for (const entry of unknown) {
    if (!kinds.has(entry)) kinds.set(entry, pooled.get(entry.name) ?? kindSoFar(entry.parent) ?? 'statement');
  }
  return (entry) => kindSoFar(entry) ?? 'statement';
}

function kindByName({ name }: Entry): Kind | undefined {
  if (isSpacer(name)) return name === 'hspace' ? 'expression' : 'statement';
  return KNOWN_SHAPES.get(name)?.kind;
}

function kindBySocket({ parent, at }: Entry): Kind | undefined {
  if (parent === undefined) return undefined;
  const shape = KNOWN_SHAPES.get(parent.name);
  return shape === undefined ? kindByName(parent) : kindAt(shape, parent.connections.length, at);
}
