import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join, relative } from 'node:path';
import type { CDPSession } from 'playwright';
import { SITE } from './site.js';

interface CallFrame {
  functionName: string;
  url: string;
  lineNumber: number;
  columnNumber: number;
}

interface Profile {
  nodes: { id: number; callFrame: CallFrame; children?: number[] }[];
  samples?: number[];
  timeDeltas?: number[];
}

const LISTED = 20;

/** Profiles the page during an action, writes `<file>.cpuprofile`, and prints the functions that took longest. */
export async function profiled<Result>(session: CDPSession, file: string, action: () => Promise<Result>) {
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 250 });
  await session.send('Profiler.start');
  const result = await action();
  const { profile } = await session.send('Profiler.stop');
  await session.send('Profiler.disable');
  const path = `${file}.cpuprofile`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(profile));
  console.log(`\n${relative('.', path)}\n${summarise(profile)}\n`);
  return result;
}

function summarise({ nodes, samples = [], timeDeltas = [] }: Profile): string {
  const maps = new Map<string, SourceMap | undefined>();
  const names = new Map(nodes.map(({ id, callFrame }) => [id, nameOf(callFrame, maps)]));
  const parents = new Map(nodes.flatMap(({ id, children = [] }) => children.map((child) => [child, id] as const)));
  const times = new Map([...names.values()].map((name) => [name, { name, self: 0, total: 0 }]));
  samples.forEach((sampled, index) => {
    const length = (timeDeltas[index + 1] ?? 0) / 1000;
    times.get(names.get(sampled)!)!.self += length;
    // A set, so that a function that recurses counts once.
    const callers = new Set<string>();
    for (let id = sampled; parents.has(id); id = parents.get(id)!) callers.add(names.get(id)!);
    for (const name of callers) times.get(name)!.total += length;
  });
  const top = (key: 'self' | 'total') => [
    `  self ms  total ms  by ${key} time`,
    ...[...times.values()]
      .sort((a, b) => b[key] - a[key])
      .slice(0, LISTED)
      .map(({ name, self, total }) => `${self.toFixed(1).padStart(9)} ${total.toFixed(1).padStart(9)}  ${name}`),
  ];
  return [...top('self'), '', ...top('total')].join('\n');
}

function nameOf({ functionName, url, lineNumber, columnNumber }: CallFrame, maps: Map<string, SourceMap | undefined>) {
  const name = functionName || '(anonymous)';
  if (!maps.has(url)) maps.set(url, sourceMapOf(url));
  const entry = maps.get(url)?.findEntry(lineNumber, columnNumber);
  if (!entry || !('originalSource' in entry)) return name;
  return `${name}  ${entry.originalSource.replace(/^(\.\.\/)+(node_modules\/)?/, '')}:${entry.originalLine + 1}`;
}

function sourceMapOf(url: string): SourceMap | undefined {
  if (!url.startsWith('http')) return undefined;
  const path = join(SITE, `${new URL(url).pathname}.map`);
  return existsSync(path) ? new SourceMap(JSON.parse(readFileSync(path, 'utf8'))) : undefined;
}
