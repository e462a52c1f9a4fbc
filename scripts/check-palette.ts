// Compares the Music Blocks tables with a JSON file of facts that were read from the running app.
import { readFileSync } from 'node:fs';
import { formatPalette, writeProgram, type FormatEntry, type FormatPalette } from '../src/formats/index.js';
import { isSpacer, KNOWN_SHAPES } from '../src/formats/musicblocks/blocks/known-shapes.js';

type Entry = [number, string | [string, { value?: unknown }?], number, number, (number | null)[]];

interface Block {
  readonly name: string;
  readonly palette: string;
  readonly hidden: boolean;
  readonly beginner: boolean;
  readonly docks: readonly string[];
  readonly labels: readonly string[];
  readonly defaults: readonly unknown[];
  readonly macro?: readonly Entry[];
}

interface Facts {
  readonly blocks: Readonly<Record<string, Block>>;
  readonly lists: Readonly<Record<string, unknown>>;
}

/** Where the tables differ on purpose, and why. */
const MEANT: Readonly<Record<string, string>> = {
  'bricks of floortom': 'the app\'s own entry names "floor tom tom", which it plays as a kick drum',
  'shape of setsynthvolume2': 'its entries have a nest that its definition lacks',
  'shape of nopOneArgMathBlock': 'a placeholder, which is saved with one argument',
  'label of note': 'the app labels it only as deprecated',
  'label of not_equal_to': '≠ for !=',
  'title of not_equal_to': '≠ for !=',
};

/** Saved, these are numbers. The palette's entries of the same names are statements. */
const COLORS = /^(red|orange|yellow|green|blue|black|white)$/;

type Compare = (what: string, ours: unknown, theirs: unknown) => void;

/** A stack as text, without its spacers. */
function outline(entries: readonly Entry[], index: number | null): string {
  const entry = entries.find(([id]) => id === index);
  if (!entry) return '';
  const [name, payload] = typeof entry[1] === 'string' ? [entry[1]] : entry[1];
  const children = entry[4].slice(1).map((child) => outline(entries, child));
  if (isSpacer(name)) return children[0] ?? '';
  return `${name}${JSON.stringify(payload?.value ?? '')}(${children.join().replace(/,+$/, '')})`;
}

const topOf = (entries: readonly Entry[]): number => entries.find((entry) => entry[4][0] === null)![0];

async function checkEntry(entry: FormatEntry, block: Block, compare: Compare): Promise<void> {
  const { id } = entry;
  const written = JSON.parse(new TextDecoder().decode(await writeProgram(entry.document(), 'tb'))) as Entry[];
  compare(`level of ${id}`, entry.beginner, block.beginner);
  if (block.labels[0]) compare(`title of ${id}`, entry.title, block.labels[0].trim());
  if (block.macro)
    return compare(`bricks of ${id}`, outline(written, topOf(written)), outline(block.macro, topOf(block.macro)));
  const links = written[topOf(written)]![4].slice(1, 1 + block.defaults.length);
  const values = links.map((link) => (written[link!]![1] as [string, { value?: unknown }])[1].value ?? [null, null]);
  compare(`defaults of ${id}`, values, block.defaults);
}

function checkShape({ name, palette, docks, labels }: Block, compare: Compare): void {
  const shape = KNOWN_SHAPES.get(name);
  if (!shape || COLORS.test(name)) return;
  const isFlow = (dock: string): boolean => ['in', 'out', 'unavailable', 'casein', 'caseout'].includes(dock);
  const repeats = shape.slots.at(-1)?.repeats === true;
  // An arg clamp lists the mouth around its run of arguments as a dock of its own.
  const theirs = docks.map((dock) => (isFlow(dock) ? 'statement' : 'expression')).slice(0, repeats ? -1 : undefined);
  const ours = [shape.kind, ...shape.slots.map(({ holds }) => holds)];
  compare(`shape of ${name}`, shape.kind === 'statement' ? [...ours, 'statement'] : ours, theirs);
  compare(`palette of ${name}`, shape.category, palette);
  if (labels[0] && !shape.label.includes('$'))
    compare(`label of ${name}`, shape.label.replace(/^_ | _$/g, ''), labels[0]);
  const named = shape.slots.flatMap(({ holds, label }) => (holds === 'expression' && label ? label : []));
  if (named.length > 1)
    compare(`arguments of ${name}`, named.join().toLowerCase(), labels.slice(1).filter(Boolean).join().toLowerCase());
}

function checkLists({ pickers }: FormatPalette, { lists }: Facts, compare: Compare): void {
  const values = (name: string): string[] =>
    (lists[name] as (string | string[])[]).map((item) => (typeof item === 'string' ? item : item[1]!));
  const solfege = values('SOLFNOTES').flatMap((note) =>
    values('SOLFATTRS').map((sign) => note + sign.replace('♮', '')),
  );
  const modes = Object.values(lists.MODE_PIE_MENUS as Record<string, string[]>).flat();
  const intervals = lists.INTERVALS as [string, string, number[]][];
  const expected = {
    drumname: values('DRUMNAMES'),
    voicename: values('VOICENAMES'),
    noisename: values('NOISENAMES'),
    effectsname: values('EFFECTSNAMES'),
    accidentalname: values('ACCIDENTALNAMES'),
    invertmode: values('INVERTMODES'),
    oscillatortype: values('OSCTYPES'),
    filtertype: values('FILTERTYPES'),
    temperamentname: values('TEMPERAMENTS'),
    chordname: values('CHORDNAMES'),
    solfege,
    eastindiansolfege: solfege,
    // The app plays `minor`, though its menu has only the longer names.
    modename: ['minor', ...modes.filter((mode) => mode !== ' ')],
    intervalname: intervals.flatMap(([, quality, sizes]) => sizes.map((size) => `${quality} ${size}`)),
  };
  for (const [type, theirs] of Object.entries(expected)) {
    const { options = [] } = pickers.find((picker) => picker.type === type) ?? {};
    const ours = options.map((option) => (typeof option === 'string' ? option : option.value));
    compare(`list of ${type}`, ours.sort(), theirs.toSorted());
  }
}

/** Prints each difference and a count, and fails the process if one is not meant. */
export async function checkPalette(path: string): Promise<void> {
  const facts = JSON.parse(readFileSync(path, 'utf8')) as Facts;
  const palette = (await formatPalette('musicblocks'))!;
  const counts = { agree: 0, meant: 0, wrong: 0 };
  const compare: Compare = (what, ...both) => {
    const [ours, theirs] = both.map((value) => JSON.stringify(value).normalize());
    const verdict = ours === theirs ? 'agree' : what in MEANT ? 'meant' : 'wrong';
    counts[verdict]++;
    if (verdict !== 'agree')
      console.log(`${verdict}    ${what}: ${MEANT[what] ?? `${ours}, but the app has ${theirs}`}`);
  };
  const blocks = Object.values(facts.blocks);
  const shown = blocks.filter(({ hidden }) => !hidden);
  const listed = palette.categories.flatMap(({ id, entries }) => entries.map((entry) => `${id} ${entry.id}`));
  compare('entries', listed.sort(), shown.map((block) => `${block.palette} ${block.name}`).sort());
  for (const entry of palette.categories.flatMap(({ entries }) => entries))
    if (entry.id in facts.blocks) await checkEntry(entry, facts.blocks[entry.id]!, compare);
  for (const block of blocks) checkShape(block, compare);
  checkLists(palette, facts, compare);
  console.log(
    `${listed.length} entries: ${counts.agree} facts agree, ${counts.meant} differ on purpose, ${counts.wrong} are wrong.`,
  );
  if (counts.wrong > 0) process.exitCode = 1;
}
