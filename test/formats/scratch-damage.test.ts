import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openArchive } from '../../src/formats/archive.js';
import { findScratchJson } from '../../src/formats/scratch/read/read-scratch.js';
import type { MasonryDocument } from '../../src/model/document.js';
import { MasonryError } from '../../src/model/error.js';
import { game, load, read, readZip, save, sb3 } from './scratch-projects.js';

/** Passes if reading is refused with a `MasonryError`, or gives a program that survives being written. */
function expectProgramOrError(open: () => MasonryDocument): void {
  let document: MasonryDocument;
  try {
    document = open();
  } catch (error) {
    return expect(error).toBeInstanceOf(MasonryError);
  }
  const count = ({ bricks }: MasonryDocument): number => bricks.filter(({ shadow }) => !shadow).length;
  let bytes: Uint8Array;
  const program = load(document);
  try {
    bytes = save(program);
  } catch (error) {
    return expect(error).toBeInstanceOf(MasonryError);
  }
  expect(count(readZip(bytes))).toBe(count(document));
}

/** Sets the unpacked size that the central directory states for its last member. */
function claiming(zip: Uint8Array, size: number): Uint8Array {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test('the JSON is found in a folder, and its look-alikes are not', () => {
  const names = ['__MACOSX/project.json', 'game/._project.json', 'old-project.json', 'game/project.json', 'game/a.svg'];
  const zip = zipSync(Object.fromEntries(names.map((name) => [name, strToU8(JSON.stringify(game()))])));
  expect(findScratchJson(openArchive(zip))).toBe('game/project.json');
  expect(openArchive(save(load(readZip(zip)))).names).toEqual(['project.json', 'old-project.json', 'a.svg']);
});

test('a truncated zip is called so', () => {
  expect(() => openArchive(sb3(game()).slice(0, -30))).toThrow(/truncated/);
});

test('a member over the limit is refused, and so is one that hides its size', () => {
  const zip = zipSync({ big: new Uint8Array(2 ** 20) });
  expect(() => openArchive(claiming(zip, 2 ** 29), 2 ** 29).read('big')).toThrow(/limit is 256 MB/);
  expect(() => openArchive(claiming(zip, 100)).read('big')).toThrow(/larger than it claims/);
});

test('assets over their limit are refused before any is unpacked', () => {
  // Noise, so that the zip is large enough for what it claims to hold.
  const noise = new Uint8Array(randomBytes(3 * 2 ** 20));
  const zip = claiming(sb3(game(), { 'a.wav': noise }), 2 ** 28 + 1);
  expect(() => readZip(zip)).toThrow(/costumes and sounds are 257 MB/);
});

test('a damaged zip gives a program or a clear error', () => {
  const zip = sb3(game(), { 'a.svg': strToU8('<svg/>') });
  const property = fc.property(fc.nat(), fc.nat(255), fc.boolean(), (at, byte, nearEnd) => {
    const bytes = zip.slice();
    bytes[bytes.length - 1 - (at % (nearEnd ? 140 : bytes.length))] = byte;
    expectProgramOrError(() => readZip(bytes));
  });
  fc.assert(property, { seed: 5, numRuns: 120 });
}, 60_000);

test('damaged JSON gives a program or a clear error', () => {
  const links = [...Object.keys(game().targets[1]!.blocks), '', '__proto__'];
  const junk: unknown[] = [
    null,
    true,
    -1,
    1e300,
    [],
    {},
    [2, 'loop'],
    [3, 'go', 'menu'],
    [12],
    [99, 1],
    { toString: 1 },
  ];
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom<unknown>(undefined, ...links, ...junk)), {
    minLength: 1,
  });
  const property = fc.property(changes, (list) => {
    const json = game();
    const places: [Record<string, unknown>, string][] = [[{ json }, 'json']];
    for (const [holder, key] of places) {
      const value = holder[key] as Record<string, unknown> | null;
      if (typeof value === 'object') for (const inner in value) places.push([value, inner]);
    }
    for (const [at, value] of list) {
      const [holder, key] = places[at % places.length]!;
      holder[key] = structuredClone(value);
    }
    expectProgramOrError(() => read(JSON.parse(JSON.stringify(json))));
  });
  fc.assert(property, { seed: 5, numRuns: 150 });
}, 60_000);
