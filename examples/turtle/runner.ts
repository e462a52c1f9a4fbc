import { Program, type Editor } from 'pixi-masonry';
import { interpret, type BrickError, type Step } from './interpreter.js';
import type { StageTurtle } from './turtle.js';

const TICK_MS = 16;
/** The most of a tick that the program gets, so that the page stays quick. */
const BUDGET_MS = 6;
/** After each so many steps without a note, a tick takes one step more. A short program can be watched, and a long one ends. */
const HURRY_AFTER = 40;

/** `brick` is the one that runs next, or the one at fault. An `empty` program had no step to take. */
export type RunState =
  | { readonly is: 'ready' | 'running' | 'finished' | 'empty' | 'stopped' }
  | { readonly is: 'paused'; readonly brick: string }
  | { readonly is: 'failed'; readonly brick: string; readonly message: string };

/** Runs, steps and stops the editor's program, and marks the brick that it has come to. */
export class Runner {
  private steps: Iterator<Step> | undefined;
  private hasStepped = false;
  private timer: number | undefined;

  constructor(
    private readonly editor: Pick<Editor, 'program' | 'mark'>,
    private readonly turtle: StageTurtle,
    private readonly report: (state: RunState) => void,
  ) {}

  /** Goes on from a pause, and otherwise starts afresh. */
  run(): void {
    if (this.timer !== undefined) this.stop();
    this.prepare();
    this.report({ is: 'running' });
    this.tick(0);
  }

  step(): void {
    this.prepare();
    let step = this.advance();
    if (step?.rest !== undefined) step = this.advance();
    if (!step) return;
    this.mark(step);
    this.report({ is: 'paused', brick: step.brick.id });
  }

  stop(is: 'stopped' | 'ready' = 'stopped'): void {
    this.turtle.voice.hush();
    this.end({ is });
  }

  private prepare(): void {
    this.cancelTick();
    this.turtle.voice.wake();
    if (this.steps) return;
    // A copy runs, so that no edit can pull a brick from under it.
    const copy = new Program();
    copy.load(this.editor.program.toJSON());
    this.turtle.reset();
    this.hasStepped = false;
    this.steps = interpret(copy, this.turtle);
  }

  private tick(sinceNote: number): void {
    const deadline = performance.now() + BUDGET_MS;
    let step: Step | undefined;
    let taken = 0;
    do {
      step = this.advance();
      if (!step) return;
      taken++;
    } while (!step.rest && taken < sinceNote / HURRY_AFTER && performance.now() < deadline);
    this.mark(step);
    const { rest = 0 } = step;
    this.timer = window.setTimeout(() => this.tick(rest > 0 ? 0 : sinceNote + taken), Math.max(TICK_MS, 1000 * rest));
  }

  /** Gives nothing once the program has ended, well or badly. */
  private advance(): Step | undefined {
    try {
      const next = this.steps!.next();
      this.hasStepped ||= !next.done;
      if (!next.done) return next.value;
      this.end({ is: this.hasStepped ? 'finished' : 'empty' });
    } catch (error) {
      const { brick, message } = error as BrickError;
      this.end({ is: 'failed', brick: brick.id, message });
    }
  }

  private end(state: RunState): void {
    this.cancelTick();
    this.steps = undefined;
    this.editor.mark('executing', []);
    this.report(state);
  }

  private cancelTick(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private mark({ brick: { id } }: Step): void {
    this.editor.mark('executing', this.editor.program.get(id) ? [id] : []);
  }
}
