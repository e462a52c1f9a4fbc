import type { Pacer } from '../pace.js';
import type { Program } from '../program.js';
import type { Work } from '../read-document.js';
import { diffPrograms, diffWork, type Diff } from './diff.js';

/** A program that never rests is compared in one piece after so many fresh starts. */
const MAX_STARTS = 5;

/**
 * Like `diffPrograms`, as the part of a job from the fraction `from` on. An edit to `after` starts it afresh, so the
 * result is about the program as it then is.
 */
export async function diffInSlices(before: Program, after: Program, run: Pacer, from: number): Promise<Diff> {
  for (let starts = 0; starts < MAX_STARTS; starts++) {
    const { tree } = after;
    let edited = false;
    const watcher = (): void => void (edited = true);
    const isStale = (): boolean => edited || after.tree !== tree;
    // A new definition reshapes bricks without being a change, and a change to names or groups writes to no brick.
    tree.watchers.add(watcher);
    const stopListening = after.onChange(watcher);
    try {
      const diff = await run(until(isStale, diffWork(before, after)), from, 0.99);
      if (diff && !isStale()) return diff;
    } finally {
      tree.watchers.delete(watcher);
      stopListening();
    }
  }
  return diffPrograms(before, after);
}

function* until<T>(stops: () => boolean, work: Work<T>): Work<T | undefined> {
  while (!stops()) {
    const step = work.next();
    if (step.done) return step.value;
    yield step.value;
  }
  return undefined;
}
