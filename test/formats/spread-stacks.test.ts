import { expect, test } from 'vitest';
import { readProgram } from '../../src/formats/index.js';
import { overlaps } from '../../src/geometry/rect.js';
import { Layout } from '../../src/layout/layout.js';
import { Program } from '../../src/model/program.js';

const penUps = (...places: [number, number][]) =>
  JSON.stringify(places.map(([x, y], id) => [id, 'penup', x, y, [null, null]]));

test('stacks saved on top of each other open apart, and their saved places are kept', async () => {
  const { document } = await readProgram(penUps([10.5, 20], [10.5, 25], [900, 20]));
  const program = new Program();
  program.load(document);
  const layout = new Layout(program);
  const [first, second, far] = document.stacks;
  expect(overlaps(layout.stackRect('0'), layout.stackRect('1'))).toBe(false);
  expect([first, second, far]).toMatchObject([{ x: 10.5, y: 20 }, { x: 10.5 }, { x: 900, y: 20 }]);
  expect(document.source?.data).toMatchObject({ moved: [['1', 10.5, 25, 10.5, second?.y]] });
});

test("the caller's text widths decide what overlaps", async () => {
  const source = penUps([0, 0], [300, 0]);
  expect((await readProgram(source, { measure: () => 50 })).document.stacks[1]).toMatchObject({ x: 300, y: 0 });
  expect((await readProgram(source, { measure: () => 500 })).document.stacks[1]?.y).toBeGreaterThan(32);
});
