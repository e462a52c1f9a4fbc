import type { BrickNode } from './brick.js';
import type { Definition } from './definition.js';
import { DOCUMENT_VERSION, type BrickRecord, type MasonryDocument, type StackRecord } from './document.js';
import { copyJson, sameJson, type JsonObject } from './json.js';
import { declarationsIn } from './languages/languages.js';
import type { Tree } from './tree.js';
import { writeRecords } from './write-records.js';

/** What is written as one stack. */
export interface StackSource {
  readonly x: number;
  readonly y: number;
  readonly bricks: readonly BrickNode[];
  readonly extra?: JsonObject | undefined;
}

/** A document of some stacks, with the definitions that they use after those in `listed`. */
export function writeStacks(tree: Tree, sources: readonly StackSource[], listed: Definition[] = []): MasonryDocument {
  const bricks: BrickRecord[] = [];
  const stacks = sources.map(({ x, y, bricks: roots, extra }): StackRecord => {
    const start = bricks.length;
    writeRecords(roots, bricks);
    if (!roots[0]!.form.known && !roots[0]!.form.statement) bricks[start]!.kind = 'expression';
    return { x, y, bricks: roots.map(({ id }) => id), ...(extra && copyJson(extra)) };
  });
  const definitions = new Set<Definition | undefined>(listed);
  for (const { type, variant } of bricks) definitions.add(tree.catalog.find(type, variant));
  // A procedure can be called and changed even where its language is not defined.
  for (const definition of definitions)
    for (const type of Object.values(definition?.procedure ?? {})) definitions.add(tree.catalog.find(String(type)));
  definitions.delete(undefined);
  return {
    format: 'masonry',
    version: DOCUMENT_VERSION,
    definitions: copyJson([...definitions] as Definition[]),
    stacks,
    bricks,
  };
}

/** The whole program. Equal programs give equal documents, key order included. */
export function writeDocument(tree: Tree): MasonryDocument {
  const { catalog } = tree;
  const own = catalog.own.all().map(({ type, variant }) => catalog.find(type, variant)!);
  const { format, version, ...body } = writeStacks(tree, tree.orderedStacks(), own);
  const { all } = tree.declarations;
  const declared = sameJson(all, declarationsIn(tree.header.source)) ? {} : { declaredNames: copyJson([...all]) };
  return { format, version, ...copyJson(tree.header), ...declared, ...body };
}
