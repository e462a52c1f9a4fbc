import { emptyProject, formatPalette, writeProgram, type FormatEntry } from '../../src/formats/index.js';
import { Program } from '../../src/model/program.js';
import type { MusicBlocksApp } from './musicblocks-app.js';

/** How many entries share a file, since starting the app takes longer than loading them. */
const BATCH = 100;

async function fileOf(entries: readonly FormatEntry[]): Promise<Uint8Array> {
  const program = new Program();
  program.load(await emptyProject('musicblocks'));
  for (const [index, entry] of entries.entries()) {
    program.transact(() => program.insert(entry.document(), { x: 400 * (index + 1), y: 0 }), { user: true });
  }
  return writeProgram(program.toJSON(), 'tb');
}

/** What the app says on loading a file, and the blocks that it silently drops or replaces. */
async function complaintsAbout(app: MusicBlocksApp, file: Uint8Array): Promise<string[]> {
  const { blocks, loadComplaints } = await app.play(file, { notes: 0 });
  const entries = JSON.parse(new TextDecoder().decode(file)) as [id: number, name: string | [string]][];
  const left = [...blocks];
  const lost = entries
    .map(([, name]) => (typeof name === 'string' ? name : name[0]))
    .filter((name) => !left.includes(name) || left.splice(left.indexOf(name), 1).length === 0);
  return [...loadComplaints, ...lost.map((name) => `the block ${name} is not there after loading`)];
}

/** One line for each entry that is at fault, found by halving. */
async function faultsOf(app: MusicBlocksApp, entries: readonly FormatEntry[]): Promise<string[]> {
  const complaints = await fileOf(entries)
    .then((file) => complaintsAbout(app, file))
    .catch((error: unknown) => [String(error)]);
  if (complaints.length === 0) return [];
  const half = Math.ceil(entries.length / 2);
  const halves = entries.length > 1 ? [entries.slice(0, half), entries.slice(half)] : [];
  const faults: string[] = [];
  for (const each of halves) faults.push(...(await faultsOf(app, each)));
  return faults.length > 0 ? faults : [`${entries.map(({ id }) => id).join(', ')}: ${complaints.join('; ')}`];
}

/** Has Music Blocks load every entry of Masonry's palette for it, prints the count, and returns whether all did. */
export async function checkPalette(app: MusicBlocksApp): Promise<boolean> {
  const madeUp = new TextEncoder().encode('[[0, "nosuchblock", 0, 0, [null, null]]]');
  if ((await complaintsAbout(app, madeUp)).length === 0) throw new Error('The palette check passes a made-up block.');

  const entries = (await formatPalette('musicblocks'))!.categories.flatMap((category) => category.entries);
  const faults: string[] = [];
  for (let from = 0; from < entries.length; from += BATCH) {
    faults.push(...(await faultsOf(app, entries.slice(from, from + BATCH))));
  }
  for (const fault of faults) console.error(`FAILED   palette entry ${fault}`);
  console.log(`musicblocks: ${entries.length} palette entries were loaded, with ${faults.length} faults.`);
  return faults.length === 0;
}
