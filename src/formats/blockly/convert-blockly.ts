import { checkDefinitions } from '../../model/check-definition.js';
import type { Definition, Part, ShadowTemplate } from '../../model/definition.js';
import { DOCUMENT_VERSION, type BrickRecord, type MasonryDocument } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import { copyJson, isObject, own } from '../../model/json.js';
import { finish } from '../../model/read-document.js';
import { convertColor, convertDefinition, translate, type MessageTable } from './convert-definition.js';
import { readable } from './type-names.js';
import { listOf, objectOf, textOf, type State } from './kept-data.js';
import { readStacks } from './read-stacks.js';
import { STANDARD, STANDARD_DEFINITIONS } from './standard-blocks.js';
import { Variables } from './variables.js';
import { xmlToJson } from './xml-to-json.js';
import { parseXml } from './xml.js';

/** What a Blockly app has in JSON. */
export interface BlocklyApp {
  /** The list that it gives to `defineBlocksWithJsonArray`. */
  readonly blocks?: readonly unknown[];
  /** Its JSON toolbox, with categories or without. */
  readonly toolbox?: unknown;
  /** The texts for `%{BKY_NAME}`, such as `Blockly.Msg`. */
  readonly messages?: MessageTable;
}

/** An extension's `contributes`. */
export interface ConvertedBlockly {
  definitions: Definition[];
  categories: { id: string; title: string; color?: string }[];
  snippets: { id: string; title: string; category?: string; document: MasonryDocument }[];
}

const MAX_CATEGORY_DEPTH = 20;
/** The blocks of the categories that Blockly fills by itself. */
const DYNAMIC: Readonly<Record<string, readonly string[]>> = {
  VARIABLE: ['variables_set', 'math_change', 'variables_get'],
  VARIABLE_DYNAMIC: ['variables_set_dynamic', 'variables_get_dynamic'],
  PROCEDURE: ['defnoreturn', 'defreturn', 'ifreturn', 'callnoreturn', 'callreturn'].map((end) => `procedures_${end}`),
};

interface Entry {
  readonly category: string | undefined;
  readonly state: State;
}

function stateOf({ kind, gap, blockxml, disabled, enabled, ...state }: State): State {
  if (typeof blockxml !== 'string') return state;
  const workspace = finish(xmlToJson(parseXml(`<xml>${blockxml}</xml>`)));
  return objectOf(listOf(objectOf(workspace.blocks).blocks)[0]);
}

/** The blocks that a toolbox offers, in order. A category inside another follows it, under both names. */
function listEntries(toolbox: unknown, messages: MessageTable, categories: ConvertedBlockly['categories']): Entry[] {
  const entries: Entry[] = [];
  const visit = (items: unknown, titles: readonly string[], category?: string): void => {
    if (titles.length > MAX_CATEGORY_DEPTH)
      throw new MasonryError('invalid', 'The toolbox nests its categories too deep.');
    for (const item of listOf(items).map(objectOf)) {
      const kind = textOf(item.kind)?.toLowerCase();
      if (kind === 'block') entries.push({ category, state: stateOf(item) });
      if (kind !== 'category') continue;
      const path = [...titles, translate(item.name, messages).trim() || 'Blocks'];
      const title = path.join(' / ');
      let id = title;
      for (let count = 2; categories.some((each) => each.id === id); count++) id = `${title} ${count}`;
      const color = convertColor(item.colour, item.categorystyle, messages);
      categories.push({ id, title, ...(color && { color }) });
      for (const type of own(DYNAMIC, textOf(item.custom) ?? '') ?? []) entries.push({ category: id, state: { type } });
      visit(item.contents, path, id);
    }
  };
  const contents = Array.isArray(toolbox) ? toolbox : isObject(toolbox) && toolbox.contents;
  if (!Array.isArray(contents))
    throw new MasonryError('invalid', 'The toolbox must be JSON, with a list of "contents".');
  visit(contents, []);
  return entries;
}

/** The definition with the plain shadows that a toolbox entry has, and no others. */
function withShadows(definition: Definition, [top, ...others]: readonly BrickRecord[]): Definition {
  const parts = definition.parts.map((part): Part => {
    if (typeof part === 'string' || !('arg' in part)) return part;
    const brick = others.find(({ id, shadow }) => shadow && id === own(top?.args, part.arg));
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

/**
 * Converts a Blockly app's block definitions and toolbox. With a toolbox, the palette offers what that does, in its
 * order. Throws a `MasonryError` that names a faulty block.
 */
export function convertBlockly({ blocks = [], toolbox, messages = {} }: BlocklyApp): ConvertedBlockly {
  if (!Array.isArray(blocks)) throw new MasonryError('invalid', '"blocks" must be a list of block definitions.');
  const converted = checkDefinitions(blocks.map((block, index) => convertDefinition(block, index, messages)));
  const app = new Map(converted.map((definition) => [definition.type, definition]));
  const result: ConvertedBlockly = { definitions: [...app.values()], categories: [], snippets: [] };
  if (toolbox === undefined) return result;

  const keyOf = ({ type, variant }: Pick<Definition, 'type' | 'variant'>): string => JSON.stringify([type, variant]);
  const offered = new Map<string, Definition>();
  const inner = new Map(result.definitions.map((definition) => [keyOf(definition), definition]));
  // The palette lists a category's definitions before its snippets, so all after its first snippet are snippets too.
  const withSnippets = new Set<string | undefined>();
  for (const { category, state } of listEntries(toolbox, messages, result.categories)) {
    const reading = { measure: undefined, definitions: result.definitions, warnings: [] };
    const { stacks, bricks, definitions } = finish(
      readStacks([{ tops: [state], variables: new Variables([]) }], reading),
    );
    for (const each of definitions) if (!inner.has(keyOf(each))) inner.set(keyOf(each), each);
    const top = bricks[0]!;
    const named = inner.get(keyOf(top)) ?? inner.get(keyOf({ type: top.type }))!;
    const bare = isPlain(state, named);
    const definition = bare ? (app.get(top.type) ?? STANDARD.get(top.type) ?? named) : named;
    const first = !offered.has(keyOf(definition));
    const plain = first && bare && !withSnippets.has(category);
    if (first)
      offered.set(keyOf(definition), {
        ...withShadows(definition, bricks),
        category,
        hidden: plain ? undefined : true,
      });
    if (plain) continue;
    withSnippets.add(category);
    const document: MasonryDocument = { format: 'masonry', version: DOCUMENT_VERSION, stacks, bricks };
    if (definitions.some(({ variant }) => variant !== undefined)) document.definitions = definitions;
    result.snippets.push({
      id: `${top.type}.${result.snippets.length + 1}`,
      title: titleOf(definition),
      category,
      document,
    });
  }

  // The other shapes of the standard types in use come along unlisted.
  const types = new Set([...inner.values()].map(({ type }) => type));
  for (const each of STANDARD_DEFINITIONS)
    if (types.has(each.type) && !app.has(each.type) && !inner.has(keyOf(each))) inner.set(keyOf(each), each);
  const unlisted = [...inner]
    .filter(([key]) => !offered.has(key))
    .map(([, each]) => ({ ...withShadows(each, []), hidden: true }));
  return copyJson({ ...result, definitions: [...offered.values(), ...unlisted] });
}
