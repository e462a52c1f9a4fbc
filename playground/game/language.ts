import type { Definition, Part, SymbolRole } from 'pixi-masonry/core';

const COLORS = {
  events: '#ffbf00',
  control: '#ffab19',
  motion: '#4c97ff',
  looks: '#9966ff',
  sound: '#cf63cf',
  maths: '#59c059',
  variables: '#ff8c1a',
  procedures: '#ff6680',
};

const name: Part = { field: 'name' };
const label: Part = { field: 'name', input: 'label' };
const variable: SymbolRole = { kind: 'variable', field: 'name' };
const message: SymbolRole = { kind: 'message', field: 'name' };
const procedure: SymbolRole = { kind: 'procedure', field: 'name', scope: 'group' };
const signature: Part = { signature: true, outline: 'round' };
const arg = (slot: string): Part => ({ arg: slot, inline: true, outline: 'round' });
const test: Part = { arg: 'test', inline: true, outline: 'hexagon', accepts: ['boolean'] };

function statement(type: string, category: keyof typeof COLORS, parts: Part[], more?: Partial<Definition>): Definition {
  return { type, kind: 'statement', category, color: COLORS[category], inline: true, parts, ...more };
}

function value(type: string, category: keyof typeof COLORS, parts: Part[], more?: Partial<Definition>): Definition {
  return statement(type, category, parts, { kind: 'expression', outline: 'round', ...more });
}

/** The language of generated games. */
export const GAME_DEFINITIONS: readonly Definition[] = [
  statement('start', 'events', ['when the game starts'], { top: false }),
  statement('receive', 'events', ['when I hear', name], { top: false, symbols: [{ ...message, defines: true }] }),
  statement('send', 'events', ['announce', name], { symbols: [message] }),
  statement('repeat', 'control', ['repeat', arg('value'), { nest: 'do' }]),
  statement('if', 'control', ['if', test, { nest: 'do' }]),
  statement('move', 'motion', ['move', arg('value')]),
  statement('turn', 'motion', ['turn', arg('value')]),
  statement('show', 'looks', ['show picture', arg('value')]),
  statement('resize', 'looks', ['set size to', arg('value')]),
  statement('play', 'sound', ['play note', arg('value')]),
  statement('rest', 'sound', ['rest']),
  statement('set', 'variables', ['set', name, 'to', arg('value')], { symbols: [{ ...variable, defines: true }] }),
  value('get', 'variables', [name], { symbols: [variable] }),
  value('number', 'maths', [{ field: 'value', input: 'number' }]),
  value('sum', 'maths', [arg('a'), { field: 'op', options: ['+', '−', '×', '÷'] }, arg('b')]),
  value('compare', 'maths', [arg('a'), { field: 'op', options: ['<', '=', '>'] }, arg('b')], {
    outline: 'hexagon',
    yields: 'boolean',
  }),
  statement('define', 'procedures', ['to', name, signature], {
    top: false,
    symbols: [
      { ...procedure, defines: true },
      { kind: 'parameter', parameters: true, defines: true, scope: 'stack' },
    ],
    procedure: { call: 'call', parameter: 'parameter' },
  }),
  statement('call', 'procedures', [label, signature], { symbols: [procedure] }),
  value('parameter', 'procedures', [label], { symbols: [{ kind: 'parameter', field: 'name', scope: 'stack' }] }),
];
