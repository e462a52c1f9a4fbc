/** A point in the world, where stacks lie, unless a name or a comment says otherwise. */
export interface Point {
  readonly x: number;
  readonly y: number;
}
