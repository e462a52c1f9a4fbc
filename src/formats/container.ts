import { zipSync, type Zippable } from 'fflate';
import * as v from 'valibot';
import type { DocumentSource, MasonryDocument, Warning } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { quote } from '../model/json.js';
import type { Work } from '../model/read-document.js';
import type { Archive } from './archive.js';
import { fromBase64, toBase64 } from './base64.js';
import type { ZipContent } from './find-programs.js';

/** Of the other files together. The document holds them, in base 64. */
const MAX_MEGABYTES = 64;
/** The most files in a zip without the Zip64 records. */
const MAX_FILES = 0xffff;

const keptContainer = v.object({
  form: v.string(),
  /** In the order of the zip. Those without `bytes` hold the program. */
  entries: v.array(v.object({ name: v.string(), time: v.number(), bytes: v.optional(v.string()) })),
});

type Entry = v.InferOutput<typeof keptContainer>['entries'][number];

/** Keeps a zip's other files in the document's source. A zip around another container is left out. */
export function* keepContainer(
  { source }: MasonryDocument,
  { archive, form, names }: ZipContent & { readonly archive: Archive },
  warnings: Warning[],
): Work<void> {
  if (source?.data === undefined || source.container !== undefined || source.format === undefined) return;
  const programs = new Set(names);
  const others = archive.names.filter((name) => !programs.has(name));
  const entries: Entry[] = [];
  try {
    const size = others.reduce((sum, name) => sum + archive.sizeOf(name), 0);
    if (size > MAX_MEGABYTES * 2 ** 20 || archive.entries.length >= MAX_FILES)
      throw new MasonryError('unsupported', `The limits are ${MAX_MEGABYTES} MB and 65,534 files.`);
    for (const { name, time } of archive.entries) {
      entries.push(programs.has(name) ? { name, time } : { name, time, bytes: toBase64(archive.read(name)) });
      yield entries.length / archive.entries.length;
    }
    source.container = { form, entries };
  } catch (error) {
    if (!(error instanceof MasonryError)) throw error;
    warnings.push({ message: `The zip's other files are not kept, so it cannot be written again. ${error.message}` });
  }
}

/** A time of MS-DOS, which is local, kept within the years that the zip library takes. */
function dateOf(time: number): Date {
  const bits = (shift: number, count: number): number => (time >>> shift) & (2 ** count - 1);
  const [year, month, day] = [Math.min(2098, 1980 + bits(25, 7)), Math.max(1, bits(21, 4)), Math.max(1, bits(16, 5))];
  return new Date(year, month - 1, day, bits(11, 5), bits(5, 6), 2 * bits(0, 5));
}

/** The zip that a program came in, with `programs` in the place of the files that held it. */
export function writeContainer(
  { container }: DocumentSource,
  programs: readonly Uint8Array[],
): Uint8Array<ArrayBuffer> {
  const places = v.is(keptContainer, container) && container.entries.filter(({ bytes }) => bytes === undefined);
  if (!places || places.length !== programs.length)
    throw new MasonryError('invalid', 'The document\'s "source" has lost the zip that its program came in.');
  const files: Zippable = {};
  let written = 0;
  for (const { name, time, bytes } of container.entries) {
    // The zip library keeps names as the keys of an object.
    if (name === '__proto__') throw new MasonryError('unsupported', `A file named ${quote(name)} cannot be zipped.`);
    const content = bytes === undefined ? programs[written++]! : fromBase64(name, bytes);
    files[name] = [content, { mtime: dateOf(time), level: content.length === 0 ? 0 : 6 }];
  }
  return zipSync(files) as Uint8Array<ArrayBuffer>;
}
