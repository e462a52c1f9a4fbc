/* eslint-disable no-control-regex -- XML keeps control characters only as references */
import { isElement, reference, type XmlElement, type XmlNode } from './xml.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

interface Style {
  attribute(value: string): string;
  text(value: string): string;
  /** Comments, CDATA sections and `<tag/>` stay as they were written. */
  readonly faithful: boolean;
}

const byNumber = (text: string): string => text.replace(/[&<>"\u0001-\u001f]/g, reference);
const byName = (found: string): string => ENTITIES[found] ?? reference(found);

const CANONICAL: Style = { attribute: byNumber, text: byNumber, faithful: false };
const FAITHFUL: Style = {
  attribute: (value) => value.replace(/[&<>"\u0001-\u001f]/g, byName),
  text: (value) => value.replace(/[&<>\u0001-\u0008\u000b-\u001f]/g, byName),
  faithful: true,
};

function write(root: XmlElement, style: Style): string {
  const pieces: string[] = [];
  const pending: XmlNode[] = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (typeof node === 'string') pieces.push(style.text(node));
    else if (!isElement(node))
      pieces.push(style.faithful || node.markup.startsWith('</') ? node.markup : style.text(node.text));
    else {
      const { tag, attributes, children } = node;
      const short = style.faithful && node.short && children.length === 0;
      const list = Object.entries(attributes).map(([name, value]) => ` ${name}="${style.attribute(value)}"`);
      if (tag) pieces.push(`<${tag}${list.join('')}${short ? '/' : ''}>`);
      if (tag && !short) pending.push({ markup: `</${tag}>`, text: '' });
      for (let at = children.length - 1; at >= 0; at--) pending.push(children[at]!);
    }
  }
  return pieces.join('');
}

/** An element in one spelling, so that equal elements give equal text. */
export function xmlText(root: XmlElement): string {
  return write(root, CANONICAL);
}

/** An element or a file, spelled as it was read. */
export function xmlSource(root: XmlElement): string {
  return write(root, FAITHFUL);
}
