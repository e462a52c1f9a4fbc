import { Catalog, DefinitionTable } from '../../model/catalog.js';
import { checkDefinitions } from '../../model/check-definition.js';
import type { BrickRecord, MasonryDocument, Note, StackRecord } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import type { Form } from '../../model/form.js';
import { lookUp, put, quote, sameJson } from '../../model/json.js';
import { upgradeDefinition } from '../../model/languages/blockly-blocks.js';
import { groupFor } from '../../model/groups.js';
import { blocklyVariablesNow } from '../../model/languages/saved-names.js';
import { checkDeclarations } from '../../model/names/declarations.js';
import type { Point } from '../../model/point.js';
import { unshiftGroups } from '../unshift-groups.js';
import { checkArgument } from './check-joins.js';
import { kept, listOf, objectOf, textOf, valueAt, type State } from './kept-data.js';
import { switchesOf } from './mutations.js';
import { isCall, isProcedure, signatureOf } from './procedures.js';
import { STANDARD, STANDARD_DEFINITIONS } from './standard-blocks.js';
import { Variables } from './variables.js';
import { fieldValue, writeBlock } from './write-block.js';
import { refuse, slotNames } from './write-state.js';

type FormOf = (brick: BrickRecord) => Form;

/** A workspace as the source keeps it, and what lies in it now. */
interface Screen extends State {
  readonly stacks: StackRecord[];
  readonly notes: Note[];
}

interface Writing {
  readonly unwritten: Map<string, BrickRecord>;
  readonly origins: Origins;
  readonly formOf: FormOf;
  readonly variables: Variables;
}

/** One workspace of a program, as the JSON that Blockly would save. */
export interface WrittenWorkspace {
  /** What the source keeps of it, with its blocks, variables and comments. */
  readonly state: State;
  readonly tops: readonly State[];
  readonly variables: Variables;
  /** The variables that the document declares for it. */
  readonly declared: readonly unknown[];
}

/** The brick that each block was written from. */
export type Origins = Map<State, { readonly brick: BrickRecord; readonly form: Form }>;

/** Sorts the stacks and notes by the workspace that each belongs to, and gives them their places there. */
function sortIntoScreens(document: MasonryDocument, source: State): Screen[] {
  const saved = listOf(source.screens).map(objectOf);
  const titles = new Map(saved.map(({ group, title }) => [group, title]));
  const frames = document.groups ?? [];
  // A title comes from the name of a file or an element, and other files of the app go by that name.
  const stray = frames.find(({ id, title }) => !titles.has(id) || (titles.get(id) ?? title) !== title);
  if (stray) throw new MasonryError('unsupported', `Blockly cannot hold the group ${quote(stray.title)}.`);
  const whole = { file: valueAt(source.file, listOf(source.path).map(String)) };
  const screens = (saved.length > 0 ? saved : [whole]).map((screen: State): Screen => ({
    ...screen,
    stacks: [],
    notes: [],
  }));
  const byGroup = new Map(screens.map((screen) => [screen.group, screen]));
  const moves = new Map(
    listOf(source.moves).map((move) => [JSON.stringify(listOf(move).toSpliced(1, 2)), listOf(move)]),
  );
  const place = (id: string | undefined, at: Point, group?: string): [Screen, Point] => {
    const screen = (group && byGroup.get(group)) || byGroup.get(groupFor(frames, at)) || screens[0]!;
    const [, x, y] = (moves.get(JSON.stringify([id, at.x, at.y])) ?? []) as number[];
    const [left = 0, top = 0] = listOf(screen.origin) as number[];
    return [screen, { x: x ?? at.x - left, y: y ?? at.y - top }];
  };
  for (const stack of document.stacks) {
    const [screen, at] = place(stack.bricks[0], stack, stack.group);
    if (stack.bricks.length > 0) screen.stacks.push({ ...stack, ...at });
  }
  for (const note of document.notes ?? []) {
    const [screen, at] = place(note.id, note, note.group);
    screen.notes.push({ ...note, ...at });
  }
  return screens;
}

/** The workspaces of a program that came from Blockly. Throws a `MasonryError` that names what they cannot hold. */
export function writeWorkspaces(document: MasonryDocument, origins: Origins = new Map()): WrittenWorkspace[] {
  const source = kept(document.source?.data);
  const screens = sortIntoScreens(unshiftGroups(document), source);
  const definitions = new DefinitionTable(checkDefinitions(document.definitions ?? []).map(upgradeDefinition));
  const catalog = new Catalog(new DefinitionTable(STANDARD_DEFINITIONS), definitions, true);
  const formOf: FormOf = (brick) => catalog.form(brick.type, brick, false, brick.fields);
  const appTypes = new Set(listOf(source.types));
  for (const brick of document.bricks) {
    const { type, data } = brick;
    const known = STANDARD.has(type) || appTypes.has(type) || 'blockly' in formOf(brick).definition;
    if (!known && !('blockly' in objectOf(data))) refuse(brick, 'its type is not one that the app is known to have');
  }
  const unwritten = new Map(document.bricks.map((brick) => [brick.id, brick]));
  if (unwritten.size < document.bricks.length) throw new MasonryError('invalid', 'Two bricks have the same id.');

  const names = document.declaredNames && checkDeclarations(document.declaredNames);
  const written = screens.map(({ file, group, stacks, notes }): WrittenWorkspace => {
    const state = { ...objectOf(file) };
    const { entries: declared, stale } = blocklyVariablesNow(state.variables, textOf(group), names);
    const variables = new Variables(declared, stale);
    const tops = writeStacks(stacks, { unwritten, origins, formOf, variables });
    if (tops.length > 0) state.blocks = { languageVersion: 0, ...objectOf(state.blocks), blocks: tops };
    if (variables.entries.length > 0) state.variables = variables.entries;
    else if (stale.size > 0) delete state.variables;
    if (notes.length > 0) state.workspaceComments = notes.map(({ data, ...note }) => ({ ...note, ...kept(data) }));
    return { state, tops, variables, declared };
  });
  for (const id of unwritten.keys()) throw new MasonryError('invalid', `Brick ${quote(id)} is in no stack.`);
  return written;
}

/** Blockly gives a call the inputs of its procedure, and would unplug the arguments of one that was renamed to another. */
function checkCalls(bricks: readonly BrickRecord[], formOf: FormOf): void {
  const nameOf = (brick: BrickRecord): string => textOf(fieldValue(brick, formOf(brick), 'NAME')) ?? '';
  const procedures = new Map(bricks.filter(({ type }) => isProcedure(type)).map((brick) => [nameOf(brick), brick]));
  for (const brick of bricks) {
    if (!isCall(brick.type) || !brick.args) continue;
    const { name, params } = signatureOf(brick.variant);
    const procedure = name === nameOf(brick) ? undefined : procedures.get(nameOf(brick));
    if (procedure && !sameJson(signatureOf(procedure.variant).params, params))
      refuse(brick, `its arguments are not those of the procedure ${quote(nameOf(brick))}`);
  }
}

/** The top block of each stack, with all its blocks joined on. */
function writeStacks(stacks: readonly StackRecord[], { unwritten, origins, formOf, variables }: Writing): State[] {
  const pending: [BrickRecord, State | undefined][] = [];
  const take = (id: string): BrickRecord => {
    const brick = unwritten.get(id);
    if (!brick) throw new MasonryError('invalid', `Brick ${quote(String(id))} is missing, or is in two places.`);
    unwritten.delete(id);
    return brick;
  };
  const chain = (bricks: readonly BrickRecord[], key: 'block' | 'shadow'): State | undefined => {
    const states = bricks.map((brick) => writeBlock(brick, formOf(brick), variables));
    for (const [index, state] of states.entries()) {
      pending.push([bricks[index]!, state]);
      origins.set(state, { brick: bricks[index]!, form: formOf(bricks[index]!) });
      if (index > 0) ((states[index - 1]!.next ??= {}) as State)[key] = state;
    }
    return states[0];
  };

  const tops = stacks.map(({ bricks, x, y }) => Object.assign(chain(bricks.map(take), 'block')!, { x, y }));
  for (const [brick, state] of pending) {
    for (const name of slotNames(brick)) {
      const shown = [lookUp(brick.args, name) ?? lookUp(brick.nests, name) ?? []].flat().map(take);
      const covered = [lookUp(brick.covered, name) ?? []].flat().map(take);
      const [real, shadows] =
        covered.length === 0 && shown.every(({ shadow }) => shadow) ? [[], shown] : [shown, covered];
      const off = switchesOf(brick.type).find(
        ({ arg, field, isOn }) => arg === name && !isOn(fieldValue(brick, formOf(brick), field)),
      );
      if (off && real[0])
        refuse(
          real[0],
          `it is in ${quote(name)} of ${quote(brick.type)}, which has no such input with this ${quote(off.field)}`,
        );
      if (off || !state) {
        // As in Blockly, a shadow goes with its input.
        for (const each of shown.concat(covered)) {
          if (!each.shadow) refuse(each, 'it is inside a shadow whose input is gone');
          pending.push([each, undefined]);
        }
        continue;
      }
      if (shown.length + covered.length === 0) continue;
      if (lookUp(brick.args, name) !== undefined)
        for (const child of shown.concat(covered)) checkArgument(brick, name, child, formOf);
      const inputs = (state.inputs ??= {}) as State;
      put<unknown>(inputs, name, {
        ...objectOf(lookUp(inputs, name)),
        shadow: chain(shadows, 'shadow'),
        block: chain(real, 'block'),
      });
    }
  }
  checkCalls(
    pending.map(([brick]) => brick),
    formOf,
  );
  return tops;
}
