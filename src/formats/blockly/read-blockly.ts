import type { MasonryDocument } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import { quote, type JsonObject } from '../../model/json.js';
import type { Work } from '../../model/read-document.js';
import type { Reading } from '../reading.js';
import { findWorkspace, findXmlStrings } from './detect.js';
import { readable } from './type-names.js';
import { keep, listOf, objectOf, replaceAt, valueAt, type State } from './kept-data.js';
import { stage } from './read-stacks.js';
import { readWorkspaces, type ReadWorkspaces } from './read-workspaces.js';
import { markerOf, type KeptXml } from './xml-spelling.js';
import { xmlSource } from './xml-text.js';
import { XmlHints, xmlToJson } from './xml-to-json.js';
import { findXmlWorkspaces, type XmlWorkspace } from './xml-workspaces.js';
import { isElement, newElement, parseXmlFile, type XmlElement } from './xml.js';

/** The text of a file of Blockly's XML. */
export interface XmlFile {
  readonly text: string;
  /** Its place in its container, by which errors name it. */
  readonly name?: string;
  /** Makes it a group, even if there is no other. */
  readonly title?: string;
}

function withSource({ document, data }: ReadWorkspaces, more: State, xml?: KeptXml): MasonryDocument {
  const kept: JsonObject = { ...keep({ ...data, ...more }), ...(xml && { xml }) };
  return { ...document, source: { format: 'blockly', data: kept } };
}

/** Reads a workspace that Blockly saved as JSON, or as XML in a string of JSON. An app may have wrapped either. */
export function* readBlocklyJson(json: unknown, reading: Reading): Work<MasonryDocument> {
  const path = findWorkspace(json);
  if (path) {
    const read = yield* readWorkspaces([{ state: objectOf(valueAt(json, path)) }], reading);
    return withSource(read, { file: replaceAt(json, path, read.data.file), path });
  }
  const paths = findXmlStrings(json);
  if (paths.length === 0) throw new MasonryError('invalid', 'The JSON holds no Blockly workspace.');
  const files = paths.map((keys) => ({ text: valueAt(json, keys) as string, name: keys.join('.') || undefined }));
  const emptied = paths.reduce((rest, keys) => replaceAt(rest, keys, ''), json);
  return yield* readBlocklyXml(files, reading, { json: emptied, paths });
}

function* parseFile({ text, name }: XmlFile): Work<[XmlElement, XmlWorkspace[]]> {
  try {
    // App Inventor saves a screen that has no blocks as an empty file.
    const file = text.trim() === '' ? newElement('') : yield* parseXmlFile(text);
    const workspaces = findXmlWorkspaces(file);
    if (workspaces.length === 0) throw new MasonryError('unsupported', 'The XML holds no Blockly workspace.');
    return [file, workspaces];
  } catch (cause) {
    if (name === undefined || !(cause instanceof MasonryError)) throw cause;
    throw new MasonryError(cause.code, `In ${quote(name)}: ${cause.message}`, { cause });
  }
}

/** Puts markers in the place of a workspace's top blocks. */
function markTops(root: XmlElement, tops: ReadonlyMap<XmlElement | undefined, string>): void {
  for (const [index, node] of root.children.entries()) {
    if (!isElement(node) || !tops.has(node)) continue;
    const { x, y } = node.attributes;
    root.children[index] = markerOf(node, {
      id: tops.get(node)!,
      ...(x !== undefined && { x }),
      ...(y !== undefined && { y }),
    });
  }
}

/** Reads the workspaces in files of XML. Where there are several, each is a group. `wrapper` is the JSON around them. */
export function* readBlocklyXml(sources: readonly XmlFile[], reading: Reading, wrapper?: State): Work<MasonryDocument> {
  const hints = new XmlHints();
  const files: XmlElement[] = [];
  const found: (XmlWorkspace & { file: number; state: State; name: string })[] = [];
  for (const [index, source] of sources.entries()) {
    const share = (part: number): number => (0.4 * (index + part)) / sources.length;
    const [file, workspaces] = yield* stage(parseFile(source), share(0), share(0.75));
    files.push(file);
    for (const workspace of workspaces) {
      const state = yield* stage(xmlToJson(workspace.root, hints), share(0.75), share(1));
      const name = [source.title ?? source.name, readable(workspace.around)].filter(Boolean).join(' ');
      found.push({ ...workspace, file: index, state, name: name || `Workspace ${found.length + 1}` });
    }
  }
  const grouped = found.length > 1 || sources[0]!.title !== undefined;
  const workspaces = found.map(({ state, name }) => ({ state, title: grouped ? name : undefined }));
  const read = yield* stage(readWorkspaces(workspaces, reading, hints), 0.4, 1);

  const topStates = found.flatMap(({ state }) => listOf(objectOf(state.blocks).blocks));
  const tops = new Map(topStates.map((state, at) => [hints.elements.get(state), read.document.stacks[at]!.bricks[0]!]));
  for (const { root } of found) markTops(root, tops);
  return withSource(read, wrapper ? { wrapper } : {}, {
    files: files.map(xmlSource),
    workspaces: found.map(({ file, at }, index) => ({ file, at, notes: read.noteIds[index]! })),
    ids: read.renamed,
  });
}
