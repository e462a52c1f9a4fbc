import { lookUp, plainText, type Json, type JsonObject } from '../json.js';
import type { Declaration } from '../names/name.js';
import { itemsOf, keysOf, type Language } from './language.js';
import { upgradeScratch } from './scratch-blocks.js';

/** By kind of name, the table in which a target declares it. */
export const SCRATCH_TABLES = { variable: 'variables', list: 'lists', message: 'broadcasts' } as const;

/** By kind of name, what a new one holds. */
export const START_VALUES: Readonly<Record<string, Json>> = { variable: 0, list: [] };

/** By kind of name, those that TurboWarp and its debugger answer to. */
const TURBOWARP: Readonly<Record<string, RegExp>> = {
  parameter: /^(is (compiled|turbowarp)\?|last key pressed)$/i,
  procedure: /^\u200b{2}(breakpoint\u200b{2}|(log|warn|error)\u200b{2} %s)$/,
};

/** What `… of sprite` reads before it looks for a variable. */
const PROPERTIES = /^([xy] position|direction|(costume|backdrop) (#|name)|background #|size|volume)$/;

/** The opcodes of the extensions that come with Scratch. */
export const EXTENSION_OPCODE =
  /^(music|pen|videoSensing|text2speech|translate|makeymakey|microbit|ev3|boost|wedo2|gdxfor)_/;
const CORE_OPCODE =
  /^((motion|looks|sound|event|control|sensing|operator|data|argument)_|(math_(\w*number|integer|angle)|colour_picker|text|note|matrix)$)/;

/** The stage's names are those of the whole program. */
export function groupOfNames({ group, rest }: JsonObject): string | undefined {
  return keysOf(rest).isStage === true ? undefined : plainText(group);
}

/** The groups but for the stage's. */
function spritesIn({ targets, groups }: JsonObject): JsonObject[] {
  const stage = itemsOf(targets).find((target) => groupOfNames(keysOf(target)) === undefined);
  return itemsOf(groups)
    .map(keysOf)
    .filter(({ id }) => id !== keysOf(stage).group);
}

function declarations({ targets }: JsonObject): Declaration[] {
  return itemsOf(targets)
    .map(keysOf)
    .flatMap((target) =>
      Object.entries(SCRATCH_TABLES).flatMap(([kind, table]) => {
        const group = kind === 'message' ? undefined : groupOfNames(target);
        return Object.entries(keysOf(keysOf(target.rest)[table])).map(([id, entry]) => ({
          kind,
          name: plainText(Array.isArray(entry) ? entry[0] : entry),
          ...(group !== undefined && { group }),
          id,
        }));
      }),
    );
}

/** Scratch 3. Its runtime makes a variable, list or message that a block names and no target has. */
export const SCRATCH: Language = {
  rules: {
    variable: { implicit: true },
    list: { implicit: true },
    message: { ignoreCase: true },
    procedure: { deleting: 'refused' },
  },
  declarations,
  lacks: ['disabling'],
  longestComment: 8000,
  holdsStrays: true,
  admits: ({ type }, listed) =>
    listed ||
    CORE_OPCODE.test(type) ||
    EXTENSION_OPCODE.test(type) ||
    /^procedures_(call|definition|prototype)$/.test(type),
  scopes(kind, group, data) {
    if (!Object.hasOwn(SCRATCH_TABLES, kind)) return [];
    const isSprite = spritesIn(data).some(({ id }) => id === group);
    return isSprite && kind !== 'message' ? ['program', 'group'] : ['program'];
  },
  upgrade: upgradeScratch,
  isBuiltIn: (kind, name) => lookUp(TURBOWARP, kind)?.test(name) === true,
  startValue({ kind, group, id }, data) {
    const fresh = lookUp(START_VALUES, kind);
    if (fresh === undefined) return undefined;
    // A duplicate's variables start as those of the sprite that it is like, whose ids theirs end in.
    const { like } = keysOf(keysOf(spritesIn(data).find((each) => each.id === group)?.data).sprite);
    const key = like === undefined ? id : id?.slice(`${group}~`.length);
    const target = itemsOf(data.targets).find((each) => groupOfNames(keysOf(each)) === (like ?? group));
    return itemsOf(lookUp(keysOf(keysOf(keysOf(target).rest)[`${kind}s`]), key ?? ''))[1] ?? fresh;
  },
  reachOf(brick, data) {
    if (brick.type !== 'sensing_of' || PROPERTIES.test(plainText(brick.field('PROPERTY')))) return undefined;
    const object = brick.arg('OBJECT')?.field('OBJECT');
    const sprite = spritesIn(data).find(({ title }) => title === object);
    if (!sprite && object !== '_stage_') return undefined;
    return { kind: 'variable', field: 'PROPERTY', group: sprite && plainText(sprite.id) };
  },
};
