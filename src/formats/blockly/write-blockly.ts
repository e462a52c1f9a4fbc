import type { MasonryDocument } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import { kept, listOf, objectOf, replaceAt } from './kept-data.js';
import { stringifyDeep } from './stringify-deep.js';
import { writeWorkspaces } from './write-workspaces.js';
import { writeXmlFiles } from './write-xml.js';

/**
 * Blockly's JSON for a program that came from Blockly, in the app's wrapper if it had one. XML that came in strings
 * of JSON goes back into them. Throws a `MasonryError` that names what the file cannot hold.
 */
export function writeBlockly(document: MasonryDocument): string {
  const source = kept(document.source?.data);
  if (source.wrapper !== undefined) {
    const { json, paths } = objectOf(source.wrapper);
    const fill = (whole: unknown, text: string, index: number): unknown =>
      replaceAt(whole, listOf(listOf(paths)[index]).map(String), text);
    return `${stringifyDeep(writeXmlFiles(document).reduce(fill, json))}\n`;
  }
  const workspaces = writeWorkspaces(document);
  if (workspaces.length > 1)
    throw new MasonryError('unsupported', `Blockly's JSON holds one workspace, and this has ${workspaces.length}.`);
  const path = listOf(source.path).map(String);
  const { state } = workspaces[0]!;
  // Without this key, an empty workspace could not be found in its wrapper again.
  if (path.length > 0) state.blocks ??= { languageVersion: 0, blocks: [] };
  return `${stringifyDeep(replaceAt(source.file, path, state))}\n`;
}
