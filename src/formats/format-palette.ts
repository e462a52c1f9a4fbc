import type { FormatPalette } from './palette-types.js';

/** Loads the palette of the editor whose format this is. Only `musicblocks` has one: other files bring their own. */
export async function formatPalette(format: string | undefined): Promise<FormatPalette | undefined> {
  return format === 'musicblocks' ? (await import('./musicblocks/palette/palette.js')).PALETTE : undefined;
}
