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

/** When a kind was last read. Unless some of its names are confined to a stack, every stack of a group sees the same. */
interface Stamp {
  readonly version: number;
  readonly group: string | undefined;
  readonly hasLocals: boolean;
}

/** Reads the names in scope, and does as little of that again as it can. It serves one program and its definitions. */
export class NamesReader {
  private readonly defined: ReadonlySet<string>;
  private readonly kinds: ReadonlySet<string>;
  private readonly stamps = new Map<string, Stamp>();

  constructor(
    private readonly editor: Editor,
    readonly definitions: readonly Definition[],
  ) {
    this.defined = definedKinds(definitions);
    this.kinds = new Set(definitions.flatMap(({ symbols = [] }) => symbols.map(({ kind }) => kind)));
  }

  /** Gives `before` itself if nothing differs from it. */
  read(before: NamesInScope): NamesInScope {
    const { editor } = this;
    const from = lastSelected(editor);
    const kinds = new Map([...this.kinds].map((kind) => [kind, this.readKind(kind, from, before.kinds.get(kind))]));
    const holder = procedureAround(from);
    const procedure = holder && { ...definerOf(holder), name: editor.program.names.of(holder.id)[0]?.name ?? '' };
    const group = editor.group.current;
    const isSame =
      group === before.group &&
      sameDefiner(procedure, before.procedure) &&
      kinds.size === before.kinds.size &&
      [...kinds].every(([kind, known]) => known === before.kinds.get(kind));
    return isSame ? before : { group, procedure, kinds };
  }

  private readKind(kind: string, from: Brick | undefined, before: KnownKind | undefined): KnownKind {
    const { names } = this.editor.program;
    const { version } = names;
    const group = this.editor.group.current;
    const old = this.stamps.get(kind);
    const stamp = old?.version === version ? old : undefined;
    if (before && stamp && stamp.group === group && !stamp.hasLocals) return before;
    const everywhere = stamp?.hasLocals && from ? undefined : names.all(kind);
    const hasLocals = everywhere?.some(({ stack }) => stack !== undefined) ?? true;
    this.stamps.set(kind, { version, group, hasLocals });
    const isConfined = group !== undefined || (from !== undefined && hasLocals);
    const scope = from && from.stack.group === group ? from.id : { group };
    const seen = isConfined ? names.visible(kind, scope) : everywhere!.filter(({ stack }) => stack === undefined);
    const all = seen.map((name): Known => {
      const brick = this.defined.has(kind) ? names.definitionsOf(name)[0] : undefined;
      return { name, definer: brick && definerOf(brick) };
    });
    const isSame = before?.all.length === all.length && all.every((each, index) => sameKnown(each, before.all[index]!));
    return isSame ? before : sortKnown(all, this.editor.locale);
  }
}

function sortKnown(all: readonly Known[], locale: string): KnownKind {
  const bySpelling = new Map<string, Known>();
  for (const each of all)
    if (each.name.group === undefined || !bySpelling.has(each.name.name)) bySpelling.set(each.name.name, each);
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return { all, bySpelling, sorted: [...bySpelling.values()].sort((a, b) => compare(a.name.name, b.name.name)) };
}
