import type { Parameter } from '../../signature.js';
import { lookUp, sameJson, type Json, type JsonObject } from '../../json.js';
import { itemsOf, keysOf } from '../../languages/language.js';
import type { Prototype } from '../../languages/saved-custom-blocks.js';
import { CONDITION, PARAMETER } from '../../languages/scratch-blocks.js';
import { parsed, PLACEMENT, without, type Thing } from './dialect.js';

const BACKDROP = {
  id: '579964cc61df8ed652ea12544d766d58',
  svg: '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>',
};
const MEDIA = { costume: 'costumes', sound: 'sounds' } as const;

/** A Scratch document's `source.data`, where a lone sprite has the project and blank stage that it is saved with. */
export function wholeProject(data: JsonObject): JsonObject {
  const sprite = keysOf(itemsOf(data.targets)[0]);
  if (data.rest !== undefined || sprite.rest === undefined) return data;
  const rest = { meta: { semver: '3.0.0', vm: '0.2.0', agent: 'Masonry' } };
  if (keysOf(sprite.rest).isStage === true) return { ...data, rest, opcodes: [] };
  const costume = {
    name: 'backdrop1',
    dataFormat: 'svg',
    assetId: BACKDROP.id,
    rotationCenterX: 1,
    rotationCenterY: 1,
  };
  const stage = { isStage: true, name: 'Stage', currentCostume: 0, costumes: [costume], volume: 100, layerOrder: 0 };
  return {
    ...data,
    rest,
    opcodes: [],
    targets: [
      { group: 'stage', rest: stage },
      { ...sprite, rest: { layerOrder: 1, ...keysOf(sprite.rest) } },
      ...itemsOf(data.targets).slice(1),
    ],
    assets: [...itemsOf(data.assets), [`${BACKDROP.id}.svg`, btoa(BACKDROP.svg)]],
  };
}

/** The ids of a custom block's arguments, in order. */
export function argumentIds(mutation: Json | undefined): string[] {
  return itemsOf(parsed(keysOf(mutation).argumentids)).map(String);
}

/** A mutation without the ids of its arguments, and without the keys that every mutation has. */
export function plainMutation(mutation: Json | undefined): Json | undefined {
  const { tagName, children, argumentids, ...rest } = keysOf(mutation);
  if (Object.keys(keysOf(mutation)).length === 0) return mutation;
  return {
    ...rest,
    ...(rest.argumentnames !== undefined && { argumentnames: parsed(rest.argumentnames) as Json }),
    tagName: tagName === 'mutation' ? undefined : tagName,
    children: itemsOf(children).length > 0 ? children : undefined,
    arguments: argumentids === undefined ? undefined : argumentIds(mutation).length,
  };
}

/** What a prototype is saved with that its mutation does not say, such as a block that misnames its parameter. */
export function prototypeOddities(prototype: Prototype, parameters: readonly Parameter[]): Json | undefined {
  const odd: Record<string, Json | undefined> = { ...keysOf(without(prototype.rest, ['mutation'])) };
  for (const [input, { type, fields, data }] of prototype.parameters) {
    const index = parameters.findIndex(({ id }) => id === input);
    const parameter = parameters[index];
    const block = { type, fields, rest: keysOf(data).rest };
    const usual = { type: parameter?.type === 'boolean' ? CONDITION : PARAMETER, fields: { VALUE: parameter?.name } };
    if (block.rest !== undefined || !sameJson({ type, fields }, usual))
      odd[parameter ? `#${index + 1}` : input] = block;
  }
  return Object.keys(odd).length > 0 ? odd : undefined;
}

/** A block that is in no script. Each link gives way to the opcode that it leads to. */
function orphanOf(entry: Json | undefined, orphans: JsonObject): Json {
  const follow = (link: Json | undefined): Json => {
    if (typeof link === 'string') return keysOf(lookUp(orphans, link)).opcode ?? null;
    return Array.isArray(link) ? itemsOf(link).slice(0, 2) : (link ?? null);
  };
  if (Array.isArray(entry)) return follow(entry);
  const { parent, next, inputs, fields, mutation, comment, x, y, ...rest } = keysOf(entry);
  const ids = argumentIds(mutation);
  const links = Object.entries(keysOf(inputs)).map(([name, input]) => [
    ids.includes(name) ? `#${ids.indexOf(name) + 1}` : name,
    itemsOf(input).map(follow),
  ]);
  const values = Object.entries(keysOf(fields)).map(([name, field]) => [name, itemsOf(field)[0] ?? field]);
  return {
    ...rest,
    next: follow(next),
    inputs: Object.fromEntries(links) as JsonObject,
    fields: Object.fromEntries(values) as JsonObject,
    mutation: plainMutation(mutation),
  };
}

/** The stage and sprites with their costumes, sounds and unshown blocks, and then the files that none of them uses. */
export function targetThings({ targets, assets }: JsonObject): Thing[] {
  const files = new Map(itemsOf(assets).map((asset) => itemsOf(asset) as [string, string]));
  const unused = new Map(files);
  const things: Thing[] = [];
  for (const target of itemsOf(targets)) {
    const { group: id, rest, orphans, comments, origin, tops, ...unknown } = keysOf(target);
    const group = String(id);
    const keys = without({ ...keysOf(rest), ...unknown }, ['variables', 'lists', 'broadcasts', 'costumes', 'sounds']);
    things.push({ subject: 'group', name: '', group, value: keys, ordered: true });
    for (const subject of ['costume', 'sound'] as const) {
      for (const entry of itemsOf(keysOf(rest)[MEDIA[subject]])) {
        const { name, md5ext, ...media } = keysOf(entry);
        const usual = `${String(media.assetId)}.${String(media.dataFormat)}`;
        const file = String(md5ext ?? usual);
        const value = { ...media, md5ext: file === usual ? undefined : file };
        things.push({ subject, name: String(name), group, value, bytes: files.get(file), ordered: true });
        unused.delete(file);
      }
    }
    for (const entry of Object.values(keysOf(orphans)))
      things.push({ subject: 'data', name: 'block in no script', group, value: orphanOf(entry, keysOf(orphans)) });
    for (const comment of Object.values(keysOf(comments))) {
      const value = without(comment, ['blockId', ...PLACEMENT]);
      things.push({ subject: 'data', name: 'comment of no block', group, value });
    }
  }
  for (const [name, bytes] of unused) things.push({ subject: 'file', name, bytes });
  return things;
}

/** A monitor goes by what it shows, since its id is that of a variable or holds that of a sprite. */
export function monitorOf(monitor: Json): Thing {
  const { id, ...value } = keysOf(monitor);
  const shown = Object.values(keysOf(value.params)).join(' ') || value.opcode;
  return { subject: 'monitor', name: [value.spriteName, shown].filter(Boolean).join(': '), value };
}
