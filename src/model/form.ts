import type { Definition, FieldPart, Outline, Part, RepeatPart, ShadowTemplate } from './definition.js';
import { own } from './json.js';

/** The most repetitions of one part. */
export const MAX_COUNT = 100_000;

/** An argument or a nest of one brick. */
export interface Slot {
  readonly kind: 'arg' | 'nest';
  readonly name: string;
  /** @internal Its place among the brick's slots. */
  readonly index: number;
  readonly label?: string;
  readonly accepts?: readonly string[];
  readonly inline: boolean;
  readonly outline: Outline;
  readonly shadow?: ShadowTemplate;
  /** @internal The brick has it, though its definition does not. */
  readonly stray: boolean;
}

/** A field of one brick. */
export interface Field extends Omit<FieldPart, 'field'> {
  readonly kind: 'field';
  readonly name: string;
  readonly input: string;
}

/** The buttons that grow and shrink a repeated part. */
export interface Stepper {
  readonly kind: 'stepper';
  readonly name: string;
  readonly count: number;
  readonly min: number;
  readonly max: number;
  /** Says what would be added. */
  readonly text: string;
}

/** A label. A `caption` belongs to the side argument after it. */
export interface Label {
  readonly kind: 'text' | 'caption' | 'glyph' | 'icon' | 'image';
  /** The text, the glyph, the icon's path or the image's URL. */
  readonly text: string;
  readonly alt?: string;
  /** An icon's own colour. */
  readonly color?: string;
}

/** One thing that a brick shows. */
export type Item = Label | Field | Slot | Stepper;

/** A definition worked out for one brick: defaults filled in and repeated parts written out. Bricks share forms. */
export interface Form {
  readonly definition: Definition;
  /** False for a placeholder. */
  readonly known: boolean;
  readonly statement: boolean;
  readonly top: boolean;
  readonly bottom: boolean;
  readonly outline: Outline;
  readonly items: readonly Item[];
  readonly slots: readonly Slot[];
  readonly slotsByName: ReadonlyMap<string, Slot>;
  readonly fields: ReadonlyMap<string, Field>;
}

/** The names that a brick uses, which its form must show whatever its definition says. */
export type Uses = readonly (readonly [kind: 'field' | 'arg' | 'nest', name: string])[];

type PlainPart = Exclude<Part, RepeatPart>;

function asRepeat(part: Part): RepeatPart | undefined {
  if (typeof part === 'string') return undefined;
  if ('repeat' in part) return part;
  return 'arg' in part && part.variadic ? { repeat: part.arg, parts: [part] } : undefined;
}

function nameOf(part: PlainPart): string | undefined {
  if (typeof part === 'string') return undefined;
  return 'field' in part ? part.field : 'arg' in part ? part.arg : 'nest' in part ? part.nest : undefined;
}

/** How many repetitions the names in use call for, so that a document need not state its counts. */
function countInUse(repeat: RepeatPart, uses: Uses): number {
  let count = 0;
  for (const prefix of repeat.parts.map(nameOf)) {
    if (prefix === undefined) continue;
    for (const [, name] of uses) {
      if (!name.startsWith(prefix)) continue;
      const suffix = name.slice(prefix.length);
      if (repeat.max === 1) count = suffix === '' ? 1 : count;
      else if (/^\d{1,4}$/.test(suffix)) count = Math.max(count, Number(suffix) - (repeat.first ?? 0) + 1);
    }
  }
  return count;
}

export function compileForm(
  definition: Definition,
  counts?: Readonly<Record<string, number>>,
  uses: Uses = [],
  known = true,
): Form {
  const statement = definition.kind === 'statement';
  const hasNest = (parts: readonly Part[]): boolean =>
    parts.some((part) => typeof part !== 'string' && ('nest' in part || ('repeat' in part && hasNest(part.parts))));
  const slotKinds = new Map(uses.filter(([kind]) => kind !== 'field').map(([kind, name]) => [name, kind]));
  const mustPlug = statement || hasNest(definition.parts) || [...slotKinds.values()].includes('nest');
  const outline = mustPlug ? 'plug' : (definition.outline ?? 'plug');
  const items: Item[] = [];
  const slots: Slot[] = [];
  const slotsByName = new Map<string, Slot>();
  const fields = new Map<string, Field>();

  const isInline = (part: PlainPart): boolean =>
    typeof part !== 'string' && 'arg' in part && (outline !== 'plug' || (part.inline ?? definition.inline ?? false));

  const add = (part: PlainPart, suffix = '', stray = false): void => {
    if (typeof part === 'string') {
      if (part !== '') items.push({ kind: 'text', text: part });
    } else if ('glyph' in part) items.push({ kind: 'glyph', text: part.glyph, alt: part.alt });
    else if ('icon' in part) items.push({ kind: 'icon', text: part.icon, alt: part.alt, color: part.color });
    else if ('image' in part) items.push({ kind: 'image', text: part.image, alt: part.alt });
    else if ('field' in part) {
      const { field: name, ...rest } = part;
      const input = part.input ?? (part.options ? 'options' : 'text');
      const field: Field = { ...rest, kind: 'field', name: name + suffix, input };
      fields.set(field.name, field);
      items.push(field);
    } else {
      const argument = 'arg' in part ? part : undefined;
      const kind = argument ? 'arg' : 'nest';
      const name = nameOf(part) + suffix;
      if ((slotKinds.get(name) ?? kind) !== kind) return;
      const { label, shadow } = part;
      const inline = isInline(part);
      const hole = argument?.outline ?? 'plug';
      const accepts = argument?.accepts;
      const slot: Slot = { kind, name, index: slots.length, label, accepts, inline, outline: hole, shadow, stray };
      slots.push(slot);
      slotsByName.set(name, slot);
      if (label && argument) items.push({ kind: inline ? 'text' : 'caption', text: label });
      items.push(slot);
      if (label && !argument) items.push({ kind: 'text', text: label });
    }
  };

  for (const part of definition.parts) {
    const repeat = asRepeat(part);
    if (!repeat) {
      add(part as PlainPart);
      continue;
    }
    const { min = 0, max = MAX_COUNT, first = 0, parts } = repeat;
    const wanted = own(counts, repeat.repeat) ?? Math.max(repeat.default ?? 1, countInUse(repeat, uses));
    const count = Math.max(min, Math.min(max, wanted));
    const nested = hasNest(parts);
    const text = nested && typeof parts[0] === 'string' ? parts[0] : '';
    const stepper: Stepper[] = min < max ? [{ kind: 'stepper', name: repeat.repeat, count, min, max, text }] : [];
    // After a side argument the buttons would need a row of their own.
    const leading = !nested && parts.some((each) => typeof each !== 'string' && 'arg' in each && !isInline(each));
    if (leading) items.push(...stepper);
    for (let i = 0; i < count; i++) for (const each of parts) add(each, max === 1 ? '' : String(first + i));
    if (!leading) items.push(...stepper);
  }

  for (const [kind, name] of uses) {
    if (kind === 'field' ? fields.has(name) : slotsByName.has(name)) continue;
    if (kind === 'nest') add(name);
    add(kind === 'field' ? { field: name } : kind === 'arg' ? { arg: name, label: name } : { nest: name }, '', true);
  }

  const top = statement && definition.top !== false;
  const bottom = statement && definition.bottom !== false;
  return { definition, known, statement, top, bottom, outline, items, slots, slotsByName, fields };
}
