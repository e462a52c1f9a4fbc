import type { Brick, Program } from '../../editor/api.js';

/** Milliseconds of scanning between two chances for the page to take input. */
const SLICE = 12;

/** Visits every brick, folded ones too, without stalling the page. Resolves to false if the signal aborted. */
export async function scan(program: Program, signal: AbortSignal, visit: (brick: Brick) => void): Promise<boolean> {
  let pauseAt = performance.now() + SLICE;
  let count = 0;
  for (const brick of program.walk()) {
    visit(brick);
    if (++count % 256 !== 0 || performance.now() < pauseAt) continue;
    await new Promise((resolve) => setTimeout(resolve));
    if (signal.aborted) return false;
    pauseAt = performance.now() + SLICE;
  }
  return !signal.aborted;
}
