// VITE_SEEDS=100-300 runs those seeds instead.
import * as Blockly from 'blockly';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectAgreement } from './app.js';
import { contentOf, openTwins } from './twins.js';

const [FIRST, LAST] = (import.meta.env.VITE_SEEDS ?? '1-3').split('-').map(Number);
const SEEDS = Array.from({ length: LAST - FIRST + 1 }, (_, index) => FIRST + index);
const STEPS = 40;
const KINDS = [
  ...['add', 'add', 'add', 'add', 'connect', 'connect', 'connect', 'insert', 'displace', 'displace', 'cover'],
  ...['detach', 'delete', 'deleteWithAllBelow', 'duplicate', 'duplicate', 'fold', 'disable', 'comment'],
  ...['field', 'field', 'field', 'createVariable', 'renameVariable', 'deleteVariable'],
] as const;

const number = (NUM: number) => ({ shadow: { type: 'math_number', fields: { NUM } } });
const print = { type: 'text_print', inputs: { TEXT: { shadow: { type: 'text', fields: { TEXT: 'abc' } } } } };
const sum = { type: 'math_arithmetic', inputs: { A: number(1), B: number(2) } };
const root = { type: 'math_single', inputs: { NUM: number(9) } };
const count = { type: 'variables_get', fields: { VAR: { id: 'count' } } };
const BLOCKS = [
  print,
  sum,
  root,
  { type: 'controls_if', extraState: { elseIfCount: 1, hasElse: true } },
  { type: 'controls_for', inputs: { FROM: number(1), TO: number(10), BY: number(1) } },
  { type: 'math_number_property', inputs: { NUMBER_TO_CHECK: number(0) } },
  { type: 'lists_create_with', extraState: { itemCount: 2 } },
  ...['controls_flow_statements', 'logic_compare', 'logic_negate', 'logic_ternary'].map((type) => ({ type })),
  ...['text_charAt', 'lists_getIndex', 'lists_split', 'math_number'].map((type) => ({ type })),
];
const TOOLBOX = {
  contents: [
    { kind: 'category', name: 'Blocks', contents: BLOCKS.map((block) => ({ kind: 'block', ...block })) },
    { kind: 'category', name: 'Variables', custom: 'VARIABLE' },
    { kind: 'category', name: 'Functions', custom: 'PROCEDURE' },
  ],
};
const call = { type: 'procedures_callnoreturn', extraState: { name: 'jump', params: ['x'] } };
const START = {
  variables: ['count', 'x'].map((name) => ({ name, id: name })),
  blocks: {
    blocks: [
      {
        type: 'controls_repeat_ext',
        icons: { comment: { text: 'A large bubble', pinned: false, width: 300, height: 200 } },
        inputs: { TIMES: { ...number(10), block: sum }, DO: { block: { ...print, next: { block: print } } } },
        next: { block: { ...call, inputs: { ARG0: { block: { ...root, inputs: { NUM: { block: count } } } } } } },
      },
      {
        type: 'procedures_defnoreturn',
        x: 600,
        fields: { NAME: 'jump' },
        extraState: { params: [{ name: 'x', id: 'x' }] },
        inputs: { STACK: { block: print } },
      },
    ],
  },
};

/** Blockly's undo gives a deleted comment its text back, but not its size. */
const withoutSizes = (key: string, value: unknown) => (key === 'width' || key === 'height' ? undefined : value);
const byId = (a: any, b: any) => a.id.localeCompare(b.id);

test.each(SEEDS)(
  'the same edits here and in a rendered Blockly save the same, and can be undone (seed %i)',
  async (seed) => {
    const app = await openTwins(TOOLBOX);
    const { workspace, editor, rendered } = app;
    const saved = () => {
      const { blocks, variables = [] } = JSON.parse(JSON.stringify(app.save(), withoutSizes));
      return { blocks: blocks?.blocks.toSorted(byId), variables: variables.toSorted(byId) };
    };
    Blockly.serialization.workspaces.load(structuredClone(START), rendered);
    await app.load(structuredClone(START));
    const first = saved();
    const choice = fc.noBias(fc.nat(9999));
    const story: string[] = [];
    for (const [kind, a, b, c] of fc.sample(fc.tuple(choice, choice, choice, choice), { seed, numRuns: STEPS })) {
      const name = KINDS[kind % KINDS.length];
      const made = await (app.edits(a, b, c) as any)[name]();
      if (!made) continue;
      story.push(`${name} ${made}`);
      await editor.settled();
      expect(contentOf(workspace), story.join('\n')).toEqual(contentOf(rendered));
      expectAgreement(app);
    }
    const last = contentOf(workspace);
    for (let left = 2 * STEPS; left > 0 && editor.program.undo(); left--) await editor.settled();
    expectAgreement(app);
    expect(saved(), story.join('\n')).toEqual(first);
    for (let left = 2 * STEPS; left > 0 && editor.program.redo(); left--) await editor.settled();
    expectAgreement(app);
    expect(contentOf(workspace), `Redo of\n${story.join('\n')}`).toEqual(last);
  },
);
