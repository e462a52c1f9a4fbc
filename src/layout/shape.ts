import { generateBrickData, measureBrick } from '../geometry/brick-data.js';
import type { Rect } from '../geometry/rect.js';
import type { BrickData, BrickShape, ConnectionPoints, Extent } from '../geometry/shape.js';
import type { Point } from '../model/point.js';

/** A brick's geometry, which equal bricks share. Most are never drawn, so paths are written on first use. */
export class Shape implements BrickData {
  readonly box: Rect;
  readonly extent: Extent;
  readonly points: ConnectionPoints;
  readonly places: BrickData['places'];
  readonly solids: readonly Rect[];
  readonly foldMark: Rect | undefined;
  readonly commentMark: Rect | undefined;
  /** By slot index. Undefined where folding hides the slot. */
  readonly slots: ({ readonly place: Rect; readonly point: Point } | undefined)[] = [];
  private drawn: Pick<BrickData, 'path' | 'sockets'> | undefined = undefined;

  constructor(private readonly source: BrickShape) {
    ({
      box: this.box,
      extent: this.extent,
      points: this.points,
      places: this.places,
      solids: this.solids,
      foldMark: this.foldMark,
      commentMark: this.commentMark,
    } = measureBrick(source));
    let [args, nests] = [0, 0];
    source.parts.forEach(({ kind }, index) => {
      if (kind !== 'arg' && kind !== 'nest') return;
      const point = kind === 'arg' ? this.points.args[args++] : this.points.nests[nests++];
      this.slots.push(point && { place: this.places[index]!, point });
    });
  }

  get path(): string {
    return (this.drawn ??= generateBrickData(this.source)).path;
  }

  get sockets(): string {
    return (this.drawn ??= generateBrickData(this.source)).sockets;
  }
}
