// Opens every Music Blocks file that FOLDER/manifest.tsv lists, and checks it against the manifest.
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { readProgram } from '../src/formats/index.js';
import { Layout } from '../src/layout/layout.js';
import { Program } from '../src/model/program.js';

type Row = Record<string, string | undefined>;

async function readManifest(folder: string): Promise<Row[]> {
  const lines = (await readFile(join(folder, 'manifest.tsv'), 'utf8')).trim().split(/\r?\n/);
  const [columns = [], ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index]])));
}

/** Returns the file's warnings. Throws on its first fault. */
async function check(folder: string, row: Row): Promise<string[]> {
  const { format, document, warnings } = await readProgram(await readFile(join(folder, row.file ?? '')));
  if (format !== 'musicblocks') throw new Error(`read as ${format}`);
  const program = new Program();
  warnings.push(...program.load(document));

  const { bricks, stacks } = program.toJSON();
  const counts = { bricks: bricks.filter(({ shadow }) => shadow !== true).length, stacks: stacks.length };
  for (const [what, count] of Object.entries(counts)) {
    if (count !== Number(row[what])) throw new Error(`${count} ${what}, but the manifest says ${row[what]}`);
  }

  const layout = new Layout(program);
  const boxes = stacks.map(({ bricks: [top = ''] }) => ({ top, ...layout.stackRect(top) }));
  boxes.forEach((a, index) => {
    for (const b of boxes.slice(index + 1)) {
      if (a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height) {
        throw new Error(`the stacks from bricks ${a.top} and ${b.top} overlap`);
      }
    }
  });
  return warnings.map(({ message }) => message);
}

async function checkFolder(folder: string): Promise<boolean> {
  const rows = (await readManifest(folder)).filter(({ format }) => format?.startsWith('musicblocks'));
  if (rows.length === 0) throw new Error('The manifest lists no Music Blocks file.');
  let passed = 0;
  for (const row of rows) {
    try {
      for (const warning of await check(folder, row)) console.log(`warning  ${row.file}: ${warning}`);
      passed++;
    } catch (error) {
      console.error(`FAILED   ${row.file}: ${(error as Error).message}`);
    }
  }
  console.log(`${passed} of ${rows.length} Music Blocks files open with the manifest's counts and no overlap.`);
  return passed === rows.length;
}

try {
  const folder = process.argv[2];
  if (folder === undefined) throw new Error('Usage: npm run corpus -- FOLDER');
  process.exitCode = (await checkFolder(resolve(folder))) ? 0 : 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
