import { MasonryError, type Check, type ExtensionContext } from 'pixi-masonry';
import { Graphics } from 'pixi.js';
import { describe, expect, test, vi } from 'vitest';
import { BACKGROUND, colorsAt } from '../driver.js';
import { keyboard } from '../input.js';
import { documentOf, outline } from '../programs.js';
import { extension, openWith, shadowOf, states } from './fixtures/manifests.js';

async function contextOf(rest = {}, others: unknown[] = []) {
  let context!: ExtensionContext;
  const start = (given: ExtensionContext) => void (context = given);
  const editor = await openWith([extension('a', { eager: true, ...rest }, { start }), ...others]);
  return { editor, context };
}

describe('commands', () => {
  test('a key runs its command only with the right modifiers, in focus, and while its condition holds', async () => {
    const ran: string[] = [];
    const keys = { plain: 'k', mod: 'Mod+k', shifted: 'Mod+Shift+k', symbol: '?' };
    const commands = Object.entries(keys).map(([id, key]) => ({ id, title: id, keys: [key], when: ['bricks'] }));
    const code = { commands: Object.fromEntries(commands.map(({ id }) => [id, () => ran.push(id)])) };
    const editor = await openWith(extension('a', { contributes: { commands }, eager: true }, code));
    editor.focus();
    await keyboard.press('k');
    await editor.open(documentOf([40, 40, 'p:step']));
    for (const key of ['Control+Shift+K', 'Control+k', 'Alt+k', 'k', 'Shift+?']) await keyboard.press(key);
    const input = shadowOf(editor).querySelector('.view')!.appendChild(document.createElement('input'));
    input.focus();
    await keyboard.press('k');
    input.blur();
    await keyboard.press('k');
    expect({ ran, value: input.value }).toEqual({ ran: ['shifted', 'mod', 'plain', 'symbol'], value: 'k' });
  });

  test('a command cannot edit a read-only program, and is not blamed for trying', async () => {
    const contributes = { commands: [{ id: 'cut', title: 'Cut' }] };
    const cut = ({ editor }: ExtensionContext) => editor.program.delete('p');
    const editor = await openWith(extension('a', { contributes }, { commands: { cut } }), documentOf([0, 0, 'p:step']));
    editor.readOnly = true;
    expect(await editor.commands.run('cut')).toBe(false);
    expect(editor.program.size).toBe(1);
    expect(editor.notices).toEqual(['The editor is read-only.']);
    expect(states(editor)).toEqual({ a: 'on' });
  });
});

describe('other points', () => {
  test('data needs no code, and a point that an extension declares lasts as long as it does', async () => {
    const snippets = [{ id: 's', title: 'S', document: documentOf([0, 0, 'p:step']) }];
    const editor = await openWith([
      extension('band', { points: ['band.sounds'] }),
      extension('a', { contributes: { snippets, 'band.sounds': ['drum'] }, icons: { dot: 'M1 1' } }),
    ]);
    expect(editor.extensions.contributions('snippets')[0].icon('dot')).toBe('M1 1');
    expect(editor.extensions.contributions('band.sounds')).toMatchObject([{ extension: 'a', item: 'drum' }]);
    editor.extensions.disable('band');
    expect(editor.extensions.contributions('band.sounds')).toEqual([]);
  });

  test('a theme and an overlay are drawn until their extension is switched off', async () => {
    const themes = [{ id: 'sand', title: 'Sand', theme: { background: '#eeddaa' } }];
    const box = (_: unknown, layer: any) => (
      layer.addChild(new Graphics().rect(0, 0, 50, 50).fill('#ff0000')),
      () => {}
    );
    const painter = extension('a', { contributes: { themes, overlays: [{ id: 'box' }] } }, { overlays: { box } });
    const editor = await openWith(painter, undefined, { theme: 'sand' });
    const colors = () => colorsAt(editor, { x: 20, y: 20 }, { x: 200, y: 200 });
    expect(await colors()).toEqual(['#ff0000', '#eeddaa']);
    editor.extensions.disable('a');
    expect(await colors()).toEqual([BACKGROUND, BACKGROUND]);
  });

  test('a panel opens on request, and Escape closes it', async () => {
    const panels = [{ id: 'notes', title: 'Notes', place: 'right' }];
    const editor = await openWith(
      extension('a', { contributes: { panels } }, { panels: { notes: (_, e) => e.append('Hi') } }),
    );
    await editor.panels.open('notes');
    expect(shadowOf(editor).querySelector('.dock.right')!.textContent).toBe('NotesHi');
    shadowOf(editor).querySelector<HTMLElement>('.panel button')!.focus();
    await keyboard.press('Escape');
    expect(editor.panels.isOpen('notes')).toBe(false);
    expect(shadowOf(editor).activeElement?.className).toBe('view');
  });

  test('a field editor is found by the input of the field, and cancelled if its extension goes', async () => {
    const code = { fieldEditors: { dial: (_: unknown, edit: any) => edit.element.append('dial') } };
    const { editor, context } = await contextOf({}, [
      extension('b', { contributes: { fieldEditors: [{ id: 'dial' }] } }, code),
    ]);
    const edit: any = { element: document.createElement('div'), field: { input: 'dial' }, cancel: vi.fn() };
    const { signal } = new AbortController();
    expect(await context.editField({ ...edit, field: { input: 'other' } }, signal)).toBe(false);
    expect(await context.editField(edit, signal)).toBe(true);
    expect(edit.element.textContent).toBe('dial');
    editor.extensions.disable('b');
    expect(edit.cancel).toHaveBeenCalledOnce();
  });

  test('strings fall back from region to language to English, with plurals and lent translations', async () => {
    const strings = { en: { a: 'a-en', b: 'b-en', c: 'c-en' }, ca: { a: 'a-ca', b: 'b-ca' }, 'ca-ES': { a: 'a-ES' } };
    const cats = { one: '{count} kot', few: '{count} koty', many: '{count} kotów' };
    const polish = extension('pl', { contributes: { translations: [{ id: 'a', locale: 'pl', strings: { cats } }] } });
    const { editor, context } = await contextOf({ strings }, [polish]);
    editor.locale = 'ca-ES';
    expect(['a', 'b', 'c', 'd'].map((key) => context.t(key))).toEqual(['a-ES', 'b-ca', 'c-en', 'd']);
    editor.locale = 'pl';
    expect([1, 3, 5].map((count) => context.t('cats', { count }))).toEqual(['1 kot', '3 koty', '5 kotów']);
  });
});

describe('formats', () => {
  const format = (id: string, claim: object, read: any = () => ({ document: documentOf(), warnings: undefined })) =>
    extension(id, { contributes: { formats: [{ id, ...claim }] } }, { formats: { [id]: read } });

  test('a file goes to the higher priority, and then to the claim by content', async () => {
    const editor = await openWith([
      format('name', { endings: ['.logo'] }),
      format('content', { pattern: '^tò ' }),
      format('urgent', { endings: ['.top'], priority: 1 }),
      format('last', { endings: ['.json'], priority: -1 }),
    ]);
    const open = async (text: string, name: string) => (await editor.open(new File([text], name))).format;
    expect(await open('x', 'A.LOGO')).toBe('name');
    expect(await open('tò x', 'a.logo')).toBe('content');
    expect(await open('tò x', 'a.top')).toBe('urgent');
    expect(await open(JSON.stringify(documentOf()), 'a.json')).toBe('masonry');
    expect(await open('x', 'a.json')).toBe('last');
    // The part that is searched ends in the middle of a character.
    expect(await open(`tò x${'é'.repeat(9000)}`, 'a')).toBe('content');
  });

  test('a bad file leaves its reader on, a bad reader is switched off, and the program stays', async () => {
    const editor = await openWith(
      [
        format('a', { pattern: '^a' }, () => Promise.reject(new MasonryError('invalid', 'Bad file.'))),
        format('b', { pattern: '^b' }, () => Promise.reject(new Error('Oops'))),
      ],
      documentOf([0, 0, 'p:step']),
    );
    await expect(editor.open('a')).rejects.toThrow('Bad file.');
    await expect(editor.open('b')).rejects.toThrow(/"b".*Oops/);
    expect(states(editor)).toEqual({ a: 'on', b: 'failed' });
    expect(outline(editor.program)).toBe('p');
  });
});

describe('checks', () => {
  const worker = () => new Worker(new URL('./fixtures/worker.ts', import.meta.url), { type: 'module' });
  const checking = (check: Check) =>
    openWith(
      extension('a', { contributes: { checks: [{ id: 'x' }] } }, { checks: { x: check } }),
      documentOf([40, 40, 'p:say', 'q:later']),
    );

  test('a check in a Worker follows edits, undo, new definitions and opens', async () => {
    const editor = await checking({ worker, timeLimit: 30_000 });
    const seen = async () => (await editor.check()).map(({ message }) => message).join(' ');
    expect(await seen()).toBe('p q?');
    editor.program.delete('p');
    expect(await seen()).toBe('q?');
    editor.program.undo();
    expect(await seen()).toBe('p q?');
    editor.program.define([{ type: 'later', kind: 'statement', parts: ['later'] }]);
    expect(await seen()).toBe('p q');
    await editor.open(documentOf([0, 0, 'z:step']));
    expect(await seen()).toBe('z');
  });

  test.each([
    ['loop', /"a".*did not end within 300 ms/],
    ['throw', /"a".*Oops/],
  ])('a Worker that is made to %s is ended and reported', async (text, message) => {
    const running = worker();
    const terminate = vi.spyOn(running, 'terminate');
    const editor = await checking({ worker: () => running, timeLimit: text === 'loop' ? 300 : 30_000 });
    editor.program.setField('p', 'text', text);
    expect(await editor.check()).toEqual([]);
    expect(editor.reports).toEqual([expect.stringMatching(message)]);
    expect(states(editor)).toEqual({ a: 'failed' });
    expect(terminate).toHaveBeenCalled();
  });

  test('cancelling does not wait for a Worker', async () => {
    const editor = await checking({ worker, timeLimit: 600_000 });
    editor.program.setField('p', 'text', 'loop');
    await expect(editor.check({ signal: AbortSignal.timeout(50) })).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  test('a check that edits the program is switched off, as it would start itself again for ever', async () => {
    const editor = await checking({ program: (program) => (program.create('step'), []) });
    expect(await editor.check()).toEqual([]);
    expect(states(editor)).toEqual({ a: 'failed' });
    expect(outline(editor.program)).toBe('p q');
  });

  test('a check that yields problems without end is cut off at 1,000', async () => {
    const editor = await checking({
      *program() {
        for (;;) yield { message: 'Again' };
      },
    });
    expect(await editor.check()).toHaveLength(1000);
  });
});
