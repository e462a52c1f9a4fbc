// The stage and sprites of a Scratch source, brought in step with the document's groups. The writer and the diff share it.
import type { Group } from '../document.js';
import { plainText, type Json, type JsonObject } from '../json.js';
import { itemsOf, keysOf } from './language.js';

/** The title that the reader gives the group of a target. */
export function titleOfTarget({ name, isStage }: JsonObject, index: number): string {
  return typeof name === 'string' ? name : isStage === true ? 'Stage' : `Sprite ${index}`;
}

function filesOf({ rest }: JsonObject): string[] {
  const { costumes, sounds } = keysOf(rest);
  return [...itemsOf(costumes), ...itemsOf(sounds)]
    .map(keysOf)
    .map(({ md5ext, assetId, dataFormat }) => plainText(md5ext ?? `${plainText(assetId)}.${plainText(dataFormat)}`));
}

/** A sprite that the file did not have. Its group's `data.sprite` names the one that it is `like`, or has its `keys`. */
function newTarget({ id, title, x, y, data }: Group, saved: readonly JsonObject[], layerOrder: number): JsonObject {
  const { like, keys, origin = [x, y] } = keysOf(keysOf(data).sprite);
  const model = { ...keysOf(saved.find(({ group }) => group === like)?.rest), ...keysOf(keys) };
  // Monitors go by the ids of variables, so a copy needs ids of its own.
  const own = (table: Json | undefined): JsonObject =>
    Object.fromEntries(Object.entries(keysOf(table)).map(([key, entry]) => [`${id}~${key}`, entry]));
  const tables = { variables: own(model.variables), lists: own(model.lists), broadcasts: {} };
  const rest = { ...model, isStage: false, name: title, ...tables, layerOrder };
  return { group: id, rest, orphans: {}, comments: {}, origin, tops: [] };
}

/** `names` has the present name of each sprite that was renamed, and nothing for one that was deleted. */
function monitorsNow(monitors: Json | undefined, names: ReadonlyMap<unknown, string | undefined>): Json[] {
  return itemsOf(monitors).flatMap((monitor): Json[] => {
    const { spriteName, params } = keysOf(monitor);
    const [owner, object] = [names.get(spriteName), names.get(keysOf(params).OBJECT)];
    if (owner === undefined && names.has(spriteName)) return [];
    if (owner === undefined && object === undefined) return [monitor];
    const shown = object === undefined ? params : { ...keysOf(params), OBJECT: object };
    return [{ ...keysOf(monitor), spriteName: owner ?? spriteName, params: shown }];
  });
}

/** The data of a Scratch source, with the sprites that have been added, renamed and deleted as groups. */
export function scratchTargetsNow(data: JsonObject, groups: readonly Group[]): JsonObject {
  if (groups.length === 0) return data;
  const saved = itemsOf(data.targets).map(keysOf);
  const titles = new Map<unknown, string>(groups.map(({ id, title }) => [id, title]));
  const names = new Map<unknown, string | undefined>();
  const targets = saved.flatMap((target, index): JsonObject[] => {
    const rest = keysOf(target.rest);
    const [was, name] = [titleOfTarget(rest, index), titles.get(target.group)];
    if (rest.isStage === true || name === was) return [target];
    names.set(was, name);
    return name === undefined ? [] : [{ ...target, rest: { ...rest, name } }];
  });
  const added = groups.filter(({ id, data }) => keysOf(data).sprite && !saved.some(({ group }) => group === id));
  if (names.size + added.length === 0) return data;

  const top = saved.reduce((most, { rest }) => Math.max(most, Number(keysOf(rest).layerOrder) || 0), saved.length - 1);
  targets.push(...added.map((group, index) => newTarget(group, saved, Math.max(1, top) + index + 1)));
  const [needed, wereNeeded] = [new Set(targets.flatMap(filesOf)), new Set(saved.flatMap(filesOf))];
  const brought = added.flatMap((group) => itemsOf(keysOf(keysOf(group.data).sprite).assets));
  const files = new Map([...itemsOf(data.assets), ...brought].map((asset) => [plainText(itemsOf(asset)[0]), asset]));
  const assets = [...files].filter(([name]) => needed.has(name) || !wereNeeded.has(name)).map(([, asset]) => asset);
  const { monitors } = keysOf(data.rest);
  const rest = monitors === undefined ? data.rest : { ...keysOf(data.rest), monitors: monitorsNow(monitors, names) };
  return { ...data, rest, targets, assets };
}
