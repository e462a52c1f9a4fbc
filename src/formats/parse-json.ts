import { MasonryError } from '../model/error.js';
import { quote } from '../model/json.js';
import { startOf } from '../model/shorten.js';
import { scanJson, skipSpace, type JsonScan } from './scan-json.js';

/** Parses JSON, after a byte-order mark if there is one. Throws a `MasonryError` that names line and column. */
export function parseJson(text: string): unknown {
  const json = text.startsWith('\ufeff') ? text.slice(1) : text;
  try {
    return JSON.parse(json);
  } catch {
    if (json.trim() === '') throw new MasonryError('invalid', 'The file is empty.');
    // Engines word their errors differently, and some give no position.
    throw jsonError(json, jsonFault(json));
  }
}

/** The first fault in text that `JSON.parse` refused. */
export function jsonFault(json: string): JsonScan {
  const scan = scanJson(json);
  return scan.expected === undefined ? { end: skipSpace(json, scan.end), expected: 'nothing more' } : scan;
}

/** The error for a fault at an offset in a file's text. */
export function jsonError(text: string, { end, expected }: JsonScan): MasonryError {
  const rest = text.slice(end).trimEnd();
  const halfWord = ['true', 'false', 'null', '-', '.', 'e-', 'e+'].some((word) => word.startsWith(rest));
  if (rest === '' || (halfWord && expected !== 'nothing more')) {
    const place = placeOf(text, text.trimEnd().length);
    return new MasonryError('invalid', `The file is truncated: its JSON stops short at ${place}.`);
  }
  const found = quote(startOf(rest, 12));
  return new MasonryError('invalid', `Malformed JSON at ${placeOf(text, end)}: expected ${expected}, found ${found}.`);
}

function placeOf(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < offset; at++) {
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) {
      line++;
      lineStart = at + 1;
    }
  }
  return `line ${line}, column ${offset - lineStart + 1}`;
}
