import type { Hit } from '../layout/layout.js';
import type { Point } from '../model/point.js';

/** Where a pointer is, and what is held with it. */
export interface Pointer {
  readonly client: Point;
  readonly view: Point;
  readonly world: Point;
  /** `mouse`, `touch` or `pen`. */
  readonly pointerType: string;
  readonly shiftKey: boolean;
  readonly altKey: boolean;
  /** Ctrl, or Command. */
  readonly modKey: boolean;
}

/** A pointer that has gone down, and what it hit. */
export interface Press extends Pointer {
  readonly hit: Hit | undefined;
}

/** A drag in progress. It ends with one call of `end` or `cancel`. */
export interface Gesture {
  /** The view scrolls while the pointer is near its edge. */
  readonly scrolls?: boolean;
  /** Also called when the camera moves under a still pointer, if `scrolls` is set. */
  move(pointer: Pointer): void;
  end(pointer: Pointer): void;
  /** Must leave no trace. */
  cancel(): void;
}

/** Asked when a press turns into a drag. It takes the drag by returning a gesture. */
export type GestureStarter = (press: Press) => Gesture | undefined;
