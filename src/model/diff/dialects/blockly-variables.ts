import { isObject, type Json, type JsonObject } from '../../json.js';
import { itemsOf, keysOf } from '../../languages/language.js';
import { without } from './dialect.js';

/** Keys that hold the id of a procedure or of one of its parameters. */
const PROCEDURE_ID = /^(arg|param|var|function|procedure)id$/i;
/** Keys under which an object's own `id` is that of a parameter, a procedure or a block. */
const HOLDS_IDS = /^(arg \d+|params|parameters|arguments|procedures|block|shadow)$/;

/** The variables of a Blockly workspace, with those that saving would declare. */
export class BlocklyVariables {
  readonly entries: JsonObject[] = [];
  private readonly byId = new Map<unknown, JsonObject>();
  /** Blockly takes names that differ only in case for the same. */
  private readonly byName = new Map<string, JsonObject[]>();

  constructor(saved: Json | undefined) {
    for (const entry of itemsOf(saved)) this.add(keysOf(entry));
  }

  /** Whether a field's saved value refers to a variable. */
  isReference(saved: Json | undefined): boolean {
    if (!isObject(saved) || without(saved, ['id', 'name', 'type'])) return false;
    return this.byId.has(saved.id) || saved.name !== undefined;
  }

  /** The variable that a name is saved as, given what the field referred to when it was read. */
  use(name: string, saved: Json | undefined, newType = ''): string {
    const old = this.byId.get(keysOf(saved).id);
    if (old && String(old.name) === name) return this.label(old);
    const model = keysOf(saved).name === name ? undefined : old;
    const type = (model ?? keysOf(saved)).type ?? (old ? '' : newType);
    const namesakes = this.byName.get(name.toLowerCase()) ?? [];
    const ofType = namesakes.filter((entry) => (entry.type ?? '') === type);
    const fitting = ofType.length === 0 ? namesakes : ofType;
    return this.label(fitting.find((entry) => entry.name === name) ?? fitting[0] ?? this.add({ name, type }));
  }

  /** An app's own data with variables' names in place of their ids, and without the ids of procedures and blocks. */
  withoutIds(value: Json | undefined, under = ''): Json | undefined {
    if (Array.isArray(value)) return itemsOf(value).map((item) => this.withoutIds(item, under)!);
    if (!isObject(value)) return value;
    const entries = Object.entries(value as JsonObject).flatMap(([key, inner]) => {
      if (key === 'id' ? HOLDS_IDS.test(under) : PROCEDURE_ID.test(key)) return [];
      const variable = /id$/i.test(key) ? this.byId.get(inner) : undefined;
      return [[key, variable ? this.label(variable) : this.withoutIds(inner, key)]];
    });
    return Object.fromEntries(entries) as JsonObject;
  }

  /** Its name and, after the first of that name, what tells it from the others. */
  private label(entry: JsonObject): string {
    const name = String(entry.name);
    const namesakes = this.byName.get(name.toLowerCase())!;
    return namesakes[0] === entry ? name : `${name} (${String(entry.type || namesakes.indexOf(entry) + 1)})`;
  }

  private add(entry: JsonObject): JsonObject {
    const key = String(entry.name).toLowerCase();
    this.entries.push(entry);
    if (entry.id !== undefined && !this.byId.has(entry.id)) this.byId.set(entry.id, entry);
    if (!this.byName.has(key)) this.byName.set(key, []);
    this.byName.get(key)!.push(entry);
    return entry;
  }
}
