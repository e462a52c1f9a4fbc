import type { MasonryDocument } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { quote } from '../model/json.js';

/** What a program can be written as. Each is named for its file's ending; `blockly` is `.blockly.json`. */
export type OutputFormat = 'masonry' | 'tb' | 'html' | 'sb3' | 'blockly';

/** Each output's ending and media type, and the format that a program must have come from. */
export const OUTPUTS: Readonly<Record<OutputFormat, { ending: string; type: string; source?: string; name: string }>> =
  {
    masonry: { ending: '.masonry.json', type: 'application/json', name: 'Masonry' },
    tb: { ending: '.tb', type: 'application/json', source: 'musicblocks', name: 'Music Blocks' },
    html: { ending: '.html', type: 'text/html', source: 'musicblocks', name: 'Music Blocks' },
    sb3: { ending: '.sb3', type: 'application/zip', source: 'scratch', name: 'Scratch' },
    blockly: { ending: '.blockly.json', type: 'application/json', source: 'blockly', name: 'Blockly' },
  };

/**
 * The bytes of a file for a document, such as `program.toJSON()`. Another editor's format takes only a program that
 * came from it. What the format cannot hold is refused by name, with a `MasonryError`.
 */
export async function writeProgram(document: MasonryDocument, format: OutputFormat): Promise<Uint8Array<ArrayBuffer>> {
  if (!Object.hasOwn(OUTPUTS, format))
    throw new MasonryError('unsupported', `${quote(String(format))} is none of ${Object.keys(OUTPUTS).join(', ')}.`);
  const { source, name } = OUTPUTS[format];
  if (source && document.source?.format !== source) {
    const origin = document.source ? `came from ${quote(document.source.format)}` : 'was made in Masonry';
    throw new MasonryError(
      'unsupported',
      `Only a program that came from ${name} can be written for it. This one ${origin}.`,
    );
  }
  if (format === 'sb3') return (await import('./scratch/write-scratch.js')).writeScratch(document);
  let text: string;
  if (format === 'masonry') text = `${JSON.stringify(document)}\n`;
  else if (format === 'blockly') text = (await import('./blockly/write-blockly.js')).writeBlockly(document);
  else text = (await import('./musicblocks/write-musicblocks.js')).writeMusicBlocks(document, format);
  return new TextEncoder().encode(text);
}
