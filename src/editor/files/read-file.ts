import { checkBrickMarks, checkTextSize } from '../../formats/limits.js';
import { parseJson } from '../../formats/parse-json.js';
import type { MasonryDocument } from '../../model/document.js';
import { MasonryError } from '../../model/error.js';
import type { Contributed, FormatContribution } from '../extension-host/manifest.js';
import type { Running } from '../extension-host/running.js';
import type { FileContent, ReadRequest } from './read-request.js';

const HEAD = 4096;
/** Longer text is left to the readers, which parse it in slices. */
const SHORT = 2 ** 20;

/** Parses the text of a document. A fault in the JSON is an error that names its line; `load` checks the rest. */
export function parseDocument(text: string): MasonryDocument {
  checkTextSize(text.length);
  checkBrickMarks(text);
  return parseJson(text.replace(/^\ufeff/, '')) as MasonryDocument;
}

/** Most other editors keep a project's name only in that of its file, and some want their own ending back. */
async function named(document: MasonryDocument, name: string): Promise<MasonryDocument> {
  const title = name.replace(/(\.blockly)?\.\w+$/i, '');
  const ending = (await import('../../formats/outputs.js')).otherEndingOf(name);
  const source = ending && document.source ? { source: { ...document.source, ending } } : {};
  return { ...(title && { title }), ...document, ...source };
}

async function readBuiltIn({ content, ...options }: ReadRequest, head: string): Promise<FileContent> {
  // Masonry's own text needs none of the readers, so they are not fetched for it.
  if (typeof content === 'string' && content.length < SHORT && /^\s*\{\s*"format"\s*:\s*"masonry"/.test(head)) {
    return { format: 'masonry', document: parseDocument(content), warnings: [] };
  }
  const read = await (await import('../../formats/read-program.js')).readProgram(content, options);
  if (!options.name || read.format === 'masonry') return read;
  return { ...read, document: await named(read.document, options.name) };
}

async function readWith(
  claim: Contributed<FormatContribution>,
  request: ReadRequest,
  registry: Running,
): Promise<FileContent> {
  const { extension, item } = claim;
  const loaded = await registry.code(extension);
  try {
    if (loaded) {
      const { document, warnings = [] } = await loaded.code.formats![item.id]!(request);
      return { format: item.id, document, warnings };
    }
  } catch (error) {
    if (error instanceof MasonryError || request.signal.aborted) throw error;
    registry.fail(extension, error);
  }
  throw registry.entries.get(extension)!.error ?? new MasonryError('unsupported', `The reader of ${item.id} is off.`);
}

/** Reads a file with the format that has the best claim to it. */
export async function readFile(request: ReadRequest, registry: Running): Promise<FileContent> {
  const { content, name = '' } = request;
  const formats = registry.contributions('formats');
  const sniff = async (bytes: Uint8Array): Promise<string> =>
    formats.length > 0 ? (await import('../../formats/decode-text.js')).decodeText(bytes.slice(0, 4 * HEAD)) : '';
  const head = (typeof content === 'string' ? content : await sniff(content)).slice(0, HEAD).replace(/^\ufeff/, '');
  const [best] = formats
    .map((claim) => {
      const { pattern, endings = [], priority = 0 } = claim.item;
      const byContent = pattern !== undefined && new RegExp(pattern).test(head);
      const byName = endings.some((ending) => name.toLowerCase().endsWith(ending.toLowerCase()));
      return { claim, priority, strength: 2 * Number(byContent) + Number(byName) };
    })
    .filter(({ strength }) => strength > 0)
    .sort((a, b) => b.priority - a.priority || b.strength - a.strength);
  if (best && best.priority >= 0) return readWith(best.claim, request, registry);
  return readBuiltIn(request, head).catch((error: unknown) => {
    if (!best) throw error;
    return readWith(best.claim, request, registry);
  });
}
