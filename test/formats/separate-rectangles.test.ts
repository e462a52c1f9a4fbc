import fc from 'fast-check';
import RBush, { type BBox } from 'rbush';
import { expect, test } from 'vitest';
import { separateRectangles } from '../../src/formats/separate-rectangles.js';
import type { Rect } from '../../src/geometry/rect.js';

const at = (x: number, y: number, width = 100, height = 40): Rect => ({ x, y, width, height });

function separated(rectangles: Rect[]): Rect[] {
  return separateRectangles(rectangles).map(({ dx, dy }, index) => {
    const { x, y, width, height } = rectangles[index]!;
    return at(x + dx, y + dy, width, height);
  });
}

function overlaps(rectangles: Rect[]): boolean {
  const boxes = rectangles.map(({ x, y, width, height }) => ({ minX: x, minY: y, maxX: x + width, maxY: y + height }));
  const index = new RBush<BBox>().load(boxes);
  return boxes.some((box) => index.search(box).length > 1);
}

test('rectangles that do not overlap stay where they are', () => {
  const apart = [at(0.5, -7), at(101, 0), at(0, 41)];
  expect(separated(apart)).toEqual(apart);
});

test('an overlap is mended by the shorter move, leaving a gap of 24', () => {
  expect(separated([at(0, 0, 100, 900), at(90, 0)])).toEqual([at(0, 0, 100, 900), at(124, 0)]);
  expect(separated([at(0, 30), at(0, 0)])).toEqual([at(0, 64), at(0, 0)]);
});

test('a rectangle that was to the left of another stays to its left', () => {
  expect(separated([at(90, 0, 100, 900), at(0, 400)])).toEqual([at(90, 0, 100, 900), at(-34, 400)]);
});

test('30,000 rectangles at one point become a compact block', () => {
  const result = separated(Array(30_000).fill(at(5, 5)));
  const side = Math.sqrt(30_000 * 124 * 64);
  expect(overlaps(result)).toBe(false);
  expect(result.every(({ x, y }) => x < 2 * side && y < 2 * side)).toBe(true);
});

test('a crowded grid of 10,000 keeps its rows and columns in order', () => {
  const result = separated(
    Array.from({ length: 10_000 }, (_, index) => at((index % 100) * 9, Math.floor(index / 100) * 9)),
  );
  expect(overlaps(result)).toBe(false);
  expect(result.every(({ x }, index) => index % 100 === 0 || x > result[index - 1]!.x)).toBe(true);
  expect(result.every(({ y }, index) => index < 100 || y > result[index - 100]!.y)).toBe(true);
});

test('any rectangles end up apart, the same way every time', () => {
  const position = fc.integer({ min: -900, max: 900 }).map((value) => value / 3);
  const size = fc.integer({ min: 1, max: 500 });
  const rectangle = fc.record({ x: position, y: position, width: size, height: size });
  const property = fc.property(fc.array(rectangle, { maxLength: 200, size: 'max' }), (rectangles) => {
    const result = separated(rectangles);
    expect(overlaps(result)).toBe(false);
    expect(separated(rectangles)).toEqual(result);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
