import type { Definition } from 'pixi-masonry';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { drag, frames, on } from '../driver.js';
import { keyboard } from '../input.js';
import { definitions, documentOf, outline } from '../programs.js';
import { click, middle, openPage, press } from './page.js';

const inputs = {
  text: { default: 'hello' },
  lines: { default: 'one', multiline: true },
  number: { input: 'number', default: 4, min: 0, max: 10, step: 2 },
  flag: { input: 'boolean', default: false },
  few: { input: 'options', default: 'up', options: ['up', { label: 'Down', value: 2 }] },
  many: { input: 'options', default: 'o0', options: Array.from({ length: 300 }, (_, i) => `o${i}`) },
  slider: { input: 'slider', default: 10 },
  color: { input: 'color', default: '#f80' },
  image: { input: 'image' },
};
type Name = keyof typeof inputs;

/** One brick for each input, with the input's name as its id. */
async function openFields(options?: object, css?: string) {
  const own = Object.entries(inputs).map(
    ([type, part]) => ({ type: `a-${type}`, kind: 'statement', parts: [type, { field: 'v', ...part }] }) as Definition,
  );
  const bricks = Object.keys(inputs).map((name) => `${name}:a-${name}`);
  const program = { ...documentOf([60, 40, ...bricks]), definitions: [...definitions, ...own] };
  const page = await openPage(program, options, css);
  const value = (name: Name) => page.editor.program.get(name)!.field('v');
  const edit = async (name: Name, selector = '.field .box > *') => {
    await click(middle(page.item(name, 'v')));
    return page.find<HTMLInputElement>(selector);
  };
  return { ...page, value, edit };
}

test('Enter commits a text as one undo step, and Escape changes nothing', async () => {
  const { edit, value, all } = await openFields();
  await edit('text');
  await keyboard.type('fd t');
  await press('Enter');
  expect(value('text')).toBe('fd t');
  await edit('text');
  await keyboard.type('no');
  await press('Escape');
  expect(value('text')).toBe('fd t');
  expect(all('.field')).toEqual([]);
  await press('Control+z');
  expect(value('text')).toBe('hello');
});

test('What is typed is kept by a click on the background or another field, a drag, or a command', async () => {
  const { editor, edit, value, all } = await openFields();
  const ways = {
    background: () => click({ x: 750, y: 400 }),
    field: () => edit('slider').then(() => press('Escape')),
    drag: () => drag(on(editor, 'color'), { x: 700, y: 300 }),
    command: async () => {
      await editor.commands.run('edit-field', { brick: 'flag', name: 'v' });
    },
  };
  for (const [text, leave] of Object.entries(ways)) {
    await edit('text');
    await keyboard.type(text);
    await leave();
    expect.soft([value('text'), all('.field').length]).toEqual([text, 0]);
  }
});

test('Shift+Enter starts a new line in a multi-line field', async () => {
  const { edit, value } = await openFields();
  await edit('lines');
  await press('a', 'Shift+Enter', 'b', 'Shift+Enter', 'c');
  await press('Enter');
  expect(value('lines')).toBe('a\nb\nc');
});

test('An invalid number gets a message and changes nothing, and the arrows step a valid one', async () => {
  const { edit, value, find } = await openFields();
  await edit('number');
  const problems = { x: 'Type a number.', '-2': 'The least is 0.', 12: 'The most is 10.', 3: 'It goes in steps of 2.' };
  for (const [text, problem] of Object.entries(problems)) {
    await press('Control+a');
    await keyboard.type(text);
    await press('Enter');
    await find('.field [role=alert]', problem);
  }
  await click({ x: 750, y: 300 });
  await find('.toasts .card', 'The least is 0.');
  expect(value('number')).toBe(4);
  await edit('number');
  await press('ArrowUp', 'Enter');
  expect(value('number')).toBe(6);
});

test('A boolean toggles, and options are picked by pointer or by search', async () => {
  const { edit, value, find, item } = await openFields();
  await click(middle(item('flag', 'v')));
  await expect.poll(() => value('flag')).toBe(true);
  await edit('few', '.choices');
  await click(middle(await find('[role=option]', 'Down')));
  expect(value('few')).toBe(2);
  await edit('many', '[role=combobox]');
  await keyboard.type('29');
  await press('9', 'Enter');
  expect(value('many')).toBe('o299');
});

test('A slider is dragged, and a click on its card does not close it', async () => {
  const { edit, value, find, all } = await openFields();
  const range = await edit('slider', '[type=range]');
  const card = (await find('.field .under')).getBoundingClientRect();
  await click({ x: card.x + 4, y: card.y + 20 });
  expect(all('.field')).toHaveLength(1);
  await drag(middle(range), { x: 800, y: middle(range).y });
  await press('Enter');
  expect(value('slider')).toBe(100);
});

test('A colour is shown in the picker, and must be a colour', async () => {
  const { edit, value, find } = await openFields();
  expect.soft((await edit('color', '[type=color]')).value).toBe('#ff8800');
  await press('z', 'Enter');
  await find('.field [role=alert]', 'Type a colour');
  await press('Control+a');
  await keyboard.type('#00AA55');
  await press('Enter');
  expect(value('color')).toBe('#00aa55');
});

test('A picture is taken from a file, and any other file is refused', async () => {
  const chooser = vi.spyOn(HTMLInputElement.prototype, 'click').mockImplementation(() => {});
  onTestFinished(() => chooser.mockRestore());
  const { item, value, find } = await openFields();
  const choose = async (file: File) => {
    await click(middle(item('image', 'v')));
    const [input, transfer] = [chooser.mock.contexts.at(-1) as HTMLInputElement, new DataTransfer()];
    transfer.items.add(file);
    input.files = transfer.files;
    input.dispatchEvent(new Event('change'));
  };
  await choose(new File(['words'], 'a.txt', { type: 'text/plain' }));
  await find('.toasts .card', 'Choose a picture');
  await choose(new File(['<svg xmlns="http://www.w3.org/2000/svg"/>'], 'a.svg', { type: 'image/svg+xml' }));
  await expect.poll(() => value('image')).toMatch(/^data:image\/svg/);
});

test('Enter during a composition leaves the field open', async () => {
  const { edit, value, all } = await openFields();
  await edit('text');
  const session: any = cdp();
  await session.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await session.send('Input.insertText', { text: '日本' });
  expect(all('.field')).toHaveLength(1);
  await press('Enter');
  expect(value('text')).toBe('日本');
});

test('A field stays open and in view when the view shrinks and its text grows', async () => {
  const { editor, edit, find } = await openFields();
  const input = await edit('color');
  await keyboard.type('a rather long text that is not any colour at all');
  await press('Enter');
  Object.assign(editor.host.style, { height: '220px', width: '660px' });
  await frames(4);
  const view = (await find('.view')).getBoundingClientRect();
  for (const element of [input, await find('.field .under')]) {
    const { right, bottom, top } = element.getBoundingClientRect();
    expect(right <= view.right).toBe(true);
    expect(bottom <= view.bottom).toBe(true);
    expect(top >= view.top).toBe(true);
  }
  expect(input.matches(':focus')).toBe(true);
});

test('In a scaled host the box lies over its field', async () => {
  const css = 'position: fixed; left: 50px; top: 20px; width: 900px; height: 600px; scale: 0.7';
  const { edit, item } = await openFields({}, css);
  const [box, field] = [(await edit('text')).getBoundingClientRect(), item('text', 'v')];
  expect(Math.abs(box.x - field.x)).toBeLessThan(2);
  expect(Math.abs(middle(box).y - middle(field).y)).toBeLessThan(2);
});

test('No field opens or toggles in a read-only editor', async () => {
  const { item, all, value } = await openFields({ readOnly: true });
  for (const name of ['flag', 'text']) await click(middle(item(name, 'v')));
  expect(value('flag')).toBe(false);
  expect(all('.field')).toEqual([]);
});

test('Steppers add and remove parts, and a brick in a removed part is set aside', async () => {
  const list = { is: 'l:list', counts: { item: 2 }, args: { item1: 'n:number' } };
  const { editor, item } = await openPage(documentOf([60, 40, list], [60, 250, 'i:if']));
  const push = (id: string, name: string, dx: number) => {
    const box = item(id, name, 'stepper');
    return click({ x: box.x + dx, y: middle(box).y });
  };
  await push('l', 'item', 8);
  expect(outline(editor.program)).toBe('l | i | n');
  await press('Control+z');
  expect(outline(editor.program)).toBe('l(item1=n) | i');
  await push('i', 'branch', 24);
  expect(editor.program.get('i')!.slots).toHaveLength(4);
});
