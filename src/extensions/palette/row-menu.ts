import type { ExtensionContext } from '../../editor/api.js';
import { picker } from '../shared/popup.js';
import { hasCommand } from './buttons.js';
import type { RowList } from './row-list.js';

/** Gives the rows of names a menu, so that a name can be changed while no brick uses it. */
export function addRowMenu(context: ExtensionContext, list: RowList): void {
  context.listen(list.element, 'contextmenu', async (event) => {
    const view = list.viewAt(event.target);
    if (view?.row.kind !== 'offer' || !view.row.name || !hasCommand(context, 'rename')) return;
    event.preventDefault();
    const { name, title } = view.row;
    const { nameActions } = await import('../names/code.js');
    if (context.signal.aborted) return;
    picker(context.root, title, nameActions(context.root, name), view.element.getBoundingClientRect());
  });
}
