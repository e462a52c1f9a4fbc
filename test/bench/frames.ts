import type { Point } from './pages/subject.js';

/** Frames that fill the browser's pipeline before the clock starts. */
export const WARM_UP = 2;

/** What a row measured. */
export interface Sample {
  /** Milliseconds, or bytes a brick. */
  value: number;
  /** The 95th percentile of the frames whose mean is the value. */
  p95?: number;
  /** How many bricks were laid out, and the most that may be, which `title` explains. */
  laidOut?: { title: string; value: number; most: number };
}

/** The number of steps to take for `frames` timed frames: a frame ends when the next one begins. */
export const stepsFor = (frames: number) => WARM_UP + frames + 1;

/** The points after `start`, one a step, each `stride` beyond the last. */
export function pathFrom(start: Point, stride: Point, frames: number): Point[] {
  return Array.from({ length: stepsFor(frames) }, (_, index) => ({
    x: start.x + stride.x * (index + 1),
    y: start.y + stride.y * (index + 1),
  }));
}

/** Sums up the frames that began at the given times. */
export function frameSample(stamps: number[]): Sample {
  const timed = stamps.slice(WARM_UP);
  const lengths = timed.slice(1).map((stamp, index) => stamp - timed[index]!);
  lengths.sort((a, b) => a - b);
  return { value: (timed.at(-1)! - timed[0]!) / lengths.length, p95: lengths[Math.ceil(lengths.length * 0.95) - 1] };
}
