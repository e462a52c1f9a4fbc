import type { Rect } from '../../../geometry/rect.js';
import { DOCUMENT_VERSION, type Group, type MasonryDocument } from '../../../model/document.js';
import { MasonryError } from '../../../model/error.js';
import { copyJson, isObject, quote, type JsonObject } from '../../../model/json.js';
import { upgradeScratch } from '../../../model/languages/scratch-blocks.js';
import { titleOfTarget } from '../../../model/languages/saved-targets.js';
import { between } from '../../../model/pace.js';
import type { Work } from '../../../model/read-document.js';
import type { Archive } from '../../archive.js';
import type { Reading } from '../../reading.js';
import { newWorkbench } from '../../workbench.js';
import { arrange } from '../../arrange.js';
import { readAssets } from './assets.js';
import { objectOf, type KeptProject, type KeptTarget } from '../kept.js';
import { Names } from '../names.js';
import { Offers } from './offer-names.js';
import { BlockReader, type Gathered, type Script } from './read-blocks.js';
import { readComments, type LooseNote } from './read-comments.js';
import { Shapes } from './shapes.js';

export { findScratchJson } from './assets.js';

/** The stage or a sprite, still in its own coordinates. */
interface ReadTarget {
  readonly title: string;
  readonly scripts: readonly Script[];
  readonly notes: readonly LooseNote[];
  readonly kept: KeptTarget;
}

function splitProject(json: unknown): { targets: JsonObject[]; rest?: JsonObject } {
  if (!isObject(json) || !('targets' in json || 'isStage' in json))
    throw new MasonryError('invalid', 'This is not a Scratch 3 project: it has no "targets".');
  if (!('targets' in json)) return { targets: [objectOf(json)] };
  const { targets, ...rest } = objectOf(json);
  if (!Array.isArray(targets) || targets.length === 0 || !targets.every(isObject))
    throw new MasonryError('invalid', 'The Scratch project\'s "targets" must be a list of its stage and sprites.');
  return { targets: targets as JsonObject[], rest };
}

function* readTarget(project: Gathered, target: JsonObject, index: number): Work<ReadTarget> {
  const { blocks = {}, comments = {}, ...rest } = target;
  const group = `t${index}`;
  const title = titleOfTarget(rest, index);
  if (!isObject(blocks) || !isObject(comments))
    throw new MasonryError('invalid', `The "blocks" and "comments" of ${quote(title)} must be objects.`);
  const reader = new BlockReader(project, index, group, title, objectOf(blocks));
  yield* reader.read();
  yield 1;
  const { notes, hidden } = readComments(group, target, reader.bricks);
  const { scripts } = reader;
  const tops: KeptTarget['tops'] = scripts.map(({ stack, place }) => [stack.bricks[0]!, place]);
  const kept: KeptTarget = { group, rest, orphans: reader.orphans(), comments: hidden, origin: [0, 0], tops };
  return { title, scripts, notes, kept };
}

/** Moves each target's stacks and notes into a frame of its own. */
function frameTargets(targets: readonly ReadTarget[], stackRect: (id: string) => Rect): Group[] {
  const boxes = targets.map(({ scripts, notes }) => [
    ...scripts.map(({ stack }) => stackRect(stack.bricks[0]!)),
    ...notes,
  ]);
  return arrange(boxes).map(({ frame, origin, corners }, index) => {
    const { title, scripts, notes, kept } = targets[index]!;
    const placed = [
      ...scripts.map(({ stack, place }) => [stack, place] as const),
      ...notes.map((note) => [note, note.data.place] as const),
    ];
    placed.forEach(([thing, place], at) => {
      place[2] = thing.x = corners[at]!.x;
      place[3] = thing.y = corners[at]!.y;
    });
    kept.origin = [origin.x, origin.y];
    return { id: kept.group, title, ...frame };
  });
}

/** Reads the JSON of a Scratch 3 project or sprite. `archive` is the zip that it came from, with its assets. */
export function* readScratch(json: unknown, reading: Reading, archive?: Archive): Work<MasonryDocument> {
  const { targets: saved, rest } = splitProject(json);
  const assets = archive ? yield* between(0, 0.1, readAssets(archive)) : [];
  const names = new Names(saved);
  const shapes = new Shapes(new Offers(names, saved));
  const project: Gathered = { bricks: [], names, shapes, warnings: reading.warnings, reread: 0 };
  const targets: ReadTarget[] = [];
  const share = (count: number): number => 0.1 + (0.4 * count) / saved.length;
  for (const [index, target] of saved.entries())
    targets.push(yield* between(share(index), share(index + 1), readTarget(project, target, index)));

  const head = { format: 'masonry', version: DOCUMENT_VERSION } as const;
  const body = {
    ...upgradeScratch({ definitions: project.shapes.finish(), bricks: project.bricks }),
    stacks: targets.flatMap(({ scripts }) => scripts.map(({ stack }) => stack)),
  };
  const groups = frameTargets(
    targets,
    yield* between(
      0.5,
      0.95,
      (reading.workbench ?? newWorkbench(reading.measure)).measure({ ...head, source: { format: 'scratch' }, ...body }),
    ),
  );
  const notes = targets.flatMap(({ notes, kept }) => notes.map((note) => ({ ...note, group: kept.group })));
  const opcodes = [...project.shapes.opcodes].sort();
  const data: KeptProject = { ...(rest && { rest }), targets: targets.map(({ kept }) => kept), opcodes, assets };
  // Copying finds what could not be saved, such as a value that is nested too deeply.
  const header = copyJson(
    { source: { format: 'scratch', data }, groups, ...(notes.length > 0 && { notes }) },
    () => 'The Scratch project',
  );
  return { ...head, ...header, ...body };
}
