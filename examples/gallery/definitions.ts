import type { Definition, Part } from 'pixi-masonry';

const STAR = 'm12 2 3 7 7 .6-5.4 4.7L18.2 22 12 18l-6.2 4 1.6-7.7L2 9.6 9 9z';
const PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24"><rect width="24" height="24" rx="4" fill="#8ed1fc"/><circle cx="17" cy="7" r="3" fill="#ffe066"/><path d="M0 22 9 9l10 13z" fill="#2f8f5b"/></svg>',
)}`;
const swatch = (fill: string): string =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24"><path d="${STAR}" fill="${fill}"/></svg>`)}`;
const one = { type: 'number', fields: { value: 1 } };

const statement = (type: string, category: string, parts: Part[], rest = {}): Definition => ({
  type,
  kind: 'statement',
  category,
  parts,
  ...rest,
});
const value = (type: string, parts: Part[], rest = {}): Definition => ({
  type,
  kind: 'expression',
  category: 'values',
  parts,
  ...rest,
});

export const definitions: Definition[] = [
  statement('hat', 'flow', ['a hat'], { top: false }),
  statement('cap', 'flow', ['a cap'], { bottom: false }),
  statement('repeat', 'flow', ['repeat', { arg: 'times', shadow: one }, { nest: 'do' }]),
  statement('forever', 'flow', [
    'a shadow statement',
    { nest: 'do', label: 'a nest label', shadow: { type: 'plain' } },
  ]),
  statement('if', 'flow', [
    'if',
    { arg: 'test', inline: true, outline: 'hexagon' },
    { nest: 'then' },
    { repeat: 'else', max: 1, parts: ['else', { nest: 'else' }] },
  ]),
  statement('plain', 'actions', [{ field: 'label', input: 'label', default: 'a statement' }]),
  statement('side', 'actions', ['go to', { arg: 'x', label: 'x' }, { arg: 'y', label: 'y' }]),
  statement('inline', 'actions', ['wait', { arg: 'time', shadow: one }, 'seconds'], { inline: true }),
  statement('labels', 'labels', [
    'text',
    { glyph: '♫', alt: 'music' },
    { icon: STAR, alt: 'star' },
    { image: PICTURE, alt: 'a hill' },
  ]),
  statement('scripts', 'labels', ['مرحبا', 'שלום -5', 'नमस्ते', '你好', '👩‍👩‍👧']),
  statement('text', 'fields', [
    'text',
    { field: 'line', default: 'one line' },
    { field: 'lines', multiline: true, default: 'two\nlines' },
  ]),
  statement('numbers', 'fields', [
    'number',
    { field: 'n', input: 'number', default: 42 },
    'slider',
    { field: 's', input: 'slider', default: 70 },
  ]),
  statement('choices', 'fields', [
    { field: 'on', input: 'boolean', default: true },
    { field: 'pick', options: ['options', 'others'] },
    { field: 'color', input: 'color', default: '#ff8a3d' },
    { field: 'picture', input: 'image', default: PICTURE },
  ]),
  statement('widgets', 'fields', [
    'play',
    { field: 'note', widget: 'piano', default: 'E♭' },
    'facing',
    { field: 'angle', input: 'number', widget: 'angle', default: 45 },
    { field: 'icon', widget: 'matrix', default: '0101011111111110111000100' },
  ]),
  statement('lights', 'fields', [
    'show',
    { field: 'leds', widget: 'matrix', multiline: true, default: '.....\n.#.#.\n.....\n#...#\n.###.' },
  ]),
  statement('rows', 'shapes', [
    'rows of its own',
    { button: 'fit', label: 'Fit' },
    { button: 'theme', label: 'Theme', icon: STAR },
    { row: 'center' },
    'centre',
    { row: 'end' },
    'end',
    { arg: 'a' },
  ]),
  statement('menus', 'shapes', [
    {
      field: 'picture',
      options: [
        { label: 'hill', value: 'hill', image: PICTURE },
        { label: 'star', value: 'star', image: swatch('#e8a200') },
      ],
    },
    { field: 'until', options: ['for', 'forever'] },
    { when: 'until', is: ['for'], parts: [{ arg: 'time', inline: true, shadow: one }] },
  ]),
  statement('define', 'shapes', ['to', { field: 'name', default: 'draw' }, { signature: true }, { nest: 'do' }], {
    top: false,
    bottom: false,
    symbols: [
      { kind: 'procedure', field: 'name', defines: true },
      { kind: 'parameter', parameters: true, defines: true, scope: 'stack' },
    ],
    procedure: { call: 'call', parameter: 'parameter' },
  }),
  statement('call', 'shapes', [{ field: 'name', default: 'draw' }, { signature: true }], {
    inline: true,
    symbols: [{ kind: 'procedure', field: 'name' }],
  }),
  value('parameter', [{ field: 'name', default: 'size' }], {
    category: 'shapes',
    symbols: [{ kind: 'parameter', field: 'name', scope: 'stack' }],
  }),
  value('two rows', ['two rows', { row: 'center' }, { arg: 'a', outline: 'round' }], { outline: 'round' }),
  value('number', [{ field: 'value', input: 'number' }]),
  value('negate', ['minus', { arg: 'a' }]),
  value('list', ['list', { arg: 'item', variadic: true, shadow: one }]),
  value('literal', [{ field: 'value', default: '7' }], { outline: 'round' }),
  value('round', [{ arg: 'a', outline: 'round', shadow: { type: 'literal' } }, '+', { arg: 'b', outline: 'round' }], {
    outline: 'round',
  }),
  value('hexagon', ['not', { arg: 'a', outline: 'hexagon' }], { outline: 'hexagon', category: 'logic' }),
];
