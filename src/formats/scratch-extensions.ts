import type { ScratchExtension } from './scratch/blocks/extensions.js';

export type { ScratchExtension };

/** The extensions that come with Scratch. Their tables load on the first call. */
export async function loadScratchExtensions(): Promise<ScratchExtension[]> {
  return (await import('./scratch/blocks/extensions.js')).scratchExtensions();
}
