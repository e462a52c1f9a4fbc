import { plainText, type JsonObject } from '../json.js';
import type { Declaration } from '../names/name.js';
import { itemsOf, keysOf, type Language } from './language.js';

/** By kind of name, the table in which a target declares it. */
export const SCRATCH_TABLES = { variable: 'variables', list: 'lists', message: 'broadcasts' } as const;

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
  rules: { variable: { implicit: true }, list: { implicit: true }, message: { ignoreCase: true } },
  declarations,
  lacks: ['disabling'],
  longestComment: 8000,
  holdsStrays: true,
  admits: ({ type }, listed) =>
    listed ||
    CORE_OPCODE.test(type) ||
    EXTENSION_OPCODE.test(type) ||
    /^procedures_(call|definition|prototype)$/.test(type),
  scopes(kind, group, { targets }) {
    if (!Object.hasOwn(SCRATCH_TABLES, kind)) return [];
    const isSprite = group !== undefined && itemsOf(targets).some((target) => groupOfNames(keysOf(target)) === group);
    return isSprite && kind !== 'message' ? ['program', 'group'] : ['program'];
  },
  isFixed: (_, kind) => kind === 'procedure' || kind === 'parameter',
  reachOf(brick, { targets }) {
    if (brick.type !== 'sensing_of' || PROPERTIES.test(plainText(brick.field('PROPERTY')))) return undefined;
    const object = brick.arg('OBJECT')?.field('OBJECT');
    const target = itemsOf(targets)
      .map(keysOf)
      .find(({ rest }) => (keysOf(rest).isStage === true ? '_stage_' : keysOf(rest).name) === object);
    return target && { kind: 'variable', field: 'PROPERTY', group: groupOfNames(target) };
  },
};
