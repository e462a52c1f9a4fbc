import type { MasonryDocument } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { quote } from '../model/json.js';
import { readProgram } from './read-program.js';

/** The formats of other editors in which a project can be started. */
export type ProjectFormat = 'musicblocks' | 'scratch' | 'blockly';

async function emptyFile(format: ProjectFormat): Promise<string | Uint8Array> {
  if (format === 'musicblocks') return (await import('./musicblocks/empty-file.js')).EMPTY_FILE;
  if (format === 'scratch') return (await import('./scratch/empty-file.js')).emptyFile();
  if (format === 'blockly') return '{}';
  throw new MasonryError('unsupported', `${quote(String(format))} is none of musicblocks, scratch, blockly.`);
}

/**
 * The document of a new project, which `writeProgram` can save for the format's own editor. That of Music Blocks has
 * a `start` brick, and that of Scratch a stage and one sprite.
 */
export async function emptyProject(format: ProjectFormat): Promise<MasonryDocument> {
  return (await readProgram(await emptyFile(format))).document;
}
