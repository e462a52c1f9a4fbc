import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { DIFF_SPANISH } from '../../src/extensions/diff/spanish.js';
import { SPANISH as SHARED_SPANISH } from '../../src/extensions/shared/spanish.js';

const SPANISH = { ...SHARED_SPANISH, ...DIFF_SPANISH };
const FOLDER = resolve(import.meta.dirname, '../../src/extensions');
// Autosave carries its own texts.
const source = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts') && !/autosave|spanish/.test(name))
  .map((name) => readFileSync(resolve(FOLDER, name), 'utf8'))
  .join('\n');
const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();

test('every text of the standard extensions has its Spanish, with the same placeholders', () => {
  const keys = [...source.matchAll(/(?:\b(?:t|arrow|shiftArrow|jump|pickUp|pan)\(\s*|\btitle: )'([^']+)'/g)].map(
    ([, key]) => key,
  );
  expect(keys.length).toBeGreaterThan(120);
  expect(keys.filter((key) => !(key in SPANISH))).toEqual([]);
  for (const [key, message] of Object.entries(SPANISH))
    expect(placeholders(JSON.stringify(message))).toEqual(placeholders(key));
});

test('no Spanish text is left over', () => {
  expect(Object.keys(SPANISH).filter((key) => !source.includes(`'${key}'`))).toEqual([]);
});
