import type { BrickNode } from '../brick.js';
import type { Edits } from '../edits.js';
import { variantWith } from '../signature.js';
import type { Mention } from './mentions.js';
import { isUnique, type Declaration } from './name.js';
import {
  callsOf,
  conform,
  definitionOf,
  fieldsFor,
  isCall,
  nameOfProcedure,
  numberedIn,
  partsOf,
} from './procedures.js';
import { freshName, isFixed, matchSpelling, respell } from './renaming.js';
import type { Scopes } from './scopes.js';

/** Bricks that have come from elsewhere, with the declarations that their names had there. */
export interface Arrival {
  readonly bricks: readonly BrickNode[];
  readonly declarations: readonly Declaration[];
}

function sortBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const sorted = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!sorted.get(key)?.push(item)) sorted.set(key, [item]);
  }
  return sorted;
}

/** A second definition gets a fresh name, and the uses that came with it stay its own. */
function renameCopies(scopes: Scopes, edits: Edits, mentions: readonly Mention[]): void {
  const definitions = mentions.filter(({ role }) => isUnique(role));
  const arrived = new Set(definitions.map(({ brick }) => brick));
  for (const definition of definitions) {
    const binding = scopes.bindingOf(definition);
    const namesakes = scopes.homeOf(binding)?.definitions ?? [];
    if (namesakes.length < 2 || definition.parameter || isFixed(scopes, definition)) continue;
    // Of namesakes that came together the first had the calls, and keeps them.
    if (namesakes[0]!.brick === definition.brick && namesakes.every(({ brick }) => arrived.has(brick))) continue;
    const follows = (use: Mention): boolean =>
      !isUnique(use.role) && !isFixed(scopes, use) && scopes.bindingOf(use).scope === binding.scope;
    const uses = definitions.length === 1 ? mentions.filter(follows) : [];
    respell(
      scopes,
      edits,
      [definition, ...uses],
      freshName(scopes, binding.entry.kind, definition.text, binding.scope),
    );
  }
}

/** Declares a name that came along, unless one of the same type is here already. */
function declareAgain(
  scopes: Scopes,
  edits: Edits,
  mentions: readonly Mention[],
  { id, group, stack, ...carried }: Declaration,
): void {
  const { brick, text } = mentions[0]!;
  const binding = scopes.bindingOf(mentions[0]!);
  const home = scopes.homeOf(binding);
  const [declared] = home?.declarations ?? [];
  const arrived = new Set(mentions.map((mention) => mention.brick));
  const isHere =
    declared !== undefined || (home && scopes.mentionsOf(binding).some((each) => !arrived.has(each.brick)));
  const top = brick.stack;
  const isOwn = stack !== undefined && binding.scope !== top;
  if (isHere && !isOwn && declared?.type === carried.type) return;
  // A copy that is in no group yet still means the name of the group that it came from.
  if (top.group === undefined && group !== undefined && scopes.homesOf(binding.entry).has(group)) return;
  // A name for all would clash with one that another group has for itself.
  const isLocal = [...scopes.homesOf(binding.entry).keys()].some((scope) => typeof scope === 'string');
  const confined = isLocal || group !== undefined || scopes.index.scopeOf(mentions[0]!) === 'group';
  // Scratch's stage has no names of its own.
  const isShared = top.group !== undefined && !scopes.index.scopesFor(carried.kind, top.group).includes('group');
  const place =
    stack === undefined ? { group: confined && !isShared ? top.group : undefined } : { stack: top.bricks[0]!.id };
  const clashes = (isHere || (isLocal && isShared)) && !isOwn;
  const name = clashes ? freshName(scopes, carried.kind, text, scopes.scopeOfName({ ...carried, ...place })) : text;
  edits.declare(undefined, { ...carried, ...place, name });
  if (name !== text) respell(scopes, edits, mentions, name);
}

/** Gives a call that has no definition an empty one, as its language would on loading. */
function defineFor(scopes: Scopes, edits: Edits, call: BrickNode): void {
  const mention = nameOfProcedure(scopes, call);
  if (!mention || scopes.index.rulesOf(mention.role.kind).deleting !== 'takes-uses') return;
  if (scopes.homeOf(scopes.bindingOf(mention))) return;
  const definition = scopes.index.tree.catalog.all().find(({ procedure }) => procedure?.call === call.type);
  if (!definition) return;
  const variant = variantWith({}, partsOf(call), numberedIn(definition));
  edits.createBeside(call, { type: definition.type, variant, fields: fieldsFor(definition, mention.text) });
}

/** Gives a call the shape of its definition, or a definition's calls its shape. */
export function conformAround(scopes: Scopes, edits: Edits, brick: BrickNode): void {
  const definition = brick.form.definition.procedure ? brick : isCall(brick) && definitionOf(scopes, brick);
  if (!definition) return;
  for (const call of definition === brick ? callsOf(scopes, brick) : [brick]) conform(scopes, edits, call, definition);
}

/** Binds the names of bricks afresh where they now are. It is the one place that does. */
export function bind(scopes: Scopes, edits: Edits, { bricks, declarations }: Arrival): void {
  const { index } = scopes;
  index.update();
  const keyOf = (kind: string, name: string): string => `${kind}\0${index.keyOf(kind, name)}`;
  const mentioned = (): Mention[] =>
    bricks.flatMap((brick) => (brick.key < 0 ? [] : index.mentionsOf(brick))).filter(({ reach }) => !reach);
  const carried = sortBy(declarations, ({ kind, name }) => keyOf(kind, name));
  for (const [key, mentions] of sortBy(mentioned(), ({ role, text }) => keyOf(role.kind, text))) {
    const namesakes = carried.get(key);
    if (!namesakes) {
      renameCopies(scopes, edits, mentions);
      continue;
    }
    const last = namesakes.at(-1)!;
    // Stacks can each have a name of their own with this spelling.
    for (const [stack, own] of sortBy(mentions, ({ brick }) => last.stack && scopes.stackOf(brick)))
      declareAgain(scopes, edits, own, namesakes.findLast((each) => scopes.scopeOfName(each) === stack) ?? last);
  }
  for (const mention of mentioned()) matchSpelling(scopes, edits, mention);
  for (const brick of bricks) {
    if (brick.key < 0) continue;
    if (isCall(brick)) defineFor(scopes, edits, brick);
    conformAround(scopes, edits, brick);
  }
}

/** The declarations of the names that bricks have, for the bricks to take along. */
export function declarationsFor(scopes: Scopes, bricks: Iterable<BrickNode>): Declaration[] {
  const { index } = scopes;
  const found = new Map<Declaration, Declaration>();
  for (const brick of index.tree.declarations.all.length > 0 ? bricks : []) {
    for (const mention of index.mentionsOf(brick)) {
      const declaration = mention.reach ? undefined : scopes.homeOf(scopes.bindingOf(mention))?.declarations[0];
      if (!declaration) continue;
      const value = index.startValueOf(declaration);
      // The brick by which a declaration knows its stack may stay behind.
      found.set(declaration, {
        ...declaration,
        ...(declaration.stack && { stack: brick.id }),
        ...(value !== undefined && { value }),
      });
    }
  }
  return [...found.values()];
}
