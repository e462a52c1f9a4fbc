import type { Brick } from '../../editor/api.js';

/** The argument of the command `heat-map`. Running it again shows new numbers, and `null` takes the map away. */
export interface HeatMap {
  /** For the legend. */
  readonly title: string;
  /** By id, or from a function. A brick without a number is dimmed. */
  readonly values: ReadonlyMap<string, number> | ((brick: Brick) => number | undefined);
  /** The ends of the scale. Those left out are found by looking at every brick. */
  readonly min?: number;
  readonly max?: number;
}
