import type { Field, Item, Slot, Stepper } from './brick-types.js';
import { checkFormSize, nameOf, sizeOfPart, sizeOfRepeat, sizeOfYields } from './count-parts.js';
import type { ConditionalPart, Definition, Outline, PlainPart, RepeatPart } from './definition.js';
import { lookUp } from './json.js';
import { isUnique } from './names/name.js';
import { type BrickValues, conditionsOf, holds, type ResolvedPart, resolveParts } from './resolve-parts.js';
import type { Parameter } from './signature.js';

/** The most repetitions of one part. */
export const MAX_COUNT = 100_000;

/** A definition worked out for one brick: defaults filled in and repeated parts written out. Bricks share forms. */
export interface Form {
  readonly definition: Definition;
  /** False for a placeholder. */
  readonly known: boolean;
  readonly statement: boolean;
  readonly top: boolean;
  readonly bottom: boolean;
  readonly outline: Outline;
  readonly yields: readonly string[] | undefined;
  readonly parameters: readonly Parameter[];
  /** The name of its procedure, if its signature spells that. */
  readonly spelling: string | undefined;
  /** The parts of the definition that depend on a field. */
  readonly conditions: readonly ConditionalPart[];
  /** It has a field or a slot that the definition lacks. */
  readonly strays: boolean;
  /** How many parts it counts as, towards the limits. */
  readonly size: number;
  readonly items: readonly Item[];
  readonly slots: readonly Slot[];
  readonly slotsByName: ReadonlyMap<string, Slot>;
  readonly fields: ReadonlyMap<string, Field>;
}

/** The names that a brick uses, which its form must show whatever its definition says. */
export type Uses = readonly (readonly [kind: 'field' | 'arg' | 'nest', name: string])[];

function asRepeat(part: ResolvedPart): RepeatPart | undefined {
  if (typeof part === 'string') return undefined;
  if ('repeat' in part) return part;
  return 'arg' in part && part.variadic ? { repeat: part.arg, parts: [part] } : undefined;
}

/** The names in use less the numbers at their ends, each with the greatest such number. */
function numbersInUse(uses: Uses): Map<string, number> {
  const numbers = new Map<string, number>();
  for (const [, name] of uses) {
    for (let digits = 1; digits <= 4 && /\d/.test(name.at(-digits) ?? ''); digits++) {
      const prefix = name.slice(0, -digits);
      numbers.set(prefix, Math.max(numbers.get(prefix) ?? 0, Number(name.slice(-digits))));
    }
  }
  return numbers;
}

/** How often each part of a definition occurs. Names in use can raise that, so a document need not state its counts. */
function countsOf(
  parts: readonly ResolvedPart[],
  counts: Readonly<Record<string, number>> | undefined,
  uses: Uses,
): number[] {
  const numbers = numbersInUse(uses);
  const names = new Set(uses.map(([, name]) => name));
  return parts.map((part) => {
    const repeat = asRepeat(part);
    if (!repeat) return 1;
    const { min = 0, max = MAX_COUNT, first = 0 } = repeat;
    let wanted = repeat.default ?? 1;
    for (const name of repeat.parts.map(nameOf)) {
      if (name === undefined) continue;
      const inUse = max === 1 ? Number(names.has(name)) : (numbers.get(name) ?? -1) - first + 1;
      wanted = Math.max(wanted, inUse);
    }
    return Math.max(min, Math.min(max, lookUp(counts, repeat.repeat) ?? wanted));
  });
}

/** Throws, before it does the work, if the form would be too large. */
export function compileForm(
  definition: Definition,
  counts?: Readonly<Record<string, number>>,
  uses: Uses = [],
  known = true,
  values: BrickValues = {},
): Form {
  const { parts: resolved, parameters, spelling } = resolveParts(definition, values);
  const occurrences = countsOf(resolved, counts, uses);
  let size = sizeOfYields(definition);
  resolved.forEach((part, index) => {
    const repeat = asRepeat(part);
    size += repeat ? sizeOfRepeat(repeat, occurrences[index]!) : sizeOfPart(part as PlainPart);
  });
  checkFormSize(definition, size);

  const statement = definition.kind === 'statement';
  const hasNest = (parts: readonly ResolvedPart[]): boolean =>
    parts.some((part) => typeof part !== 'string' && ('nest' in part || ('repeat' in part && hasNest(part.parts))));
  const slotKinds = new Map(uses.filter(([kind]) => kind !== 'field').map(([kind, name]) => [name, kind]));
  const mustPlug = statement || hasNest(resolved) || [...slotKinds.values()].includes('nest');
  const outline = mustPlug ? 'plug' : (definition.outline ?? 'plug');
  const items: Item[] = [];
  const slots: Slot[] = [];
  const slotsByName = new Map<string, Slot>();
  const fields = new Map<string, Field>();

  const menuRoles = new Map(definition.symbols?.filter((role) => !isUnique(role)).map((role) => [role.field, role]));

  const isInline = (part: PlainPart): boolean =>
    typeof part !== 'string' && 'arg' in part && (outline !== 'plug' || (part.inline ?? definition.inline ?? false));

  const add = (part: Exclude<ResolvedPart, RepeatPart>, suffix = '', stray = false): void => {
    if (typeof part === 'string') {
      if (part !== '') items.push({ kind: 'text', text: part });
    } else if ('row' in part) items.push({ kind: 'row', align: part.row });
    else if ('button' in part) items.push({ kind: 'button', name: part.button, text: part.label, icon: part.icon });
    else if ('parameter' in part)
      items.push({ kind: 'parameter', name: part.parameter.id, text: part.parameter.name, type: part.parameter.type });
    else if ('glyph' in part) items.push({ kind: 'glyph', text: part.glyph, alt: part.alt });
    else if ('icon' in part) items.push({ kind: 'icon', text: part.icon, alt: part.alt, color: part.color });
    else if ('image' in part) items.push({ kind: 'image', text: part.image, alt: part.alt });
    else if ('field' in part) {
      const { field: name, ...rest } = part;
      const input = part.input ?? (part.options ? 'options' : 'text');
      const symbol = input === 'text' ? menuRoles.get(name + suffix) : undefined;
      const field: Field = { ...rest, kind: 'field', name: name + suffix, input, ...(symbol && { symbol }) };
      fields.set(field.name, field);
      items.push(field);
    } else {
      const argument = 'arg' in part ? part : undefined;
      const kind = argument ? 'arg' : 'nest';
      const name = nameOf(part) + suffix;
      if ((slotKinds.get(name) ?? kind) !== kind) return;
      const { label, shadow, accepts } = part;
      const inline = isInline(part);
      const hole = argument?.outline ?? 'plug';
      const slot: Slot = { kind, name, index: slots.length, label, accepts, inline, outline: hole, shadow, stray };
      if (argument?.matches ?? argument?.passes)
        Object.assign(slot, { matches: argument.matches, passes: argument.passes });
      slots.push(slot);
      slotsByName.set(name, slot);
      if (label && argument) items.push({ kind: inline ? 'text' : 'caption', text: label });
      items.push(slot);
      if (label && !argument) items.push({ kind: 'text', text: label });
    }
  };

  for (const [index, part] of resolved.entries()) {
    const repeat = asRepeat(part);
    if (!repeat) {
      add(part as PlainPart);
      continue;
    }
    const { min = 0, max = MAX_COUNT, first = 0, parts } = repeat;
    const count = occurrences[index]!;
    const nested = hasNest(parts);
    const text = nested && typeof parts[0] === 'string' ? parts[0] : '';
    const stepper: Stepper[] =
      min < max && !repeat.inside ? [{ kind: 'stepper', name: repeat.repeat, count, min, max, text }] : [];
    // After a side argument the buttons would need a row of their own.
    const leading = !nested && parts.some((each) => typeof each !== 'string' && 'arg' in each && !isInline(each));
    if (leading) items.push(...stepper);
    for (let i = 0; i < count; i++) for (const each of parts) add(each, max === 1 ? '' : String(first + i));
    if (!leading) items.push(...stepper);
  }

  const defined = items.length;
  for (const [kind, name] of uses) {
    if (kind === 'field' ? fields.has(name) : slotsByName.has(name)) continue;
    size += kind === 'field' ? 1 : 2;
    if (kind === 'nest') add(name);
    add(kind === 'field' ? { field: name } : kind === 'arg' ? { arg: name, label: name } : { nest: name }, '', true);
  }

  const top = statement && definition.top !== false;
  const conditions = conditionsOf(definition);
  const decider = (key: 'yields' | 'bottom'): ConditionalPart | Definition =>
    conditions.findLast((part) => part[key] !== undefined && holds(part, definition, values.fields)) ?? definition;
  const bottom = statement && decider('bottom').bottom !== false;
  const { yields } = decider('yields');
  return {
    definition,
    known,
    statement,
    top,
    bottom,
    outline,
    yields: typeof yields === 'string' ? [yields] : yields,
    parameters,
    spelling,
    conditions,
    strays: items.length > defined,
    size,
    items,
    slots,
    slotsByName,
    fields,
  };
}
