import type { BrickRecord, MasonryDocument, StackRecord } from 'pixi-masonry/core';
import { GENERATED_DEFINITIONS } from './generated-definitions.js';
import { BODY, OPENING, SINGLE, sizeOf, writePhrase, type Phrase } from './phrases.js';
import { randomSequence } from './random.js';

const STACK_SIZE = 100;

/** Room for one stack and the gap to the next, with labels of up to seven digits. */
const CELL = { width: 380, height: 1920 };

/**
 * The benchmark's program, of exactly `count` bricks, the same on every call: stacks of 100 in a grid of about 16:9, with what
 * is left over in a last, shorter stack. No two fields hold the same value.
 */
export function generateProgram(count: number): MasonryDocument {
  if (!Number.isSafeInteger(count) || count < 0) throw new RangeError(`A program cannot have ${count} bricks.`);
  const stackCount = Math.ceil(count / STACK_SIZE);
  const rows = Math.max(1, Math.round(Math.sqrt((stackCount * CELL.width * 9) / (CELL.height * 16))));
  const columns = Math.ceil(stackCount / rows);
  const random = randomSequence();
  const bricks: BrickRecord[] = [];
  const stacks: StackRecord[] = [];
  for (let index = 0; index < stackCount; index++) {
    const whole = [...OPENING, ...shuffled(BODY, random)];
    const room = count - bricks.length;
    const phrases = room < STACK_SIZE ? cutTo(whole, room) : whole;
    stacks.push({
      x: (index % columns) * CELL.width,
      y: Math.floor(index / columns) * CELL.height,
      bricks: phrases.map((phrase) => writePhrase(phrase, bricks)),
    });
  }
  const definitions = [...GENERATED_DEFINITIONS];
  return { format: 'masonry', version: 1, title: 'Generated program', definitions, stacks, bricks };
}

function cutTo(phrases: readonly Phrase[], size: number): Phrase[] {
  let room = size;
  const kept = phrases.filter((phrase) => {
    const fits = sizeOf(phrase) <= room;
    if (fits) room -= sizeOf(phrase);
    return fits;
  });
  return [...kept, ...Array.from({ length: room }, () => SINGLE)];
}

function shuffled<Item>(items: readonly Item[], random: () => number): Item[] {
  const result: Item[] = [];
  for (const item of items) result.splice(Math.floor(random() * (result.length + 1)), 0, item);
  return result;
}
