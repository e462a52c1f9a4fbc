import { SaxesParser } from 'saxes';
import { MasonryError } from '../../model/error.js';
import { finish, type Work } from '../../model/read-document.js';
import { checkBrickCount } from '../limits.js';

const CHUNK = 2 ** 18;

export interface XmlElement {
  /** As written. */
  readonly tag: string;
  /** In lower case, with no prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: (XmlElement | string)[];
}

const reference = (character: string): string => `&#${character.charCodeAt(0)};`;

/** The root element. Only XML's own five entities are known: one that the file declares is refused. */
export function* parseXml(source: string): Work<XmlElement> {
  // Blockly writes control characters as references, which takes XML 1.1. That version would alter these.
  const text = source.replace(/^\s+(?=<\?xml)/, '').replace(/[\u007f-\u009f\u2028]/g, reference);
  const parser = new SaxesParser({ xmlns: false, defaultXMLVersion: '1.1', forceXMLVersion: true });
  const top: XmlElement = { tag: '', name: '', attributes: {}, children: [] };
  const open = [top];
  let blocks = 0;
  let ended = false;
  const addText = (piece: string): void => void open.at(-1)!.children.push(piece);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => void open.pop());
  parser.on('opentag', ({ name: tag, attributes }) => {
    const name = tag.slice(tag.indexOf(':') + 1).toLowerCase();
    const element: XmlElement = { tag, name, attributes, children: [] };
    if (name === 'block' || name === 'shadow') checkBrickCount(++blocks);
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('error', ({ message }) => {
    const place = `line ${parser.line}, column ${parser.column}`;
    const fault = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
    if (ended) throw new MasonryError('invalid', `The file is truncated: its XML stops short at ${place}.`);
    if (fault === 'undefined entity')
      throw new MasonryError('unsupported', `The XML uses an entity at ${place}, and entities are never expanded.`);
    throw new MasonryError('invalid', `Malformed XML at ${place}: ${fault}.`);
  });
  for (let at = 0; at < text.length; at += CHUNK) {
    if (at > 0) yield at / text.length;
    parser.write(text.slice(at, at + CHUNK));
  }
  ended = true;
  parser.close();
  return elementsOf(top)[0]!;
}

/** The element that a short text holds, or nothing if it is not XML. */
export function tryXml(text: string): XmlElement | undefined {
  try {
    return finish(parseXml(text));
  } catch (error) {
    if (error instanceof MasonryError) return undefined;
    throw error;
  }
}

export function elementsOf({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => typeof child !== 'string');
}

export function textIn({ children }: XmlElement): string {
  return children.filter((child) => typeof child === 'string').join('');
}

/** An element's attributes, but for those that declare namespaces. */
export function attributesOf({ attributes }: XmlElement): Record<string, string> {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => !/^xmlns(:|$)/.test(name)));
}

export function xmlText(root: XmlElement): string {
  // eslint-disable-next-line no-control-regex -- an attribute would not keep them
  const escape = (text: string): string => text.replace(/[&<>"\u0001-\u001f]/g, reference);
  let text = '';
  const pending: (XmlElement | string)[] = [root];
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (typeof item === 'string') {
      text += item;
      continue;
    }
    const attributes = Object.entries(item.attributes).map(([name, value]) => ` ${name}="${escape(value)}"`);
    text += `<${item.tag}${attributes.join('')}>`;
    pending.push(`</${item.tag}>`);
    for (const child of [...item.children].reverse()) pending.push(typeof child === 'string' ? escape(child) : child);
  }
  return text;
}
