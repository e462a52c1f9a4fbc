import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';

export type Format = 'musicblocks' | 'scratch' | 'blockly';

/** A file that a folder's `manifest.tsv` lists. */
export interface CorpusFile {
  readonly name: string;
  readonly format: Format;
  readonly bytes: Uint8Array;
  readonly bricks: number;
  readonly stacks: number;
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
    process.exitCode = (await checkFolder(resolve(folder), filter, claim, check)) ? 0 : 1;
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 2;
  }
}

async function checkFolder(folder: string, filter: string, claim: string, check: Check): Promise<boolean> {
  const lines = (await readFile(join(folder, 'manifest.tsv'), 'utf8')).trim().split(/\r?\n/);
  const [columns = [], ...table] = lines.map((line) => line.split('\t'));
  const rows = table.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index]])));
  const tallies = new Map<Format, { passed: number; failed: number }>();
  for (const { file: name = '', format: kind = '', bricks, stacks } of rows) {
    if (!name.includes(filter)) continue;
    const format = kind.split('-')[0] as Format;
    const tally = tallies.get(format) ?? { passed: 0, failed: 0 };
    tallies.set(format, tally);
    try {
      const bytes = await readFile(join(folder, name));
      await check({ name, format, bytes, bricks: Number(bricks), stacks: Number(stacks) });
      tally.passed++;
    } catch (error) {
      console.error(`FAILED   ${name}: ${error instanceof Error ? error.message : JSON.stringify(error)}`);
      tally.failed++;
    }
  }
  if (tallies.size === 0) throw new Error('The manifest lists no such file.');
  for (const [format, { passed, failed }] of tallies) {
    console.log(`${format}: ${passed} of ${passed + failed} files ${claim}.`);
  }
  return [...tallies.values()].every(({ failed }) => failed === 0);
}
