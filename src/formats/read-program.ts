import type { MasonryDocument, Warning } from '../model/document.js';
import { MasonryError } from '../model/error.js';
import { isObject } from '../model/json.js';
import { decodeText } from './decode-text.js';
import { parseJson } from './parse-json.js';

/** Settings for {@link readProgram}. */
export interface ReadOptions {
  readonly measure?: unknown;
}

/** A program read from a file. */
export interface ReadResult {
  format: string;
  document: MasonryDocument;
  warnings: Warning[];
}

/** Reads a program, telling its format from the content. */
export async function readProgram(source: string | Uint8Array, _options: ReadOptions = {}): Promise<ReadResult> {
  const json = parseJson(typeof source === 'string' ? source : decodeText(source));
  if (!isObject(json) || json.format !== 'masonry') throw new MasonryError('unsupported', 'The file is not a program.');
  return { format: 'masonry', document: json as unknown as MasonryDocument, warnings: [] };
}
