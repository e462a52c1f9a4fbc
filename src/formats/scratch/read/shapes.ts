import type { Definition, FieldPart, Part } from '../../../model/definition.js';
import type { BrickRecord } from '../../../model/document.js';
import { own, type JsonObject } from '../../../model/json.js';
import { inferShapes, isValue, type Position, type Use } from './infer-shapes.js';
import { objectOf, type KeptBrick } from '../kept.js';
import type { Offers } from './offer-names.js';
import { knownDefinition, PALETTE } from '../blocks/index.js';
import { BY_OPCODE } from '../blocks/primitives.js';
import {
  CALL,
  defineCall,
  defineHat,
  defineParameter,
  definePrototype,
  DEFINITION,
  labelOf,
  PARAMETERS,
  PROTOTYPE,
  textsIn,
  type Signature,
} from '../blocks/procedures.js';
import { defineOpenStop, goesOn, STOP, STOP_FIELD } from '../blocks/stop.js';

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
  private readonly unknown = new Map<string, Use[]>();
  private readonly declared = new Set<string | undefined>();

  constructor(private readonly offers: Offers) {
    for (const opcode of PALETTE) {
      this.addKnown(opcode);
      if (opcode === STOP) this.add(STOP, 'hasnext', () => defineOpenStop(knownDefinition(STOP)!));
    }
    for (const opcode of PARAMETERS) this.add(opcode, 'new', () => defineParameter(opcode, 'new'));
    for (const opcode of ['text', 'math_number']) this.addKnown(opcode);
  }

  /** Call for each brick once it has its fields, and before `finish`. Adds to `kept` what the writer must know. */
  assign(brick: BrickRecord, block: JsonObject, position: Position, kept: KeptBrick): void {
    const { type } = brick;
    this.opcodes.add(type);
    const fields = this.addKnown(type);
    if (fields) {
      for (const name of fields) if (own(brick.fields, name) === undefined) (kept.absent ??= []).push(name);
      if (type === STOP) this.assignStop(brick, block, kept);
    } else if (type === CALL) this.assignCall(brick, objectOf(block.mutation), position);
    else if (type === PROTOTYPE) this.assignPrototype(brick, block);
    else if (PARAMETERS.includes(type)) this.assignParameter(brick, kept);
    else if (type !== DEFINITION) {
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

  /** Call for the hat of each custom block, with the block in its socket. */
  assignHat(brick: BrickRecord, prototype: JsonObject): void {
    const label = labelOf(objectOf(prototype.mutation));
    brick.variant = this.add(DEFINITION, label, () => defineHat(label));
  }

  /** The definitions, in the palette's order. */
  finish(): Definition[] {
    const listed = Array.from(this.definitions.values(), (definition) =>
      definition.type === CALL && !this.declared.has(definition.variant) ? { ...definition, hidden: true } : definition,
    );
    return [...listed, ...[...this.unknown].flatMap(([type, uses]) => inferShapes(type, uses))];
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
    const option = own(brick.fields, STOP_FIELD);
    const { hasnext } = objectOf(block.mutation);
    if (typeof option === 'string') kept.was = option;
    if (typeof block.next === 'string') kept.followed = true;
    if (kept.followed || hasnext === 'true' || hasnext === true || goesOn(option)) brick.variant = 'hasnext';
  }

  private assignCall(brick: BrickRecord, mutation: JsonObject, position: Position): void {
    const plain = [labelOf(mutation), textsIn(mutation.argumentids)] as const;
    const marked = typeof mutation.return === 'string' || typeof mutation.return === 'number' ? +mutation.return : 0;
    const returns = isValue(position) || (position === 'loose' && marked > 0);
    const boolean = marked === 2 || position === 'bare value';
    const signature: Signature = returns ? [...plain, boolean ? 'boolean' : 'value'] : plain;
    brick.variant = this.add(CALL, JSON.stringify(signature), () => defineCall(signature));
  }

  private assignPrototype(brick: BrickRecord, block: JsonObject): void {
    const mutation = objectOf(block.mutation);
    const signature: Signature = [labelOf(mutation), textsIn(mutation.argumentids)];
    const names = textsIn(mutation.argumentnames);
    const inputs = objectOf(block.inputs);
    const standIns = signature[1].map((input, index) => (own(inputs, input) ? null : (names[index] ?? '')));
    brick.variant = this.add(PROTOTYPE, JSON.stringify([...signature, standIns]), () =>
      definePrototype(signature, standIns),
    );
    this.declared.add(this.add(CALL, JSON.stringify(signature), () => defineCall(signature)));
  }

  private assignParameter(brick: BrickRecord, kept: KeptBrick): void {
    const name = own(brick.fields, 'VALUE');
    if (name === undefined) kept.absent = ['VALUE'];
    if (!brick.shadow) return void this.add(brick.type, undefined, () => defineParameter(brick.type, 'used'));
    brick.variant = this.add(brick.type, 'declared', () => defineParameter(brick.type, 'declared'));
    if (typeof name === 'string') kept.was = name;
  }
}
