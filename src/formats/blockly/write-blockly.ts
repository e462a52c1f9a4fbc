import { Catalog, DefinitionTable } from '../../model/catalog.js';
import { checkDefinitions } from '../../model/check-definition.js';
import type { BrickRecord, MasonryDocument } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import type { Form } from '../../model/form.js';
import { own, put, quote, sameJson } from '../../model/json.js';
import { checkArgument } from './check-joins.js';
import { kept, listOf, objectOf, replaceAt, textOf, valueAt, type State } from './kept-data.js';
import { switchesOf } from './mutations.js';
import { isCall, isProcedure, signatureOf } from './procedures.js';
import { STANDARD, STANDARD_DEFINITIONS } from './standard-blocks.js';
import { stringifyDeep } from './stringify-deep.js';
import { Variables } from './variables.js';
import { fieldValue, writeBlock } from './write-block.js';
import { refuse, slotNames } from './write-state.js';

type FormOf = (brick: BrickRecord) => Form;

/** Blockly's JSON for a program that came from Blockly. Throws a `MasonryError` that names what it cannot hold. */
export function writeBlockly(document: MasonryDocument): string {
  const [group] = document.groups ?? [];
  if (group) throw new MasonryError('unsupported', `Blockly cannot hold the group ${quote(group.title)}.`);
  const source = kept(document.source?.data);
  const path = listOf(source.path).map(String);
  const workspace = { ...objectOf(valueAt(source.file, path)) };
  const variables = new Variables(workspace.variables);

  const definitions = new DefinitionTable(checkDefinitions(document.definitions ?? []));
  const catalog = new Catalog(new DefinitionTable(STANDARD_DEFINITIONS), definitions, true);
  const formOf: FormOf = (brick) => catalog.form(brick.type, brick, false);
  const appTypes = new Set(listOf(source.types));
  for (const brick of document.bricks) {
    const { type, data } = brick;
    const known = STANDARD.has(type) || appTypes.has(type) || 'blockly' in formOf(brick).definition;
    if (!known && !('blockly' in objectOf(data))) refuse(brick, 'its type is not one that the app is known to have');
  }
  checkCalls(document.bricks, formOf);

  const tops = writeStacks(document, formOf, variables);
  const moves = new Map(listOf(source.moves).map((move) => [listOf(move)[0], listOf(move).slice(1)]));
  const blocks = document.stacks.flatMap(({ x, y, bricks }, index) => {
    const [savedX, savedY, ...pushedTo] = moves.get(bricks[0]) ?? [];
    const top = tops[index];
    return top ? [Object.assign(top, sameJson(pushedTo, [x, y]) ? { x: savedX, y: savedY } : { x, y })] : [];
  });
  if (blocks.length > 0 || path.length > 0)
    workspace.blocks = { languageVersion: 0, ...objectOf(workspace.blocks), blocks };
  if (variables.entries.length > 0) workspace.variables = variables.entries;
  if (document.notes?.length)
    workspace.workspaceComments = document.notes.map(({ data, ...note }) => ({ ...note, ...kept(data) }));
  return `${stringifyDeep(replaceAt(source.file, path, workspace))}\n`;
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
function writeStacks(document: MasonryDocument, formOf: FormOf, variables: Variables): (State | undefined)[] {
  const unwritten = new Map(document.bricks.map((brick) => [brick.id, brick]));
  if (unwritten.size < document.bricks.length) throw new MasonryError('invalid', 'Two bricks have the same id.');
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
      if (index > 0) ((states[index - 1]!.next ??= {}) as State)[key] = state;
    }
    return states[0];
  };

  const tops = document.stacks.map(({ bricks }) => chain(bricks.map(take), 'block'));
  for (const [brick, state] of pending) {
    for (const name of slotNames(brick)) {
      const shown = [own(brick.args, name) ?? own(brick.nests, name) ?? []].flat().map(take);
      const covered = [own(brick.covered, name) ?? []].flat().map(take);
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
      if (own(brick.args, name) !== undefined)
        for (const child of shown.concat(covered)) checkArgument(brick, name, child, formOf);
      const inputs = (state.inputs ??= {}) as State;
      put<unknown>(inputs, name, {
        ...objectOf(own(inputs, name)),
        shadow: chain(shadows, 'shadow'),
        block: chain(real, 'block'),
      });
    }
  }
  for (const id of unwritten.keys()) throw new MasonryError('invalid', `Brick ${quote(id)} is in no stack.`);
  return tops;
}
