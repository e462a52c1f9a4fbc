import type { Outline } from '../model/definition.js';
import { CORNER, NOTCH_DEPTH, NOTCH_LENGTH, PLUG_DEPTH, PLUG_LENGTH } from './metrics.js';
import type { Rect } from './rect.js';

/** How far a cubic's control points lie along the tangents, for it to follow a quarter circle. */
const KAPPA = 0.5523;
/** Commands are joined so many at a time, as a string that is still in pieces takes many times the memory. */
const BATCH = 1000;

/** How far the ends of a round or hexagonal outline reach into it. */
export function endDepth(outline: Outline, height: number): number {
  return outline === 'plug' ? 0 : Math.min(height / 2, outline === 'round' ? 20 : 16);
}

/** Writes SVG path data, clockwise, from the pieces of which outlines are made. */
export class Pen {
  private written = '';
  private commands: string[] = [];
  private x = 0;
  private y = 0;

  get path(): string {
    return this.written + this.commands.join('');
  }

  start(x: number, y: number): this {
    return this.emit('M', x, y);
  }

  line(x: number, y: number): this {
    return x === this.x && y === this.y ? this : this.emit('L', x, y);
  }

  curve(...coordinates: [number, number, number, number, number, number]): this {
    return this.emit('C', ...coordinates);
  }

  /** Draws up to the corner at (x, y), and round it towards (dx, dy). */
  corner(x: number, y: number, dx: number, dy: number, radius = CORNER): this {
    const fromX = dx === 0 ? Math.sign(x - this.x) || dy : 0;
    const fromY = dy === 0 ? Math.sign(y - this.y) || -dx : 0;
    const rest = radius * (1 - KAPPA);
    this.line(x - fromX * radius, y - fromY * radius);
    return this.curve(
      x - fromX * rest,
      y - fromY * rest,
      x + dx * rest,
      y + dy * rest,
      x + dx * radius,
      y + dy * radius,
    );
  }

  /** A downward bump centred on x: a notch in a top edge, or a tab on a bottom edge. */
  notch(x: number, y: number, direction: 1 | -1): this {
    const half = (direction * NOTCH_LENGTH) / 2;
    const low = y + NOTCH_DEPTH;
    this.line(x - half, y).curve(x - half * 0.6, y, x - half * 0.75, low, x - half * 0.35, low);
    return this.line(x + half * 0.35, low).curve(x + half * 0.75, low, x + half * 0.6, y, x + half, y);
  }

  /** A leftward bump centred on y: a socket in a right edge, or a plug on a left edge. */
  plug(x: number, y: number, direction: 1 | -1): this {
    const half = (direction * PLUG_LENGTH) / 2;
    this.line(x, y - half).corner(x - PLUG_DEPTH, y - half, 0, direction, 3);
    return this.corner(x - PLUG_DEPTH, y + half, 1, 0, 3).line(x, y + half);
  }

  /** The whole outline of an expression with one row and no side socket. */
  capsule(outline: Outline, { x, y, width, height }: Rect): this {
    const [right, bottom, middle] = [x + width, y + height, y + height / 2];
    const end = endDepth(outline, height);
    if (outline === 'hexagon') {
      this.start(x + end, y).line(right - end, y);
      return this.line(right, middle)
        .line(right - end, bottom)
        .line(x + end, bottom)
        .line(x, middle)
        .close();
    }
    const left = outline === 'plug' ? x + PLUG_DEPTH : x;
    const radius = end || CORNER;
    this.start(left + radius, y)
      .corner(right, y, 0, 1, radius)
      .corner(right, bottom, -1, 0, radius);
    this.corner(left, bottom, 0, -1, radius);
    if (outline === 'plug') this.plug(left, middle, -1);
    return this.corner(left, y, 1, 0, radius).close();
  }

  close(): this {
    this.commands.push('Z');
    return this;
  }

  private emit(command: string, ...coordinates: number[]): this {
    this.commands.push(command + coordinates.map((value) => Math.round(value * 100) / 100).join(' '));
    if (this.commands.length >= BATCH) {
      this.written = this.path;
      this.commands = [];
    }
    this.x = coordinates.at(-2)!;
    this.y = coordinates.at(-1)!;
    return this;
  }
}

/** A pen that writes nothing, for when only the measurements of a walk are wanted. */
export class DryPen extends Pen {
  override start(): this {
    return this;
  }
  override line(): this {
    return this;
  }
  override curve(): this {
    return this;
  }
  override corner(): this {
    return this;
  }
}
