import type {
  ConditionalPart,
  Definition,
  FieldPart,
  Part,
  PlainPart,
  RepeatPart,
  SignaturePart,
} from './definition.js';
import { lookUp, sameJson, type Json } from './json.js';
import { signatureParts, variantKeys, type Parameter } from './signature.js';
import { isSpelled, spell } from './spelling.js';

/** What decides which of a definition's parts a brick shows. */
export interface BrickValues {
  readonly variant?: string | undefined;
  readonly fields?: Readonly<Record<string, Json>> | undefined;
}

export type ResolvedPart = PlainPart | RepeatPart | { readonly parameter: Parameter };

const isConditional = (part: Part): part is ConditionalPart => typeof part !== 'string' && 'when' in part;
const isSignature = (part: Part): part is SignaturePart => typeof part !== 'string' && 'signature' in part;

export const conditionsOf = ({ parts }: Definition): ConditionalPart[] => parts.filter(isConditional);
export const signaturePartOf = ({ parts }: Definition): SignaturePart | undefined => parts.find(isSignature);

/** The value of a field in a brick that has none of its own. */
export function defaultOf(field: Omit<FieldPart, 'field'>): Json {
  if (field.default !== undefined) return field.default;
  const first = field.options?.[0];
  if (first !== undefined) return typeof first === 'string' ? first : first.value;
  if (field.input === 'number' || field.input === 'slider')
    return Math.min(Math.max(0, field.min ?? 0), field.max ?? Infinity);
  return field.input === 'boolean' ? false : field.input === 'color' ? '#000000' : '';
}

/** Whether a brick with these fields shows the part. */
export function holds(
  { when, is, isNot }: ConditionalPart,
  { parts }: Definition,
  fields: BrickValues['fields'],
): boolean {
  let value = lookUp(fields, when);
  if (value === undefined) {
    const isField = (part: Part): part is FieldPart =>
      typeof part !== 'string' && 'field' in part && part.field === when;
    const field = parts.flatMap((part): readonly Part[] => (isConditional(part) ? part.parts : [part])).find(isField);
    value = field && defaultOf(field);
  }
  const lists = (values: readonly Json[]): boolean => values.some((each) => sameJson(each, value));
  return (!is || lists(is)) && !(isNot && lists(isNot));
}

/** The parts that one brick shows, with its signature written out. */
export function resolveParts(
  definition: Definition,
  { variant, fields }: BrickValues,
): { parts: ResolvedPart[]; parameters: Parameter[]; spelling: string | undefined } {
  const signature = signaturePartOf(definition);
  const listed = signature ? signatureParts(variant, signature.numbered) : [];
  const { bare, name: called, spelling: exact } = signature ? variantKeys(variant) : ({} as Record<string, undefined>);
  const nameField = definition.symbols?.[0]?.field;
  const spelling = isSpelled(definition) ? String(exact ?? spell(listed)) : undefined;
  const written = (each: string | Parameter): ResolvedPart => {
    if (typeof each === 'string') return each;
    if (definition.procedure) return { parameter: each };
    const { outline, shadow, typed } = signature!;
    const socket = each.type ? { accepts: [each.type], ...lookUp(typed, each.type) } : { shadow };
    return { outline, ...socket, arg: each.id, label: spelling === undefined ? each.name : undefined };
  };
  const parts = definition.parts.flatMap((part): readonly ResolvedPart[] => {
    if (typeof part === 'string') return [part];
    if (isConditional(part)) return holds(part, definition, fields) ? part.parts : [];
    if (isSignature(part)) return listed.length === 0 ? [] : [part.label ?? '', ...listed.map(written)];
    // Blockly's variants can leave out a definition's nest, and name the procedure of a call.
    if (bare === true && 'nest' in part) return [];
    return [called !== undefined && 'field' in part && part.field === nameField ? { ...part, default: called } : part];
  });
  return { parts, parameters: listed.filter((each) => typeof each !== 'string'), spelling };
}
