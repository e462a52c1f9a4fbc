import type { BrickRecord } from '../index.js';
import { MANUALLY_DISABLED } from './describe-block.js';
import type { BlockState, ConnectionState } from './types.js';

const BUBBLE = { pinned: false, height: 80, width: 160 };

/** The `data` of a brick. */
interface Kept {
  readonly blockly?: Partial<BlockState>;
  /** The fields that Blockly does not save. A copy makes its own. */
  readonly unsaved?: readonly string[];
}

/** Covered shadows and hidden blocks have no bricks, so their ids are still those of the original's. */
function dropIds({ inputs = {} }: Partial<BlockState>): void {
  const connections: (ConnectionState | undefined)[] = Object.values(inputs);
  for (const connection of connections) {
    for (const state of [connection?.shadow, connection?.block]) {
      if (!state) continue;
      delete state.id;
      connections.push(state.next, ...Object.values(state.inputs ?? {}));
    }
  }
}

function stateOf(record: BrickRecord): BlockState {
  const { id, type, folded, disabled, movable, editable, deletable, comment } = record;
  const { blockly = {}, unsaved = [] } = (record.data ?? {}) as Kept;
  const kept = structuredClone(blockly);
  dropIds(kept);
  const { comment: bubble, ...icons } = kept.icons ?? {};
  const named = Object.entries(record.fields ?? {}).filter(
    ([name]) => !name.startsWith('#') && !unsaved.includes(name),
  );
  return {
    ...kept,
    type,
    id,
    movable,
    editable,
    deletable,
    collapsed: folded,
    disabledReasons: disabled ? (kept.disabledReasons ?? [MANUALLY_DISABLED]) : undefined,
    // Blockly saves no empty comment.
    icons: { ...icons, ...(comment && { comment: { ...BUBBLE, ...bubble, text: comment } }) },
    fields: { ...Object.fromEntries(named), ...kept.fields },
  };
}

/** Blockly's JSON for a list of bricks and all inside them. */
export function blockStateOf(ids: readonly string[], records: readonly BrickRecord[]): BlockState {
  const states = new Map(records.map((record) => [record.id, { record, state: stateOf(record) }]));
  const join = (list: readonly string[], above: ConnectionState = {}): ConnectionState => {
    let connection = above;
    for (const id of list) {
      const { record, state } = states.get(id)!;
      connection[record.shadow ? 'shadow' : 'block'] = state;
      if (id !== list.at(-1)) connection = state.next = {};
    }
    return above;
  };
  for (const { record, state } of states.values()) {
    for (const slots of [record.covered, record.args, record.nests]) {
      for (const [name, content] of Object.entries(slots ?? {}))
        (state.inputs ??= {})[name] = join([content].flat(), state.inputs[name]);
    }
  }
  const top = join(ids);
  return (top.block ?? top.shadow)!;
}
