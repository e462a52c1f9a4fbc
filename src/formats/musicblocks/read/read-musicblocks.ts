import { DOCUMENT_VERSION, type MasonryDocument, type Warning } from '../../../model/document.js';
import type { StackMove } from '../../spread-stacks.js';
import { assignShapes } from './assign-shapes.js';
import { buildBricks } from './build-bricks.js';
import type { Project } from './containers.js';
import { readEntries } from './entries.js';
import type { KeptWithProgram } from '../kept-data.js';
import { linkEntries } from './link-entries.js';

/** Turns a Music Blocks project into a document, and adds to `warnings`. `spread` moves its stacks apart. */
export function readMusicBlocks(
  { items, container, page }: Project,
  spread: (document: MasonryDocument) => StackMove[],
  warnings: Warning[],
): MasonryDocument {
  const { blocks, others } = readEntries(items, warnings);
  const shapeOf = assignShapes(linkEntries(blocks, warnings), warnings);
  const { definitions, stacks, bricks, spacerStacks } = buildBricks(blocks, shapeOf, warnings);
  const moved = spread({ format: 'masonry', version: DOCUMENT_VERSION, definitions, stacks, bricks });

  const data: KeptWithProgram = {
    container,
    ...(page !== undefined && { page }),
    ...(others.length > 0 && { others }),
    ...(spacerStacks.length > 0 && { spacerStacks }),
    ...(moved.length > 0 && { moved }),
  };
  return {
    format: 'masonry',
    version: DOCUMENT_VERSION,
    ...(page?.title !== undefined && { title: page.title }),
    source: { format: 'musicblocks', data },
    definitions,
    stacks,
    bricks,
  };
}
