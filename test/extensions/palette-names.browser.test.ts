import axe from 'axe-core';
import type { Definition, Extension, ExtensionContext, PaletteEntry } from 'pixi-masonry';
import { standardExtensions } from 'pixi-masonry';
import { convertBlockly } from 'pixi-masonry/formats';
import { expect, test, vi } from 'vitest';
import { drag, frames, on } from '../driver.js';
import { keyboard } from '../input.js';
import { add, language, summing } from '../language.js';
import { click, middle, openPage, press } from './page.js';

const CATEGORIES: Record<string, string[]> = {
  data: ['set', 'get'],
  functions: ['to', 'function', 'do', 'result', 'parameter'],
};
const definitions = language.map((each): Definition => {
  const category = Object.keys(CATEGORIES).find((id) => CATEGORIES[id].includes(each.type));
  return category ? { ...each, category } : { ...each, category: 'rest', hidden: each.type !== 'print' };
});
const EMPTY = { format: 'masonry' as const, version: 1, stacks: [], bricks: [] };

/** An editor whose commands for new names only note their arguments. */
async function openPalette(more: Partial<Extension> = {}, options: object = { definitions }) {
  const asked: unknown[] = [];
  const ids = ['new-name', 'new-procedure', 'ring'];
  const commands = Object.fromEntries(ids.map((id) => [id, (_: unknown, argument: unknown) => asked.push(argument)]));
  const base = { version: '1.0.0', apiVersion: 1 };
  const contributes = { commands: ids.map((id) => ({ id, title: id })) };
  const extensions = [
    standardExtensions,
    { id: 'notes', ...base, contributes, load: () => ({ commands }) },
    { id: 'host', ...base, ...more },
  ];
  const page = await openPage(EMPTY, { ...options, extensions });
  const rows = (category: string) =>
    page
      .all(`[role=group][aria-label="${category}"] :is(.take, .act, h4, hr)`)
      .map((row) => row.ariaLabel ?? (row.textContent || '—'));
  return { ...page, asked, rows, expectRows: (category: string) => expect.poll(() => rows(category)) };
}

test('Variables come and go in the palette, and a getter is dragged out under its name', async () => {
  const { editor, find, offer, asked, expectRows } = await openPalette();
  const { names } = editor.program;
  await expectRows('Data').toEqual(['Make a variable', 'set it to']);
  await click(middle(await find('.act', 'Make a variable')));
  await press('Escape', 'p');
  await keyboard.type('make a f');
  await press('Enter');
  expect(asked).toEqual([{ kind: 'variable' }, { type: 'to' }]);
  await press('Control+a', 'Backspace');
  names.declare({ kind: 'variable', name: 'score', type: 'number' });
  names.declare({ kind: 'variable', name: 'lives' });
  await expectRows('Data').toEqual(['Make a variable', 'set lives to', 'lives', 'score']);
  await drag(await offer('score'), { x: 600, y: 300 });
  expect(names.of([...editor.selection][0])).toEqual([{ kind: 'variable', name: 'score', type: 'number' }]);
  names.rename({ kind: 'variable', name: 'score' }, 'a score');
  names.remove({ kind: 'variable', name: 'lives' });
  await expectRows('Data').toEqual(['Make a variable', 'set a score to', 'a score']);
});

test('A procedure has a call, and its parameters show while the selection is in it', async () => {
  const { editor, offer, expectRows } = await openPalette();
  await editor.open({ ...summing().toJSON(), definitions: [] });
  editor.program.move('def', { x: 0, y: 250 });
  const always = ['Make a function', 'to it', 'function it return', 'add a b'];
  await expectRows('Functions').toEqual(always);
  await editor.settled();
  await click(on(editor, 'def'));
  await expectRows('Functions').toEqual([...always, 'Parameters of add', 'a', 'b']);
  editor.program.names.setSignature('def', { parts: [{ name: 'x' }] });
  await editor.settled();
  await click(on(editor, 'loop'));
  await expectRows('Functions').toEqual([...always.slice(0, 3), 'add x']);
  await drag(await offer('add x'), { x: 700, y: 100 });
  expect(editor.program.get([...editor.selection][0])!.parameters).toMatchObject([{ name: 'x' }]);
});

test('The names are those of the current group', async () => {
  const { editor, find, asked, expectRows } = await openPalette();
  const groups = ['cat', 'dog'].map((id, at) => ({ id, title: id, x: 250 * at, y: 0, width: 200, height: 200 }));
  await editor.open({
    ...EMPTY,
    groups,
    stacks: groups.map(({ id, x }) => ({ x: x + 20, y: 60, group: id, bricks: [id] })),
    bricks: groups.map(({ id }) => ({ id, type: 'print' })),
    declaredNames: groups.map(({ id }) => ({ kind: 'variable', name: `${id} age`, group: id })),
  });
  await expectRows('Data').toEqual(['Make a variable', 'set cat age to', 'cat age']);
  await click(on(editor, 'dog'));
  await expectRows('Data').toEqual(['Make a variable', 'set dog age to', 'dog age']);
  await click(middle(await find('.act', 'Make a variable')));
  expect(asked).toEqual([{ kind: 'variable', group: 'dog' }]);
});

test('Of 10,000 names some have rows, the rest are a key or a search away, and a refresh keeps the place', async () => {
  const { editor, root, all, find, rows, expectRows } = await openPalette();
  const { program } = editor;
  const declaredNames = Array.from({ length: 10_000 }, (_, i) => ({ kind: 'variable', name: `v${i}` }));
  await editor.open({ ...EMPTY, declaredNames });
  (await find('.act', 'Show more (9,970)')).focus();
  expect(rows('Data')).toHaveLength(33);
  await press('Enter');
  const focused = root.activeElement!;
  expect(focused.ariaLabel).toBe('v30');
  await frames(10);
  const { top } = focused.getBoundingClientRect();
  program.names.declare({ kind: 'variable', name: 'a' });
  await expectRows('Data').toContain('a');
  await frames(3);
  expect(root.activeElement).toBe(focused);
  expect(Math.abs(focused.getBoundingClientRect().top - top)).toBeLessThan(2);

  const reads = vi.spyOn(program.names, 'all');
  editor.selection.set([add(program, 'print', 'print').id]);
  await frames(3);
  expect(reads).not.toHaveBeenCalled();
  editor.selection.set([]);
  await press('Escape', 'p');
  await keyboard.type('v9999');
  expect(all('.take').map(({ ariaLabel }) => ariaLabel)).toEqual(['v9999']);
  await press('Enter');
  expect(program.names.usesOf({ kind: 'variable', name: 'v9999' })).toHaveLength(1);
});

test("A host's entries show in order, code fills a category again when asked, and a hidden one stays out", async () => {
  let songs = ['one'];
  let host!: ExtensionContext;
  const entries: PaletteEntry[] = [
    { label: 'Sounds' },
    { button: 'ring', label: 'Ring', argument: { times: 2 } },
    { button: 'lacking', label: 'Never' },
    { separator: true },
    { type: 'print', disabled: true },
  ];
  const categories = [
    { id: 'band', title: 'Band', entries, dynamic: true },
    { id: 'rest', title: 'Rest', hidden: true },
  ];
  const band = (context: ExtensionContext) => {
    host = context;
    return songs.map((value) => ({ type: 'text', fields: { value } }));
  };
  const { editor, find, offer, asked, types, rows, expectRows } = await openPalette({
    contributes: { categories },
    load: () => ({ categories: { band } }),
  });
  await expectRows('Band').toEqual(['Sounds', 'Ring', '—', 'print', 'one']);
  expect(rows('Rest')).toEqual([]);
  await drag(await offer('print'), { x: 600, y: 300 });
  editor.focus();
  await press('p', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter');
  expect({ asked, types: types() }).toEqual({ asked: [{ times: 2 }], types: [] });
  expect((await find('.take', 'print')).ariaDisabled).toBe('true');
  editor.program.limits = { bricks: 3, types: { text: 1 } };
  expect((await axe.run(editor.host)).violations.map(({ id }) => id)).toEqual([]);
  songs = ['two', 'three'];
  host.refreshPalette();
  await expectRows('Band').toEqual(['Sounds', 'Ring', '—', 'print', 'two', 'three']);
});

test('Code that gives a wrong entry is switched off, and the palette carries on', async () => {
  const { editor, expectRows } = await openPalette();
  await editor.extensions.add({
    id: 'odd',
    version: '1.0.0',
    apiVersion: 1,
    contributes: { categories: [{ id: 'odd', title: 'Odd', dynamic: true }] },
    load: () => ({ categories: { odd: () => [{ lable: 'x' } as never] } }),
  });
  await expect.poll(() => editor.errors).toHaveLength(1);
  expect(editor.errors.pop().error.message).toContain('The entries of "odd" are wrong at 0');
  await expectRows('Rest').toEqual(['print']);
});

test('Limits show what is left, are spoken, and disable what no longer fits', async () => {
  const { editor, find, all, offer, types } = await openPalette();
  editor.program.limits = { bricks: 2, types: { print: 1 } };
  await find('.remaining', '2 bricks left');
  await find('.offer .left', '1 left');
  await click(await offer('print'));
  expect((await find('.palette [role=status]')).textContent).toBe('1 brick left. print: 0 left');
  await drag(await offer('print'), { x: 600, y: 300 });
  expect(types()).toEqual(['print']);
  await click(await offer('set it to'));
  expect(all('.take:not([aria-disabled])')).toEqual([]);
  await press('Control+z', 'Control+z');
  expect(all('.take[aria-disabled]')).toEqual([]);
  editor.program.limits = {};
  expect(all('.remaining, .offer .left')).toEqual([]);
});

test("Blockly's own categories follow the names, and a program for Blockly is offered no other bricks", async () => {
  const toolbox = [
    { kind: 'category', name: 'Loops', contents: [{ kind: 'block', type: 'controls_for' }] },
    { kind: 'category', name: 'Variables', custom: 'VARIABLE' },
    { kind: 'category', name: 'Procedures', custom: 'PROCEDURE' },
  ];
  const { editor, offer, rows, expectRows } = await openPalette({ contributes: convertBlockly({ toolbox }) });
  await editor.open('{"variables":[{"name":"n","id":"n"}]}');
  await expectRows('Variables').toEqual(['Make a variable', 'set n to', 'change n by', 'n']);
  expect({ data: rows('Data'), loops: rows('Loops').length }).toEqual({ data: [], loops: 1 });
  await click(await offer('to do something'));
  await click(await offer('do something'));
  await click(await offer('change n by'));
  const { blocks } = JSON.parse(await (await editor.save('blockly')).text());
  expect(blocks.blocks[0].inputs.STACK.block).toMatchObject({
    extraState: { name: 'do something' },
    next: { block: { type: 'math_change', fields: { VAR: { id: 'n' } } } },
  });
});

test('By keys alone, the button makes a variable and the search takes its getter', async () => {
  const { editor, find } = await openPage(EMPTY, { definitions });
  editor.focus();
  await press('p');
  await keyboard.type('make a var');
  await press('Enter');
  await find('dialog input');
  await keyboard.type('to');
  await press('Enter');
  await find('.act', 'Make a variable');
  editor.focus();
  await press('p');
  await keyboard.type('to');
  await press('Enter');
  expect(editor.program.toJSON().bricks).toMatchObject([{ type: 'get', fields: { name: 'to' } }]);
});

test('Music Blocks, which holds no declarations, has a getter and a setter for each box', async () => {
  const { editor, rows } = await openPalette({}, {});
  const store = (id: number, value: string) => [id, ['storein2', { value }], 0, 100 * id, [null, null, null]];
  await editor.open(JSON.stringify([store(0, 'b'), store(1, 'a'), [2, ['namedbox', { value: 'b' }], 0, 300, [null]]]));
  await expect.poll(() => rows('Boxes').slice(0, 5)).toEqual(['Make a box', 'a', 'b', 'store in a', 'store in b']);
});

test('The index of names is not built until an opened program has been drawn', async () => {
  const { editor, expectRows } = await openPalette();
  const order: string[] = [];
  editor.on('change', () => queueMicrotask(() => void editor.settled().then(() => order.push('drawn'))));
  const { names } = editor.program;
  const ready = names.ready.bind(names);
  vi.spyOn(names, 'ready').mockImplementation(async () => {
    await Promise.resolve();
    order.push('index');
    return ready();
  });
  await editor.open({ ...summing().toJSON(), definitions: [] });
  await expectRows('Data').toContain('total');
  expect(order).toEqual(['drawn', 'index']);
});
