import { mkdir, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { CorpusEntry } from './corpus.js';
import type { EditorApp } from './editor-app.js';
import { judge, type Verdict } from './judge.js';
import type { Player } from './players.js';

/** How many runs of each format are also given a deliberate change of meaning. */
const CONTROLS = 5;
const FAILURES = join(import.meta.dirname, '../../.cache/peers-failed');

function tally(labels: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const label of labels.toSorted()) counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts].map(([label, count]) => `${label} ${count}`).join(', ') || 'none';
}

function controlsOf(verdicts: readonly Verdict[]): boolean[] {
  return verdicts.flatMap((verdict) => (verdict.outcome === 'same' ? (verdict.noticesChange ?? []) : []));
}

function summarize(verdicts: readonly Verdict[]): string {
  const tried = verdicts.flatMap((verdict) => (verdict.outcome === 'not judged' ? [] : verdict.edits));
  const happened = tried.filter(({ detail }) => detail !== undefined);
  const controls = controlsOf(verdicts);
  return [
    `${verdicts.length} runs: ${tally(verdicts.map(({ outcome }) => outcome))}.`,
    `Not judged: ${tally(verdicts.flatMap((verdict) => (verdict.outcome === 'not judged' ? verdict.reason : [])))}.`,
    `Edits that happened, ${happened.length} of ${tried.length}: ${tally(happened.map(({ kind }) => kind))}.`,
    `Renamed: ${tally(happened.flatMap(({ kind, detail }) => (kind === 'rename' ? detail!.split(' ')[0]! : [])))}.`,
    `A deliberate change was noticed in ${controls.filter(Boolean).length} of ${controls.length}.`,
  ].join('\n  ');
}

function describe(verdict: Verdict): string {
  if (verdict.outcome === 'same') return `${verdict.edits.filter(({ detail }) => detail !== undefined).length} edits`;
  return verdict.outcome === 'different' ? verdict.fault : [verdict.reason, verdict.detail ?? []].flat().join(': ');
}

/** Judges one format's projects, prints each verdict and the counts, and returns whether the check passed. */
export async function checkBehaviour(
  entries: readonly CorpusEntry[],
  seeds: number,
  editor: EditorApp,
  player: Player,
): Promise<boolean> {
  const verdicts: Verdict[] = [];
  for (const { name, read } of entries) {
    const file = await read();
    for (let seed = 1; seed <= seeds; seed++) {
      const withControl = seed === 1 && controlsOf(verdicts).length < CONTROLS;
      const verdict = await judge({ editor, player, file, seed, withControl });
      verdicts.push(verdict);
      console.log(`${verdict.outcome.padEnd(10)} ${name}, seed ${seed}: ${describe(verdict)}`);
      if (verdict.outcome !== 'different' || !verdict.file) continue;
      await mkdir(FAILURES, { recursive: true });
      await writeFile(join(FAILURES, `${basename(name)}.${seed}.${player.output}`), verdict.file);
    }
  }
  console.log(`${entries[0]?.format}: ${entries.length} projects, ${summarize(verdicts)}`);
  const controls = controlsOf(verdicts);
  const isBlind = controls.length >= 3 && !controls.includes(true);
  const isEmpty = verdicts.every(({ outcome }) => outcome === 'not judged');
  if (isBlind || isEmpty)
    console.error(`FAILED   ${isEmpty ? 'no run was judged' : 'no deliberate change was noticed'}`);
  return !isBlind && !isEmpty && verdicts.every(({ outcome }) => outcome !== 'different');
}
