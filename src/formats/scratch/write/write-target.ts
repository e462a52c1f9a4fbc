import type { BrickList, BrickNode, StackList } from '../../../model/brick.js';
import type { Note } from '../../../model/document.js';
import { MasonryError } from '../../../model/error.js';
import { lookUp, put, quote, type Json, type JsonObject } from '../../../model/json.js';
import { emptyInputs, prototypeOf, type Prototype } from '../../../model/languages/saved-custom-blocks.js';
import { PROTOTYPE, PROTOTYPE_SLOT } from '../../../model/languages/scratch-blocks.js';
import type { Point } from '../../../model/point.js';
import { canvasId, keptBrick, keptNote, MAX_COMMENT, objectOf } from '../kept.js';
import type { KeptComment, KeptTarget, Place } from '../kept.js';
import { compressPrimitive } from '../blocks/primitives.js';
import { cannotHold, writeFields, type Scope } from './write-fields.js';
import { writeMutation } from './write-mutation.js';

const NEW_COMMENT = { width: 200, height: 200, minimized: false };
/** How far right of its script a comment goes when it has no place of its own. */
const COMMENT_OFFSET = 400;
const TOO_LONG = `longer than ${MAX_COMMENT.toLocaleString('en-US')} characters`;

type Entry = Json | undefined;
type Table = Record<string, Entry>;

/** A brick that has its block's id, and is still to be written. */
interface Pending {
  readonly brick: BrickNode;
  readonly id: string;
  readonly parent: string | null;
  readonly next: string | null;
}

/** Where a script is in its workspace, and how far it has moved, if it was read with the same top. */
interface ScriptPlace {
  readonly x: number | null;
  readonly y: number | null;
  readonly shift: Point | undefined;
}

/** Writes the stacks and notes of one group as the `blocks` and `comments` of a target. */
export class TargetWriter {
  private readonly blocks: Table = {};
  private readonly comments: Table;
  private readonly tops: ReadonlyMap<string, { order: number; place: Place }>;
  private readonly pending: Pending[] = [];
  private readonly prefix: string;
  /** Ids that the file had, and that a new block must not take. */
  private readonly reserved: ReadonlySet<unknown>;
  private made = 0;

  /** `check` throws for a brick whose type the project cannot have. */
  constructor(
    private readonly kept: KeptTarget,
    private readonly scope: Scope,
    private readonly check: (brick: BrickNode) => void,
  ) {
    this.comments = { ...kept.comments };
    this.tops = new Map(kept.tops.map(([id, place], order) => [id, { order, place }]));
    this.prefix = canvasId(kept.group, '');
    this.reserved = new Set(Object.values(kept.comments).map((comment) => objectOf(comment).blockId));
  }

  write(stacks: readonly StackList[], notes: readonly Note[]): JsonObject {
    // Scripts start in the order of the file, which bringing a stack to the front must not change.
    const order = ({ bricks }: StackList): number => this.tops.get(bricks[0]!.id)?.order ?? this.tops.size;
    for (const stack of stacks.toSorted((a, b) => order(a) - order(b))) this.writeStack(stack);
    for (const note of notes) this.writeNote(note);
    return { blocks: { ...this.blocks, ...this.kept.orphans }, comments: this.comments };
  }

  /** A point of the canvas in the workspace. What nobody has moved is where the file had it. */
  private locate({ x, y }: Point, place: Place | undefined): ScriptPlace {
    if (place?.[2] === x && place[3] === y) return { x: place[0], y: place[1], shift: { x: 0, y: 0 } };
    const now = { x: Math.round(x - this.kept.origin[0]), y: Math.round(y - this.kept.origin[1]) };
    return { ...now, shift: place && { x: now.x - (place[0] ?? 0), y: now.y - (place[1] ?? 0) } };
  }

  private newId(isTaken: (id: string) => boolean): string {
    while (isTaken(`masonry-${this.made}`)) this.made++;
    return `masonry-${this.made++}`;
  }

  /** The id that the brick's block had or, for a new brick, its own. Its entry is held for it. */
  private claimId({ id }: { readonly id: string }): string {
    const isTaken = (each: string): boolean =>
      Object.hasOwn(this.blocks, each) || Object.hasOwn(this.kept.orphans, each);
    const isUnfit = (each: string): boolean => isTaken(each) || this.reserved.has(each);
    const saved = id.startsWith(this.prefix) ? id.slice(this.prefix.length) : undefined;
    const fresh = `masonry-${id}`;
    let chosen = saved;
    if (chosen === undefined || isTaken(chosen))
      chosen = /^[\w-]+$/.test(id) && !isUnfit(fresh) ? fresh : this.newId(isUnfit);
    put<Entry>(this.blocks, chosen, null);
    return chosen;
  }

  private writeStack(stack: StackList): void {
    const top = stack.bricks[0]!;
    const place = this.locate(stack, this.tops.get(top.id)?.place);
    if (top.shadow) throw cannotHold(top, 'it is a shadow outside any slot');
    const short = this.compress(stack);
    if (short) return put<Entry>(this.blocks, this.claimId(top), [...short, place.x ?? 0, place.y ?? 0]);
    this.queue(stack, null);
    for (let next = this.pending.pop(); next; next = this.pending.pop()) this.writeBlock(next, place);
  }

  /** Gives ids to the bricks of a list, and returns the first. */
  private queue({ bricks }: BrickList, parent: string | null): string {
    const ids = bricks.map((brick) => this.claimId(brick));
    bricks.forEach((brick, at) =>
      this.pending.push({ brick, id: ids[at]!, parent: ids[at - 1] ?? parent, next: ids[at + 1] ?? null }),
    );
    return ids[0]!;
  }

  private checkBrick(brick: BrickNode): void {
    this.check(brick);
    if (brick.attributes.disabled) throw cannotHold(brick, 'it is disabled. Enable it or delete it');
  }

  /** The short form of a list that is one primitive, with nothing that needs a block of its own. */
  private compress({ bricks }: BrickList): Json[] | undefined {
    const brick = bricks[0]!;
    if (bricks.length > 1 || brick.form.slots.length > 0 || brick.attributes.comment !== undefined) return undefined;
    const kept = keptBrick(brick.attributes.data);
    if (kept.rest || kept.empty) return undefined;
    this.checkBrick(brick);
    return compressPrimitive(brick.type, brick.shadow, writeFields(brick, kept, this.scope));
  }

  private writeInputs(brick: BrickNode, id: string): JsonObject {
    const inputs: Table = {};
    const link = (list: BrickList): Json => this.compress(list) ?? this.queue(list, id);
    for (const { name, index } of brick.form.slots) {
      const [real, shadow] = [brick.lists[2 * index], brick.lists[2 * index + 1]];
      if (real) put<Entry>(inputs, name, shadow ? [3, link(real), link(shadow)] : [2, link(real)]);
      else if (shadow) put<Entry>(inputs, name, [1, link(shadow)]);
    }
    const prototype = prototypeOf(brick);
    if (prototype) inputs[PROTOTYPE_SLOT] = this.writePrototype(prototype, id);
    for (const name of emptyInputs(brick)) if (!lookUp(inputs, name)) put<Entry>(inputs, name, [1, null]);
    return inputs;
  }

  /** Returns the input that links to it. */
  private writePrototype(prototype: Prototype, parent: string): Json {
    const id = this.claimId(prototype);
    const inputs: Table = {};
    for (const [name, parameter] of prototype.parameters) {
      const { type: opcode, shadow = false, data } = parameter;
      const kept = keptBrick(data);
      const plain = Object.entries(objectOf(parameter.fields)).map(([field, value]) => [field, [value, null]]);
      const fields = { ...(Object.fromEntries(plain) as JsonObject), ...kept.fields };
      const child = this.claimId(parameter);
      const block = { opcode, next: null, parent: id, inputs: {}, fields, shadow, topLevel: false, ...kept.rest };
      put<Entry>(this.blocks, child, block);
      put<Entry>(inputs, name, [shadow ? 1 : 2, child]);
    }
    for (const name of prototype.empty) put<Entry>(inputs, String(name), [1, null]);
    const { shadow, rest } = prototype;
    put<Entry>(this.blocks, id, {
      opcode: PROTOTYPE,
      next: null,
      parent,
      inputs,
      fields: {},
      shadow,
      topLevel: false,
      ...rest,
    });
    return [shadow ? 1 : 2, id];
  }

  private writeBlock({ brick, id, parent, next }: Pending, script: ScriptPlace): void {
    this.checkBrick(brick);
    const kept = keptBrick(brick.attributes.data);
    const topLevel = parent === null;
    put<Entry>(this.blocks, id, {
      opcode: brick.type,
      next,
      parent,
      inputs: this.writeInputs(brick, id),
      fields: writeFields(brick, kept, this.scope),
      shadow: brick.shadow,
      topLevel,
      ...(topLevel && { x: script.x ?? undefined, y: script.y ?? undefined }),
      ...kept.rest,
      mutation: writeMutation(brick, kept),
      comment: this.writeComment(brick, id, kept.comment, script),
    });
  }

  private addComment(kept: KeptComment | undefined, comment: JsonObject): string {
    const isTaken = (id: string): boolean => Object.hasOwn(this.comments, id) || Object.hasOwn(this.blocks, id);
    const id = kept && !Object.hasOwn(this.comments, kept.id) ? kept.id : this.newId(isTaken);
    put<Entry>(this.comments, id, { ...(kept?.rest ?? NEW_COMMENT), ...comment });
    return id;
  }

  private writeComment(
    brick: BrickNode,
    blockId: string,
    kept: KeptComment | undefined,
    script: ScriptPlace,
  ): string | undefined {
    const text = brick.attributes.comment;
    if (text === undefined) return undefined;
    if (text.length > MAX_COMMENT && !kept?.long) throw cannotHold(brick, `its comment is ${TOO_LONG}`);
    const { shift } = script;
    if (!kept || !shift)
      return this.addComment(kept, { blockId, text, x: (script.x ?? 0) + COMMENT_OFFSET, y: script.y ?? 0 });
    const { x, y } = kept.rest;
    const moved = typeof x === 'number' && typeof y === 'number' && { x: x + shift.x, y: y + shift.y };
    return this.addComment(kept, { blockId, text, ...moved });
  }

  private writeNote(note: Note): void {
    const { text, width, height } = note;
    const kept = keptNote(note.data);
    if (text.length > MAX_COMMENT && !kept?.comment.long)
      throw new MasonryError('unsupported', `Scratch cannot hold note ${quote(note.id)}: it is ${TOO_LONG}.`);
    const { x, y } = this.locate(note, kept?.place);
    this.addComment(kept?.comment, {
      blockId: null,
      text,
      x,
      y,
      ...(width !== undefined && width !== kept?.size[0] && { width }),
      ...(height !== undefined && height !== kept?.size[1] && { height }),
    });
  }
}
