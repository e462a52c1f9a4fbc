/** One palette of Music Blocks. */
export interface Palette {
  readonly name: string;
  readonly color: string;
  /**
   * One block a line: `name | family | label | slots`.
   * - The family is `flow`, `hat` or `cap` for a statement, and otherwise the type of the value, or `any`.
   * - In the label, `$` stands for the saved literal or name, and `_ + _` is an operator between its arguments.
   * - Slots are in the order of the connections. An argument is its label, `_` if it has none, `?` if it takes a
   *   boolean, or `...` for one or more. A nest is `[]`, around the label of the bar below it.
   */
  readonly rows: string;
}

/** Whether a block is a statement or a value, and so whether it hangs from a nest or an argument. */
export type Kind = 'statement' | 'expression';

/** An argument or a nest. */
export interface Slot {
  readonly holds: Kind;
  readonly label?: string;
  readonly boolean?: boolean;
  /** Stands for one or more arguments. Only the last slot can. */
  readonly repeats?: boolean;
}

/** What a block looks like, and what its connections mean: the link up, the slots, then a statement's next. */
export interface Shape {
  readonly kind: Kind;
  readonly label: string;
  readonly slots: readonly Slot[];
  readonly category: string;
  readonly color: string;
  readonly yields?: string;
  readonly closedAbove?: boolean;
  readonly closedBelow?: boolean;
  /** Set when a file holds more than one shape under a name. */
  readonly variant?: string;
}

/** How many arguments the repeating slot of a block with `length` connections stands for; 0 if it has none. */
export function repeatCount(shape: Shape, length: number): number {
  if (shape.slots.at(-1)?.repeats !== true) return 0;
  return Math.max(1, length - shape.slots.length - (shape.kind === 'statement' ? 1 : 0));
}

/** The index after the last slot, which is a statement's next. Python-era lengths rule out taking the last index. */
export function endOfSlots(shape: Shape, length: number): number {
  return shape.slots.length + Math.max(1, repeatCount(shape, length));
}

/** What belongs at a connection other than the link up, or undefined where the shape has no such connection. */
export function kindAt(shape: Shape, length: number, index: number): Kind | undefined {
  const end = endOfSlots(shape, length);
  if (index < end) return shape.slots[index - 1]?.holds ?? 'expression';
  return index === end && shape.kind === 'statement' ? 'statement' : undefined;
}
