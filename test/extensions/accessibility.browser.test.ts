import axe from 'axe-core';
import { expect, test } from 'vitest';
import { colorsAt, openEditor } from '../driver.js';
import { keyboard } from '../input.js';
import { chain, documentOf, steps } from '../programs.js';

const THEMES = ['light', 'dark', 'high-contrast', 'color-blind'];

const sample = () =>
  documentOf(
    [
      40,
      40,
      'a:start',
      { is: 'r:repeat', args: { times: { is: 'n:number', fields: { value: 4 } } }, nests: { do: steps(3) } },
      { is: 'b:say', disabled: true, comment: 'later' },
      'c:repeat',
      'd:stop',
    ],
    [240, 40, 'e:say'],
  );

async function setUp(program = sample(), options = {}) {
  const editor = await openEditor(program, { extensions: undefined, ...options });
  const root = editor.host.firstElementChild!.shadowRoot!;
  editor.focus();
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
    await editor.settled();
    return root.activeElement?.ariaLabel;
  };
  return { editor, root, press };
}

test('the focused element is named from the structure, among its parent and neighbours', async () => {
  const { root, press } = await setUp();
  expect(await press('ArrowDown', 'ArrowDown')).toBe('repeat 4, contains 3 bricks, 2 of 5');
  await press('ArrowDown', 'ArrowDown');
  expect([...root.querySelectorAll('[role=treeitem]')].map((item) => `${item.ariaLevel}: ${item.ariaLabel}`)).toEqual([
    '1: repeat 4, contains 3 bricks, 2 of 5',
    '2: step, 1 of 3',
    '2: step, 2 of 3',
    '2: step, 3 of 3',
  ]);
  expect(await press('ArrowDown', 'ArrowDown')).toBe('say hello, disabled, comment: later, 3 of 5');
});

test('the mirror is as small at 100,000 bricks as at ten', { timeout: 120_000 }, async () => {
  const { editor, root, press } = await setUp(chain(10));
  const size = () => root.querySelectorAll('.mirror *').length;
  await press('ArrowDown', 'ArrowDown');
  const small = size();
  await editor.open(chain(100_000));
  expect(await press('ArrowDown', 'End', 'ArrowUp')).toMatch(/^step, 99,?999 of 100,?000$/);
  expect(size()).toBe(small);
});

test('each action is announced once, and walking is left to the focus', async () => {
  const { root, press } = await setUp();
  const spoken: (string | null)[] = [];
  new MutationObserver((records) =>
    spoken.push(...records.flatMap(({ addedNodes }) => [...addedNodes].map((node) => node.textContent))),
  ).observe(root.querySelector('[role=log]')!, { childList: true });
  const expected = [
    ['ArrowDown'],
    ['ArrowDown'],
    ['f', 'Folded'],
    ['u', 'Unfolded'],
    ['d', 'Disabled'],
    ['d', 'Enabled'],
    ['Control+d', '1 brick added'],
    ['Delete', '1 brick deleted'],
    ['Control+z', 'Undone'],
    ['Control+z', 'Undone'],
    ['Control+y', 'Redone'],
    ['t', 'Tidied'],
    ['+', 'Zoomed in'],
    ['Control+a', '7 bricks selected'],
    ['Escape', 'Nothing is selected'],
  ];
  const heard = [];
  for (const [key] of expected) {
    await press(key);
    heard.push([key, ...spoken.splice(0)]);
  }
  expect(heard).toEqual(expected);
});

test.each(THEMES)('axe-core finds no violation in the %s theme', { timeout: 120_000 }, async (theme) => {
  const { editor, root, press } = await setUp(sample(), { theme });
  const found: string[] = [];
  const audit = async (state: string, selector: string) => {
    await expect.poll(() => root.querySelector(selector), { message: state, timeout: 10_000 }).not.toBeNull();
    const { violations } = await axe.run(editor.host, { resultTypes: ['violations'] });
    found.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${state}: ${id}: ${html}`)));
  };
  await audit('at rest', '.whole');
  editor.selection.set(['e']);
  for (const [key, selector] of [
    ['?', '.keys'],
    ['Control+k', '[role=combobox]'],
    ['Shift+F10', '[role=menu]'],
    ['c', '.popup textarea'],
    ['Enter', '.field input'],
  ]) {
    await press(key);
    await audit(key, selector);
    await press('Escape');
  }
  await editor.commands.run('theme');
  await audit('themes', '[role=listbox]');
  await press('Escape');
  for (const { item } of editor.extensions.contributions('panels')) await editor.panels.open(item.id);
  await audit('panels', '.problem');
  expect(found).toEqual([]);
});

test('a theme is switched live, on the canvas and in the panels', async () => {
  const { editor, root } = await setUp();
  const points = [
    { x: 800, y: 500 },
    { x: 600, y: 3 },
  ];
  for (const theme of THEMES) {
    editor.theme = theme;
    const { background, panel } = editor.resolvedTheme;
    expect(await colorsAt(editor, ...points)).toEqual([background, panel]);
  }
  editor.host.style.setProperty('--masonry-panel', '#ffeedd');
  editor.host.style.setProperty('--masonry-text', '#112233');
  expect(await colorsAt(editor, points[1])).toEqual(['#ffeedd']);
  expect(getComputedStyle(root.querySelector('.tools button')!).color).toBe('rgb(17, 34, 51)');
});

test('Spanish is switched on live, for names, tools, notices and keys', async () => {
  const { editor, root, press } = await setUp();
  editor.locale = 'es';
  expect(await press('ArrowDown', 'ArrowDown')).toBe('repeat 4, contiene 3 bloques, 2 de 5');
  expect(root.querySelector('.tools [aria-label=Rehacer]')!.getAttribute('title')).toMatch(/\+Mayús\+Z/);
  await press('Delete');
  expect(root.querySelector('[role=log]')!.textContent).toBe('1 bloque eliminado');
  expect(await press('?')).toBe('Teclas');
});
