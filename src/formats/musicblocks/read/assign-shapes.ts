import type { Warning } from '../../../model/document.js';
import type { Entry } from './entries.js';
import { inferKinds, type KindOf } from './infer-kinds.js';
import { isSpacer, KNOWN_SHAPES } from '../blocks/known-shapes.js';
import { pastSpacers, warningAbout } from './link-entries.js';
import { endOfSlots, kindAt, type Kind, type Shape, type Slot } from '../blocks/shape.js';

/** The category and colour of a block whose name Masonry does not know. */
export const UNKNOWN_CATEGORY = 'unknown';
export const UNKNOWN_COLOR = '#cfcac2';

/** Entries of one name, kind and length, and the first kind of block seen at each of their connections. */
interface Pool {
  readonly seen: (Kind | undefined)[];
  shape?: Shape;
}

/**
 * Gives each entry that is not a spacer a shape with room for all that hangs from it, so that no link is ever cut.
 * That is the known shape where it fits. Otherwise it is inferred from the file, with one warning a shape.
 */
export function assignShapes(ordered: readonly Entry[], warnings: Warning[]): (entry: Entry) => Shape {
  const kindOf = inferKinds(ordered);
  const pools = new Map<string, Pool>();
  const misfits = new Map<Entry, Pool>();
  for (const entry of ordered) {
    const known = KNOWN_SHAPES.get(entry.name);
    if (isSpacer(entry.name) || (known !== undefined && fits(entry, known, kindOf))) continue;
    const key = `${kindOf(entry)} ${entry.connections.length} ${entry.name}`;
    const pool = pools.get(key) ?? { seen: [] };
    pools.set(key, pool);
    misfits.set(entry, pool);
    heldKinds(entry, kindOf).forEach((kind, at) => (pool.seen[at] ??= kind));
  }

  const shapes = new Map<Entry, Shape>();
  const byName = new Map<string, Map<string, Shape>>();
  const share = (entry: Entry, shape: Shape): Shape => {
    const variants = byName.get(entry.name) ?? new Map<string, Shape>();
    byName.set(entry.name, variants);
    const signature = signatureOf(shape);
    const shared = variants.get(signature);
    if (shared !== undefined) return shared;
    const known = KNOWN_SHAPES.has(entry.name);
    const named = known || variants.size > 0 ? { ...shape, variant: signature } : shape;
    variants.set(signature, named);
    const problem = known ? 'is not linked as such blocks usually are' : 'is of an unknown type';
    warnings.push(warningAbout(entry, `${problem}. Its shape is inferred from the file`));
    return named;
  };
  for (const [entry, pool] of misfits) {
    pool.shape ??= share(entry, inferShape(entry, kindOf(entry), pool.seen));
    const agrees = fits(entry, pool.shape, kindOf);
    shapes.set(entry, agrees ? pool.shape : share(entry, inferShape(entry, kindOf(entry), heldKinds(entry, kindOf))));
  }
  return (entry) => shapes.get(entry) ?? (KNOWN_SHAPES.get(entry.name) as Shape);
}

function fits(entry: Entry, shape: Shape, kindOf: KindOf): boolean {
  const { length } = entry.connections;
  if (shape.closedAbove === true && hangsFromBrick(entry)) return false;
  if (shape.closedBelow === true && pastSpacers(entry.children[endOfSlots(shape, length)]) !== undefined) return false;
  return entry.children.every((child, at) => {
    const block = pastSpacers(child);
    return block === undefined || kindOf(block) === kindAt(shape, length, at);
  });
}

function hangsFromBrick(entry: Entry): boolean {
  let above = entry.parent;
  while (above !== undefined && isSpacer(above.name)) above = above.parent;
  return above !== undefined;
}

/** The kind of block at each connection. A spacer that leads nowhere still shows what its slot is for. */
function heldKinds(entry: Entry, kindOf: KindOf): (Kind | undefined)[] {
  return entry.children.map((child) => child && kindOf(pastSpacers(child) ?? child));
}

function inferShape(entry: Entry, kind: Kind, seen: readonly (Kind | undefined)[]): Shape {
  const known = KNOWN_SHAPES.get(entry.name);
  const { length } = entry.connections;
  const hasNext = kind === 'statement' && length > 1 && seen[length - 1] !== 'expression';
  const slots: Slot[] = [];
  for (let at = 1; at < (hasNext ? length - 1 : length); at++) {
    const usual = known?.slots[at - 1];
    const holds = seen[at] ?? usual?.holds ?? slots.at(-1)?.holds ?? 'expression';
    slots.push({ holds, label: usual?.holds === holds ? usual.label : undefined });
  }
  return {
    kind,
    label: known?.label ?? entry.name,
    slots,
    category: known?.category ?? UNKNOWN_CATEGORY,
    color: known?.color ?? UNKNOWN_COLOR,
    yields: known?.yields,
    closedBelow: kind === 'statement' && !hasNext,
  };
}

/** Such as `statement-aan`, for two arguments and a nest. */
function signatureOf({ kind, slots, closedBelow }: Shape): string {
  const letters = slots.map(({ holds }) => (holds === 'statement' ? 'n' : 'a')).join('');
  return `${closedBelow === true ? 'cap' : kind}-${letters}`;
}
