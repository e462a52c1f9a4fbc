import type { BrickNode, StackList } from '../brick.js';
import { sameJson, type Json } from '../json.js';
import type { Work } from '../read-document.js';
import { walkShown } from '../walk.js';
import type { Dialect } from './check-dialects.js';

const PRIME = 16777619;
const STEP = 500;

function mix(hash: number, value: unknown): number {
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  let sum = hash;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), PRIME);
  return Math.imul(sum ^ text.length, PRIME);
}

/** Finds the stacks that repeat an earlier one of their group. Ids, places, comments and folding do not count. */
export class Copies {
  private readonly originals = new Map<number, StackList[]>();
  private hash = 0;

  constructor(private readonly dialect: Dialect) {}

  /** Takes the next brick of a stack, in reading order. */
  add(brick: BrickNode): void {
    const { form, list } = brick;
    let hash = mix(this.hash ^ list.bricks.length ^ (Number(brick.disabled) << 30), brick.type);
    hash = mix(hash, list.name);
    for (const name of form.fields.keys()) hash = mix(hash, brick.field(name));
    if (brick.variant !== undefined) hash = mix(hash, brick.variant);
    const detail = brick.data === undefined ? undefined : this.dialect.detailOf(brick);
    this.hash = detail === undefined ? hash : mix(hash, detail);
  }

  /** Ends the stack whose bricks were added, and tells whether it is a copy. */
  *end(stack: StackList): Work<boolean> {
    const key = mix(this.hash, stack.group) >> 1;
    this.hash = 0;
    const alike = this.originals.get(key);
    for (const other of alike ?? []) if (other.group === stack.group && (yield* this.match(other, stack))) return true;
    if (alike) alike.push(stack);
    else this.originals.set(key, [stack]);
    return false;
  }

  private *match(a: StackList, b: StackList): Work<boolean> {
    if (a.bricks.length !== b.bricks.length) return false;
    const others = walkShown(b.bricks);
    let count = 0;
    for (const brick of walkShown(a.bricks)) {
      if (!this.isSame(brick, others.next().value!)) return false;
      if (++count % STEP === 0) yield 0;
    }
    return true;
  }

  /** Their lists are equally long too, so the two walks stay in step. */
  private isSame(a: BrickNode, b: BrickNode): boolean {
    if (a.type !== b.type || a.variant !== b.variant || a.disabled !== b.disabled) return false;
    if (a.slots.length !== b.slots.length || a.form.fields.size !== b.form.fields.size) return false;
    for (const name of a.form.fields.keys()) if (!sameJson(a.field(name), b.field(name))) return false;
    return (
      a.slots.every(
        ({ name, index }) => b.slots[index]!.name === name && a.nest(name).length === b.nest(name).length,
      ) && sameJson(this.dialect.detailOf(a) as Json, this.dialect.detailOf(b) as Json)
    );
  }
}
