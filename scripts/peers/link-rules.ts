import { isSpacer, KNOWN_SHAPES } from '../../src/formats/musicblocks/blocks/known-shapes.js';
import { kindAt } from '../../src/formats/musicblocks/blocks/shape.js';

type Entry = [id: unknown, head: string | [string, unknown], x: unknown, y: unknown, links: (number | null)[]];

const nameOf = ([, head]: Entry): string => (typeof head === 'string' ? head : head[0]);

/** The array in a file, found as Music Blocks finds it: a file with the letters `html` in it is a page. */
export function arrayIn(text: string): unknown[] {
  const json = text.includes('html') ? /<div class="code">(.+?)<\/div>/.exec(text)?.[1] : text;
  if (json === undefined) throw new Error('Music Blocks would take the file for a page, and find no project in it');
  return JSON.parse(json) as unknown[];
}

/** Throws unless ids are positions, links are mutual and of the right kind, and every block hangs from a top. */
export function checkLinkRules(text: string): void {
  const items = arrayIn(text) as Entry[];
  const end = items.findIndex((item) => typeof item[1] === 'number' || !Array.isArray(item[4]));
  const entries = end < 0 ? items : items.slice(0, end);
  entries.forEach((entry, index) => {
    const [id, , x, y, links] = entry;
    const fail = (problem: string): never => {
      throw new Error(`entry ${index} (${nameOf(entry)}) ${problem}`);
    };
    if (id !== index) fail('has an id that is not its position');
    if (!Number.isFinite(x) || !Number.isFinite(y)) fail('has no position');
    const shape = KNOWN_SHAPES.get(nameOf(entry));
    links.forEach((link, at) => {
      if (link === null) return;
      const other = entries[link] ?? fail(`links to ${link}, which is no block`);
      const mutual = at === 0 ? other[4].slice(1).filter((each) => each === index).length === 1 : other[4][0] === index;
      if (!mutual || link === index) fail(`has a one-way link at connection ${at}`);
      const name = nameOf(other);
      const kind = isSpacer(name) ? (name === 'hspace' ? 'expression' : 'statement') : KNOWN_SHAPES.get(name)?.kind;
      if (at > 0 && shape && kind && kind !== kindAt(shape, links.length, at)) fail(`holds the wrong kind at ${at}`);
    });
  });
  const reached = entries.filter((entry) => (entry[4][0] ?? null) === null);
  for (const entry of reached) for (const link of entry[4].slice(1)) if (link !== null) reached.push(entries[link]!);
  if (reached.length !== entries.length) throw new Error('some entries are in a cycle');
}
