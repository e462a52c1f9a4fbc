import { EventBoundary, FederatedPointerEvent, FederatedWheelEvent, type Container } from 'pixi.js';
import type { Point } from '../model/point.js';
import { capturePointer } from './page.js';

const TYPES = ['pointerdown', 'pointermove', 'pointerup', 'pointerover', 'pointerleave'] as const;
const MOUSE_FACTS = [
  'button',
  'buttons',
  'altKey',
  'ctrlKey',
  'metaKey',
  'shiftKey',
  'isTrusted',
  'timeStamp',
] as const;
const POINTER_FACTS = [
  'pointerId',
  'pointerType',
  'isPrimary',
  'width',
  'height',
  'pressure',
  'tiltX',
  'tiltY',
] as const;
const WHEEL_FACTS = ['deltaX', 'deltaY', 'deltaZ', 'deltaMode'] as const;

function copy<Key extends string>(keys: readonly Key[], from: Record<Key, unknown>, to: Record<Key, unknown>): void {
  for (const key of keys) to[key] = from[key];
}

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
    copy(MOUSE_FACTS, native, event);
    event.nativeEvent = native;
    event.page.set(native.pageX, native.pageY);
    event.movement.set(native.movementX, native.movementY);
    event.type = native.type === 'pointerleave' ? 'pointerout' : native.type;
    event.client.set(native.clientX, native.clientY);
    event.screen.copyFrom(event.global.copyFrom(fromClient(event.client)));
    boundary.mapEvent(event);
  };
  const relay = (native: PointerEvent): void => {
    // Whoever takes the press hears of its moves and its release beyond the canvas too, as in an application.
    if (native.type === 'pointerdown' && native.button === 0) capturePointer(canvas, native.pointerId);
    copy(POINTER_FACTS, native, pointer);
    send(pointer, native);
    // A host's own objects may have cursors.
    canvas.style.cursor = boundary.cursor ?? root.cursor ?? '';
  };
  const relayWheel = (native: WheelEvent): void => {
    copy(WHEEL_FACTS, native, wheel);
    send(wheel, native);
  };
  canvas.addEventListener('wheel', relayWheel, { signal, passive: false });
  for (const type of TYPES) canvas.addEventListener(type, relay, { signal });
}
