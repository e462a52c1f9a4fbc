import type { Turtle, Value } from './interpreter.js';
import { Voice } from './voice.js';

/** The width of the paper, in steps. */
const PAPER = 340;
const MOST_LINES = 200;
const LONGEST_LINE = 1000;

/** A variable can hold anything, so the turtle checks what it is given. */
function finite(value: Value): number {
  if (!Number.isFinite(Number(value))) throw new Error(`This needs a number, not “${String(value).slice(0, 40)}”.`);
  return Number(value);
}

const radians = (degrees: number): number => (finite(degrees) * Math.PI) / 180;

/** A turtle that draws on a square canvas, sings, and prints into an element. */
export class StageTurtle implements Turtle {
  readonly voice = new Voice();
  private readonly paper: CanvasRenderingContext2D;
  private x = 0;
  private y = 0;
  /** In radians, clockwise from up. */
  private heading = 0;
  private isDown = true;

  /** `sprite` lies over the canvas, and is as large. */
  constructor(
    canvas: HTMLCanvasElement,
    private readonly sprite: SVGElement,
    private readonly output: HTMLElement,
  ) {
    this.paper = canvas.getContext('2d')!;
    this.reset();
  }

  reset(): void {
    const { paper } = this;
    const { width } = paper.canvas;
    // Setting the width clears the canvas and its state.
    paper.canvas.width = width;
    paper.setTransform(width / PAPER, 0, 0, width / PAPER, width / 2, width / 2);
    paper.lineWidth = 3;
    paper.lineCap = 'round';
    this.output.replaceChildren();
    this.hue(330);
    this.pen(true);
    this.place(0, 0, 0);
  }

  move(steps: number): void {
    const x = this.x + finite(steps) * Math.sin(this.heading);
    const y = this.y - finite(steps) * Math.cos(this.heading);
    if (this.isDown) this.paper.stroke(new Path2D(`M${this.x} ${this.y}L${x} ${y}`));
    this.place(x, y, this.heading);
  }

  turn(angle: number): void {
    this.place(this.x, this.y, this.heading + radians(angle));
  }

  /** Curves to the right or, for a negative angle, to the left. */
  arc(angle: number, radius: number): void {
    const sweep = radians(angle);
    const size = Math.abs(finite(radius));
    const start = this.heading + (sweep < 0 ? 0 : Math.PI);
    const centreX = this.x - size * Math.cos(start);
    const centreY = this.y - size * Math.sin(start);
    const end = start + sweep;
    this.paper.beginPath();
    this.paper.arc(centreX, centreY, size, start, end, sweep < 0);
    if (this.isDown) this.paper.stroke();
    this.place(centreX + size * Math.cos(end), centreY + size * Math.sin(end), this.heading + sweep);
  }

  hue(hue: number): void {
    this.paper.strokeStyle = `oklch(78% 0.17 ${finite(hue)})`;
  }

  pen(down: boolean): void {
    this.isDown = down;
  }

  play(note: number, seconds: number): void {
    if (finite(seconds) > 60) throw new Error('A note can last 60 seconds at most.');
    this.voice.play(finite(note), finite(seconds));
  }

  print(value: Value): void {
    const line = document.createElement('div');
    line.textContent = String(value).slice(0, LONGEST_LINE);
    this.output.append(line);
    if (this.output.childElementCount > MOST_LINES) this.output.firstElementChild!.remove();
  }

  private place(x: number, y: number, heading: number): void {
    this.x = x;
    this.y = y;
    this.heading = heading;
    this.sprite.style.transform = `translate(${(100 * x) / PAPER}%, ${(100 * y) / PAPER}%) rotate(${heading}rad)`;
  }
}
