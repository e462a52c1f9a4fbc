import { checkDefinitions } from '../../model/check-definition.js';
import type { Definition, Part, ShadowTemplate } from '../../model/definition.js';
import { DOCUMENT_VERSION, type BrickRecord, type MasonryDocument } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import { copyJson, isObject, lookUp, sameJson } from '../../model/json.js';
import type { Declaration } from '../../model/names/name.js';
import { finish } from '../../model/read-document.js';
import { convertDefinition, type MessageTable } from './convert-definition.js';
import { kept, objectOf, textOf, type BlocklyDefinition, type State } from './kept-data.js';
import { listToolbox, type ToolboxBlock } from './list-toolbox.js';
import { readStacks } from './read-stacks.js';
import { STANDARD, STANDARD_DEFINITIONS } from './standard-blocks.js';
import { readable } from './type-names.js';
import { Variables } from './variables.js';

/** What a Blockly app has as data. */
export interface BlocklyApp {
  /** The list that it gives to `defineBlocksWithJsonArray`. */
  readonly blocks?: readonly unknown[];
  /** Its toolbox, with categories or without: JSON, or XML as text or as an element. */
  readonly toolbox?: unknown;
  /** The texts for `%{BKY_NAME}`, such as `Blockly.Msg`. */
  readonly messages?: MessageTable;
}

/** An extension's `contributes`. */
export interface ConvertedBlockly {
  definitions: Definition[];
  categories: {
    id: string;
    title: string;
    color?: string;
    hidden?: boolean;
    /** Left out where the category's definitions, and then its snippets, say it all. */
    entries?: (
      | { type: string; variant?: string; disabled?: boolean }
      | { snippet: string; disabled?: boolean }
      | { button: string; label: string }
      | { label: string }
      | { separator: true }
    )[];
  }[];
  snippets: { id: string; title: string; category?: string; document: MasonryDocument }[];
}

type Entry = NonNullable<ConvertedBlockly['categories'][number]['entries']>[number];

/** Those that the buttons of Blockly's VARIABLE_DYNAMIC category make. */
const VARIABLE_TYPES = ['String', 'Number', 'Colour'];

const keyOf = ({ type, variant }: Pick<Definition, 'type' | 'variant'>): string => JSON.stringify([type, variant]);

/** The definition with the plain shadows that a toolbox entry has, and no others. */
function withShadows(definition: Definition, [top, ...others]: readonly BrickRecord[]): Definition {
  const parts = definition.parts.map((part): Part => {
    if (typeof part === 'string' || !('arg' in part)) return part;
    const brick = others.find(({ id, shadow }) => shadow && id === lookUp(top?.args, part.arg));
    const shadow: ShadowTemplate | undefined = brick && {
      type: brick.type,
      variant: brick.variant,
      fields: brick.fields,
    };
    return { ...part, shadow };
  });
  return { ...definition, parts };
}

/** Whether a definition's shadows say all that an entry does. */
function isPlain({ type, id, inputs, ...rest }: State, definition: Definition): boolean {
  const hasArg = (name: string): boolean => definition.parts.some((part) => isObject(part) && part.arg === name);
  const only = (state: unknown, keys: string[]): boolean =>
    Object.keys(objectOf(state)).every((key) => keys.includes(key));
  return (
    only(rest, []) &&
    Object.entries(objectOf(inputs)).every(
      ([name, input]) =>
        hasArg(name) && only(input, ['shadow']) && only(objectOf(input).shadow, ['type', 'id', 'fields']),
    )
  );
}

function titleOf({ type, parts }: Definition): string {
  const words = parts.filter((part) => typeof part === 'string').join(' ');
  return /\p{L}/u.test(words) ? words : readable(type);
}

/** The typed variables that an entry's blocks name. */
function declarationsOf(bricks: readonly BrickRecord[], known: ReadonlyMap<string, BlocklyDefinition>): Declaration[] {
  return bricks.flatMap((brick) => {
    const definition = known.get(keyOf({ type: brick.type }));
    return (definition?.symbols ?? []).flatMap(({ kind, field = '' }) => {
      const part = definition!.parts.find(
        (each) => typeof each !== 'string' && 'field' in each && each.field === field,
      );
      const name = textOf(lookUp(brick.fields, field) ?? objectOf(part).default);
      const saved = objectOf(lookUp(objectOf(kept(brick.data).fields), field));
      const type = textOf(saved.type) ?? lookUp(definition!.blockly?.variableTypes, field);
      return kind === 'variable' && name && type ? [{ kind, name, type }] : [];
    });
  });
}

/** Marks a definition as one that the app has, so that a program for Blockly admits it. */
function asApps(definition: BlocklyDefinition): BlocklyDefinition {
  const { type, symbols, blockly = {} } = definition;
  if (type !== 'variables_set_dynamic') return { ...definition, blockly };
  return { ...definition, blockly, symbols: symbols?.map((role) => ({ ...role, rules: { types: VARIABLE_TYPES } })) };
}

/** The other shapes of the standard types in use, and the types that their procedures need. */
function companionsOf(used: readonly Definition[]): Definition[] {
  const types = new Set(used.map(({ type }) => type));
  for (const type of types) for (const other of Object.values({ ...STANDARD.get(type)?.procedure })) types.add(other);
  return STANDARD_DEFINITIONS.filter(({ type }) => types.has(type));
}

/**
 * Converts a Blockly app's block definitions and toolbox. With a toolbox, the palette offers what that does, in its
 * order. Throws a `MasonryError` that names a faulty block.
 */
export function convertBlockly({ blocks = [], toolbox, messages = {} }: BlocklyApp): ConvertedBlockly {
  if (!Array.isArray(blocks)) throw new MasonryError('invalid', '"blocks" must be a list of block definitions.');
  const converted = checkDefinitions(blocks.map((block, index) => convertDefinition(block, index, messages)));
  const app = new Map(converted.map((definition) => [definition.type, definition]));
  const apps = [...app.values()];
  if (toolbox === undefined) return { definitions: apps, categories: [], snippets: [] };

  const offered = new Map<string, Definition>();
  const snippets: ConvertedBlockly['snippets'] = [];
  const inner = new Map(apps.map((definition) => [keyOf(definition), definition]));
  const entryOf = ({ state, disabled, followsNames }: ToolboxBlock, category: string): Entry => {
    const reading = { measure: undefined, definitions: apps, warnings: [] };
    const { stacks, bricks, definitions } = finish(
      readStacks([{ tops: [state], variables: new Variables([]) }], reading),
    );
    for (const each of definitions) if (!inner.has(keyOf(each))) inner.set(keyOf(each), each);
    const top = bricks[0]!;
    const named = inner.get(keyOf(top)) ?? inner.get(keyOf({ type: top.type }))!;
    const bare = isPlain(state, named);
    const definition = bare ? (app.get(top.type) ?? STANDARD.get(top.type) ?? named) : named;
    const first = !offered.has(keyOf(definition));
    // Outside Blockly's own categories, a block keeps the name that the toolbox gives it.
    const plain = followsNames ?? (first && bare && !definition.symbols);
    if (first || followsNames)
      offered.set(keyOf(definition), {
        ...withShadows(definition, bricks),
        category,
        hidden: plain ? undefined : true,
      });
    if (plain) return { type: definition.type, variant: definition.variant, disabled };
    const document: MasonryDocument = { format: 'masonry', version: DOCUMENT_VERSION, stacks, bricks };
    if (definitions.some(({ variant }) => variant !== undefined)) document.definitions = definitions;
    const declared = declarationsOf(bricks, inner);
    if (declared.length > 0) document.declaredNames = declared;
    const id = `${top.type}.${snippets.length + 1}`;
    snippets.push({ id, title: titleOf(definition), category, document });
    return { snippet: id, disabled };
  };
  const listed = listToolbox(toolbox, messages).map(({ items, ...category }) => ({
    ...category,
    entries: items.map((item) => ('state' in item ? entryOf(item, category.id) : item)),
  }));
  const categories = listed.map(({ entries, ...category }) => {
    const plain = [...offered.values()].filter((each) => each.category === category.id && !each.hidden);
    const usual = [
      ...plain.map(({ type, variant }) => ({ type, variant })),
      ...snippets.filter((each) => each.category === category.id).map(({ id }) => ({ snippet: id })),
    ];
    return sameJson(entries, usual) ? category : { ...category, entries };
  });

  for (const each of companionsOf([...inner.values()]))
    if (!app.has(each.type) && !inner.has(keyOf(each))) inner.set(keyOf(each), each);
  const unlisted = [...inner]
    .filter(([key]) => !offered.has(key))
    .map(([, each]) => ({ ...withShadows(each, []), hidden: true }));
  return copyJson({ definitions: [...offered.values(), ...unlisted].map(asApps), categories, snippets });
}
