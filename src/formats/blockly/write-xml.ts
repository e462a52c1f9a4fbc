import type { MasonryDocument } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import { quote, sameJson } from '../../model/json.js';
import { finish } from '../../model/read-document.js';
import { isEmpty, listOf, numberOf, objectOf, textOf, type State } from './kept-data.js';
import type { Variables } from './variables.js';
import { writeWorkspaces, type Origins, type WrittenWorkspace } from './write-workspaces.js';
import { unknownElements, XmlBlockWriter, type XmlWriting } from './write-xml-block.js';
import {
  commentElement,
  insertNodes,
  UNHOLDABLE,
  withAttributes,
  withState,
  withText,
  type Refuse,
} from './xml-parts.js';
import { keptXmlOf } from './xml-spelling.js';
import { xmlSource } from './xml-text.js';
import { MARGIN, stateOf, variableOf } from './xml-to-json.js';
import { elementFinder, isBlockElement } from './xml-workspaces.js';
import { elementsOf, isElement, newElement, parseXmlFile, type XmlElement, type XmlNode } from './xml.js';

const NAMESPACE = 'https://developers.google.com/blockly/xml';

const refuse: Refuse = (problem) => {
  throw new MasonryError('unsupported', `Blockly's XML cannot hold the workspace: ${problem}.`);
};

const isComment = ({ name }: XmlElement): boolean => name === 'comment';
const isProlog = (node: XmlNode): boolean =>
  typeof node === 'object' && !isElement(node) && /^<(\?xml\s|!DOCTYPE)/.test(node.markup);
const isVariables = ({ name }: XmlElement): boolean => name === 'variables';

/** Puts others, or none, in the place of some elements. One that goes takes its indentation along. */
function replaceChildren({ children }: XmlElement, replacements: ReadonlyMap<XmlNode, XmlElement | undefined>): void {
  for (const node of children.splice(0)) {
    const now = replacements.has(node) ? replacements.get(node) : node;
    const before = children.at(-1);
    if (now !== undefined) children.push(now);
    else if (typeof before === 'string' && before.trim() === '') children.pop();
  }
}

/** The `x` and `y` of a top block. While it has not moved, they are as the marker has them, if it does. */
function positionOf(top: State, marker: XmlElement | undefined): Record<string, string | undefined> {
  const unmoved = marker && ['x', 'y'].every((axis) => (numberOf(marker.attributes[axis]) ?? MARGIN) === top[axis]);
  // Blockly reads whole numbers only.
  const spelled = (axis: string): string | undefined =>
    unmoved ? marker.attributes[axis] : String(Math.round(Number(top[axis])));
  return { x: spelled('x'), y: spelled('y') };
}

/** Fills the root with the blocks. Stacks keep the order of the file, and new ones come last. */
function writeBlocks(root: XmlElement, tops: readonly State[], shared: Omit<XmlWriting, 'elementFor'>): void {
  const pending: [XmlElement, State, position?: ReturnType<typeof positionOf>][] = [];
  const elementFor = (state: State, tag: string, position?: ReturnType<typeof positionOf>): XmlElement => {
    const element = newElement(tag);
    pending.push([element, state, position]);
    return element;
  };
  const markers = new Map(
    elementsOf(root)
      .filter(isBlockElement)
      .map((marker) => [marker.attributes.id, marker]),
  );
  const replacements = new Map<XmlNode, XmlElement | undefined>(
    [...markers.values()].map((marker) => [marker, undefined]),
  );
  const added: XmlElement[] = [];
  for (const top of tops) {
    const marker = markers.get(String(top.id));
    const element = elementFor(top, marker?.name ?? 'block', positionOf(top, marker));
    if (marker) replacements.set(marker, element);
    else added.push(element);
  }
  const hadBlocks = markers.size > 0;
  insertNodes(root.children, added, (element) => (hadBlocks ? isBlockElement(element) : isVariables(element)));
  replaceChildren(root, replacements);
  const writing = { ...shared, elementFor };
  for (const [element, state, position] of pending)
    Object.assign(element, new XmlBlockWriter(state, writing).write(element.name, position));
}

/** `noteIds` are those of the notes that the root's comments became. */
function writeComments(root: XmlElement, comments: readonly State[], noteIds: readonly string[]): void {
  const olds = new Map(
    elementsOf(root)
      .filter(isComment)
      .map((old, index) => [noteIds[index], old]),
  );
  const replacements = new Map<XmlNode, XmlElement | undefined>([...olds.values()].map((old) => [old, undefined]));
  const added: XmlElement[] = [];
  for (const comment of comments) {
    const old = olds.get(textOf(comment.id));
    if (!old) {
      added.push(commentElement(comment, undefined, refuse));
      continue;
    }
    const { id, x, y } = stateOf(old);
    const unmoved = (x ?? 0) === comment.x && (y ?? 0) === comment.y;
    replacements.set(old, commentElement({ ...comment, id, ...(unmoved && { x, y }) }, old, refuse));
  }
  insertNodes(root.children, added, (element) => isComment(element) || isVariables(element));
  replaceChildren(root, replacements);
}

/** Makes the root's list of variables agree with `wanted`. */
function writeVariables(root: XmlElement, wanted: readonly State[]): void {
  const lists = elementsOf(root).filter(isVariables);
  const keyOf = ({ id, name }: State): unknown => id ?? `\0${String(name)}`;
  const unwritten = new Map(wanted.map((variable) => [keyOf(variable), variable]));
  const all = new Map(unwritten);
  const elementFor = ({ name, ...rest }: State, old = newElement('variable')): XmlElement =>
    withText(withState(old, rest, refuse), textOf(name) ?? '');
  if (sameJson(lists.flatMap(elementsOf).map(variableOf), wanted)) return;
  for (const list of lists) {
    const replacements = elementsOf(list).map((old) => {
      const variable = all.get(keyOf(variableOf(old)));
      unwritten.delete(variable && keyOf(variable));
      return [old, variable && (sameJson(variable, variableOf(old)) ? old : elementFor(variable, old))] as const;
    });
    replaceChildren(list, new Map(replacements));
  }
  if (unwritten.size === 0) return;
  const list = lists[0] ?? newElement('variables');
  // Blockly takes the list only before the blocks.
  if (!lists[0]) insertNodes(root.children, [list], () => false);
  insertNodes(
    list.children,
    [...unwritten.values()].map((variable) => elementFor(variable)),
    () => true,
  );
}

/** A root for a workspace that did not come from XML, or came without its spelling. */
function newRoot({ blocks, variables, workspaceComments, attributes, xml, ...rest }: State): XmlElement {
  const isBlank = (value: unknown): boolean => typeof value === 'object' && isEmpty({ ...value });
  const lost = Object.keys(rest).find((key) => !isBlank(rest[key]));
  if (lost !== undefined) refuse(`it has no place for ${quote(lost)}`);
  const root = newElement('xml', { xmlns: NAMESPACE }, unknownElements(xml));
  return withAttributes(root, objectOf(attributes) as Record<string, string>);
}

interface Place {
  readonly root: XmlElement;
  readonly notes: readonly string[];
  /** Whether variables get entries and ids. An app that has never listed them may not expect that. */
  readonly lists: boolean;
}

function fill(
  { root, notes, lists }: Place,
  workspace: WrittenWorkspace,
  origins: Origins,
  savedIds: ReadonlyMap<string, string>,
): void {
  const { state, tops, variables, declared } = workspace;
  const named = new Set<State | undefined>();
  const declare = (id: unknown): boolean => lists && named.add(variables.get(id)).has(variables.get(id));
  writeBlocks(root, tops, { origins, variables, savedIds, declare });
  writeComments(root, listOf(state.workspaceComments).map(objectOf), notes);
  writeVariables(root, listedVariables(variables, declared, named));
}

/** Those that the workspace came with, as they were, and those that an edit has named. */
function listedVariables({ entries }: Variables, declared: readonly unknown[], named: ReadonlySet<unknown>): State[] {
  return entries.flatMap((entry, index) => (named.has(entry) ? entry : (declared[index] ?? []))).map(objectOf);
}

/** A file of blocks that stood alone gets a root once it has anything but one stack. */
function wrapIfNeeded(file: XmlElement, wasEmpty: boolean, sibling: XmlElement | undefined): XmlElement {
  const elements = elementsOf(file);
  if (wasEmpty ? elements.length === 0 : elements.length === 1 && isBlockElement(elements[0]!)) return file;
  // An app may say in each of its files which release wrote it.
  const stamps = elementsOf(sibling ?? newElement('')).filter(
    (element) => !isBlockElement(element) && !isComment(element) && !isVariables(element),
  );
  const content = file.children.filter((node) => !isProlog(node));
  const root = newElement('xml', { xmlns: NAMESPACE, ...sibling?.attributes }, [...content, ...stamps]);
  return newElement('', {}, [...file.children.filter(isProlog), root]);
}

function fileText(file: XmlElement): string {
  const text = xmlSource(file);
  const at = text.search(UNHOLDABLE);
  if (at >= 0) refuse(`the text after ${quote(text.slice(Math.max(0, at - 30), at))} has a character that XML lacks`);
  return text;
}

/** The text of each XML file of a program that came from Blockly. Throws a `MasonryError` for what they cannot hold. */
export function writeXmlFiles(document: MasonryDocument): string[] {
  const origins: Origins = new Map();
  const workspaces = writeWorkspaces(document, origins);
  const kept = keptXmlOf(document.source?.data);
  if (!kept) {
    return workspaces.map((workspace) => {
      const root = newRoot(workspace.state);
      fill({ root, notes: [], lists: true }, workspace, origins, new Map());
      return `${fileText(root)}\n`;
    });
  }
  const files = kept.files.map((text) =>
    text.trim() === '' ? newElement('', {}, [text]) : finish(parseXmlFile(text)),
  );
  const savedIds = new Map(kept.ids);
  const elementAt = elementFinder();
  const roots = workspaces.map((workspace, index) => {
    const { file = -1, at = [], notes = [] } = kept.workspaces[index] ?? {};
    const root = files[file] && elementAt(files[file], at);
    if (!root) throw new MasonryError('invalid', 'The document\'s "source" has lost the XML around its blocks.');
    fill({ root, notes, lists: elementsOf(root).some(isVariables) }, workspace, origins, savedIds);
    return root;
  });
  const sibling = roots.find(({ tag }) => tag !== '');
  const filled = new Set(roots);
  return files.map((file, index) =>
    fileText(filled.has(file) ? wrapIfNeeded(file, kept.files[index]!.trim() === '', sibling) : file),
  );
}
