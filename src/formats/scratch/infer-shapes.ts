import type { Definition, Part } from '../../model/definition.js';
import type { BrickRecord } from '../../model/document.js';
import { keptBrick } from './kept.js';
import { categoryOf } from './opcodes/index.js';

/** Where a block lies: alone, at the head of a script, further down one, or in an input with or without a shadow. */
export type Position = 'loose' | 'head' | 'statement' | 'value' | 'bare value';

/** One block of an unknown opcode. */
export interface Use {
  readonly brick: BrickRecord;
  readonly position: Position;
}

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

/** The shapes of an unknown opcode, from all its uses. If it is both statement and value, the values get a variant. */
export function inferShapes(type: string, uses: readonly Use[]): Definition[] {
  const stacks = uses.some(({ position }) => position === 'head' || position === 'statement');
  if (!uses.some(({ position }) => isValue(position))) return [define(type, uses, false)];
  if (!stacks) return [define(type, uses, true)];
  const values = uses.filter(({ position }) => isValue(position));
  const statements = uses.filter(({ position }) => !isValue(position));
  for (const { brick } of values) brick.variant = 'value';
  return [define(type, statements, false), { ...define(type, values, true), variant: 'value' }];
}
