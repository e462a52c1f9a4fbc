import type { ArgumentPart, Definition, FieldPart, Part, RepeatPart } from '../../model/definition.js';
import { upgradeDefinition } from '../../model/languages/blockly-blocks.js';
import { colorOfHue, HUES } from './colors.js';
import type { BlocklyDefinition } from './kept-data.js';
import { callDefinition, procedureDefinition } from './procedures.js';

type Shape = Omit<Definition, 'type'> & { readonly type?: string };

const arg = (name: string, ...accepts: string[]): ArgumentPart => ({ arg: name, ...(accepts[0] && { accepts }) });
const test = (name: string): ArgumentPart => arg(name, 'Boolean');
const list = (name: string): ArgumentPart => arg(name, 'Array');
const number = (name: string, NUM = 1): ArgumentPart => ({
  ...arg(name, 'Number'),
  shadow: { type: 'math_number', fields: { NUM } },
});
const worded = (part: ArgumentPart, TEXT = ''): ArgumentPart => ({
  ...part,
  shadow: { type: 'text', fields: { TEXT } },
});
const text = (name: string, value = ''): ArgumentPart => worded(arg(name, 'String'), value);
const variable = (name = 'item'): FieldPart => ({ field: 'VAR', default: name });

/** `choices` is such as `AND and|OR or`: a key, then its label. */
function menu(field: string, choices: string): FieldPart {
  const options = choices.split('|').map((choice) => {
    const space = choice.indexOf(' ');
    return { label: choice.slice(space + 1), value: choice.slice(0, space) };
  });
  return { field, input: 'options', options, default: options[0]!.value };
}

/** An argument that is not always there. `upgradeDefinition` says when it is. */
const optional = (part: ArgumentPart, count = 1): RepeatPart => ({
  repeat: part.arg,
  max: 1,
  default: count,
  parts: [part],
});
const at = (name = 'AT'): RepeatPart => optional(arg(name, 'Number'));
const items = (count: number): RepeatPart => ({ repeat: 'items', default: count, parts: [arg('ADD')] });

const step = (...parts: Part[]): Shape => ({ kind: 'statement', parts });
const value = (yields: string, ...parts: Part[]): Shape => ({
  kind: 'expression',
  ...(yields && { yields: yields.includes(' ') ? yields.split(' ') : yields }),
  parts,
});
const inline = (shape: Shape): Shape => ({ ...shape, inline: true });
const hidden = (shape: Shape): Shape => ({ ...shape, hidden: true });
const uses = (shape: Shape): Shape => ({ ...shape, symbols: [{ kind: 'variable', field: 'VAR' }] });
const sets = (shape: Shape): Shape => ({ ...shape, symbols: [{ kind: 'variable', field: 'VAR', defines: true }] });

const DO = { nest: 'DO' };
const END = menu('END', 'FIRST first|LAST last');
const PLACE = 'FROM_START #|FROM_END # from end';
const LETTER = 'FROM_START letter #|FROM_END letter # from end';
const WHERE = menu('WHERE', `${PLACE}|FIRST first|LAST last|RANDOM random`);
const PROMPT = ['prompt for', menu('TYPE', 'TEXT text|NUMBER number'), 'with message'];
const QUOTED = ['“', { field: 'TEXT', default: '' }, '”'];

const logic = {
  controls_if: step(
    'if',
    test('IF0'),
    { nest: 'DO0' },
    { repeat: 'elseIf', default: 0, first: 1, parts: ['else if', test('IF'), DO] },
    { repeat: 'else', default: 0, max: 1, parts: ['else', { nest: 'ELSE' }] },
  ),
  controls_ifelse: hidden(step('if', test('IF0'), { nest: 'DO0' }, 'else', { nest: 'ELSE' })),
  logic_compare: inline(value('Boolean', arg('A'), menu('OP', 'EQ =|NEQ ≠|LT <|LTE ≤|GT >|GTE ≥'), arg('B'))),
  logic_operation: inline(value('Boolean', test('A'), menu('OP', 'AND and|OR or'), test('B'))),
  logic_negate: value('Boolean', 'not', test('BOOL')),
  logic_boolean: value('Boolean', menu('BOOL', 'TRUE true|FALSE false')),
  logic_null: value('', 'null'),
  logic_ternary: value('', 'test', test('IF'), { arg: 'THEN', label: 'if true' }, { arg: 'ELSE', label: 'if false' }),
};

const loops = {
  controls_repeat_ext: inline(step('repeat', number('TIMES', 10), 'times', DO)),
  controls_repeat: hidden(
    step('repeat', { field: 'TIMES', input: 'number', default: 10, min: 0, step: 1 }, 'times', DO),
  ),
  controls_whileUntil: step('repeat', menu('MODE', 'WHILE while|UNTIL until'), test('BOOL'), DO),
  controls_for: sets(
    inline(step('count with', variable('i'), 'from', number('FROM'), 'to', number('TO', 10), 'by', number('BY'), DO)),
  ),
  controls_forEach: sets(step('for each item', variable('j'), 'in list', list('LIST'), DO)),
  controls_flow_statements: {
    ...step(menu('FLOW', 'BREAK break out|CONTINUE continue with next iteration'), 'of loop'),
    bottom: false,
  },
};

const PROPERTIES =
  'EVEN even|ODD odd|PRIME prime|WHOLE whole|POSITIVE positive|NEGATIVE negative|DIVISIBLE_BY divisible by';
const SUMMARIES =
  'SUM sum|MIN min|MAX max|AVERAGE average|MEDIAN median|MODE modes|STD_DEV standard deviation|RANDOM random item';
const FUNCTIONS = 'ROOT square root|ABS absolute|NEG -|LN ln|LOG10 log10|EXP e^|POW10 10^';
const math = {
  math_number: value('Number', { field: 'NUM', input: 'number', default: 0 }),
  math_arithmetic: inline(
    value('Number', number('A'), menu('OP', 'ADD +|MINUS -|MULTIPLY ×|DIVIDE ÷|POWER ^'), number('B')),
  ),
  math_single: value('Number', menu('OP', FUNCTIONS), number('NUM', 9)),
  math_trig: value('Number', menu('OP', 'SIN sin|COS cos|TAN tan|ASIN asin|ACOS acos|ATAN atan'), number('NUM', 45)),
  math_constant: value('Number', menu('CONSTANT', 'PI π|E e|GOLDEN_RATIO φ|SQRT2 sqrt(2)|SQRT1_2 sqrt(½)|INFINITY ∞')),
  math_number_property: inline(
    value(
      'Boolean',
      number('NUMBER_TO_CHECK', 0),
      'is',
      menu('PROPERTY', PROPERTIES),
      optional(arg('DIVISOR', 'Number'), 0),
    ),
  ),
  math_round: value('Number', menu('OP', 'ROUND round|ROUNDUP round up|ROUNDDOWN round down'), number('NUM', 3.1)),
  math_on_list: value('Number Array', menu('OP', SUMMARIES), 'of list', list('LIST')),
  math_modulo: inline(value('Number', 'remainder of', number('DIVIDEND', 64), '÷', number('DIVISOR', 10))),
  math_constrain: inline(
    value('Number', 'constrain', number('VALUE', 50), 'low', number('LOW'), 'high', number('HIGH', 100)),
  ),
  math_random_int: inline(value('Number', 'random integer from', number('FROM'), 'to', number('TO', 100))),
  math_random_float: value('Number', 'random fraction'),
  math_atan2: inline(value('Number', 'atan2 of X:', number('X'), 'Y:', number('Y'))),
};

const texts = {
  text: value('String', ...QUOTED),
  text_multiline: hidden(value('String', '¶', { field: 'TEXT', default: '', multiline: true })),
  text_join: value('String', 'create text with', items(2)),
  text_append: uses(step('to', variable(), 'append text', worded(arg('TEXT')))),
  text_length: value('Number', 'length of', worded(arg('VALUE', 'String', 'Array'), 'abc')),
  text_isEmpty: inline(value('Boolean', worded(arg('VALUE', 'String', 'Array')), 'is empty')),
  text_indexOf: inline(
    value('Number', 'in text', text('VALUE', 'abc'), 'find', END, 'occurrence of text', text('FIND', 'b')),
  ),
  text_charAt: inline(
    value(
      'String',
      'in text',
      text('VALUE', 'abc'),
      'get',
      menu('WHERE', `${LETTER}|FIRST first letter|LAST last letter|RANDOM random letter`),
      at(),
    ),
  ),
  text_getSubstring: inline(
    value(
      'String',
      'in text',
      text('STRING', 'abc'),
      'get substring from',
      menu('WHERE1', `${LETTER}|FIRST first letter`),
      at('AT1'),
      'to',
      menu('WHERE2', `${LETTER}|LAST last letter`),
      at('AT2'),
    ),
  ),
  text_changeCase: value(
    'String',
    'to',
    menu('CASE', 'UPPERCASE UPPER CASE|LOWERCASE lower case|TITLECASE Title Case'),
    text('TEXT', 'abc'),
  ),
  text_trim: value(
    'String',
    'trim spaces from',
    menu('MODE', 'BOTH both sides|LEFT left side|RIGHT right side'),
    'of',
    text('TEXT', 'abc'),
  ),
  text_count: inline(value('Number', 'count', text('SUB'), 'in', text('TEXT'))),
  text_replace: inline(value('String', 'replace', text('FROM'), 'with', text('TO'), 'in', text('TEXT'))),
  text_reverse: inline(value('String', 'reverse', text('TEXT'))),
  text_print: step('print', worded(arg('TEXT'), 'abc')),
  text_prompt_ext: value('String Number', ...PROMPT, worded(arg('TEXT'), 'abc')),
  text_prompt: hidden(value('String Number', ...PROMPT, ...QUOTED)),
};

const lists = {
  lists_create_empty: value('Array', 'create empty list'),
  lists_create_with: value('Array', 'create list with', items(3)),
  lists_repeat: inline(value('Array', 'create list with item', arg('ITEM'), 'repeated', number('NUM', 5), 'times')),
  lists_length: value('Number', 'length of', arg('VALUE', 'String', 'Array')),
  lists_isEmpty: inline(value('Boolean', arg('VALUE', 'String', 'Array'), 'is empty')),
  lists_indexOf: inline(value('Number', 'in list', list('VALUE'), 'find', END, 'occurrence of item', arg('FIND'))),
  lists_getIndex: inline(
    value('', 'in list', list('VALUE'), menu('MODE', 'GET get|GET_REMOVE get and remove'), WHERE, at()),
  ),
  remove: {
    ...inline(step('in list', list('VALUE'), menu('MODE', 'REMOVE remove'), WHERE, at())),
    type: 'lists_getIndex',
    variant: 'statement',
  },
  lists_setIndex: inline(
    step('in list', list('LIST'), menu('MODE', 'SET set|INSERT insert at'), WHERE, at(), 'as', arg('TO')),
  ),
  lists_getSublist: inline(
    value(
      'Array',
      'in list',
      list('LIST'),
      'get sub-list from',
      menu('WHERE1', `${PLACE}|FIRST first`),
      at('AT1'),
      'to',
      menu('WHERE2', `${PLACE}|LAST last`),
      at('AT2'),
    ),
  ),
  lists_split: inline(
    value(
      'Array String',
      'make',
      menu('MODE', 'SPLIT list from text|JOIN text from list'),
      arg('INPUT', 'String', 'Array'),
      'with delimiter',
      text('DELIM', ','),
    ),
  ),
  lists_sort: value(
    'Array',
    'sort',
    menu('TYPE', 'NUMERIC numeric|TEXT alphabetic|IGNORE_CASE alphabetic, ignore case'),
    menu('DIRECTION', '1 ascending|-1 descending'),
    list('LIST'),
  ),
  lists_reverse: inline(value('Array', 'reverse', list('LIST'))),
};

/** These are a plug-in since Blockly 11, so the palette does not offer them. */
const colours = {
  colour_picker: hidden(value('Colour', { field: 'COLOUR', input: 'color', default: '#ff0000' })),
  colour_random: hidden(value('Colour', 'random colour')),
  colour_rgb: hidden(
    value('Colour', 'colour with red', number('RED', 100), 'green', number('GREEN', 50), 'blue', number('BLUE', 0)),
  ),
  colour_blend: hidden(
    value(
      'Colour',
      'blend colour 1',
      arg('COLOUR1', 'Colour'),
      'colour 2',
      arg('COLOUR2', 'Colour'),
      'ratio',
      number('RATIO', 0.5),
    ),
  ),
};

const variables = {
  variables_set: sets(step('set', variable(), 'to', arg('VALUE'))),
  math_change: uses(step('change', variable(), 'by', number('DELTA'))),
  variables_get: uses(value('', variable())),
};

const typedVariables = {
  variables_set_dynamic: hidden(variables.variables_set),
  variables_get_dynamic: hidden(variables.variables_get),
};

const procedures = {
  procedures_defnoreturn: procedureDefinition('procedures_defnoreturn'),
  procedures_defreturn: procedureDefinition('procedures_defreturn'),
  procedures_ifreturn: inline(step('if', test('CONDITION'), 'return', optional(arg('VALUE')))),
  procedures_callnoreturn: callDefinition('statement'),
  procedures_callreturn: callDefinition('expression'),
};

function group(category: string, hue: number, shapes: Record<string, Shape>): Definition[] {
  return Object.entries(shapes).map(([type, shape]) =>
    upgradeDefinition({ type, ...shape, category, color: colorOfHue(hue) }),
  );
}

/** The blocks that come with Blockly, in the palette's order. */
export const STANDARD_DEFINITIONS: readonly Definition[] = [
  ...group('logic', HUES.logic, logic),
  ...group('loops', HUES.loop, loops),
  ...group('math', HUES.math, math),
  ...group('text', HUES.text, texts),
  ...group('lists', HUES.list, lists),
  ...group('colour', HUES.colour, colours),
  ...group('variables', HUES.variable, variables),
  ...group('variables', HUES.variable_dynamic, typedVariables),
  ...group('functions', HUES.procedure, procedures),
];

/** By type, with no variants. */
export const STANDARD: ReadonlyMap<string, Definition> = new Map(
  STANDARD_DEFINITIONS.filter(({ variant }) => variant === undefined).map((definition) => [
    definition.type,
    definition,
  ]),
);

/** Whether bricks of this definition are Blockly's own blocks. */
export function isStandard({ type, blockly }: BlocklyDefinition): boolean {
  return STANDARD.has(type) && !blockly?.inferred;
}
