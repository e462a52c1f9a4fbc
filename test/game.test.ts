import { Program, type Target } from 'pixi-masonry/core';
import { expect, test } from 'vitest';
import { definitions } from '../examples/game/language.js';
import { levels } from '../examples/game/levels.js';
import { run } from '../examples/game/rules.js';

type Script = (string | { type: string; fields?: Record<string, string>; body: Script })[];

const repeat = (times: string, ...body: Script) => ({ type: 'repeat', fields: { times }, body });
const until = (...body: Script) => ({ type: 'until', body });
const when = (sees: string, ...body: Script) => ({ type: 'if', fields: { sees }, body });

const SOLUTIONS: Script[] = [
  ['hop', 'hop', 'right', 'hop'],
  [repeat('5', 'hop')],
  [repeat('3', 'hop', 'left', 'hop', 'right')],
  [until('hop', when('gap ahead', 'right'))],
  [until('hop', when('path left', 'left'), when('path right', 'right'))],
];

/** Builds a script as the player would: from the level's bricks, and within its limit. */
function play(index: number, script: Script) {
  const level = levels[index];
  const program = new Program({ definitions });
  const start = program.create('start');
  program.limits = { bricks: level.limit + 1 };
  const add = (items: Script, target: Target) => {
    for (const item of items) {
      const { type, fields, body } = typeof item === 'string' ? { type: item, fields: undefined, body: [] } : item;
      expect(level.bricks).toContain(type);
      const { id } = program.create(type, { fields });
      program.connect(id, target);
      add(body, { parent: id, slot: 'do' });
      target = { after: id };
    }
  };
  program.transact(() => add(script, { after: start.id }), { user: true });
  const { id, ending } = [...run(start, level)].at(-1)!;
  return { ending, at: program.get(id)!.type };
}

test.each(levels.map(({ title }, index) => ({ title, index })))('$title can be won within its limit', ({ index }) => {
  expect(play(index, SOLUTIONS[index])).toEqual({ ending: 'won', at: 'hop' });
});

test('a failure names the brick to blame, and a loop that gets nowhere ends', () => {
  expect(play(0, ['left', 'hop', 'right'])).toEqual({ ending: 'fell', at: 'hop' });
  expect(play(0, ['hop', 'right'])).toEqual({ ending: 'stopped short', at: 'right' });
  expect(play(0, [])).toEqual({ ending: 'stopped short', at: 'start' });
  expect(play(3, [until('left')])).toEqual({ ending: 'circled', at: 'until' });
  expect(play(3, [until()])).toEqual({ ending: 'circled', at: 'until' });
  expect(play(4, SOLUTIONS[3]).ending).not.toBe('won');
});
