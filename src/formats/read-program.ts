import type { MeasureText } from '../layout/measure-text.js';
import type { MasonryDocument, Warning } from '../model/document.js';
import { isObject } from '../model/json.js';
import { decodeWithDoubt } from './decode-text.js';
import { checkTextSize } from './limits.js';
import { projectInPage, projectInScore, type Project } from './musicblocks/containers.js';
import { isProject } from './musicblocks/entries.js';
import { readMusicBlocks } from './musicblocks/read-musicblocks.js';
import { parseJson } from './parse-json.js';
import { jsonRefusal, refuseBySignature, textRefusal } from './refuse-file.js';
import { spreadStacks } from './spread-stacks.js';

const MAX_WARNINGS = 100;

/** Settings for {@link readProgram}. */
export interface ReadOptions {
  /** Measures labels, so that stacks are kept apart at the size they are drawn. Left out, widths are estimated. */
  readonly measure?: MeasureText;
}

/** A program read from a file. */
export interface ReadResult {
  /** What the file was: `masonry` or `musicblocks`. */
  format: string;
  document: MasonryDocument;
  warnings: Warning[];
}

/**
 * Reads a file's text or bytes, telling the format from the content. A Masonry document is returned as parsed, and is
 * checked when a program loads it. Rejects with a `MasonryError` that says what the file is, or where it is damaged.
 */
export async function readProgram(source: string | Uint8Array, options: ReadOptions = {}): Promise<ReadResult> {
  refuseBySignature(source);
  checkTextSize(source.length);
  const warnings: Warning[] = [];
  const text = textOf(source, warnings);

  let project: Project | undefined;
  if (/^\s*[[{]/.test(text)) {
    const json = parseJson(text);
    if (isObject(json) && json.format === 'masonry') {
      return { format: 'masonry', document: json as unknown as MasonryDocument, warnings };
    }
    if (!Array.isArray(json)) throw jsonRefusal(json);
    project = { container: 'tb', items: json };
  } else {
    project = /^\s*</.test(text) ? projectInPage(text) : projectInScore(text);
    if (project === undefined) throw textRefusal(text);
  }
  if (!isProject(project.items)) throw jsonRefusal(project.items);

  const document = readMusicBlocks(project, (saved) => spreadStacks(saved, options.measure), warnings);
  return { format: 'musicblocks', document, warnings: shortened(warnings) };
}

function textOf(source: string | Uint8Array, warnings: Warning[]): string {
  if (typeof source === 'string') return source.replace(/^\ufeff/, '');
  const { text, doubt } = decodeWithDoubt(source);
  if (doubt !== undefined) warnings.push({ message: doubt });
  return text;
}

function shortened(warnings: Warning[]): Warning[] {
  if (warnings.length <= MAX_WARNINGS) return warnings;
  return [...warnings.slice(0, MAX_WARNINGS), { message: `Warnings left out: ${warnings.length - MAX_WARNINGS}.` }];
}
