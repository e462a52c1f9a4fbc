import type { BrickRecord, StackRecord, Warning } from '../../../model/document.js';
import { MasonryError } from '../../../model/error.js';
import { copyJson, isObject, lookUp, put, quote, type Json, type JsonObject } from '../../../model/json.js';
import { grouped } from '../../../model/size-limits.js';
import { checkBrickCount } from '../../limits.js';
import { isMouth, type Position } from './infer-shapes.js';
import { canvasId, objectOf, type KeptBrick, type Place } from '../kept.js';
import { NAME_FIELDS, type Names } from '../names.js';
import { BY_CODE, expandPrimitive, fieldValue, isSoundValue } from '../blocks/primitives.js';
import { drawnAt, savedNumber } from './read-comments.js';
import type { Shapes } from './shapes.js';

const SLICE = 4000;
/** Characters of blocks that are read again for another link: so many in a project, beyond those free for each link. */
const REREAD = { most: 2_000_000, free: 256 };
/** The keys of a block that the writer makes anew. */
const REBUILT = new Set(['opcode', 'next', 'parent', 'inputs', 'fields', 'shadow', 'topLevel', 'x', 'y', 'comment']);

/** What the readers of a project's targets share. */
export interface Gathered {
  readonly bricks: BrickRecord[];
  readonly names: Names;
  readonly shapes: Shapes;
  readonly warnings: Warning[];
  /** How much of `REREAD` has been used. */
  reread: number;
}

/** A stack, and where its top block was saved. */
export interface Script {
  readonly stack: StackRecord;
  readonly place: Place;
}

type Pending = readonly [brick: BrickRecord, block: JsonObject, position: Position];

function isBlock(entry: unknown): entry is JsonObject {
  return isObject(entry) && typeof entry.opcode === 'string' && entry.opcode !== '';
}

function isList(value: unknown): value is readonly Json[] {
  return Array.isArray(value);
}

/** Turns the blocks of one target into bricks, walking down from the tops. */
export class BlockReader {
  readonly scripts: Script[] = [];
  /** By the id of their blocks. */
  readonly bricks = new Map<string, BrickRecord>();
  private readonly ids: string[];
  private readonly pending: Pending[] = [];

  constructor(
    private readonly project: Gathered,
    private readonly index: number,
    private readonly group: string,
    private readonly title: string,
    private readonly blocks: JsonObject,
  ) {
    this.ids = Object.keys(blocks);
  }

  /** Reads every script. Now and then it yields the share of the blocks that it has read. */
  *read(): Generator<number, void, undefined> {
    const tops = this.ids.filter((id) => this.isTop(id));
    const stacks = new Map<string, string[]>();
    // A top that names a parent goes last, since that parent may hold it after all.
    const hasParent = (id: string): boolean => typeof objectOf(this.blocks[id]).parent === 'string';
    let done = 0;
    for (const id of [...tops.filter((top) => !hasParent(top)), ...tops.filter(hasParent)]) {
      if (this.bricks.has(id)) continue;
      stacks.set(id, this.chain(id, typeof objectOf(this.blocks[id]).next === 'string' ? 'head' : 'loose'));
      for (let next = this.pending.pop(); next; next = this.pending.pop()) {
        this.fill(next[0], next[1], next[2]);
        if (++done % SLICE === 0) yield this.bricks.size / this.ids.length;
      }
    }
    for (const id of tops) {
      const [bricks, entry] = [stacks.get(id), this.blocks[id]];
      if (!bricks) continue;
      const x = savedNumber(isList(entry) ? entry[3] : objectOf(entry).x);
      const y = savedNumber(isList(entry) ? entry[4] : objectOf(entry).y);
      this.scripts.push({ stack: { x: drawnAt(x), y: drawnAt(y), bricks, group: this.group }, place: [x, y, 0, 0] });
    }
  }

  /** The entries that `read` did not reach. */
  orphans(): JsonObject {
    const orphans: Record<string, Json | undefined> = {};
    for (const id of this.ids) if (!this.bricks.has(id)) put(orphans, id, this.blocks[id]);
    const count = Object.values(orphans).filter((entry) => objectOf(entry).shadow !== true).length;
    if (count > 0) this.warn(`Blocks that are in no script are kept, but not shown: ${count}`);
    return orphans;
  }

  private warn(problem: string, brick?: string): void {
    this.project.warnings.push({ message: `In ${quote(this.title)}: ${problem}.`, ...(brick && { brick }) });
  }

  private isTop(id: string): boolean {
    const entry = this.blocks[id];
    if (isList(entry)) return BY_CODE.get(entry[0])?.shadow === false;
    return isBlock(entry) && entry.topLevel === true && entry.shadow !== true;
  }

  /** The block that a link names, or holds. */
  private blockAt(link: Json | undefined): JsonObject | undefined {
    const entry = typeof link === 'string' ? lookUp(this.blocks, link) : link;
    if (isList(entry)) return expandPrimitive(entry);
    return typeof link === 'string' && isBlock(entry) ? entry : undefined;
  }

  /** Many links to one large block would otherwise cost their number times its size. */
  private reread(id: string, block: JsonObject): void {
    const { length } = JSON.stringify(copyJson(block, () => `Block ${quote(id)}`));
    this.project.reread += Math.max(0, length - REREAD.free);
    if (this.project.reread <= REREAD.most) return;
    const problem = `In ${quote(this.title)}, block ${quote(id)} is linked too often for its size`;
    throw new MasonryError(
      'unsupported',
      `${problem}. The limit on such copies is ${grouped(REREAD.most)} characters.`,
    );
  }

  /** Makes the brick for a link, to be filled in later. `holder` is the brick that has the link. */
  private take(link: Json | undefined, position: Position, holder?: string): BrickRecord | undefined {
    if (link === null || link === undefined) return undefined;
    const block = this.blockAt(link);
    if (!block && typeof link !== 'string')
      throw new MasonryError('invalid', `In ${quote(this.title)}, block ${quote(holder ?? '')} has a malformed link.`);
    if (!block)
      return void this.warn(`A link to block ${quote(link as string)}, which is missing, is left out`, holder);
    const fresh = typeof link === 'string' && !this.bricks.has(link);
    if (typeof link === 'string' && !fresh) this.reread(link, block);
    // A block that holds no other can be in two places as two bricks. Any other might be inside itself.
    if (typeof link === 'string' && !fresh && (block.next || Object.keys(objectOf(block.inputs)).length > 0))
      return void this.warn(`Block ${quote(link)} is linked twice, and is kept only in the first place`, holder);

    const { bricks } = this.project;
    const id = fresh ? canvasId(this.group, link) : `p${bricks.length}`;
    const brick: BrickRecord = { id, type: block.opcode as string };
    if (block.shadow === true) brick.shadow = true;
    if (fresh) this.bricks.set(link, brick);
    checkBrickCount(bricks.push(brick));
    this.pending.push([brick, block, position]);
    return brick;
  }

  /** Like `take`, for an argument. Half of all bricks are plain primitives, which need no block made for them. */
  private takeValue(link: Json | undefined, position: Position, holder: string): BrickRecord | undefined {
    const primitive = isList(link) ? BY_CODE.get(link[0]) : undefined;
    if (!isList(link) || !primitive) return this.take(link, position, holder);
    const { opcode, field, named, shadow } = primitive;
    const value = link[1];
    if (!isSoundValue(opcode, value) || (named && link[2] !== this.idOf(field, value)))
      return this.take(link, position, holder);
    const { bricks, shapes } = this.project;
    const fields: Record<string, Json> = {};
    fields[field] = value;
    const id = `p${bricks.length}`;
    const brick = shadow ? { id, type: opcode, fields, shadow } : { id, type: opcode, fields };
    checkBrickCount(bricks.push(brick));
    shapes.assignPrimitive(opcode);
    return brick;
  }

  /** The id of a covered shadow's brick. A piece of a script is never hidden there, whatever the link says. */
  private takeShadow(link: Json | undefined, holder: string): string | undefined {
    const block = typeof link === 'string' ? this.blockAt(link) : undefined;
    if (block && (block.next || (block.shadow !== true && Object.keys(objectOf(block.inputs)).length > 0))) {
      this.reread(link as string, block);
      return void this.warn(`A link to block ${quote(link as string)}, which is no shadow, is left out`, holder);
    }
    const brick = this.takeValue(link, 'value', holder);
    if (brick) brick.shadow = true;
    return brick?.id;
  }

  /** The id that the writer would save with a field's value, or false if it would have to declare one. */
  private idOf(field: string, value: string | number): string | null | false {
    const kind = NAME_FIELDS.get(field);
    if (!kind) return null;
    return (typeof value === 'string' ? this.project.names.find(this.index, kind, value) : undefined) ?? false;
  }

  /** Whether a link leads to a block that has another below it. */
  private isFollowed(link: Json | undefined): boolean {
    return typeof link === 'string' && !!this.blockAt(link)?.next;
  }

  /** The ids of the bricks from a link downwards. */
  private chain(first: Json | undefined, position: Position, holder?: string): string[] {
    const ids: string[] = [];
    for (let brick = this.take(first, position, holder); brick;) {
      ids.push(brick.id);
      brick = this.take(this.pending.at(-1)![1].next, 'statement', brick.id);
    }
    return ids;
  }

  private fill(brick: BrickRecord, block: JsonObject, position: Position): void {
    const kept: KeptBrick = {};
    for (const key in block) if (!REBUILT.has(key)) put<Json | undefined>((kept.rest ??= {}), key, block[key]);
    const { fields, inputs } = block;
    if (isObject(fields)) for (const name in fields) this.readField(brick, name, fields[name] as Json, kept);
    if (isObject(inputs)) for (const name in inputs) this.readInput(brick, name, inputs[name] as Json, kept);
    this.project.shapes.assign(brick, block, position, kept);
    if (Object.keys(kept).length > 0) brick.data = kept;
  }

  private readField(brick: BrickRecord, name: string, saved: Json, kept: KeptBrick): void {
    const value = fieldValue(saved);
    put((brick.fields ??= {}), name, value);
    const plain = isList(saved) && saved.length <= 2 && isSoundValue(brick.type, value);
    if (plain && (saved[1] ?? null) === this.idOf(name, value)) return;
    put<Json | undefined>((kept.fields ??= {}), name, saved);
    kept.group = this.group;
  }

  private readInput(brick: BrickRecord, name: string, input: Json, kept: KeptBrick): void {
    if (!isList(input))
      throw new MasonryError('invalid', `In ${quote(this.title)}, block ${quote(brick.id)} has a malformed input.`);
    const front = input[1];
    const nest = isMouth(name) || this.isFollowed(front);
    const chain = nest ? this.chain(front, 'statement', brick.id) : undefined;
    const shown = chain ? chain[0] : this.takeValue(front, input[0] === 2 ? 'bare value' : 'value', brick.id)?.id;
    const behind = input[2] === front ? undefined : this.takeShadow(input[2], brick.id);
    const first = shown ?? behind;
    if (first === undefined) (kept.empty ??= []).push(name);
    else if (chain) put((brick.nests ??= {}), name, shown === undefined ? [first] : chain);
    else put((brick.args ??= {}), name, first);
    if (shown !== undefined && behind !== undefined) put((brick.covered ??= {}), name, nest ? [behind] : behind);
  }
}
