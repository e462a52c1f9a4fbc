import type { BrickNode } from '../../brick.js';
import { lookUp, type Json, type JsonObject } from '../../json.js';
import type { BlocklyVariables } from './blockly-variables.js';
import { itemsOf, keysOf } from '../../languages/language.js';
import { parsed, without, type Facts } from './dialect.js';
import { xmlKeys } from './xml-keys.js';

const ITEMS = ['itemCount', 'items'];
const PLACES = ['at', 'at1', 'at2', 'statement', 'isStatement'];
const PROCEDURE = ['params', 'hasStatements', 'statements'];

/** By standard type, the keys of its state, in JSON or XML, that saving works out from the brick. */
const DERIVED: Readonly<Record<string, readonly string[]>> = {
  text_join: ITEMS,
  lists_create_with: ITEMS,
  controls_if: ['elseIfCount', 'hasElse', 'elseif', 'else'],
  procedures_ifreturn: ['value'],
  procedures_defnoreturn: PROCEDURE,
  procedures_defreturn: PROCEDURE,
  procedures_callnoreturn: ['name', 'params'],
  procedures_callreturn: ['name', 'params'],
  lists_getIndex: PLACES,
  lists_setIndex: PLACES,
  lists_getSublist: PLACES,
  text_charAt: PLACES,
  text_getSubstring: PLACES,
  lists_split: ['mode'],
  math_on_list: ['op'],
  math_number_property: ['divisor_input'],
  text_prompt: ['type'],
  text_prompt_ext: ['type'],
};

/** What was kept of a block, a comment or a file. Data that was too deep to keep as it is was kept as text. */
export function keptOf(data: Json | undefined): JsonObject {
  const { blockly } = keysOf(data);
  return typeof blockly === 'string' ? { text: blockly } : keysOf(blockly);
}

/** Whether a standard block's menu has switched this input off. */
export function isSwitchedOff(brick: BrickNode, input: string): boolean {
  if (brick.type === 'math_number_property') return input === 'DIVISOR' && brick.field('PROPERTY') !== 'DIVISIBLE_BY';
  if (lookUp(DERIVED, brick.type) !== PLACES || !/^AT\d?$/.test(input)) return false;
  return /^(FIRST|LAST|RANDOM)$/.test(String(brick.field(`WHERE${input.slice(2)}`)));
}

/** Whether the numbers of its repeated parts are saved, rather than following from a menu. */
export function savesCounts({ type }: BrickNode): boolean {
  return lookUp(DERIVED, type) !== PLACES && type !== 'math_number_property';
}

/** The number of each parameter that a state lists, by id. */
function parameterNumbers(state: JsonObject): Map<unknown, number> {
  const elements = Object.keys(state).filter((key) => key.startsWith('arg '));
  const parameters = [...elements.map((key) => state[key]), ...itemsOf(state.params ?? state.arguments)];
  const numbers = new Map<unknown, number>();
  for (const [index, { id, argId }] of parameters.map(keysOf).entries())
    numbers.set(id, index + 1).set(argId, index + 1);
  return numbers;
}

/** The `extraState` and `<mutation>` of Blockly's blocks. */
export class BlocklyStates {
  private readonly mutations = new Map<string, JsonObject | undefined>();
  private readonly numbers = new Map<Json, Map<unknown, number>>();

  /** Some apps name an input, or a field, by the id of a parameter. This gives its number instead. */
  nameOf(brick: BrickNode, name: string): string {
    const state = this.stateOf(brick);
    if (state === undefined) return name;
    if (!this.numbers.has(state)) this.numbers.set(state, parameterNumbers(keysOf(state)));
    const number = this.numbers.get(state)!.get(name);
    return number === undefined ? name : `#${number}`;
  }

  tell(brick: BrickNode, facts: Facts, variables: BlocklyVariables): void {
    const state = this.stateOf(brick);
    const derived = lookUp(DERIVED, brick.type);
    if (!derived) return facts.state('mutation', variables.withoutIds(state));

    const { params, bare } = keysOf(parsed(brick.variant));
    const elements = Object.keys(keysOf(state)).filter((key) => derived.includes('params') && key.startsWith('arg '));
    facts.state('mutation', without(variables.withoutIds(state), [...derived, ...elements]));
    if (brick.variant === 'statement' && brick.field('MODE') !== 'REMOVE') facts.state('isStatement', true);
    if (bare === true) facts.state('hasStatements', false);
    itemsOf(params).forEach((name, index) => {
      const saved = keysOf(itemsOf(keysOf(state).params)[index]);
      const old = saved.name === name ? saved : {};
      facts.state(`params[${index}]`, derived === PROCEDURE ? variables.use(String(name), old) : name);
      facts.state(`params[${index}].data`, without(old, ['name', 'id', 'argId', 'paramId']));
    });
  }

  /** A brick that was not read from a file takes the state of its definition. */
  private stateOf({ data, form }: BrickNode): Json | undefined {
    const fresh = data === undefined || keysOf(data).blockly === undefined;
    const state = fresh ? (form.definition as { blockly?: JsonObject }).blockly?.extraState : keptOf(data).extraState;
    if (typeof state !== 'string') return state;
    if (!this.mutations.has(state)) this.mutations.set(state, xmlKeys(state));
    return this.mutations.get(state) ?? state;
  }
}
