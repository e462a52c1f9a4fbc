import type { BrickRecord, MasonryDocument } from 'pixi-masonry/core';
import type { Point } from './subject.js';

/** The few bricks that rows act on and check, so that the document itself can be released. */
export interface Landmarks {
  /** Where the first stack is in the world. */
  origin: Point;
  /** The distance from the first stack to the second, along x. */
  pitch: number;
  /** The top bricks of the first stack and of the last. */
  first: string;
  last: string;
  /** Each statement at the first stack's top level, followed by the bricks inside it. */
  statements: string[][];
  /** The first number in the first stack. */
  field: { id: string; name: string } | undefined;
}

export function landmarksOf(program: MasonryDocument): Landmarks {
  const records = new Map(program.bricks.map((brick) => [brick.id, brick]));
  const { x, y, bricks } = program.stacks[0]!;
  const statements = bricks.map((id) => {
    const found = [id];
    for (const parent of found) found.push(...childrenOf(records.get(parent)!));
    return found;
  });
  const [field] = statements.flat().flatMap((id) =>
    Object.entries(records.get(id)!.fields ?? {})
      .filter(([, value]) => typeof value === 'number')
      .map(([name]) => ({ id, name })),
  );
  const pitch = (program.stacks[1]?.x ?? x) - x;
  return { origin: { x, y }, pitch, first: bricks[0]!, last: program.stacks.at(-1)!.bricks[0]!, statements, field };
}

function childrenOf({ args = {}, nests = {} }: BrickRecord): string[] {
  return [...Object.values(args), ...Object.values(nests).flat()];
}
