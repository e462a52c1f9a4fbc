import axe from 'axe-core';
import type { Definition, MasonryDocument } from 'pixi-masonry';
import { Program } from 'pixi-masonry/core';
import { describe, expect, test } from 'vitest';
import { drag, on } from '../driver.js';
import { keyboard } from '../input.js';
import { add, language, printed, summing } from '../language.js';
import { click, middle, openPage, press, tap } from './page.js';

const WIDE = 'position: fixed; left: 0; top: 0; width: 1200px; height: 700px';

async function setUp(prepare: (program: Program) => unknown = () => {}, options: object = {}) {
  const made = summing();
  made.move('def', { x: 40, y: 40 });
  made.move('loop', { x: 40, y: 260 });
  prepare(made);
  return openWith(made.toJSON(), { definitions: language, ...options });
}

async function openWith(document: MasonryDocument, options: object = {}) {
  const page = await openPage(document, options, WIDE);
  const { editor, find, all, item } = page;
  const notices: string[] = [];
  editor.on('notice', ({ text }) => notices.push(text));
  const choose = async (selector: string, name?: string) => click(middle(await find(selector, name)));
  const enter = async (text: string) => {
    await keyboard.type(text);
    await press('Enter');
  };
  const openMenu = async (id: string, field = 'name') => {
    await click(middle(item(id, field)));
    await find('.choices');
    return all('[role=option] > span').map(({ textContent }) => textContent);
  };
  const select = async (id: string) => click(on(editor, id, 8, 24));
  const fault = async () => (await find('[role=alert]')).textContent;
  return { ...page, program: editor.program, notices, choose, enter, openMenu, select, fault };
}

const declare = (program: Program, name: string, more = {}) =>
  program.names.declare({ kind: 'variable', name, ...more });

describe('a name field', () => {
  test('lists the names that are visible there in order, and picks one by search', async () => {
    const { program, openMenu, enter } = await setUp((made) => {
      for (const name of ['x10', 'x9', 'Été']) declare(made, name);
      declare(made, 'private', { stack: 'def' });
    });
    expect(await openMenu('new')).toEqual([
      ...['Été', 'total', 'x9', 'x10'],
      ...['New variable…', 'Rename “total”…', 'Delete “total”…'],
    ]);
    await enter('ete');
    expect(program.get('new')!.field('name')).toBe('Été');
    expect(program.get('set')!.field('name')).toBe('total');
  });

  test('draws few of 10,000 names, with its own and the actions in sight', async () => {
    const { root, openMenu, find } = await setUp((made) =>
      made.transact(() => Array.from({ length: 10_000 }, (_, index) => declare(made, `${'az'[index % 2]}${index}`))),
    );
    expect((await openMenu('new')).length).toBeLessThan(250);
    for (const name of ['total', 'New variable', 'Delete']) {
      const row = await find('[role=option]', name);
      expect(row.contains(root.elementFromPoint(middle(row).x, middle(row).y)), name).toBe(true);
    }
  });

  test('makes a name of a type and a scope and takes it, in one undo step', async () => {
    const typed = {
      type: 'rules',
      kind: 'statement',
      parts: [],
      symbols: [{ kind: 'variable', rules: { types: ['number'] } }],
    };
    const { program, openMenu, enter, find } = await setUp(undefined, { definitions: [...language, typed] });
    const before = program.toJSON();
    await openMenu('new');
    await enter('速さ');
    await find('dialog', 'New variable');
    await press('Tab', 'ArrowDown', 'Tab', 'ArrowDown', 'Enter');
    expect(program.names.of('new')).toEqual([{ kind: 'variable', name: '速さ', type: 'number', stack: 'loop' }]);
    await press('Control+z');
    expect(program.toJSON()).toEqual(before);
  });

  test('gives the reason for an empty or clashing name in place, and then renames every use', async () => {
    const { program, openMenu, choose, enter, fault, find } = await setUp((made) => declare(made, 'other'));
    await openMenu('new');
    await choose('[role=option]', 'Rename');
    await find('dialog');
    await enter(' ');
    expect(await fault()).toBe('A name cannot be empty.');
    await enter('other');
    expect(await fault()).toBe('The name “other” is taken.');
    expect(program.canUndo).toBe(false);
    await enter('сумма');
    expect(['set', 'old', 'new'].map((id) => program.get(id)!.field('name'))).toEqual(['сумма', 'сумма', 'сумма']);
  });

  test('says how many uses go before it deletes, and Escape keeps them', async () => {
    const { program, openMenu, choose, find } = await setUp();
    for (const key of ['Escape', 'Enter']) {
      expect(program.get('set')).toBeDefined();
      await openMenu('new');
      await choose('[role=option]', 'Delete');
      expect((await find('dialog p')).textContent).toBe('3 uses will be deleted with it.');
      await press(key);
    }
    expect(['set', 'old', 'new'].filter((id) => program.get(id))).toEqual([]);
  });

  test('of a definition renames its calls, unless the name is defined twice', async () => {
    const { program, item, enter, find, fault } = await setUp((made) => {
      add(made, 'twin', 'function', { name: 'spare' });
      made.move('twin', { x: 500, y: 40 });
    });
    const type = async (id: string, text: string) => {
      await click(middle(item(id, 'name')));
      await find('.field input');
      await enter(text);
    };
    await type('def', 'spare');
    expect(await fault()).toBe('The name “spare” is taken.');
    await press('Control+a');
    await enter('sum');
    expect(program.get('call')!.field('name')).toBe('sum');
    program.setField('twin', 'name', 'sum');
    await type('twin', 'again');
    expect(['def', 'call', 'twin'].map((id) => program.get(id)!.field('name'))).toEqual(['sum', 'sum', 'again']);
  });

  test('in Music Blocks takes any text, and offers no declaration', async () => {
    const { editor, program, openMenu, enter } = await setUp();
    const blocks = [
      [0, 'storein', 100, 100, [null, 1, 2, null]],
      [1, ['text', { value: 'box1' }], 0, 0, [0]],
      [2, ['number', { value: 4 }], 0, 0, [0]],
    ];
    await editor.open(JSON.stringify(blocks));
    await editor.settled();
    const literal = program.stacks[0].bricks[0].arg('arg1')!;
    expect(await openMenu(literal.id, 'value')).toEqual(['box1', 'Rename “box1”…', 'Delete “box1”…']);
    await enter('box');
    expect(literal.field('value')).toBe('box');
  });

  test('in Scratch lists a variable that was made since the file was read, for the sprite alone', async () => {
    const { editor, program, openMenu, choose, enter, find, all } = await setUp();
    const block = { opcode: 'data_showvariable', fields: { VARIABLE: ['score', 'v'] }, inputs: {}, topLevel: true };
    const targets = [
      { isStage: true, name: 'Stage', variables: { v: ['score', 0] }, blocks: { s: { ...block, x: 0, y: 0 } } },
      { isStage: false, name: 'Cat', variables: {}, blocks: { c: { ...block, x: 0, y: 0 } } },
    ];
    await editor.open(JSON.stringify({ targets, meta: { semver: '3.0.0' } }));
    await editor.settled();
    const [stage, cat] = program.groups.map(({ id }) => program.stacks.find(({ group }) => group === id)!.bricks[0].id);
    await openMenu(cat, 'VARIABLE');
    await enter('lives');
    await choose('.tick', 'Only “Cat”');
    await press('Enter');
    expect((await openMenu(cat, 'VARIABLE')).slice(0, 2)).toEqual(['lives', 'score']);
    await press('Escape');
    expect(await openMenu(stage, 'VARIABLE')).not.toContain('lives');
    await choose('[role=option]', 'New variable');
    await find('dialog');
    expect(all('.tick')).toEqual([]);
  });
});

describe('a signature', () => {
  test('is edited from the pencil as one undo step, and calls keep their arguments', async () => {
    const { program, choose, enter, fault, find } = await setUp();
    const before = program.toJSON();
    await choose('.pencils button');
    await find('dialog');
    await keyboard.type('sum');
    await choose('button', 'Move Parameter 2 up');
    await choose('button', 'Add a label');
    await keyboard.type('then');
    await choose('button', 'Add a parameter');
    await enter('a');
    expect(await fault()).toBe('The name “a” is taken.');
    await enter('c');
    const call = program.get('call')!;
    expect(call.field('name')).toBe('sum');
    expect(call.parameters.map(({ name }) => name)).toEqual(['b', 'a', 'c']);
    expect(call.parameters.slice(0, 2).map(({ id }) => call.arg(id)!.id)).toEqual(['five', 'old']);
    expect(program.names.signatureOf('def').parts[2]).toBe('then');
    await press('Control+z');
    expect(program.toJSON()).toEqual(before);
  });

  test('loses a parameter and its result, by the key on a call', async () => {
    const { editor, program, choose } = await setUp();
    editor.selection.set(['call']);
    editor.focus();
    await press('e');
    await choose('button', 'Remove Parameter 1');
    await choose('.tick', 'Gives a result');
    await choose('dialog button', 'Apply');
    expect(program.names.signatureOf('def')).toMatchObject({ parts: [{ name: 'b' }], returns: false });
    expect(program.get('old')!.parent).toBeUndefined();
  });

  test('gives a copy of a parameter to a drag, within the limits', async () => {
    const { editor, program, item, notices } = await setUp((made) => made.delete(['a', 'b']));
    const shadow = (slot: string) => middle(editor.rectOf(program.get('plus')!.arg(slot)!.id));
    await drag(middle(item('def', 'b', 'parameter')), shadow('a'));
    expect(program.get('plus')!.arg('a')!.field('name')).toBe('b');
    expect(program.get('def')!.stack).toMatchObject({ x: 40, y: 40 });
    program.limits = { bricks: 1 };
    await drag(middle(item('def', 'a', 'parameter')), shadow('b'));
    expect(program.get('plus')!.arg('b')!.shadow).toBe(true);
    expect(notices).toContain('No more bricks can be added.');
  });

  test('speaks a parameter, renames it by F2, and gives a copy to Enter', async () => {
    const { root, program, select, enter, find } = await setUp((made) => made.delete('b'));
    await select('def');
    await press('ArrowRight', 'ArrowRight', 'ArrowRight');
    expect(root.activeElement!.ariaLabel).toBe('b, parameter, Enter picks up a copy');
    await press('F2');
    await find('dialog', 'Rename “b”');
    await enter('second');
    await press('Enter', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter');
    expect(program.get('plus')!.arg('b')!.field('name')).toBe('second');
    expect(printed(program)).toEqual([5, 10, 15]);
  });
});

describe('a host', () => {
  const lamp: Definition = {
    type: 'lamp',
    kind: 'statement',
    parts: ['lamp', { field: 'room' }, { field: 'code' }, { button: 'lamps.test', label: 'Test' }],
  };
  const image = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;

  async function withLamp() {
    const stacks = [{ x: 60, y: 60, bricks: ['l'] }];
    const bricks = [{ id: 'l', type: 'lamp', fields: { room: 'hall', code: 'A' } }];
    const page = await openWith({ format: 'masonry', version: 1, stacks, bricks }, { definitions: [lamp] });
    const runs: unknown[] = [];
    await page.editor.extensions.add({
      id: 'lamps',
      version: '1.0.0',
      apiVersion: 1,
      contributes: { commands: [{ id: 'lamps.test', title: 'Test' }] },
      load: () => ({ commands: { 'lamps.test': (_, argument) => runs.push(argument) } }),
    });
    return { ...page, runs };
  }

  test('has a button run its command by click, tap and key', async () => {
    const { root, item, runs, select } = await withLamp();
    await click(middle(item('l', 'lamps.test', 'button')));
    await tap(middle(item('l', 'lamps.test', 'button')));
    await select('l');
    await press('ArrowRight', 'ArrowRight', 'ArrowRight');
    expect(root.activeElement!.ariaLabel).toBe('Test, button');
    await press('Enter');
    expect(runs).toEqual([{ brick: 'l' }, { brick: 'l' }, { brick: 'l' }]);
  });

  test('gives a field options with pictures, and judges what is typed', async () => {
    const { editor, program, openMenu, all, item, enter, fault, find } = await withLamp();
    program.addFieldRule({
      type: 'lamp',
      field: 'room',
      options: () => ['hall', { label: 'Attic', value: 'a', image }],
    });
    program.addFieldRule({
      type: 'lamp',
      field: 'code',
      validate: (value) => (value === 'no' ? { problem: 'Not that.' } : { value: `${value}!` }),
    });
    await editor.settled();
    expect(await openMenu('l', 'room')).toEqual(['hall', 'Attic']);
    expect(all<HTMLImageElement>('.choices img').map(({ src }) => src)).toEqual([image]);
    await press('ArrowDown', 'Enter');
    await click(middle(item('l', 'code')));
    await find('.field input');
    await enter('no');
    expect(await fault()).toBe('Not that.');
    await enter('w');
    expect(['room', 'code'].map((name) => program.get('l')!.field(name))).toEqual(['a', 'now!']);
  });

  test('locks a brick, which says so, and is neither edited nor moved', async () => {
    const { root, program, item, all, notices, select } = await withLamp();
    program.update('l', { editable: false, movable: false });
    await click(middle(item('l', 'code')));
    expect(all('.field')).toEqual([]);
    await select('l');
    await press('m');
    expect(notices).toEqual(['This brick cannot be changed.', 'This brick cannot be moved.']);
    expect(root.activeElement!.ariaLabel).toBe('lamp hall A, cannot be moved, cannot be changed, 1 of 1');
  });
});

test('Problems has undefined, duplicate and misplaced names, and why a brick is suspended', async () => {
  const { editor } = await setUp((made) => {
    add(made, 'ghost', 'get', { name: 'nobody' });
    add(made, 'stray', 'parameter', { name: 'a' });
    add(made, 'one', 'to', { name: 'twice' });
    add(made, 'two', 'to', { name: 'other' });
    made.setField('two', 'name', 'twice');
    add(made, 'stop', 'stop');
  });
  const faults = (await editor.check()).filter(({ advice }) => !advice);
  expect(faults.map(({ brick, message }) => `${brick}: ${message}`).sort()).toEqual([
    'ghost: “nobody” is not defined.',
    'one: “twice” is defined more than once.',
    'stop: This is switched off, because it only works inside “repeat”.',
    'stray: “a” cannot be used here.',
    'two: “twice” is defined more than once.',
  ]);
});

test('a box is not called undefined where a Music Blocks project computes the name of one', async () => {
  const { editor } = await setUp();
  const undefinedWith = async (name: unknown) => {
    const blocks = [
      [0, 'storein', 100, 100, [null, 1, 2, null]],
      [1, name, 0, 0, [0]],
      [2, ['namedbox', { value: 'one' }], 0, 0, [0]],
    ];
    await editor.open(JSON.stringify(blocks));
    return (await editor.check()).flatMap(({ message, advice }) => (advice ? [] : message));
  };
  expect(await undefinedWith(['text', { value: 'two' }])).toEqual(['“one” is not defined.']);
  expect(await undefinedWith('turtlename')).toEqual([]);
});

test('a brick that is placed, and a new procedure, join the group of the cursor', async () => {
  const groups = ['near', 'far'].map((id, index) => ({ id, title: id, x: 400 * index, y: 0, width: 380, height: 500 }));
  const stacks = [{ x: 440, y: 60, bricks: ['n'], group: 'far' }];
  const document = { format: 'masonry', version: 1, groups, stacks, bricks: [{ id: 'n', type: 'number' }] } as const;
  const { editor, program, enter, find } = await openWith(document as unknown as MasonryDocument, {
    definitions: language,
  });
  editor.selection.set(['n']);
  const bricks = [{ id: 'p', type: 'print' }];
  await editor.commands.run('place', {
    ...document,
    groups: undefined,
    stacks: [{ x: 0, y: 0, bricks: ['p'] }],
    bricks,
  });
  await editor.commands.run('new-procedure');
  await find('dialog');
  await enter('jump');
  expect(program.stacks.map(({ group, x }) => `${group} ${x >= 400}`)).toEqual(['far true', 'far true', 'far true']);
});

test('Replace changes one value or all in one undo step, but no name, locked brick or number', async () => {
  const { editor, program, choose, notices } = await setUp((made) => {
    made.names.rename({ kind: 'variable', name: 'total' }, 'x5');
    for (const id of ['t1', 't2', 't3', 'locked']) add(made, id, 'text', { value: '5 by 5' });
    made.update('locked', { editable: false });
  });
  const values = () => ['t1', 't2', 't3', 'locked', 'five'].map((id) => program.get(id)!.field('value'));
  editor.focus();
  await press('r');
  await keyboard.type('5 BY');
  await choose('.replace input');
  await keyboard.type('$& x');
  await press('Enter', 'Enter');
  await expect.poll(values).toEqual(['$& x 5', '5 by 5', '5 by 5', '5 by 5', 5]);
  await editor.commands.run('search', '5');
  await choose('button', 'Replace all');
  await expect.poll(values).toEqual(['$& x $& x', '$& x by $& x', '$& x by $& x', '5 by 5', 5]);
  expect(program.get('set')!.field('name')).toBe('x5');
  expect(notices.at(-1)).toMatch(/^Values replaced: 3\. Left as they were: 5 /);
  program.undo();
  expect(values()).toEqual(['$& x 5', '5 by 5', '5 by 5', '5 by 5', 5]);
});

test.each(['light', 'dark', 'high-contrast'])('axe finds no fault in the menu and dialogs, in %s', async (theme) => {
  const { editor, openMenu, find, choose, select } = await setUp(undefined, { theme });
  const faults: string[] = [];
  const judge = async () => {
    const { violations } = await axe.run(editor.host);
    faults.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)));
    await press('Escape');
  };
  await openMenu('set');
  await judge();
  for (const command of ['new-name', 'rename', 'delete-name', 'new-procedure']) {
    await select('set');
    await editor.commands.run(command);
    await find('dialog');
    if (command === 'new-name') await press('Enter');
    if (command === 'new-procedure') for (const part of ['parameter', 'label']) await choose('button', `Add a ${part}`);
    await judge();
  }
  await editor.commands.run('replace');
  await judge();
  expect(faults).toEqual([]);
});
