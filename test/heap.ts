import type { CDPSession } from 'playwright';

/** The bytes that a page's JavaScript keeps alive, with the array buffers and strings stored outside V8's heap. */
export async function liveHeapBytes(session: CDPSession): Promise<number> {
  // What weak callbacks release in one collection is freed by the next.
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  if (backingStorageSize === undefined) throw new Error('This browser is too old to report array buffers.');
  return usedSize + backingStorageSize;
}
