import { createStore, setMany } from 'idb-keyval';
import { autosave } from 'pixi-masonry';
import { afterEach, expect, test, vi } from 'vitest';
import { ProgramStore } from '../../src/extensions/autosave/store.js';
import { openEditor } from '../driver.js';
import { chain, documentOf, outline } from '../programs.js';
import version1 from './fixtures/stored-version-1.json';
import { click, middle, openPage, press } from './page.js';

afterEach(() => vi.restoreAllMocks());
const newKey = () => `test-${Math.random()}`;
const stored = (key: string) => new ProgramStore(key).read();

async function tab(key: string, maxBricks?: number) {
  const editor = await openEditor();
  const warnings: string[] = [];
  editor.on('notice', ({ text }) => warnings.push(text));
  const saving = autosave({ key, maxBricks });
  await editor.extensions.add(saving);
  return { editor, warnings, restored: await saving.restored };
}

test('edits are written as changes, without closing the tab, and the next tab has them', async () => {
  const key = newKey();
  const { editor, restored } = await tab(key);
  await editor.open(chain(20_000));
  await vi.waitFor(async () => expect(await stored(key)).toHaveLength(1), 5000);
  const saves = vi.spyOn(editor.program, 'toJSON');
  editor.program.detach('s19999');
  editor.program.setNote('n', { x: 0, y: 0, text: '\ud800' });
  await vi.waitFor(async () => expect(await stored(key)).toHaveLength(2), 5000);
  expect(restored).toBe(false);
  expect(saves.mock.calls.length).toEqual(0);
  expect(((await stored(key))[1] as string).length < 500).toBe(true);
  editor.destroy();
  const next = await tab(key);
  expect({ restored: next.restored, warnings: next.warnings }).toEqual({ restored: true, warnings: [] });
  expect(JSON.stringify(next.editor.program)).toBe(JSON.stringify(editor.program));
});

test('a second tab is warned, again when it edits, and does not write over the first', async () => {
  const key = newKey();
  const first = await tab(key);
  await first.editor.open(documentOf([0, 0, 'a:step', 'b:step']));
  const second = await tab(key);
  second.editor.program.delete('a');
  expect(second.warnings).toEqual([expect.stringContaining('another tab'), expect.stringContaining('another tab')]);
  for (const { editor } of [first, second]) editor.destroy();
  expect(outline((await tab(key)).editor.program)).toBe('a b');
});

test('a full store gives a warning, and all is written once there is room', async () => {
  const key = newKey();
  const { editor, warnings } = await tab(key);
  await editor.open(documentOf([0, 0, 'a:step', 'b:step', 'c:step']));
  await vi.waitFor(async () => expect(await stored(key)).toHaveLength(1), 5000);
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('full', 'QuotaExceededError');
  });
  editor.program.delete('a');
  await vi.waitFor(() => expect(warnings).toEqual([expect.stringContaining('full or blocked')]), 5000);
  put.mockRestore();
  editor.program.delete('b');
  editor.destroy();
  expect(outline((await tab(key)).editor.program)).toBe('c');
});

test('a blocked store and a program over the limit each give a warning', async () => {
  const large = await tab(newKey(), 5);
  await large.editor.open(chain(6));
  await vi.waitFor(() => expect(large.warnings).toEqual([expect.stringContaining('this large')]), 5000);
  vi.spyOn(IDBFactory.prototype, 'open').mockImplementation(() => {
    throw new DOMException('blocked', 'SecurityError');
  });
  expect((await tab(newKey())).warnings).toEqual([expect.stringContaining('full or blocked')]);
});

test('a stored program that cannot be opened is left as it is', async () => {
  const key = newKey();
  const newer = JSON.stringify({ ...chain(1), version: 99 });
  await new ProgramStore(key).write({ snapshot: { document: newer } });
  const { editor, warnings } = await tab(key);
  await editor.open(chain(2));
  editor.destroy();
  expect(warnings[0]).toEqual(expect.stringContaining('could not be opened'));
  expect(await stored(key)).toEqual([{ version: 1, document: newer }]);
});

test('a program stored in format version 1 opens whole, with its log of changes', async () => {
  await setMany(version1.autosave as [IDBValidKey, unknown][], createStore('masonry-autosave', 'programs'));
  const { editor, warnings } = await tab('release');
  const { program } = editor;
  expect(warnings).toEqual([]);
  expect(outline(program)).toBe('b | c | r(do=[x]) | n');
  expect(program.get('b')!.field('text')).toBe('one\r\ntwo');
  expect(program.get('r')).toMatchObject({ folded: true, comment: 'again' });
  expect(program.toJSON()).toMatchObject({ title: 'Stored', notes: [{ x: 500, y: 40, text: 'loose' }] });
});

test('a hidden tab stores what is being typed without ending it, and Escape takes it out again', async () => {
  const key = newKey();
  const { editor, item, all } = await openPage(documentOf([60, 60, 'a:say']));
  await editor.extensions.add(autosave({ key }));
  await click(middle(item('a', 'text')));
  await press('x');
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
  document.dispatchEvent(new Event('visibilitychange'));
  expect((await stored(key))[1]).toContain('"to":"x"');
  expect(all('.field input:focus')).toHaveLength(1);
  await press('Escape');
  await expect.poll(() => stored(key)).toHaveLength(1);
});

test('work that a restore replaces can be brought back', async () => {
  const key = newKey();
  await new ProgramStore(key).write({ snapshot: { document: JSON.stringify(documentOf([0, 0, 'kept:step'])) } });
  const { editor } = await openPage(documentOf([60, 60, 'a:step', 'b:step']));
  editor.program.delete('a');
  await editor.extensions.add(autosave({ key }));
  expect(outline(editor.program)).toBe('kept');
  await editor.commands.run('take-back');
  expect(outline(editor.program)).toBe('b');
});

test('in a page without locks, a tab that has been overtaken stops writing', async () => {
  vi.spyOn(navigator, 'locks', 'get').mockReturnValue(undefined as never);
  const key = newKey();
  const first = await tab(key);
  await first.editor.open(documentOf([0, 0, 'a:step', 'b:step']));
  await expect.poll(() => stored(key)).toHaveLength(1);
  await tab(key);
  first.editor.program.delete('a');
  await expect.poll(() => first.warnings).toEqual([expect.stringContaining('another tab')]);
  expect(await stored(key)).toHaveLength(1);
});

test('a write that a closing tab takes with it is made good from the journal, once', async () => {
  const key = newKey();
  const { editor } = await tab(key);
  await editor.open(documentOf([0, 0, 'a:step', 'b:step', 'c:step']));
  await expect.poll(() => stored(key)).toHaveLength(1);
  const commit = vi.spyOn(IDBTransaction.prototype, 'commit').mockImplementation(function (this: IDBTransaction) {
    this.abort();
  });
  editor.program.delete('a');
  dispatchEvent(new Event('pagehide'));
  editor.destroy();
  commit.mockRestore();
  const next = await tab(key);
  expect(outline(next.editor.program)).toBe('b c');
  next.editor.program.delete('b');
  next.editor.destroy();
  expect(outline((await tab(key)).editor.program)).toBe('c');
  expect(Object.keys(localStorage).filter((name) => name.includes(key))).toEqual([]);
});
