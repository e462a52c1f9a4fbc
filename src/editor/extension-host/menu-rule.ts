import type { Brick } from '../../model/brick-types.js';
import type { Point } from '../../model/point.js';

/** One row of the context menu. */
export interface MenuItem {
  readonly label: string;
  /** The id of the command that it runs, if it is one. */
  readonly command?: string;
  /** A line parts neighbours of different groups. */
  readonly group?: number;
  /** It shows, but cannot be chosen. */
  readonly disabled?: boolean;
  run(): unknown;
}

/** What a context menu is for, and where it opens. */
export interface MenuRequest {
  /** Undefined on the background. */
  readonly brick: Brick | undefined;
  readonly client: Point;
}

/** Gives the items to show, from those so far. */
export type MenuRule = (items: readonly MenuItem[], request: MenuRequest) => readonly MenuItem[];
