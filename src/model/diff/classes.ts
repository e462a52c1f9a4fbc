import { isObject, type Json } from '../json.js';

/** Keep values of different types apart, such as `4` and `"4"`. */
const TAGS = { number: -11, other: -12, list: -13, object: -14 };

/** Gives equal contents equal small numbers, from a hash of 64 bits, so that all later work is on typed arrays. */
export class Classes {
  count = 0;
  private low = 0;
  private high = 0;
  private lowSum = 0;
  private highSum = 0;
  /** Three numbers a slot: the two halves of a hash, and its class plus one. */
  private readonly table: Int32Array;
  private readonly mask: number;

  constructor(capacity: number) {
    this.mask = 2 ** Math.ceil(Math.log2(capacity * 1.3 + 16)) - 1;
    this.table = new Int32Array(3 * (this.mask + 1));
  }

  begin(seed: number): this {
    this.low = 0x1234567;
    this.high = 0x7654321;
    return this.add(seed);
  }

  add(value: number): this {
    const low = Math.imul(this.low ^ value, 0x9e3779b1);
    const high = Math.imul(this.high + value, 0x85ebca6b);
    this.low = low ^ (low >>> 15);
    this.high = high ^ (high >>> 13) ^ (low << 7);
    return this;
  }

  text(text: string): this {
    for (let i = 0; i < text.length; i++) this.add(text.charCodeAt(i));
    return this.add(-100 - text.length);
  }

  /** The order of an object's keys does not count. */
  json(value: Json | undefined): this {
    if (typeof value === 'string') return this.text(value);
    if (typeof value === 'number' && (value | 0) === value) return this.add(TAGS.number).add(value);
    if (typeof value !== 'object' || value === null) return this.add(TAGS.other).text(String(value));
    if (isObject(value)) {
      const keys = Object.keys(value).filter((key) => value[key] !== undefined);
      this.add(TAGS.object).add(keys.length);
      for (const key of keys.sort()) this.text(key).json(value[key] as Json);
      return this;
    }
    const items = value as readonly Json[];
    this.add(TAGS.list).add(items.length);
    for (const item of items) this.json(item);
    return this;
  }

  /**
   * Sets aside what was added since `begin` as one part of the next class. Parts count in any order, since two
   * versions may list a brick's fields and slots differently.
   */
  endPart(): void {
    this.add(0).add(0);
    this.lowSum = (this.lowSum + this.low) | 0;
    this.highSum = (this.highSum + this.high) | 0;
  }

  end(): number {
    const { table } = this;
    const low = (this.low + this.lowSum) | 0;
    const high = (this.high + this.highSum) | 0;
    this.lowSum = this.highSum = 0;
    for (let slot = low & this.mask; ; slot = (slot + 1) & this.mask) {
      const at = 3 * slot;
      if (table[at + 2] === 0) {
        table[at] = low;
        table[at + 1] = high;
        table[at + 2] = ++this.count;
      }
      if (table[at] === low && table[at + 1] === high) return table[at + 2]! - 1;
    }
  }
}
