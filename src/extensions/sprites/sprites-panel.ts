import type { ExtensionContext } from '../../editor/api.js';
import { currentSprite } from './actions.js';
import { showList } from './list.js';
import { addMenus } from './menus.js';
import { followInPalette } from './palette-of.js';

export { add, duplicate, remove, rename } from './actions.js';
export { focusList } from './list.js';

/** Shows the list, and has the palette and menus follow the current sprite for as long as it shows. */
export async function fillPanel(context: ExtensionContext, element: HTMLElement): Promise<void> {
  const { editor } = context;
  context.addCondition('sprite', () => currentSprite(editor)?.isStage === false);
  showList(context, element);
  followInPalette(context);
  // New rules have their bricks laid out again, which must not hold up the project's first picture.
  await editor.settled();
  if (!context.signal.aborted) addMenus(context);
}
