import fc from 'fast-check';
import { generateBrickData, type BrickShape } from 'pixi-masonry/core';
import { expect, test } from 'vitest';

const size = (max: number) => fc.integer({ min: 12, max }).map((n) => 2 * n);
const outline = fc.constantFrom('plug', 'round', 'hexagon');
const child = fc.option(fc.record({ width: size(150), height: size(60), left: fc.constant({ x: 6, y: 12 }) }), {
  nil: undefined,
});
const part = fc.oneof(
  fc.record({ kind: fc.constantFrom('label', 'field'), width: size(60), height: fc.constantFrom(16, 20, 40) }),
  fc.record({ kind: fc.constant('arg'), inline: fc.boolean(), outline, child }),
  fc.record({ kind: fc.constant('nest'), child }),
  fc.record({ kind: fc.constant('row'), align: fc.constantFrom('start', 'center', 'end') }),
);
const shapes = fc.record({
  kind: fc.constantFrom('statement', 'expression'),
  parts: fc.array(part, { maxLength: 8 }),
  top: fc.boolean(),
  bottom: fc.boolean(),
  folded: fc.boolean(),
  commented: fc.boolean(),
  outline,
}) as fc.Arbitrary<BrickShape>;

/** Points along the path, by de Casteljau's construction. */
function trace(path: string): number[][] {
  const points: number[][] = [];
  for (const [, command, text] of path.matchAll(/([MLC])([^A-Z]+)/g)) {
    const numbers = text.split(' ').map(Number);
    if (command !== 'C') points.push(numbers);
    else {
      const controls = [points.at(-1)!, numbers.slice(0, 2), numbers.slice(2, 4), numbers.slice(4)];
      for (let t = 0.125; t <= 1; t += 0.125) {
        let level = controls;
        while (level.length > 1)
          level = level.slice(1).map((p, i) => p.map((v, axis) => level[i][axis] * (1 - t) + v * t));
        points.push(level[0]);
      }
    }
  }
  return points;
}

function inside(points: number[][], x: number, y: number): boolean {
  const crossings = points.filter(([ax, ay], i) => {
    const [bx, by] = points[(i + 1) % points.length];
    return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
  });
  return crossings.length % 2 === 1;
}

test('every outline is one closed figure that its box holds exactly, with its labels inside it', () => {
  const property = fc.property(shapes, (shape) => {
    const { path, box, places } = generateBrickData(shape);
    expect(path).toMatch(/^M[-\d. LC]+Z$/);
    const points = trace(path);
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    expect(Math.min(...xs)).toEqual(0);
    expect(Math.min(...ys)).toEqual(0);
    expect(Math.max(...xs)).toEqual(box.width);
    expect(Math.max(...ys)).toEqual(box.height);
    // The walk ends where it began, or straight along an edge from there.
    const gap = [0, 1].map((axis) => Math.abs(points[0][axis] - points.at(-1)![axis]));
    if (shape.outline !== 'hexagon') expect(Math.min(...gap)).toBe(0);
    shape.parts.forEach(({ kind }, index) => {
      const place = places[index];
      if (kind !== 'label' || !place) return;
      for (const x of [place.x + 1, place.x + place.width - 1])
        for (const y of [place.y + 1, place.y + place.height - 1]) expect(inside(points, x, y)).toBe(true);
    });
  });
  fc.assert(property, { seed: 2, numRuns: 1500 });
});

test('each connection point lies at a notch, tab, plug or socket of the outline', () => {
  const property = fc.property(shapes, (shape) => {
    const { path, points: joints, box } = generateBrickData(shape);
    const points = trace(path);
    const filled = (at: { x: number; y: number } | undefined, dx: number, dy: number) =>
      inside(points, at!.x + dx, at!.y + dy);
    if (joints.top)
      expect([filled(joints.top, 0, 2), filled(joints.top, 0, 5), filled(joints.top, 10, 1)]).toEqual([
        false,
        true,
        true,
      ]);
    if (joints.bottom) expect([filled(joints.bottom, 0, 2), filled(joints.bottom, 10, 1)]).toEqual([true, false]);
    if (joints.left?.x) expect([filled(joints.left, -3, 0.1), filled(joints.left, -3, 8)]).toEqual([true, false]);
    for (const nest of joints.nests.filter(Boolean))
      expect([filled(nest, 0, 2), filled(nest, 10, 1)]).toEqual([true, false]);
    for (const side of joints.args.filter((at) => at?.x === box.width))
      expect([filled(side, -3, 0.1), filled(side, -3, 8)]).toEqual([false, true]);
    expect(Boolean(joints.top)).toBe(shape.kind === 'statement' && shape.top);
    expect(Boolean(joints.bottom)).toBe(shape.kind === 'statement' && shape.bottom);
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

test('a compound has the sizes of the design, and folding leaves its first row', () => {
  const label = { kind: 'label', width: 100, height: 16 } as const;
  const parts = [label, { kind: 'arg' }, { kind: 'nest', child: { width: 50, height: 64 } }, label] as const;
  const open = generateBrickData({ kind: 'statement', parts });
  expect(open.box).toEqual({ x: 0, y: 0, width: 122, height: 32 + 64 + 28 + 4 });
  expect(open.points).toMatchObject({ top: { x: 18, y: 0 }, args: [{ x: 122, y: 16 }], nests: [{ x: 34, y: 32 }] });
  const folded = generateBrickData({ kind: 'statement', parts, folded: true });
  expect(folded.box.height).toBe(36);
  expect(folded.points.nests).toEqual([undefined]);
  expect(folded.places[3]).toBe(undefined);
});

const word = (width: number) => ({ kind: 'label', width, height: 16 }) as const;
const row = (align: 'start' | 'center' | 'end') => ({ kind: 'row', align }) as const;

test('a break starts a row, whose parts lie at the start, in the middle or at the end', () => {
  const parts = [word(100), row('start'), word(20), row('center'), word(20), row('end'), word(20)];
  const { places, box } = generateBrickData({ kind: 'statement', parts });
  expect(places.map((place) => place && [place.x, place.y])).toEqual([
    [10, 8],
    undefined,
    [10, 38],
    undefined,
    [50, 66],
    undefined,
    [90, 94],
  ]);
  expect(box).toMatchObject({ width: 120, height: 32 + 3 * 28 + 4 });
  expect(generateBrickData({ kind: 'statement', parts, folded: true }).box.height).toBe(36);
});

test('a break where a row begins or ends anyway changes no outline', () => {
  const property = fc.property(shapes, (shape) => {
    const parts = shape.parts.flatMap((each) => (each.kind === 'nest' ? [row('end'), each, row('center')] : [each]));
    const open = { ...shape, folded: false };
    const broken = generateBrickData({ ...open, parts: [row('center'), ...parts, row('end')] });
    expect(broken.path).toBe(generateBrickData(open).path);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});
