import './stage/lend-navigator.js';
import { createOnCanvas } from './editor/create.js';
import type { Editor, ExtensionSource } from './editor/interfaces.js';
import type { EditorOptions, Mounted } from './editor/options.js';
import type { PixiPalette, PixiPaletteOptions } from './extensions/pixi-palette/pixi-palette.js';

export * from './editor/api.js';
export { autosave, type Autosave, type AutosaveOptions } from './extensions/autosave/autosave.js';
export type { HeatMap } from './extensions/command-arguments.js';
export type { PixiPalette, PixiPaletteOptions };
export { mountEditor } from './editor/create.js';

/** The palette, field editors, menus, keyboard and the rest. List it beside your own: `[standardExtensions, mine]`. */
export const standardExtensions: ExtensionSource = () => import('./extensions/standard.js');

/** Makes an editor that fills `host`, which needs a height of its own. */
export function createEditor(host: HTMLElement, options: EditorOptions = {}): Promise<Editor> {
  return createOnCanvas(host, { ...options, extensions: options.extensions ?? standardExtensions });
}

/**
 * Gives a mounted editor a palette and a bin that are Pixi Containers. It also starts the standard extensions for
 * fields, keys and editing, none of which has a panel.
 */
export async function createPixiPalette(editor: Editor & Mounted, options: PixiPaletteOptions): Promise<PixiPalette> {
  return (await import('./extensions/game.js')).equip(editor, options);
}
