// What a source's file holds of names, brought in step with the document's declarations. Writers and the diff share it.
import { plainText, put, type Json, type JsonObject } from '../json.js';
import type { Declaration } from '../names/name.js';
import { savedVariables } from './blockly.js';
import { itemsOf, keysOf } from './language.js';
import { groupOfNames, SCRATCH_TABLES, START_VALUES } from './scratch.js';

/** Gives ids that are not taken. */
function idMaker(prefix: string, taken: ReadonlySet<unknown>): () => string {
  let count = 0;
  return () => {
    while (taken.has(`${prefix}${++count}`));
    return `${prefix}${count}`;
  };
}

/** Sorts declarations into those that stand for an entry of the file, by its id, and new ones. */
function match(
  names: readonly Declaration[],
  ids: ReadonlySet<unknown>,
): { old: Map<unknown, Declaration[]>; added: Declaration[] } {
  const old = new Map<unknown, Declaration[]>();
  const added: Declaration[] = [];
  for (const name of names) {
    if (!ids.has(name.id)) added.push(name);
    else if (!old.get(name.id)?.push(name)) old.set(name.id, [name]);
  }
  return { old, added };
}

/** The variables of one Blockly workspace. `stale` has the ids of those that were renamed or deleted. */
export function blocklyVariablesNow(
  saved: unknown,
  group: string | undefined,
  names: readonly Declaration[] | undefined,
): { entries: readonly Json[]; stale: Set<unknown> } {
  const stale = new Set<unknown>();
  if (!names) return { entries: itemsOf(saved), stale };
  const before = itemsOf(saved).map((entry, index) => ({ entry, was: savedVariables([entry], group, index)[0] }));
  const ids = new Set(before.map(({ was }) => was?.id).filter((id) => id !== undefined));
  const own = names.filter((name) => name.kind === 'variable' && (name.group ?? group) === group);
  const { old, added } = match(own, ids);
  const entries = before.flatMap(({ entry, was }): Json[] => {
    const now = was && old.get(was.id)?.shift();
    if (!was || (now?.name === was.name && now.type === was.type)) return [entry];
    stale.add(was.id);
    return now ? [{ ...keysOf(entry), name: now.name, type: now.type }] : [];
  });
  const newId = idMaker('variable', ids);
  for (const { name, type } of added) entries.push({ name, id: newId(), ...(type && { type }) });
  return { entries, stale };
}

/** The data of a Scratch source, which must have a stage. `stale` has the ids of the names that were renamed or deleted. */
export function scratchProjectNow(
  data: JsonObject,
  names: readonly Declaration[] | undefined,
): { project: JsonObject; stale: Set<unknown> } {
  const stale = new Set<unknown>();
  if (!names) return { project: data, stale };
  const saved = itemsOf(data.targets).map(keysOf);
  const tablesOf = ({ rest }: JsonObject): JsonObject[] =>
    Object.values(SCRATCH_TABLES).map((table) => keysOf(keysOf(rest)[table]));
  const taken = new Set(saved.flatMap(tablesOf).flatMap(Object.keys));
  const newId = idMaker('masonry-name-', taken);
  const stage = saved.find((target) => groupOfNames(target) === undefined) ?? saved[0];
  /** By sprite and id. A name that is gone has none. */
  const renamed = new Map<string, string | undefined>();
  const byOwner = new Map<string, Declaration[]>();
  for (const name of names) {
    const isForAll =
      name.kind === 'message' || (name.group === stage?.group && groupOfNames(stage ?? {}) === undefined);
    const key = `${name.kind} ${isForAll ? undefined : name.group}`;
    if (!byOwner.get(key)?.push(name)) byOwner.set(key, [name]);
  }

  const targets = saved.map((target) => {
    const rest = { ...keysOf(target.rest) };
    const sprite = rest.isStage === true ? null : rest.name;
    for (const [kind, key] of Object.entries(SCRATCH_TABLES)) {
      const before = keysOf(rest[key]);
      const own = byOwner.get(`${kind} ${kind === 'message' ? undefined : groupOfNames(target)}`) ?? [];
      const { old, added } = match(own, new Set(Object.keys(before)));
      const table: Record<string, Json> = {};
      for (const [id, entry = null] of Object.entries(before)) {
        const [was, ...values] = Array.isArray(entry) ? itemsOf(entry) : [entry];
        const { name, value } = old.get(id)?.[0] ?? {};
        if (value !== undefined) values[0] = value;
        const spelled = name === plainText(was) ? was : name;
        if (name !== undefined)
          put(table, id, Array.isArray(entry) ? [spelled, ...values].filter((each) => each !== undefined) : spelled!);
        if (name === plainText(was)) continue;
        stale.add(id);
        renamed.set(JSON.stringify([sprite, id]), name);
      }
      // Any target can hold messages, and new ones go to the stage.
      for (const { name, id, value } of added)
        if (kind !== 'message' || (target === stage && !taken.has(id!)))
          table[newId()] = kind === 'message' ? name : [name, value ?? START_VALUES[kind]!];
      if (Object.keys({ ...before, ...table }).length > 0) rest[key] = table;
    }
    return { ...target, rest };
  });
  if (stale.size === 0 || data.rest === undefined) return { project: { ...data, targets }, stale };

  const monitors = itemsOf(keysOf(data.rest).monitors).flatMap((monitor) => {
    const { id, spriteName = null, params } = keysOf(monitor);
    const key = JSON.stringify([spriteName, id]);
    if (!renamed.has(key)) return [monitor];
    const name = renamed.get(key);
    return name === undefined
      ? []
      : [{ ...keysOf(monitor), params: { ['LIST' in keysOf(params) ? 'LIST' : 'VARIABLE']: name } }];
  });
  return { project: { ...data, targets, rest: { ...keysOf(data.rest), monitors } }, stale };
}
