import type { Container } from 'pixi.js';
import { contains } from '../geometry/rect.js';
import type { Point } from '../model/point.js';
import type { Gesture, Pointer } from './gesture.js';
import type { Move } from './move.js';

/** An element that takes the bricks that are dropped on it, such as a bin. */
export interface DropZone {
  /** It has the attribute `data-drop` while bricks are over it. */
  readonly element: HTMLElement;
  /** Gets the ids of the dragged bricks, without those inside them. New bricks are let go instead. */
  drop(ids: string[]): void;
}

/** A Pixi Container that takes the bricks that are dropped on it, in the scene that the editor is in. */
export interface ContainerDropZone extends Pick<DropZone, 'drop'> {
  /** While it is visible, its `hitArea` counts, or else its bounds. */
  readonly container: Container;
  /** Hears that bricks have come over it, or have left. */
  hover?(over: boolean): void;
}

type Zone = DropZone | ContainerDropZone;

/** What the drag of a move needs. */
export interface BrickDragParts {
  readonly move: Move;
  /** From the corner of the first brick to the pointer, in the world. */
  readonly grip: Point;
  readonly zones: Iterable<Zone>;
  /** The Container whose coordinates are those of the view. */
  readonly root: Container;
  readonly onDrop: (ids: string[]) => void;
}

function isUnder(zone: Zone, { client, view }: Pointer, root: Container): boolean {
  if ('element' in zone) return contains(zone.element.getBoundingClientRect(), client.x, client.y);
  const { container } = zone;
  let top = container;
  while (top.visible && top.parent) top = top.parent;
  let scene = root;
  while (scene.parent) scene = scene.parent;
  if (top !== scene) return false;
  const { x, y } = container.toLocal(view, root);
  return (container.hitArea ?? container.getLocalBounds().rectangle).contains(x, y);
}

function showHover(zone: Zone | undefined, over: boolean): void {
  if (zone && 'element' in zone) zone.element.toggleAttribute('data-drop', over);
  else zone?.hover?.(over);
}

/** The gesture that carries a move with the pointer. */
export function brickDrag({ move, grip, zones, root, onDrop }: BrickDragParts): Gesture {
  let zone: Zone | undefined;
  const hover = (next: Zone | undefined): void => {
    if (next === zone) return;
    showHover(zone, false);
    zone = next;
    showHover(zone, true);
  };
  const follow = (pointer: Pointer): void => {
    const { world } = pointer;
    hover(move.active ? [...zones].find((each) => isUnder(each, pointer, root)) : undefined);
    move.moveTo({ x: world.x - grip.x, y: world.y - grip.y }, { snap: !zone, pointer: world });
  };
  const cancel = (): void => {
    hover(undefined);
    move.cancel();
  };
  return {
    get scrolls() {
      return move.active && !zone;
    },
    move: follow,
    cancel,
    end(pointer) {
      follow(pointer);
      const taker = zone;
      if (!taker) return move.active ? onDrop(move.drop()) : undefined;
      const dropped = move.ids;
      cancel();
      if (dropped.length > 0) taker.drop(dropped);
    },
  };
}
