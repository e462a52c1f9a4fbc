import type { MeasureText } from '../layout/measure-text.js';
import type { Definition } from '../model/definition.js';
import type { MasonryDocument, Warning } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { isObject, quote } from '../model/json.js';
import { pacer, type Pacer } from '../model/pace.js';
import type { Work } from '../model/read-document.js';
import type { Archive } from './archive.js';
import { isBlocklyJson, isBlocklyXml } from './blockly/detect.js';
import { decodeWithDoubt } from './decode-text.js';
import { checkBrickMarks, checkTextSize } from './limits.js';
import { projectInPage, projectInScore, type Project } from './musicblocks/containers.js';
import { isProject } from './musicblocks/entries.js';
import { parseJson } from './parse-json.js';
import type { Reading } from './reading.js';
import { jsonRefusal, refusal, refuseBySignature, textRefusal } from './refuse-file.js';
import { spreadStacks } from './spread-stacks.js';
import type { Workbench } from './workbench.js';

const MAX_WARNINGS = 100;
/** The members of a zip that may be a program, when it is not a Scratch project. */
const PROGRAM_NAME = /^(?!(.*\/)?(__MACOSX\/|\.)).*\.(json|tb|html?|xml|sb3|sprite3)$/i;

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
}

/**
 * Reads a file's text or bytes, telling the format from the content. A Masonry document is returned as parsed, and is
 * checked when a program loads it. Rejects with a `MasonryError` that says what the file is, or where it is damaged.
 */
export async function readProgram(source: string | Uint8Array, options: ReadOptions = {}): Promise<ReadResult> {
  const { measure, definitions = [], workbench, encoding, signal, onProgress = () => {} } = options;
  const job: Job = { measure, definitions, workbench, encoding, warnings: [], run: pacer(signal, onProgress) };
  const { format, document } = await readAny(source, job, false);
  const { warnings } = job;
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

async function readAny(source: string | Uint8Array, job: Job, zipped: boolean): Promise<Found> {
  const isZip =
    typeof source !== 'string' && /^PK(\x03\x04|\x05\x06)/.test(String.fromCharCode(...source.subarray(0, 4))); // eslint-disable-line no-control-regex
  return isZip ? readArchive(source, job, zipped) : readText(source, job);
}

async function readArchive(bytes: Uint8Array, job: Job, inner: boolean): Promise<Found> {
  const [{ openArchive }, { findScratchJson }] = await Promise.all([
    import('./archive.js'),
    import('./scratch/read-scratch.js'),
  ]);
  const archive = openArchive(bytes);
  const project = findScratchJson(archive);
  if (project !== undefined) return readText(archive.read(project), job, archive);
  const names = inner ? [] : archive.names.filter((name) => PROGRAM_NAME.test(name));
  if (names.length === 1) return readAny(archive.read(names[0]!), job, true);
  if (names.length === 0) throw refusal('a zip archive with no project in it');
  const some = names.slice(0, 3).map(quote).join(', ');
  throw new MasonryError(
    'unsupported',
    `The zip archive holds ${names.length} files that may be programs, such as ${some}. Unzip it, and open one.`,
  );
}

async function readText(source: string | Uint8Array, job: Job, archive?: Archive): Promise<Found> {
  refuseBySignature(source);
  checkTextSize(source.length);
  const { text, doubt } =
    typeof source === 'string' ? { text: source.replace(/^\ufeff/, '') } : decodeWithDoubt(source, job.encoding);
  checkBrickMarks(text);
  if (doubt !== undefined) job.warnings.push({ message: doubt });
  await job.run(breathe(), 0, 0.05);
  if (/^\s*[[{]/.test(text)) return readJson(parseJson(text), job, archive);
  if (isBlocklyXml(text)) {
    const { readBlocklyXml } = await import('./blockly/read-blockly.js');
    return { format: 'blockly', document: await job.run(readBlocklyXml(text, job), 0.05, 1) };
  }
  const project = /^\s*</.test(text) ? projectInPage(text) : projectInScore(text);
  if (project === undefined) throw textRefusal(text);
  return readProject(project, job);
}

async function readJson(json: unknown, job: Job, archive?: Archive): Promise<Found> {
  await job.run(breathe(), 0, 0.25);
  if (Array.isArray(json)) return readProject({ container: 'tb', items: json }, job);
  if (isObject(json) && json.format === 'masonry')
    return { format: 'masonry', document: json as unknown as MasonryDocument };
  if (isObject(json) && ('targets' in json || 'isStage' in json)) {
    const { readScratch } = await import('./scratch/read-scratch.js');
    return { format: 'scratch', document: await job.run(readScratch(json, job, archive), 0.25, 1) };
  }
  if (!isBlocklyJson(json)) throw jsonRefusal(json);
  const { readBlocklyJson } = await import('./blockly/read-blockly.js');
  return { format: 'blockly', document: await job.run(readBlocklyJson(json, job), 0.25, 1) };
}

async function readProject(project: Project, { measure, warnings }: Job): Promise<Found> {
  if (!isProject(project.items)) throw jsonRefusal(project.items);
  const { readMusicBlocks } = await import('./musicblocks/read-musicblocks.js');
  return {
    format: 'musicblocks',
    document: readMusicBlocks(project, (saved) => spreadStacks(saved, measure), warnings),
  };
}
