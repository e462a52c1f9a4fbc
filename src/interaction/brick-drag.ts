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

/** What the drag of a move needs. */
export interface BrickDragParts {
  readonly move: Move;
  /** From the corner of the first brick to the pointer, in the world. */
  readonly grip: Point;
  readonly zones: Iterable<DropZone>;
  /** The bricks for a zone. */
  readonly ids: () => string[];
  readonly onDrop: (ids: string[]) => void;
}

/** The gesture that carries a move with the pointer. */
export function brickDrag({ move, grip, zones, ids, onDrop }: BrickDragParts): Gesture {
  let zone: DropZone | undefined;
  const hover = (next: DropZone | undefined): void => {
    if (next === zone) return;
    zone?.element.removeAttribute('data-drop');
    (zone = next)?.element.setAttribute('data-drop', '');
  };
  const follow = ({ world, client }: Pointer): void => {
    const over = [...zones].find(({ element }) => contains(element.getBoundingClientRect(), client.x, client.y));
    hover(move.active ? over : undefined);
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
      const dropped = ids();
      cancel();
      if (dropped.length > 0) taker.drop(dropped);
    },
  };
}
