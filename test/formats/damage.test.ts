import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProgram } from '../../src/formats/index.js';
import { MasonryError } from '../../src/model/error.js';
import { Program } from '../../src/model/program.js';
import { entries, escapeHtml, open, page, TUNE, type Block } from './projects.js';

const SPACERS = ['hidden', 'vspace', 'hspace', 'hiddennoflow'];
const NAMES = [...SPACERS, ...'start break repeat vibrato doArg makeblock plus number notecounter x1 x2'.split(' ')];

/** Passes if the source is refused with a `MasonryError`, or gives a document that loads whole. */
async function expectProgramOrError(source: string | Uint8Array): Promise<void> {
  const result = await readProgram(source).catch((error: unknown) => void expect(error).toBeInstanceOf(MasonryError));
  if (result === undefined) return;
  const program = new Program();
  program.load(result.document);
  expect(program.size).toBe(result.document.bricks.length);
}

test('damaged bytes give a program or a clear error', async () => {
  const json = JSON.stringify(TUNE);
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.integer({ min: 48, max: 57 }))), { maxLength: 3 });
  const property = fc.asyncProperty(
    fc.constantFrom(json, page(json), page(escapeHtml(json))),
    edits,
    (text, changes) => {
      const bytes = Buffer.from(text);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      return expectProgramOrError(bytes);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test('any value in any place of an entry gives a program or a clear error', async () => {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.nat(12), fc.constantFrom(null, ...NAMES));
  const property = fc.asyncProperty(fc.nat(11), fc.nat(5), fc.option(fc.nat(3)), value, (id, item, inner, json) => {
    const items: any[] = structuredClone(TUNE);
    if (inner !== null && Array.isArray(items[id][item])) items[id][item][inner] = json;
    else items[id][item] = json;
    return expectProgramOrError(JSON.stringify(items));
  });
  await fc.assert(property, { seed: 2, numRuns: 600 });
});

test('any tree of any names opens with every block under the top it was saved under', async () => {
  const node = fc.record({ name: fc.constantFrom(...NAMES), length: fc.nat(4), socket: fc.nat() });
  const property = fc.asyncProperty(fc.array(node, { maxLength: 25, size: 'max' }), async (nodes) => {
    const blocks: Block[] = [];
    const sockets: [parent: number, at: number][] = [];
    const tops: number[] = [];
    const expected = new Map<number, number[]>();
    nodes.forEach(({ name, length, socket }, id) => {
      const [parent, at] = sockets.splice(socket % (sockets.length + 1), 1)[0] ?? [null, 0];
      const down = SPACERS.includes(name) ? 1 : length;
      blocks.push([name, parent, ...Array(down).fill(null)]);
      if (parent !== null) blocks[parent]![at + 1] = id;
      for (let index = 1; index <= down; index++) sockets.push([id, index]);
      const top = (tops[id] = parent === null ? id : tops[parent]!);
      if (!SPACERS.includes(name)) expected.set(top, [...(expected.get(top) ?? []), id]);
    });

    const { document, brick } = await open(entries(...blocks));
    const found = document.stacks.map(({ bricks }) => {
      const ids = bricks.map(Number);
      for (const id of ids)
        ids.push(
          ...Object.values({ ...brick(id).args, ...brick(id).nests })
            .flat()
            .map(Number),
        );
      return ids.sort((a, b) => a - b);
    });
    expect(found).toEqual([...expected].sort(([a], [b]) => a - b).map(([, ids]) => ids));
  });
  await fc.assert(property, { seed: 3, numRuns: 400 });
});
