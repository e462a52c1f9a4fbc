import { describe, expect, test, vi } from 'vitest';
import type { LoadMessages, Messages } from '../../src/editor/api.js';
import { CORE_STRINGS } from '../../src/editor/extension-host/core-strings.js';
import { Translator } from '../../src/editor/extension-host/translator.js';
import { sourcesOf, textsIn } from './source-texts.js';

const LOCALES = ['ar', 'de', 'es', 'fr', 'hi', 'ja', 'pt', 'ru', 'zh'];

// Pixi reads it as it loads.
vi.stubGlobal('navigator', { userAgent: '' });
const { default: standard } = await import('../../src/extensions/standard.js');
const ENGLISH: Messages = Object.assign({}, ...standard.map(({ strings }) => strings?.en));
const SHARED_STRINGS = standard[0]!.loadStrings!;
const found = sourcesOf('model', 'editor', 'extensions', 'blockly').map(([path, code]) => ({
  path,
  ...textsIn(path, code),
}));
const written = new Set(found.flatMap((file) => file.written));
const isCore = (path: string) => /^(model|editor|extensions\/autosave)\//.test(path);

const load = async (tables: Readonly<Record<string, LoadMessages>>, locale: string) =>
  (await tables[locale]!()).default;
const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort().join();
const missing = (keys: string[], table: Messages) => [...new Set(keys)].filter((key) => !Object.hasOwn(table, key));

/** What is wrong with the placeholders and the plural forms of a table. */
function faultsOf(table: Messages, locale: string): string[] {
  const rules = new Intl.PluralRules(locale);
  const categories = rules.resolvedOptions().pluralCategories.toSorted();
  const counts = Array.from({ length: 200 }, (_, count) => rules.select(count));
  // A form that serves one number alone may spell it out.
  const isExact = (form: string) => counts.filter((each) => each === form).length === 1;
  return Object.entries(table).flatMap(([key, message]) => {
    const forms = Object.entries(typeof message === 'string' ? { other: message } : message);
    const faults = forms
      .filter(
        ([form, text]) => !text.trim() || placeholders(text + (isExact(form) ? '{count}' : '')) !== placeholders(key),
      )
      .map(([form]) => `${key}: the placeholders of "${form}"`);
    const isPlural = typeof message !== 'string' || typeof ENGLISH[key] === 'object';
    if (isPlural && String(forms.map(([form]) => form).sort()) !== String(categories))
      faults.push(`${key}: needs the forms ${categories.join(', ')}`);
    return faults;
  });
}

test('every file of texts is offered, under its own name', async () => {
  const files = import.meta.glob<Messages>('../../src/*/locales/*.ts', { eager: true, import: 'default' });
  expect(Object.keys(files)).toHaveLength(LOCALES.length * 2);
  for (const [layer, tables] of Object.entries({ editor: CORE_STRINGS, extensions: SHARED_STRINGS })) {
    expect(Object.keys(tables).sort()).toEqual(LOCALES);
    for (const locale of LOCALES)
      expect(await load(tables, locale)).toBe(files[`../../src/${layer}/locales/${locale}.ts`]);
  }
});

describe.each(LOCALES)('%s', async (locale) => {
  const [core, shared] = [await load(CORE_STRINGS, locale), await load(SHARED_STRINGS, locale)];

  test('has every text that the source shows', () => {
    const shown = (wanted: boolean) => found.flatMap((file) => (isCore(file.path) === wanted ? file.shown : []));
    expect(shown(false).length).toBeGreaterThan(350);
    expect(missing(shown(true), core)).toEqual([]);
    expect(missing(shown(false), { ...core, ...shared })).toEqual([]);
  });

  test('has every text that another language has', async () => {
    for (const other of LOCALES) {
      expect(missing(Object.keys(await load(CORE_STRINGS, other)), core)).toEqual([]);
      expect(missing(Object.keys(await load(SHARED_STRINGS, other)), shared)).toEqual([]);
    }
  });

  test('has no text left over', () => {
    expect(Object.keys({ ...core, ...shared }).filter((key) => !written.has(key))).toEqual([]);
  });

  test('has the right placeholders and plural forms', () => {
    expect([...faultsOf(core, locale), ...faultsOf(shared, locale)]).toEqual([]);
  });
});

test.each([
  ['ar', 1, 'تم حذف لبنة واحدة'],
  ['ar-EG', 2, 'تم حذف لبنتين'],
  ['ar-EG', 3, 'تم حذف ٣ لبنات'],
  ['ar-EG', 11, 'تم حذف ١١ لبنة'],
  ['de-AT', 2, '2 Blöcke gelöscht'],
  ['fr-CA', 0, '0 bloc supprimé'],
  ['hi-IN', 100_000, '1,00,000 ब्लॉक मिटाए गए'],
  ['ja-JP', 1, '1個のブロックを削除しました'],
  ['pt-BR', 2, '2 blocos apagados'],
  ['ru', 21, 'Удалён 21 блок'],
  ['ru', 22, 'Удалено 22 блока'],
  ['ru-RU', 11, 'Удалено 11 блоков'],
  ['zh-CN', 2, '已删除 2 块积木'],
  ['zh-Hans-CN', 2, '已删除 2 块积木'],
  ['es-MX', 1, '1 bloque eliminado'],
  ['es', 1_000_000, '1.000.000 de bloques eliminados'],
])('%s counts %d bricks', async (locale, count, text) => {
  const language = locale.slice(0, 2);
  const tables = [[language, await load(SHARED_STRINGS, language)] as const];
  expect(new Translator(locale).translate(tables, '{count} bricks deleted', { count })).toBe(text);
});

describe('the checks themselves', () => {
  test('find a text however it reaches t, and pass over keys and errors', () => {
    const code = `t('plain'); context.t(a === 'b' ? 'first' : (c ?? "it's second")); const d = { title: 'third' };
      const FAILED = 'By a constant.'; arrow('By a function', 'Shift+ArrowUp'); if (key === 'Escape') throw new Error('No way.');`;
    const shown = ['plain', 'first', "it's second", 'third', 'By a constant.', 'By a function'];
    expect(textsIn('extensions/a.ts', code).shown).toEqual(shown);
  });

  test('find wrong placeholders and missing forms', () => {
    const table = {
      'Saved {name}': 'Сохранено: {имя}',
      '{count} matches': '{count} совпадений',
      '{count} problems': { one: '1 проблема', few: '{count} проблемы', other: '{count} проблемы' },
    };
    expect(faultsOf(table, 'ru')).toEqual([
      'Saved {name}: the placeholders of "other"',
      '{count} matches: needs the forms few, many, one, other',
      '{count} problems: the placeholders of "one"',
      '{count} problems: needs the forms few, many, one, other',
    ]);
  });
});
