import type { Stack } from '../../../model/brick-types.js';
import type { MasonryDocument } from '../../../model/document.js';
import { isObject, type Json, withKey } from '../../../model/json.js';
import type { Point } from '../../../model/point.js';
import { Program } from '../../../model/program.js';
import type { StackMove } from '../../spread-stacks.js';
import { type Draft, DraftBuilder } from '../read/build-drafts.js';
import { isReadId } from './add-spacers.js';
import { cannotHold, checkProgram } from './check-writable.js';
import { escapeInJson, writePage } from './write-page.js';

/** The text of a Music Blocks file for a document. Throws a `MasonryError` that names what the file cannot hold. */
export function writeMusicBlocks(document: MasonryDocument, container: 'tb' | 'html'): string {
  const program = new Program();
  program.load(document);
  const { page, others = [], spacerStacks = [], moved = [] } = checkProgram(document);

  const builder = new DraftBuilder(new Map(document.bricks.map((record) => [record.id, record])));
  const { stacks } = program;
  const placeOf = savedPlaces(stacks, moved);
  for (const stack of stacks) builder.addStack(stack.bricks, placeOf(stack));
  for (const { x, y, spacers } of spacerStacks) builder.addSpacers(spacers, { x, y });

  const written = new Set(builder.drafts.map(({ brick }) => brick));
  const left = document.bricks.find(({ id }) => !written.has(id));
  if (left) throw cannotHold(left, 'no connection leads to it');

  const drafts = inSavedOrder(builder.drafts);
  dropCopiedTurtleIds(drafts);
  const json = JSON.stringify([...entriesOf(drafts), ...others]);
  if (container === 'html') return writePage(json, { ...page, title: document.title });
  // Music Blocks takes any file with these four letters in it for a page.
  return escapeInJson(json, /html/g);
}

/** Gives a stack that opening pushed aside its saved position, unless it has been moved since. */
function savedPlaces(stacks: readonly Stack[], moved: readonly StackMove[]): (stack: Stack) => Point {
  const tops = new Set(stacks.map(({ bricks }) => bricks[0]?.id));
  const moves = new Map(moved.map((move) => [`${move[3]} ${move[4]}`, move]));
  return ({ x, y, bricks }) => {
    const move = moves.get(`${x} ${y}`);
    // A stack can lose or gain a top brick and still be where it was.
    const unmoved = move !== undefined && (move[0] === bricks[0]?.id || !tops.has(move[0]));
    return unmoved ? { x: move[1], y: move[2] } : { x, y };
  };
}

function wasRead({ brick = '' }: Draft): boolean {
  return isReadId(brick);
}

/**
 * The blocks that were read in their old order, which numbers the turtles, and then the new ones. Spacers fill the
 * gaps, so an unedited block keeps its id.
 */
function inSavedOrder(drafts: readonly Draft[]): Draft[] {
  const spacers = drafts.filter(({ brick }) => brick === undefined).reverse();
  const ordered: Draft[] = [];
  for (const draft of drafts.filter(wasRead).sort((a, b) => Number(a.brick) - Number(b.brick))) {
    while (ordered.length < Number(draft.brick) && spacers.length > 0) ordered.push(spacers.pop() as Draft);
    ordered.push(draft);
  }
  return [...ordered, ...spacers.reverse(), ...drafts.filter((draft) => draft.brick !== undefined && !wasRead(draft))];
}

/** A duplicated start must not be the same turtle as the original. Music Blocks gives one with no id a new one. */
function dropCopiedTurtleIds(drafts: readonly Draft[]): void {
  const taken = new Set<unknown>();
  for (const draft of drafts) {
    const { name, payload } = draft;
    if ((name !== 'start' && name !== 'drum') || !isObject(payload) || payload.id === undefined) continue;
    if (taken.has(payload.id) && !wasRead(draft)) draft.payload = withKey(payload, 'id', undefined);
    taken.add(payload.id);
  }
}

function entriesOf(drafts: readonly Draft[]): Json[] {
  const positions = new Map<Draft | null, number>(drafts.map((draft, index) => [draft, index]));
  return drafts.map(({ name, payload, place, links, surplus = [[], []] }, index) => [
    index,
    payload === undefined ? name : [name, payload, ...surplus[0]],
    place.x,
    place.y,
    links.map((link) => positions.get(link) ?? null),
    ...surplus[1],
  ]);
}
