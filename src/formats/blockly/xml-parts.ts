// The XML for the parts of a block or a workspace. Each takes the element that was read, if there was one, and keeps
// all of it that still holds.
import { lookUp, sameJson } from '../../model/json.js';
import { isEmpty, listOf, numberOf, objectOf, textOf, type State } from './kept-data.js';
import { ITEM_COUNTS, switchesOf } from './mutations.js';
import { isCall, isProcedure, paramNames } from './procedures.js';
import { NUMBERS, stateOf, STRUCTURE } from './xml-to-json.js';
import { elementsOf, isElement, newElement, textIn, type XmlElement, type XmlNode } from './xml.js';

type Attributes = Record<string, string | undefined>;
/** Throws the error for something that XML cannot hold. */
export type Refuse = (problem: string) => never;

/** A character that XML cannot hold, even as a reference. */
export const UNHOLDABLE = /[\0\ufffe\uffff\p{Cs}]/u;

const ATTRIBUTE_NAME = /^[\p{L}_][\p{L}\d_.:-]*$/u;

/** The attributes for the plain keys of a state. */
export function attributesFor(state: State, refuse: Refuse): Attributes {
  const attributes: Attributes = {};
  for (const [key, value] of Object.entries(state)) {
    if (value === undefined || value === null || STRUCTURE.includes(key)) continue;
    const name = Object.keys(NUMBERS).find((each) => NUMBERS[each] === key) ?? key;
    if (key === 'enabled' || key === 'disabled') {
      if (value === (key === 'disabled')) attributes.disabled = 'true';
    } else if (key === 'disabledReasons') {
      // Every release of Blockly knows the older attribute.
      if (sameJson(value, ['MANUALLY_DISABLED'])) attributes.disabled = 'true';
      else if (listOf(value).length > 0)
        attributes['disabled-reasons'] = listOf(value).map(String).map(encodeURIComponent).join();
    } else if (typeof value === 'object' || !ATTRIBUTE_NAME.test(name)) refuse(`XML has no place for its "${key}"`);
    else if (key !== 'collapsed' || value) attributes[name] = String(value);
  }
  return attributes;
}

export function withAttributes(element: XmlElement, changes: Attributes): XmlElement {
  const entries = Object.entries({ ...element.attributes, ...changes });
  const attributes = Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== undefined));
  return { ...element, attributes, children: [...element.children] };
}

/** The element with the attributes that a state calls for. Those that still mean the same keep their spelling. */
export function withState(element: XmlElement, state: State, refuse: Refuse): XmlElement {
  const [before, after] = [attributesFor(stateOf(element), refuse), attributesFor(state, refuse)];
  const changes: Attributes = {};
  for (const name of Object.keys({ ...before, ...after })) {
    if (lookUp(before, name) === lookUp(after, name)) continue;
    changes[name] = lookUp(after, name);
    if (name.startsWith('disabled'))
      Object.assign(changes, { disabled: after.disabled, 'disabled-reasons': after['disabled-reasons'] });
  }
  return withAttributes(element, changes);
}

export function withText(element: XmlElement, text: string): XmlElement {
  return textIn(element) === text ? element : { ...element, children: text === '' ? [] : [text] };
}

export function commentElement({ text, ...rest }: State, old: XmlElement | undefined, refuse: Refuse): XmlElement {
  return withText(withState(old ?? newElement('comment'), rest, refuse), textOf(text) ?? '');
}

/** Takes an element out of a list of nodes, with its indentation. */
export function removeNode(nodes: XmlNode[], node: XmlNode): void {
  const at = nodes.indexOf(node);
  const before = nodes[at - 1];
  const indented = typeof before === 'string' && before.trim() === '';
  if (at >= 0) nodes.splice(at - Number(indented), 1 + Number(indented));
}

/** Adds elements after the last that `follows` picks or, failing that, first. They are indented like their siblings. */
export function insertNodes(
  nodes: XmlNode[],
  added: readonly XmlElement[],
  follows: (element: XmlElement) => boolean,
): void {
  if (added.length === 0) return;
  const [first] = nodes;
  const indent = typeof first === 'string' && first.trim() === '' && nodes.length > 1 ? [first] : [];
  const rest = nodes.splice(nodes.findLastIndex((node) => isElement(node) && follows(node)) + 1);
  for (const element of added) nodes.push(...indent, element);
  for (const node of rest) nodes.push(node);
}

/** What a standard block's mutation says in XML: its attributes, and its `<arg>` children if it can have any. */
function mutationParts(type: string, state: State, fields: State): [rest: State, Attributes, args?: State[]] {
  const count = (value: unknown): string | undefined => (numberOf(value) ? String(value) : undefined);
  if (type === 'controls_if') {
    const { elseIfCount, hasElse, ...rest } = state;
    return [rest, { elseif: count(elseIfCount), else: hasElse ? '1' : undefined }];
  }
  if (lookUp(ITEM_COUNTS, type)) {
    const { itemCount, ...rest } = state;
    return [rest, { items: String(itemCount ?? ITEM_COUNTS[type]) }];
  }
  const { params, hasStatements, isStatement, ...rest } = state;
  if (isCall(type)) return [rest, {}, paramNames(params).map((name) => ({ name }))];
  if (isProcedure(type)) {
    const args = listOf(params)
      .map(objectOf)
      .map(({ name, id, ...param }) => ({ name, varid: id, ...param }));
    return [rest, { statements: hasStatements === false ? 'false' : undefined }, args];
  }
  const switches = switchesOf(type).map(({ attribute, field, isOn }) => [attribute, String(isOn(fields[field]))]);
  const statement = type === 'lists_getIndex' ? String(isStatement === true) : undefined;
  return [rest, { statement, ...(Object.fromEntries(switches) as Attributes) }];
}

/** The mutation for a standard block whose state is JSON, if it needs one. `isDeclared` tells the ids of variables. */
export function standardMutation(
  { type, extraState, fields }: State,
  old: XmlElement | undefined,
  isDeclared: (id: unknown) => boolean,
  refuse: Refuse,
): XmlElement | undefined {
  const [rest, attributes, args] = mutationParts(String(type), objectOf(extraState), objectOf(fields));
  const mutation = withAttributes(old ?? newElement('mutation'), { ...attributesFor(rest, refuse), ...attributes });
  const oldArgs = elementsOf(mutation).filter(({ name }) => name === 'arg');
  if (
    args &&
    !sameJson(
      oldArgs.map((arg) => arg.attributes.name),
      paramNames(args),
    )
  ) {
    for (const arg of oldArgs) removeNode(mutation.children, arg);
    const elements = args.map((arg) => {
      const varid = isDeclared(arg.varid) ? arg.varid : undefined;
      return withState(newElement('arg'), { ...arg, varid }, refuse);
    });
    insertNodes(mutation.children, elements, () => false);
  }
  const isBlank = isEmpty(mutation.attributes) && mutation.children.length === 0;
  return isBlank && !old ? undefined : mutation;
}
