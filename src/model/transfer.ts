import type { BrickNode, StackList } from './brick.js';
import type { MasonryDocument } from './document.js';
import type { Edits } from './edits.js';
import { copyJson, sameJson } from './json.js';
import { declarationsIn } from './languages/languages.js';
import { declarationsFor } from './names/bind.js';
import type { Declaration } from './names/name.js';
import type { Scopes } from './names/scopes.js';
import { renumber } from './new-records.js';
import type { Point } from './point.js';
import { signaturePartOf } from './resolve-parts.js';
import type { Tree } from './tree.js';
import { bricksOf, runFrom, type Run } from './walk.js';
import { writeStacks } from './write-document.js';
import { writeRecords } from './write-records.js';

// Bricks on their way out of a program as a document, and into one.

export function extractRuns(scopes: Scopes, runs: readonly Run[]): MasonryDocument {
  const { tree } = scopes.index;
  const stacks = runs.map((run) => {
    const { x, y, group } = run.first.stack;
    return { x, y, bricks: bricksOf(run), extra: group === undefined ? undefined : { group } };
  });
  const document = writeStacks(tree, stacks);
  const tops = new Set(document.stacks.flatMap(({ bricks }) => bricks));
  for (const record of document.bricks) if (tops.has(record.id)) delete record.shadow;
  const declared = declarationsFor(
    scopes,
    document.bricks.map(({ id }) => tree.need(id)),
  );
  return declared.length > 0 ? { ...document, declaredNames: copyJson(declared) } : document;
}

/** Takes up the definitions that came with some bricks, where the program has none of its own. */
export function adoptDefinitions(tree: Tree, source: Tree): void {
  const lacking = source.catalog.own.all().filter(({ type, variant }) => {
    const found = tree.catalog.find(type, variant);
    return !found || (found.variant !== variant && !signaturePartOf(found));
  });
  if (lacking.length === 0) return;
  tree.catalog.pasted.add(lacking);
  tree.redefine(() => tree.catalog.pasted.remove(lacking));
}

/** Adds the stacks of another tree. Without `newId`, their bricks keep their ids. */
export function addStacks(edits: Edits, source: Tree, offset: Point, newId?: () => string): StackList[] {
  return source.orderedStacks().map(({ x, y, bricks, extra: keys }) => {
    // The group of a copy means nothing in a program without any.
    const { group, ...rest } = keys ?? {};
    const isStray = newId && group !== undefined && !edits.tree.header.groups;
    const extra = !isStray ? keys : Object.keys(rest).length > 0 ? rest : undefined;
    const records = writeRecords(bricks);
    const renamed = newId && renumber(records, newId);
    const ids = bricks.map(({ id }) => renamed?.get(id) ?? id);
    return edits.add(ids, records, edits.front({ x: x + offset.x, y: y + offset.y }, extra)).stack;
  });
}

/** The declarations of another tree, where those of a stack are confined to its copy among `copies`. */
export function carriedBy(source: Tree, copies: readonly StackList[]): Declaration[] {
  const tops = new Map(source.orderedStacks().map((stack, index) => [stack, copies[index]!.bricks[0]!.id]));
  return source.declarations.all.map((declaration) => {
    const brick = source.byId.get(declaration.stack ?? '');
    return brick ? { ...declaration, stack: tops.get(brick.stack) } : declaration;
  });
}

function declareOnly(edits: Edits, wanted: readonly Declaration[]): void {
  const { all } = edits.tree.declarations;
  if (sameJson(all, wanted)) return;
  for (const declaration of all.toReversed()) edits.declare(declaration, undefined);
  for (const declaration of wanted) edits.declare(undefined, declaration);
}

/** Puts another tree's stacks in the place of one stack or, without `brick`, all of it in the place of everything. */
export function replaceStacks(edits: Edits, tree: Tree, source: Tree, brick: BrickNode | undefined): StackList[] {
  const old = brick ? [brick.stack] : tree.orderedStacks();
  if (brick?.stack.extra) for (const stack of source.stacks) stack.extra = { ...brick.stack.extra, ...stack.extra };
  for (const { bricks } of old) edits.remove(runFrom(bricks[0]!));
  if (brick) adoptDefinitions(tree, source);
  else {
    edits.setHeader('definitions', source.catalog.own.all());
    // A source brings the names that it declares, and undo those of the old one.
    if (!sameJson(tree.header.source, source.header.source)) declareOnly(edits, declarationsIn(tree.header.source));
    for (const name of Object.keys({ ...tree.header, ...source.header })) edits.setHeader(name, source.header[name]);
    declareOnly(edits, source.declarations.all);
  }
  return addStacks(edits, source, { x: 0, y: 0 });
}
