import { MasonryError, type Editor, type Mounted } from '../editor/api.js';
import { editing } from './editing/editing.js';
import { editors } from './fields/editors.js';
import { fields } from './fields/fields.js';
import { keyboard } from './keyboard/keyboard.js';
import { withLanguages } from './languages.js';
import { pixiPalette, type PixiPalette, type PixiPaletteOptions } from './pixi-palette/pixi-palette.js';
import { shell } from './shell/shell.js';

/** Starts the Pixi palette, and those standard extensions that editing needs and that have no panel. */
export async function equip(editor: Editor & Mounted, options: PixiPaletteOptions): Promise<PixiPalette> {
  if (!editor.container || editor.container.destroyed)
    throw new MasonryError('invalid', 'A Pixi palette needs a living editor from mountEditor.');
  const { extension, palette } = pixiPalette(options);
  const present = new Set(editor.extensions.list().map(({ id }) => id));
  if (present.has(extension.id)) throw new MasonryError('refused', 'This editor has a Pixi palette already.');
  editor.container.once('destroyed', () => {
    for (const part of [palette.container, palette.bin]) part.destroy({ children: true });
  });
  const missing = [shell, editing, editors, fields, keyboard].filter(({ id }) => !present.has(id));
  await editor.extensions.add([...missing, extension].map(withLanguages));
  return palette;
}
