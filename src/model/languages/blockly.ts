import type { BrickRecord } from '../document.js';
import { isObject, plainText, type Json, type JsonObject } from '../json.js';
import type { Declaration } from '../names/name.js';
import { BLOCKLY_RULES, upgradeDefinition } from './blockly-blocks.js';
import { itemsOf, keysOf, type Language } from './language.js';

export const LOCKS = ['movable', 'editable', 'deletable'] as const;

/** The reason for which Blockly disables a block of this type when it is suspended. */
export function suspensionReason(type: string): string {
  if (type === 'controls_flow_statements') return 'CONTROL_FLOW_NOT_IN_LOOP';
  return type === 'procedures_ifreturn' ? 'UNPARENTED_IFRETURN' : 'DISABLED_PROCEDURE_DEFINITION';
}

/** The variables that one workspace came with. One that has no id gets its place for one. */
export function savedVariables(saved: unknown, group: string | undefined, first = 0): Declaration[] {
  return itemsOf(saved).flatMap((entry, index) => {
    const { name, id, type } = keysOf(entry);
    if (typeof name !== 'string' && typeof name !== 'number') return [];
    // MakeCode keeps its kinds of sprites and its numbered enum members among the variables.
    if (plainText(type).startsWith('KIND_') || (type && /^\d/.test(plainText(name)))) return [];
    return {
      kind: 'variable',
      name: plainText(name),
      ...(group !== undefined && { group }),
      ...(typeof type === 'string' && type !== '' && { type }),
      id: typeof id === 'string' ? id : `#${first + index}`,
    };
  });
}

function declarations({ blockly }: JsonObject): Declaration[] {
  const { screens, file, path } = keysOf(blockly);
  const whole = itemsOf(path).reduce(
    (value, key) => (value as JsonObject | undefined)?.[plainText(key)],
    file as Json | undefined,
  );
  if (itemsOf(screens).length === 0) return savedVariables(keysOf(whole).variables, undefined);
  return itemsOf(screens)
    .map(keysOf)
    .flatMap((screen) => savedVariables(keysOf(screen.file).variables, plainText(screen.group)));
}

/** Brings out of a brick's kept data what the model obeys: its locks, and why Blockly itself disabled it. */
function upgradeRecord(record: BrickRecord): BrickRecord {
  const data = keysOf(record?.data);
  if (!isObject(data.blockly)) return record;
  const reasons = itemsOf(keysOf(data.blockly).disabledReasons);
  const suspended =
    record.disabled && typeof record.type === 'string' && reasons.at(-1) === suspensionReason(record.type);
  const locks = LOCKS.filter((lock) => keysOf(data.blockly)[lock] === false);
  if (!suspended && locks.length === 0) return record;
  const kept = { ...keysOf(data.blockly) };
  const upgraded: BrickRecord = { ...record, data: { ...data, blockly: kept } };
  for (const lock of locks) {
    upgraded[lock] = false;
    kept[lock] = undefined;
  }
  if (suspended) {
    upgraded.suspended = record.type.startsWith('procedures_call') ? 'definition' : 'outside';
    upgraded.disabled = reasons.length > 1 || undefined;
    kept.disabledReasons = reasons.length > 1 ? reasons.slice(0, -1) : undefined;
  }
  return upgraded;
}

/** Blockly. Each workspace of a file has its own names. */
export const BLOCKLY: Language = {
  rules: {
    variable: { ...BLOCKLY_RULES.variable, scope: 'group' },
    procedure: { ...BLOCKLY_RULES.procedure, scope: 'group' },
  },
  declarations,
  scopes: (kind, group) => (kind !== 'variable' ? [] : group === undefined ? ['program'] : ['group']),
  upgradeDefinition,
  upgradeRecord,
  // App Inventor gives each parameter a field, and uses them through blocks of its own.
  isFixed: ({ data }, kind) => kind !== 'procedure' && 'VAR0' in keysOf(keysOf(keysOf(data).blockly).unshown),
  admits: (definition, listed, { blockly }) =>
    listed || 'blockly' in definition || itemsOf(keysOf(blockly).types).includes(definition.type),
};
