import type { Definition, Part, SymbolRole } from 'pixi-masonry';

/** Starts every type, so that none is mistaken for another language's `repeat` or `set`. */
export const PREFIX = 'turtle.';

const COLORS = {
  flow: '#f2a04f',
  turtle: '#63a0e8',
  sound: '#cb8fe2',
  maths: '#8fca6b',
  text: '#d9b98c',
  variables: '#f08f9b',
  procedures: '#5cc5a7',
};

function define(type: string, category: keyof typeof COLORS, parts: Part[], rest?: Partial<Definition>): Definition {
  const kind = rest?.outline ? 'expression' : 'statement';
  return { type: PREFIX + type, kind, category, color: COLORS[category], inline: true, parts, ...rest };
}

const socket = (arg: string, value: number, accepts?: string[]): Part => ({
  arg,
  ...(accepts && { accepts }),
  outline: 'round',
  shadow: { type: 'turtle.number', fields: { value } },
});
const number = (arg: string, value: number): Part => socket(arg, value, ['number']);
const name = (value: string): Part => ({ field: 'name', default: value });
const label = (value: string): Part => ({ field: 'name', input: 'label', default: value });
const signature: Part = { signature: true, outline: 'round', shadow: { type: 'turtle.number', fields: { value: 1 } } };

const variable: SymbolRole = { kind: 'variable', field: 'name' };
const procedure: SymbolRole = { kind: 'procedure', field: 'name' };

/** What makes a brick the definition of a procedure. */
const defining = (call: string, twin: string): Partial<Definition> => ({
  top: false,
  bottom: false,
  symbols: [
    { ...procedure, defines: true },
    { kind: 'parameter', parameters: true, defines: true, scope: 'stack' },
  ],
  procedure: { call: PREFIX + call, twin: PREFIX + twin, parameter: 'turtle.parameter' },
});

export const definitions: Definition[] = [
  define('start', 'flow', [{ icon: 'M7 4l13 8-13 8z' }, 'when run'], { top: false }),
  define('repeat', 'flow', ['repeat', number('times', 4), { nest: 'body' }]),
  define('forever', 'flow', ['forever', { nest: 'body' }], { bottom: false }),
  define('if', 'flow', [
    'if',
    { arg: 'test', accepts: ['boolean'], outline: 'hexagon' },
    { nest: 'then' },
    { repeat: 'else', default: 0, max: 1, parts: ['else', { nest: 'else' }] },
  ]),

  define('move', 'turtle', ['move', number('steps', 50)]),
  define('turn', 'turtle', ['turn', { glyph: '↻', alt: 'right' }, number('angle', 90)]),
  define('arc', 'turtle', ['arc', number('angle', 90), 'radius', number('radius', 50)]),
  define('hue', 'turtle', ['hue', number('hue', 200)], { tooltip: 'A colour of the rainbow, from 0 to 360' }),
  define('pen', 'turtle', ['pen', { field: 'state', options: ['up', 'down'] }]),
  define('play', 'sound', [{ glyph: '♪', alt: 'note' }, 'play', number('note', 1), 'for', number('seconds', 0.25)], {
    tooltip: 'Plays a note for some seconds. 1 is do, 2 is re, and 8 is the next do',
  }),

  define('number', 'maths', [{ field: 'value', input: 'number' }], {
    outline: 'round',
    yields: 'number',
    hidden: true,
  }),
  define(
    'sum',
    'maths',
    [number('a', 1), { field: 'op', options: ['+', '−', '×', '÷', 'mod'], default: '+' }, number('b', 1)],
    {
      outline: 'round',
      yields: 'number',
      tooltip: 'Adds, subtracts, multiplies or divides',
    },
  ),
  define(
    'compare',
    'maths',
    [socket('a', 1), { field: 'op', options: ['<', '=', '>'], default: '<' }, socket('b', 2)],
    {
      outline: 'hexagon',
      yields: 'boolean',
      tooltip: 'Compares two values',
    },
  ),
  define('print', 'text', ['print', { arg: 'value', outline: 'round', shadow: { type: 'turtle.text' } }]),
  define('text', 'text', [{ field: 'value', default: 'hello' }], { outline: 'round', yields: 'text' }),

  define('set', 'variables', ['set', name('count'), 'to', socket('value', 0)], {
    symbols: [{ ...variable, defines: true }],
  }),
  define('change', 'variables', ['change', name('count'), 'by', number('value', 1)], { symbols: [variable] }),
  define('get', 'variables', [name('count')], { outline: 'round', symbols: [variable] }),

  define('to', 'procedures', ['to', name('dance'), signature, { nest: 'body' }], defining('do', 'function')),
  define(
    'function',
    'procedures',
    ['function', name('answer'), signature, { nest: 'body' }, 'return', { arg: 'value', outline: 'round' }],
    defining('result', 'to'),
  ),
  define('return', 'procedures', ['return', socket('value', 0)], { bottom: false, inside: ['turtle.function'] }),
  define('do', 'procedures', [label('dance'), signature], { symbols: [procedure] }),
  define('result', 'procedures', [label('answer'), signature], { outline: 'round', symbols: [procedure] }),
  define('parameter', 'procedures', [label('size')], {
    outline: 'round',
    symbols: [{ kind: 'parameter', field: 'name', scope: 'stack' }],
  }),
];
