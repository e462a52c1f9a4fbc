import { afterEach, expect, test } from 'vitest';
import { on } from '../driver.js';
import { keyboard } from '../input.js';
import { documentOf, outline } from '../programs.js';
import stored from './fixtures/stored-version-1.json';
import { click, middle, openPage, press } from './page.js';

afterEach(() => localStorage.removeItem('masonry.snippets'));

const first = () => ({ ...documentOf([60, 60, 'a:say', 'b:step']), title: 'First' });
const second = () => ({ ...documentOf([60, 60, 'c:step', 'd:step']), title: 'Second' });

test('opening over no work offers nothing', async () => {
  const { editor, all } = await openPage(first());
  await editor.open(second());
  expect(all('.toasts .card')).toEqual([]);
  expect(editor.commands.isEnabled('bring-back')).toBe(false);
});

test('replaced work is announced, and comes back by pointer with the text that was being typed', async () => {
  const { editor, find, item, root, all } = await openPage(first());
  await click(middle(item('a', 'text')));
  await keyboard.type('typed');
  await editor.open(second());
  const spoken = [...root.querySelectorAll('[role=log]')].map(({ textContent }) => textContent);
  expect(spoken).toContain('Your work on “First” was replaced. Bring it back: Ctrl+Alt+Z');
  await click(middle(await find('.toasts button', 'Bring it back')));
  await expect.poll(() => editor.program.get('a')?.field('text')).toBe('typed');
  expect(all('.toasts .card')).toEqual([]);
});

test('bringing work back by key sets aside the work that it replaces, and older work is in a list', async () => {
  const { editor, find } = await openPage(first());
  editor.program.delete('a');
  await editor.open(second());
  editor.program.delete('c');
  editor.focus();
  await press('Control+Alt+z');
  await expect.poll(() => outline(editor.program)).toBe('b');
  await editor.open(documentOf());
  await press('Control+k');
  await keyboard.type('bring back');
  await press('Enter');
  await find('[role=option]', 'Second, contains 1 brick');
  await press('ArrowDown', 'Enter');
  await expect.poll(() => outline(editor.program)).toBe('d');
});

test('a snippet stored in format version 1 is removed, brought back and placed whole', async () => {
  localStorage.setItem('masonry.snippets', stored.snippets);
  const { editor, find, offer } = await openPage(documentOf());
  await offer('repeat empty');
  await click(middle(await find('.offer button', 'Remove the snippet repeat empty')));
  expect(localStorage.getItem('masonry.snippets')).toBe('{"version":1,"snippets":[]}');
  await press('Control+Alt+z');
  expect(localStorage.getItem('masonry.snippets')).toBe(stored.snippets);
  await click(await offer('repeat empty'));
  expect(editor.program.toJSON().bricks).toMatchObject([
    { type: 'repeat', comment: 'again', folded: true },
    { type: 'step' },
  ]);
});

test.each(['Revert', 'Selected stack', 'Close'])('source text that %s throws away comes back', async (name) => {
  const { editor, find } = await openPage(first());
  await click(on(editor, 'a'));
  await press('Control+e');
  const text = await find<HTMLTextAreaElement>('.source textarea');
  text.setSelectionRange(text.value.indexOf('First'), text.value.indexOf('First'));
  await keyboard.type('My ');
  await click(middle(await find('[data-panel=source] button', name)));
  await click(middle(await find('.toasts button', 'Bring them back')));
  await find('.source textarea:focus');
  await press('Control+Enter');
  expect(editor.program.title).toBe('My First');
});

test('the source view refuses a number that would be rounded, and Ctrl+S then saves nothing', async () => {
  const { editor, find, all } = await openPage(documentOf([60, 60, { is: 'n:number', fields: { value: 777 } }]));
  await editor.commands.run('source');
  const text = await find<HTMLTextAreaElement>('.source textarea');
  text.value = text.value.replace(':777', ':9007199254740993');
  await press('Control+s');
  expect((await find('.source .error')).textContent).toContain('It would become 9007199254740992.');
  expect(editor.program.get('n')!.field('value')).toBe(777);
  expect(all('.popup')).toEqual([]);
});
