import { put, type Json } from '../../model/json.js';
import { objectOf } from './kept.js';

/** The tables of a target that give names their ids. */
export type NameKind = 'variables' | 'lists' | 'broadcasts';

/** The fields that hold a name, whatever their block. */
export const NAME_FIELDS: ReadonlyMap<string, NameKind> = new Map([
  ['VARIABLE', 'variables'],
  ['LIST', 'lists'],
  ['BROADCAST_OPTION', 'broadcasts'],
]);

type Target = Record<string, Json | undefined>;
type Tables = Record<NameKind, Map<string, string>>;

/** The variables, lists and messages of a project. A target is named by its place in the list. */
export class Names {
  private readonly tables: Tables[];
  private readonly all = { variables: new Set<string>(), lists: new Set<string>(), broadcasts: new Set<string>() };
  private readonly ids = new Set<string>();
  private readonly stage: number;

  /** `declare` adds to these targets. */
  constructor(private readonly targets: readonly Target[]) {
    this.stage = Math.max(
      0,
      targets.findIndex(({ isStage }) => isStage === true),
    );
    this.tables = targets.map(() => ({ variables: new Map(), lists: new Map(), broadcasts: new Map() }));
    targets.forEach((target, index) => {
      for (const kind of NAME_FIELDS.values()) {
        for (const [id, entry] of Object.entries(objectOf(target[kind]))) {
          const name: unknown = Array.isArray(entry) ? entry[0] : entry;
          if (typeof name === 'string' || typeof name === 'number') this.note(index, kind, String(name), id);
        }
      }
    });
  }

  /** Every name of one kind, in any target, sorted. */
  list(kind: NameKind): string[] {
    return [...this.all[kind]].sort(new Intl.Collator('en', { numeric: true }).compare);
  }

  /** Whether some target declares this id. */
  has(id: string): boolean {
    return this.ids.has(id);
  }

  /** The id that a name has in a target: the target's own, or else the stage's. */
  find(target: number, kind: NameKind, name: string): string | undefined {
    return this.tables[target]![kind].get(name) ?? this.tables[this.stage]![kind].get(name);
  }

  /** Adds a name for all sprites or, where that would clash with one sprite's own, for the target alone. */
  declare(target: number, kind: NameKind, name: string, id = this.newId(kind)): string {
    const owner = kind !== 'broadcasts' && this.all[kind].has(name) ? target : this.stage;
    const table = (this.targets[owner]![kind] = objectOf(this.targets[owner]![kind]));
    put<Json | undefined>(table, id, kind === 'broadcasts' ? name : [name, kind === 'lists' ? [] : 0]);
    this.note(owner, kind, name, id);
    return id;
  }

  private newId(kind: NameKind): string {
    let number = this.ids.size;
    while (this.ids.has(`masonry-${kind}-${number}`)) number++;
    return `masonry-${kind}-${number}`;
  }

  private note(target: number, kind: NameKind, name: string, id: string): void {
    const table = this.tables[target]![kind];
    if (!table.has(name)) table.set(name, id);
    this.all[kind].add(name);
    this.ids.add(id);
  }
}
