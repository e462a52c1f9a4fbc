import { SaxesParser } from 'saxes';
import { MasonryError } from '../../model/error.js';
import { finish, type Work } from '../../model/read-document.js';
import { checkBrickCount } from '../limits.js';

const CHUNK = 2 ** 18;
/** XML 1.1 would alter these, so they are parsed as references. */
const ALTERED = /[\u007f-\u009f\u2028]/g;

export interface XmlElement {
  /** As written. It is empty for a whole file, whose children are its roots and what lies around them. */
  readonly tag: string;
  /** In lower case, with no prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlNode[];
  /** It was written as `<tag/>`. */
  readonly short?: boolean;
}

/** A declaration, a comment, an instruction or a CDATA section. */
export interface XmlMarkup {
  readonly markup: string;
  /** The text that it stands for. */
  readonly text: string;
}

export type XmlNode = XmlElement | XmlMarkup | string;

export const reference = (character: string): string => `&#${character.charCodeAt(0)};`;

export function newElement(tag: string, attributes: Record<string, string> = {}, children: XmlNode[] = []): XmlElement {
  return { tag, name: tag, attributes, children };
}

function protect(source: string): string {
  if (source.search(ALTERED) < 0) return source;
  const outsideCdata = (character: string): string => `]]>${reference(character)}<![CDATA[`;
  return source.replace(/<!\[CDATA\[[^]*?(?:\]\]>|$)|[\u007f-\u009f\u2028]/g, (found) =>
    found.replace(ALTERED, found.length > 1 ? outsideCdata : reference),
  );
}

/** A whole file. Only XML's own five entities are known: one that the file declares is refused. */
export function* parseXmlFile(source: string): Work<XmlElement> {
  // Blockly writes control characters as references, which takes XML 1.1.
  const text = protect(source.replace(/^\s+(?=<\?xml)/, ''));
  const parser = new SaxesParser({ xmlns: false, defaultXMLVersion: '1.1', forceXMLVersion: true });
  const file = newElement('');
  const open = [file];
  let blocks = 0;
  let ended = false;
  const add = (node: XmlNode): void => void open.at(-1)!.children.push(node);
  const addMarkup = (markup: string, content = ''): void => add({ markup, text: content });
  parser.on('text', add);
  parser.on('cdata', (content) => addMarkup(`<![CDATA[${content}]]>`, content));
  parser.on('comment', (content) => addMarkup(`<!--${content}-->`));
  parser.on('doctype', (content) => addMarkup(`<!DOCTYPE${content}>`));
  parser.on('processinginstruction', ({ target, body }) => addMarkup(`<?${target} ${body}?>`));
  // Whatever the file was in, it is written as UTF-8.
  parser.on('xmldecl', () =>
    addMarkup(text.slice(0, text.indexOf('?>') + 2).replace(/(encoding\s*=\s*["'])(?!utf-8["'])[^"']*/i, '$1UTF-8')),
  );
  parser.on('closetag', () => void open.pop());
  parser.on('opentag', ({ name: tag, attributes, isSelfClosing: short }) => {
    const name = tag.slice(tag.indexOf(':') + 1).toLowerCase();
    const element: XmlElement = { tag, name, attributes, children: [], short };
    if (name === 'block' || name === 'shadow') checkBrickCount(++blocks);
    add(element);
    open.push(element);
  });
  parser.on('error', ({ message }) => {
    const place = `line ${parser.line}, column ${parser.column}`;
    const fault = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
    // Mixly saves its settings and the generated code as further roots.
    if (fault === 'documents may contain only one root') return;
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
  return file;
}

/** The first root of a short text. */
export function parseXml(text: string): XmlElement {
  return elementsOf(finish(parseXmlFile(text)))[0]!;
}

/** The element that a short text holds, or nothing if it is not XML. */
export function tryXml(text: string): XmlElement | undefined {
  try {
    return parseXml(text);
  } catch (error) {
    if (error instanceof MasonryError) return undefined;
    throw error;
  }
}

export function isElement(node: XmlNode | undefined): node is XmlElement {
  return typeof node === 'object' && 'tag' in node;
}

export function elementsOf({ children }: XmlElement): XmlElement[] {
  return children.filter(isElement);
}

export function textIn({ children }: XmlElement): string {
  return children.map((child) => (typeof child === 'string' ? child : isElement(child) ? '' : child.text)).join('');
}

/** An element's attributes, but for those that declare namespaces. */
export function attributesOf({ attributes }: XmlElement): Record<string, string> {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => !/^xmlns(:|$)/.test(name)));
}
