import { MasonryError, type ExtensionContext, type MasonryDocument } from '../../editor/api.js';
import { tellRefusal } from '../shared/remove.js';
import { dragOut } from './drag-out.js';
import { forgetSnippet } from './forget-snippet.js';
import type { RowList } from './row-list.js';
import type { RowView } from './row-view.js';
import type { Offer } from './rows.js';

/** Does what a click on a row does. `makeRoom` is called if that adds bricks. */
export function activate(context: ExtensionContext, { row, disabled }: RowView, makeRoom: () => void): unknown {
  const { editor, notify, t } = context;
  if (!('types' in row)) return undefined;
  if (disabled)
    return notify(t(row.disabled ? 'This is not available.' : 'The limit on bricks leaves no room for this.'), 'info');
  if (row.kind !== 'offer') {
    if (row.types.length > 0) makeRoom();
    return row.press();
  }
  const document = documentOf(context, row);
  if (!document) return undefined;
  editor.focus();
  makeRoom();
  return editor.commands.run('place', document);
}

/** A definition can ask for more shadows than a brick may have, which is no fault of the palette. */
function documentOf(context: ExtensionContext, offer: Offer): MasonryDocument | undefined {
  try {
    return offer.document();
  } catch (error) {
    if (!(error instanceof MasonryError)) throw error;
    tellRefusal(context, error);
    return undefined;
  }
}

/** Lets the pointer click the rows, and drag bricks out of them. */
export function listenToRows(context: ExtensionContext, list: RowList, panel: HTMLElement, makeRoom: () => void): void {
  const { program } = context.editor;
  let dragged = false;
  let sizeAtDrag = Infinity;
  context.listen(list.element, 'pointerdown', (event) => {
    const button = (event.target as Element).closest('.take');
    const view = list.viewAt(button);
    dragged = false;
    if (!button || view?.row.kind !== 'offer' || view.disabled || event.button !== 0) return;
    dragOut(context.root, event, button.querySelector('canvas') ?? button, panel, view.row.document, () => {
      dragged = true;
      sizeAtDrag = program.size;
    });
  });
  context.on('move', ({ move }) => {
    if (move) return;
    const size = sizeAtDrag;
    sizeAtDrag = Infinity;
    // A move ends just before its bricks are added.
    queueMicrotask(() => program.size > size && makeRoom());
  });
  context.listen(list.element, 'click', ({ target, detail }) => {
    const button = (target as Element).closest('button');
    const view = list.viewAt(button);
    if (!view || (dragged && detail > 0)) return undefined;
    if (button === view.button) return activate(context, view, makeRoom);
    return view.row.kind === 'offer' && view.row.kept && forgetSnippet(context.root, view.row.kept);
  });
}
