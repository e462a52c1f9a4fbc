import { own } from '../../model/json.js';

/** The words of a block whose type and input names would mislead or puzzle. */
export interface Phrase {
  /** In place of the type's words. Empty for none. */
  readonly title?: string;
  /** By field or input. An empty label leaves it without one. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Stands between the arguments, and then there is no title. */
  readonly between?: string;
}

const TO = { VAR: '', NAME: '', VALUE: 'to' };

/** The commonest blocks of App Inventor and MakeCode. All others are worded by rule. */
const PHRASES: Readonly<Record<string, Phrase>> = {
  component_event: { title: 'when' },
  component_method: { title: 'call' },
  component_set_get: { labels: { VALUE: 'to' } },
  component_component_block: { title: '' },
  global_declaration: { title: 'initialize global', labels: TO },
  local_declaration_statement: { title: 'initialize local' },
  local_declaration_expression: { title: 'initialize local', labels: { RETURN: 'in' } },
  lexical_variable_get: { title: 'get' },
  lexical_variable_set: { title: 'set', labels: TO },
  controls_choose: { title: 'if', labels: { TEST: '', THENRETURN: 'then', ELSERETURN: 'else' } },
  controls_do_then_return: { title: 'do', labels: { VALUE: 'result' } },
  logic_false: { title: '' },
  math_add: { between: '+' },
  math_subtract: { between: '−' },
  math_multiply: { between: '×' },
  math_division: { between: '/' },
  math_power: { between: '^' },

  'pxt-on-start': { title: 'on start' },
  function_definition: { title: 'function' },
  function_call: { title: 'call' },
  function_call_output: { title: 'call' },
  function_return: { title: 'return' },
  variables_change: { title: 'change', labels: { VALUE: 'by' } },
  pxt_controls_for: { title: 'for', labels: { VAR: '', TO: 'from 0 to' } },
  pxt_controls_for_of: { title: 'for element', labels: { VAR: '', LIST: 'of' } },
};

export function phraseOf(type: string): Phrase {
  return own(PHRASES, type) ?? {};
}

export function hasPhrase(type: string): boolean {
  return Object.hasOwn(PHRASES, type);
}
