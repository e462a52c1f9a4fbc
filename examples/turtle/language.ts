import type { Definition, Part } from 'pixi-masonry';

export const NOTES = ['do', 're', 'mi', 'fa', 'sol', 'la', 'ti'];
const COLORS: Record<string, string> = {
  flow: '#f2a04f',
  turtle: '#63a0e8',
  sound: '#cb8fe2',
  data: '#f08f9b',
  maths: '#8fca6b',
};

const number = (arg: string, value: number): Part => ({
  arg,
  accepts: ['number'],
  outline: 'round',
  shadow: { type: 'number', fields: { value } },
});
const name = (value: string): Part => ({ field: 'name', default: value });
const names = (kind: string, defines = false): Partial<Definition> => ({ symbols: [{ kind, field: 'name', defines }] });

function define(type: string, category: string, parts: Part[], rest: Partial<Definition> = {}): Definition {
  return {
    type,
    kind: rest.outline ? 'expression' : 'statement',
    category,
    color: COLORS[category],
    inline: true,
    parts,
    ...rest,
  };
}

export const definitions: Definition[] = [
  define('start', 'flow', [{ glyph: '▶' }, 'when run'], { top: false }),
  define('repeat', 'flow', ['repeat', number('times', 4), { nest: 'do' }]),
  define('if', 'flow', [
    'if',
    { arg: 'test', accepts: ['boolean'], outline: 'hexagon' },
    { nest: 'then' },
    { repeat: 'else', default: 0, max: 1, parts: ['else', { nest: 'else' }] },
  ]),
  define('to', 'flow', ['to', name('petal')], { top: false, ...names('procedure', true) }),
  define('do', 'flow', ['do', name('petal')], names('procedure')),
  define('move', 'turtle', ['move', number('steps', 50)]),
  define('turn', 'turtle', ['turn', { glyph: '↻', alt: 'right' }, number('angle', 90)]),
  define('pen', 'turtle', [
    'pen',
    { field: 'state', options: ['down', 'up'] },
    { field: 'color', input: 'color', default: '#d9467c' },
  ]),
  define('play', 'sound', ['play', { field: 'note', options: NOTES }, 'for', number('seconds', 0.2)]),
  define('set', 'data', ['set', name('count'), 'to', number('value', 0)], names('variable', true)),
  define('get', 'data', ['the', name('count')], { outline: 'round', yields: 'number', ...names('variable') }),
  define('print', 'data', ['print', { arg: 'value', outline: 'round', shadow: { type: 'text' } }]),
  define('text', 'data', [{ field: 'value', default: 'hello' }], { outline: 'round', yields: 'text' }),
  define('number', 'maths', [{ field: 'value', input: 'number' }], {
    outline: 'round',
    yields: 'number',
    hidden: true,
  }),
  define('sum', 'maths', [number('a', 1), { field: 'op', options: ['+', '-', '*', '/', '%'] }, number('b', 1)], {
    outline: 'round',
    yields: 'number',
  }),
  define('compare', 'maths', [number('a', 1), { field: 'op', options: ['<', '=', '>'] }, number('b', 2)], {
    outline: 'hexagon',
    yields: 'boolean',
  }),
];
