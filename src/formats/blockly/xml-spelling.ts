// A file's XML is kept in pieces: each brick has the element of its block, and the source has what lies around the
// blocks. Where a piece held another, a marker stands. The pieces say only how things were spelled and ordered, so
// that the writer can leave alone what was not edited. All that they mean is in the bricks.
import * as v from 'valibot';
import { MasonryError } from '../../model/error.js';
import type { Json } from '../../model/json.js';
import type { Block } from './flatten-blocks.js';
import { objectOf } from './kept-data.js';
import { xmlSource } from './xml-text.js';
import { isBlockElement } from './xml-workspaces.js';
import { isElement, newElement, type XmlElement, type XmlNode } from './xml.js';

const keptXml = v.object({
  /** Each file with markers for its top blocks. A marker has its brick's id, and the block's own `x` and `y`. */
  files: v.array(v.string()),
  /** For each workspace: its file, the way to it, and the ids of the notes for its comments. */
  workspaces: v.array(v.object({ file: v.number(), at: v.array(v.number()), notes: v.array(v.string()) })),
  /** The bricks whose blocks had an id that was taken, with that id. */
  ids: v.array(v.tuple([v.string(), v.string()])),
});

/** The `xml` in the source's data. */
export type KeptXml = v.InferOutput<typeof keptXml>;

export function keptXmlOf(data: Json | undefined): KeptXml | undefined {
  const { xml } = objectOf(data);
  if (xml === undefined || v.is(keptXml, xml)) return xml;
  throw new MasonryError('invalid', 'The document\'s "source" has lost the XML around its blocks.');
}

export function markerOf({ name }: XmlElement, attributes: Record<string, string> = {}): XmlElement {
  return { ...newElement(name, attributes), short: true };
}

export const isConnection = ({ name }: XmlElement): boolean =>
  name === 'value' || name === 'statement' || name === 'next';

/** The piece for a block. Its id, and the position of a top block, are left blank, as they are kept elsewhere. */
export function spellBlock(element: XmlElement, { holder, chain, link, state }: Block): string {
  const attributes = { ...element.attributes };
  const isTop = !holder && chain[0]!.state === state;
  for (const name of isTop ? ['id', 'x', 'y'] : ['id']) if (name in attributes) attributes[name] = '';
  const mark = (connection: XmlElement): XmlElement => {
    // A shadow in `next` that is no brick stays whole.
    const isBrick = (node: XmlNode): node is XmlElement =>
      isElement(node) &&
      isBlockElement(node) &&
      (connection.name !== 'next' || node.name !== 'shadow' || link === 'shadow');
    return { ...connection, children: connection.children.map((node) => (isBrick(node) ? markerOf(node) : node)) };
  };
  const children = element.children.map((node) => (isElement(node) && isConnection(node) ? mark(node) : node));
  return xmlSource({ ...element, attributes, children });
}
