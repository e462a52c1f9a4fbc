import type { Sample } from './frames.js';
import type { RowName } from './rows.js';

export const RENDERERS = ['auto', 'standard', 'webgl', 'canvas'] as const;

/** The bare Masonry with one of its `renderer` settings, Masonry with the `standard` extensions, or the peer. */
export type Contender = (typeof RENDERERS)[number] | 'blockly';

/** The samples of a run. */
export class Results {
  private readonly samples = new Map<string, Sample[]>();

  /** `emptyFrame` is the mean frame of a page with nothing in it, in milliseconds. */
  constructor(readonly emptyFrame: number) {}

  add(contender: Contender, row: RowName, bricks: number, sample: Sample): void {
    const key = `${contender} ${row} ${bricks}`;
    this.samples.set(key, [...(this.samples.get(key) ?? []), sample]);
  }

  /** The median sample; of two in the middle, the slower. */
  get(contender: Contender, row: RowName, bricks: number): Sample | undefined {
    const samples = this.samples.get(`${contender} ${row} ${bricks}`) ?? [];
    return samples.toSorted((a, b) => a.value - b.value)[samples.length >> 1];
  }
}
