import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from '../../src/formats/parse-json.js';
import { scanJson } from '../../src/formats/scan-json.js';

test('JSON after a byte-order mark is parsed', () => {
  expect(parseJson('\ufeff{"a": [1]}')).toEqual({ a: [1] });
});

test.each([
  ['[1,\n 2,]', 'line 2, column 4: expected a value'],
  ['[1,\r\n\r\n2 3]', 'line 3, column 3: expected a comma or "]"'],
  ['{a: 1}', 'line 1, column 2: expected a key in double quotes'],
  ['{"a" 1}', 'line 1, column 6: expected a colon'],
  ['["a\nb"]', 'line 1, column 4: expected a closing quote'],
  ['["\\q"]', 'line 1, column 4: expected an escape'],
  ['[NaN]', 'line 1, column 2: expected a value, found "NaN]"'],
  ['[] []', 'line 1, column 4: expected nothing more'],
  [' \n', 'empty'],
])('the error for %j says "%s"', (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});

test('JSON that is cut anywhere is called truncated', () => {
  const whole = '{"a": [true, false, null, -1.5e-7, 2e+30, "x\\n\\u00e9"], "b": {}}';
  for (let end = 1; end < whole.length; end++) expect(() => parseJson(whole.slice(0, end))).toThrow('truncated');
});

test('a fault 200,000 levels deep is found', () => {
  expect(() => parseJson(`${'['.repeat(200_000)}}`)).toThrow('column 200001');
});

test('the scanner takes just what JSON.parse takes', () => {
  const edited = fc
    .tuple(fc.json({ maxDepth: 3 }), fc.nat(), fc.constantFrom('', ...'[]{},:"\\0-.e \n'), fc.nat(1))
    .map(([json, at, text, cut]) => json.slice(0, at % json.length) + text + json.slice((at % json.length) + cut));
  const property = fc.property(edited, (text) => {
    const { end, expected } = scanJson(text);
    if (expected === undefined && text.slice(end).trim() === '') JSON.parse(text);
    else expect(() => JSON.parse(text)).toThrow();
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
