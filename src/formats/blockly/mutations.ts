import { lookUp } from '../../model/json.js';
import { isEmpty, numberOf, objectOf, textOf, type State } from './kept-data.js';
import { isCall, isProcedure, paramNames, variantOf } from './procedures.js';
import { xmlText } from './xml-text.js';
import { attributesOf, elementsOf, tryXml, type XmlElement } from './xml.js';

/** An argument that a block has only for some choices of a menu. */
export interface Switch {
  readonly arg: string;
  readonly field: string;
  /** The mutation's attribute that says whether it is there. */
  readonly attribute: string;
  isOn(choice: unknown): boolean;
}

const at = (suffix = ''): Switch => ({
  arg: `AT${suffix}`,
  field: `WHERE${suffix}`,
  attribute: `at${suffix}`,
  isOn: (choice) => choice !== 'FIRST' && choice !== 'LAST' && choice !== 'RANDOM',
});

const SWITCHES: Readonly<Record<string, readonly Switch[]>> = {
  text_charAt: [at()],
  text_getSubstring: [at('1'), at('2')],
  lists_getIndex: [at()],
  lists_setIndex: [at()],
  lists_getSublist: [at('1'), at('2')],
  math_number_property: [
    { arg: 'DIVISOR', field: 'PROPERTY', attribute: 'divisor_input', isOn: (choice) => choice === 'DIVISIBLE_BY' },
  ],
};

/** The number of items that a block has unless it says otherwise. */
export const ITEM_COUNTS: Readonly<Record<string, number>> = { text_join: 2, lists_create_with: 3 };

export function switchesOf(type: string): readonly Switch[] {
  return lookUp(SWITCHES, type) ?? [];
}

/** The `extraState` for a `<mutation>`: an object for the standard blocks that take one, and otherwise its text. */
export function stateOfMutation(type: string, mutation: XmlElement): State | string | undefined {
  const state = jsonState(type, mutation);
  if (state === undefined) return xmlText(mutation);
  const defined = Object.fromEntries(Object.entries(state).filter(([, value]) => value !== undefined));
  return isEmpty(defined) ? undefined : defined;
}

function jsonState(type: string, mutation: XmlElement): State | undefined {
  const attributes = attributesOf(mutation);
  const args = elementsOf(mutation).filter(({ name }) => name === 'arg');
  if (type === 'controls_if') {
    const { elseif, else: otherwise, ...rest } = attributes;
    return { ...rest, elseIfCount: numberOf(elseif) || undefined, hasElse: numberOf(otherwise) ? true : undefined };
  }
  if (lookUp(ITEM_COUNTS, type)) {
    const { items, ...rest } = attributes;
    return { ...rest, itemCount: numberOf(items) };
  }
  if (isProcedure(type)) {
    const { statements, ...rest } = attributes;
    const params = args.map(({ attributes: { varid, varId, ...param } }) => {
      const id = varid ?? varId;
      return { ...param, ...(id && { id }) };
    });
    return { ...rest, params: args[0] && params, hasStatements: statements === 'false' ? false : undefined };
  }
  if (isCall(type)) return { ...attributes, params: args[0] && args.map((arg) => arg.attributes.name ?? '') };
  if (type === 'lists_split') return attributes;
  if (type !== 'lists_getIndex' && type !== 'lists_setIndex' && type !== 'lists_getSublist') return undefined;
  // In JSON the menus alone decide which arguments these have.
  const { statement, at, at1, at2, ...rest } = attributes;
  return { ...rest, isStatement: statement === 'true' || undefined };
}

/** A standard block's `extraState` as an object, however it was saved. */
export function readState(type: string, extraState: unknown): State {
  if (typeof extraState !== 'string') return objectOf(extraState);
  const mutation = tryXml(extraState);
  return mutation ? (jsonState(type, mutation) ?? attributesOf(mutation)) : {};
}

/** How many of the numbered inputs `prefix0`, `prefix1`, … there must be for all of `names` to exist. */
export function countInUse(names: readonly string[], prefix: RegExp): number {
  let count = 0;
  for (const name of names) {
    const suffix = name.replace(prefix, '');
    if (suffix !== name && /^\d{1,5}$/.test(suffix)) count = Math.max(count, Number(suffix) + 1);
  }
  return count;
}

/** What a block's state means for its brick. */
export interface Mutated {
  readonly variant?: string;
  readonly counts?: Record<string, number>;
}

/** The shape of a standard block, given the names of the inputs that it fills. */
export function readMutation(type: string, extraState: unknown, fields: State, inputs: readonly string[]): Mutated {
  const state = (): State => readState(type, extraState);
  const count = (stated: unknown, used: number): number => Math.max(Math.floor(numberOf(stated) ?? 0), used, 0);
  const items = lookUp(ITEM_COUNTS, type);
  if (items) return { counts: { items: count(state().itemCount ?? items, countInUse(inputs, /^ADD/)) } };
  if (type === 'controls_if') {
    const { elseIfCount, hasElse } = state();
    const elseIf = count(elseIfCount, countInUse(inputs, /^(IF|DO)/) - 1);
    return { counts: { elseIf, else: hasElse || inputs.includes('ELSE') ? 1 : 0 } };
  }
  if (isProcedure(type)) {
    const { params, hasStatements } = state();
    return {
      variant: variantOf({ params: paramNames(params), bare: hasStatements === false && !inputs.includes('STACK') }),
    };
  }
  if (isCall(type)) {
    const { name, params } = state();
    return { variant: variantOf({ name: textOf(name) ?? textOf(fields.NAME) ?? '', params: paramNames(params) }) };
  }
  if (type === 'procedures_ifreturn')
    return { counts: { VALUE: state().value !== '0' || inputs.includes('VALUE') ? 1 : 0 } };
  const removes =
    type === 'lists_getIndex' && (fields.MODE === undefined ? state().isStatement : fields.MODE === 'REMOVE');
  return removes ? { variant: 'statement' } : {};
}
