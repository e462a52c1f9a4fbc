import type { Work } from '../read-document.js';

/** Gaps with more cells than this are not searched for their longest common subsequence. */
const MAX_CELLS = 1_000_000;

/** For each item of `b`, `result` has the index of its like in `a`. */
interface Sequences {
  readonly a: ArrayLike<number>;
  readonly b: ArrayLike<number>;
  readonly result: Int32Array;
}

type Range = [startA: number, endA: number, startB: number, endB: number];

/** The longest subsequence of rising values, as indexes. */
function rising(values: readonly number[]): number[] {
  const tails: number[] = [];
  const before = new Int32Array(values.length);
  values.forEach((value, index) => {
    let low = tails.length > 0 && values[tails.at(-1)!]! < value ? tails.length : 0;
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (values[tails[middle]!]! < value) low = middle + 1;
      else high = middle;
    }
    before[index] = tails[low - 1] ?? -1;
    tails[low] = index;
  });
  const result: number[] = [];
  for (let at = tails.at(-1) ?? -1; at >= 0; at = before[at]!) result.push(at);
  return result.reverse();
}

/** Finds what two sequences of classes have in common, in order. */
export class Aligner {
  /** For each class: 0 if it is not in the range, its index plus one if it is there once, and -1 if more often. */
  private readonly seen: readonly [Int32Array, Int32Array];

  constructor(classCount: number) {
    this.seen = [new Int32Array(classCount), new Int32Array(classCount)];
  }

  /** For each item of `b`, the index of its like in `a`, or -1. Unique items anchor the rest, as in a patience diff. */
  *align(a: ArrayLike<number>, b: ArrayLike<number>): Work<Int32Array> {
    const result = new Int32Array(b.length).fill(-1);
    const ranges: Range[] = [[0, a.length, 0, b.length]];
    for (let range = ranges.pop(); range; range = ranges.pop()) {
      let [i, endA, j, endB] = range;
      while (i < endA && j < endB && a[i] === b[j]) result[j++] = i++;
      while (i < endA && j < endB && a[endA - 1] === b[endB - 1]) result[--endB] = --endA;
      if (i === endA || j === endB) continue;
      yield 0;
      if ((endA - i) * (endB - j) <= MAX_CELLS / 16) {
        common({ a, b, result }, [i, endA, j, endB]);
        continue;
      }
      const anchors = yield* this.anchors({ a, b, result }, [i, endA, j, endB]);
      if (anchors.length === 0) {
        ((endA - i) * (endB - j) <= MAX_CELLS ? common : greedy)({ a, b, result }, [i, endA, j, endB]);
        continue;
      }
      for (let at = 0; at < anchors.length; at += 2) {
        const [inA, inB] = [anchors[at]!, anchors[at + 1]!];
        if (inA > i && inB > j) ranges.push([i, inA, j, inB]);
        result[inB] = inA;
        i = inA + 1;
        j = inB + 1;
      }
      ranges.push([i, endA, j, endB]);
    }
    return result;
  }

  /** Pairs of indexes, flat. */
  private *anchors({ a, b }: Sequences, [i, endA, j, endB]: Range): Work<number[]> {
    const [inA, inB] = this.seen;
    for (let at = i; at < endA; at++) inA[a[at]!] = inA[a[at]!] ? -1 : at + 1;
    for (let at = j; at < endB; at++) inB[b[at]!] = inB[b[at]!] ? -1 : at + 1;
    yield 0;
    const [from, to]: [number[], number[]] = [[], []];
    for (let at = j; at < endB; at++) {
      if (inB[b[at]!]! <= 0 || inA[b[at]!]! <= 0) continue;
      from.push(inA[b[at]!]! - 1);
      to.push(at);
    }
    yield 0;
    for (let at = i; at < endA; at++) inA[a[at]!] = 0;
    for (let at = j; at < endB; at++) inB[b[at]!] = 0;
    yield 0;
    const kept = rising(from);
    yield 0;
    const pairs: number[] = [];
    for (const index of kept) pairs.push(from[index]!, to[index]!);
    return pairs;
  }
}

function common({ a, b, result }: Sequences, [i, endA, j, endB]: Range): void {
  const [rows, columns] = [endA - i, endB - j + 1];
  const lengths = new Int32Array((rows + 1) * columns);
  for (let row = rows - 1; row >= 0; row--) {
    for (let column = columns - 2, at = row * columns + column; column >= 0; column--, at--)
      lengths[at] =
        a[i + row] === b[j + column]
          ? lengths[at + columns + 1]! + 1
          : Math.max(lengths[at + 1]!, lengths[at + columns]!);
  }
  for (let row = 0, column = 0; row < rows && column < columns - 1;) {
    const at = row * columns + column;
    if (a[i + row] === b[j + column]) result[j + column++] = i + row++;
    else if (lengths[at + columns]! >= lengths[at + 1]!) row++;
    else column++;
  }
}

/** For long stretches with nothing unique: after each mismatch, it takes the shortest skip to three equal items. */
function greedy({ a, b, result }: Sequences, [i, endA, j, endB]: Range): void {
  const fits = (x: number, y: number): boolean =>
    x < endA &&
    y < endB &&
    a[x] === b[y] &&
    [1, 2].every((more) => x + more >= endA || y + more >= endB || a[x + more] === b[y + more]);
  while (i < endA && j < endB) {
    if (a[i] === b[j]) {
      result[j++] = i++;
      continue;
    }
    let skip: [number, number] | undefined;
    for (let total = 1; total <= 64 && !skip; total++)
      for (let inA = 0; inA <= total && !skip; inA++) if (fits(i + inA, j + total - inA)) skip = [inA, total - inA];
    i += skip?.[0] ?? 32;
    j += skip?.[1] ?? 32;
  }
}
