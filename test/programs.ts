// Definitions and documents that many tests share.
import type { BrickRecord, Definition, MasonryDocument } from 'pixi-masonry/core';

const one = { type: 'number', fields: { value: 1 } };

export const definitions: Definition[] = [
  { type: 'start', kind: 'statement', top: false, parts: ['start'], color: '#a8562b', category: 'flow' },
  { type: 'stop', kind: 'statement', bottom: false, parts: ['stop'], color: '#a8562b', category: 'flow' },
  { type: 'step', kind: 'statement', parts: ['step'], color: '#3060c0', category: 'motion' },
  {
    type: 'say',
    kind: 'statement',
    parts: ['say', { field: 'text', default: 'hello' }],
    color: '#7d57bd',
    category: 'looks',
  },
  {
    type: 'move',
    kind: 'statement',
    parts: ['move', { arg: 'by', accepts: ['number'], shadow: { type: 'number', fields: { value: 10 } } }],
    color: '#3060c0',
    category: 'motion',
  },
  {
    type: 'repeat',
    kind: 'statement',
    parts: ['repeat', { arg: 'times', accepts: ['number'] }, { nest: 'do' }],
    color: '#b5463f',
    category: 'flow',
  },
  {
    type: 'if',
    kind: 'statement',
    inline: true,
    parts: [
      'if',
      { arg: 'test', accepts: ['boolean'], outline: 'hexagon' },
      { nest: 'then', shadow: { type: 'step' } },
      { repeat: 'branch', default: 0, first: 1, parts: ['else if', { arg: 'test' }, { nest: 'then' }] },
      { repeat: 'else', default: 0, max: 1, parts: ['else', { nest: 'else' }] },
    ],
    color: '#b5463f',
    category: 'flow',
  },
  {
    type: 'number',
    kind: 'expression',
    yields: 'number',
    parts: [{ field: 'value', input: 'number' }],
    color: '#2d7f62',
    category: 'math',
  },
  {
    type: 'plus',
    kind: 'expression',
    yields: 'number',
    inline: true,
    parts: [{ arg: 'a', shadow: one }, '+', { arg: 'b', shadow: one }],
    color: '#2d7f62',
    category: 'math',
  },
  {
    type: 'list',
    kind: 'expression',
    parts: ['list', { arg: 'item', variadic: true, shadow: one }],
    color: '#24798c',
    category: 'math',
  },
  {
    type: 'not',
    kind: 'expression',
    yields: 'boolean',
    outline: 'hexagon',
    parts: ['not', { arg: 'a', outline: 'hexagon' }],
    color: '#85701a',
    category: 'logic',
  },
  {
    type: 'abs',
    kind: 'expression',
    yields: 'number',
    outline: 'round',
    parts: ['abs', { arg: 'a' }],
    color: '#2d7f62',
    category: 'math',
  },
];

/** A brick written as a tree. A string is `id:type`. */
export type Sketch =
  | string
  | ({ is: string; args?: Record<string, Sketch>; nests?: Record<string, Sketch[]> } & Partial<
      Omit<BrickRecord, 'args' | 'nests'>
    >);

/** Each stack is `[x, y, ...bricks]`. */
export function documentOf(...stacks: [number, number, ...Sketch[]][]): MasonryDocument {
  const bricks: BrickRecord[] = [];
  const add = (sketch: Sketch): string => {
    const { is, args, nests, ...rest } =
      typeof sketch === 'string' ? ({ is: sketch } as Exclude<Sketch, string>) : sketch;
    const [id, type] = is.split(':') as [string, string];
    const record: BrickRecord = { id, type, ...rest };
    bricks.push(record);
    if (args) record.args = Object.fromEntries(Object.entries(args).map(([name, child]) => [name, add(child)]));
    if (nests) record.nests = Object.fromEntries(Object.entries(nests).map(([name, list]) => [name, list.map(add)]));
    return id;
  };
  const records = stacks.map(([x, y, ...sketches]) => ({ x, y, bricks: sketches.map(add) }));
  return { format: 'masonry', version: 1, definitions, stacks: records, bricks };
}

export const steps = (count: number, prefix = 's') => Array.from({ length: count }, (_, i) => `${prefix}${i}:step`);

export function chain(count: number): MasonryDocument {
  const bricks = Array.from({ length: count }, (_, i) => ({ id: `s${i}`, type: 'step' }));
  return { ...documentOf(), stacks: [{ x: 40, y: 40, bricks: bricks.map(({ id }) => id) }], bricks };
}

/** Bricks `d0`, `d1`, … each inside the one before. */
export function deep(count: number, type: 'repeat' | 'plus' | 'list'): MasonryDocument {
  const holding = (id: string) =>
    type === 'repeat' ? { nests: { do: [id] } } : { args: { [type === 'plus' ? 'a' : 'item0']: id } };
  const bricks = Array.from({ length: count }, (_, i) => ({
    id: `d${i}`,
    type,
    ...(i + 1 < count && holding(`d${i + 1}`)),
  }));
  return { ...documentOf(), stacks: [{ x: 40, y: 40, bricks: ['d0'] }], bricks };
}

/** The structure as text, stack by stack from the left: `a r(times=n do=[b c]) | d`. Shadows are left out. */
export function outline(program: { stacks: any[] }): string {
  const show = (brick: any): string => {
    const slots = brick.slots.flatMap(({ kind, name }: any) => {
      const inside = brick
        .nest(name)
        .filter((child: any) => !child.shadow)
        .map(show)
        .join(' ');
      return inside ? [kind === 'nest' ? `${name}=[${inside}]` : `${name}=${inside}`] : [];
    });
    return slots.length > 0 ? `${brick.id}(${slots.join(' ')})` : brick.id;
  };
  const stacks = program.stacks.toSorted((a, b) => a.x - b.x || a.y - b.y);
  return stacks.map((stack) => stack.bricks.map(show).join(' ')).join(' | ');
}
