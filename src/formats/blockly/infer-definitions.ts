import type { Work } from '../../model/read-document.js';
import { defineUsage, type Usage } from './define-usage.js';
import { SLICE, type Block } from './flatten-blocks.js';
import { objectOf, textOf, type BlocklyDefinition } from './kept-data.js';
import { readAppMutation, sayingOf, type Echo, type Saying } from './mutation-words.js';
import { stringifyDeep } from './stringify-deep.js';
import { hash } from './type-names.js';

/** Pooling may give each block this many parts that it does not use, beside doubling those that it does. */
const SPARE_PARTS = 16;

function entry<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  return map.get(key) ?? map.set(key, make()).get(key)!;
}

function usageOf(statement: boolean, blocks: Block[]): Usage {
  const usage: Usage = { statement, blocks, fields: new Map(), slots: new Map() };
  for (const { state, inputs } of blocks) {
    for (const [name, value] of Object.entries(objectOf(state.fields)))
      if (name !== '') entry(usage.fields, name, () => []).push(value);
    for (const { name, nest } of inputs) usage.slots.set(name, usage.slots.get(name) === true || nest === true);
  }
  return usage;
}

function partNames({ fields, slots }: Usage): string[][] {
  return [[...fields.keys()].sort(), [...slots.keys()].sort()];
}

/** Blocks with many parts between them and few in common get a shape each, or every brick would have them all. */
function pool(statement: boolean, blocks: Block[]): Usage[] {
  const usage = usageOf(statement, blocks);
  const used = blocks.reduce(
    (sum, { state, inputs }) => sum + Object.keys(objectOf(state.fields)).length + inputs.length,
    0,
  );
  if ((usage.fields.size + usage.slots.size - SPARE_PARTS) * blocks.length <= 2 * used) return [usage];
  const alike = new Map<string, Block[]>();
  for (const block of blocks)
    entry(alike, JSON.stringify(partNames(usageOf(statement, [block]))), () => []).push(block);
  return Array.from(alike.values(), (some) => usageOf(statement, some));
}

/** What the mutation that these blocks share says. */
function sayingFor(type: string, { blocks, fields }: Usage, repeated: ReadonlySet<Echo>): Saying {
  const texts = new Map<string, string | undefined>();
  for (const [field, values] of fields) {
    const [first, ...others] = values.map((value) => textOf(value) ?? textOf(objectOf(value).name));
    const isShared = values.length === blocks.length && others.every((text) => text === first);
    texts.set(field, isShared ? first : undefined);
  }
  return sayingOf(type, readAppMutation(blocks[0]!.state.extraState), texts, repeated);
}

/** All of a saying that shows, or undefined if it says nothing. */
function wordingOf({ choice, words, parts, echoes, name }: Saying): unknown[] | undefined {
  const echoed = new Set(echoes.values());
  const names = parts.map((part, index) => (echoed.has(index) ? '' : part.name));
  const said = choice !== undefined || words.length + parts.length + echoes.size > 0;
  return said ? [choice, words, names, [...echoes], name] : undefined;
}

/** The definitions of one type, for its blocks sorted by their kind and state. */
function defineType(type: string, usages: Usage[], xml: boolean, definitions: Map<Block, BlocklyDefinition>): void {
  const shapes = new Map<string, { saying: Saying; usages: Usage[] }>();
  const sayings = usages.map((usage) => sayingFor(type, usage, new Set()));
  const repeated = new Set(sayings.flatMap(({ echoes }) => [...echoes.values()]));
  for (const [index, usage] of usages.entries()) {
    const saying = repeated.size > 0 ? sayingFor(type, usage, repeated) : sayings[index]!;
    const wording = wordingOf(saying);
    const key = JSON.stringify([usage.statement, ...partNames(usage), ...(wording ?? [])]);
    entry(shapes, key, () => ({ saying, usages: [] })).usages.push(usage);
  }
  // Neither the plain shape nor a variant's name depends on the order of the file.
  const keys = [...shapes.keys()].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  let wordless = 0;
  for (const key of keys) {
    const { saying, usages: alike } = shapes.get(key)!;
    const usage = usageOf(
      alike[0]!.statement,
      alike.flatMap(({ blocks }) => blocks),
    );
    let definition = defineUsage(type, usage, saying, xml);
    const code = hash(key).toString(36);
    // A worded shape is never the plain one: pasted into another program, it would take that program's words.
    if (wordingOf(saying)) definition = { ...definition, variant: [code, ...saying.words].join(' ').slice(0, 80) };
    else if (wordless++ > 0) definition = { ...definition, variant: `${code}.${wordless - 1}`, hidden: true };
    for (const block of usage.blocks) definitions.set(block, definition);
  }
}

/**
 * A definition for each block, from how its type is used. An app's `extraState` can change a block's inputs, so only
 * blocks of equal state are pooled. Where that gives a type several shapes, they are variants.
 */
export function* inferDefinitions(
  blocks: readonly Block[],
  isStatement: (block: Block) => boolean,
  xml: boolean,
): Work<Map<Block, BlocklyDefinition>> {
  const types = new Map<string, Map<string, Block[]>>();
  for (const [index, block] of blocks.entries()) {
    const states = entry(types, block.type, () => new Map<string, Block[]>());
    entry(states, `${isStatement(block)}${stringifyDeep(block.state.extraState)}`, () => []).push(block);
    if (index % SLICE === SLICE - 1) yield (0.5 * index) / blocks.length;
  }
  const definitions = new Map<Block, BlocklyDefinition>();
  for (const [type, states] of types) {
    const usages = [...states.values()].flatMap((alike) => pool(isStatement(alike[0]!), alike));
    defineType(type, usages, xml, definitions);
    yield 0.5 + (0.5 * definitions.size) / blocks.length;
  }
  return definitions;
}
