import type { Definition, FieldPart, Part } from '../../../model/definition.js';
import type { Shape, Slot } from './shape.js';
import { symbolsOf } from './symbols.js';

/** The name of the run of arguments on an arg clamp: `slot0`, `slot1`, … */
export const REPEATED = 'slot';

/** The names of a shape's slots in the order of its connections: `arg1`, `arg2`, `nest1`, … */
export function slotNames({ slots }: Shape): string[] {
  let args = 0;
  let nests = 0;
  return slots.map(({ holds, repeats }) => {
    if (repeats === true) return REPEATED;
    return holds === 'statement' ? `nest${++nests}` : `arg${++args}`;
  });
}

/** A block's definition. Its arguments and nests are in the order of the block's connections. */
export function defineBlock(type: string, variant: string | undefined, shape: Shape, field?: FieldPart): Definition {
  const names = slotNames(shape);
  const slots = shape.slots.map((slot, index) => slotPart(slot, names[index] as string));
  const operator = /^_ (.+) _$/.exec(shape.label)?.[1];
  const inline = operator !== undefined && slots.length === 2 && names[1] === 'arg2';
  const label = field === undefined ? (operator ?? shape.label) : shape.label.replace('$', '').trim();
  const head: Part[] = [...(label === '' ? [] : [label]), ...(field === undefined ? [] : [structuredClone(field)])];
  const symbols = variant === undefined ? symbolsOf(type) : undefined;
  return {
    type,
    ...(variant !== undefined && { variant }),
    kind: shape.kind,
    parts: inline ? slots.toSpliced(1, 0, operator) : [...head, ...slots],
    ...(inline && { inline }),
    ...(shape.closedAbove === true && { top: false }),
    ...(shape.closedBelow === true && { bottom: false }),
    ...(shape.yields !== undefined && { yields: shape.yields }),
    category: shape.category,
    color: shape.color,
    ...(symbols !== undefined && { symbols }),
  };
}

function slotPart({ holds, label, boolean, repeats }: Slot, name: string): Part {
  if (repeats === true) return { repeat: name, parts: [{ arg: name }], min: 1 };
  const labelled = label !== undefined && { label };
  if (holds === 'statement') return { nest: name, ...labelled };
  return { arg: name, ...labelled, ...(boolean === true && { accepts: ['boolean'] }) };
}
