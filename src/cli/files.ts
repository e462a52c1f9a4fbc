/// <reference types="node" />
import { createReadStream } from 'node:fs';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { readProgram } from '../formats/index.js';
import type { MasonryDocument, Warning } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { Program } from '../model/program.js';

/** A project's sounds and pictures can take this much beside its program text. */
const MAX_FILE = 2 ** 30;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'It is a folder.',
  ENOTDIR: 'A part of its path is not a folder.',
  EACCES: 'Permission is denied.',
  ENOSPC: 'The disk is full.',
};

/** Text that is safe to print: a user's control characters could otherwise drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Runs something on a file, and puts the file's name before what goes wrong. */
export async function about<T>(path: string, act: () => T | Promise<T>): Promise<T> {
  try {
    return await act();
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new Error(`${path === '-' ? 'standard input' : path}: ${REASONS[code] ?? message}`, { cause });
  }
}

async function readBytes(path: string): Promise<Uint8Array> {
  const tooLarge = new MasonryError('unsupported', 'The file is over 1 GB.');
  if (path !== '-' && (await stat(path)).size > MAX_FILE) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (path === '-'
    ? process.stdin
    : createReadStream(path, { highWaterMark: 2 ** 22 })) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_FILE) throw tooLarge;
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

/** `-` is standard input. */
export function openFile(path: string): Promise<Opened> {
  return about(path, async () => {
    const { format, document, warnings } = await readProgram(await readBytes(path));
    const program = new Program();
    return { format, document, program, warnings: [...warnings, ...program.load(document)] };
  });
}

/** Writes a file whole or not at all, by renaming a finished one over it. `-` is standard output. */
export async function saveFile(path: string, content: Uint8Array | string): Promise<void> {
  if (path === '-') return void process.stdout.write(content);
  await about(path, async () => {
    const old = await stat(path).catch(() => undefined);
    // A device or a pipe cannot be replaced, and a folder gives its own error.
    if (old && !old.isFile()) return writeFile(path, content);
    const target = old ? await realpath(path) : path;
    const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
    try {
      await writeFile(temporary, content, { flush: true, ...(old && { mode: old.mode }) });
      await rename(temporary, target);
    } finally {
      await rm(temporary, { force: true });
    }
  });
}
