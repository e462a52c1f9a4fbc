import type { Brick, ExtensionContext } from '../../editor/api.js';
import { wayOf } from '../shared/direction.js';
import { h } from '../shared/elements.js';
import { toView } from '../shared/view-rect.js';
import STYLE from './pencils.css?inline';

const LEAST_ZOOM = 0.5;
const MOST = 40;
/** The size of a button for a finger. */
const WIDEST = 44;

function definitionsInView({ editor }: ExtensionContext): Brick[] {
  const { camera, layout, program } = editor;
  if (editor.readOnly || camera.zoom < LEAST_ZOOM) return [];
  return layout
    .stacksIn(camera.view)
    .map(({ stack }) => stack.bricks[0]!)
    .filter(({ definition, id }) => definition?.procedure && !program.checkAction('edit', id))
    .filter(({ id }) => layout.rectOf(id).y + WIDEST / camera.zoom > camera.view.y)
    .slice(0, MOST)
    .filter(({ id }) => !editor.statesOf(id).includes('hidden'));
}

/** Keeps a button beside each procedure's definition in view, which edits its signature. Returns a frame's work. */
export function pencils(context: ExtensionContext): () => void {
  const { editor, t } = context;
  context.addStyle(STYLE);
  const holder = context.addElement(h('div', { className: 'pencils' }));
  const buttons: HTMLButtonElement[] = [];
  context.listen(holder, 'click', ({ target }) => {
    const brick = (target as Element).closest('button')?.value;
    if (brick === undefined) return undefined;
    editor.selection.set([brick]);
    editor.focus();
    return editor.commands.run('edit-signature', { brick });
  });
  context.on('options', () => context.redraw());
  const addButton = (): HTMLButtonElement =>
    holder.appendChild(h('button', { type: 'button', className: 'icon', tabIndex: -1 }, context.icon('pencil')));
  return () => {
    const bricks = definitionsInView(context);
    for (const spare of buttons.splice(bricks.length)) spare.remove();
    for (const [index, { id }] of bricks.entries()) {
      const button = (buttons[index] ??= addButton());
      const { x, y, width } = toView(editor, editor.layout.rectOf(id));
      const title = t('Edit the procedure');
      if (button.value !== id || button.title !== title) Object.assign(button, { value: id, title, ariaLabel: title });
      // Where there is no room beside the brick, it goes above.
      const { view, zoom } = editor.camera;
      const edge = view.width * zoom - WIDEST;
      const [left, top] = x + width > edge ? [Math.max(x, edge), y - WIDEST / 2] : [x + width + 2, y + 10 * zoom];
      button.style.translate = `${Math.round(left) * wayOf(editor)}px ${Math.round(top)}px`;
    }
  };
}
