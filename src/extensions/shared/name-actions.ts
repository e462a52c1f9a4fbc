import type { Editor, ExtensionContext, Name } from '../../editor/api.js';
import type { Choice } from './popup.js';

/** Gives what a menu offers to do with a name, or nothing if that could not be loaded. */
type NameActions = (name: Name) => Promise<Choice[] | undefined> | undefined;

const offers = new WeakMap<Editor, NameActions>();

/** Lets other extensions' menus act on names, until the context ends. */
export function offerNameActions(context: ExtensionContext, actions: NameActions): void {
  offers.set(context.editor, context.guard(actions));
  context.own(() => offers.delete(context.editor));
}

export function nameActionsIn(editor: Editor): NameActions | undefined {
  return offers.get(editor);
}
