/// <reference types="node" />
import { fstatSync, writeFileSync } from 'node:fs';
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { isatty } from 'node:tty';
import { about, printableLines } from './messages.js';

type Content = Uint8Array | string;

/** What may go to a terminal. A zip, a PNG and any other binary file has a zero among its first bytes. */
function forTerminal(content: Content): string {
  if (typeof content !== 'string' && content.subarray(0, 1024).includes(0))
    throw new Error('It is a terminal, and the output is not text. Name a file after -o, or redirect the output.');
  const text = typeof content === 'string' ? content : new TextDecoder().decode(content);
  return printableLines(text);
}

/** Resolves once all is written to standard output. A reader that stops listening, as `head` does, is no fault. */
export function print(content: Content): Promise<void> {
  return about('standard output', async () => {
    // Node's own stream takes a short write to a file, as on a disk that fills up, for a whole one.
    if (fstatSync(process.stdout.fd).isFile()) return writeFileSync(process.stdout.fd, content);
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      process.stdout.write(content, done),
    );
    if (error && error.code !== 'EPIPE' && error.code !== 'ERR_STREAM_DESTROYED') throw error;
  });
}

async function writeDevice(path: string, content: Content): Promise<void> {
  const device = await open(path, 'w');
  try {
    await device.writeFile(isatty(device.fd) ? forTerminal(content) : content);
  } finally {
    await device.close();
  }
}

/** Writes a file whole or not at all, by renaming a finished one over it. `-` is standard output. */
export async function saveFile(path: string, content: Content): Promise<void> {
  if (path === '-')
    return print(process.stdout.isTTY ? await about('standard output', () => forTerminal(content)) : content);
  await about(path, async () => {
    const old = await stat(path).catch(() => undefined);
    // A device or a pipe cannot be replaced, and a folder gives its own error.
    if (old && !old.isFile()) return writeDevice(path, content);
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
