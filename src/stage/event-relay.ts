import { EventBoundary, FederatedPointerEvent, FederatedWheelEvent, type Container } from 'pixi.js';
import type { Point } from '../model/point.js';

const TYPES = ['pointerdown', 'pointermove', 'pointerup', 'pointerover', 'pointerleave'] as const;

/**
 * Feeds a canvas's pointer events to Pixi's federated events. It stands in for Pixi's EventSystem, of which a
 * second one takes a global ticker away from the first, and keeps the page awake.
 */
export function relayEvents(
  canvas: HTMLElement,
  root: Container,
  fromClient: (client: Point) => Point,
  signal: AbortSignal,
): void {
  const boundary = new EventBoundary(root);
  const pointer = new FederatedPointerEvent(boundary);
  const wheel = new FederatedWheelEvent(boundary);
  const send = (event: FederatedPointerEvent | FederatedWheelEvent, native: MouseEvent): void => {
    const { button, buttons, altKey, ctrlKey, metaKey, shiftKey, isTrusted } = native;
    Object.assign(event, { button, buttons, altKey, ctrlKey, metaKey, shiftKey, isTrusted, nativeEvent: native });
    event.type = native.type === 'pointerleave' ? 'pointerout' : native.type;
    event.client.set(native.clientX, native.clientY);
    event.screen.copyFrom(event.global.copyFrom(fromClient(event.client)));
    boundary.mapEvent(event);
  };
  const relay = (native: PointerEvent): void => {
    const { pointerId, pointerType, isPrimary } = native;
    send(Object.assign(pointer, { pointerId, pointerType, isPrimary }), native);
    // A host's own objects may have cursors.
    canvas.style.cursor = boundary.cursor ?? root.cursor ?? '';
  };
  const relayWheel = (native: WheelEvent): void => {
    const { deltaX, deltaY, deltaZ, deltaMode } = native;
    send(Object.assign(wheel, { deltaX, deltaY, deltaZ, deltaMode }), native);
  };
  canvas.addEventListener('wheel', relayWheel, { signal, passive: false });
  for (const type of TYPES) canvas.addEventListener(type, relay, { signal });
}
