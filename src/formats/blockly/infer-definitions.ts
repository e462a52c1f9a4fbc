import type { FieldPart, Part } from '../../model/definition.js';
import type { Json } from '../../model/json.js';
import type { Work } from '../../model/read-document.js';
import { colorOfHue } from './colors.js';
import { shortName } from './field-values.js';
import { SLICE, type Block } from './flatten-blocks.js';
import { isShallow, objectOf, type BlocklyDefinition } from './kept-data.js';
import { stringifyDeep } from './stringify-deep.js';
import type { Variables } from './variables.js';

/** The blocks of one type that have one shape. */
interface Usage {
  readonly statement: boolean;
  readonly blocks: Block[];
  /** Every value of each field. */
  readonly fields: Map<string, unknown[]>;
  /** Whether each input is a nest. */
  readonly slots: Map<string, boolean>;
}

/** `moveForward_by` and `MOVE_FORWARD_BY` both give `move forward by`. */
export function readable(name: string): string {
  const words = name.replace(/([a-z])([A-Z\d])/g, '$1 $2').replace(/[\s_.:-]+/g, ' ');
  return words.trim().toLowerCase() || name;
}

function hash(text: string): number {
  let sum = 2166136261;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 16777619);
  return sum >>> 0;
}

function entry<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  return map.get(key) ?? map.set(key, make()).get(key)!;
}

function add(usage: Usage, block: Block): void {
  usage.blocks.push(block);
  for (const [name, value] of Object.entries(objectOf(block.state.fields)))
    if (name !== '') entry(usage.fields, name, () => []).push(value);
  for (const { name, nest } of block.inputs) usage.slots.set(name, usage.slots.get(name) === true || nest === true);
}

function fieldPart(field: string, values: readonly unknown[]): FieldPart {
  const all = (test: (value: unknown) => boolean): boolean => values.every(test);
  const some = (pattern: RegExp): boolean => values.some((value) => typeof value === 'string' && pattern.test(value));
  const [first] = values;
  if (some(/^data:image\//)) return { field, input: 'image', default: '' };
  if (some(/^data:\w+\//) || values.some((value) => shortName(value) !== undefined)) return { field, input: 'label' };
  // A menu's other choices are unknown, so a new brick starts with a value that the app is known to take.
  const known = { field, default: first as Json };
  if (values.some((value) => typeof value === 'object' && value !== null)) return { ...known, input: 'label' };
  if (all((value) => typeof value === 'number')) return { ...known, input: 'number' };
  if (all((value) => typeof value === 'boolean')) return { ...known, input: 'boolean' };
  if (all((value) => typeof value === 'string' && /^#[\da-f]{6}$/i.test(value))) return { ...known, input: 'color' };
  return some(/\n/) ? { ...known, multiline: true } : known;
}

function define(type: string, usage: Usage, variables: Variables, xml: boolean): BlocklyDefinition {
  const { statement, blocks, fields, slots } = usage;
  const args = [...slots.keys()].filter((name) => !slots.get(name));
  const nests = [...slots.keys()].filter((name) => slots.get(name));
  const onlyShadows = blocks.every(({ shadow }) => shadow);
  const title = readable(type);
  const alone = fields.size + args.length === 1;
  const label = (name: string): string[] =>
    alone || ` ${title}`.endsWith(` ${readable(name)}`) ? [] : [readable(name)];
  const parts: Part[] = !statement && onlyShadows && fields.size === 1 && slots.size === 0 ? [] : [title];
  const symbols = [];
  for (const [field, values] of fields) {
    const name = values.map((value) => variables.nameOf(value)).find((each) => each !== undefined);
    // Old XML gives a variable by its name alone.
    const variable = name ?? (xml && field === 'VAR' && typeof values[0] === 'string' ? values[0] : undefined);
    if (variable === undefined) parts.push(...label(field), fieldPart(field, values));
    else {
      parts.push({ field, default: variable });
      symbols.push({ kind: 'variable', field });
    }
  }
  for (const arg of args) parts.push({ arg, ...(label(arg)[0] && { label: readable(arg) }) });
  for (const [index, nest] of nests.entries()) parts.push(...(index > 0 ? [readable(nest)] : []), { nest });
  const standsAlone =
    statement && nests.length > 0 && blocks.every(({ holder, chain }) => !holder && chain.length === 1);
  const { extraState } = blocks[0]!.state;
  return {
    type,
    kind: statement ? 'statement' : 'expression',
    parts,
    ...(standsAlone && { top: false, bottom: false }),
    inline: args.length <= 6 && !blocks.every(({ state }) => state.inline === false),
    category: 'project',
    color: colorOfHue(hash(title.split(' ')[0]!) % 360),
    ...(onlyShadows && { hidden: true }),
    ...(symbols.length > 0 && { symbols }),
    blockly: extraState !== undefined && isShallow(extraState) ? { extraState: extraState as Json } : {},
  };
}

/**
 * A definition for each block, from how its type is used. An app's `extraState` can change a block's inputs, so only
 * blocks of equal state are pooled. Where that gives a type several shapes, all but one are variants.
 */
export function* inferDefinitions(
  blocks: readonly Block[],
  isStatement: (block: Block) => boolean,
  variables: Variables,
  xml: boolean,
): Work<Map<Block, BlocklyDefinition>> {
  const start = (statement: boolean): Usage => ({ statement, blocks: [], fields: new Map(), slots: new Map() });
  const types = new Map<string, Map<string, Usage>>();
  for (const [index, block] of blocks.entries()) {
    const statement = isStatement(block);
    const states = entry(types, block.type, () => new Map<string, Usage>());
    add(
      entry(states, `${statement}${stringifyDeep(block.state.extraState)}`, () => start(statement)),
      block,
    );
    if (index % SLICE === SLICE - 1) yield index / blocks.length;
  }

  const definitions = new Map<Block, BlocklyDefinition>();
  for (const [type, states] of types) {
    const shapes = new Map<string, Usage>();
    for (const usage of states.values()) {
      const key = JSON.stringify([usage.statement, [...usage.fields.keys()].sort(), [...usage.slots.keys()].sort()]);
      const pooled = shapes.get(key);
      if (pooled) for (const block of usage.blocks) add(pooled, block);
      else shapes.set(key, usage);
    }
    // Neither the plain shape nor a variant's name depends on the order of the file.
    const keys = [...shapes.keys()].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    for (const [index, key] of keys.entries()) {
      const usage = shapes.get(key)!;
      const plain = define(type, usage, variables, xml);
      const definition =
        index === 0 ? plain : { ...plain, variant: `${hash(key).toString(36)}.${index}`, hidden: true };
      for (const block of usage.blocks) definitions.set(block, definition);
    }
  }
  return definitions;
}
