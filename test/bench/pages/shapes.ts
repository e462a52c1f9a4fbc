import type { BrickRecord, MasonryDocument } from 'pixi-masonry/core';
import { generateProgram } from '../../../playground/generate.js';
import { GENERATED_DEFINITIONS } from '../../../playground/generated-definitions.js';
import { namedProgram } from './named-program.js';

const LOOSE_CELL = { width: 220, height: 72 };

function singles(count: number, stacksOf: (ids: string[]) => MasonryDocument['stacks']): MasonryDocument {
  const bricks = Array.from({ length: count }, (_, index): BrickRecord => ({
    id: `b${index}`,
    type: index % 3 ? 'stamp' : 'set',
    fields: { name: index },
  }));
  return {
    format: 'masonry',
    version: 1,
    definitions: [...GENERATED_DEFINITIONS],
    stacks: stacksOf(bricks.map(({ id }) => id)),
    bricks,
  };
}

/** The programs that `--shape` chooses from. Each has exactly that many bricks. Only `names` repeats a label. */
export const SHAPES = {
  stacks: generateProgram,
  chain: (count) => singles(count, (bricks) => [{ x: 0, y: 0, bricks }]),
  loose(count) {
    const columns = Math.ceil(Math.sqrt((count * LOOSE_CELL.height * 16) / (LOOSE_CELL.width * 9)));
    const place = (id: string, index: number) => ({
      x: (index % columns) * LOOSE_CELL.width,
      y: Math.floor(index / columns) * LOOSE_CELL.height,
      bricks: [id],
    });
    return singles(count, (ids) => ids.map(place));
  },
  names: namedProgram,
} satisfies Record<string, (bricks: number) => MasonryDocument>;

/** These are opened from bytes: a generated Scratch project, and the file that `--file` names. */
export const FILE_SHAPES = ['scratch', 'file'] as const;

export type Shape = keyof typeof SHAPES | (typeof FILE_SHAPES)[number];

/** A `project.json` in scripts of 50 blocks, which all lie at one point. Half the bricks are literals' shadows. */
export function scratchProject(bricks: number): string {
  const count = bricks / 2;
  const blocks = Array.from({ length: count }, (_, index) => {
    const top = index % 50 === 0;
    const links = {
      parent: top ? null : `b${index - 1}`,
      next: index % 50 === 49 || index === count - 1 ? null : `b${index + 1}`,
    };
    return [
      `b${index}`,
      {
        opcode: 'motion_movesteps',
        ...links,
        inputs: { STEPS: [1, [4, `${index}`]] },
        fields: {},
        topLevel: top,
        ...(top && { x: 0, y: 0 }),
      },
    ];
  });
  return JSON.stringify({
    targets: [{ isStage: true, name: 'Stage', blocks: Object.fromEntries(blocks) }],
    meta: { semver: '3.0.0' },
  });
}
