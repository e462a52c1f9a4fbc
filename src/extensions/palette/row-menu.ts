import type { ExtensionContext } from '../../editor/api.js';
import { nameActionsIn } from '../shared/name-actions.js';
import { picker } from '../shared/popup.js';
import type { RowList } from './row-list.js';

/** Gives the rows of names a menu, so that a name can be changed while no brick uses it. */
export function addRowMenu(context: ExtensionContext, list: RowList): void {
  context.listen(list.element, 'contextmenu', async (event) => {
    const view = list.viewAt(event.target);
    const actionsFor = nameActionsIn(context.editor);
    if (view?.row.kind !== 'offer' || !view.row.name || !actionsFor) return;
    event.preventDefault();
    const { name, title } = view.row;
    const actions = await actionsFor(name);
    if (!actions || context.signal.aborted) return;
    picker(context.root, title, actions, view.element.getBoundingClientRect());
  });
}
