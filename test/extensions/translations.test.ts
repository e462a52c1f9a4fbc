import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import REFUSALS_SPANISH from '../../src/extensions/shell/spanish-refusals.js';
import SPANISH from '../../src/extensions/spanish.js';

const FOLDER = resolve(import.meta.dirname, '../../src/extensions');
// Autosave carries its own texts.
const source = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts') && !/autosave|spanish/.test(name))
  .map((name) => readFileSync(resolve(FOLDER, name), 'utf8'))
  .join('\n');
const tables = import.meta.glob<Record<string, object>>('../../src/extensions/*/spanish.ts', { eager: true });
const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();

test('every text of the standard extensions has its Spanish, with the same placeholders', () => {
  const keys = [...source.matchAll(/(?:\b(?:t|arrow|shiftArrow|jump|pickUp|pan)\(\s*|\btitle: )'([^']+)'/g)].map(
    ([, key]) => key,
  );
  expect(keys.length).toBeGreaterThan(120);
  expect(keys.filter((key) => !(key in SPANISH || key in REFUSALS_SPANISH))).toEqual([]);
  for (const [key, message] of Object.entries({ ...SPANISH, ...REFUSALS_SPANISH }))
    expect(placeholders(JSON.stringify(message))).toEqual(placeholders(key));
});

test("each extension's Spanish reaches the shared table, and no other's overrides it", () => {
  for (const table of Object.values(tables).flatMap(Object.values)) expect(SPANISH).toMatchObject(table);
});

test('no Spanish text is left over', () => {
  expect(Object.keys(SPANISH).filter((key) => !source.includes(`'${key}'`))).toEqual([]);
});
