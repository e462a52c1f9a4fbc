import type { BrickRecord, MasonryDocument } from 'pixi-masonry/core';
import { POPULAR } from './named-program.js';
import type { Point } from './subject.js';

export const DRAGGED = 90;
export const LIFTED = 50_000;

/** The few bricks that rows act on and check, so that the document itself can be released. */
export interface Landmarks {
  /** Where the first stack is in the world. */
  origin: Point;
  /** The distance from the first stack to the second, along x. */
  pitch: number;
  /** The top bricks of the first stack and of the last. */
  first: string;
  last: string;
  /** The last 90 bricks of the first stack, or all of a smaller one, and the brick above them. */
  dragged: string[];
  above: string | undefined;
  /** The brick that has 50,000 from it down, and the last of them. */
  lifted: [string, string] | undefined;
  /** The first number in the first stack. */
  field: { id: string; name: string } | undefined;
  /** The first use of the variable that has the most. */
  named: string | undefined;
  /** Bricks from all over the program. */
  scattered: string[];
}

export function landmarksOf(program: MasonryDocument): Landmarks {
  const records = new Map(program.bricks.map((brick) => [brick.id, brick]));
  const { x, y, bricks } = program.stacks[0]!;
  const withInside = (id: string) => {
    const found = [id];
    for (const parent of found) found.push(...childrenOf(records.get(parent)!));
    return found;
  };
  let dragged: string[] = [];
  let index = bricks.length;
  while (index > 0 && dragged.length < DRAGGED) dragged = [...withInside(bricks[--index]!), ...dragged];
  const [field] = bricks
    .slice(0, 10)
    .flatMap(withInside)
    .flatMap((id) =>
      Object.entries(records.get(id)!.fields ?? {})
        .filter(([, value]) => typeof value === 'number')
        .map(([name]) => ({ id, name })),
    );
  return {
    origin: { x, y },
    pitch: (program.stacks[1]?.x ?? x + 400) - x,
    first: bricks[0]!,
    last: program.stacks.at(-1)!.bricks[0]!,
    dragged,
    above: bricks[index - 1],
    lifted: bricks.length > LIFTED ? [bricks.at(-LIFTED)!, bricks.at(-1)!] : undefined,
    field,
    named: program.bricks.find(({ fields }) => fields?.name === POPULAR.name)?.id,
    scattered: [0.83, 0.21, 0.57, 0.37, 0.69, 0.13, 0.47].map(
      (part) => program.bricks[Math.floor(part * program.bricks.length)]!.id,
    ),
  };
}

function childrenOf({ args = {}, nests = {} }: BrickRecord): string[] {
  return [...Object.values(args), ...Object.values(nests).flat()];
}
