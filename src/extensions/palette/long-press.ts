import type { ExtensionContext } from '../../editor/api.js';
import { startTimer } from '../../editor/unpublished.js';

const LONG_PRESS = 550;
/** A finger that has gone this many pixels is dragging. */
const SLOP = 5;

/** Calls back when a finger or a pen rests in an element. If it returns true, lifting the finger is no click. */
export function onLongPress(
  context: ExtensionContext,
  element: HTMLElement,
  act: (target: EventTarget | null) => boolean,
): void {
  let press: { x: number; y: number; timer: number } | undefined;
  let acted = false;
  const stop = (): void => clearTimeout(press?.timer);
  context.own(stop);
  context.listen(element, 'pointerdown', ({ pointerType, target, clientX: x, clientY: y }) => {
    stop();
    acted = false;
    if (pointerType === 'mouse') return;
    const hold = context.guard(() => void (acted = act(target)));
    press = { x, y, timer: startTimer(hold, LONG_PRESS) };
  });
  context.listen(element, 'pointermove', ({ clientX, clientY }) => {
    if (press && Math.hypot(clientX - press.x, clientY - press.y) >= SLOP) stop();
  });
  // Not in every browser. One that makes a `contextmenu` of a long press has already answered it.
  for (const type of ['pointerup', 'pointercancel', 'contextmenu'] as const) context.listen(element, type, stop);
  context.listen(element, 'touchend', (event) => acted && event.cancelable && event.preventDefault());
}
