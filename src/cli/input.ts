/// <reference types="node" />
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { readProgram } from '../formats/index.js';
import type { MasonryDocument, Warning } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { pacer } from '../model/pace.js';
import { Program } from '../model/program.js';
import { about, printable } from './messages.js';
import type { Progress } from './progress.js';

/** A project's sounds and pictures can take this much beside its program text. */
const MAX_FILE = 2 ** 30;
/** A file of more bytes takes long enough to say so from the start. */
const LARGE_FILE = 2 ** 22;

async function readBytes(path: string): Promise<Uint8Array> {
  const tooLarge = new MasonryError('unsupported', 'The file is over 1 GB.');
  if (path !== '-' && (await stat(path)).size > MAX_FILE) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (path === '-'
    ? process.stdin
    : createReadStream(path, { highWaterMark: 2 ** 22 })) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_FILE) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A file that has been read and checked. */
export interface Opened {
  readonly format: string;
  readonly document: MasonryDocument;
  readonly program: Program;
  readonly warnings: Warning[];
}

/** How to read a file. */
export interface InputOptions {
  readonly encoding?: string | undefined;
  /** What messages call the file, if not by its path. */
  readonly name?: string;
}

/** `-` is standard input. */
export function openFile(path: string, progress: Progress, { encoding, name = path }: InputOptions): Promise<Opened> {
  const step = `Reading ${name === '-' ? 'standard input' : printable(name)}`;
  const onProgress = (done: number): void => progress.show(step, done);
  return about(name, async () => {
    const bytes = await readBytes(path);
    if (bytes.length > LARGE_FILE) progress.expectLongWork();
    onProgress(0);
    const { format, document, warnings } = await readProgram(bytes, {
      encoding,
      onProgress: (done) => onProgress(0.6 * done),
    });
    const program = new Program();
    const read = await pacer(undefined, onProgress)(program.read(document), 0.6, 1);
    return { format, document, program, warnings: [...warnings, ...program.adopt(read)] };
  });
}
