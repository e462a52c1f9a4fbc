import type { Warning } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import { isObject, quote } from '../../model/json.js';
import type { Work } from '../../model/read-document.js';
import { checkBrickCount } from '../limits.js';
import { textOf, type State } from './kept-data.js';
import type { Variables } from './variables.js';

/** The top blocks of one workspace. */
export interface WorkspaceTops {
  readonly tops: readonly unknown[];
  readonly variables: Variables;
}

/** A block of the file, with its chains of `next` as lists. */
export interface Block {
  id: string;
  readonly type: string;
  readonly state: State;
  readonly shadow: boolean;
  /** Those of its workspace. */
  readonly variables: Variables;
  readonly inputs: Input[];
  /** The input whose chain it is in. A stack's own blocks have none. */
  readonly holder: Input | undefined;
  readonly chain: readonly Block[];
  /** The key of its `next` that leads to the block below. */
  link?: 'block' | 'shadow';
}

export interface Input {
  readonly owner: Block;
  readonly name: string;
  readonly real: Block[];
  readonly shadows: Block[];
  /** Whether it holds statements. It is undefined while that is unknown. */
  nest: boolean | undefined;
}

export interface Flattened {
  /** Each comes after the block that holds it. */
  readonly blocks: Block[];
  readonly stacks: Block[][];
}

export const SLICE = 4000;

function damaged(place: string, problem: string): never {
  throw new MasonryError('invalid', `The Blockly file is damaged: ${place} ${problem}.`);
}

function part(value: unknown, type: string, key: string): State | undefined {
  if (value === undefined || value === null) return undefined;
  return isObject(value) ? value : damaged(`${quote(key)} of a ${quote(type)} block`, 'is not an object');
}

/** Lists the blocks of trees of any depth, and gives each an id of its own. */
export function* flattenBlocks(
  sheets: readonly WorkspaceTops[],
  nests: ReadonlyMap<unknown, boolean> | undefined,
  warnings: Warning[],
): Work<Flattened> {
  const blocks: Block[] = [];
  // The total is not known until the end.
  const progress = (): number => blocks.length / (blocks.length + 50_000);
  const hiding: Block[] = [];

  function* follow(first: unknown, chain: Block[], shadow: boolean, variables: Variables, holder?: Input): Work<void> {
    for (let state = first; state !== undefined && state !== null;) {
      if (!isObject(state) || typeof state.type !== 'string' || state.type === '') {
        const near = chain.at(-1) ?? holder?.owner;
        damaged(near ? `a block joined to a ${quote(near.type)} block` : 'the top block of a stack', 'has no type');
      }
      const block: Block = { id: '', type: state.type, state, shadow, variables, inputs: [], holder, chain };
      chain.push(block);
      checkBrickCount(blocks.push(block));
      part(state.fields, block.type, 'fields');
      const next = part(state.next, block.type, 'next');
      if (next?.block !== undefined && next.block !== null) block.link = 'block';
      else if (next?.shadow && shadow) block.link = 'shadow';
      else if (next?.shadow) hiding.push(block);
      state = block.link && next?.[block.link];
      if (blocks.length % SLICE === 0) yield progress();
    }
  }

  const stacks: Block[][] = [];
  for (const { tops, variables } of sheets) {
    for (const top of tops) {
      const chain: Block[] = [];
      yield* follow(top, chain, false, variables);
      if (chain.length > 0) stacks.push(chain);
    }
  }
  for (const owner of blocks) {
    for (const [name, value] of Object.entries(part(owner.state.inputs, owner.type, 'inputs') ?? {})) {
      const connection = part(value, owner.type, name);
      if (name === '') damaged(`a ${quote(owner.type)} block`, 'has an input with no name');
      const input: Input = { owner, name, real: [], shadows: [], nest: nests?.get(value) };
      yield* follow(connection?.block, input.real, false, owner.variables, input);
      yield* follow(connection?.shadow, input.shadows, true, owner.variables, input);
      if (input.real.length > 1 || input.shadows.length > 1) input.nest = true;
      owner.inputs.push(input);
    }
  }
  assignIds(blocks);
  for (const { id, type } of hiding.slice(0, 10))
    warnings.push({ brick: id, message: `The shadow below a ${quote(type)} brick is kept, but not shown.` });
  return { blocks, stacks };
}

/** Of blocks that share an id, a real one keeps it. */
function assignIds(blocks: readonly Block[]): void {
  const taken = new Set<string>();
  for (const shadows of [false, true]) {
    for (const block of blocks) {
      const id = block.shadow === shadows && textOf(block.state.id);
      if (id && !taken.has(id)) taken.add((block.id = id));
    }
  }
  let count = 0;
  for (const block of blocks) while (block.id === '') if (!taken.has(`b${++count}`)) block.id = `b${count}`;
}
