import type { StackRecord } from '../../model/document.js';
import type { Work } from '../../model/read-document.js';
import type { Snapshot } from '../../model/snapshot.js';

/** Characters that are gathered before they are encoded. */
const PART = 2 ** 20;
/** The most ids of one stack that are written at a time. */
const IDS = 20_000;

/** The items of a JSON list, kept outside the script's heap as they come. */
class ListText {
  private readonly parts: Blob[] = [];
  private text = '';
  private separator = '';

  add(items: readonly unknown[]): void {
    if (items.length > 0) this.begin(JSON.stringify(items).slice(1, -1));
  }

  /** Adds a stack of very many bricks, with pauses. */
  *addLong(stack: StackRecord): Generator<void, void, undefined> {
    this.begin('{');
    for (const [index, [key, value]] of Object.entries(stack).entries()) {
      this.append(`${index > 0 ? ',' : ''}${JSON.stringify(key)}:${key === 'bricks' ? '[' : JSON.stringify(value)}`);
      if (key !== 'bricks') continue;
      for (let start = 0; start < stack.bricks.length; start += IDS) {
        this.append((start > 0 ? ',' : '') + JSON.stringify(stack.bricks.slice(start, start + IDS)).slice(1, -1));
        yield;
      }
      this.append(']');
    }
    this.append('}');
  }

  end(): BlobPart[] {
    return ['[', ...this.parts, this.text, ']'];
  }

  private begin(text: string): void {
    this.append(this.separator + text);
    this.separator = ',';
  }

  private append(text: string): void {
    this.text += text;
    if (this.text.length < PART) return;
    this.parts.push(new Blob([this.text]));
    this.text = '';
  }
}

/** The parts of a `.masonry.json` file, with the bytes that `writeProgram` gives. */
export function* documentParts(snapshot: Snapshot): Work<BlobPart[]> {
  const [stacks, bricks] = [new ListText(), new ListText()];
  const head = yield* snapshot.write(function* (moreStacks, moreBricks) {
    bricks.add(moreBricks);
    if (moreStacks.every((stack) => stack.bricks.length <= IDS)) return stacks.add(moreStacks);
    for (const stack of moreStacks) yield* stacks.addLong(stack);
  });
  return [JSON.stringify(head).slice(0, -1), ',"stacks":', ...stacks.end(), ',"bricks":', ...bricks.end(), '}\n'];
}
