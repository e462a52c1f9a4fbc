/// <reference types="node" />

/** Milliseconds for which work may run with no word. */
const QUIET = 400;

/** One line on standard error that says what long work is doing. It shows only on a terminal. */
export class Progress {
  private showsFrom = performance.now() + QUIET;
  private line = '';

  /** Says that the work will be long. A step that cannot pause has no later chance to show. */
  expectLongWork(): void {
    this.showsFrom = 0;
  }

  /** `step` must be printable. `done` is from 0 to 1. */
  show(step: string, done?: number): void {
    const { isTTY, columns } = process.stderr;
    if (!isTTY || process.env.TERM === 'dumb' || performance.now() < this.showsFrom) return;
    const share = done === undefined ? '…' : ` ${Math.floor(100 * done)}%`;
    // A line that wraps could not be rubbed out, and a character may be two columns wide.
    const room = Math.max(10, Math.floor(((columns || 80) - 6) / (/^[ -~]*$/.test(step) ? 1 : 2)));
    const line = [...step].slice(0, room).join('') + share;
    if (line !== this.line) process.stderr.write(`\r${line}\x1b[K`);
    this.line = line;
  }

  /** Call before anything else is printed. */
  clear(): void {
    if (this.line !== '') process.stderr.write('\r\x1b[K');
    this.line = '';
  }
}
