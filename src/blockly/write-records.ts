import type { BrickRecord, Definition, MasonryDocument, Point } from '../index.js';
import type { Description } from './describe-block.js';
import type { Block } from './types.js';

/** Bricks made from blocks: those of one list, and the records of all. */
export interface Written {
  readonly ids: readonly string[];
  readonly records: readonly BrickRecord[];
}

/** Writes a block, those below it, and all inside them. It stops short of any that `describe` passes over. */
export function writeRecords(first: Block, describe: (block: Block) => BrickRecord | undefined): Written {
  const records: BrickRecord[] = [];
  const blocks: Block[] = [];
  const listFrom = (top: Block | null | undefined): string[] => {
    const ids: string[] = [];
    for (let block = top; block; block = block.getNextBlock()) {
      const record = describe(block);
      if (!record) break;
      ids.push(record.id);
      records.push(record);
      blocks.push(block);
    }
    return ids;
  };
  const ids = listFrom(first);
  for (const [index, block] of blocks.entries()) {
    const record = records[index]!;
    for (const input of block.inputList) {
      const child = input.isVisible() ? input.connection?.targetBlock() : undefined;
      const inside = listFrom(child);
      if (inside.length === 0) continue;
      if (child!.outputConnection?.isConnected()) (record.args ??= {})[input.name] = inside[0]!;
      else (record.nests ??= {})[input.name] = inside;
    }
  }
  return { ids, records };
}

/** A document of whole stacks. */
export function writeDocument(
  tops: readonly Block[],
  describe: (block: Block) => Description,
  placeOf: (top: Block) => Point,
): MasonryDocument & { readonly definitions: Definition[] } {
  const definitions = new Set<Definition>();
  const bricks: BrickRecord[] = [];
  const stacks = tops.map((top) => {
    const { ids, records } = writeRecords(top, (block) => {
      const { definition, record } = describe(block);
      definitions.add(definition);
      return record;
    });
    for (const record of records) bricks.push(record);
    return { ...placeOf(top), bricks: [...ids] };
  });
  return { format: 'masonry', version: 1, definitions: [...definitions], stacks, bricks };
}
