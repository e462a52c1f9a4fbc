/// <reference types="node" />
import { stat } from 'node:fs/promises';
import { Program } from '../model/program.js';
import { differs, reportOf, reportText, type Report } from './diff-report.js';
import { fileEvents, isFile, type GitCall, type GitSide } from './git.js';
import { openFile, type InputOptions } from './input.js';
import { jsonText, printable } from './messages.js';
import type { Progress } from './progress.js';

/** The options of `masonry diff`. */
export interface DiffOptions extends InputOptions {
  readonly json?: boolean;
}

/** What to print, and whether the versions differ. */
export interface Outcome {
  readonly text: string;
  readonly different: boolean;
}

const NO_DIFFERENCES: Report = { added: [], removed: [], moved: [], changed: [], other: [] };

function compare(before: Program, after: Program, progress: Progress): { report: Report; text(): string } {
  progress.show('Comparing');
  const report = reportOf(before, after);
  return { report, text: () => reportText(report, after, process.stdout.isTTY && !process.env.NO_COLOR) };
}

/** Compares two files. The null device is an empty program. */
export async function diffFiles(a: string, b: string, progress: Progress, options: DiffOptions): Promise<Outcome> {
  const load = async (path: string): Promise<Program> =>
    /^(\/dev\/null|nul)$/i.test(path) ? new Program() : (await openFile(path, progress, options)).program;
  const { report, text } = compare(await load(a), await load(b), progress);
  return { text: options.json ? jsonText(report) : text(), different: differs(report) };
}

function gitOutcome(
  path: string,
  events: string[],
  json: boolean | undefined,
  report = NO_DIFFERENCES,
  text = '',
): Outcome {
  const different = differs(report) || events.length > 0;
  if (json) return { text: jsonText({ path, events, ...report }), different };
  const lines = events.map((event) => `${printable(event)}\n`).join('');
  return { text: different ? `masonry diff ${printable(path)}\n${text}${lines}` : '', different };
}

/** Git passes only the name of a path that is in conflict. */
export function diffUnmerged(path: string, { json }: DiffOptions): Outcome {
  return gitOutcome(path, [`* Unmerged path ${path}`], json);
}

/** Compares the two sides of a path. One that cannot be read is reported, as failing would end git's whole diff. */
export async function diffForGit(call: GitCall, progress: Progress, options: DiffOptions): Promise<Outcome> {
  const load = async (side: GitSide, age: string): Promise<Program> => {
    // A path that is only meant to be added is an empty file.
    if (!isFile(side) || (await stat(side.file)).size === 0) return new Program();
    return (await openFile(side.file, progress, { ...options, name: `the ${age} version` })).program;
  };
  const events = fileEvents(call);
  let versions: [Program, Program];
  try {
    versions = [await load(call.before, 'old'), await load(call.after, 'new')];
  } catch (error) {
    return gitOutcome(call.after.name, [...events, `! Cannot compare ${(error as Error).message}`], options.json);
  }
  const { report, text } = compare(...versions, progress);
  return gitOutcome(call.after.name, events, options.json, report, text());
}
