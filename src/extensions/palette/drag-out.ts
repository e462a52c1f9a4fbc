import type { ExtensionContext, MasonryDocument } from '../../editor/api.js';
import { windowOf } from '../../editor/unpublished.js';
import { fromStart, wayOf } from '../shared/direction.js';
import { h } from '../shared/elements.js';
import { open } from '../shared/lifetimes.js';

const SLOP = 5;

/**
 * Watches a press on a preview, and hands its bricks to the pointer if that turns into a drag. While the pointer is
 * still over the palette, where the canvas does not reach, a copy of the preview follows it.
 */
export function dragOut(
  context: ExtensionContext,
  press: PointerEvent,
  preview: Element,
  panel: HTMLElement,
  bricks: () => MasonryDocument,
  started: () => void,
): void {
  const { inner, end } = open(context);
  const box = preview.getBoundingClientRect();
  // The host may be scaled.
  const shown = box.width / (parseFloat((preview as HTMLElement).style.width) || box.width);
  const grip = {
    x: Math.max(8, Math.min(fromStart(context.editor, box, press.clientX), box.width - 8)) / shown,
    y: Math.max(8, Math.min(press.clientY - box.top, box.height - 8)) / shown,
  };
  let ghost: HTMLElement | undefined;

  const follow = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    const [dx, dy] = [Math.abs(event.clientX - press.clientX), Math.abs(event.clientY - press.clientY)];
    if (!ghost) {
      // A finger that goes up or down is scrolling the list.
      if (Math.hypot(dx, dy) < SLOP || (event.pointerType === 'touch' && dy > dx) || context.editor.readOnly) return;
      started();
      const document = bricks();
      ghost = inner.addElement(
        h('div', { className: 'ghost', popover: 'manual' }, context.picture(document)),
        context.frame,
      );
      ghost.showPopover();
      panel.classList.add('giving');
      inner.own(() => panel.classList.remove('giving'));
      context.dragIn(event, document, grip);
      context.editor.focus();
      inner.on('move', ({ move }) => move || end());
    }
    const { view, editor } = context;
    const scale = (editor.camera.zoom * view.getBoundingClientRect().width) / view.offsetWidth;
    ghost.style.scale = `${scale}`;
    // A mirrored picture is held from its right edge.
    const held = wayOf(editor) < 0 ? ghost.offsetWidth - grip.x : grip.x;
    ghost.style.translate = `${event.clientX - held * scale}px ${event.clientY - grip.y * scale}px`;
    const over = panel.getBoundingClientRect();
    ghost.style.visibility = fromStart(editor, over, event.clientX) < over.width ? '' : 'hidden';
  };
  inner.listen(windowOf(inner.view), 'pointermove', follow, { capture: true });
  for (const type of ['pointerup', 'pointercancel'] as const)
    inner.listen(windowOf(inner.view), type, end, { capture: true });
}
