// How Blockly's standard blocks behave, as their own code has it. `formats/blockly` says how they look.
import type { ArgumentPart, ConditionalPart, Definition, NameRules, Part } from '../definition.js';
import { lookUp } from '../json.js';
import { keysOf } from './language.js';

export const BLOCKLY_RULES = {
  variable: { ignoreCase: true, implicit: true },
  procedure: { ignoreCase: true, deleting: 'takes-uses' },
} satisfies Record<string, NameRules>;

const LOOPS = ['repeat', 'repeat_ext', 'forEach', 'for', 'whileUntil'].map((name) => `controls_${name}`);
const INSIDE = { procedures_defnoreturn: 0, procedures_defreturn: 1 };

type Upgrade = (definition: Definition) => Partial<Definition>;

/** Changes the parts that are neither labels nor already conditional. */
function eachPart(change: (part: Exclude<Part, string>) => Part | Part[]): Upgrade {
  return ({ parts }) => ({
    parts: parts.flatMap((part) => (typeof part === 'string' || 'when' in part ? part : change(part))),
  });
}

function withArguments(changes: Record<string, Partial<ArgumentPart>>): Upgrade {
  return eachPart((part) => ('arg' in part ? { ...part, ...lookUp(changes, part.arg) } : part));
}

/** A menu decides the type of the value. */
function choosing(when: string, choice: string, yields: string, otherwise: string): Upgrade {
  return ({ parts }) => {
    const others = parts.filter((part) => typeof part === 'string' || !('when' in part));
    return { yields: otherwise, parts: [...others, { when, is: [choice], parts: [], yields }] };
  };
}

/** A menu decides whether an argument is there. */
const switching = eachPart((part): Part => {
  if (!('repeat' in part)) return part;
  const { repeat, parts } = part;
  if (repeat === 'DIVISOR') return { when: 'PROPERTY', is: ['DIVISIBLE_BY'], parts };
  return { when: repeat.replace('AT', 'WHERE'), isNot: ['FIRST', 'LAST', 'RANDOM'], parts };
});

const splitting = eachPart((part): Part | ConditionalPart[] => {
  if (!('arg' in part) || part.arg !== 'INPUT') return part;
  return [
    { when: 'MODE', isNot: ['JOIN'], parts: [{ ...part, accepts: ['String'] }], yields: 'Array' },
    { when: 'MODE', is: ['JOIN'], parts: [{ ...part, accepts: ['Array'] }], yields: 'String' },
  ];
});

/** The signature follows the name. */
const signed: Upgrade = (definition) => {
  const parts = definition.parts.filter((part) => typeof part === 'string' || !('signature' in part));
  const at = parts.findIndex((part) => typeof part !== 'string' && 'field' in part) + 1;
  return { parts: parts.toSpliced(at, 0, { signature: true, label: 'with:', numbered: 'ARG' }) };
};

function defining(own: string, other: string): Upgrade {
  return (definition) => ({
    ...signed(definition),
    symbols: [
      { kind: 'procedure', field: 'NAME', defines: true, rules: BLOCKLY_RULES.procedure },
      { kind: 'variable', parameters: true, defines: true },
    ],
    procedure: { call: `procedures_call${own}`, parameter: 'variables_get', twin: `procedures_def${other}` },
  });
}

const naming =
  (role: object): Upgrade =>
  ({ symbols }) => ({ symbols: symbols?.map((each) => ({ ...each, ...role })) });
const prompting = choosing('TYPE', 'NUMBER', 'Number', 'String');

const UPGRADES: Readonly<Record<string, Upgrade>> = {
  logic_compare: withArguments({ A: { matches: 'B' }, B: { matches: 'A' } }),
  logic_ternary: withArguments({ THEN: { passes: true }, ELSE: { passes: true } }),
  controls_flow_statements: () => ({ inside: LOOPS }),
  math_number_property: switching,
  math_on_list: choosing('OP', 'MODE', 'Array', 'Number'),
  text_charAt: switching,
  text_getSubstring: switching,
  text_prompt: prompting,
  text_prompt_ext: prompting,
  lists_getIndex: switching,
  lists_setIndex: switching,
  lists_getSublist: switching,
  lists_split: splitting,
  variables_get: naming({ rules: BLOCKLY_RULES.variable }),
  variables_get_dynamic: naming({ yields: true, rules: BLOCKLY_RULES.variable }),
  variables_set_dynamic: naming({ accepts: 'VALUE' }),
  procedures_defnoreturn: defining('noreturn', 'return'),
  procedures_defreturn: defining('return', 'noreturn'),
  procedures_callnoreturn: signed,
  procedures_callreturn: signed,
  procedures_ifreturn: (definition) => ({
    ...eachPart((part) => ('repeat' in part ? { ...part, inside: INSIDE } : part))(definition),
    inside: Object.keys(INSIDE),
  }),
};

/** Gives a standard block its behaviour. An app's own block of the same type is left as it is. */
export function upgradeDefinition(definition: Definition): Definition {
  const { type, variant, symbols, ...rest } = definition;
  // App Inventor's getters and setters name what blocks of its own declare, which a renaming would not reach.
  if (type.startsWith('lexical_variable_')) return { type, ...(variant !== undefined && { variant }), ...rest };
  const upgrade = keysOf(rest).blockly === undefined ? lookUp(UPGRADES, type) : undefined;
  return upgrade ? { ...definition, ...upgrade(definition) } : definition;
}
