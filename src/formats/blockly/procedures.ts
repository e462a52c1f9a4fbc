import type { Definition } from '../../model/definition.js';
import { listOf, objectOf, textOf } from './kept-data.js';

/** What shapes a procedure's definition or call. As JSON it is the variant, so a new brick needs no data. */
export interface Signature {
  /** Only a call has it: the name that it was read with. */
  readonly name?: string;
  readonly params: readonly string[];
  /** Set for a definition with no mouth. */
  readonly bare?: boolean;
}

const PLAIN: Signature = { params: [] };
const NAME = { field: 'NAME', default: 'do something' };

export const isProcedure = (type: string): boolean =>
  type === 'procedures_defnoreturn' || type === 'procedures_defreturn';
export const isCall = (type: string): boolean => type === 'procedures_callnoreturn' || type === 'procedures_callreturn';

export function variantOf({ name, params, bare }: Signature): string | undefined {
  return name === undefined && params.length === 0 && !bare
    ? undefined
    : JSON.stringify({ name, params, bare: bare || undefined });
}

export function signatureOf(variant: string | undefined): Signature {
  if (variant === undefined) return PLAIN;
  try {
    const { name, params, bare } = objectOf(JSON.parse(variant));
    return { name: textOf(name), params: paramNames(params), bare: bare === true };
  } catch {
    return PLAIN;
  }
}

/** Whether an app's own field of a definition or call only repeats the procedure's name, or a parameter's. */
export function repeatsSignature(field: string, value: unknown, { name, params }: Signature): boolean {
  const index = /^VAR(\d+)$/.exec(field)?.[1];
  return (
    field !== 'NAME' && typeof value === 'string' && value === (index === undefined ? name : params[Number(index)])
  );
}

/** Calls list names, and definitions list objects. */
export function paramNames(params: unknown): string[] {
  return listOf(params).map((param) => textOf(param) ?? textOf(objectOf(param).name) ?? '');
}

/** How a definition looks. Its signature, and what ties it to its calls, come with the other blocks' behaviour. */
export function procedureDefinition(type: string): Omit<Definition, 'type'> {
  const result = type === 'procedures_defreturn' ? [{ arg: 'RETURN', label: 'return' }] : [];
  return { kind: 'statement', top: false, bottom: false, parts: ['to', NAME, { nest: 'STACK' }, ...result] };
}

export function callDefinition(kind: Definition['kind']): Omit<Definition, 'type'> {
  return { kind, parts: [NAME], symbols: [{ kind: 'procedure', field: 'NAME' }] };
}
