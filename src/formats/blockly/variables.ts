import { isObject } from '../../model/json.js';
import { listOf, objectOf, textOf, type State } from './kept-data.js';

/** A workspace's variables. Bricks name them, and Blockly's JSON refers to them by id. */
export class Variables {
  /** As they are saved: those of the file, then those that `resolve` has added. */
  readonly entries: unknown[] = [];
  private readonly byId = new Map<unknown, State>();
  /** Blockly takes names that differ only in case for the same. */
  private readonly byName = new Map<string, State[]>();
  private made = 0;

  /** `stale` has the ids of those that were renamed or deleted since the file was read. */
  constructor(
    saved: unknown,
    readonly stale: ReadonlySet<unknown> = new Set(),
  ) {
    for (const entry of listOf(saved)) {
      if (isObject(entry)) this.add({ ...entry });
      else this.entries.push(entry);
    }
  }

  /** The name of the variable that a field's value refers to, if it is such a reference. */
  nameOf(value: unknown): string | undefined {
    if (!isObject(value) || !Object.keys(value).every((key) => key === 'id' || key === 'name' || key === 'type'))
      return undefined;
    return textOf(this.byId.get(value.id)?.name) ?? textOf(value.name);
  }

  /** The entry of a variable. */
  get(id: unknown): State | undefined {
    return this.byId.get(id);
  }

  /** Whether the id is that of a variable with another name. */
  isOther(id: unknown, name: unknown): boolean {
    const entry = this.byId.get(id);
    return entry !== undefined && textOf(entry.name) !== name;
  }

  /** The id for a name, whose variable is added if there is none. `before` is what the field referred to when read. */
  resolve(name: string, before: unknown, defaultType = ''): string {
    const reference = objectOf(before);
    const old = this.byId.get(reference.id);
    if (old && textOf(old.name) === name) return old.id as string;
    // In a brick from another workspace, the id can be that of an unrelated variable here.
    const model = reference.name === name ? undefined : old;
    const type = textOf((model ?? reference).type) ?? (old ? '' : defaultType);
    const namesakes = this.byName.get(name.toLowerCase()) ?? [];
    const typed = namesakes.filter((entry) => (entry.type ?? '') === type);
    const choices = typed.length > 0 ? typed : namesakes;
    const id = !old && reference.name === name ? textOf(reference.id) : undefined;
    const entry =
      choices.find((each) => each.name === name) ?? choices[0] ?? this.add({ name, id, ...(type && { type }) });
    if (typeof entry.id !== 'string') {
      do entry.id = `variable${++this.made}`;
      while (this.byId.has(entry.id));
      this.byId.set(entry.id, entry);
    }
    return entry.id as string;
  }

  private add(entry: State): State {
    this.entries.push(entry);
    if (typeof entry.id === 'string' && !this.byId.has(entry.id)) this.byId.set(entry.id, entry);
    const key = (textOf(entry.name) ?? '').toLowerCase();
    const namesakes = this.byName.get(key);
    if (namesakes) namesakes.push(entry);
    else this.byName.set(key, [entry]);
    return entry;
  }
}
