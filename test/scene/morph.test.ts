import { expect, test } from 'vitest';
import { generateBrickData } from '../../src/geometry/brick-data.js';
import type { BrickData } from '../../src/geometry/shape.js';
import { morphOf } from '../../src/scene/morph.js';

const label = { kind: 'label', width: 90, height: 16 } as const;
const nest = (height: number, capped?: true) => ({ kind: 'nest', child: { width: 60, height, capped } }) as const;
const branch = (folded: boolean) =>
  generateBrickData({ kind: 'statement', folded, parts: [label, nest(64), label, nest(96)] });

/** How far right and down an outline reaches. */
function reachOf({ path }: BrickData) {
  const numbers = path.match(/-?[\d.]+/g)!.map(Number);
  return [0, 1].map((axis) => Math.max(...numbers.filter((_, index) => index % 2 === axis)));
}

test('a brick that folds or unfolds passes through the sizes between, and shows only the labels that fit', () => {
  const [open, folded] = [branch(false), branch(true)];
  const middle = [(open.box.width + folded.box.width) / 2, (open.box.height + folded.box.height) / 2];
  const [folding, unfolding] = [morphOf(open, folded)!, morphOf(folded, open)!];
  expect(reachOf(folding(0))).toEqual(reachOf(open));
  expect(reachOf(folding(0.5))).toEqual(middle);
  expect(reachOf(folding(1))).toEqual(reachOf(folded));
  expect(reachOf(unfolding(0.5))).toEqual(middle);
  expect(unfolding(0.1).places[0]).toEqual(open.places[0]);
  expect(unfolding(0.1).places[2]).toBeUndefined();
  expect(unfolding(0.9).places[2]).toEqual(open.places[2]);
});

test('a fold that is undone on its way turns back from where it is', () => {
  const [open, folded] = [branch(false), branch(true)];
  const halfway = morphOf(folded, open)!(0.5);
  for (const to of [open, folded]) expect(reachOf(morphOf(halfway, to)!(0))).toEqual(reachOf(halfway));
});

test('a nest grows around a cap, though it loses its notch', () => {
  const [before, after] = [nest(32), nest(64, true)].map((part) =>
    generateBrickData({ kind: 'statement', parts: [label, part] }),
  );
  expect(reachOf(morphOf(before, after)!(0.5))[1]).toBe(before.box.height + 16);
});
