import type { Sample } from './frames.js';
import type { Shape } from './pages/shapes.js';
import type { RowName } from './rows.js';

/**
 * The bare Masonry with one of its `renderer` settings; with the `standard` extensions; or bare, on a processor
 * that is four times as `slow`, or on a screen twice as `dense`. The last two can have the standard extensions too.
 * The `bridge` shows a Blockly workspace.
 */
export const RENDERERS = [
  'auto',
  'standard',
  'slow',
  'dense',
  'standard-slow',
  'standard-dense',
  'webgl',
  'canvas',
  'bridge',
] as const;

export type Contender = (typeof RENDERERS)[number] | 'blockly' | 'headless';

/** An editor and a program. `bricks` is 0 for a file. */
export interface Course {
  contender: Contender;
  shape: Shape;
  bricks: number;
}

const keyOf = ({ contender, shape, bricks }: Course, row: RowName) => `${contender} ${shape} ${bricks} ${row}`;

/** The samples of a run. */
export class Results {
  private readonly samples = new Map<string, Sample[]>();

  /** `emptyFrame` is the mean frame of a page with nothing in it, in milliseconds. */
  constructor(readonly emptyFrame: number) {}

  add(course: Course, row: RowName, sample: Sample): void {
    this.samples.set(keyOf(course, row), [...(this.samples.get(keyOf(course, row)) ?? []), sample]);
  }

  /** The median sample; of two in the middle, the slower. */
  get(course: Course, row: RowName): Sample | undefined {
    const samples = this.samples.get(keyOf(course, row)) ?? [];
    return samples.toSorted((a, b) => a.value - b.value)[samples.length >> 1];
  }
}
