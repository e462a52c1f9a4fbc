/** For how long a tab that is being reloaded may still hold the lock. */
const LOCK_WAIT = 500;

/** One tab's turn to write. */
export interface Turn {
  /** Whether it has come. */
  readonly now: boolean;
  /** Resolves when it comes. */
  readonly granted: Promise<void>;
  /** False where the page has no locks, so that every tab thinks that it is its turn. */
  readonly exclusive: boolean;
}

/** Queues for a lock, and holds it until the signal aborts. Resolves once it is clear whether another tab has it. */
export async function queueForLock(name: string, signal: AbortSignal): Promise<Turn> {
  let exclusive = Boolean(navigator.locks);
  const granted = new Promise<void>((resolve) => {
    if (!exclusive) return resolve();
    const hold = (): Promise<unknown> => {
      resolve();
      return new Promise((release) => (signal.aborted ? release(0) : signal.addEventListener('abort', release)));
    };
    navigator.locks.request(name, { signal }, hold).catch(() => {
      if (signal.aborted) return;
      exclusive = false;
      resolve();
    });
  });
  const late = new Promise<boolean>((resolve) => setTimeout(resolve, LOCK_WAIT, false));
  const now = await Promise.race([granted.then(() => true), late]);
  return { now, granted, exclusive };
}
