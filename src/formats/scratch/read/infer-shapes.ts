import type { Definition, Part } from '../../../model/definition.js';
import type { BrickRecord } from '../../../model/document.js';
import { keptBrick } from '../kept.js';
import { categoryOf } from '../blocks/index.js';

/** Where a block lies: alone, at the head of a script, further down one, or in an input with or without a shadow. */
export type Position = 'loose' | 'head' | 'statement' | 'value' | 'bare value';

/** One block of an unknown opcode. */
export interface Use {
  readonly brick: BrickRecord;
  readonly position: Position;
}

/** An opcode with more parts than this, over all its uses, has a shape for each set of names in place of one for all. */
const MAX_POOLED = 16;

/** Whether an input of this name is a mouth. */
export function isMouth(input: string): boolean {
  return /^SUBSTACK\d*$/.test(input);
}

/** Whether a block there gives a value. */
export function isValue(position: Position): boolean {
  return position === 'value' || position === 'bare value';
}

function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
}

function partsOf(type: string, uses: readonly Use[]): Part[] {
  const [fields, args, nests] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { brick } of uses) {
    for (const name in brick.fields) fields.add(name);
    for (const name in brick.args) args.add(name);
    for (const name in brick.nests) nests.add(name);
    for (const name of keptBrick(brick.data).empty ?? []) (isMouth(name) ? nests : args).add(name);
  }
  const named = (names: Set<string>): string[] => [...names].filter((name) => name !== '');
  const inputs = named(args).filter((name) => !nests.has(name));
  const isMenu = fields.size > 0 && uses.every(({ brick }) => brick.shadow);
  return [
    ...(isMenu ? [] : [wordsOf(type.slice(type.indexOf('_') + 1)).trim() || type]),
    ...named(fields).map((field) => ({ field })),
    ...inputs.map((arg): Part => ({ arg, outline: 'round', ...(inputs.length > 1 && { label: wordsOf(arg) }) })),
    ...named(nests)
      .sort()
      .map((nest) => ({ nest })),
  ];
}

function define(type: string, uses: readonly Use[], expression: boolean): Definition {
  const common = { type, inline: true, parts: partsOf(type, uses), ...categoryOf(type), hidden: true };
  if (!expression) {
    const hat = /_(when|on[A-Z_])/.test(type) && uses.every(({ position }) => position !== 'statement');
    return { ...common, kind: 'statement', ...(hat && { top: false }) };
  }
  // Only a boolean socket has no shadow.
  const boolean = uses.some(({ position }) => position === 'bare value');
  return {
    ...common,
    kind: 'expression',
    outline: boolean ? 'hexagon' : 'round',
    yields: boolean ? 'boolean' : 'value',
  };
}

/** The shapes for the uses of one kind. `variant` is that of the plainest. */
function defineKind(type: string, uses: readonly Use[], expression: boolean, variant?: string): Definition[] {
  const pooled = { ...define(type, uses, expression), ...(variant !== undefined && { variant }) };
  if (variant !== undefined) for (const { brick } of uses) brick.variant = variant;
  if (pooled.parts.length <= MAX_POOLED) return [pooled];
  // Giving each use the inputs of all others would cost the square of their number.
  const shapes = new Map<string, Definition>();
  for (const use of uses) {
    const parts = partsOf(type, [use]);
    const key = JSON.stringify([
      expression,
      parts.map((part) => (typeof part === 'string' ? part : Object.entries(part)[0])),
    ]);
    const shape = shapes.get(key) ?? { ...pooled, parts, ...(shapes.size > 0 && { variant: key }) };
    shapes.set(key, shape);
    if (shape.variant !== undefined) use.brick.variant = shape.variant;
  }
  return [...shapes.values()];
}

/** The shapes of an unknown opcode, from all its uses. If it is both statement and value, the values get a variant. */
export function inferShapes(type: string, uses: readonly Use[]): Definition[] {
  const stacks = uses.some(({ position }) => position === 'head' || position === 'statement');
  if (!uses.some(({ position }) => isValue(position))) return defineKind(type, uses, false);
  if (!stacks) return defineKind(type, uses, true);
  const values = uses.filter(({ position }) => isValue(position));
  const statements = uses.filter(({ position }) => !isValue(position));
  return [...defineKind(type, statements, false), ...defineKind(type, values, true, 'value')];
}
