import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { FILE_SHAPES, SHAPES, type Shape } from './pages/shapes.js';
import { RENDERERS } from './results.js';
import { ROWS, type RowName } from './rows.js';

const ROW_NAMES = Object.keys(ROWS) as RowName[];
const SHAPE_NAMES = [...Object.keys(SHAPES), ...FILE_SHAPES] as Shape[];

/** With fewer, the stacks do not reach across the view. */
const FEWEST_BRICKS = 1000;

export const USAGE = `Usage: npm run bench -- [flags]       A LIST has commas between its items.
Without --sizes, --renderer and --shape, everything that has a target runs.

  --rows LIST      ${ROW_NAMES.join(', ')} (default: all)
  --sizes LIST     numbers of bricks, from ${FEWEST_BRICKS} (default: 10000,100000)
  --renderer LIST  ${RENDERERS.join(', ')} (default: auto)
  --shape LIST     ${SHAPE_NAMES.join(', ')} (default: stacks)
  --file PATH      also open this file, from its bytes
  --no-peer        leave out Blockly
  --peer-only      leave out Masonry
  --runs N         measure N times, each in a new page, and report the median (default: 1)
  --profile LIST   write a CPU profile of these rows, and print their top functions; the default for --rows
  --pictures       save what was on screen at the end of each row
  --help`;

export type Flags = ReturnType<typeof parseFlags>;

/** Throws an error that says what is wrong with a flag. */
export function parseFlags(args: string[]) {
  const { values } = parseArgs({
    args,
    options: {
      rows: { type: 'string' },
      sizes: { type: 'string' },
      renderer: { type: 'string' },
      shape: { type: 'string' },
      file: { type: 'string' },
      'no-peer': { type: 'boolean', default: false },
      'peer-only': { type: 'boolean', default: false },
      runs: { type: 'string', default: '1' },
      profile: { type: 'string' },
      pictures: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  if (values['no-peer'] && values['peer-only']) throw new Error('--no-peer with --peer-only leaves nothing to run.');
  const timedRows = ROW_NAMES.filter((row) => ROWS[row].unit !== 'bytes');
  const profile = values.profile === undefined ? [] : choices('profile', values.profile, timedRows);
  const chosen = choices('rows', values.rows ?? values.profile ?? ROW_NAMES.join(), ROW_NAMES);
  return {
    rows: ROW_NAMES.filter((row) => chosen.includes(row) || profile.includes(row)),
    sizes: values.sizes?.split(',').map((size) => wholeNumber('sizes', size, FEWEST_BRICKS)),
    renderers: values.renderer === undefined ? undefined : choices('renderer', values.renderer, RENDERERS),
    shapes: values.shape === undefined ? undefined : choices('shape', values.shape, SHAPE_NAMES),
    file: values.file === undefined ? undefined : readFileSync(values.file).toString('base64'),
    masonry: !values['peer-only'],
    peer: !values['no-peer'],
    runs: wholeNumber('runs', values.runs, 1),
    profile,
    pictures: values.pictures,
    help: values.help,
  };
}

function choices<Name extends string>(flag: string, list: string, names: readonly Name[]): Name[] {
  return [...new Set(list.split(','))].map((item) => choice(flag, item, names));
}

function choice<Name extends string>(flag: string, text: string, names: readonly Name[]): Name {
  const name = names.find((candidate) => candidate === text);
  if (!name) throw new Error(`--${flag} takes ${names.join(', ')}; not "${text}".`);
  return name;
}

function wholeNumber(flag: string, text: string, least: number): number {
  const value = Number(text);
  if (!Number.isSafeInteger(value) || value < least) {
    throw new Error(`--${flag} takes whole numbers from ${least}; not "${text}".`);
  }
  return value;
}
