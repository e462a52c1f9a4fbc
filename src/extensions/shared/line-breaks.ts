import type { ExtensionContext } from '../../editor/api.js';

const BREAK = /\r\n|\r|\n/g;

function countBreaks(text: string): number {
  return text.split('\n').length - 1;
}

/** A text area turns every line break into `\n`. This remembers which kind each one was, through any edits. */
export class LineBreaks {
  private shown = '';
  private breaks: string[] = [];

  constructor(private readonly original: string) {
    this.reset();
  }

  /** The text with its own line breaks. */
  get text(): string {
    let index = 0;
    return this.shown.replace(/\n/g, () => this.breaks[index++]!);
  }

  /** Takes what the box shows after one edit, which ended at the caret. */
  update(shown: string, caret: number): void {
    // The browser's own undo brings back a break, but not its kind.
    if (shown === this.original.replace(BREAK, '\n')) return this.reset();
    const old = this.shown;
    const shorter = Math.min(old.length, shown.length);
    let tail = 0;
    while (tail < Math.min(shorter, shown.length - caret) && old.at(-1 - tail) === shown.at(-1 - tail)) tail++;
    let head = 0;
    while (head < shorter - tail && old[head] === shown[head]) head++;
    const before = this.breaks.slice(0, countBreaks(old.slice(0, head)));
    const after = this.breaks.slice(countBreaks(old.slice(0, old.length - tail)));
    // A new `\n` just after a lone `\r` would merge with it into one break.
    const kind = before.at(-1) === '\r' && old[head - 1] === '\n' ? '\r\n' : '\n';
    const typed = Array<string>(countBreaks(shown.slice(head, shown.length - tail))).fill(kind);
    this.breaks = [...before, ...typed, ...after];
    this.shown = shown;
  }

  private reset(): void {
    this.shown = this.original.replace(BREAK, '\n');
    this.breaks = this.original.match(BREAK) ?? [];
  }
}

/** Puts a text in a box. Returns the function that reads it back, changed only where the user changed it. */
export function holdText(
  context: ExtensionContext,
  box: HTMLInputElement | HTMLTextAreaElement,
  text: string,
): () => string {
  const breaks = new LineBreaks(text);
  const read = (): string => {
    breaks.update(box.value, box.selectionEnd ?? 0);
    return breaks.text;
  };
  box.value = text;
  context.listen(box, 'input', read);
  return read;
}
