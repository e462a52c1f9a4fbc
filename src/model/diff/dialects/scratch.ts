import type { BrickList, BrickNode, StackList } from '../../brick.js';
import type { Group, Note } from '../../document.js';
import { groupFor } from '../../groups.js';
import { isObject, lookUp, sameJson, type Json, type JsonObject } from '../../json.js';
import type { Point } from '../../point.js';
import { scratchProjectNow } from '../../languages/saved-names.js';
import { customMutation, emptyInputs, prototypeOf } from '../../languages/saved-custom-blocks.js';
import { addedExtensions } from '../../languages/saved-extensions.js';
import { CALL, DEFINITION, PROTOTYPE, PROTOTYPE_SLOT } from '../../languages/scratch-blocks.js';
import { scratchTargetsNow } from '../../languages/saved-targets.js';
import type { Program } from '../../program.js';
import { itemsOf, keysOf } from '../../languages/language.js';
import { Dialect, PLACEMENT, without, type Facts, type Thing } from './dialect.js';
import { ScratchNames, type NameKind } from './scratch-names.js';
import {
  argumentIds,
  monitorOf,
  plainMutation,
  prototypeOddities,
  targetThings,
  wholeProject,
} from './scratch-project.js';

const STOP = 'control_stop';
const NAME_FIELDS: Readonly<Record<string, NameKind>> = {
  VARIABLE: 'variable',
  LIST: 'list',
  BROADCAST_OPTION: 'message',
};
/** The opcodes that belong to no extension. */
const BUILT_IN =
  /^(motion|looks|sound|event|control|sensing|operator|data|procedures|argument|math|colour|text|note|matrix)(_|$)/;
/** The keys of a brick's data that the reader gives a meaning. */
const KEPT = ['rest', 'comment', 'fields', 'group', 'absent', 'empty', 'was', 'followed', 'prototype'];
const NOTHING: JsonObject = {};

/** The mutation that a brick is saved with, after the edits that it follows. */
function mutationOf(brick: BrickNode): Json | undefined {
  const kept = keysOf(brick.data);
  const saved = keysOf(kept.rest).mutation;
  if (brick.type === STOP) {
    const option = brick.field('STOP_OPTION');
    const unedited = option === kept.was || itemsOf(kept.absent).includes('STOP_OPTION');
    if (unedited && (!brick.next || kept.followed)) return saved;
    return { ...keysOf(saved), hasnext: String(String(option).startsWith('other ')) };
  }
  if (brick.type === CALL || brick.type === PROTOTYPE) return customMutation(brick);
  return prototypeOf(brick)?.rest.mutation ?? saved;
}

/** Scratch 3, as `formats/scratch` writes it. */
export class ScratchDialect extends Dialect {
  private readonly project: JsonObject;
  /** The ids of the names that were renamed or deleted. */
  private readonly stale: ReadonlySet<unknown>;
  /** The keys of the stage and of each sprite, by group. */
  private readonly targets = new Map<string, JsonObject>();
  private readonly names: ScratchNames;
  /** The ids of each custom block's arguments, by group and label. */
  private readonly prototypes = new Map<string, string[]>();
  private readonly opcodes = new Set<string>();
  /** The number of each argument of a custom block, by a call's variant or a prototype's list of ids. */
  private readonly argumentNumbers = new Map<Json | undefined, Map<string, number>>();

  constructor(program: Program) {
    super(program);
    const data = scratchTargetsNow(keysOf(this.source.data), program.groups);
    const { project, stale } = scratchProjectNow(wholeProject(data), program.tree.declarations.all);
    this.project = project;
    this.stale = stale;
    for (const { group, rest } of itemsOf(this.project.targets).map(keysOf))
      this.targets.set(String(group), keysOf(rest));
    const groups = [...this.targets.keys()];
    this.names = new ScratchNames(
      this.targets,
      groups.find((id) => this.targets.get(id)!.isStage === true) ?? groups[0],
    );
    for (const stack of program.tree.stacks) {
      const top = stack.bricks[0]!;
      if (top.type !== DEFINITION) continue;
      const mutation = keysOf(mutationOf(top.arg(PROTOTYPE_SLOT) ?? top));
      this.prototypes.set(`${this.groupOf(stack)} ${String(mutation.proccode)}`, argumentIds(mutation));
    }
  }

  override get groups(): readonly Pick<Group, 'id' | 'title'>[] {
    return Array.from(this.targets, ([id, { name }]) => ({ id, title: String(name ?? id) }));
  }

  override groupOf(stack: StackList): string | undefined {
    return this.targetAt(stack, stack.group);
  }

  override slotName({ parent, name }: BrickList): string {
    return this.argumentName(parent!, name);
  }

  override blanks(brick: BrickNode): JsonObject | undefined {
    const empty = emptyInputs(brick).filter((name) => !brick.arg(name));
    return empty.length > 0
      ? Object.fromEntries(empty.map((name) => [this.argumentName(brick, name), null]))
      : undefined;
  }

  override tell(brick: BrickNode, facts: Facts, group: string | undefined): void {
    const { type, data } = brick;
    const kept = isObject(data) ? (data as JsonObject) : NOTHING;
    this.opcodes.add(type);
    for (const field of brick.form.fields.values()) {
      let value = lookUp(brick.fields, field.name);
      if (value === undefined && !itemsOf(kept.absent).includes(field.name)) value = field.default;
      if (value !== undefined) this.tellField(brick, field.name, value, facts, group);
    }
    if (data === undefined && type !== CALL && type !== STOP && type !== DEFINITION) return;
    const mutation = mutationOf(brick);
    facts.state('mutation', plainMutation(mutation));
    facts.state('block', without(kept.rest, ['mutation']));
    facts.state('data', without(data, KEPT));
    if (brick.comment !== undefined) facts.state('bubble', without(keysOf(kept.comment).rest, PLACEMENT));
    const prototype = prototypeOf(brick);
    if (prototype) facts.state('prototype', prototypeOddities(prototype, brick.parameters));
    if (type !== CALL) return;
    // Scratch passes arguments by id, so ids count where a call's are not its definition's.
    const ids = argumentIds(mutation);
    const wanted = this.prototypes.get(`${group} ${String(keysOf(mutation).proccode)}`) ?? ids;
    if (ids.some((id, index) => id !== wanted[index]))
      facts.state(
        'parameters',
        ids.map((id) => wanted.indexOf(id) + 1),
      );
  }

  override startOrder(): StackList[] {
    const tops = itemsOf(this.project.targets).flatMap((target) => itemsOf(keysOf(target).tops));
    const places = new Map(tops.map((top, index) => [itemsOf(top)[0], index]));
    const rank = ({ bricks, group }: StackList): number => {
      const { id } = bricks[0]!;
      // Blocks are the keys of an object, and keys that are whole numbers come first.
      const blockId = id.startsWith(`${group}:`) ? id.slice(group!.length + 1) : '';
      return /^(0|[1-9]\d{0,8})$/.test(blockId) ? Number(blockId) - 2 ** 32 : (places.get(id) ?? places.size);
    };
    // An inferred shape, which is hidden from the palette, may be that of a hat without showing it.
    const starts = ({ form }: BrickNode): boolean => form.statement && (!form.top || form.definition.hidden === true);
    const stacks = this.program.tree.orderedStacks();
    return stacks.filter(({ bricks }) => starts(bricks[0]!)).sort((a, b) => rank(a) - rank(b));
  }

  protected override noteOf(note: Note): Thing {
    const kept = keysOf(note.data);
    const group = this.targetAt(note, note.group ?? (kept.group as string | undefined));
    const value = without({ ...keysOf(keysOf(kept.comment).rest), text: note.text }, PLACEMENT);
    return { subject: 'comment', name: '', group, value };
  }

  protected override ownThings(): Thing[] {
    const { rest, targets, opcodes, assets, ...unknown } = this.project;
    const { monitors, extensions, ...keys } = keysOf(rest);
    const read = new Set(itemsOf(opcodes));
    const added = [...this.opcodes].filter((opcode) => !read.has(opcode) && !BUILT_IN.test(opcode));
    added.push(...addedExtensions(this.program.tree.catalog.own.all(), itemsOf(opcodes)));
    const listed = new Set([...itemsOf(extensions).map(String), ...added.map((opcode) => opcode.split('_')[0]!)]);
    return [
      ...targetThings(this.project),
      ...this.names.declared,
      ...itemsOf(monitors).map(monitorOf),
      ...Array.from(listed, (name): Thing => ({ subject: 'data', name: `extension ${name}` })),
      { subject: 'data', name: '', value: { ...keys, ...unknown } },
    ];
  }

  /** A custom block names its inputs by id. This gives their number instead. */
  private argumentName(brick: BrickNode, input: string): string {
    if (brick.type !== CALL && brick.type !== PROTOTYPE) return input;
    const key = brick.type === CALL ? brick.variant : keysOf(mutationOf(brick)).argumentids;
    if (!this.argumentNumbers.has(key)) {
      const ids = brick.type === CALL ? brick.parameters.map(({ id }) => id) : argumentIds({ argumentids: key });
      this.argumentNumbers.set(key, new Map(ids.map((id, index) => [id, index + 1])));
    }
    const number = this.argumentNumbers.get(key)!.get(input);
    return number === undefined ? input : `#${number}`;
  }

  /** The group, if it is a target's, and otherwise the target whose frame is nearest. */
  private targetAt(point: Point, group: string | undefined): string | undefined {
    if (group !== undefined && this.targets.has(group)) return group;
    const frames = this.program.groups.filter(({ id }) => this.targets.has(id));
    return groupFor(frames, point);
  }

  private tellField(brick: BrickNode, name: string, value: Json, facts: Facts, group: string | undefined): void {
    const kind = lookUp(NAME_FIELDS, name);
    const kept = brick.data === undefined ? NOTHING : keysOf(brick.data);
    const saved = kept.fields === undefined ? undefined : lookUp(keysOf(kept.fields), name);
    if (saved !== undefined) {
      const [first = null, id, ...more] = Array.isArray(saved) ? itemsOf(saved) : [saved];
      const named = kind !== undefined && typeof id === 'string' && typeof value === 'string';
      if (sameJson(first, value) && !this.stale.has(id) && (!named || kept.group === group)) {
        // A sprite's file uses the stage's variables without declaring them.
        if (named && keysOf(this.source.data).rest === undefined) this.names.need(kind, group, value);
        if (typeof id === 'string') facts.state(`${name}.refers`, this.names.detour(kind, group, String(value), id));
        if (more.length > 0) facts.state(`${name}.more`, more);
        return facts.field(name, value);
      }
    }
    if (kind) this.names.need(kind, group, String(value));
    if (kind || typeof value === 'boolean') return facts.field(name, String(value));
    const shortColor = brick.type === 'colour_picker' && /^#[\da-f]{3}$/i.test(String(value));
    facts.field(name, shortColor ? String(value).replace(/[\da-f]/gi, '$&$&') : value);
  }
}
