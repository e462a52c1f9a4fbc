import type { Form } from '../../model/form.js';
import type { Work } from '../../model/read-document.js';
import { SLICE, type Block, type Input } from './flatten-blocks.js';

/** The names that apps tend to give to inputs for statements. */
const NEST_NAME =
  /^(do|else|stack|substack|body|handler|statements?|actions|rules|members|code)(_?\d+|_\w+)?$|_(do|body|stack|statements)$/i;

/** A block that lies loose is taken for a statement, unless its type sounds like a value and not like an action. */
const VALUE_TYPE = /^(math|logic|colou?r)_|_get(property)?$|reporter|picker/i;
const ACTION_TYPE = /_(set|change|seed|init)/i;

function soundsLikeValue({ type, inputs }: Block): boolean {
  return VALUE_TYPE.test(type) && !ACTION_TYPE.test(type) && !inputs.some(({ nest }) => nest);
}

/** A type, or one input of a type. What is joined to it is most likely of its kind. */
interface Clue {
  statement?: boolean;
  readonly joined: Set<Clue>;
}

/**
 * Settles `nest` for every input, as JSON does not tell a mouth from a socket. Evidence is pooled by type, and spreads
 * from blocks to the inputs that hold them and back. Returns a test of whether a block is a statement.
 */
export function* inferKinds(
  blocks: readonly Block[],
  forms: ReadonlyMap<Block, Form>,
): Work<(block: Block) => boolean> {
  const clues = new Map<string, Clue>();
  const clue = (key: string): Clue => clues.get(key) ?? clues.set(key, { joined: new Set() }).get(key)!;
  const ofType = ({ type }: Block): Clue => clue(`t${type}`);
  const ofInput = ({ owner, name }: Input): Clue => clue(`i${owner.type}\0${name.replace(/\d+$/, '#')}`);
  const open: Input[] = [];

  for (const [index, block] of blocks.entries()) {
    const form = forms.get(block);
    if (!form && (block.chain.length > 1 || block.state.next)) ofType(block).statement = true;
    for (const input of block.inputs) {
      const children = [input.real[0], input.shadows[0]].filter((child) => child !== undefined);
      const slot = form?.slotsByName.get(input.name);
      input.nest ??= slot ? slot.kind === 'nest' : children.map((child) => forms.get(child)).find(Boolean)?.statement;
      if (input.nest === undefined) open.push(input);
      else ofInput(input).statement ??= input.nest;
      for (const child of children) {
        if (forms.has(child)) continue;
        if (input.nest !== undefined) ofType(child).statement ??= input.nest;
        else {
          ofType(child).joined.add(ofInput(input));
          ofInput(input).joined.add(ofType(child));
        }
      }
    }
    if (index % SLICE === SLICE - 1) yield index / blocks.length;
  }

  const spread = (settled: Clue[]): void => {
    for (const { statement, joined } of settled) {
      for (const other of joined) {
        if (other.statement !== undefined) continue;
        other.statement = statement;
        settled.push(other);
      }
    }
  };
  spread([...clues.values()].filter(({ statement }) => statement !== undefined));
  for (const input of open) {
    if (ofInput(input).statement !== undefined || !NEST_NAME.test(input.name)) continue;
    ofInput(input).statement = true;
    spread([ofInput(input)]);
  }
  for (const input of open) input.nest = ofInput(input).statement ?? false;
  for (const { real, shadows, nest } of open)
    for (const child of [real[0], shadows[0]]) if (child) ofType(child).statement ??= nest;
  return (block) =>
    block.chain.length > 1 || (block.holder?.nest ?? ofType(block).statement ?? !soundsLikeValue(block));
}
