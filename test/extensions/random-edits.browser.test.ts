// Seeded edits of a Blockly program, made through the editor's commands and its palette, and judged by Blockly.
import { Program } from 'pixi-masonry/core';
import { expect, test } from 'vitest';
import { frames } from '../driver.js';
import { expectSound } from '../formats/blockly-judge.js';
import { openPage } from './page.js';

const STEPS = 70;
const NAMES = ['a', 'A', 'total', 'do something', 'i', 'счёт', 'x<y', ''];

/** Picks from a list, in an order that the seed decides. */
function picker(seed: number) {
  let state = seed;
  return <T>(items: readonly T[]): T => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}

test.each([1, 2, 3])('after each of a run of edits, Blockly has nothing to repair (seed %i)', async (seed) => {
  const { editor, root, all, find } = await openPage(new Program().toJSON());
  const { program, commands, selection } = editor;
  const pick = picker(seed);
  await editor.open('{}');
  await find('.act', 'Make a function');

  const select = (command: string) => {
    const fit = [...program.walk()].filter(({ id, shadow }) => {
      if (!shadow) selection.set([id]);
      return !shadow && commands.isEnabled(command);
    });
    selection.set(fit.length > 0 ? [pick(fit).id] : []);
  };
  const run = (command: string) => {
    select(command);
    return commands.run(command);
  };
  const take = async (wanted: RegExp) => {
    select('copy');
    await frames(2);
    const offers = [...root.querySelectorAll<HTMLElement>('.take')];
    pick(offers.filter(({ ariaLabel }) => wanted.test(ariaLabel!)))?.click();
  };
  /** A dialog that refuses its answers is cancelled. */
  const answer = async (command: string) => {
    await run(command);
    const [dialog] = all<HTMLDialogElement>('dialog');
    if (!dialog) return;
    const buttons = () => [...dialog.querySelectorAll('button')];
    const shaping = () => buttons().filter((each) => /^(Add a|Move|Remove)/.test(each.ariaLabel ?? each.textContent));
    for (let count = 0; count < 3; count++) pick(shaping())?.click();
    if (pick([true, false])) dialog.querySelector<HTMLElement>('[type=checkbox]')?.click();
    const box = pick([...dialog.querySelectorAll('input')].filter(({ type }) => type === 'text'));
    if (box) box.value = pick(NAMES);
    box?.dispatchEvent(new Event('input', { bubbles: true }));
    dialog.querySelector('form')!.requestSubmit();
    if (dialog.isConnected)
      buttons()
        .find(({ textContent }) => textContent === 'Cancel')!
        .click();
  };
  const clipboard = (type: string, clipboardData: DataTransfer) =>
    document.dispatchEvent(new ClipboardEvent(type, { clipboardData }));
  const carry = (type: 'cut' | 'copy') => {
    const data = new DataTransfer();
    select(type);
    editor.focus();
    clipboard(type, data);
    select('copy');
    clipboard('paste', data);
  };
  const choose = async () => {
    const menus = [...program.walk()].flatMap(({ id, items }) =>
      items.flatMap((item) => (item.kind === 'field' && item.options ? [{ brick: id, name: item.name }] : [])),
    );
    if (menus.length === 0) return;
    await commands.run('edit-field', pick(menus));
    pick(all('[role=option]'))?.click();
  };

  const edits: [name: string, edit: () => unknown][] = [
    ...[/./, /./, /./, /^(repeat|count|for each|if|break|set|in list)/, /^to |something|total|счёт/].map(
      (wanted): [string, () => unknown] => [`take ${wanted}`, () => take(wanted)],
    ),
    ...['delete', 'duplicate', 'disable', 'enable', 'grow', 'shrink', 'fold', 'undo', 'redo'].map(
      (command): [string, () => unknown] => [command, () => run(command)],
    ),
    ...['new-name', 'new-procedure', 'edit-signature', 'rename', 'delete-name'].map(
      (command): [string, () => unknown] => [command, () => answer(command)],
    ),
    ['cut and paste', () => carry('cut')],
    ['copy and paste', () => carry('copy')],
    ['choose from a menu', choose],
  ];
  const effective: string[] = [];
  let changes = 0;
  program.onChange(() => changes++);
  for (let step = 0; step < STEPS; step++) {
    const [name, edit] = pick(edits);
    const before = changes;
    await edit();
    await frames(1);
    if (changes === before) continue;
    effective.push(name);
    const verdict = editor.save('blockly').then(async (file) => expectSound(await file.text()));
    await expect(verdict, effective.join(', ')).resolves.toBeTypeOf('string');
  }
  expect(new Set(effective).size).toBeGreaterThan(12);
});
