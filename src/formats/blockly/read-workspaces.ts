import { DOCUMENT_VERSION, type Group, type MasonryDocument, type Note } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import { copyJson, isObject, quote } from '../../model/json.js';
import type { Work } from '../../model/read-document.js';
import { arrange } from '../arrange.js';
import type { Reading } from '../reading.js';
import { spreadStacks, type StackMove } from '../spread-stacks.js';
import { newWorkbench } from '../workbench.js';
import { isEmpty, keep, listOf, numberOf, objectOf, textOf, type State } from './kept-data.js';
import { readStacks, stage } from './read-stacks.js';
import { STANDARD } from './standard-blocks.js';
import { Variables } from './variables.js';
import type { XmlHints } from './xml-to-json.js';

const NOTE_SIZE = { width: 200, height: 120 };

/** A workspace as JSON. Either none has a title, and there is one, or each has one and becomes a group. */
export interface Workspace {
  readonly state: State;
  readonly title?: string | undefined;
}

export interface ReadWorkspaces {
  /** Its stacks are in the order of the top blocks. */
  readonly document: MasonryDocument;
  /** What the source keeps: `file` or, for groups, `screens`, with `moves` and `types`. */
  readonly data: State;
  /** For each workspace. */
  readonly noteIds: string[][];
  /** The bricks whose blocks had an id that was taken, with that id. */
  readonly renamed: [string, string][];
}

type LooseNote = Note & { x: number; y: number };

function listIn(state: State, key: string): unknown[] {
  const value = state[key] ?? [];
  if (Array.isArray(value)) return value;
  throw new MasonryError('invalid', `The Blockly file is damaged: its ${quote(key)} are not a list.`);
}

/** The notes of each workspace. */
function readNotes(workspaces: readonly Workspace[]): LooseNote[][] {
  const lists = workspaces.map(({ state }) => listIn(state, 'workspaceComments'));
  const saved = new Set(lists.flat().map((comment) => textOf(objectOf(comment).id)));
  const taken = new Set<string>();
  let made = 0;
  const noteOf = (comment: unknown, index: number): LooseNote => {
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
  };
  return lists.map((comments) => comments.map(noteOf));
}

/** A workspace without what the document holds. */
function emptied(state: State): State {
  const rest = { ...state };
  if (listOf(objectOf(state.blocks).blocks).length > 0) rest.blocks = { ...objectOf(state.blocks), blocks: [] };
  if (listOf(state.workspaceComments).length > 0) rest.workspaceComments = [];
  return rest;
}

/** Moves each workspace's stacks and notes, in place, into a frame of its own. */
function* frame(
  document: MasonryDocument,
  workspaces: readonly Workspace[],
  notes: readonly LooseNote[][],
  { measure }: Reading,
): Work<State> {
  const rectOf = yield* newWorkbench(measure).measure(document);
  let start = 0;
  const stacks = workspaces.map(({ state }) =>
    document.stacks.slice(start, (start += listOf(objectOf(state.blocks).blocks).length)),
  );
  const boxes = stacks.map((own, index) => [
    ...own.map(({ bricks }) => rectOf(bricks[0]!)),
    ...notes[index]!.map((note) => ({ ...NOTE_SIZE, ...note })),
  ]);
  const groups: Group[] = [];
  const moves: StackMove[] = [];
  const screens = arrange(boxes).map(({ frame: rect, origin, corners }, index) => {
    const { state, title } = workspaces[index]!;
    const group = `s${index}`;
    groups.push({ id: group, title: title!, ...rect });
    for (const [at, thing] of [...stacks[index]!, ...notes[index]!].entries()) {
      const { x, y } = corners[at]!;
      moves.push(['bricks' in thing ? thing.bricks[0]! : thing.id, thing.x, thing.y, x, y]);
      Object.assign(thing, { x, y }, 'bricks' in thing && { group });
    }
    return { group, title, file: emptied(state), origin: [origin.x, origin.y] };
  });
  document.groups = groups;
  return { screens, moves };
}

/** Makes one document of workspaces. `hints` is given for those that came from XML. */
export function* readWorkspaces(
  workspaces: readonly Workspace[],
  reading: Reading,
  hints?: XmlHints,
): Work<ReadWorkspaces> {
  const notes = readNotes(workspaces);
  const sheets = workspaces.map(({ state }) => ({
    variables: new Variables(listIn(state, 'variables')),
    tops: listIn(objectOf(state.blocks), 'blocks'),
  }));
  const { stacks, bricks, definitions, palette, renamed } = yield* stage(readStacks(sheets, reading, hints), 0, 0.7);
  const document: MasonryDocument = {
    format: 'masonry',
    version: DOCUMENT_VERSION,
    source: { format: 'blockly' },
    definitions: copyJson([...new Set([...palette, ...definitions])]),
    ...(notes.some((own) => own.length > 0) && { notes: notes.flat() }),
    stacks,
    bricks,
  };
  const [{ state, title }] = workspaces as [Workspace];
  const placed =
    title === undefined
      ? { file: emptied(state), path: [], moves: spreadStacks(document, reading.measure) }
      : yield* stage(frame(document, workspaces, notes, reading), 0.7, 1);

  // A host that defines one of the file's own types speaks for the app, so the writer can trust all its types.
  const hosted = new Set(reading.definitions);
  const isApp = definitions.some((each) => hosted.has(each) && !STANDARD.has(each.type));
  const types = isApp ? [...new Set(reading.definitions.map(({ type }) => type))] : [];
  return { document, data: { ...placed, types }, noteIds: notes.map((own) => own.map(({ id }) => id)), renamed };
}
