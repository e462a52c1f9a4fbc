import { expect, test } from 'vitest';
import { STANDARD_DEFINITIONS } from '../../src/formats/blockly/standard-blocks.js';
import { compileForm } from '../../src/model/form.js';
import type { Program } from '../../src/model/program.js';
import { expectSeen, loadInBlockly, number, open, workspace, write, XML } from './blockly-files.js';

const CORE = STANDARD_DEFINITIONS.filter(({ type }) => !/^colour_|^text_multiline/.test(type));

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
  const stranded = (program: Program) => {
    program.connect('get', { parent: 'remove', slot: 'AT' });
    program.apply([{ type: 'field', id: 'remove', name: 'WHERE', to: 'FIRST' }]);
  };
  expect(refusal(stranded)).toThrow('"variables_get" brick "get"');
});
