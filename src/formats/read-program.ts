import type { MeasureText } from '../layout/measure-text.js';
import type { Definition } from '../model/definition.js';
import type { MasonryDocument, Warning } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { isObject } from '../model/json.js';
import { pacer, type Pacer } from '../model/pace.js';
import type { Work } from '../model/read-document.js';
import type { Archive } from './archive.js';
import { isBlocklyJson, isBlocklyXml } from './blockly/detect.js';
import type { XmlFile } from './blockly/read-blockly.js';
import { decodeWithDoubt } from './decode-text.js';
import { checkBrickMarks, checkTextSize, checkUnzippedText, countBrickMarks } from './limits.js';
import { projectInPage, projectInScore, type Project } from './musicblocks/read/containers.js';
import { isProject } from './musicblocks/read/entries.js';
import { parseJson } from './parse-json.js';
import type { Reading } from './reading.js';
import { isZip, jsonRefusal, refusal, refuseBySignature, textRefusal } from './refuse-file.js';
import { parseInSlices } from './slice-json.js';
import { spreadStacks } from './spread-stacks.js';
import type { Workbench } from './workbench.js';

const MAX_WARNINGS = 100;
/** A project in a zip in a zipped folder is as deep as real files go. */
const MAX_DEPTH = 3;
/** JSON of more bytes or characters than this is parsed in slices. */
const LONG = 2 ** 23;

/** Options of `readProgram`. */
export interface ReadOptions {
  /** Measures labels, so that stacks are kept apart at the size they are drawn. Left out, widths are estimated. */
  readonly measure?: MeasureText;
  /** Shapes for the types of a Blockly file, which holds none. */
  readonly definitions?: readonly Definition[];
  /** The encoding of bytes, such as `shift_jis`. Left out, it is the one that the file marks or declares, or UTF-8. */
  readonly encoding?: string | undefined;
  /** Cancels the read. */
  readonly signal?: AbortSignal;
  /** Hears how far a long read is, from 0 to 1. */
  readonly onProgress?: (done: number) => void;
  /** @internal */
  readonly workbench?: Workbench | undefined;
}

/** A program read from a file. */
export interface ReadResult {
  /** What the file was: `masonry`, `musicblocks`, `scratch` or `blockly`. */
  format: string;
  document: MasonryDocument;
  warnings: Warning[];
}

interface Job extends Reading {
  readonly run: Pacer;
  readonly encoding: string | undefined;
  /** What had to be guessed about the encoding. */
  readonly doubts: string[];
  /** How many zips have been opened, one inside another. */
  depth: number;
}

/**
 * Reads a file's text or bytes, telling the format from the content. A Masonry document is returned as parsed, and is
 * checked when a program loads it. Rejects with a `MasonryError` that says what the file is, or where it is damaged.
 */
export async function readProgram(source: string | Uint8Array, options: ReadOptions = {}): Promise<ReadResult> {
  const { measure, definitions = [], workbench, encoding, signal, onProgress = () => {} } = options;
  const job: Job = {
    measure,
    definitions,
    workbench,
    encoding,
    doubts: [],
    depth: 0,
    warnings: [],
    run: pacer(signal, onProgress),
  };
  const { format, document } = await readAny(source, job).catch((cause: unknown) => {
    // In a code page of two bytes a letter, the second can be a backslash, which breaks JSON.
    if (!(cause instanceof MasonryError) || job.doubts.length === 0 || !/^Malformed|truncated/.test(cause.message))
      throw cause;
    throw new MasonryError('invalid', `${job.doubts[0]} Read that way, it does not parse. ${cause.message}`, { cause });
  });
  const warnings = [...job.doubts.map((message) => ({ message })), ...job.warnings];
  const rest = warnings.length - MAX_WARNINGS;
  return {
    format,
    document,
    warnings: rest > 0 ? [...warnings.slice(0, MAX_WARNINGS), { message: `Warnings left out: ${rest}.` }] : warnings,
  };
}

type Found = Omit<ReadResult, 'warnings'>;

/** A chance to pause after a step that cannot be sliced. */
function* breathe(): Work<void> {
  yield 1;
}

/** `zipSize` is that of the outermost zip that the source came out of. */
function readAny(source: string | Uint8Array, job: Job, zipSize?: number): Promise<Found> {
  return typeof source !== 'string' && isZip(source) ? readArchive(source, job, zipSize) : readText(source, job);
}

async function readArchive(bytes: Uint8Array, job: Job, zipSize = bytes.length): Promise<Found> {
  if (++job.depth > MAX_DEPTH) throw refusal('a zip archive with no project in it');
  const [{ openArchive }, { findPrograms, findScratchJson }] = await Promise.all([
    import('./archive.js'),
    import('./find-programs.js'),
  ]);
  const archive = openArchive(bytes, zipSize);
  const scratch = findScratchJson(archive);
  if (scratch !== undefined) {
    // Its reader is fetched meanwhile. A failure shows when it is needed.
    import('./scratch/read/read-scratch.js').catch(() => {});
    await archive.unpackAhead(() => job.run(breathe(), 0, 0));
  }
  const { form, names } = findPrograms(archive);
  const read = (name: string): Uint8Array => {
    const content = archive.read(name);
    if (!isZip(content)) checkUnzippedText(content, zipSize);
    return content;
  };
  if (form === 'sb3') return readText(read(names[0]!), job, archive);
  let found: Found;
  if (form === 'aia' || names.length > 1) {
    const titleOf = (name: string): string => name.replace(/^.*\/|\.\w+$/g, '');
    const files = names.map((name) => ({ name, title: titleOf(name), text: textOf(read(name), job) }));
    for (const { text } of files) checkBrickMarks(text);
    found = await readXml(files, job);
  } else found = await readAny(read(names[0]!), job, zipSize);
  if (found.format === 'masonry') return found;
  const { keepContainer } = await import('./container.js');
  await job.run(keepContainer(found.document, { archive, form, names }, job.warnings), 1, 1);
  return found;
}

function textOf(source: string | Uint8Array, job: Job): string {
  refuseBySignature(source);
  checkTextSize(source.length);
  const { text, doubt } =
    typeof source === 'string' ? { text: source.replace(/^\ufeff/, '') } : decodeWithDoubt(source, job.encoding);
  if (doubt !== undefined) job.doubts.push(doubt);
  return text;
}

async function readXml(files: readonly XmlFile[], job: Job): Promise<Found> {
  const { readBlocklyXml } = await import('./blockly/read-blockly.js');
  return { format: 'blockly', document: await job.run(readBlocklyXml(files, job), 0.05, 1) };
}

/** A long list or object of sound JSON. Anything else is undefined, and is read in one piece to find what it is. */
async function parseLong(source: string | Uint8Array, job: Job): Promise<unknown> {
  if (source.length < LONG) return undefined;
  const head = typeof source === 'string' ? source.slice(0, 4096) : new TextDecoder().decode(source.subarray(0, 4096));
  if (!/^\s*[[{][^\0\\]/.test(head)) return undefined;
  checkTextSize(source.length);
  await job.run(countBrickMarks(source), 0, 0.05);
  return job.run(parseInSlices(source), 0.05, 0.25);
}

async function readText(source: string | Uint8Array, job: Job, archive?: Archive): Promise<Found> {
  // Decoding all of a long file at once would hold the page still too, so UTF-8 is parsed from its bytes.
  let json = typeof source !== 'string' && job.encoding === undefined ? await parseLong(source, job) : undefined;
  if (json !== undefined) return readJson(json, job, archive);
  const text = textOf(source, job);
  json = await parseLong(text, job);
  if (json !== undefined) return readJson(json, job, archive);
  checkBrickMarks(text);
  await job.run(breathe(), 0, 0.05);
  if (/^\s*([[{]|"\s*(<|\\u003c))/i.test(text)) return readJson(parseJson(text), job, archive);
  if (isBlocklyXml(text)) return readXml([{ text }], job);
  const project = /^\s*</.test(text) ? projectInPage(text) : projectInScore(text);
  if (project === undefined) throw textRefusal(text);
  return readProject(project, job);
}

async function readJson(json: unknown, job: Job, archive?: Archive): Promise<Found> {
  await job.run(breathe(), 0, 0.25);
  if (Array.isArray(json) && (isProject(json) || !isBlocklyJson(json)))
    return readProject({ container: 'tb', items: json }, job);
  if (isObject(json) && json.format === 'masonry')
    return { format: 'masonry', document: json as unknown as MasonryDocument };
  if (isObject(json) && ('targets' in json || 'isStage' in json)) {
    const { readScratch } = await import('./scratch/read/read-scratch.js');
    return { format: 'scratch', document: await job.run(readScratch(json, job, archive), 0.25, 1) };
  }
  if (!isBlocklyJson(json)) throw jsonRefusal(json);
  const { readBlocklyJson } = await import('./blockly/read-blockly.js');
  return { format: 'blockly', document: await job.run(readBlocklyJson(json, job), 0.25, 1) };
}

async function readProject(project: Project, { measure, warnings }: Job): Promise<Found> {
  if (!isProject(project.items)) throw jsonRefusal(project.items);
  const { readMusicBlocks } = await import('./musicblocks/read/read-musicblocks.js');
  return {
    format: 'musicblocks',
    document: readMusicBlocks(project, (saved) => spreadStacks(saved, measure), warnings),
  };
}
