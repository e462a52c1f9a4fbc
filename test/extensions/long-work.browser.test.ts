import { expect, onTestFinished, test, vi } from 'vitest';
import { chain } from '../programs.js';
import { openPage } from './page.js';

/** A page on which every chance to pause is taken, so that a small program is long work. */
async function openSlowPage() {
  const page = await openPage(chain(9000));
  const now = performance.now.bind(performance);
  let late = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + (late += 50));
  onTestFinished(() => clock.mockRestore());
  return { ...page, card: page.editor.host.firstElementChild!.shadowRoot!.querySelector<HTMLElement>('.progress')! };
}

test('a long save shows its progress, and holds the program as it was when it began', async () => {
  const { editor, card } = await openSlowPage();
  const expected = `${JSON.stringify(editor.program)}\n`;
  const seen = new Set<string>();
  let deleted = 0;
  editor.on('progress', ({ task }) => {
    seen.add(card.hidden ? 'hidden' : `${task}: ${card.textContent}`);
    editor.program.delete(`s${8000 + deleted++}`);
  });
  const text = await (await editor.save()).text();
  expect({ same: text === expected, seen: [...seen] }).toEqual({ same: true, seen: ['save: SavingCancel', 'hidden'] });
});

test('a save is cancelled by its signal, or by the button', async () => {
  const { editor, card } = await openSlowPage();
  const life = new AbortController();
  const stop = editor.on('progress', () => life.abort());
  await expect(editor.save('masonry', { signal: life.signal })).rejects.toMatchObject({ name: 'AbortError' });
  stop();
  editor.on('progress', () => card.querySelector('button')!.click());
  await expect(editor.save()).rejects.toMatchObject({ name: 'AbortError' });
  expect(card.hidden).toBe(true);
});

test('a long comparison shows its progress, and cancelling it keeps the one before', async () => {
  const { editor, card, all } = await openSlowPage();
  const summary = () => all('[data-panel=diff] output')[0]?.textContent;
  await editor.commands.run('compare', chain(8999));
  expect(summary()).toBe('added: 1, removed: 0, changed: 0, moved: 0');
  let label: string | null = null;
  const observer = new MutationObserver(() => {
    label ??= card.querySelector('progress')!.ariaLabel;
    card.querySelector('button')!.click();
  });
  observer.observe(card, { attributes: true });
  await editor.commands.run('compare', chain(8000));
  observer.disconnect();
  expect({ label, hidden: card.hidden, summary: summary() }).toEqual({
    label: 'Comparing',
    hidden: true,
    summary: 'added: 1, removed: 0, changed: 0, moved: 0',
  });
});
