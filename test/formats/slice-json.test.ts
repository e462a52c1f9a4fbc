import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProgram } from '../../src/formats/read-program.js';
import { parseInSlices } from '../../src/formats/slice-json.js';
import { finish } from '../../src/model/read-document.js';

const space = fc.constantFrom('', '', '', ' ', '\n', '\r\n\t ');
const spaced = (text: fc.Arbitrary<string>) => fc.tuple(space, text, space).map((parts) => parts.join(''));
const string = fc.oneof(
  fc.constantFrom('"a"', '"\\u0061"', '"1"', '"0"', '"__proto__"', '""', '"\\\\"', '"\\",[{"', '"é\ufeff😀"', '"]},"'),
  fc.string({ unit: 'grapheme', maxLength: 3 }).map((text) => JSON.stringify(text)),
);
/** Text, since a value could not have a key twice or be spaced oddly. */
const { json } = fc.letrec<{ json: string }>((tie) => {
  const joined = (member: fc.Arbitrary<string>) => fc.array(member, { maxLength: 5 }).map((all) => all.join(','));
  const entry = fc.tuple(spaced(string), tie('json')).map((parts) => parts.join(':'));
  return {
    json: spaced(
      fc.oneof(
        { maxDepth: 4 },
        fc.oneof(string, fc.constantFrom('0', '-0', '1.5e3', '1e999', 'true', 'null', '[ ]', '{ }')),
        joined(tie('json')).map((items) => `[${items}]`),
        joined(entry).map((entries) => `{${entries}}`),
      ),
    ),
  };
});
const damage = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...',[]{}":\\1 \ufeff\u00a0', '[1,2]', ',,'));

/** Tells apart the orders of keys, and the numbers that JSON cannot write. */
const show = (value: unknown) =>
  JSON.stringify(value, (_, each) => (typeof each === 'number' ? `#${each} ${1 / each}` : each));

function whole(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    return undefined;
  }
}

test('wherever it is cut, text or bytes give what JSON.parse gives, and are refused if it refuses', () => {
  const property = fc.property(json, fc.array(damage, { maxLength: 2 }), fc.nat(30), (sound, faults, batch) => {
    const letters = [...sound];
    for (const [at, removed, added] of faults) letters.splice(at % (letters.length + 1), removed, added);
    for (const text of [sound, `\ufeff${sound}`, letters.join('')])
      for (const source of [text, new TextEncoder().encode(text)])
        expect(show(finish(parseInSlices(source, batch))), text).toBe(show(whole(text)));
  });
  fc.assert(property, { seed: 15, numRuns: 3000 });
});

test('a long file is parsed with pauses, in any encoding, and its faults are still named', async () => {
  const bricks = Array.from({ length: 9000 }, (_, index) => ({ id: `é${index}`, type: 'x'.repeat(1000) }));
  const document = { bricks, version: 1, format: 'masonry' };
  const text = JSON.stringify(document, undefined, 1);
  expect([...parseInSlices(text)].length).toBeGreaterThan(30);
  for (const encoding of ['utf8', 'utf16le', 'latin1'] as const) {
    const read = await readProgram(Buffer.from(text, encoding));
    expect(JSON.stringify(read.document) === JSON.stringify(document), encoding).toBe(true);
    expect(read.warnings).toHaveLength(encoding === 'latin1' ? 1 : 0);
  }
  await expect(readProgram(Buffer.from(text.replace('"version": 1', '"version": ,')))).rejects.toThrow(
    'Malformed JSON at line 36004, column 13: expected a value',
  );
}, 30_000);
