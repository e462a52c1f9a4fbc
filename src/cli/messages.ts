/// <reference types="node" />

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'It is a folder.',
  ENOTDIR: 'A part of its path is not a folder.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk quota is used up.',
  EFBIG: 'The file would be larger than the system allows.',
  EROFS: 'The disk is read-only.',
  EBADF: 'It is not open for that.',
};

/** Text that is safe to print: a user's control characters could otherwise drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Like `printable`, but the text keeps its lines. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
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

/** `JSON.stringify` lets a few characters through that a terminal would obey. */
export function jsonText(value: unknown): string {
  return `${printableLines(JSON.stringify(value, undefined, 2))}\n`;
}
