import { arch, cpus, totalmem, type } from 'node:os';
import type { Heat } from './plan.js';
import type { Contender, Course, Results } from './results.js';
import { ROWS, type RowName } from './rows.js';
import { VIEWPORT } from './tab.js';
import { TARGETS } from './targets.js';

const HEADINGS: Partial<Record<Contender, string>> = {
  standard: 'Standard extensions',
  bridge: 'Through the bridge',
  slow: 'CPU 4x slower',
  dense: 'Pixel ratio 2',
  'standard-slow': 'Standard, CPU 4x slower',
  'standard-dense': 'Standard, pixel ratio 2',
};

const digits = (value: number, places: number) =>
  value.toLocaleString('en', { minimumFractionDigits: places, maximumFractionDigits: places });

const times = (ratio: number) => `${digits(ratio, 1)}x`;

const judge = (value: number, most: number) => (value <= most ? 'pass' : 'MISS');

const nameOf = ({ shape, bricks }: Course) =>
  shape === 'file' ? 'the file' : digits(bricks, 0) + (shape === 'stacks' ? '' : ` ${shape}`);

/** A row's value with its unit. */
export function amount(row: RowName, value: number): string {
  return ROWS[row].unit === 'bytes' ? `${digits(value, 0)} B a brick` : `${digits(value, value < 100 ? 1 : 0)} ms`;
}

/** What a column is called. `detail` comes from the page, and `device` is what draws WebGL. */
export function headingOf(contender: Contender, detail: string, device: string): string {
  if (contender === 'blockly' || contender === 'headless') return `Blockly ${detail}`;
  const software = /swiftshader|llvmpipe|basic render|software/i.test(device);
  const backEnd = detail === 'webgl' ? `WebGL, ${software ? 'software GL' : 'GPU'}` : detail;
  if (HEADINGS[contender]) return HEADINGS[contender];
  return contender === 'auto' ? `Masonry, default (${backEnd})` : `Masonry, ${backEnd}`;
}

export function describeMachine(browser: string, device: string): string {
  const processors = cpus();
  return [
    `Browser: Chromium ${browser}, headless, ${VIEWPORT.width}x${VIEWPORT.height}`,
    `Machine: ${processors.length} x ${processors[0]?.model}, ${digits(totalmem() / 2 ** 30, 0)} GiB, ${type()} ${arch()}`,
    `WebGL: ${device}`,
  ].join('\n');
}

/** Every measurement, with a frame's ratio to an empty one, and Blockly's ratio to the first column. */
export function resultsTable(results: Results, heats: Heat[], headings: Map<Contender, string>): string {
  const contenders = [...headings.keys()];
  const first = contenders[0]!;
  const compared = first !== 'blockly' && headings.has('blockly');
  const programs = [...new Map(heats.map((heat) => [nameOf(heat), heat])).values()].sort((a, b) => a.bricks - b.bricks);
  const lines = programs.flatMap((course) =>
    (Object.keys(ROWS) as RowName[]).flatMap((row) => {
      const cells = contenders.map((contender) => {
        const value = results.get({ ...course, contender }, row)?.value;
        if (value === undefined) return '';
        return amount(row, value) + (ROWS[row].unit === 'frame' ? ` (${digits(value / results.emptyFrame, 2)}x)` : '');
      });
      if (cells.every((cell) => cell === '')) return [];
      const [ours, peer] = [first, 'blockly' as const].map((contender) => results.get({ ...course, contender }, row));
      if (compared) cells.push(ours && peer ? times(peer.value / ours.value) : '');
      return [[ROWS[row].title, nameOf(course), ...cells]];
    }),
  );
  return table(['', 'bricks', ...headings.values(), ...(compared ? ['Blockly / Masonry'] : [])], lines);
}

/** The targets for which the default renderer was measured, and how many of them it missed. */
export function judgeTargets(results: Results): { table: string; missed: number } {
  const lines = TARGETS.flatMap((target) => {
    const { row, title, limit, contender, p95 } = target;
    const value = results.get(target, row)?.[p95 ? 'p95' : 'value'];
    if (value === undefined) return [];
    const most = limit(results);
    const name = [ROWS[row].title, p95 && '95th', contender !== 'auto' && contender].filter(Boolean).join(', ');
    const cells = [name, nameOf(target), title, amount(row, value)];
    if (most === undefined) return [[...cells, '', 'no peer']];
    const unreachable = ROWS[row].unit === 'frame' && most < results.emptyFrame;
    const verdict = [...cells, amount(row, most) + (unreachable ? ', under an empty frame' : ''), judge(value, most)];
    const { laidOut } = results.get(target, row)!;
    if (!laidOut) return [verdict];
    const counts = [digits(laidOut.value, 0), digits(laidOut.most, 0), judge(laidOut.value, laidOut.most)];
    return [verdict, [`${row}, bricks laid out`, nameOf(target), laidOut.title, ...counts]];
  });
  return {
    table: lines.length > 0 ? table(['', 'bricks', 'target', 'measured', 'at most', 'verdict'], lines) : '',
    missed: lines.filter((line) => line.at(-1) === 'MISS').length,
  };
}

/** Markdown, aligned so that it also reads in a terminal. */
function table(header: string[], lines: string[][]): string {
  const widths = header.map((title, column) => Math.max(3, title.length, ...lines.map((line) => line[column]!.length)));
  const rule = widths.map((width, column) => (column === 0 ? '' : ':').padStart(width, '-'));
  const pad = (cell: string, column: number) =>
    column === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[column]!);
  return [header, rule, ...lines].map((line) => `| ${line.map(pad).join(' | ')} |`).join('\n');
}
