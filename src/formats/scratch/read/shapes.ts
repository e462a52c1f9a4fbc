import type { Definition, FieldPart, Part } from '../../../model/definition.js';
import type { BrickRecord } from '../../../model/document.js';
import { lookUp, type JsonObject } from '../../../model/json.js';
import { CALL, CONDITION, DEFINITION, listIn, PARAMETER, PROTOTYPE } from '../../../model/languages/scratch-blocks.js';
import { inferShapes, isValue, type Position, type Use } from './infer-shapes.js';
import { objectOf, type KeptBrick } from '../kept.js';
import type { Offers } from './offer-names.js';
import { extensionOpcodes, knownDefinition, PALETTE } from '../blocks/index.js';
import { BY_OPCODE } from '../blocks/primitives.js';
import { STOP, STOP_FIELD } from '../blocks/stop.js';

/** The most variables, and the most lists, that have a reporter of their own in the palette. */
const MAX_REPORTERS = 200;

function isField(part: Part): part is FieldPart {
  return typeof part !== 'string' && 'field' in part;
}

/** Gives a project's bricks their variants, and gathers the definitions that they and the palette need. */
export class Shapes {
  /** Those that the project uses. */
  readonly opcodes = new Set<string>();
  private readonly definitions = new Map<string, Definition>();
  /** The field names of each opcode seen so far, or undefined for one that has no known definition. */
  private readonly fields = new Map<string, readonly string[] | undefined>();
  private readonly extensions = new Set<string>();
  private readonly unknown = new Map<string, Use[]>();

  constructor(private readonly offers: Offers) {
    for (const opcode of PALETTE) this.addKnown(opcode);
    for (const opcode of ['text', 'math_number']) this.addKnown(opcode);
  }

  /** Call for each brick once it has its fields, and before `finish`. Adds to `kept` what the writer must know. */
  assign(brick: BrickRecord, block: JsonObject, position: Position, kept: KeptBrick): void {
    const { type } = brick;
    this.opcodes.add(type);
    const fields = this.addKnown(type);
    if (fields) {
      for (const name of fields) if (lookUp(brick.fields, name) === undefined) (kept.absent ??= []).push(name);
      if (type === STOP) this.assignStop(brick, block, kept);
    } else if (type === CALL) this.assignCall(brick, objectOf(block.mutation), position);
    else if (type === PARAMETER || type === CONDITION) {
      if (lookUp(brick.fields, 'VALUE') === undefined) kept.absent = ['VALUE'];
    } else if (type !== DEFINITION && type !== PROTOTYPE) {
      if (!this.unknown.has(type)) this.unknown.set(type, []);
      this.unknown.get(type)!.push({ brick, position });
    }
  }

  /** Call in place of `assign` for a primitive, which has one shape and always its one field. */
  assignPrimitive(opcode: string): void {
    if (this.opcodes.has(opcode)) return;
    this.opcodes.add(opcode);
    this.addKnown(opcode);
  }

  /** The definitions, in the palette's order. `upgradeScratch` adds those of custom blocks. */
  finish(): Definition[] {
    return [...this.definitions.values(), ...[...this.unknown].flatMap(([type, uses]) => inferShapes(type, uses))];
  }

  private add(type: string, variant: string | undefined, define: () => Definition): string | undefined {
    const key = variant === undefined ? type : `${type}\0${variant}`;
    if (!this.definitions.has(key))
      this.definitions.set(key, { ...define(), ...(variant !== undefined && { variant }) });
    return variant;
  }

  /** Adds an opcode's definition and those of its shadows, if it has one, and returns the names of its fields. */
  private addKnown(opcode: string): readonly string[] | undefined {
    if (this.fields.has(opcode)) return this.fields.get(opcode);
    // One block of an extension brings all of it, in its order.
    const extension = opcode.split('_', 1)[0]!;
    if (!this.extensions.has(extension)) {
      this.extensions.add(extension);
      for (const each of extensionOpcodes(extension)) this.addKnown(each);
    }
    const definition = this.addOne(opcode);
    for (const part of definition?.parts ?? [])
      if (typeof part !== 'string' && 'shadow' in part && part.shadow) this.addOne(part.shadow.type);
    return this.fields.get(opcode);
  }

  private addOne(opcode: string): Definition | undefined {
    const known = knownDefinition(opcode);
    this.fields.set(
      opcode,
      known?.parts.filter(isField).map(({ field }) => field),
    );
    if (!known) return undefined;
    this.add(opcode, undefined, () => this.offers.addTo(known));
    const primitive = BY_OPCODE.get(opcode);
    if (primitive?.shadow !== false) return known;
    // A reporter's name is not edited, so the palette has one for each name. The plain definition has the first.
    for (const name of this.offers.namesFor(primitive.field).slice(1, MAX_REPORTERS))
      this.add(opcode, name, () => ({ ...known, parts: [{ field: primitive.field, input: 'label', default: name }] }));
    return known;
  }

  private assignStop(brick: BrickRecord, block: JsonObject, kept: KeptBrick): void {
    const option = lookUp(brick.fields, STOP_FIELD);
    if (typeof option === 'string') kept.was = option;
    if (typeof block.next === 'string') kept.followed = true;
  }

  /** The variant is the one that `upgradeScratch` makes a signature of. */
  private assignCall(brick: BrickRecord, mutation: JsonObject, position: Position): void {
    const marked = typeof mutation.return === 'string' || typeof mutation.return === 'number' ? +mutation.return : 0;
    const returns = isValue(position) || (position === 'loose' && marked > 0);
    const yields = marked === 2 || position === 'bare value' ? 'boolean' : 'value';
    const label = typeof mutation.proccode === 'string' ? mutation.proccode : '';
    const inputs = listIn(mutation.argumentids).map((id) => (typeof id === 'object' ? '' : id));
    brick.variant = JSON.stringify([label, inputs, ...(returns ? [yields] : [])]);
  }
}
