import fc from 'fast-check';
import { Layout, Program } from 'pixi-masonry/core';
import { expect, test } from 'vitest';
import { overlaps } from '../../src/geometry/rect.js';
import { inkOn } from '../../src/layout/color.js';
import { chain, deep, definitions, documentOf, steps } from '../programs.js';
import { edit, edits } from '../random-edits.js';

const EVERYWHERE = { x: -1e9, y: -1e9, width: 2e9, height: 2e9 };

function open(document = documentOf()) {
  const program = new Program({ definitions });
  program.load(document);
  return { program, layout: new Layout(program) };
}

function placed(layout: Layout, area = EVERYWHERE) {
  const found: any[] = [];
  layout.visit(area, (brick, shape, x, y) => void found.push({ brick, shape, x, y }));
  return found;
}

test('layout that follows edits, undos and failed transactions equals a fresh one', () => {
  const property = fc.property(edits, (list) => {
    const { program, layout } = open();
    const summary = (of: Layout) =>
      placed(of).map(({ brick, shape, x, y }) => [
        brick.id,
        shape.path,
        x,
        y,
        brick.parent ? 0 : of.stackRect(brick.id),
      ]);
    for (const numbers of list) {
      edit(program, numbers);
      if (numbers[1] % 11 === 0) program.undo();
      if (numbers[1] % 13 === 0) {
        const doomed = () => {
          edit(
            program,
            numbers.toReversed().map((n, i) => (i ? n : n % 20)),
          );
          layout.bounds();
          throw new Error('taken back');
        };
        expect(() => program.transact(doomed)).toThrow('taken back');
      }
      if (numbers[2] % 3 > 0) continue;
      const fresh = new Layout(program);
      expect(JSON.stringify(summary(layout))).toBe(JSON.stringify(summary(fresh)));
      fresh.destroy();
    }
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test('joined points coincide, no two bricks of a stack overlap, and queries find what a scan finds', () => {
  const property = fc.property(edits, (list) => {
    const { program, layout } = open();
    for (const numbers of list) edit(program, numbers);
    const all = placed(layout);
    const of = (brick: unknown) => all.find((each) => each.brick === brick);
    const at = ({ x, y }: any, point: any) => [x + point.x, y + point.y];
    const solids = ({ x, y, shape }: any) =>
      shape.solids.map((solid: any) => ({ ...solid, x: x + solid.x, y: y + solid.y }));
    for (const one of all) {
      const { brick, shape } = one;
      const own = at(one, shape.points.top ?? shape.points.left ?? { x: 0, y: 0 });
      const slot = brick.parent?.slots.find(({ name }: any) => name === brick.slot);
      if (brick.previous) expect(own).toEqual(at(of(brick.previous), of(brick.previous).shape.points.bottom));
      else if (slot) expect(own).toEqual(at(of(brick.parent), of(brick.parent).shape.slots[slot.index].point));

      // Only an inline argument lies on another brick.
      const under = new Set();
      for (let inner = brick; inner.parent; inner = inner.parent) {
        if (inner.parent.slots.find(({ name }: any) => name === inner.slot).inline) under.add(inner.parent);
      }
      for (const other of all.slice(0, all.indexOf(one))) {
        if (other.brick.stack !== brick.stack || under.has(other.brick)) continue;
        expect(solids(one).some((a: any) => solids(other).some((b: any) => overlaps(a, b)))).toBe(false);
      }
      const area = { x: one.x + 20, y: one.y + 10, width: 60, height: 50 };
      const scanned = all.filter((each) => solids(each).some((solid: any) => overlaps(solid, area)));
      expect(layout.bricksIn(area).map(({ id }) => id)).toEqual(scanned.map((each) => each.brick.id));
    }
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});

test('a field edit lays out its brick and the ancestors whose size it changes, and a move lays out nothing', () => {
  const inner = { is: 'inner:repeat', nests: { do: [...steps(50, 'i'), 'say:say'] } };
  const { program, layout } = open(documentOf([0, 0, ...steps(500), { is: 'outer:repeat', nests: { do: [inner] } }]));
  const cost = (change: () => void) => {
    layout.bounds();
    const before = layout.bricksLaidOut;
    change();
    layout.bounds();
    return layout.bricksLaidOut - before;
  };
  expect(cost(() => program.setField('say', 'text', 'a much longer text than before'))).toBe(3);
  expect(cost(() => program.setField('say', 'text', 'a much longer text than beforo'))).toBe(1);
  expect(cost(() => program.move('say', { x: 5, y: 5 }))).toBe(0);
  expect(cost(() => program.detach('s1'))).toBe(0);
  expect(cost(() => ['x', 'xx', 'xxx'].forEach((text) => program.setField('say', 'text', text)))).toBe(3);
});

test('a query in a chain of 100,000 visits only what it finds', () => {
  const { layout } = open(chain(100_000));
  expect(layout.rectOf('s99999').y).toBe(40 + 99_999 * 32);
  const found = placed(layout, { x: 0, y: 40 + 50_000 * 32 + 8, width: 100, height: 60 });
  expect(found.map(({ brick }) => brick.id)).toEqual(['s50000', 's50001', 's50002']);
});

test.each(['repeat', 'plus', 'list'] as const)('the innermost of 10,000 nested %s bricks can be hit', (type) => {
  const { layout } = open(deep(10_000, type));
  const { x, y } = layout.rectOf('d9999');
  expect(layout.hitTest({ x: x + 9, y: y + 6 })?.brick.id).toBe('d9999');
});

test('a compound around 20,000 statements is hit at its top, arm and foot, and not in its mouth', () => {
  const { layout } = open(documentOf([0, 0, { is: 'r:repeat', nests: { do: steps(20_000) } }]));
  const hit = (x: number, y: number) => layout.hitTest({ x, y })?.brick.id;
  expect([hit(30, 10), hit(8, 320_000), hit(30, 640_040), hit(30, 320_010), hit(80, 320_010)]).toEqual([
    'r',
    'r',
    'r',
    's9999',
    undefined,
  ]);
});

test('what is folded away is not found, and stands where its folded brick does', () => {
  const { layout } = open(documentOf([0, 0, { is: 'r:repeat', folded: true, nests: { do: steps(3) } }]));
  expect(placed(layout).map(({ brick }) => brick.id)).toEqual(['r']);
  expect(layout.rectOf('s2')).toEqual(layout.rectOf('r'));
});

test('a field of 100,000 characters is shown cut short', () => {
  const { layout } = open(documentOf([0, 0, { is: 'a:say', fields: { text: 'x'.repeat(100_000) } }]));
  expect(layout.rectOf('a').width).toBeLessThan(450);
});

test('labels have a contrast of 4.5 on any colour', () => {
  const luminance = (color: number) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
      const c = ((color >> (16 - 8 * i)) & 255) / 255;
      return sum + weight * (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  let least = Infinity;
  for (let color = 0; color <= 0xffffff; color += 251) {
    const ratio = luminance(color) / luminance(inkOn(color));
    least = Math.min(least, Math.max(ratio, 1 / ratio));
  }
  expect(least).toBeGreaterThanOrEqual(4.5);
});
