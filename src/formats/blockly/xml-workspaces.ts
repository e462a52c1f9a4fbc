import { MasonryError } from '../../model/error.js';
import { elementsOf, type XmlElement } from './xml.js';

/** A workspace in an XML file. */
export interface XmlWorkspace {
  /** The `<xml>` or, for blocks that stand alone, the file. */
  readonly root: XmlElement;
  /** The way to it from the file, by the places of elements among their siblings. */
  readonly at: number[];
  /** The tag of the element around it. */
  readonly around: string;
}

/** Apps wrap a workspace in a few elements at most. */
const MAX_WRAPPERS = 8;

export const isBlockElement = ({ name }: XmlElement): boolean => name === 'block' || name === 'shadow';

function isToolbox({ root, around }: XmlWorkspace): boolean {
  return /toolbox/i.test(around) || elementsOf(root).some(({ name }) => name === 'category');
}

/** The programs in a file, in order: none if it is some other XML. Throws if it holds only toolboxes. */
export function findXmlWorkspaces(file: XmlElement): XmlWorkspace[] {
  const roots = elementsOf(file);
  if (roots.every(isBlockElement)) return [{ root: file, at: [], around: '' }];
  const found: XmlWorkspace[] = [];
  const visit = (parent: XmlElement, way: number[]): void => {
    for (const [index, root] of elementsOf(parent).entries()) {
      if (root.name === 'xml') found.push({ root, at: [...way, index], around: parent.tag });
      else if (way.length < MAX_WRAPPERS) visit(root, [...way, index]);
    }
  };
  visit(file, []);
  const programs = found.filter((workspace) => !isToolbox(workspace));
  if (found.length > 0 && programs.length === 0)
    throw new MasonryError('unsupported', 'The file is a Blockly toolbox, not a program.');
  return programs;
}

/** A function that follows a workspace's `at` from its file. It lists the children of each element only once. */
export function elementFinder(): (file: XmlElement, at: readonly number[]) => XmlElement | undefined {
  const listed = new Map<XmlElement, XmlElement[]>();
  const childOf = (parent: XmlElement | undefined, index: number): XmlElement | undefined => {
    if (parent && !listed.has(parent)) listed.set(parent, elementsOf(parent));
    return parent && listed.get(parent)![index];
  };
  return (file, at) => at.reduce(childOf, file);
}
