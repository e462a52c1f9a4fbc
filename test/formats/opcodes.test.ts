import { expect, test } from 'vitest';
import { categoryOf, KNOWN_OPCODES, knownDefinition, PALETTE } from '../../src/formats/scratch/blocks/index.js';
import type { Definition } from '../../src/model/definition.js';
import { Program } from '../../src/model/program.js';

const definitions = KNOWN_OPCODES.map((opcode) => knownDefinition(opcode) as Definition);

function programOfAll(): Program {
  const program = new Program();
  program.define(definitions);
  return program;
}

test('every opcode makes a brick, and every default shadow is a known type with that field', () => {
  const program = programOfAll();
  for (const { type, parts } of definitions) {
    program.create(type);
    for (const part of parts) {
      if (typeof part === 'string') expect(part, type).not.toMatch(/[[\]|]/);
      else if ('arg' in part && part.shadow) {
        const [field] = Object.keys(part.shadow.fields ?? {});
        expect(knownDefinition(part.shadow.type), type).toMatchObject({ hidden: true, parts: [{ field }] });
      } else if ('options' in part) {
        const values = part.options?.map((option) => (typeof option === 'string' ? option : option.value));
        expect(values, type).toContain(part.default);
      }
    }
  }
});

test('blocks read as in Scratch', () => {
  expect(knownDefinition('motion_movesteps')).toMatchObject({
    color: '#4c97ff',
    parts: ['move', { arg: 'STEPS', shadow: { type: 'math_number', fields: { NUM: '10' } } }, 'steps'],
  });
  expect(knownDefinition('event_whenflagclicked')).toMatchObject({
    top: false,
    parts: ['when', { alt: 'green flag' }, 'clicked'],
  });
  expect(knownDefinition('control_stop')?.bottom).toBe(false);
  expect(knownDefinition('data_variable')?.parts).toMatchObject([{ field: 'VARIABLE', input: 'label' }]);
  expect(knownDefinition('event_broadcast')?.symbols).toEqual([{ kind: 'message', arg: 'BROADCAST_INPUT' }]);
  expect(knownDefinition('procedures_call')).toBeUndefined();
});

test('a hexagon socket takes only booleans, and a round one anything', () => {
  const program = programOfAll();
  const join = (type: string, parent: string, slot: string) => () =>
    program.connect(program.create(type).id, { parent: program.create(parent).id, slot });
  expect(join('operator_add', 'control_if', 'CONDITION')).toThrow();
  expect(join('operator_not', 'control_if', 'CONDITION')).not.toThrow();
  expect(join('operator_not', 'looks_say', 'MESSAGE')).not.toThrow();
});

test('the palette holds the core blocks, and any opcode has a category', () => {
  expect(PALETTE[0]).toBe('motion_movesteps');
  for (const opcode of ['control_while', 'pen_clear', 'looks_costume']) expect(PALETTE).not.toContain(opcode);
  expect(categoryOf('argument_reporter_boolean').category).toBe('My Blocks');
  expect(categoryOf('data_addtolist').color).toBe('#ff661a');
  expect(categoryOf('constructor_thing')).toEqual({ category: 'constructor', color: '#0fbd8c' });
});
