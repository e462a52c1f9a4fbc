// Scratch's custom blocks as procedures with signatures. A file, like a document of the first release, has a block
// for the prototype inside each `define`. Here that is folded into the `define`, which keeps it for the writer.
import type { Definition, Part } from '../definition.js';
import type { BrickRecord } from '../document.js';
import { copyJson, lookUp, plainText, type Json, type JsonObject } from '../json.js';
import { variantKeys } from '../signature.js';
import { variantSpelling } from '../spelling.js';
import { itemsOf, keysOf, type DocumentBody } from './language.js';
import { withWidget } from './with-widget.js';

export const DEFINITION = 'procedures_definition';
export const PROTOTYPE = 'procedures_prototype';
export const CALL = 'procedures_call';
/** The input of a definition that holds its prototype. */
export const PROTOTYPE_SLOT = 'custom_block';
export const PARAMETER = 'argument_reporter_string_number';
export const CONDITION = 'argument_reporter_boolean';

const COMMON = { inline: true, category: 'My Blocks', color: '#ff6680' };
const NAME = { kind: 'procedure', signature: true, scope: 'group' } as const;
const VALUE = { kind: 'expression', outline: 'round', yields: 'value' } as const;
const BOOLEAN = { kind: 'expression', outline: 'hexagon', yields: 'boolean' } as const;

const CALLS: Definition = {
  type: CALL,
  kind: 'statement',
  ...COMMON,
  parts: [
    {
      signature: true,
      outline: 'round',
      shadow: { type: 'text' },
      typed: {
        boolean: { outline: 'hexagon' },
        number: { accepts: ['value', 'boolean'], shadow: { type: 'math_number' } },
      },
    },
  ],
  symbols: [NAME],
};

function defineParameter(type: string, shape: typeof VALUE | typeof BOOLEAN, name: string): Definition {
  const parts = [{ field: 'VALUE', input: 'label', default: name }];
  return {
    type,
    ...shape,
    ...COMMON,
    parts,
    hidden: true,
    symbols: [{ kind: 'parameter', field: 'VALUE', scope: 'stack' }],
  };
}

const CUSTOM: readonly Definition[] = [
  {
    type: DEFINITION,
    kind: 'statement',
    top: false,
    ...COMMON,
    parts: ['define', { signature: true }],
    symbols: [
      { ...NAME, defines: true },
      { kind: 'parameter', parameters: true, defines: true, scope: 'stack' },
    ],
    procedure: { call: CALL, parameter: PARAMETER, condition: CONDITION },
  },
  CALLS,
  defineParameter(PARAMETER, VALUE, 'input'),
  defineParameter(CONDITION, BOOLEAN, 'boolean'),
  { type: PROTOTYPE, kind: 'expression', outline: 'round', ...COMMON, parts: [], hidden: true },
];

/** The items of a list that a mutation holds as JSON text. */
export function listIn(attribute: unknown): readonly Json[] {
  try {
    return itemsOf(typeof attribute === 'string' ? JSON.parse(attribute) : attribute);
  } catch {
    return [];
  }
}

/** The signature that a mutation states. */
export function variantOf({ proccode, argumentids, argumentnames, warp }: JsonObject): string | undefined {
  const names = listIn(argumentnames);
  const parameters = listIn(argumentids).map((id, index) => ({ id: plainText(id), name: plainText(names[index]) }));
  return variantSpelling(plainText(proccode), { warp: plainText(warp) === 'true' || undefined }, parameters);
}

/** In Scratch, 0 is up and 90 is right. */
export const DIRECTION = {
  widget: 'angle',
  settings: { clockwise: true, offset: 270, displayMin: -180, displayMax: 180 },
};

function upgradeDefinition(definition: Definition): Definition {
  if (definition.type === 'math_angle') return withWidget(definition, DIRECTION);
  if (definition.type === 'matrix') return withWidget(definition, { widget: 'matrix' });
  const { yields, ...untyped } = definition;
  if (/^(data_item(num)?oflist|sensing_of)$/.test(definition.type)) return untyped;
  if (definition.type !== 'control_stop') return definition;
  const is = ['other scripts in sprite', 'other scripts in stage'];
  if (definition.parts.some((part) => typeof part !== 'string' && 'when' in part)) return definition;
  const goesOn: Part = { when: 'STOP_OPTION', is, parts: [], bottom: true };
  return { ...definition, parts: [...definition.parts, goesOn] };
}

/** The first release could rename a parameter in a prototype, and told the mutation only on saving. */
function mutationOf(prototype: BrickRecord | undefined, parts: ReadonlyMap<unknown, BrickRecord>): JsonObject {
  const mutation = keysOf(keysOf(keysOf(prototype?.data).rest).mutation);
  const names = listIn(mutation.argumentnames);
  const argumentnames = listIn(mutation.argumentids).map((input, index) => {
    const { data, fields } = parts.get(lookUp(prototype?.args, plainText(input))) ?? {};
    const [{ was }, now] = [keysOf(data), keysOf(fields).VALUE];
    return plainText(was === undefined || now === was ? names[index] : now);
  });
  return { ...mutation, argumentnames };
}

/** A call's variant was its label, the ids of its inputs and, for one of TurboWarp's, what it yields. */
function upgradeCall(record: BrickRecord, variants: Map<unknown, Partial<BrickRecord>>): BrickRecord {
  if (!variants.has(record.variant)) {
    const [proccode, argumentids, yields] = listIn(record.variant);
    const ownDefinition = { ...CALLS, ...(yields === 'boolean' ? BOOLEAN : VALUE) };
    variants.set(record.variant, { variant: variantOf({ proccode, argumentids }), ...(yields && { ownDefinition }) });
  }
  return { ...record, ...variants.get(record.variant) };
}

/** A prototype that holds more than its parameters stays a brick, so that nothing is hidden. */
function foldPrototype(
  record: BrickRecord,
  parts: ReadonlyMap<unknown, BrickRecord>,
  folded: Set<unknown>,
): BrickRecord {
  const { [PROTOTYPE_SLOT]: id, ...args } = record.args ?? {};
  const prototype = parts.get(lookUp(record.covered, PROTOTYPE_SLOT) ?? id);
  const variant = variantOf(mutationOf(prototype, parts));
  const parameters = Object.values(prototype?.args ?? {}).map((each) => parts.get(each));
  const isPlain = (part?: BrickRecord): boolean => !!part && !part.covered && !part.nests && part.comment === undefined;
  const folds = prototype?.type === PROTOTYPE && !prototype.fields && !record.covered && isPlain(prototype);
  if (!folds || !parameters.every((each) => isPlain(each) && !each!.args)) return { ...record, variant };
  const records = [prototype, ...parameters].map((each) => ({ ...each, variant: undefined }));
  for (const each of records) folded.add(each.id);
  return { ...record, variant, args, data: { ...keysOf(record.data), prototype: records as unknown as Json } };
}

/** Brings the definitions and bricks of a Scratch project up to date, each unless it is. The bricks are unchecked. */
export function upgradeScratch({ definitions, bricks }: DocumentBody): DocumentBody {
  const parts = new Map<unknown, BrickRecord>();
  for (const record of bricks)
    if (record?.type === PROTOTYPE || record?.type === PARAMETER || record?.type === CONDITION)
      parts.set(record.id, record);
  const folded = new Set<unknown>();
  const variants = new Map<unknown, Partial<BrickRecord>>();
  const upgraded = bricks.map((record) => {
    if (record?.type === CALL && String(record.variant).startsWith('[')) return upgradeCall(record, variants);
    const isOld = record?.type === DEFINITION && !variantKeys(record.variant).params;
    return isOld ? foldPrototype(record, parts, folded) : record;
  });
  const stays = ({ type, variant }: Definition): boolean =>
    variant !== 'hasnext' && !CUSTOM.some((each) => each.type === type);
  const kept = definitions.filter(stays).map(upgradeDefinition);
  // In the palette they follow the last of the core's categories.
  const place = kept.findLastIndex(({ type }) => type === 'data_hidelist') + 1;
  return {
    definitions: kept.toSpliced(place, 0, ...copyJson([...CUSTOM])),
    bricks: folded.size > 0 ? upgraded.filter((record) => !folded.has(record?.id)) : upgraded,
  };
}
