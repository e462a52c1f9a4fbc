import type { Brick, Program } from '../../editor/api.js';
import { TimeSlicer } from '../../editor/unpublished.js';

/** Milliseconds of scanning between two chances for the page to take input. */
const SLICE = 12;

/** Visits every brick, folded ones too, without stalling the page. Resolves to false if the signal aborted. */
export async function scan(program: Program, signal: AbortSignal, visit: (brick: Brick) => void): Promise<boolean> {
  const slicer = new TimeSlicer(SLICE, () => new Promise((resolve) => setTimeout(resolve)));
  let count = 0;
  for (const brick of program.walk()) {
    visit(brick);
    if (++count % 256 !== 0 || !slicer.due) continue;
    await slicer.pause();
    if (signal.aborted) return false;
  }
  return !signal.aborted;
}
