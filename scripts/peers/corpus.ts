import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

export type Format = 'musicblocks' | 'scratch' | 'blockly';

/** A file that a folder's `manifest.tsv` lists. */
export interface CorpusFile {
  readonly name: string;
  readonly format: Format;
  readonly bytes: Uint8Array;
  readonly bricks: number;
  readonly stacks: number;
}

/** Such a file, before it is read. */
export interface CorpusEntry extends Omit<CorpusFile, 'bytes'> {
  readonly read: () => Promise<Uint8Array>;
}

/** What each format is written back as. */
export const OUTPUTS_OF = { musicblocks: ['tb', 'html'], scratch: ['sb3'], blockly: ['blockly', 'xml'] } as const;

/** Throws on a file's first fault. */
type Check = (file: CorpusFile) => Promise<void>;

/** Runs a check on the files that the command line names, prints a tally for each format, and sets the exit code. */
export async function checkCorpus(command: string, claim: string, check: Check): Promise<void> {
  try {
    const [folder, filter = ''] = process.argv.slice(2);
    if (folder === undefined) throw new Error(`Usage: npm run ${command} -- FOLDER [PART_OF_A_FILE_NAME]`);
    process.exitCode = (await checkEach(await listCorpus(folder, filter), claim, check)) ? 0 : 1;
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 2;
  }
}

/** The files of a folder's manifest whose names contain `filter`. Throws if there are none. */
export async function listCorpus(folder: string, filter: string): Promise<CorpusEntry[]> {
  const lines = (await readFile(join(folder, 'manifest.tsv'), 'utf8')).trim().split(/\r?\n/);
  const [columns = [], ...table] = lines.map((line) => line.split('\t'));
  const rows = table.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index]])));
  const entries = rows
    .map(({ file: name = '', format = '', bricks, stacks }) => ({
      name,
      format: format.split('-')[0] as Format,
      bricks: Number(bricks),
      stacks: Number(stacks),
      read: () => readFile(join(folder, name)),
    }))
    .filter(({ name }) => name.includes(filter));
  if (entries.length === 0) throw new Error('The manifest lists no such file.');
  return entries;
}

/** Runs a check on each file, prints a tally for each format, and returns whether all passed. */
export async function checkEach(entries: readonly CorpusEntry[], claim: string, check: Check): Promise<boolean> {
  const tallies = new Map<Format, { passed: number; failed: number }>();
  for (const { read, ...entry } of entries) {
    const tally = tallies.get(entry.format) ?? { passed: 0, failed: 0 };
    tallies.set(entry.format, tally);
    try {
      await check({ ...entry, bytes: await read() });
      tally.passed++;
    } catch (error) {
      console.error(`FAILED   ${entry.name}: ${error instanceof Error ? error.message : JSON.stringify(error)}`);
      tally.failed++;
    }
  }
  for (const [format, { passed, failed }] of tallies) {
    console.log(`${format}: ${passed} of ${passed + failed} files ${claim}.`);
  }
  return [...tallies.values()].every(({ failed }) => failed === 0);
}
