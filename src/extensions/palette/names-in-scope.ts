import type { Brick, Definition, Editor, Name } from '../../editor/api.js';
import { lastSelected } from '../shared/bricks.js';
import { definedKinds } from './roles.js';

/** A brick, as it was when the names were read. */
export type Definer = Pick<Brick, 'id' | 'type' | 'variant'>;

export interface Known {
  readonly name: Name;
  /** Set for a procedure or a parameter. */
  readonly definer: Definer | undefined;
}

export interface KnownKind {
  /** From the oldest to the newest. */
  readonly all: readonly Known[];
  readonly sorted: readonly Known[];
  readonly bySpelling: ReadonlyMap<string, Known>;
}

/** The names that the selection sees. It is plain data, so reading it never builds the program's index. */
export interface NamesInScope {
  readonly group?: string;
  /** The definition of the procedure that holds the selection. */
  readonly procedure?: Definer & { readonly name: string };
  readonly kinds: ReadonlyMap<string, KnownKind>;
}

export const NO_NAMES: NamesInScope = { kinds: new Map() };

const definerOf = ({ id, type, variant }: Brick): Definer => ({ id, type, variant });

const sameDefiner = (a: Definer | undefined, b: Definer | undefined): boolean =>
  a?.id === b?.id && a?.type === b?.type && a?.variant === b?.variant;

function sameKnown({ name: a, definer }: Known, { name: b, definer: other }: Known): boolean {
  return (
    a.name === b.name && a.type === b.type && a.group === b.group && a.stack === b.stack && sameDefiner(definer, other)
  );
}

/** The definition around a brick, or at the top of its stack. */
export function procedureAround(brick: Brick | undefined): Brick | undefined {
  for (let at = brick; at; at = at.parent) if (at.definition?.procedure) return at;
  const top = brick?.stack.bricks[0];
  return top?.definition?.procedure && top;
}

function readKind(
  { program, locale }: Editor,
  kind: string,
  from: Brick | undefined,
  defined: boolean,
  before?: KnownKind,
): KnownKind {
  const { names } = program;
  // With nothing selected, the next brick may go to any group.
  const seen = from ? names.visible(kind, from.id) : names.all(kind).filter(({ stack }) => stack === undefined);
  const all = seen.map((name): Known => {
    const brick = defined ? names.definitionsOf(name)[0] : undefined;
    return { name, definer: brick && definerOf(brick) };
  });
  if (before?.all.length === all.length && all.every((each, index) => sameKnown(each, before.all[index]!)))
    return before;
  const bySpelling = new Map<string, Known>();
  for (const each of all)
    if (each.name.group === undefined || !bySpelling.has(each.name.name)) bySpelling.set(each.name.name, each);
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return { all, bySpelling, sorted: [...bySpelling.values()].sort((a, b) => compare(a.name.name, b.name.name)) };
}

/** Gives `before` itself if nothing differs from it. */
export function readNames(editor: Editor, definitions: readonly Definition[], before: NamesInScope): NamesInScope {
  const from = lastSelected(editor);
  const defined = definedKinds(definitions);
  const kinds = new Map<string, KnownKind>();
  for (const { kind } of definitions.flatMap(({ symbols = [] }) => symbols))
    if (!kinds.has(kind)) kinds.set(kind, readKind(editor, kind, from, defined.has(kind), before.kinds.get(kind)));
  const holder = procedureAround(from);
  const procedure = holder && { ...definerOf(holder), name: editor.program.names.of(holder.id)[0]?.name ?? '' };
  const group = from?.stack.group;
  const isSame =
    group === before.group &&
    sameDefiner(procedure, before.procedure) &&
    kinds.size === before.kinds.size &&
    [...kinds].every(([kind, known]) => known === before.kinds.get(kind));
  return isSame ? before : { group, procedure, kinds };
}
