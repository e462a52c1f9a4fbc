import type { MasonryDocument } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { quote } from '../model/json.js';
import { bareOutputsOf, isContainer, OUTPUTS, outputsOf, type OutputFormat } from './outputs.js';

type Bytes = Uint8Array<ArrayBuffer>;

function checkOutput({ source: origin }: MasonryDocument, format: OutputFormat): void {
  if (!Object.hasOwn(OUTPUTS, format))
    throw new MasonryError('unsupported', `${quote(String(format))} is none of ${Object.keys(OUTPUTS).join(', ')}.`);
  const { source, name, ending } = OUTPUTS[format];
  if (source && origin?.format !== source) {
    const came = origin ? `came from ${quote(origin.format)}` : 'was made in Masonry';
    throw new MasonryError(
      'unsupported',
      `Only a program that came from ${name} can be written for it. This one ${came}.`,
    );
  }
  const possible = outputsOf(origin);
  // Any container is a zip.
  if (format === 'masonry' || possible.includes(format) || (format === 'zip' && possible.some(isContainer))) return;
  const reason = isContainer(format)
    ? `Only a program that came in a ${ending} file can be written as one.`
    : `The program has several workspaces, and a ${ending} file has no place for them.`;
  const endings = [...possible, 'masonry' as const].map((each) => OUTPUTS[each].ending);
  throw new MasonryError('unsupported', `${reason} This one can be written as ${endings.join(' or ')}.`);
}

/** The files that hold a program. Only Blockly's XML can take several. */
async function writeFiles(document: MasonryDocument, format: OutputFormat): Promise<Bytes[]> {
  if (format === 'sb3') return [(await import('./scratch/write/write-scratch.js')).writeScratch(document)];
  let texts: string[];
  if (format === 'xml') texts = (await import('./blockly/write-xml.js')).writeXmlFiles(document);
  else if (format === 'blockly') texts = [(await import('./blockly/write-blockly.js')).writeBlockly(document)];
  else if (format === 'tb' || format === 'html')
    texts = [(await import('./musicblocks/write/write-musicblocks.js')).writeMusicBlocks(document, format)];
  else texts = [`${JSON.stringify(document)}\n`];
  return texts.map((text) => new TextEncoder().encode(text));
}

/**
 * The bytes of a file for a document, such as `program.toJSON()`. Another editor's format takes only a program that
 * came from it. What the format cannot hold is refused by name, with a `MasonryError`.
 */
export async function writeProgram(document: MasonryDocument, format: OutputFormat): Promise<Uint8Array<ArrayBuffer>> {
  checkOutput(document, format);
  if (!isContainer(format)) return (await writeFiles(document, format))[0]!;
  const source = document.source!;
  const files = await writeFiles(document, bareOutputsOf(source)[0] ?? 'masonry');
  return (await import('./container.js')).writeContainer(source, files);
}
