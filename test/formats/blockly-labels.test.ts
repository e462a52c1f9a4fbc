import { expect, test } from 'vitest';
import { wordsOf } from '../../src/formats/blockly/type-words.js';
import type { Definition, Part } from '../../src/model/definition.js';
import { read } from './blockly-files.js';

const block = (type: string, ...inside: string[]): string => `<block type="${type}">${inside.join('')}</block>`;
const field = (name: string, text: string): string => `<field name="${name}">${text}</field>`;
const value = (name: string): string => `<value name="${name}">${block('math_number', field('NUM', '1'))}</value>`;
const nest = (name: string): string => `<statement name="${name}">${block('beep')}</statement>`;

function textOf(part: Part): string {
  if (typeof part === 'string') return part;
  if ('arg' in part) return [part.label, `(${part.arg})`].filter(Boolean).join(' ');
  if ('nest' in part) return `{${part.nest}}`;
  if (!('field' in part)) return '';
  const option = part.options?.find((each) => typeof each !== 'string' && each.value === part.default);
  return `[${typeof option === 'object' ? option.label : (part.default as string)}]`;
}

/** The definition of each top block. */
function definitionsOf(...blocks: string[]): Definition[] {
  const { stacks, bricks, definitions = [] } = read(`<xml>${blocks.join('')}</xml>`);
  return stacks.map((stack) => {
    const { type, variant } = bricks.find(({ id }) => id === stack.bricks[0])!;
    return definitions.find((each) => each.type === type && each.variant === variant)!;
  });
}

function facesOf(...blocks: string[]): string[] {
  return definitionsOf(...blocks).map(({ parts }) => parts.map(textOf).join(' '));
}

test('a call shows its function, and names its arguments in place of their ids', () => {
  const mutation = '<mutation name="fly" functionid="f1"><arg name="height" id="q!7"/></mutation>';
  expect(facesOf(block('function_call', mutation, value('q!7')))).toEqual(['call fly height: (q!7)']);
});

test('an app that no table knows still shows what its mutation says', () => {
  const mutation = '<mutation routine="Wave" count="2" locked="true"><param name="hand"/></mutation>';
  expect(facesOf(block('robot_run', mutation, value('P0')))).toEqual(['robot run Wave hand: (P0)']);
});

test('a component shows its event, and is a hat with a nest even when it is empty', () => {
  const mutation = '<mutation component_type="Button" instance_name="Go" event_name="Click"/>';
  const event = block('component_event', mutation, field('COMPONENT_SELECTOR', 'Go'));
  expect(facesOf(event)).toEqual(['when [Go] Click {DO}']);
  expect(definitionsOf(event)[0]).toMatchObject({ top: false, bottom: false });
});

test('a name in a mutation that a field has overtaken is not shown', () => {
  const setter = (saved: string, shown: string): string =>
    block(
      'component_set_get',
      `<mutation set_or_get="set" property_name="Text" instance_name="${saved}"/>`,
      field('COMPONENT_SELECTOR', shown),
      field('PROP', 'Text'),
      value('VALUE'),
    );
  expect(facesOf(setter('Old', 'New'), setter('Score', 'Score'))).toEqual([
    'set [New] [Text] to (VALUE)',
    'set [Score] [Text] to (VALUE)',
  ]);
});

test('a type that starts with its object reads as an event, a method or a property', () => {
  const ball = field('COMPONENT_SELECTOR', 'red_ball');
  expect(
    facesOf(
      block('red_ball_Flung', ball, nest('DO')),
      block('red_ball_Bounce', ball, value('ARG0')),
      block('red_ball_getproperty', ball, field('PROP', 'Speed')),
    ),
  ).toEqual(['when [red_ball] Flung {DO}', 'call [red_ball] Bounce (ARG0)', 'get [red_ball] [Speed]']);
});

test('words that are run together come apart, and unknown ones stay whole', () => {
  expect(wordsOf('spritesetspeed')).toEqual(['sprite', 'set', 'speed']);
  expect(wordsOf('settimeout')).toEqual(['set', 'timeout']);
  expect(wordsOf('settlement')).toEqual(['settlement']);
});

test('a label repeats neither the title nor a value that says what it is', () => {
  const turn = block('motor_turn', field('side', 'Side.Left'), value('MOTOR_ANGLE'));
  expect(facesOf(turn)).toEqual(['motor turn [Side.Left] angle (MOTOR_ANGLE)']);
});

test('an operator stands between its operands as a sign, whichever the file gives first', () => {
  expect(facesOf(block('math_compare', field('OP', 'GTE'), value('B'), value('A')))).toEqual(['(A) [≥] (B)']);
});

test('numbered arguments keep their order when the first block lacks one', () => {
  expect(facesOf(block('plot', value('ARG1')), block('plot', value('ARG0')))[0]).toBe('plot (ARG0) (ARG1)');
});

test('a phrase shows its empty sockets, and gives way for a block with other inputs', () => {
  expect(facesOf(block('lists_index_set', value('INDEX')))).toEqual(['set item of (LIST) at (INDEX) to (VALUE)']);
  expect(facesOf(block('lists_index_set', value('ROW')))).toEqual(['lists index set (ROW)']);
});

test('each branch of a switch follows its own condition', () => {
  const choice = block('pick', value('CASE1'), nest('DO1'), value('CASE2'), nest('DO2'), nest('ELSE'));
  expect(facesOf(choice)).toEqual(['pick case (CASE1) {DO1} case (CASE2) {DO2} else {ELSE}']);
});

test('source code in a mutation is shown without the notes beside it', () => {
  const mutation = '<mutation error="Not a block" numlines="2" line0="do {" line1="} while (x)"/>';
  expect(facesOf(block('typescript_statement', mutation))).toEqual(['do { } while (x)']);
});

test('a loose block is a value if its type sounds like one', () => {
  const kinds = definitionsOf(block('math_cube'), block('math_set_seed'), block('beep')).map(({ kind }) => kind);
  expect(kinds).toEqual(['expression', 'statement', 'statement']);
});

test("a block takes the colour of Blockly's blocks of its family", () => {
  const [own, standard, other] = definitionsOf(block('array_shuffle'), block('lists_reverse'), block('beep'));
  expect(own!.color).toBe(standard!.color);
  expect(other!.color).not.toBe(standard!.color);
});

test('a block that lies alone with a nest is a hat only if it is named like one', () => {
  const loops = ['robot_repeat', 'spin_around', 'repeat_every', 'forEachEvent'];
  const events = ['whenTouched', 'on_bump_while_moving', 'board_setup'];
  const blocks = [...loops, ...events].map((type) => block(type, nest('DO')));
  const definitions = definitionsOf(...blocks, block('spritecrash', nest('HANDLER')));
  const hats = definitions.filter(({ top }) => top === false).map(({ type }) => type);
  expect(hats).toEqual([...events, 'spritecrash']);
});
