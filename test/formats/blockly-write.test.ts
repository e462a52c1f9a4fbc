import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STANDARD_DEFINITIONS } from '../../src/formats/blockly/standard-blocks.js';
import { MasonryError } from '../../src/model/error.js';
import { compileForm } from '../../src/model/form.js';
import type { Program } from '../../src/model/program.js';
import { loadInBlockly, number, open, workspace, write, XML } from './blockly-files.js';

const CORE = STANDARD_DEFINITIONS.filter(({ type }) => !/^colour_|^text_multiline/.test(type));

/** Passes if Blockly has every brick where Masonry has it, with the same fields and states. */
function expectSeen(program: Program, form: 'json' | 'xml' = 'json'): void {
  const peer = loadInBlockly(program, form);
  const { bricks, stacks } = program.toJSON();
  const expectChain = (ids: string[]) =>
    ids.forEach((id, at) => expect(peer.getBlockById(id)!.getNextBlock()?.id).toBe(ids[at + 1]));
  expect(
    peer
      .getTopBlocks()
      .map(({ id }) => id)
      .sort(),
  ).toEqual(stacks.map((stack) => stack.bricks[0]).sort());
  for (const stack of stacks) expectChain(stack.bricks);
  for (const { id, type, shadow, fields, args, nests, disabled, folded, comment } of bricks) {
    const block = peer.getBlockById(id)!;
    if (shadow && !block) continue;
    expect([block.type, block.isEnabled(), block.isCollapsed(), block.getCommentText()]).toEqual([
      type,
      !disabled,
      !!folded,
      comment ?? null,
    ]);
    for (const [name, value] of Object.entries(fields ?? {}))
      expect(name === 'VAR' ? block.getField(name)!.getText() : block.getFieldValue(name)).toBe(value);
    for (const [name, content] of Object.entries({ ...args, ...nests })) {
      expect(block.getInputTargetBlock(name)?.id).toBe([content].flat()[0]);
      expectChain([content].flat());
    }
  }
}

test('unedited JSON comes back with its wrapper, unknown keys and overlapping positions', () => {
  const bubble = { comment: { text: 'hi', pinned: true, width: 9, height: 8 }, other: 1 };
  const file = {
    app: 3,
    mod: {
      ...workspace(
        {
          type: 'spin',
          id: 'a',
          x: 5,
          y: 5,
          extraState: { deep: [1] },
          icons: bubble,
          movable: false,
          data: 'd',
          enabled: false,
        },
        {
          type: 'look',
          id: 'b',
          x: 5,
          y: 5,
          fields: { AT: { id: 'v' }, RAW: { a: 1 } },
          next: { shadow: { type: 'spin' } },
        },
      ),
      variables: [{ name: 'cat', id: 'v', type: 'Sprite' }],
      workspaceComments: [{ id: 'c', text: 't', x: 1, y: 2, width: 3, height: 4, collapsed: true }],
      plugin: [null],
    },
  };
  const program = open(file);
  expect(program.toJSON().stacks[1]).not.toMatchObject({ x: 5, y: 5 });
  expect(write(program)).toEqual(file);
  program.move('b', { x: 700, y: 1 });
  expect(JSON.stringify(write(program))).toContain('"id":"b","x":700,"y":1');
  expect(write(open({}))).toEqual({});
});

test('Blockly loads a program that was read from XML', () => {
  expectSeen(open(XML));
  const peer = loadInBlockly(open(XML));
  expect(peer.getBlockById('if')!.inputList.map(({ name }) => name)).toEqual(expect.arrayContaining(['IF1', 'ELSE']));
  expect(peer.getBlockById('change')!.getInput('DELTA')!.connection!.getShadowState()?.fields).toEqual({ NUM: 1 });
});

test('every standard brick of the palette loads in Blockly with the same inputs and menus', () => {
  for (const definition of CORE) {
    const program = open(workspace(number(0)));
    const { id } = program.create(definition.type, { variant: definition.variant });
    const block = loadInBlockly(program).getBlockById(id)!;
    const { slots, fields, top, bottom, statement } = compileForm(definition);
    expect(block.inputList.filter(({ connection }) => connection).map(({ name }) => name)).toEqual(
      slots.map(({ name }) => name),
    );
    expect([block.previousConnection, block.nextConnection, !block.outputConnection].map(Boolean)).toEqual([
      top,
      bottom,
      statement,
    ]);
    for (const { name, options = [] } of fields.values()) {
      for (const { value } of options.filter((option) => typeof option !== 'string')) {
        program.setField(id, name, value);
        expect(loadInBlockly(program).getBlockById(id)!.getFieldValue(name)).toBe(value);
      }
    }
  }
});

function edit(program: Program, [action, a, b]: [number, number, number]): void {
  const pick = <T>(list: readonly T[], at: number): T | undefined => list[at % list.length];
  const { bricks } = program.toJSON();
  const real = bricks.filter(({ shadow }) => !shadow);
  const brick = pick(real, a);
  const fresh = pick(
    CORE.filter(({ type }) => !type.startsWith('procedures_def')),
    b,
  )!;
  if (!brick || action < 2) return void program.create(fresh.type, { variant: fresh.variant });
  const { id, type, variant, counts } = brick;
  const form = compileForm(
    CORE.find((each) => each.type === type && each.variant === variant) ?? CORE.find((each) => each.type === type)!,
    counts,
  );
  if (action < 5) {
    for (const { id: other } of [...real.slice(b % real.length), ...real]) {
      const slot = pick(form.slots, b);
      const target = slot ? { parent: id, slot: slot.name } : { after: id };
      if (!program.checkConnection(other, target)) return program.connect(other, target);
    }
  } else if (action === 5) program.delete(id);
  else if (action === 6 && !type.startsWith('procedures_def')) program.insert(program.extract(id));
  else if (action === 7) program.update(id, { disabled: b % 2 === 0, folded: b % 3 === 0, comment: `c${b}` });
  else if (action === 8) {
    const stepper = pick(
      form.items.filter((item) => item.kind === 'stepper'),
      b,
    );
    if (stepper) program.setCount(id, stepper.name, Math.min(stepper.max, b % 4));
  } else {
    const field = pick(
      [...form.fields.values()].filter(({ name }) => name !== 'NAME'),
      b,
    );
    const option = field?.options && pick(field.options, b);
    if (field)
      program.setField(
        id,
        field.name,
        typeof option === 'object' ? option.value : field.input === 'number' ? b : `new${b % 3}`,
      );
  }
}

test.each([
  ['xml', 'json'],
  ['xml', 'xml'],
  ['json', 'xml'],
] as const)('Blockly sees seeded random edits, from %s to %s', { timeout: 60_000 }, (from, to) => {
  const edits = fc.array(fc.tuple(fc.nat(10), fc.nat(999), fc.nat(999)), { minLength: 30, maxLength: 40 });
  let loaded = 0;
  for (const steps of fc.sample(edits, { seed: 11, numRuns: 40 })) {
    const program = open(from === 'xml' ? XML : write(open(XML)));
    for (const step of steps) edit(program, step);
    try {
      expectSeen(program, to);
      loaded++;
    } catch (error) {
      if (!(error instanceof MasonryError && /no such input|it gives/.test(error.message))) throw error;
    }
  }
  expect(loaded).toBeGreaterThan(28);
});

test('a new name makes a variable of the old type, and a known name finds its variable', () => {
  const get = (id: string, y: number) => ({ type: 'variables_get_dynamic', id, y, fields: { VAR: { id: 'v' } } });
  const variables = [
    { name: 'cat', id: 'v', type: 'Pet' },
    { name: 'dog', id: 'w', type: 'Pet' },
  ];
  const program = open({ ...workspace(get('a', 0), get('b', 99)), variables });
  program.setField('a', 'VAR', 'dog');
  program.setField('b', 'VAR', 'eel');
  expect(loadInBlockly(program).getBlockById('a')!.getFieldValue('VAR')).toBe('w');
  expect(write(program).variables).toMatchObject([...variables, { name: 'eel', type: 'Pet' }]);
});

test('what Blockly cannot hold is refused by name', () => {
  const refusal = (change: (program: Program) => void): (() => unknown) => {
    const program = open(XML);
    change(program);
    return () => write(program);
  };
  expect(
    refusal((program) => {
      program.define([{ type: 'drum', kind: 'statement', parts: ['drum'] }]);
      program.create('drum');
    }),
  ).toThrow('"drum"');
  expect(refusal((program) => program.setField('letter', 'WHERE', 'MIDDLE'))).toThrow('"MIDDLE"');
  expect(refusal((program) => program.setField('get', 'VAR', ''))).toThrow('name of a variable');
  expect(
    refusal((program) => {
      program.connect('get', { parent: 'remove', slot: 'AT' });
      program.setField('remove', 'WHERE', 'FIRST');
    }),
  ).toThrow('"variables_get" brick "get"');
});
