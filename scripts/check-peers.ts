// Has other editors' own code judge what Masonry writes, for the files that FOLDER/manifest.tsv lists.
import { parseArgs } from 'node:util';
import { checkBehaviour } from './peers/check-behaviour.js';
import { checkPalette } from './peers/check-palette.js';
import { checkStructure } from './peers/check-structure.js';
import { checkEach, listCorpus, type CorpusEntry } from './peers/corpus.js';
import { startEditor } from './peers/editor-app.js';
import { startMusicBlocks, type MusicBlocksApp } from './peers/musicblocks-app.js';
import { musicBlocksPlayer, scratchPlayer } from './peers/players.js';

const CHECKS = ['structure', 'palette', 'behaviour'];
const USAGE = `Usage: npm run peers -- FOLDER [PART_OF_A_FILE_NAME] [--musicblocks CHECKOUT]
  [--only ${CHECKS.join('|')}] [--part 1/4] [--seeds 3]`;

interface Plan {
  readonly entries: readonly CorpusEntry[];
  readonly checks: readonly string[];
  readonly checkout?: string;
  readonly seeds?: number;
}

async function readPlan(): Promise<Plan> {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { musicblocks: text, only: text, part: text, seeds: text },
  });
  const [folder, filter = ''] = positionals;
  const { musicblocks: checkout, only, part = '1/1', seeds } = values;
  const [, nth = NaN, parts = NaN] = /^([1-9]\d*)\/(\d+)$/.exec(part)?.map(Number) ?? [];
  const checks = CHECKS.filter((check) => check === (only ?? check));
  const isSound = nth <= parts && checks.length > 0 && /^[1-9]\d*$/.test(seeds ?? '1');
  if (folder === undefined || !isSound) throw new Error(USAGE);
  if (only === 'palette' && checkout === undefined) throw new Error('The palette check needs --musicblocks.');
  const entries = (await listCorpus(folder, filter)).filter((_, index) => index % parts === nth - 1);
  if (entries.length === 0) throw new Error('That part has no files.');
  return { entries, checks, checkout, seeds: seeds === undefined ? undefined : Number(seeds) };
}

async function checkInApps({ entries, seeds = 1 }: Plan, app: MusicBlocksApp | undefined): Promise<boolean> {
  const editor = await startEditor();
  const results: boolean[] = [];
  try {
    const players = { scratch: scratchPlayer, musicblocks: app && musicBlocksPlayer(app) };
    for (const [format, player] of Object.entries(players)) {
      const own = entries.filter((entry) => entry.format === format);
      if (own.length === 0) continue;
      if (player) results.push(await checkBehaviour(own, seeds, editor, player));
      else console.log(`${format}: ${own.length} projects were not played, for want of --musicblocks.`);
    }
  } finally {
    await editor.close();
  }
  return !results.includes(false);
}

async function run(plan: Plan): Promise<boolean> {
  const { entries, checks, checkout, seeds = 3 } = plan;
  const needsApps = checks.some((check) => check !== 'structure');
  const app = needsApps && checkout !== undefined ? await startMusicBlocks(checkout) : undefined;
  const results: boolean[] = [];
  try {
    const claim = `show their edits, for each of ${seeds} seeds`;
    if (checks.includes('structure'))
      results.push(await checkEach(entries, claim, (file) => checkStructure(file, seeds)));
    if (checks.includes('palette') && app) results.push(await checkPalette(app));
    else if (checks.includes('palette')) console.log('The palette was not checked, for want of --musicblocks.');
    if (checks.includes('behaviour')) results.push(await checkInApps(plan, app));
  } finally {
    await app?.close();
  }
  return !results.includes(false);
}

try {
  process.exitCode = (await run(await readPlan())) ? 0 : 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
