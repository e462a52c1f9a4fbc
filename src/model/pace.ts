import type { Work } from './read-document.js';

/** Milliseconds of work between two chances for the page to paint. */
const SLICE = 40;

/** Lets the page paint and take input. Unlike a timer, a message is not slowed down in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Tells long work when it has run for `length` milliseconds, and should give the page a turn. */
export class TimeSlicer {
  private pauseAt: number;

  constructor(
    private readonly length: number,
    private readonly wait: () => Promise<unknown> = nextTask,
  ) {
    this.pauseAt = performance.now() + length;
  }

  get due(): boolean {
    return performance.now() >= this.pauseAt;
  }

  async pause(): Promise<void> {
    await this.wait();
    this.pauseAt = performance.now() + this.length;
  }
}

/** Does work that is the part of a longer job between two fractions. */
export function* between<T>(from: number, to: number, work: Work<T>): Work<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/** Does a piece of work, which is the part of a longer job between two fractions. */
export type Pacer = <T>(work: Work<T>, from: number, to: number) => Promise<T>;

/** Does work in slices. It reports progress only when it pauses, so a quick job reports none. */
export function pacer(signal: AbortSignal | undefined, onProgress: (done: number) => void): Pacer {
  const slicer = new TimeSlicer(SLICE);
  return async (work, from, to) => {
    for (;;) {
      signal?.throwIfAborted();
      const step = work.next();
      if (step.done) return step.value;
      if (!slicer.due) continue;
      onProgress(from + (to - from) * step.value);
      await slicer.pause();
    }
  };
}
