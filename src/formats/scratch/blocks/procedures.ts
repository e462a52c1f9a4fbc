import type { ArgumentPart, Definition, Part } from '../../../model/definition.js';
import type { JsonObject } from '../../../model/json.js';
import { categoryOf } from './index.js';

export const DEFINITION = 'procedures_definition';
export const PROTOTYPE = 'procedures_prototype';
export const CALL = 'procedures_call';
/** The argument of a definition that holds its prototype. */
export const PROTOTYPE_SLOT = 'custom_block';
/** The opcodes of parameters. */
export const PARAMETERS: readonly string[] = ['argument_reporter_string_number', 'argument_reporter_boolean'];

/** What decides the shape of a custom block. As JSON, it is the variant of its calls. */
export type Signature = readonly [label: string, inputs: readonly string[], returns?: 'value' | 'boolean'];

/** The items of a list that a mutation holds as JSON text. */
export function listIn(attribute: unknown): unknown[] {
  try {
    const list: unknown = typeof attribute === 'string' ? JSON.parse(attribute) : attribute;
    return Array.isArray(list) ? list : [];
  } catch {
    return [];
  }
}

/** The items of such a list as text. */
export function textsIn(attribute: unknown): string[] {
  return listIn(attribute).map((item) => (typeof item === 'string' || typeof item === 'number' ? String(item) : ''));
}

/** The label of the custom block that a mutation names. */
export function labelOf({ proccode }: JsonObject): string {
  return typeof proccode === 'string' ? proccode : '';
}

/** The mutation of a call that was made from the palette. Undefined if the variant is no signature. */
export function callMutation(variant: string | undefined): JsonObject | undefined {
  const [proccode, inputs] = listIn(variant);
  if (typeof proccode !== 'string' || !Array.isArray(inputs)) return undefined;
  return { tagName: 'mutation', children: [], proccode, argumentids: JSON.stringify(textsIn(inputs)), warp: 'false' };
}

function partsOf([label, inputs]: Signature, socket: (input: string, mark: string, index: number) => Part): Part[] {
  const seen = new Set(['']);
  return label.split(/(?<!\\)(%[snb])/).flatMap((piece, at): Part[] => {
    if (at % 2 === 0) return piece.trim() === '' ? [] : [piece.trim().replaceAll('\\%', '%')];
    const input = inputs[at >> 1] ?? '';
    return seen.size === seen.add(input).size ? [piece] : [socket(input, piece, at >> 1)];
  });
}

function socketOf(arg: string, mark: string): ArgumentPart {
  return mark === '%b' ? { arg, outline: 'hexagon', accepts: ['boolean'] } : { arg, outline: 'round' };
}

function base(type: string): Pick<Definition, 'type' | 'inline' | 'category' | 'color'> {
  return { type, inline: true, ...categoryOf(CALL) };
}

/** The shape of the calls of a custom block. */
export function defineCall(signature: Signature): Definition {
  const [name, , returns] = signature;
  const shadowOf = (mark: string): Partial<ArgumentPart> =>
    mark === '%b' ? {} : { shadow: { type: mark === '%n' ? 'math_number' : 'text' } };
  return {
    ...base(CALL),
    kind: returns ? 'expression' : 'statement',
    ...(returns && { outline: returns === 'boolean' ? 'hexagon' : 'round', yields: returns }),
    parts: partsOf(signature, (input, mark) => ({ ...socketOf(input, mark), ...shadowOf(mark) })),
    symbols: [{ kind: 'procedure', name, scope: 'group' }],
  };
}

/** The picture of a custom block in its hat. `standIns` names the parameters that have no block of their own. */
export function definePrototype(signature: Signature, standIns: readonly (string | null)[]): Definition {
  const parts = partsOf(signature, (input, mark, index) => {
    const name = standIns[index];
    return typeof name === 'string' ? `(${name})` : socketOf(input, mark);
  });
  return { ...base(PROTOTYPE), kind: 'expression', outline: 'round', yields: 'prototype', parts, hidden: true };
}

/** The hat of the custom block with this label. */
export function defineHat(name: string): Definition {
  return {
    ...base(DEFINITION),
    kind: 'statement',
    top: false,
    parts: ['define', { arg: PROTOTYPE_SLOT, outline: 'round', accepts: ['prototype'] }],
    hidden: true,
    symbols: [{ kind: 'procedure', defines: true, name, scope: 'group' }],
  };
}

/** A parameter: in a prototype, in use, or from the palette and so still to be named. */
export function defineParameter(type: string, role: 'declared' | 'used' | 'new'): Definition {
  const boolean = type === PARAMETERS[1];
  return {
    ...base(type),
    kind: 'expression',
    outline: boolean ? 'hexagon' : 'round',
    yields: boolean ? 'boolean' : 'value',
    parts: [{ field: 'VALUE', input: role === 'new' ? 'text' : 'label', default: boolean ? 'boolean' : 'input' }],
    ...(role !== 'new' && { hidden: true }),
    symbols: [{ kind: 'parameter', field: 'VALUE', scope: 'stack', ...(role === 'declared' && { defines: true }) }],
  };
}
