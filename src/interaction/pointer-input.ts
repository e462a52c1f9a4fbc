import type { Container, FederatedPointerEvent } from 'pixi.js';
import type { Hit } from '../layout/layout.js';
import type { Point } from '../model/point.js';
import type { Camera } from '../scene/camera.js';
import { capturePointer, windowOf } from '../stage/page.js';
import { EdgeScroll } from './edge-scroll.js';
import type { Gesture, Pointer, Press } from './gesture.js';

/** How far a press travels, in pixels of the view, before it is a drag. A finger wobbles more. */
const SLOP = 5;
const TOUCH_SLOP = 9;
const LONG_PRESS = 550;
const DOUBLE_CLICK = 400;

/** What pointer input works on, and whom it tells. */
export interface PointerWorld {
  readonly root: Container;
  readonly canvas: HTMLElement;
  readonly camera: Camera;
  readonly signal: AbortSignal;
  fromClient(client: Point): Point;
  /** Whether a pointer there is on the editor. */
  reaches(client: Point): boolean;
  hitTest(world: Point, reach: number): Hit | undefined;
  /** Without a gesture, the drag pans. */
  startGesture(press: Press): Gesture | undefined;
  onPress(): void;
  onClick(press: Press, count: number): void;
  onMenu(press: Press): void;
  onHover(hit: Hit | undefined): void;
  onDragging(dragging: boolean): void;
}

type Source = Pick<PointerEvent, 'clientX' | 'clientY' | 'pointerType' | 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>;

type State =
  | { readonly name: 'idle' }
  | {
      readonly name: 'pressed';
      readonly id: number;
      readonly press: Press;
      readonly pans: boolean;
      readonly timer?: number;
    }
  | {
      readonly name: 'dragging';
      readonly id: number;
      readonly gesture: Gesture;
      readonly edge: EdgeScroll;
      last: Pointer;
    }
  | { readonly name: 'pinching' };

const IDLE: State = { name: 'idle' };
const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Turns pointer events into clicks, hovers, pinches and gestures. One of them runs at a time. */
export class PointerInput {
  private state = IDLE;
  /** Where each finger is, in the view. */
  private readonly fingers = new Map<number, Point>();
  private lastClick = { view: { x: 0, y: 0 }, time: -Infinity, count: 0 };
  private lastType = 'mouse';
  /** The browser's event, which may arrive both through Pixi and by itself. */
  private lastMove: unknown;

  constructor(private readonly world: PointerWorld) {
    const { root, canvas, signal } = world;
    root.on('pointerdown', (event) => this.down(event));
    root.on('globalpointermove', (event) => this.move(event, event.nativeEvent));
    root.on('pointermove', (event) => this.hover(event));
    root.on('pointerout', () => this.state.name === 'idle' && world.onHover(undefined));
    root.on('pointerup', (event) => this.up(event.pointerId, event));
    root.on('pointerupoutside', (event) => this.up(event.pointerId, event));

    // Pixi reports none of these, nor the release of a press that began outside it.
    const page = windowOf(canvas);
    // A host may have switched off Pixi's global moves.
    page.addEventListener('pointermove', (event) => this.move(event, event), { signal });
    page.addEventListener('pointerup', (event) => this.up(event.pointerId, event), { signal });
    page.addEventListener('pointercancel', ({ pointerId }) => this.lose(pointerId), { signal, capture: true });
    page.addEventListener('blur', () => this.cancel(), { signal });
    page.addEventListener('keydown', (event) => this.key(event), { signal, capture: true });
    // Not in every browser, so a long press is timed here too.
    canvas.addEventListener('contextmenu', (event) => this.menu(event), { signal });
    signal.addEventListener('abort', () => this.cancel());
  }

  /** Hands a pointer that went down elsewhere, such as on a palette, to a gesture. */
  adopt(event: PointerEvent, gesture: Gesture): void {
    this.cancel();
    capturePointer(this.world.canvas, event.pointerId);
    const pointer = this.pointerOf(event);
    this.drag(event.pointerId, gesture, pointer, pointer);
  }

  /** Ends whatever is going on, and leaves no trace of it. */
  cancel(): void {
    const state = this.leave();
    this.fingers.clear();
    if (state.name === 'dragging') state.gesture.cancel();
  }

  /** Call once a frame. Returns whether another frame is needed. */
  tick(now: number): boolean {
    const { state } = this;
    return state.name === 'dragging' && state.gesture.scrolls === true && state.edge.scroll(state.last.view, now);
  }

  /** Call when the camera has moved. */
  cameraMoved(): void {
    const { state } = this;
    if (state.name !== 'dragging' || !state.gesture.scrolls) return;
    state.gesture.move((state.last = { ...state.last, world: this.world.camera.toWorld(state.last.view) }));
  }

  private pointerOf({ clientX, clientY, pointerType, shiftKey, altKey, ctrlKey, metaKey }: Source): Pointer {
    const client = { x: clientX, y: clientY };
    const view = this.world.fromClient(client);
    return {
      client,
      view,
      world: this.world.camera.toWorld(view),
      pointerType,
      shiftKey,
      altKey,
      modKey: ctrlKey || metaKey,
    };
  }

  private pressOf(event: Source): Press {
    const pointer = this.pointerOf(event);
    return { ...pointer, hit: this.world.hitTest(pointer.world, event.pointerType === 'touch' ? 10 : 0) };
  }

  private leave(state = this.state): State {
    this.state = IDLE;
    if (state.name === 'pressed') windowOf(this.world.canvas).clearTimeout(state.timer);
    if (state.name === 'dragging') this.world.onDragging(false);
    return state;
  }

  private down(event: FederatedPointerEvent): void {
    const { pointerId: id, pointerType, button } = event;
    this.lastType = pointerType;
    if (button > 1) return;
    const others = pointerType === 'touch' && !event.isPrimary ? [...this.fingers] : [];
    this.cancel();
    this.world.onPress();
    capturePointer(this.world.canvas, id);
    const press = this.pressOf(event);
    if (pointerType === 'touch')
      for (const [finger, view] of [...others, [id, press.view] as const]) this.fingers.set(finger, view);
    if (this.fingers.size > 1) {
      this.state = { name: 'pinching' };
      return;
    }
    const hold = (): void => {
      this.leave();
      this.world.onMenu(press);
    };
    const timer = pointerType === 'mouse' ? undefined : windowOf(this.world.canvas).setTimeout(hold, LONG_PRESS);
    this.state = { name: 'pressed', id, press, pans: button === 1, timer };
  }

  private hover(event: FederatedPointerEvent): void {
    if (this.state.name === 'idle' && event.pointerType !== 'touch') this.world.onHover(this.pressOf(event).hit);
  }

  private move(event: Source & { pointerId: number }, native: unknown): void {
    const { state, fingers } = this;
    if (state.name === 'idle' || (native && native === this.lastMove)) return;
    this.lastMove = native;
    const pointer = this.pointerOf(event);
    const before = [...fingers.values()];
    if (fingers.has(event.pointerId)) fingers.set(event.pointerId, pointer.view);
    if (state.name === 'pinching') return this.pinch(before, [...fingers.values()]);
    if (event.pointerId !== state.id) return;
    if (state.name === 'dragging') return state.gesture.move((state.last = pointer));
    const { press } = state;
    if (distance(pointer.view, press.view) < (press.pointerType === 'touch' ? TOUCH_SLOP : SLOP)) return;
    this.leave();
    const gesture = state.pans
      ? undefined
      : this.world.startGesture({ ...press, altKey: press.altKey || pointer.altKey });
    this.drag(state.id, gesture ?? this.pan(press), press, pointer);
  }

  private drag(id: number, gesture: Gesture, start: Pointer, pointer: Pointer): void {
    const edge = new EdgeScroll(this.world.camera, start.view);
    this.state = { name: 'dragging', id, gesture, edge, last: pointer };
    this.world.onHover(undefined);
    this.world.onDragging(true);
    gesture.move(pointer);
  }

  private pan({ view: start }: Pointer): Gesture {
    let last = start;
    const move = ({ view }: Pointer): void => {
      this.world.camera.panBy(last.x - view.x, last.y - view.y);
      last = view;
    };
    return { move, end: move, cancel: () => {} };
  }

  private pinch([a, b]: Point[], [c, d]: Point[]): void {
    if (!a || !c) return;
    const middle = (p: Point, q = p): Point => ({ x: (p.x + q.x) / 2, y: (p.y + q.y) / 2 });
    const [from, to] = [middle(a, b), middle(c, d)];
    this.world.camera.panBy(from.x - to.x, from.y - to.y);
    if (b && d) this.world.camera.zoomBy(Math.max(1, distance(c, d)) / Math.max(1, distance(a, b)), to);
  }

  private up(id: number, event: Source): void {
    const { state } = this;
    this.fingers.delete(id);
    if (state.name === 'idle' || (state.name === 'pinching' ? this.fingers.size > 0 : state.id !== id)) return;
    // The gesture ends first, while drop zones that show only during a drag are still there.
    this.state = IDLE;
    try {
      if (state.name === 'dragging') state.gesture.end(this.pointerOf(event));
    } finally {
      this.leave(state);
    }
    if (state.name !== 'pressed' || state.pans) return;
    // The program may have changed since the press.
    const press = { ...state.press, hit: this.pressOf(event).hit };
    const { view, time, count } = this.lastClick;
    const again = performance.now() - time < DOUBLE_CLICK && distance(view, press.view) < 2 * TOUCH_SLOP;
    this.lastClick = { view: press.view, time: performance.now(), count: again ? count + 1 : 1 };
    this.world.onClick(press, this.lastClick.count);
  }

  private lose(id: number): void {
    if (this.fingers.has(id) || ('id' in this.state && this.state.id === id)) this.cancel();
  }

  private key(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || this.state.name !== 'dragging') return;
    event.preventDefault();
    event.stopPropagation();
    this.cancel();
  }

  private menu(event: MouseEvent): void {
    const { clientX, clientY, shiftKey, altKey, ctrlKey, metaKey } = event;
    const press = this.pressOf({ clientX, clientY, shiftKey, altKey, ctrlKey, metaKey, pointerType: 'mouse' });
    if (!this.world.reaches(press.client)) return;
    event.preventDefault();
    // A long press has opened the menu already.
    if (this.lastType !== 'mouse') return;
    this.cancel();
    this.world.onMenu(press);
  }
}
