import type { serialization } from 'blockly/core';
import type { Definition, MasonryDocument, Part } from 'pixi-masonry/core';

type BlockState = serialization.blocks.State;

const FIELD_TYPES: Record<string, string> = {
  text: 'field_input',
  number: 'field_number',
  label: 'field_label_serializable',
};

/** The Blockly JSON definition with the same labels, fields, inputs and checks. */
export function toBlocklyDefinition(definition: Definition) {
  const elements = definition.parts.flatMap((part, index) => toElements(part, definition.parts[index - 1]));
  const connections =
    definition.kind === 'expression'
      ? { output: definition.yields ?? null }
      : {
          ...(definition.top !== false && { previousStatement: null }),
          ...(definition.bottom !== false && { nextStatement: null }),
        };
  return {
    type: definition.type,
    message0: elements.map((_, index) => `%${index + 1}`).join(' '),
    args0: elements,
    inputsInline: definition.inline ?? false,
    colour: definition.color ?? hueOf(definition.category ?? ''),
    ...connections,
  };
}

function toElements(part: Part, before: Part | undefined): object[] {
  if (typeof part === 'string') return labelOf(part);
  if ('field' in part) {
    const type = FIELD_TYPES[part.input ?? 'text'];
    if (type) return [{ type, name: part.field }];
  }
  if ('arg' in part && !part.variadic) {
    return [...labelOf(part.label), { type: 'input_value', name: part.arg, check: part.accepts }];
  }
  if ('nest' in part) {
    // Blockly writes the text between two nests beside the second, which is what its own `if` does.
    const between = typeof before === 'object' && 'nest' in before ? before.label : undefined;
    return [...labelOf(between), { type: 'input_statement', name: part.nest }];
  }
  throw new Error(`The benchmark has no Blockly equivalent of ${JSON.stringify(part)}.`);
}

function labelOf(text: string | undefined): object[] {
  return text === undefined ? [] : [{ type: 'field_label', text }];
}

function hueOf(category: string): number {
  return [...category].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0)) % 360, 0);
}

/** The Blockly workspace with the same bricks, under the same ids and at the same places. */
export function toBlocklyState(program: MasonryDocument) {
  const states = new Map<string, BlockState>(program.bricks.map(({ id, type, fields }) => [id, { id, type, fields }]));
  const chain = (ids: string[]) => {
    const blocks = ids.map((id) => states.get(id)!);
    blocks.slice(1).forEach((block, index) => (blocks[index]!.next = { block }));
    return blocks[0]!;
  };
  for (const { id, args = {}, nests = {} } of program.bricks) {
    const inputs = [
      ...Object.entries(args).map(([name, child]) => [name, { block: states.get(child) }]),
      ...Object.entries(nests).map(([name, list]) => [name, { block: chain(list) }]),
    ];
    if (inputs.length > 0) states.get(id)!.inputs = Object.fromEntries(inputs);
  }
  const blocks = program.stacks.map(({ x, y, bricks }) => ({ ...chain(bricks), x, y }));
  return { blocks: { languageVersion: 0, blocks } };
}
