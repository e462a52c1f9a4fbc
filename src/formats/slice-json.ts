import { put } from '../model/json.js';
import type { Work } from '../model/read-document.js';

/** How many bytes or characters `JSON.parse` is given at a time. */
const BATCH = 2 ** 18;
const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [34, 92, 44, 91, 93, 123, 125];
const BLANK = /^[ \t\r\n]*$/;

/** A list or object that a cut has gone through, and so is put together here. */
interface Partial {
  readonly value: unknown[] | Record<string, unknown>;
  /** Where the members that it still lacks begin. Left out while its last member is a partial too. */
  from: number | undefined;
}

function malformed(): never {
  throw new SyntaxError('Malformed JSON');
}

/**
 * Cuts JSON at commas, and joins what `JSON.parse` makes of the pieces. The scan only follows strings and brackets.
 * Everything else is judged by `JSON.parse`, which sees all but the commas of the cuts and the space beside them.
 */
class Cutter {
  at: number;
  /** For each list or object that is open, where it starts, and where its latest member does. */
  private readonly starts: number[] = [];
  private readonly members: number[] = [];
  private depth = 0;
  /** The outermost of those. */
  private readonly partials: Partial[] = [];
  /** Where the partial that was closed last has ended. */
  private closedAt = 0;
  private root: unknown;
  private readonly decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

  constructor(
    private readonly source: string | Uint8Array,
    private readonly start: number,
  ) {
    this.at = start;
  }

  /** Goes on to the first comma after `limit`, and cuts there. Returns false at the end. */
  advance(limit: number): boolean {
    const { source, starts, members, partials } = this;
    const { length } = source;
    const isText = typeof source === 'string';
    let { at, depth } = this;
    for (; at < length; at++) {
      const code = isText ? source.charCodeAt(at) : source[at];
      if (code === QUOTE) {
        for (at++; at < length; at++) {
          const inner = isText ? source.charCodeAt(at) : source[at];
          if (inner === QUOTE) break;
          if (inner === BACKSLASH) at++;
        }
      } else if (code === COMMA) {
        if (depth === 0) malformed();
        if (at >= limit || (depth === partials.length && partials[depth - 1]!.from === undefined)) {
          this.cut(depth, at);
          members[depth - 1] = this.at = at + 1;
          this.depth = depth;
          return true;
        }
        members[depth - 1] = at + 1;
      } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
        starts[depth] = at;
        members[depth++] = at + 1;
      } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
        if (depth === 0) malformed();
        if (depth-- === partials.length) this.close(at, code === CLOSE_LIST);
      }
    }
    return false;
  }

  result(): unknown {
    const { length } = this.source;
    if (this.root === undefined) return JSON.parse(this.text(this.start, length));
    if (this.partials.length > 0) malformed();
    this.needBlank(this.closedAt, length);
    return this.root;
  }

  private cut(depth: number, comma: number): void {
    const { partials } = this;
    while (partials.length < depth) {
      const start = this.starts[partials.length]!;
      partials.push({ value: this.begin(start), from: start + 1 });
    }
    this.fill(partials.at(-1)!, comma);
    partials.at(-1)!.from = comma + 1;
  }

  /** Makes the list or object at `start`, still empty, in its place in the last partial. */
  private begin(start: number): Partial['value'] {
    const empty = this.text(start, start + 1) === '[' ? '[]' : '{}';
    const holder = this.partials.at(-1);
    if (!holder) {
      if (this.root !== undefined) malformed();
      return (this.root = JSON.parse(this.text(this.start, start) + empty) as Partial['value']);
    }
    const member = this.members[this.partials.length - 1]!;
    if (member > (holder.from ?? malformed())) this.fill(holder, member - 1);
    holder.from = undefined;
    return Object.values(this.add(holder, this.text(member, start) + empty))[0] as Partial['value'];
  }

  private close(bracket: number, isList: boolean): void {
    const partial = this.partials.pop()!;
    if (Array.isArray(partial.value) !== isList) malformed();
    this.fill(partial, bracket);
    this.closedAt = bracket + 1;
  }

  /** Adds the members up to a comma or the closing bracket. */
  private fill(partial: Partial, end: number): void {
    if (partial.from === undefined) this.needBlank(this.closedAt, end);
    else this.add(partial, this.text(partial.from, end));
  }

  private add({ value }: Partial, members: string): object {
    if (BLANK.test(members)) malformed();
    if (Array.isArray(value)) {
      const items = JSON.parse(`[${members}]`) as unknown[];
      for (const item of items) value.push(item);
      return items;
    }
    const entries = JSON.parse(`{${members}}`) as Record<string, unknown>;
    for (const key of Object.keys(entries)) put(value, key, entries[key]);
    return entries;
  }

  private needBlank(from: number, to: number): void {
    if (!BLANK.test(this.text(from, to))) malformed();
  }

  private text(from: number, to: number): string {
    const { source } = this;
    return typeof source === 'string' ? source.slice(from, to) : this.decoder.decode(source.subarray(from, to));
  }
}

/**
 * What `JSON.parse` makes of text or of UTF-8, after a byte-order mark if there is one. Undefined if it is not sound
 * JSON, or not UTF-8.
 */
export function* parseInSlices(source: string | Uint8Array, batch = BATCH): Work<unknown> {
  const mark = typeof source === 'string' ? ['\ufeff'] : [0xef, 0xbb, 0xbf];
  const cutter = new Cutter(source, mark.every((unit, at) => source[at] === unit) ? mark.length : 0);
  try {
    while (cutter.advance(cutter.at + batch)) yield cutter.at / source.length;
    return cutter.result();
  } catch (error) {
    // A decoder's complaint is a TypeError.
    if (['SyntaxError', 'TypeError'].includes((error as Error).name)) return undefined;
    throw error;
  }
}
