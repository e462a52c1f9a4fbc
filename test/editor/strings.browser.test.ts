import { standardExtensions, type Editor, type Extension, type Messages } from 'pixi-masonry';
import { expect, test, vi } from 'vitest';
import { extension, openWith, shadowOf, states } from './fixtures/manifests.js';

const commands = [{ id: 'ring', title: 'Bell' }];
const titleIn = ({ extensions }: Editor) => extensions.contributions('commands').map(({ t }) => t('Bell'))[0];
const later = (texts: unknown) =>
  vi.fn(() => new Promise((resolve) => setTimeout(resolve, 30, { default: texts as Messages })));
const bell = (id: string, loadStrings: object, ring: (context: any) => unknown = () => {}) =>
  extension(id, { loadStrings, contributes: { commands } }, { commands: { ring } });

test('only the texts of the locale are fetched, once, and creation waits for them', async () => {
  const [fr, de] = [later({ Bell: 'Cloche' }), later({ Bell: 'Glocke' })];
  const editor = await openWith([bell('a', { fr, de }), bell('b', { fr })], undefined, { locale: 'fr-CA' });
  expect(titleIn(editor)).toBe('Cloche');
  expect({ fr: fr.mock.calls.length, de: de.mock.calls.length }).toEqual({ fr: 1, de: 0 });

  editor.locale = 'de';
  await editor.settled();
  expect(titleIn(editor)).toBe('Glocke');
  editor.locale = 'fr';
  expect(titleIn(editor)).toBe('Cloche');
  expect(fr).toHaveBeenCalledOnce();
});

test('a command that is run while texts are on their way speaks the new language', async () => {
  const editor = await openWith(bell('a', { fr: later({ Bell: 'Cloche' }) }, ({ notify, t }) => notify(t('Bell'))));
  await editor.commands.run('ring');
  editor.locale = 'fr';
  await editor.commands.run('ring');
  expect(editor.notices).toEqual(['Bell', 'Cloche']);
});

test("lent texts load on demand, and so do the bare editor's own", async () => {
  const translations = [{ id: 'a', locale: 'es', strings: {}, loadStrings: later({ Bell: 'Campana' }) }];
  const editor = await openWith([], undefined, { locale: 'es' });
  expect(shadowOf(editor).querySelector('[aria-label=Programa]')).not.toBeNull();
  await editor.extensions.add([bell('a', {}), extension('pack', { contributes: { translations } })]);
  expect(titleIn(editor)).toBe('Campana');
});

test('texts that fail are reported, leave the extension on in English, and are tried again', async () => {
  const fr = later({ Bell: 'Cloche' }).mockRejectedValueOnce(new Error('Offline.'));
  const editor = await openWith(bell('a', { fr, de: later({ Bell: 5 }) }));
  for (const locale of ['de', 'fr']) {
    editor.locale = locale;
    await editor.settled();
    expect(titleIn(editor)).toBe('Bell');
  }
  expect(editor.reports).toEqual([
    expect.stringContaining('could not load its texts for "de". The module is wrong at default.Bell'),
    'Extension "a" could not load its texts for "fr". Offline.',
  ]);
  expect(states(editor)).toEqual({ a: 'on' });
  editor.locale = 'fr';
  await editor.settled();
  expect(titleIn(editor)).toBe('Cloche');
});

test("an extension can borrow the standard extensions' texts", async () => {
  const { default: all } = await (standardExtensions as () => Promise<{ default: Extension[] }>)();
  const { loadStrings } = all[0]!;
  const editor = await openWith(bell('a', loadStrings!), undefined, { locale: 'de' });
  expect(editor.extensions.contributions('commands')[0]!.t('Done')).toBe('Fertig');
});
