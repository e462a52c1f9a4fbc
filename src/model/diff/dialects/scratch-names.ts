import type { Json, JsonObject } from '../../json.js';
import { itemsOf, keysOf } from '../../languages/language.js';
import { type Thing } from './dialect.js';

/** The kinds of names that a Scratch project declares. */
export type NameKind = 'variable' | 'list' | 'message';

const TABLES = { variable: 'variables', list: 'lists', message: 'broadcasts' } as const;
const START_VALUES: Readonly<Record<NameKind, Json | undefined>> = { variable: 0, list: [], message: undefined };

interface Declared extends Thing {
  /** How many of the same name come before it in its target. */
  readonly rank: number;
}

/** The variables, lists and messages of a Scratch project, with those that saving would declare. */
export class ScratchNames {
  readonly declared: Declared[] = [];
  private readonly byId = new Map<string, Declared>();
  private readonly byName = new Map<string, Declared[]>();
  private readonly anywhere = new Set<string>();

  /** `targets` has the keys of the stage and of each sprite, by group. */
  constructor(
    targets: ReadonlyMap<string, JsonObject>,
    private readonly stage: string | undefined,
  ) {
    for (const [group, target] of targets) {
      for (const kind of Object.keys(TABLES) as NameKind[]) {
        for (const [id, entry] of Object.entries(keysOf(target[TABLES[kind]]))) {
          const [name, value, cloud, ...more] = Array.isArray(entry) ? itemsOf(entry) : [entry ?? null];
          const keys = { value, cloud, more: more.length > 0 ? more : undefined };
          this.byId.set(`${group} ${id}`, this.add(kind, group, String(name), keys));
        }
      }
    }
  }

  /** Declares a name that is not there yet: on the stage, unless that would clash with one sprite's own. */
  need(kind: NameKind, group: string | undefined, name: string): void {
    if (this.find(kind, group, name)) return;
    const clashes = kind !== 'message' && this.anywhere.has(`${kind} ${name}`);
    this.add(kind, clashes ? group : this.stage, name, { value: START_VALUES[kind] });
  }

  /** Scratch goes by a field's id before its name. Says what the id leads to, unless the name leads there too. */
  detour(kind: NameKind | undefined, group: string | undefined, name: string, id: string): string | undefined {
    const meant = this.byId.get(`${group} ${id}`) ?? this.byId.get(`${this.stage} ${id}`);
    if (!meant || (kind && meant === this.find(kind, group, name))) return undefined;
    return `${meant.name}${meant.rank > 0 ? ` #${meant.rank + 1}` : ''} (${meant.group === group ? 'own' : 'stage'})`;
  }

  private find(kind: NameKind, group: string | undefined, name: string): Declared | undefined {
    return (this.byName.get(`${kind} ${group} ${name}`) ?? this.byName.get(`${kind} ${this.stage} ${name}`))?.[0];
  }

  private add(subject: NameKind, group: string | undefined, name: string, value: JsonObject): Declared {
    const key = `${subject} ${group} ${name}`;
    const namesakes = this.byName.get(key) ?? [];
    const thing = { subject, group, name, value, rank: namesakes.length };
    namesakes.push(thing);
    this.byName.set(key, namesakes);
    this.anywhere.add(`${subject} ${name}`);
    this.declared.push(thing);
    return thing;
  }
}
