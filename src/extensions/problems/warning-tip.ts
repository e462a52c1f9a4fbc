import type { ExtensionContext } from '../../editor/api.js';
import { lastSelected, ownerOf } from '../shared/bricks.js';
import { h } from '../shared/elements.js';
import STYLE from './warning-tip.css?inline';

const MAX_TEXT = 1000;
const MARGIN = 6;

/** Shows the host's warning on the hovered or selected brick, and speaks the latter's. Returns what to do in a frame. */
export function warningTip(context: ExtensionContext): () => void {
  const { editor, t } = context;
  const { camera, layout, program, selection, warnings } = editor;
  context.addStyle(STYLE);
  // The tip keeps the editor's direction, from which its place is counted.
  const words = h('div', { dir: 'auto' });
  const tip = context.addElement(h('div', { className: 'warning-tip card', ariaHidden: 'true', hidden: true }, words));
  // A region of its own, or the news that follows a selection would silence it.
  const spoken = context.addElement(h('div', { className: 'spoken', ariaLive: 'polite' }), context.frame);
  let hovered: string | undefined;
  const selected = (): string | undefined => (selection.size === 1 ? lastSelected(editor)?.id : undefined);
  const speak = (): void => {
    const text = warnings.get(selected() ?? '')?.slice(0, MAX_TEXT);
    spoken.replaceChildren(...(text ? [h('div', {}, t('Warning: {text}', { text }))] : []));
  };
  context.on('selection', speak);
  context.on('warning', ({ id }) => id === selected() && speak());
  context.on('hover', ({ brick }) => {
    hovered = brick && (warnings.has(brick.id) ? brick : ownerOf(brick)).id;
  });

  return () => {
    const id = [hovered, selected()].find((each = '') => warnings.has(each) && program.get(each));
    if (tip.hidden !== (id === undefined)) tip.hidden = id === undefined;
    if (id === undefined) return;
    words.textContent = warnings.get(id)!.slice(0, MAX_TEXT);
    const rect = layout.rectOf(id);
    const { x, y } = camera.toView(rect);
    const { view, zoom } = camera;
    const { offsetWidth, offsetHeight } = tip;
    const above = y - offsetHeight - MARGIN;
    // A comment shows above its brick too.
    const top = above < 0 || program.get(id)!.comment ? y + Math.min(rect.height, 40) * zoom + MARGIN : above;
    tip.style.insetInlineStart = `${Math.max(MARGIN, Math.min(x, view.width * zoom - offsetWidth - MARGIN))}px`;
    tip.style.top = `${top}px`;
    tip.hidden = x > view.width * zoom || x + rect.width * zoom < 0;
  };
}
