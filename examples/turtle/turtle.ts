import { NOTES } from './language.js';

const SEMITONES = [0, 2, 4, 5, 7, 9, 11];

/** What a program can do: draw, play and print. */
export class Turtle {
  private readonly paper: CanvasRenderingContext2D;
  private readonly lines: { from: [number, number]; to: [number, number]; color: string }[] = [];
  private at: [number, number] = [0, 0];
  private heading = 0;
  private color: string | undefined = '#d9467c';
  private audio: AudioContext | undefined;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly output: HTMLElement,
  ) {
    this.paper = canvas.getContext('2d')!;
    this.reset();
  }

  reset(): void {
    Object.assign(this, { lines: [], at: [0, 0], heading: 0, color: '#d9467c' });
    this.output.textContent = '';
    this.draw();
  }

  move(steps: number): void {
    const from = this.at;
    this.at = [from[0] + steps * Math.sin(this.heading), from[1] - steps * Math.cos(this.heading)];
    if (this.color) this.lines.push({ from, to: this.at, color: this.color });
    this.draw();
  }

  turn(degrees: number): void {
    this.heading += (degrees * Math.PI) / 180;
    this.draw();
  }

  pen(color: string | undefined): void {
    this.color = color;
  }

  play(note: string, seconds: number): void {
    if (!(seconds > 0 && seconds < 60)) return;
    const audio = (this.audio ??= new AudioContext());
    const tone = new OscillatorNode(audio, {
      type: 'triangle',
      frequency: 261.63 * 2 ** ((SEMITONES[NOTES.indexOf(note)] ?? 0) / 12),
    });
    const volume = new GainNode(audio);
    volume.gain
      .setValueAtTime(0.25, audio.currentTime)
      .exponentialRampToValueAtTime(0.001, audio.currentTime + seconds);
    tone.connect(volume).connect(audio.destination);
    tone.start();
    tone.stop(audio.currentTime + seconds);
  }

  print(value: unknown): void {
    this.output.append(`${value}\n`);
    this.output.scrollTop = this.output.scrollHeight;
  }

  private draw(): void {
    const { paper } = this;
    paper.reset();
    paper.setTransform(2, 0, 0, 2, paper.canvas.width / 2, paper.canvas.height / 2);
    Object.assign(paper, { lineWidth: 2, lineCap: 'round', fillStyle: '#2d7f62' });
    for (const { from, to, color } of this.lines)
      Object.assign(paper, { strokeStyle: color }).stroke(new Path2D(`M${from}L${to}`));
    paper.translate(...this.at);
    paper.rotate(this.heading);
    paper.fill(new Path2D('M0-10 7 7 0 3-7 7z'));
  }
}
