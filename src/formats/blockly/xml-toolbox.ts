import { MasonryError } from '../../model/error.js';
import { isObject, quote } from '../../model/json.js';
import { finish } from '../../model/read-document.js';
import { listOf, objectOf, type State } from './kept-data.js';
import { xmlToJson } from './xml-to-json.js';
import { attributesOf, elementsOf, newElement, parseXml, type XmlElement } from './xml.js';

const [ELEMENT, TEXT, CDATA, DOCUMENT] = [1, 3, 4, 9];

/** As much of a DOM node as is read. This layer has no DOM. */
interface DomNode {
  readonly nodeType: number;
  readonly localName: string;
  readonly nodeValue: string;
  readonly attributes: ArrayLike<{ readonly name: string; readonly value: string }>;
  readonly childNodes: ArrayLike<DomNode>;
  readonly documentElement: DomNode;
}

/** Whether a value is text, or an element or a document of any DOM. */
export function isXml(value: unknown): value is string | DomNode {
  return typeof value === 'string' || (isObject(value) && (value.nodeType === ELEMENT || value.nodeType === DOCUMENT));
}

/** An element of an HTML page is copied node by node, since its `outerHTML` need not be XML. */
function copyOf(dom: DomNode): XmlElement {
  const pending: [DomNode, XmlElement][] = [];
  const begin = (node: DomNode): XmlElement => {
    const attributes = Object.fromEntries(Array.from(node.attributes, ({ name, value }) => [name, value]));
    const element = newElement(node.localName.toLowerCase(), attributes);
    pending.push([node, element]);
    return element;
  };
  const root = begin(dom.nodeType === DOCUMENT ? dom.documentElement : dom);
  for (const [node, { children }] of pending) {
    for (const child of Array.from(node.childNodes)) {
      if (child.nodeType === ELEMENT) children.push(begin(child));
      else if (child.nodeType === TEXT || child.nodeType === CDATA) children.push(child.nodeValue);
    }
  }
  return root;
}

function elementOf(xml: string | DomNode): XmlElement {
  if (typeof xml !== 'string') return copyOf(xml);
  if (!xml.trimStart().startsWith('<'))
    throw new MasonryError('invalid', 'A toolbox that is text must be XML. Pass JSON as an object.');
  try {
    return parseXml(xml);
  } catch (cause) {
    if (!(cause instanceof MasonryError)) throw cause;
    throw new MasonryError(cause.code, `The toolbox cannot be read. ${cause.message}`, { cause });
  }
}

function stateOfBlock(block: XmlElement): State {
  if (!block.attributes.type) throw new MasonryError('invalid', `A <${block.name}> in the toolbox has no "type".`);
  const { blocks } = finish(xmlToJson(newElement('xml', {}, [block])));
  const { x, y, ...state } = objectOf(listOf(objectOf(blocks).blocks)[0]);
  return state;
}

/** The JSON for an item's `blockxml`. */
export function blockFromXml(xml: string | DomNode): State {
  return stateOfBlock(elementOf(xml));
}

/** The `contents` of the JSON toolbox that says the same. */
export function contentsFromXml(xml: string | DomNode): State[] {
  const root = elementOf(xml);
  if (root.name !== 'xml' && root.name !== 'toolbox')
    throw new MasonryError('invalid', `The root of an XML toolbox must be "xml", not ${quote(root.tag)}.`);
  const all: State[] = [];
  const pending: [XmlElement, State[]][] = [[root, all]];
  for (const [parent, items] of pending) {
    for (const element of elementsOf(parent)) {
      const { name: kind } = element;
      const contents: State[] = [];
      items.push(kind === 'block' ? { ...stateOfBlock(element), kind } : { ...attributesOf(element), kind, contents });
      if (kind === 'category') pending.push([element, contents]);
    }
  }
  return all;
}
