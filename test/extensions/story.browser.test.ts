// A function of two parameters is made, called in a loop, stored and printed, and then all four names are changed.
import type { Editor } from 'pixi-masonry';
import { Program } from 'pixi-masonry/core';
import { describe, expect, test } from 'vitest';
import { drag, on, type At } from '../driver.js';
import { printedByBlockly } from '../formats/blockly-judge.js';
import { keyboard } from '../input.js';
import { language, printed } from '../language.js';
import { click, middle, openPage, press } from './page.js';

const LANGUAGES = [
  {
    title: 'a language of the host',
    definitions: language,
    source: undefined,
    nameField: 'name',
    variableField: 'name',
    run: async (editor: Editor) => printed(editor.program),
  },
  {
    title: 'a new Blockly program',
    definitions: [],
    source: '{}',
    nameField: 'NAME',
    variableField: 'VAR',
    run: async (editor: Editor) => printedByBlockly(await (await editor.save('blockly')).text()),
  },
];

describe.each(LANGUAGES)('in $title', ({ definitions, source, nameField, variableField, run }) => {
  async function setUp() {
    const css = 'position: fixed; left: 0; top: 0; width: 1270px; height: 710px';
    const page = await openPage(new Program().toJSON(), { definitions }, css);
    const { editor } = page;
    if (source) await editor.open(source);
    const empty = editor.program.toJSON();
    const finish = async () => {
      const names = [...editor.program.walk()].flatMap(({ id }) => editor.program.names.of(id).map(({ name }) => name));
      expect([...new Set(names)].sort()).toEqual(['first', 'result', 'second', 'sum']);
      expect(await run(editor)).toEqual([5, 5, 5]);
      expect(await editor.check()).toEqual([]);
      for (let count = 0; count < 40 && editor.program.canUndo; count++) await press('Control+z');
      expect(editor.program.toJSON()).toEqual(empty);
    };
    return { ...page, finish };
  }

  async function enter(text: string) {
    await keyboard.type(text);
    await press('Enter');
  }

  test('the story is played by mouse', async () => {
    const { editor, all, find, item, offer, finish } = await setUp();
    const { program } = editor;
    const choose = async (selector: string, name?: string) => click(middle(await find(selector, name)));
    const search = async (text: string) => {
      await click(middle(await find('.palette input')), { count: 3 });
      await keyboard.type(text);
    };
    const latest = () => program.get([...editor.selection][0])!;
    const take = async (title: string, to: At) => {
      await search(title);
      const titles = all('.take').map(({ ariaLabel }) => ariaLabel!);
      await drag(await offer(titles.includes(title) ? title : titles[0]), to);
      await editor.settled();
      return latest();
    };
    const near = ({ x, y }: At) => editor.toClient({ x: x + 14, y: y + 4 });
    const socket = (id: string, index = 0) => near(editor.layout.pointsOf(id).args[index]!);
    const notch = ({ x, y }: At) => editor.toClient({ x, y: y + 16 });
    const fill = async (id: string, index: number, text: string) => {
      const holder = program.get(id)!;
      const literal = holder.arg(holder.slots[index].name) ?? (await take('number', socket(id, index)));
      await click(middle(editor.rectOf(literal.id)));
      await find('.field input');
      await enter(text);
    };

    await search('make');
    await choose('.act', 'Make a function');
    await find('dialog');
    await keyboard.type('add');
    for (const name of ['a', 'b']) {
      await choose('button', 'Add a parameter');
      await keyboard.type(name);
    }
    await choose('.tick', 'Gives a result');
    await choose('dialog button', 'Create');
    const definition = latest();
    const plus = await take('+', socket(definition.id));
    for (const [index, name] of ['a', 'b'].entries())
      await drag(middle(item(definition.id, name, 'parameter')), socket(plus.id, index));

    await search('make');
    await choose('.act', 'Make a variable');
    await find('dialog');
    await keyboard.type('total');
    await choose('dialog button', 'Create');
    const loop = await take('repeat', { x: 420, y: 400 });
    await fill(loop.id, 0, '3');
    const set = await take('set total', notch(editor.layout.pointsOf(loop.id).nests[0]!));
    const call = await take('add', socket(set.id));
    await fill(call.id, 0, '2');
    await fill(call.id, 1, '3');
    const print = await take('print', notch(editor.layout.pointsOf(set.id).bottom!));
    await take('total', socket(print.id));
    expect(await run(editor)).toEqual([5, 5, 5]);

    await click(middle(item(definition.id, nameField)));
    await find('.field input');
    await enter('sum');
    await click(middle(item(set.id, variableField)));
    await choose('[role=option]', 'Rename');
    await find('dialog');
    await enter('result');
    await click(middle(item(definition.id, 'a', 'parameter')), { button: 'right' });
    await choose('[role=menuitem]', 'Rename');
    await find('dialog');
    await enter('first');
    await choose('.pencils button');
    await click(middle(await find('input', 'Parameter 2')), { count: 3 });
    await enter('second');
    await click(on(editor, loop.id));
    await finish();
  });

  test('the story is played by keyboard alone', async () => {
    const { editor, root, find, finish } = await setUp();
    const walk = async (key: string, label: RegExp) => {
      for (let count = 0; count < 40 && !label.test(root.activeElement!.ariaLabel!); count++) await press(key);
      expect(root.activeElement!.ariaLabel).toMatch(label);
    };
    const take = async (title: string) => {
      await press('p');
      await enter(title);
    };
    const answer = async (selector: string, text: string) => {
      await find(selector);
      await enter(text);
    };
    const fill = async (text: string) => {
      await walk('ArrowRight', /^[01]0?, field|^in /);
      if (root.activeElement!.ariaLabel!.startsWith('in ')) await take('number');
      await press('Enter');
      await answer('.field input', text);
    };
    editor.focus();

    await take('Make a function');
    await find('dialog');
    await keyboard.type('add');
    await press('Tab', 'Enter', 'a', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter', 'b');
    for (let count = 0; count < 9 && !root.activeElement!.matches('[type=checkbox]'); count++) await press('Tab');
    await press('Space', 'Enter');
    await take('+');
    for (const [index, name] of ['a', 'b'].entries()) {
      await press('Home');
      await walk('ArrowRight', new RegExp(`^${name}, parameter`));
      await press('Enter', ...Array<string>(index + 2).fill('ArrowRight'), 'Enter');
    }

    await take('Make a variable');
    await answer('dialog', 'total');
    await press('Escape', 'Escape');
    await take('repeat');
    await fill('3');
    await take('set total');
    await take('add');
    await fill('2');
    await fill('3');
    await take('print');
    await take('total');
    expect(await run(editor)).toEqual([5, 5, 5]);

    await press('F2');
    await answer('dialog', 'result');
    await walk('ArrowLeft', /^add a 2 b 3|^add with/);
    await press('F2');
    await answer('dialog', 'sum');
    await press('g');
    for (const [name, to] of Object.entries({ a: 'first', b: 'second' })) {
      await walk('ArrowRight', new RegExp(`^${name}, parameter`));
      await press('F2');
      await answer('dialog', to);
    }
    await finish();
  });
});
