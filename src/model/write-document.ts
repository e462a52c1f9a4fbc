import type { BrickNode } from './brick.js';
import type { Catalog } from './catalog.js';
import type { Definition } from './definition.js';
import { DOCUMENT_VERSION, type BrickRecord, type MasonryDocument, type StackRecord } from './document.js';
import { copyJson, sameJson, type JsonObject } from './json.js';
import { declarationsIn } from './languages/languages.js';
import type { Tree } from './tree.js';
import { isBareExpression, writeRecords } from './write-records.js';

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
    if (isBareExpression(roots[0]!)) bricks[start]!.kind = 'expression';
    return { x, y, bricks: roots.map(({ id }) => id), ...(extra && copyJson(extra)) };
  });
  const definitions = new Set<Definition | undefined>(listed);
  for (const { type, variant } of bricks) definitions.add(tree.catalog.find(type, variant));
  return {
    format: 'masonry',
    version: DOCUMENT_VERSION,
    definitions: definitionsFor(tree.catalog, definitions),
    stacks,
    bricks,
  };
}

/** Copies of the definitions in use, to which it adds those that they bring along. */
export function definitionsFor(catalog: Catalog, used: Set<Definition | undefined>): Definition[] {
  // A procedure can be called and changed even where its language is not defined.
  for (const definition of used)
    for (const type of Object.values(definition?.procedure ?? {})) used.add(catalog.find(String(type)));
  used.delete(undefined);
  return copyJson([...used] as Definition[]);
}

/** What is in force for the definitions that came with the document. */
export function ownDefinitions(catalog: Catalog): Definition[] {
  return catalog.own.all().map(({ type, variant }) => catalog.find(type, variant)!);
}

/** All that comes before a document's definitions. */
export function headOf({ header, declarations: { all } }: Tree): Omit<MasonryDocument, 'stacks' | 'bricks'> {
  const declared = sameJson(all, declarationsIn(header.source)) ? {} : { declaredNames: copyJson([...all]) };
  return { format: 'masonry', version: DOCUMENT_VERSION, ...copyJson(header), ...declared };
}

/** The whole program. Equal programs give equal documents, key order included. */
export function writeDocument(tree: Tree): MasonryDocument {
  return { ...headOf(tree), ...writeStacks(tree, tree.orderedStacks(), ownDefinitions(tree.catalog)) };
}
