import { DOCUMENT_VERSION, type MasonryDocument, type Note } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import { copyJson, isObject, quote } from '../../model/json.js';
import type { Work } from '../../model/read-document.js';
import type { Reading } from '../reading.js';
import { spreadStacks } from '../spread-stacks.js';
import { findWorkspace } from './detect.js';
import { isEmpty, keep, listOf, numberOf, objectOf, replaceAt, textOf, valueAt, type State } from './kept-data.js';
import { readStacks, stage } from './read-stacks.js';
import { STANDARD } from './standard-blocks.js';
import { Variables } from './variables.js';
import { xmlToJson, type NestHints } from './xml-to-json.js';
import { parseXml } from './xml.js';

/** Reads a workspace that Blockly saved as JSON, which an app may have wrapped. */
export function* readBlocklyJson(json: unknown, reading: Reading): Work<MasonryDocument> {
  const path = findWorkspace(json);
  if (!path) throw new MasonryError('invalid', 'The JSON holds no Blockly workspace.');
  return yield* readWorkspace(json, path, reading);
}

/** Reads a workspace that Blockly saved as XML. */
export function* readBlocklyXml(text: string, reading: Reading): Work<MasonryDocument> {
  const hints: NestHints = new Map();
  const root = yield* stage(parseXml(text), 0, 0.3);
  const json = yield* stage(xmlToJson(root, hints), 0.3, 0.4);
  return yield* stage(readWorkspace(json, [], reading, hints), 0.4, 1);
}

function listIn(state: State, key: string): unknown[] {
  const value = state[key] ?? [];
  if (Array.isArray(value)) return value;
  throw new MasonryError('invalid', `The Blockly file is damaged: its ${quote(key)} are not a list.`);
}

function readNotes(comments: readonly unknown[]): Note[] {
  const saved = new Set(comments.map((comment) => textOf(objectOf(comment).id)));
  const taken = new Set<string>();
  let made = 0;
  return comments.map((comment, index) => {
    if (!isObject(comment))
      throw new MasonryError('invalid', `The Blockly file is damaged: comment ${index + 1} is not an object.`);
    const { id: savedId, text, x, y, width, height, ...rest } = comment;
    let id = textOf(savedId);
    while (!id || taken.has(id)) id = saved.has(`note${++made}`) ? undefined : `note${made}`;
    taken.add(id);
    return {
      id,
      x: numberOf(x) ?? 0,
      y: numberOf(y) ?? 0,
      ...(numberOf(width) !== undefined && { width: numberOf(width) }),
      ...(numberOf(height) !== undefined && { height: numberOf(height) }),
      text: textOf(text) ?? '',
      ...(!isEmpty(rest) && { data: keep(rest) }),
    };
  });
}

function* readWorkspace(json: unknown, path: string[], reading: Reading, hints?: NestHints): Work<MasonryDocument> {
  const workspace = { ...objectOf(valueAt(json, path)) };
  const variables = new Variables(listIn(workspace, 'variables'));
  const notes = readNotes(listIn(workspace, 'workspaceComments'));
  const tops = listIn(objectOf(workspace.blocks), 'blocks');
  const read = yield* stage(readStacks(tops, variables, reading, hints), 0, 0.7);
  const { stacks, bricks, definitions, palette } = read;
  const document: MasonryDocument = {
    format: 'masonry',
    version: DOCUMENT_VERSION,
    source: { format: 'blockly' },
    definitions: copyJson([...new Set([...palette, ...definitions])]),
    ...(notes.length > 0 && { notes }),
    stacks,
    bricks,
  };
  const moves = spreadStacks(document, reading.measure);

  if (tops.length > 0) workspace.blocks = { ...objectOf(workspace.blocks), blocks: [] };
  if (listOf(workspace.workspaceComments).length > 0) workspace.workspaceComments = [];
  // A host that defines one of the file's own types speaks for the app, so the writer can trust all its types.
  const hosted = new Set(reading.definitions);
  const isApp = definitions.some((each) => hosted.has(each) && !STANDARD.has(each.type));
  const types = isApp ? [...new Set(reading.definitions.map(({ type }) => type))] : [];
  document.source = { format: 'blockly', data: keep({ file: replaceAt(json, path, workspace), path, moves, types }) };
  return document;
}
