import type { Definition } from 'pixi-masonry/core';

const NUMBER = ['number'];

/** The definitions that generated programs carry. */
export const GENERATED_DEFINITIONS: readonly Definition[] = [
  { type: 'action', kind: 'statement', category: 'events', top: false, parts: ['to', { field: 'name' }] },
  {
    type: 'repeat',
    kind: 'statement',
    category: 'control',
    parts: ['repeat', { arg: 'times', accepts: NUMBER }, { nest: 'do' }],
  },
  {
    type: 'if',
    kind: 'statement',
    category: 'control',
    parts: ['if', { arg: 'test', accepts: ['boolean'] }, { nest: 'then', label: 'else' }, { nest: 'else' }],
  },
  { type: 'forward', kind: 'statement', category: 'motion', parts: ['forward', { arg: 'steps', accepts: NUMBER }] },
  { type: 'turn', kind: 'statement', category: 'motion', parts: ['turn', { arg: 'angle', accepts: NUMBER }] },
  { type: 'stamp', kind: 'statement', category: 'pen', parts: ['stamp', { field: 'name' }] },
  { type: 'say', kind: 'statement', category: 'looks', parts: ['say', { arg: 'words' }] },
  {
    type: 'play',
    kind: 'statement',
    category: 'sound',
    parts: [
      'play',
      { arg: 'pitch', label: 'pitch', accepts: NUMBER },
      { arg: 'beats', label: 'beats', accepts: NUMBER },
    ],
  },
  { type: 'set', kind: 'statement', category: 'variables', parts: ['set', { field: 'name' }, 'to', { arg: 'value' }] },
  { type: 'variable', kind: 'expression', category: 'variables', parts: [{ field: 'name', input: 'label' }] },
  {
    type: 'number',
    kind: 'expression',
    category: 'math',
    yields: 'number',
    parts: [{ field: 'value', input: 'number' }],
  },
  { type: 'text', kind: 'expression', category: 'text', yields: 'text', parts: [{ field: 'value' }] },
  {
    type: 'add',
    kind: 'expression',
    category: 'math',
    yields: 'number',
    inline: true,
    parts: [{ arg: 'a', accepts: NUMBER }, '+', { arg: 'b', accepts: NUMBER }],
  },
  {
    type: 'less',
    kind: 'expression',
    category: 'logic',
    yields: 'boolean',
    inline: true,
    parts: [{ arg: 'a', accepts: NUMBER }, '<', { arg: 'b', accepts: NUMBER }],
  },
];
