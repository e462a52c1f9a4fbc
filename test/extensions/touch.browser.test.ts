import { expect, test } from 'vitest';
import { frames, on, type At } from '../driver.js';
import { keyboard, touch } from '../input.js';
import { definitions, documentOf } from '../programs.js';
import { middle, openPage, swipe, tap } from './page.js';

test('A program is built wholly by touch', async () => {
  const { editor, offer, find, item, types, all } = await openPage(documentOf());
  const last = () => [...editor.selection][0]!;
  const pull = async (name: string, to: At) => {
    const from = await offer(name);
    await swipe(from, { x: from.x + 30, y: from.y }, { x: from.x + 60, y: from.y }, to, to);
    return last();
  };
  const start = await pull('start', { x: 400, y: 150 });
  const repeat = await pull('repeat', on(editor, start, 12, editor.rectOf(start).height + 16));
  const say = await pull('say hello', on(editor, repeat, 28, 52));
  expect(types()).toEqual(['start repeat']);
  expect(editor.program.get(say)!.parent!.id).toBe(repeat);

  await tap(middle(item(say, 'text')));
  await find('.field input');
  await keyboard.type('hi');
  await tap({ x: 750, y: 450 });
  expect(editor.program.get(say)!.field('text')).toBe('hi');

  await touch.start([{ ...on(editor, say), id: 0 }]);
  const duplicate = await find('[role=menuitem]', 'Duplicate');
  await touch.end();
  await frames(2);
  expect(all('[role=menu]')).toHaveLength(1);
  await tap(middle(duplicate));
  await expect.poll(types).toEqual(['start repeat', 'say']);

  await touch.start([{ ...on(editor, last()), id: 0 }]);
  await touch.move([{ x: 650, y: 400, id: 0 }]);
  await touch.move([{ ...middle(await find('.bin')), id: 0 }]);
  await touch.end();
  expect(types()).toEqual(['start repeat']);
  await tap(middle(await find('.tools button', 'Undo')));
  await expect.poll(types).toEqual(['start repeat', 'say']);
});

test('A tap on the palette places a brick, and a finger that goes up scrolls it', async () => {
  const { offer, find, types } = await openPage(documentOf());
  await tap(await offer('start'));
  await expect.poll(types).toEqual(['start']);
  await swipe({ x: 40, y: 500 }, { x: 42, y: 460 }, { x: 44, y: 400 }, { x: 44, y: 300 });
  expect((await find('.offers')).scrollTop).toBeGreaterThan(0);
  expect(types()).toEqual(['start']);
});

test('Lifting the finger after a long press picks nothing, even where the menu covers it', async () => {
  const css = 'position: fixed; left: 0; top: 0; width: 900px; height: 720px';
  const { editor, find, all } = await openPage(documentOf([60, 300, 'a:repeat']), {}, css);
  await touch.start([{ ...on(editor, 'a'), id: 0 }]);
  await find('[role=menu]');
  await touch.end();
  await frames(4);
  expect((await find('[role=menu]')).matches(':focus-within')).toBe(true);
  expect(all('[role=menu]').length).toBe(1);
  expect(editor.program.canUndo).toBe(false);
});

test('The tap that opens a long list of options picks none, though the list comes to lie under the finger', async () => {
  const options = Array.from({ length: 50 }, (_, i) => `o${i}`);
  const parts = ['pick', { field: 'v', input: 'options', default: 'o0', options }];
  const { editor, item, all } = await openPage({
    ...documentOf([60, 300, 'a:pick']),
    definitions: [...definitions, { type: 'pick', kind: 'statement', parts }],
  });
  await tap(middle(item('a', 'v')));
  await frames(10);
  expect(editor.program.get('a')!.field('v')).toBe('o0');
  expect(all('.choices').length).toBe(1);
});

test('The tap that opens a field leaves its text selected', async () => {
  const { item, find } = await openPage(documentOf([60, 60, 'a:say']));
  await tap(middle(item('a', 'text')));
  const input = await find<HTMLInputElement>('.field input');
  expect({ selectionStart: input.selectionStart, selectionEnd: input.selectionEnd }).toEqual({
    selectionStart: 0,
    selectionEnd: 5,
  });
});
