import { lookUp } from '../../model/json.js';

/** The words of a block whose type and input names would mislead or puzzle. */
export interface Phrase {
  /** In place of the type's words. Empty for none. */
  readonly title?: string;
  /** By field or input. An empty label leaves it without one. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Stands between the arguments, and then there is no title. */
  readonly between?: string;
  /** The whole face, of words, `[FIELD]` and `(ARGUMENT)`. It is used only if it has all of a block's parts. */
  readonly line?: string;
  /** A nest that the block always has. Files leave out empty ones. */
  readonly nest?: string;
  /** Nothing joins above or below it. */
  readonly alone?: boolean;
  /** The labels of the field `OP`, by code. */
  readonly operators?: Readonly<Record<string, string>>;
  /** What follows the object's name in a type such as `Button1_Click`. */
  readonly member?: string;
  readonly hue?: number;
}

const TO = { VAR: '', NAME: '', PROP: '', VALUE: 'to' };
const EVENT: Phrase = { title: 'when', nest: 'DO', alone: true, hue: 45 };
const METHOD: Phrase = { title: 'call', hue: 275 };
const PROPERTY: Phrase = { labels: TO, hue: 140 };

/** The built-in blocks of App Inventor and MakeCode that rules would word badly. A string is a `line`. */
const PHRASES: Readonly<Record<string, Phrase | string>> = {
  component_event: EVENT,
  component_method: METHOD,
  component_set_get: PROPERTY,
  component_component_block: { ...PROPERTY, title: '' },
  global_declaration: { line: 'initialize global [NAME] to (VALUE)', alone: true },
  local_declaration_statement: { title: 'initialize local', nest: 'STACK' },
  local_declaration_expression: { title: 'initialize local', labels: { RETURN: 'in' } },
  lexical_variable_get: { title: 'get' },
  lexical_variable_set: { title: 'set', labels: TO },
  controls_choose: 'if (TEST) then (THENRETURN) else (ELSERETURN)',
  controls_do_then_return: { title: 'do', labels: { VALUE: 'result' } },
  controls_forRange: { line: 'for [VAR] from (START) to (END) by (STEP)', nest: 'DO' },
  logic_false: { title: '' },
  math_add: { between: '+' },
  math_subtract: '(A) − (B)',
  math_multiply: { between: '×' },
  math_division: '(A) / (B)',
  math_power: '(A) ^ (B)',
  lists_add_items: { title: 'add to list', labels: { ITEM0: 'item' } },
  lists_select_item: 'item of (LIST) at (NUM)',
  lists_replace_item: 'replace item of (LIST) at (NUM) with (ITEM)',
  lists_is_in: '(ITEM) is in (LIST)',
  lists_is_list: '(ITEM) is a list',
  text_compare: { operators: { LT: '<', EQUAL: '=', NEQ: '≠', GT: '>' } },
  text_contains: {
    line: '(TEXT) [OP] (PIECE)',
    operators: { CONTAINS: 'contains', CONTAINS_ANY: 'contains any of', CONTAINS_ALL: 'contains all of' },
  },
  text_split: {
    line: 'split (TEXT) [OP] (AT)',
    operators: { SPLIT: 'at', SPLITATFIRST: 'at first', SPLITATANY: 'at any of', SPLITATFIRSTOFANY: 'at first of any' },
  },
  text_starts_at: 'in (TEXT) find (PIECE)',

  'pxt-on-start': { title: 'on start', nest: 'HANDLER', alone: true, hue: 120 },
  device_forever: { nest: 'HANDLER', alone: true, hue: 120 },
  device_while: { line: 'while (COND)', nest: 'DO' },
  device_random: { line: 'random from (min) to (limit)', hue: 230 },
  function_definition: { title: 'function', nest: 'STACK', alone: true },
  function_call: { title: 'call' },
  function_call_output: { title: 'call' },
  function_return: { title: 'return' },
  variables_change: 'change [VAR] by (VALUE)',
  pxt_controls_for: { line: 'for (VAR) from 0 to (TO)', nest: 'DO' },
  controls_simple_for: { line: 'for [VAR] from 0 to (TO)', nest: 'DO' },
  pxt_controls_for_of: { line: 'for each (VAR) in (LIST)', nest: 'DO' },
  controls_for_of: { line: 'for each [VAR] in (LIST)', nest: 'DO' },
  lists_index_get: 'item of (LIST) at (INDEX)',
  lists_index_set: 'set item of (LIST) at (INDEX) to (VALUE)',
  array_push: 'append (value) to (list)',
  array_pop: 'take last of (list)',
  array_shift: 'take first of (list)',
  array_unshift: 'prepend (value) to (list)',
  array_removeat: 'take item of (list) at (index)',
  array_pop_statement: 'remove last of (list)',
  array_shift_statement: 'remove first of (list)',
  array_unshift_statement: 'prepend (value) to (list)',
  array_removeat_statement: 'remove item of (list) at (index)',
  math_op2: '[op] of (x) and (y)',
  math_op3: 'absolute (x)',
  typescript_statement: { title: '' },
  typescript_expression: { title: '' },
};

export function phraseOf(type: string): Phrase {
  const phrase = lookUp(PHRASES, type) ?? {};
  return typeof phrase === 'string' ? { line: phrase } : phrase;
}

/** For a type that is an object's name and then its `member`, as `Button1_Click` is. */
export function memberPhrase(member: string, hasNest: boolean): Phrase {
  const access = /^(get|set)property$/.exec(member)?.[1];
  return access ? { ...PROPERTY, title: access } : { ...(hasNest ? EVENT : METHOD), member };
}

export function hasPhrase(type: string): boolean {
  return Object.hasOwn(PHRASES, type);
}
