import type { ExtensionContext } from '../../editor/api.js';
import { nameActionsIn } from '../shared/name-actions.js';
import { picker } from '../shared/popup.js';
import { onLongPress } from './long-press.js';
import type { RowList } from './row-list.js';

/** Gives the rows of names a menu, so that a name can be changed while no brick uses it. */
export function addRowMenu(context: ExtensionContext, list: RowList): void {
  /** Returns whether the row has a menu. */
  const open = (target: EventTarget | null): boolean => {
    const view = list.viewAt(target);
    const actionsFor = nameActionsIn(context.editor);
    if (view?.row.kind !== 'offer' || !view.row.name || !actionsFor) return false;
    const { name, title } = view.row;
    const show = context.guard(async () => {
      const actions = await actionsFor(name);
      if (!actions || context.signal.aborted) return;
      picker(context.root, title, actions, view.element.getBoundingClientRect());
    });
    void show();
    return true;
  };
  // Not in every browser: an iPad has only the long press.
  context.listen(list.element, 'contextmenu', (event) => open(event.target) && event.preventDefault());
  onLongPress(context, list.element, open);
}
