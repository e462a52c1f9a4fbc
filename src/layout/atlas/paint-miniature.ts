import type { BrickNode } from '../../model/brick.js';
import { inkOn, mix } from '../color.js';
import type { Visitor } from '../descend.js';
import { drawFace } from '../face.js';
import type { Shape } from '../shape.js';
import type { Miniature } from './miniature.js';
import type { AtlasPaper } from './paper.js';

/** The colour of a brick, asked from the top down. Undefined leaves it out, with all inside it. */
export type Look = (brick: BrickNode, depth: number) => number | undefined;

/** A brick with more parts than this is drawn as one bar. */
const MAX_PARTS = 200;
/** From these scales up, bars have edges, and then hints of their labels and fields. */
const EDGE_SCALE = 0.11;
const FACE_SCALE = 0.13;

/** Paints miniatures: real bricks where they are large enough, and otherwise a bar for each. */
export class MiniaturePainter {
  constructor(
    private readonly paper: AtlasPaper,
    private readonly look: Look,
    private readonly edge: number,
  ) {}

  /** It pauses after each column. `coarseness` is the height of the thinnest bar, in pixels. */
  *paint(miniature: Miniature, coarseness = 1): Generator<void> {
    for (let column = 0; column < miniature.breaks.length - 1; column++) {
      if (miniature.detailed) this.bricks(miniature, column);
      else this.bars(miniature, column, coarseness);
      yield;
    }
  }

  private bricks(miniature: Miniature, column: number): void {
    const { paper, look, edge } = this;
    const { rect, pitch, width, breaks, scaleY: scale } = miniature;
    const top = breaks[column]!;
    const height = Math.min(rect.height, (breaks[column + 1]! - top) * scale + 1);
    paper.within({ x: rect.x + column * pitch, y: rect.y, width, height }, scale, () =>
      miniature.visit(column, (brick, shape, x, y, depth) => {
        const color = look(brick, depth);
        if (color === undefined) return false;
        paper.moveTo(x, y - top);
        if (brick.items.length > MAX_PARTS) return void paper.box(shape.box, 0, color);
        paper.outline(shape.path, color, mix(color, 0, edge));
        drawFace(paper, brick, shape, color);
      }),
    );
  }

  private bars(miniature: Miniature, column: number, coarseness: number): void {
    const { paper, look, edge } = this;
    const { rect, scaleX, scaleY, breaks, sizes } = miniature;
    const [start, end] = [breaks[column]!, breaks[column + 1]!];
    const left = rect.x + column * miniature.pitch;
    const reach = miniature.width / scaleX;
    const grain = coarseness / scaleY;
    const bar = (x: number, y: number, width: number, height: number, color: number): void => {
      const top = Math.max(y, start);
      const bottom = Math.min(y + height, end);
      if (bottom <= top || x >= reach) return;
      const across = Math.min(width, reach - x) * scaleX;
      paper.bar(left + x * scaleX, rect.y + (top - start) * scaleY, across, (bottom - top) * scaleY, color);
    };
    const hintFace = ({ items }: BrickNode, { places }: Shape, x: number, y: number, color: number): void =>
      items.forEach(({ kind }, index) => {
        const place = places[index];
        if (!place || kind === 'arg' || kind === 'nest') return;
        const [ink, half] = kind === 'field' ? [mix(color, 0xffffff, 0.8), 7] : [mix(color, inkOn(color), 0.5), 3];
        bar(x + place.x, y + place.y + place.height / 2 - half, place.width, 2 * half, ink);
      });
    const faces = scaleY >= FACE_SCALE;
    const visit: Visitor = (brick, shape, x, y, depth) => {
      const inner = depth > 0 && !brick.form.statement;
      if (inner && !faces && (brick.shadow || shape.box.width * scaleX < 2)) return false;
      const color = look(brick, depth);
      if (color === undefined) return false;
      const { height } = shape.extent;
      if (height <= 1.5 * grain || brick.items.length > MAX_PARTS) {
        bar(x, y, sizes.widthOf(brick), Math.max(height, grain), color);
        return false;
      }
      for (const solid of shape.solids) bar(x + solid.x, y + solid.y, solid.width, solid.height, color);
      if (!inner && scaleY >= EDGE_SCALE)
        bar(x, y + height - 0.6 / scaleY, shape.solids.at(-1)!.width, 0.6 / scaleY, mix(color, 0, edge));
      if (faces) hintFace(brick, shape, x, y, color);
      return true;
    };
    miniature.visit(column, visit, grain);
  }
}
