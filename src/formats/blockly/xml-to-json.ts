import { MasonryError } from '../../model/error.js';
import { lookUp, put, quote } from '../../model/json.js';
import type { Work } from '../../model/read-document.js';
import { isEmpty, numberOf, objectOf, type State } from './kept-data.js';
import { stateOfMutation } from './mutations.js';
import { isConnection } from './xml-spelling.js';
import { xmlText } from './xml-text.js';
import { isBlockElement } from './xml-workspaces.js';
import { attributesOf, elementsOf, textIn, type XmlElement } from './xml.js';

/** What XML tells and JSON does not. */
export class XmlHints {
  /** For each input's object, whether it holds statements. */
  readonly nests = new Map<unknown, boolean>();
  /** For each block's object, its element. */
  readonly elements = new Map<unknown, XmlElement>();
}

const FLAGS = ['inline', 'collapsed', 'deletable', 'movable', 'editable', 'pinned'];
export const NUMBERS: Readonly<Record<string, string>> = { x: 'x', y: 'y', w: 'width', h: 'height' };
/** Keys that JSON gives a meaning, which an attribute of that name must not take. */
export const STRUCTURE = ['fields', 'inputs', 'next', 'icons', 'extraState', 'xml'];
/** Where Blockly puts a stack that has no position. */
export const MARGIN = 10;

/** What an element's attributes are in JSON. */
export function stateOf(element: XmlElement): State {
  const state: State = {};
  for (const [name, value] of Object.entries(attributesOf(element))) {
    const key = lookUp(NUMBERS, name);
    if (key) {
      if (numberOf(value) !== undefined) state[key] = numberOf(value);
    } else if (FLAGS.includes(name)) state[name] = value === 'true';
    else if (name === 'disabled') {
      if (value === 'true' || value === 'disabled') state.disabledReasons ??= ['MANUALLY_DISABLED'];
    } else if (name === 'disabled-reasons') state.disabledReasons = value.split(',').filter(Boolean).map(decode);
    else if (!STRUCTURE.includes(name)) put<unknown>(state, name, value);
  }
  return state;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const isFieldElement = ({ name }: XmlElement): boolean => name === 'field' || name === 'title';

/** What a field of a block of this type is in JSON. */
export function fieldOf(element: XmlElement, type: unknown): unknown {
  const { name, id, variabletype, ...others } = attributesOf(element);
  // Blockly hands such text to a field that saves itself as XML.
  if (Object.keys(others).length > 0 || elementsOf(element).length > 0) return xmlText({ ...element, tag: 'field' });
  // This field escapes its line breaks a second time.
  if (type === 'text_multiline') return textIn(element).replaceAll('&#10;', '\n');
  if (id === undefined && variabletype === undefined) return textIn(element);
  return { name: textIn(element), ...(id && { id }), ...(variabletype && { type: variabletype }) };
}

export function variableOf(element: XmlElement): State {
  const { type, ...rest } = attributesOf(element);
  return { ...rest, name: textIn(element), ...(type && { type }) };
}

export function commentOf(element: XmlElement): State {
  return { ...stateOf(element), text: textIn(element) };
}

/** JSON has no place for an unknown element, so its text goes under a key that Blockly skips. */
function keepElement(state: State, element: XmlElement): void {
  ((state.xml ??= []) as string[]).push(xmlText(element));
}

/** Adds what a child that holds no block says to its block's state. */
export function readPart(state: State, child: XmlElement): void {
  if (isFieldElement(child))
    put((state.fields ??= {}) as State, child.attributes.name ?? '', fieldOf(child, state.type));
  else if (child.name === 'comment') state.icons = { comment: commentOf(child) };
  else if (child.name === 'data') state.data = textIn(child);
  else if (child.name === 'mutation') {
    const extraState = stateOfMutation(String(state.type), child);
    if (extraState !== undefined) state.extraState = extraState;
  } else keepElement(state, child);
}

/** The JSON that Blockly would save for a workspace in XML. The root's own attributes go under `attributes`. */
export function* xmlToJson(root: XmlElement, hints = new XmlHints()): Work<State> {
  const tops: State[] = [];
  const workspace: State = { blocks: { languageVersion: 0, blocks: tops } };
  if (!isEmpty(attributesOf(root))) workspace.attributes = attributesOf(root);
  const pending: [XmlElement, State][] = [];
  const begin = (element: XmlElement): State => {
    const state = stateOf(element);
    pending.push([element, state]);
    hints.elements.set(state, element);
    return state;
  };
  const addTop = (element: XmlElement): void => {
    const state = begin(element);
    state.x ??= MARGIN;
    state.y ??= MARGIN;
    tops.push(state);
  };
  const connect = (element: XmlElement, connection: State): State => {
    const { name, ...attributes } = attributesOf(element);
    if (!isEmpty(attributes)) connection.attributes = attributes;
    for (const child of elementsOf(element)) {
      if (!isBlockElement(child)) keepElement(connection, child);
      else if (connection[child.name] === undefined) connection[child.name] = begin(child);
      else addTop(child);
    }
    return connection;
  };

  for (const element of elementsOf(root)) {
    if (isBlockElement(element)) addTop(element);
    else if (element.name === 'comment') ((workspace.workspaceComments ??= []) as State[]).push(commentOf(element));
    else if (element.name !== 'variables') keepElement(workspace, element);
    else
      for (const variable of elementsOf(element)) ((workspace.variables ??= []) as State[]).push(variableOf(variable));
  }

  for (let done = 0; done < pending.length; done++) {
    const [element, state] = pending[done]!;
    for (const child of elementsOf(element)) {
      const { name = '' } = child.attributes;
      if (!isConnection(child)) readPart(state, child);
      else if (child.name === 'next') state.next = connect(child, objectOf(state.next));
      else if (name === '')
        throw new MasonryError('invalid', `A ${quote(String(state.type))} block has an input with no name.`);
      else {
        const inputs = (state.inputs ??= {}) as State;
        put<unknown>(inputs, name, connect(child, objectOf(lookUp(inputs, name))));
        hints.nests.set(inputs[name], child.name === 'statement');
      }
    }
    if (done % 5000 === 4999) yield done / pending.length;
  }
  return workspace;
}
