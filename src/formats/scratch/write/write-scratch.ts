import { zipSync, type Zippable } from 'fflate';
import type { BrickNode, StackList } from '../../../model/brick.js';
import type { MasonryDocument, Note } from '../../../model/document.js';
import { MasonryError } from '../../../model/error.js';
import { groupFor } from '../../../model/groups.js';
import { copyJson, type Json, type JsonObject } from '../../../model/json.js';
import { itemsOf, keysOf } from '../../../model/languages/language.js';
import { declarationsIn } from '../../../model/languages/languages.js';
import { scratchProjectNow } from '../../../model/languages/saved-names.js';
import { addedExtensions } from '../../../model/languages/saved-extensions.js';
import { CALL, CONDITION, DEFINITION, PARAMETER } from '../../../model/languages/scratch-blocks.js';
import { scratchTargetsNow } from '../../../model/languages/saved-targets.js';
import type { Point } from '../../../model/point.js';
import { Program } from '../../../model/program.js';
import { fromBase64 } from '../../base64.js';
import { unshiftGroups } from '../../unshift-groups.js';
import { keptNote, keptProject, type KeptProject } from '../kept.js';
import { Names } from '../names.js';
import { knownDefinition, PALETTE } from '../blocks/index.js';
import { BY_OPCODE } from '../blocks/primitives.js';
import { cannotHold } from './write-fields.js';
import { TargetWriter } from './write-target.js';

/** The most files in a zip without the Zip64 records, which Scratch's own files never need. */
const MAX_FILES = 0xffff;
/** The backdrop of the stage that a lone sprite is given. Scratch names an asset for its MD5 hash. */
const BACKDROP = {
  svg: '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>',
  hash: '579964cc61df8ed652ea12544d766d58',
};

const CUSTOM: readonly string[] = [DEFINITION, CALL, PARAMETER, CONDITION];

type Target = Record<string, Json | undefined>;

function blankStage(): Target {
  const assetId = BACKDROP.hash;
  const centre = { rotationCenterX: 1, rotationCenterY: 1 };
  const costumes = [{ name: 'backdrop1', dataFormat: 'svg', assetId, md5ext: `${assetId}.svg`, ...centre }];
  const tables = { variables: {}, lists: {}, broadcasts: {}, blocks: {}, comments: {} };
  return {
    isStage: true,
    name: 'Stage',
    ...tables,
    currentCostume: 0,
    costumes,
    sounds: [],
    volume: 100,
    layerOrder: 0,
  };
}

/** Sorts the stacks and notes into targets. Those of a group that is no target go to the nearest that is. */
function sortIntoTargets(
  { groups, notes, tree }: Program,
  kept: KeptProject,
): ReadonlyMap<string, { stacks: StackList[]; notes: Note[] }> {
  const contents = new Map(
    kept.targets.map(({ group }) => [group, { stacks: [] as StackList[], notes: [] as Note[] }]),
  );
  const frames = groups.filter(({ id }) => contents.has(id));
  const groupOf = (point: Point, own: string | undefined): string =>
    own !== undefined && contents.has(own) ? own : (groupFor(frames, point) ?? kept.targets[0]!.group);
  for (const stack of tree.orderedStacks()) contents.get(groupOf(stack, stack.group))!.stacks.push(stack);
  for (const note of notes) contents.get(groupOf(note, note.group ?? keptNote(note.data)?.group))!.notes.push(note);
  return contents;
}

/** The project's `extensions`, with those that its new blocks need. */
function listExtensions(listed: Json | undefined, added: Iterable<string>): Json | undefined {
  const prefixOf = (opcode: string): string => opcode.split('_')[0]!;
  const core = new Set([...PALETTE, ...CUSTOM, ...BY_OPCODE.keys(), 'note', 'matrix'].map(prefixOf));
  const needed = Array.from(added, prefixOf).filter((prefix) => !core.has(prefix));
  return needed.length === 0 ? listed : [...new Set([...(Array.isArray(listed) ? (listed as Json[]) : []), ...needed])];
}

function zip(project: JsonObject, assets: readonly (readonly [string, Uint8Array])[]): Uint8Array<ArrayBuffer> {
  if (assets.length >= MAX_FILES)
    throw new MasonryError('unsupported', `The project has ${assets.length} files, which is too many for an .sb3.`);
  const files: Zippable = { 'project.json': new TextEncoder().encode(JSON.stringify(project)) };
  for (const [name, bytes] of assets) {
    // The zip library keeps names as the keys of an object.
    const key = name === '__proto__' || name === 'project.json' ? `other/${name}` : name;
    files[key] = [bytes, { level: /\.(png|jpe?g|mp3)$/i.test(name) ? 0 : 6 }];
  }
  // A fixed date makes equal programs equal files.
  return zipSync(files, { mtime: new Date(2000, 0, 1) }) as Uint8Array<ArrayBuffer>;
}

/**
 * The `.sb3` file for a document that came from Scratch, with all edits since. A sprite becomes a project with a blank
 * stage. Throws a `MasonryError` that names the first thing that Scratch cannot hold.
 */
export function writeScratch(document: MasonryDocument): Uint8Array<ArrayBuffer> {
  if (document.source?.format !== 'scratch')
    throw new MasonryError('unsupported', 'Only a program that came from Scratch can be written for it.');
  const saved = keptProject(document.source.data);
  const program = new Program();
  program.load({ ...unshiftGroups(document), source: { format: 'scratch' } });
  const kept = keptProject(scratchTargetsNow(saved, program.groups));

  const alone = kept.rest === undefined;
  const added = alone && kept.targets[0]!.rest.isStage !== true ? [{ rest: blankStage() }] : [];
  // A document lists its names only where they differ from the file's, whose sprites may since have been copied.
  const asRead = kept === saved ? undefined : declarationsIn(document.source);
  const declared = document.declaredNames ? program.tree.declarations.all : asRead;
  const { project, stale } = scratchProjectNow({ rest: kept.rest, targets: [...added, ...kept.targets] }, declared);
  const targets: Target[] = itemsOf(project.targets).map((target) => ({ ...copyJson(keysOf(keysOf(target).rest)) }));
  const stages = targets.splice(0, added.length);
  if (stages.length > 0) targets[0]!.layerOrder ??= 1;
  const names = new Names([...stages, ...targets]);

  const used = new Set<string>();
  const read = new Set(kept.opcodes);
  const check = (brick: BrickNode): void => {
    const { type } = brick;
    if (used.has(type)) return;
    if (!read.has(type) && !CUSTOM.includes(type) && !knownDefinition(type))
      throw cannotHold(brick, "its type is neither one of Scratch's nor one that this project came with");
    used.add(type);
  };

  const contents = sortIntoTargets(program, kept);
  kept.targets.forEach((target, index) => {
    const { group } = target;
    const { stacks, notes } = contents.get(group)!;
    const writer = new TargetWriter(target, { names, index: stages.length + index, group, alone, stale }, check);
    Object.assign(targets[index]!, writer.write(stacks, notes));
  });

  const rest = (project.rest as JsonObject | undefined) ?? {
    monitors: [],
    extensions: [],
    meta: { semver: '3.0.0', vm: '0.2.0', agent: 'Masonry' },
  };
  const opcodes = [...used].filter((type) => alone || !read.has(type));
  opcodes.push(...addedExtensions(program.tree.catalog.own.all(), kept.opcodes));
  const assets = kept.assets.map(([name, base64]) => [name, fromBase64(name, base64)] as const);
  if (stages.length > 0) assets.push([`${BACKDROP.hash}.svg`, new TextEncoder().encode(BACKDROP.svg)]);
  return zip(
    { targets: [...stages, ...targets], ...rest, extensions: listExtensions(rest.extensions, opcodes) },
    assets,
  );
}
