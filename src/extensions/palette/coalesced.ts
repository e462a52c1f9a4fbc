import type { ExtensionContext } from '../../editor/api.js';

/** A function that has `work` done soon. Calls that come together share one run, and runs never overlap. */
export function coalesced(context: ExtensionContext, work: () => Promise<void>): () => void {
  let wanted = false;
  let running = false;
  const run = context.guard(async () => {
    while (wanted && !context.signal.aborted) {
      wanted = false;
      await work();
    }
    running = false;
  });
  return () => {
    wanted = true;
    if (!running) queueMicrotask(run);
    running = true;
  };
}
