import { expect, test, vi } from 'vitest';
import { on, openEditor, tally } from '../driver.js';
import { keyboard, mouse } from '../input.js';
import { documentOf } from '../programs.js';

async function open(document: any) {
  const editor = await openEditor(document, { extensions: undefined });
  const root = editor.host.firstElementChild!.shadowRoot!;
  const all = (selector: string) => [...root.querySelectorAll<any>(selector)];
  const click = (element: Element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return mouse.click(x + width / 2, y + height / 2);
  };
  const headings = (...texts: string[]) =>
    vi.waitFor(() => expect(all('.rule .fold').map((each) => each.textContent.trim())).toEqual(texts), 5000);
  await editor.commands.run('problems');
  return { editor, root, all, click, headings };
}

test('groups have true counts past the 1,000 listed, and advice gives way to faults', async () => {
  const many = (prefix: string, type: string) => Array.from({ length: 1200 }, (_, at) => `${prefix}${at}:${type}`);
  const { editor, all, click, headings } = await open(
    documentOf([40, 40, ...many('r', 'repeat'), ...many('u', 'odd')]),
  );
  await headings('Unknown types 1,200', 'Empty arguments 1,200', 'Loose stacks 1');
  expect(all('.tally')[0].textContent).toBe('1,200 problems');
  const rules = (await editor.check()).map(({ rule }) => rule);
  const listed = (rule: string) => rules.filter((each) => each === rule).length;
  expect(['unknown-type', 'empty-argument', 'loose-stack'].map(listed)).toEqual([979, 20, 1]);
  expect(all('.problem')).toHaveLength(1);
  await click(all('.fold')[1]);
  expect(all('.problem')).toHaveLength(21);
  expect(all('[data-panel=problems] .hint')[0].textContent).toBe('Not listed: 1,180');
});

test('unfinished work has advice, but no badge and no tally', async () => {
  const { editor, all, headings } = await open(documentOf([340, 140, 'r:repeat']));
  await headings('Empty arguments 1', 'Loose stacks 1');
  await editor.settled();
  expect(all('.tally')[0].hidden).toBe(true);
  const { x, y } = on(editor, 'r');
  const corner = await tally(editor, { x: x - 18, y: y - 18, width: 16, height: 16 });
  expect(corner(editor.resolvedTheme.highlighted)).toBe(0);
});

test('a rule is switched off and on by pointer, by keyboard and by the host', async () => {
  const { editor, root, all, click, headings } = await open(documentOf([340, 140, 'r:repeat']));
  const rules = async () => (await editor.check()).map(({ rule }) => rule);
  await headings('Empty arguments 1', 'Loose stacks 1');
  await click(all('.switch')[0]);
  await headings('Empty arguments', 'Loose stacks 1');
  expect(await rules()).toEqual(['loose-stack']);
  expect(root.activeElement!.ariaChecked).toBe('false');
  await keyboard.press('Space');
  await headings('Empty arguments 1', 'Loose stacks 1');
  await keyboard.press('ArrowUp');
  await keyboard.press('Enter');
  expect(root.activeElement!.ariaExpanded).toBe('false');
  expect(all('.problem')).toHaveLength(1);
  await editor.commands.run('switch-rule', { rule: 'loose-stack', on: false });
  expect(await rules()).toEqual(['empty-argument']);
  expect(all('.switch').map(({ ariaChecked }) => ariaChecked)).toEqual(['true', 'false']);
});
