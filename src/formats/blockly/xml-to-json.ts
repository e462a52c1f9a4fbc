import { MasonryError } from '../../model/error.js';
import { own, put, quote } from '../../model/json.js';
import type { Work } from '../../model/read-document.js';
import { numberOf, objectOf, type State } from './kept-data.js';
import { stateOfMutation } from './mutations.js';
import { attributesOf, elementsOf, textIn, xmlText, type XmlElement } from './xml.js';

/** What XML tells and JSON does not: for each input's object, whether it holds statements. */
export type NestHints = Map<unknown, boolean>;

const FLAGS = ['inline', 'collapsed', 'deletable', 'movable', 'editable', 'pinned'];
const NUMBERS: Readonly<Record<string, string>> = { x: 'x', y: 'y', w: 'width', h: 'height' };
/** Keys that JSON gives a meaning, which an attribute of that name must not take. */
const STRUCTURE = ['fields', 'inputs', 'next', 'icons', 'extraState', 'xml'];
/** Where Blockly puts a stack that has no position. */
const MARGIN = 10;

function stateOf(element: XmlElement): State {
  const state: State = {};
  for (const [name, value] of Object.entries(attributesOf(element))) {
    const key = own(NUMBERS, name);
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

function fieldOf(element: XmlElement): unknown {
  const { name, id, variabletype, ...others } = attributesOf(element);
  // Blockly hands such text to a field that saves itself as XML.
  if (Object.keys(others).length > 0 || elementsOf(element).length > 0) return xmlText({ ...element, tag: 'field' });
  if (id === undefined && variabletype === undefined) return textIn(element);
  return { name: textIn(element), ...(id && { id }), ...(variabletype && { type: variabletype }) };
}

/** JSON has no place for an unknown element, so its text goes under a key that Blockly skips. */
function keepElement(state: State, element: XmlElement): void {
  ((state.xml ??= []) as string[]).push(xmlText(element));
}

/** The JSON that Blockly would save for a workspace in XML. */
export function* xmlToJson(root: XmlElement, hints: NestHints): Work<State> {
  const tops: State[] = [];
  const workspace: State = { blocks: { languageVersion: 0, blocks: tops } };
  const pending: [XmlElement, State][] = [];
  const begin = (element: XmlElement): State => {
    const state = stateOf(element);
    pending.push([element, state]);
    return state;
  };
  const addTop = (element: XmlElement): void => {
    const state = begin(element);
    state.x ??= MARGIN;
    state.y ??= MARGIN;
    tops.push(state);
  };
  const connect = (element: XmlElement, connection: State): State => {
    for (const child of elementsOf(element)) {
      if (child.name !== 'block' && child.name !== 'shadow') keepElement(connection, child);
      else if (connection[child.name] === undefined) connection[child.name] = begin(child);
      else addTop(child);
    }
    return connection;
  };

  for (const element of elementsOf(root)) {
    if (element.name === 'block' || element.name === 'shadow') addTop(element);
    else if (element.name === 'comment')
      ((workspace.workspaceComments ??= []) as State[]).push({ ...stateOf(element), text: textIn(element) });
    else if (element.name === 'variables') {
      for (const variable of elementsOf(element)) {
        const { type, ...rest } = attributesOf(variable);
        ((workspace.variables ??= []) as State[]).push({ ...rest, name: textIn(variable), ...(type && { type }) });
      }
    } else if (element.name === 'category')
      throw new MasonryError('unsupported', 'The file is a Blockly toolbox, not a program.');
    else keepElement(workspace, element);
  }

  for (let done = 0; done < pending.length; done++) {
    const [element, state] = pending[done]!;
    for (const child of elementsOf(element)) {
      const { name = '' } = child.attributes;
      if (child.name === 'field' || child.name === 'title') put((state.fields ??= {}) as State, name, fieldOf(child));
      else if (child.name === 'value' || child.name === 'statement') {
        if (name === '')
          throw new MasonryError('invalid', `A ${quote(String(state.type))} block has an input with no name.`);
        const inputs = (state.inputs ??= {}) as State;
        put<unknown>(inputs, name, connect(child, objectOf(own(inputs, name))));
        hints.set(inputs[name], child.name === 'statement');
      } else if (child.name === 'next') state.next = connect(child, objectOf(state.next));
      else if (child.name === 'comment') state.icons = { comment: { ...stateOf(child), text: textIn(child) } };
      else if (child.name === 'data') state.data = textIn(child);
      else if (child.name === 'mutation') {
        const extraState = stateOfMutation(String(state.type), child);
        if (extraState !== undefined) state.extraState = extraState;
      } else keepElement(state, child);
    }
    if (done % 5000 === 4999) yield done / pending.length;
  }
  return workspace;
}
