import { generateBrickData, measureBrick } from '../geometry/brick-data.js';
import type { Rect } from '../geometry/rect.js';
import type { BrickData, BrickShape, ConnectionPoints, Extent, ShapePart } from '../geometry/shape.js';
import type { Point } from '../model/point.js';

/** A brick's shape with an entry for each of its items. Undefined leaves the item out. */
export interface ShapeSource extends Omit<BrickShape, 'parts'> {
  readonly parts: readonly (ShapePart | undefined)[];
}

/** What a shape knows about each of its parts, which is nearly all of its memory. */
interface Detail extends Pick<BrickData, 'points' | 'places' | 'solids'> {
  readonly slots: ({ readonly place: Rect; readonly point: Point } | undefined)[];
  drawn: Pick<BrickData, 'path' | 'sockets'> | undefined;
}

function shownOf(source: ShapeSource): BrickShape {
  if (!source.parts.includes(undefined)) return source as BrickShape;
  return { ...source, parts: source.parts.filter((part) => part !== undefined) };
}

/** Lets only so many parts of wide shapes have their detail. The oldest give it up, and work it out again if asked. */
export class DetailBudget {
  private readonly sizes = new Map<Shape, number>();
  private total = 0;

  constructor(private readonly most: number) {}

  admit(shape: Shape, size: number): void {
    this.total += size;
    for (const [oldest, freed] of this.sizes) {
      if (this.total <= this.most) break;
      oldest.dropDetail();
      this.sizes.delete(oldest);
      this.total -= freed;
    }
    this.sizes.set(shape, size);
  }
}

/** A brick's geometry, which equal bricks share. Most are never drawn, so paths are written on first use. */
export class Shape implements BrickData {
  readonly box: Rect;
  readonly extent: Extent;
  readonly foldMark: Rect | undefined;
  readonly commentMark: Rect | undefined;
  private kept: Detail | undefined;

  /** Without a budget, it keeps its detail. */
  constructor(
    private readonly source: ShapeSource,
    private readonly budget?: DetailBudget,
  ) {
    const measured = measureBrick(shownOf(source));
    ({ box: this.box, extent: this.extent, foldMark: this.foldMark, commentMark: this.commentMark } = measured);
    this.keep(measured);
  }

  get points(): ConnectionPoints {
    return this.detail.points;
  }

  get places(): BrickData['places'] {
    return this.detail.places;
  }

  get solids(): readonly Rect[] {
    return this.detail.solids;
  }

  /** By slot index. Undefined where folding hides the slot. */
  get slots(): Detail['slots'] {
    return this.detail.slots;
  }

  get path(): string {
    return this.drawn.path;
  }

  get sockets(): string {
    return this.drawn.sockets;
  }

  dropDetail(): void {
    this.kept = undefined;
  }

  private get detail(): Detail {
    return this.kept ?? this.keep(measureBrick(shownOf(this.source)));
  }

  private get drawn(): Pick<BrickData, 'path' | 'sockets'> {
    const { detail } = this;
    if (!detail.drawn) {
      const { path, sockets } = generateBrickData(shownOf(this.source));
      detail.drawn = { path, sockets };
    }
    return detail.drawn;
  }

  private keep({ points, places: shown, solids }: Pick<BrickData, 'points' | 'places' | 'solids'>): Detail {
    const { parts } = this.source;
    let next = 0;
    const places = shown.length === parts.length ? shown : parts.map((part) => part && shown[next++]);
    const slots: Detail['slots'] = [];
    let [args, nests] = [0, 0];
    parts.forEach((part, index) => {
      if (part?.kind !== 'arg' && part?.kind !== 'nest') return;
      const point = part.kind === 'arg' ? points.args[args++] : points.nests[nests++];
      slots.push(point && { place: places[index]!, point });
    });
    this.budget?.admit(this, parts.length);
    this.kept = { points, places, solids, slots, drawn: undefined };
    return this.kept;
  }
}
