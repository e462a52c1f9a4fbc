import { BrickList, BrickNode, NO_KEYS } from './brick.js';
import type { Catalog } from './catalog.js';
import { checkDefinitions } from './check-definition.js';
import type { BrickAttributes, BrickRecord } from './document.js';
import { MasonryError } from './error.js';
import { MAX_COUNT, type Form, type Uses } from './form.js';
import { copyJson, isObject, lookUp, put, quote } from './json.js';

const JUST_SHADOW: Readonly<BrickAttributes> = Object.freeze({ shadow: true });
const STRUCTURE = new Set(['id', 'type', 'fields', 'args', 'nests', 'covered']);
const ATTRIBUTE_TYPES = new Map([
  ['variant', 'string'],
  ['shadow', 'boolean'],
  ['folded', 'boolean'],
  ['disabled', 'boolean'],
  ['comment', 'string'],
]);

function fail(id: string, problem: string): never {
  throw new MasonryError('invalid', `Brick ${quote(id)} ${problem}.`);
}

/** A checked copy of an attribute's value. */
export function checkAttribute<T>(id: string, name: string, value: T): T {
  if (STRUCTURE.has(name)) fail(id, `cannot have an attribute named ${quote(name)}`);
  const type = ATTRIBUTE_TYPES.get(name);
  if (type && typeof value !== type) fail(id, `has a ${quote(name)} that is not a ${type}`);
  if (name === 'ownDefinition') return checkDefinitions([value])[0] as T;
  const isCount = (count: unknown): boolean => Number.isInteger(count) && +count! >= 0 && +count! <= MAX_COUNT;
  if (name === 'counts' && !(isObject(value) && Object.values(value).every(isCount)))
    fail(id, `has "counts" that are not whole numbers from 0 to ${MAX_COUNT}`);
  return copyJson(value, () => `${quote(name)} of brick ${quote(id)}`);
}

function attributesOf(record: BrickRecord): Readonly<BrickAttributes> {
  let attributes: Record<string, unknown> | undefined;
  let count = 0;
  for (const name in record) {
    if (name === 'id' || name === 'type' || name === 'fields' || STRUCTURE.has(name)) continue;
    const value: unknown = record[name as keyof BrickRecord];
    if (value === undefined) continue;
    put((attributes ??= {}), name, checkAttribute(record.id, name, value));
    count++;
  }
  return count === 1 && attributes?.shadow === true ? JUST_SHADOW : (attributes ?? NO_KEYS);
}

function checkSlots(id: string, key: string, slots: unknown): void {
  if (slots !== undefined && !isObject(slots)) fail(id, `has "${key}" that are not an object`);
}

/** Whether the form shows all that the record holds. */
function fits(form: Form, { fields, args, nests, covered }: BrickRecord): boolean {
  for (const name in fields) if (!form.fields.has(name)) return false;
  for (const name in args) if (form.slotsByName.get(name)?.kind !== 'arg') return false;
  for (const name in nests) if (form.slotsByName.get(name)?.kind !== 'nest') return false;
  for (const name in covered) if (form.slotsByName.get(name)?.kind !== kindOf(covered[name])) return false;
  return true;
}

function kindOf(content: unknown): 'arg' | 'nest' {
  return Array.isArray(content) ? 'nest' : 'arg';
}

function usesOf({ id, fields = {}, args = {}, nests = {}, covered = {} }: BrickRecord): Uses {
  const slots = new Map<string, 'arg' | 'nest'>();
  const note = (name: string, kind: 'arg' | 'nest'): void => {
    if ((slots.get(name) ?? kind) !== kind) fail(id, `uses ${quote(name)} as both an argument and a nest`);
    slots.set(name, kind);
  };
  for (const name in args) note(name, 'arg');
  for (const name in nests) note(name, 'nest');
  for (const name in covered) note(name, kindOf(covered[name]));
  return [
    ...Object.keys(fields).map((name) => ['field', name] as const),
    ...Array.from(slots, ([name, kind]) => [kind, name] as const),
  ];
}

/** Turns flat records into linked bricks: `create` them all, `claim` the outermost, `link` those, then `finish`. */
export class RecordReader {
  /** In the order of the records. Until a tree adopts them, a brick's `key` is its place here. */
  readonly bricks: BrickNode[] = [];
  readonly byId = new Map<string, BrickNode>();
  /** How many bricks are linked. */
  linked = 0;
  private expected = 0;
  private readonly pending: BrickNode[] = [];

  /** `total` is how many bricks the program will have. It sets the limits on parts; undefined, there are none. */
  constructor(
    private readonly records: readonly BrickRecord[],
    private readonly catalog: Catalog,
    private readonly total: number | undefined,
  ) {}

  /** Creates up to `count` more bricks, and says whether any are left. */
  create(count = Infinity): boolean {
    const { bricks, byId, records } = this;
    const end = Math.min(records.length, bricks.length + count);
    for (let key = bricks.length; key < end; key++) {
      const record = records[key]!;
      if (!isObject(record) || typeof record.id !== 'string' || record.id === '')
        throw new MasonryError('invalid', `Entry ${key + 1} of "bricks" needs an "id" that is text.`);
      const { id, fields } = record;
      if (typeof record.type !== 'string' || record.type === '') fail(id, 'needs a "type" that is text');
      if (fields !== undefined && !isObject(fields)) fail(id, 'has "fields" that are not an object');
      const values = fields ? copyJson(fields, () => `A field of brick ${quote(id)}`) : NO_KEYS;
      const brick = new BrickNode(id, values, attributesOf(record));
      brick.key = key;
      bricks.push(brick);
      if (byId.set(id, brick).size <= key) fail(id, 'occurs twice, but ids must be unique');
    }
    return end < records.length;
  }

  /** Adds to a list the bricks that `ids` name. `owner` names the list in errors. */
  claim(list: BrickList, ids: readonly unknown[], owner: () => string, expression = false): void {
    const start = list.bricks.length;
    const bricks = ids.map((id, index) => {
      // Most documents list their bricks in order, and a guess is much quicker than a look-up among a million.
      const guess = this.bricks[this.expected];
      const brick = guess && guess.id === id ? guess : this.byId.get(id as string);
      if (!brick) {
        const problem = typeof id === 'string' ? `brick ${quote(id)}, which does not exist` : 'something that is no id';
        throw new MasonryError('invalid', `${owner()} names ${problem}.`);
      }
      if (brick.list) {
        let above = list.parent;
        while (above && above !== brick) above = above.parent;
        fail(brick.id, `${above ? 'is inside itself, in a cycle' : 'is in two places'}. ${owner()} names it again`);
      }
      this.expected = brick.key + 1;
      brick.list = list;
      brick.hint = start + index;
      const record = this.records[brick.key]!;
      const asExpression = expression || record.kind === 'expression';
      let form = this.catalog.form(record.type, brick.attributes, asExpression, brick.fields);
      checkSlots(brick.id, 'args', record.args);
      checkSlots(brick.id, 'nests', record.nests);
      checkSlots(brick.id, 'covered', record.covered);
      if (!fits(form, record))
        form = this.catalog.form(record.type, brick.attributes, asExpression, brick.fields, usesOf(record));
      brick.form = form;
      this.catalog.tally.add(form);
      if (this.total !== undefined && !this.catalog.tally.fits(this.total)) this.catalog.tally.check(this.total);
      if (record.args || record.nests || record.covered) this.pending.push(brick);
      return brick;
    });
    if (start === 0) list.bricks = bricks;
    else for (const brick of bricks) list.bricks.push(brick);
    this.linked += ids.length;
  }

  /** Links the children of up to `count` more bricks, and says whether any are left. */
  link(count = Infinity): boolean {
    for (let done = 0; done < count; done++) {
      const brick = this.pending.pop();
      if (!brick) return false;
      const { args, nests, covered } = this.records[brick.key]!;
      this.expected = brick.key + 1;
      for (const name in args)
        this.fill(brick, name, [args[name]], lookUp(covered, name) !== undefined ? false : undefined);
      for (const name in nests)
        this.fill(brick, name, nests[name], lookUp(covered, name) !== undefined ? false : undefined);
      for (const name in covered) this.fill(brick, name, [covered[name]].flat(), true);
    }
    return true;
  }

  /** Throws if a brick was never reached. */
  finish(): void {
    if (this.linked === this.bricks.length) return;
    const holders = new Map<unknown, string>();
    for (const { id, args, nests, covered } of this.records)
      for (const child of [args, nests, covered].flatMap((slots) => Object.values(slots ?? {}).flat()))
        holders.set(child, id);
    let { id } = this.bricks.find((brick) => !brick.list)!;
    const seen = new Set<string>();
    for (; holders.has(id) && !seen.has(id); id = holders.get(id)!) seen.add(id);
    fail(id, seen.has(id) ? 'is inside itself, in a cycle' : 'is in no stack, and no other brick holds it');
  }

  /** Takes the bricks off the tally, if they are not to join the program after all. */
  abandon(): void {
    for (const { form } of this.bricks) if (form) this.catalog.tally.remove(form);
  }

  /** Left undefined, `shadow` is true if all the bricks are shadows. */
  private fill(parent: BrickNode, name: string, ids: unknown, shadow: boolean | undefined): void {
    if (!Array.isArray(ids)) fail(parent.id, `has a nest ${quote(name)} that is not a list of ids`);
    if (ids.length === 0) return;
    const slot = parent.form.slotsByName.get(name)!;
    const list = new BrickList(parent, slot.name, shadow ?? false);
    const owner = (): string =>
      `${slot.kind === 'arg' ? 'Argument' : 'Nest'} ${quote(name)} of brick ${quote(parent.id)}`;
    this.claim(list, ids, owner, slot.kind === 'arg');
    if (shadow) for (const brick of list.bricks) if (!brick.shadow) brick.attributes = { ...brick.attributes, shadow };
    list.shadow = shadow ?? list.bricks.every((brick) => brick.shadow);
    parent.setList(slot, list.shadow, list);
  }
}
