import { describe, expect, test } from 'vitest';
import { readProgram } from '../../src/formats/index.js';
import { KNOWN_SHAPES } from '../../src/formats/musicblocks/blocks/known-shapes.js';
import { entries, open, TUNE, type Block } from './projects.js';

const number = (value: unknown, parent: number | null): Block => [['number', { value }], parent];
const PNG = 'data:image/png;base64,AAAA';

describe('a project', () => {
  test('has one brick for each entry that is not a spacer', async () => {
    const { document, brick, messages } = await open(TUNE);
    expect(document.bricks.map(({ id }) => id).join()).toBe('0,1,2,3,4,6,7,8,10,11');
    expect(document.stacks).toEqual([
      { x: 0, y: 50, bricks: ['0'] },
      { x: 10_000, y: 50, bricks: ['10'] },
    ]);
    expect(brick(0)).toMatchObject({ type: 'start', folded: true, nests: { nest1: ['1'] } });
    expect(brick(1)).toMatchObject({ args: { arg1: '2' }, nests: { nest1: ['6'] } });
    expect(brick(1).folded).toBeUndefined();
    expect(brick(7)).toEqual({ id: '7', type: 'solfege', fields: { value: 'fa♯' } });
    expect(messages).toEqual([]);
  });

  test('carries the definitions it uses, with labels and palettes', async () => {
    const { document, definition } = await open(TUNE);
    const types = 'start,newnote,divide,number,pitch,solfege,print,text';
    expect(document.definitions?.map(({ type }) => type).join()).toBe(types);
    expect(definition(0)).toMatchObject({ top: false, bottom: false, parts: ['start', { nest: 'nest1' }] });
    expect(definition(2)).toMatchObject({ inline: true, parts: [{ arg: 'arg1' }, '/', { arg: 'arg2' }] });
    expect(definition(6)).toMatchObject({
      category: 'pitch',
      parts: ['pitch', { label: 'name' }, { label: 'octave' }],
    });
    expect(definition(7).parts).toMatchObject([{ input: 'options', options: expect.arrayContaining(['fa♯']) }]);
  });

  test('shares nothing with the next one read', async () => {
    const first = await open(TUNE);
    (first.definition(7).parts[0] as any).options.length = 0;
    expect(((await open(TUNE)).definition(7).parts[0] as any).options).toHaveLength(35);
  });

  test('can hold every known block, each with a label or a field and no trace of the table', async () => {
    const names = [...KNOWN_SHAPES.keys()];
    const { document, messages } = await open(entries(...names.map((name): Block => [name, null])));
    expect(messages).toEqual([]);
    for (const { type, parts } of document.definitions!) {
      const hasField = parts.some((part) => typeof part !== 'string' && 'field' in part);
      expect(hasField, type).toBe(KNOWN_SHAPES.get(type)!.label.includes('$'));
      expect(JSON.stringify(parts), type).not.toMatch(/[$_|]|"label":""/);
    }
  });

  test('opens as a chain of 100,000 and as nests 10,000 deep', async () => {
    const link = (id: number, count: number) => (id >= 0 && id < count ? id : null);
    const chain = Array.from({ length: 1e5 }, (_, id) => [id, 'penup', 0, 0, [link(id - 1, 1e5), link(id + 1, 1e5)]]);
    expect((await open(chain)).document.stacks[0]?.bricks).toHaveLength(1e5);
    const nests = Array.from({ length: 1e4 }, (_, id) => [
      id,
      'x1',
      0,
      0,
      [link(id - 1, 1e4), link(id + 1, 1e4), null],
    ]);
    expect((await open(nests)).brick(9998).nests).toEqual({ nest1: ['9999'] });
  });
});

describe('shapes', () => {
  test('an if-else has two nests and goes on below, where a stop is a cap', async () => {
    const { document, brick, definition } = await open(
      entries(
        ['ifthenelse', null, 1, 2, 3, 4],
        [['boolean', { value: false }], 0],
        ['penup', 0, null],
        ['pendown', 0, null],
        ['break', 0, null],
      ),
    );
    expect(brick(0)).toMatchObject({ args: { arg1: '1' }, nests: { nest1: ['2'], nest2: ['3'] } });
    expect(brick(1).fields).toEqual({ value: false });
    expect(definition(0).parts).toEqual([
      'if',
      { arg: 'arg1', accepts: ['boolean'] },
      { nest: 'nest1', label: 'else' },
      { nest: 'nest2' },
    ]);
    expect(definition(4).bottom).toBe(false);
    expect(document.stacks[0]?.bricks).toEqual(['0', '4']);
  });

  test('an arg clamp has as many slots as its length allows, empty ones included', async () => {
    const { document, brick } = await open(
      entries(
        ['doArg', null, 1, null, 2, null, 4],
        [['text', { value: 'a' }], 0],
        ['calcArg', 0, null, null, 3],
        number(7, 2),
        [['nameddoArg', { value: 'b' }], 0, null, null],
      ),
    );
    expect(brick(0)).toEqual({ id: '0', type: 'doArg', counts: { slot: 3 }, args: { arg1: '1', slot1: '2' } });
    expect(brick(2)).toMatchObject({ counts: { slot: 2 }, args: { slot1: '3' } });
    expect(brick(4)).toMatchObject({ counts: { slot: 1 }, fields: { value: 'b' } });
    expect(document.stacks[0]?.bricks).toEqual(['0', '4']);
  });

  test('a note counter is a value with a nest', async () => {
    const { brick, definition } = await open(entries(['notecounter', null, 1], ['rest2', 0, null]));
    expect({ kind: definition(0).kind, nests: brick(0).nests }).toEqual({
      kind: 'expression',
      nests: { nest1: ['1'] },
    });
  });

  test('Python-era names, lengths and literals read as the blocks they stand for', async () => {
    const { brick, definition, messages } = await open(
      entries(
        [['hat', 2], null, 1, 2],
        [['string', 'a'], 0, null],
        ['seth', 0, 3, null],
        [['product2', 0], 2, 4, 5],
        [['number', 10], 3, null],
        ['red', 3, null],
      ),
    );
    expect(brick(0)).toMatchObject({ type: 'hat', nests: { nest1: ['2'] }, data: { payload: 2, length: 3 } });
    expect(brick(4)).toMatchObject({ fields: { value: 10 }, data: { bare: true, length: 2 } });
    expect([0, 2, 5].map((id) => definition(id).parts[0])).toEqual(['action', 'set heading', 'red']);
    expect(messages).toEqual([]);
  });

  test('an unknown name takes its shape from all its entries, with one warning', async () => {
    const { document, definition, warnings } = await open(
      entries(['loop', null, null, null, 1], ['loop', 0, 2, 3, null], ['gauge', 1], ['penup', 1, null]),
    );
    expect(definition(0)).toMatchObject({ kind: 'statement', parts: ['loop', { arg: 'arg1' }, { nest: 'nest1' }] });
    expect(definition(2)).toMatchObject({ kind: 'expression', parts: ['gauge'] });
    expect(document.stacks[0]?.bricks).toEqual(['0', '1']);
    expect(warnings.map(({ brick }) => brick)).toEqual(['0', '2']);
  });

  test('an unknown name used as a statement and as a value gets two definitions', async () => {
    const { definition } = await open(entries(['forward', null, 1, 2], ['__proto__', 0, null], ['__proto__', 0, null]));
    expect([definition(1).kind, definition(2).kind]).toEqual(['expression', 'statement']);
  });

  test('a known block with a connection too many keeps its label and all its children', async () => {
    const { document, brick, definition, messages } = await open(
      entries(['forward', null, 1, 2, 3], number(1, 0), number(2, 0), ['forward', 0, null, null]),
    );
    expect(brick(0).args).toEqual({ arg1: '1', arg2: '2' });
    expect([0, 3].map((id) => definition(id).parts.length)).toEqual([3, 2]);
    expect(document.stacks[0]?.bricks).toEqual(['0', '3']);
    expect(messages).toEqual([expect.stringContaining('Entry 0 ("forward") is not linked as')]);
  });

  test('a hat in the middle of a stack stays there', async () => {
    const { document } = await open(entries(['break', null, 1], ['start', 0, null, 2], ['penup', 1, null]));
    expect(document.stacks).toMatchObject([{ bricks: ['0', '1', '2'] }]);
  });
});

describe('values', () => {
  test.each<[string, unknown, unknown, unknown]>([
    ['a number saved as text stays text', ['number', { value: '4' }], { value: '4' }, undefined],
    ['a name is shown', ['namedbox', { value: 'n' }], { value: 'n' }, undefined],
    ['a leftover result is kept but not shown', ['x', { value: 12.5 }], undefined, { value: 12.5 }],
    ['a name alone has no data', ['penup'], undefined, undefined],
    ['a retired voice shows as sine', ['voicename', { value: 'simple 2' }], { value: 'sine' }, { value: 'simple 2' }],
    ['a picture is stored once', ['media', { value: PNG }], { value: PNG }, undefined],
    ['missing media shows nothing', ['media', { value: null }], undefined, { value: null }],
    [
      'a file shows its name',
      ['loadFile', { value: ['a.json', '[1]'] }],
      { file: 'a.json' },
      { value: ['a.json', '[1]'] },
    ],
    [
      'a sound shows its type',
      ['media', { value: 'data:audio/mp3;base64,AA' }],
      { file: 'audio/mp3' },
      { value: 'data:audio/mp3;base64,AA' },
    ],
    ['a tuning is kept', ['temperament1', { octaveSpace: 2 }], undefined, { octaveSpace: 2 }],
  ])('%s', async (_, head, fields, payload) => {
    const brick = (await open(entries([head, null]))).brick(0);
    expect({ fields: brick.fields, payload: (brick.data as any)?.payload }).toEqual({ fields, payload });
  });

  test('names can be edited, and a picture is a thumbnail wherever it is', async () => {
    const { definition } = await open(
      entries(
        [['storein2', { value: 'n' }], null, 1, null],
        [['text', { value: PNG }], 0],
        [['media', { value: PNG }], null],
      ),
    );
    expect(definition(0).parts).toMatchObject(['store in', { field: 'value', default: 'box' }, { arg: 'arg1' }]);
    expect([definition(1).parts, definition(2).parts]).toMatchObject([[{ input: 'image' }], [{ input: 'image' }]]);
  });
});

describe('what is not shown', () => {
  test('turtle state and spacers stay with their brick', async () => {
    const { brick } = await open(TUNE);
    expect(brick(0).data).toEqual({ payload: { xcor: 12, heading: null } });
    expect(brick(1).data).toEqual({ spacers: { nest1: ['vspace'], next: ['hidden'] } });
  });

  test('spacers at a top, in an argument, on a closed next and alone are all kept', async () => {
    const { document, brick } = await open(
      entries(
        ['vspace', null, 1],
        ['hidden', 0, 2],
        ['print', 1, 3, null],
        [['hspace', { value: 1 }], 2, 4],
        number(1, 3),
        ['status', null, null, 6],
        ['hiddennoflow', 5, null],
        ['vspace', null, null],
      ),
    );
    expect(brick(2)).toMatchObject({
      args: { arg1: '4' },
      data: { spacers: { above: ['vspace', 'hidden'], arg1: [['hspace', { value: 1 }]] } },
    });
    expect(brick(5)).toEqual({ id: '5', type: 'status', data: { spacers: { next: ['hiddennoflow'] } } });
    expect(document.stacks.map(({ x }) => x)).toEqual([0, 5000]);
    expect(document.source?.data).toMatchObject({ spacerStacks: [{ x: 7000, y: 50, spacers: ['vspace'] }] });
  });

  test("the playback queue and Python's metadata stay with the program", async () => {
    const others = [
      [-1, ['turtle', 'Ada'], 0, 0, 0, 0, 50, 5],
      [-1, '_saved_font_scale', 0, 0, 2],
      [3, 0, [0, 'forward', 9]],
    ];
    const { document, messages } = await open([...entries(['penup', null, null]), ...others]);
    expect({ bricks: document.bricks.length, data: document.source?.data, messages }).toEqual({
      bricks: 1,
      data: { container: 'tb', others },
      messages: [],
    });
  });
});

describe('damage', () => {
  test.each<[string, Block[]]>([
    ['Entry 0 ("penup") links to entry 7, but the file has no such block', [['penup', null, 7]]],
    ['Entry 0 ("penup") links to itself', [['penup', null, 0]]],
    ['Entry 0 ("penup") has neither a number nor null at connection 1', [['penup', null, 'x']]],
    ['Entry 1 ("forward") is in a cycle', [number(1, 1), ['forward', 2, 0, 2], ['penup', 1, 1]]],
    ['Entry 2 ("number") is held twice', [['back', null, 2, null], ['back', null, 2, null], number(1, 0)]],
    ['Entry 0 ("vspace") is a spacer, yet holds', [['vspace', null, null, 1], number(1, 0)]],
    ['Entry 0 has no block name', [[{}, null]]],
  ])('is refused with: %s', async (message, blocks) => {
    await expect(open(entries(...blocks))).rejects.toThrow(message);
  });

  test('a number too large to save is refused by entry', async () => {
    await expect(readProgram('[[0,["number",1e999],0,0,[null]]]')).rejects.toThrow('Entry 0 ("number") holds Infinity');
  });

  test('ids and links saved as text are followed', async () => {
    const { document, messages } = await open([
      ['0', 'penup', 0, 0, [null, '1']],
      ['1', 'penup', 0, 0, ['0', null]],
    ]);
    expect({ bricks: document.stacks[0]?.bricks, messages }).toEqual({ bricks: ['0', '1'], messages: [] });
  });

  test('one-way links follow the link down, with a warning each', async () => {
    const { document, warnings } = await open(entries(['penup', null, 1], ['penup', null, null], ['penup', 0, null]));
    expect(document.stacks.map(({ bricks }) => bricks)).toEqual([['0', '1'], ['2']]);
    expect(warnings.map(({ brick }) => brick)).toEqual(['1', '2']);
  });

  test('a wrong id, a missing position and a stray entry each get a warning', async () => {
    const { document, messages } = await open([
      [5, 'penup', null, 9, [null, null]],
      [1, 'penup'],
    ]);
    expect(document.stacks).toEqual([{ x: 0, y: 9, bricks: ['0'] }]);
    expect(document.source?.data).toMatchObject({ others: [[1, 'penup']] });
    expect(messages.join(' ')).toMatch(/not its position.*no list of connections.*no usable position/);
  });

  test('warnings stop at 100 and say how many more there are', async () => {
    const { messages } = await open(entries(...Array.from({ length: 130 }, (_, id): Block => [`plugin${id}`, null])));
    expect(messages.slice(100)).toEqual(['Warnings left out: 30.']);
  });
});
