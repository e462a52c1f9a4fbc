import type { Group, MasonryDocument, StackRecord } from 'pixi-masonry/core';
import { randomSequence } from '../random.js';
import { GAME_DEFINITIONS } from './language.js';
import { planGame, SHARED_VARIABLES } from './plan.js';
import { ScriptWriter } from './write-script.js';

/** Room for the widest statement. */
const COLUMN = 620;
const GAP = 60;
/** Fewer bricks have no room for a game's parts. */
const LEAST = 100;

interface Box {
  x: number;
  y: number;
  readonly width: number;
  readonly height: number;
}

/** Places boxes down one column after another, in about a screen's shape. Returns the size of it all. */
function pack(boxes: readonly Box[], gap: number): { width: number; height: number } {
  const area = boxes.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const limit = boxes.reduce((most, { height }) => Math.max(most, height + gap), Math.sqrt(area * 0.7));
  const whole = { width: 0, height: 0 };
  let [x, y] = [0, 0];
  for (const box of boxes) {
    if (y > 0 && y + box.height > limit) [x, y] = [whole.width + gap, 0];
    Object.assign(box, { x, y });
    whole.width = Math.max(whole.width, x + box.width);
    whole.height = Math.max(whole.height, y + box.height);
    y += box.height + gap;
  }
  return whole;
}

/**
 * A made-up game of exactly `count` bricks, the same on every call, and shaped like a real one: actors and procedures
 * of very uneven size, which call each other, send messages and share variables.
 */
export function generateGame(count: number): MasonryDocument {
  if (!Number.isSafeInteger(count) || count < LEAST) throw new RangeError(`A game cannot have ${count} bricks.`);
  const random = randomSequence();
  const { actors, messages } = planGame(count, random);
  const setting = { bricks: [], messages, random };
  const frames = actors.map((actor, index) => {
    const scripts = actor.scripts.map((script) => {
      const writer = new ScriptWriter(setting, actor, script);
      return { bricks: writer.write(), x: 0, y: 0, width: COLUMN, height: writer.height };
    });
    const { width, height } = pack(scripts, GAP);
    return { id: `g${index}`, actor, scripts, x: 0, y: 0, width: width + 2 * GAP, height: height + 3 * GAP };
  });
  pack(frames, 4 * GAP);

  const groups = frames.map(({ id, actor, x, y, width, height }): Group => ({
    id,
    title: actor.title,
    x,
    y,
    width,
    height,
  }));
  const stacks = frames.flatMap((frame) =>
    frame.scripts.map(({ bricks, x, y }): StackRecord => ({
      x: frame.x + GAP + x,
      y: frame.y + 2 * GAP + y,
      group: frame.id,
      bricks,
    })),
  );
  const declaredNames = [
    ...SHARED_VARIABLES.map((name) => ({ kind: 'variable', name })),
    ...frames.flatMap(({ id, actor }) => actor.variables.map((name) => ({ kind: 'variable', name, group: id }))),
  ];
  const definitions = [...GAME_DEFINITIONS];
  const { bricks } = setting;
  return { format: 'masonry', version: 1, title: 'Generated game', definitions, declaredNames, groups, stacks, bricks };
}
