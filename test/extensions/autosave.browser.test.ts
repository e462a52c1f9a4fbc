import { autosave } from 'pixi-masonry';
import { afterEach, expect, test, vi } from 'vitest';
import { ProgramStore } from '../../src/extensions/autosave/store.js';
import { openEditor } from '../driver.js';
import { chain, documentOf, outline } from '../programs.js';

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
  expect([restored, saves.mock.calls.length, ((await stored(key))[1] as string).length < 500]).toEqual([
    false,
    0,
    true,
  ]);
  editor.destroy();
  const next = await tab(key);
  expect([next.restored, next.warnings]).toEqual([true, []]);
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
  await new ProgramStore(key).replace(newer);
  const { editor, warnings } = await tab(key);
  await editor.open(chain(2));
  editor.destroy();
  expect([warnings[0], await stored(key)]).toEqual([
    expect.stringContaining('could not be opened'),
    [{ version: 1, document: newer }],
  ]);
});
