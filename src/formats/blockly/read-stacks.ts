import type { Definition } from '../../model/definition.js';
import type { BrickRecord, StackRecord } from '../../model/document.js';
import { compileForm, type Form } from '../../model/form.js';
import type { JsonObject } from '../../model/json.js';
import type { Work } from '../../model/read-document.js';
import type { Reading } from '../reading.js';
import { buildBrick } from './build-brick.js';
import { flattenBlocks, SLICE, type Block, type WorkspaceTops } from './flatten-blocks.js';
import { inferDefinitions } from './infer-definitions.js';
import { inferKinds } from './infer-kinds.js';
import { numberOf, objectOf, textOf } from './kept-data.js';
import { KnownShapes } from './known-shapes.js';
import type { Mutated } from './mutations.js';
import { STANDARD } from './standard-blocks.js';
import { spellBlock } from './xml-spelling.js';
import type { XmlHints } from './xml-to-json.js';

export interface ReadStacks {
  readonly stacks: StackRecord[];
  readonly bricks: BrickRecord[];
  /** Those that the bricks use. */
  readonly definitions: Definition[];
  /** The standard blocks, if any of them is used, or if nothing is and the host is no Blockly app. */
  readonly palette: Definition[];
  /** The bricks whose blocks had an id that was taken, with that id. */
  readonly renamed: [string, string][];
}

/** Runs work as the stretch from `from` to `to` of a longer one. */
export function* stage<T>(work: Work<T>, from: number, to: number): Work<T> {
  for (let furthest = 0; ;) {
    const step = work.next();
    if (step.done) return step.value;
    furthest = Math.max(furthest, step.value);
    yield from + (to - from) * furthest;
  }
}

/** Turns top blocks into stacks, at their saved positions. `hints` is given for blocks that came from XML. */
export function* readStacks(sheets: readonly WorkspaceTops[], reading: Reading, hints?: XmlHints): Work<ReadStacks> {
  const { blocks, stacks } = yield* stage(flattenBlocks(sheets, hints?.nests, reading.warnings), 0, 0.25);
  const known = new KnownShapes(reading.definitions, blocks, hints !== undefined);
  const forms = new Map<Block, Form>();
  const mutations: (Mutated | undefined)[] = [];
  for (const block of blocks) {
    const shape = known.shapeOf(block);
    if (shape) forms.set(block, shape.form);
    if (mutations.push(shape) % SLICE === 0) yield 0.25 + (0.2 * mutations.length) / blocks.length;
  }
  const isStatement = yield* stage(inferKinds(blocks, forms), 0.45, 0.55);
  const unknown = blocks.filter((block) => !forms.has(block));
  const inferred = yield* stage(inferDefinitions(unknown, isStatement, hints !== undefined), 0.55, 0.7);
  const inferredForms = new Map([...new Set(inferred.values())].map((each) => [each, compileForm(each)]));

  const bricks: BrickRecord[] = [];
  const renamed: ReadStacks['renamed'] = [];
  const spellings = new Map<string, string>();
  for (const [index, block] of blocks.entries()) {
    const form = forms.get(block) ?? inferredForms.get(inferred.get(block)!)!;
    const brick = buildBrick(block, form, mutations[index] ?? { variant: form.definition.variant });
    bricks.push(brick);
    if (hints) {
      const xml = spellBlock(hints.elements.get(block.state)!, block);
      // Many blocks are spelled alike, and their bricks then share one string.
      if (!spellings.has(xml)) spellings.set(xml, xml);
      brick.data = { ...objectOf(brick.data), xml: spellings.get(xml) } as JsonObject;
      const savedId = textOf(block.state.id);
      if (savedId !== undefined && savedId !== block.id) renamed.push([block.id, savedId]);
    }
    if (bricks.length % SLICE === 0) yield 0.7 + (0.3 * index) / blocks.length;
  }
  const isNew = blocks.length === 0 && !reading.definitions.some((definition) => 'blockly' in definition);
  return {
    stacks: stacks.map((chain) => {
      const { x, y } = chain[0]!.state;
      return { x: numberOf(x) ?? 0, y: numberOf(y) ?? 0, bricks: chain.map(({ id }) => id) };
    }),
    bricks,
    definitions: [...known.used, ...inferredForms.keys()],
    palette: isNew || [...known.used].some(({ type }) => STANDARD.has(type)) ? known.palette() : [],
    renamed,
  };
}
