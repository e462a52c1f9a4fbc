import type { BrickRecord, Definition, MasonryDocument, SymbolRole } from 'pixi-masonry/core';
import { generateProgram } from '../../../playground/generate.js';
import { GENERATED_DEFINITIONS } from '../../../playground/generated-definitions.js';

/** The variable with the most uses. The first stack has one of them. */
export const POPULAR = { kind: 'variable', name: 'score' };

/** How many uses it has in a program of so many bricks: 5,000 in a million. */
export const popularUses = (bricks: number): number => Math.floor(bricks / 200);

const name = { field: 'name' };
const variable: SymbolRole = { kind: 'variable', field: 'name' };
const procedure: SymbolRole = { kind: 'procedure', field: 'name' };

const DEFINITIONS: Definition[] = [
  ...GENERATED_DEFINITIONS.map((definition) => {
    if (definition.type === 'set') return { ...definition, symbols: [{ ...variable, defines: true }] };
    return definition.type === 'variable' ? { ...definition, parts: [name], symbols: [variable] } : definition;
  }),
  {
    type: 'define',
    kind: 'statement',
    category: 'procedures',
    top: false,
    parts: ['to', name, { signature: true }],
    symbols: [
      { ...procedure, defines: true },
      { kind: 'parameter', parameters: true, defines: true, scope: 'stack' },
    ],
    procedure: { call: 'call', parameter: 'parameter' },
  },
  { type: 'call', kind: 'statement', category: 'procedures', parts: [name, { signature: true }], symbols: [procedure] },
  {
    type: 'parameter',
    kind: 'expression',
    category: 'procedures',
    parts: [name],
    symbols: [{ kind: 'parameter', field: 'name', scope: 'stack' }],
  },
];

/** Their ids are the names of the arguments of `play`, so that a `play` can become a call. */
const PARAMETERS = ['pitch', 'beats'];
const variant = JSON.stringify({ params: PARAMETERS.map((id) => ({ id, name: id })) });

/**
 * The program of stacks, with a name for every 100 bricks. A fifth of the names are procedures, each of which has
 * two parameters besides, and the rest are declared variables.
 */
export function namedProgram(count: number): MasonryDocument {
  const program = generateProgram(count);
  const procedures = Math.ceil(program.stacks.length / 5);
  const variables = Array.from({ length: program.stacks.length - procedures - 1 }, (_, index) => `x${index}`);
  const uses: BrickRecord[] = [];
  let stack = -1;
  let calls = 0;
  for (const [index, brick] of program.bricks.entries()) {
    if (brick.type === 'action') stack++;
    const inProcedure = stack % 5 === 0;
    if (brick.type === 'action' && inProcedure) {
      Object.assign(brick, { type: 'define', variant, fields: { name: `dance ${stack / 5}` } });
    } else if (brick.type === 'play' && index % 2 === 0) {
      Object.assign(brick, { type: 'call', variant, fields: { name: `dance ${calls++ % procedures}` } });
    } else if (brick.type === 'variable' && inProcedure && index % 3 < PARAMETERS.length) {
      Object.assign(brick, { type: 'parameter', fields: { name: PARAMETERS[index % 3] } });
    } else if (brick.type === 'variable' || brick.type === 'set') {
      brick.fields = { name: variables[uses.length % variables.length]! };
      uses.push(brick);
    }
  }
  const popular = popularUses(count);
  for (let use = 0; use < popular; use++)
    uses[Math.floor((use * uses.length) / popular)]!.fields = { name: POPULAR.name };
  const declaredNames = [POPULAR, ...variables.map((name) => ({ kind: 'variable', name }))];
  return { ...program, definitions: DEFINITIONS, declaredNames };
}
