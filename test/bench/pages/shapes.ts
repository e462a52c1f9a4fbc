import type { MasonryDocument } from 'pixi-masonry/core';
import { generateProgram } from '../../../playground/generate.js';

/** The programs that `--shape` chooses from. Each makes exactly the number of bricks that it is given. */
export const SHAPES = {
  stacks: generateProgram,
} satisfies Record<string, (bricks: number) => MasonryDocument>;

export type Shape = keyof typeof SHAPES;
