import { arch, cpus, totalmem, type } from 'node:os';
import type { Heat } from './plan.js';
import type { Contender, Results } from './results.js';
import { ROWS, type RowName } from './rows.js';
import { VIEWPORT } from './tab.js';
import { TARGETS } from './targets.js';

const digits = (value: number, places: number) =>
  value.toLocaleString('en', { minimumFractionDigits: places, maximumFractionDigits: places });

const times = (ratio: number) => `${digits(ratio, 1)}x`;

/** A row's value with its unit. */
export function amount(row: RowName, value: number): string {
  return ROWS[row].unit === 'bytes' ? `${digits(value, 0)} B a brick` : `${digits(value, value < 100 ? 1 : 0)} ms`;
}

/** What a column is called. `detail` comes from the page, and `device` is what draws WebGL. */
export function headingOf(contender: Contender, detail: string, device: string): string {
  if (contender === 'blockly') return `Blockly ${detail}`;
  const software = /swiftshader|llvmpipe|basic render|software/i.test(device);
  const backEnd = detail === 'webgl' ? `WebGL, ${software ? 'software GL' : 'GPU'}` : detail;
  if (contender === 'standard') return 'With standard extensions';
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
  const sizes = [...new Set(heats.map(({ bricks }) => bricks))].sort((a, b) => a - b);
  const lines = sizes.flatMap((bricks) =>
    (Object.keys(ROWS) as RowName[]).flatMap((row) => {
      if (!heats.some((heat) => heat.bricks === bricks && heat.rows.includes(row))) return [];
      const cells = contenders.map((contender) => {
        const value = results.get(contender, row, bricks)?.value;
        if (value === undefined) return '';
        return amount(row, value) + (ROWS[row].unit === 'frame' ? ` (${times(value / results.emptyFrame)})` : '');
      });
      const [ours, peer] = [results.get(first, row, bricks), results.get('blockly', row, bricks)];
      if (compared) cells.push(ours && peer ? times(peer.value / ours.value) : '');
      return [[ROWS[row].title, digits(bricks, 0), ...cells]];
    }),
  );
  return table(['', 'bricks', ...headings.values(), ...(compared ? ['Blockly / Masonry'] : [])], lines);
}

/** The targets for which the default renderer was measured, and how many of them it missed. */
export function judgeTargets(results: Results): { table: string; missed: number } {
  const lines = TARGETS.flatMap(({ row, bricks, title, limit, contender = 'auto' }) => {
    const value = results.get(contender, row, bricks)?.value;
    if (value === undefined) return [];
    const most = limit(results);
    const cells = [
      ROWS[row].title + (contender === 'auto' ? '' : `, ${contender}`),
      digits(bricks, 0),
      title,
      amount(row, value),
    ];
    if (most === undefined) return [[...cells, '', 'no peer']];
    const unreachable = ROWS[row].unit === 'frame' && most < results.emptyFrame;
    return [
      [...cells, amount(row, most) + (unreachable ? ', under an empty frame' : ''), value <= most ? 'pass' : 'MISS'],
    ];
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
