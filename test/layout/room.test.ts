import fc from 'fast-check';
import { Layout, Program, type Target } from 'pixi-masonry/core';
import { expect, test } from 'vitest';
import { gapAt } from '../../src/interaction/landing.js';
import { runFrom } from '../../src/model/walk.js';
import { Lift } from '../../src/scene/lift.js';
import { definitions } from '../programs.js';
import { edit, edits } from '../random-edits.js';

test('bricks that make room are as high, and as far down, as the drop then leaves them', () => {
  let compared = 0;
  const property = fc.property(edits, fc.nat(), (list, pick) => {
    const program = new Program({ definitions });
    for (const numbers of list) edit(program, numbers);
    const layout = new Layout(program);
    const moving = program.stacks[pick % program.stacks.length]?.bricks[0];
    if (!moving) return;
    const run = runFrom(program.tree.need(moving.id));
    const others = [...program.walk()].filter(({ stack }) => stack !== moving.stack);
    const targets = others.flatMap(({ id, slots }): Target[] => [
      { after: id },
      { before: id },
      ...slots.map(({ name }) => ({ parent: id, slot: name })),
    ]);
    for (const target of targets.filter((each) => !program.checkConnection(moving.id, each))) {
      const gap = gapAt(target, program.tree, new Lift(layout, [run]));
      if (!gap) continue;
      const staying = others.filter(({ shadow }) => !shadow).map(({ id }) => id);
      const spans = () => staying.map((id) => layout.rectOf(id)).map(({ y, height }) => ({ y, height }));
      layout.makeRoom(gap);
      const previewed = spans();
      program.connect(moving.id, target);
      expect(previewed).toEqual(spans());
      program.undo();
      compared++;
    }
  });
  fc.assert(property, { seed: 7, numRuns: 150 });
  expect(compared).toBeGreaterThan(500);
});
