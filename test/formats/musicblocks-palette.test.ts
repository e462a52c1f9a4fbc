import { describe, expect, test } from 'vitest';
import { checkLinkRules } from '../../scripts/peers/link-rules.js';
import { emptyProject, formatPalette, readProgram } from '../../src/formats/index.js';
import { writeMusicBlocks } from '../../src/formats/musicblocks/write/write-musicblocks.js';
import type { Brick } from '../../src/model/brick-types.js';
import type { MasonryDocument } from '../../src/model/document.js';
import { Program } from '../../src/model/program.js';
import { type Block, entries, open } from './projects.js';

type Entry = [number, string | [string, unknown], number, number, (number | null)[]];

const { categories } = (await formatPalette('musicblocks'))!;
const offered = categories.flatMap((category) => category.entries);

function load(document: MasonryDocument): Program {
  const program = new Program();
  program.load(document);
  return program;
}

const programOf = async (...blocks: Block[]): Promise<Program> => load((await open(entries(...blocks))).document);

function add(program: Program, document: MasonryDocument): Brick {
  return program.transact(() => program.insert(document), { user: true })[0]!.bricks[0]!;
}

const take = (program: Program, id: string): Brick => add(program, offered.find((each) => each.id === id)!.document());

/** The names of the saved blocks from the first of this name downwards. */
function savedFrom(program: Program, name: string): string[] {
  const saved = JSON.parse(writeMusicBlocks(program.toJSON(), 'tb')) as Entry[];
  const nameOf = ([, head]: Entry): string => (typeof head === 'string' ? head : head[0]);
  const names: string[] = [];
  for (let at = saved.find((each) => nameOf(each) === name); at; at = saved[at[4].at(-1) ?? -1]) names.push(nameOf(at));
  return names;
}

describe('the palette', () => {
  test('has 393 entries, 144 of them for beginners, and other formats have none', async () => {
    expect(offered).toHaveLength(393);
    expect(offered.filter(({ beginner }) => beginner)).toHaveLength(144);
    expect(await formatPalette('scratch')).toBeUndefined();
  });

  test('has only entries that the user may add, and that are saved and read with no warning', async () => {
    const program = load(await emptyProject('musicblocks'));
    for (const entry of offered) add(program, entry.document());
    const text = writeMusicBlocks(program.toJSON(), 'tb');
    checkLinkRules(text);
    expect(program.toJSON().bricks.filter(({ id }) => program.checkPlace(id))).toEqual([]);
    expect((await readProgram(text)).warnings).toEqual([]);
  });
});

describe('the spacer that ends a clamp', () => {
  test.each([
    ['setdrum', ['setdrum', 'hidden']],
    ['settimbre', ['settimbre', 'hidden']],
    ['rhythmicdot2', ['rhythmicdot2', 'hidden']],
    ['tempo', ['tempo', 'hiddennoflow']],
    ['repeat', ['repeat']],
  ])('is as in the app for a new %s', async (id, names) => {
    const program = load(await emptyProject('musicblocks'));
    take(program, id);
    expect(savedFrom(program, id)).toEqual(names);
  });

  test('is added to a brick that code made, and not a second time to a copy', async () => {
    const program = await programOf(['setdrum', null, null, null, 1], ['hidden', 0, null]);
    add(program, program.extract('0'));
    program.create('setdrum');
    expect(writeMusicBlocks(program.toJSON(), 'tb').match(/hidden/g)).toHaveLength(3);
  });

  test('is added to a clamp that was read without one only when what is below it changes', async () => {
    const followed = await programOf(['setdrum', null, null, null, 1], ['penup', 0, null]);
    expect(savedFrom(followed, 'setdrum')).toEqual(['setdrum', 'penup']);
    followed.delete('1');
    expect(savedFrom(followed, 'setdrum')).toEqual(['setdrum', 'hidden']);

    const last = await programOf(['setdrum', null, null, null, null], ['penup', null, null]);
    expect(savedFrom(last, 'setdrum')).toEqual(['setdrum']);
    last.connect('1', { after: '0' });
    expect(savedFrom(last, 'setdrum')).toEqual(['setdrum', 'hidden', 'penup']);
  });
});

describe('an action', () => {
  const CHORUS: Block[] = [
    ['action', null, 1, null, null],
    [['text', { value: 'chorus' }], 0],
    [['nameddo', { value: 'chorus' }], null, 3],
    ['onbeatdo', 2, null, 4, null],
    [['text', { value: 'chorus' }], 3],
  ];
  const uses = (program: Program): unknown[] => ['2', '4'].map((id) => program.get(id)!.field('value'));

  test('is copied as chorus1, and the calls stay with the first', async () => {
    const program = await programOf(...CHORUS);
    expect(add(program, program.extract('0')).arg('arg1')!.field('value')).toBe('chorus1');
    expect(uses(program)).toEqual(['chorus', 'chorus']);
  });

  test('is renamed with its uses, also where the stored definitions do not know of them', async () => {
    const { document } = await open(entries(...CHORUS));
    const definitions = document.definitions!.map((each) =>
      each.type === 'onbeatdo' ? { ...each, symbols: undefined } : each,
    );
    for (const program of [load(document), load({ ...document, definitions })]) {
      program.names.rename({ kind: 'procedure', name: 'chorus' }, 'verse');
      expect(uses(program)).toEqual(['verse', 'verse']);
    }
  });
});

test.each<Block>([
  ['increment', null, 3, null, null],
  ['incrementOne', null, 3, null],
  ['decrementOne', null, 3, null],
])('a box is renamed in the text by which %s names it, also in a stored document', async (...block) => {
  const count = ['text', { value: 'count' }] as const;
  const { document } = await open(entries(['storein', null, 1, null, null], [[...count], 0], block, [[...count], 2]));
  const definitions = document.definitions!.map((each) =>
    each.type === block[0] ? { ...each, symbols: undefined } : each,
  );
  for (const program of [load(document), load({ ...document, definitions })]) {
    program.names.rename({ kind: 'variable', name: 'count' }, 'total');
    expect(program.get('3')!.field('value')).toBe('total');
  }
});

test('the user can add neither a comment, nor a disabled brick, nor one of another language', async () => {
  const program = load(await emptyProject('musicblocks'));
  for (const update of [{ disabled: true }, { comment: 'Loud' }])
    expect(() => program.transact(() => program.update('0', update), { user: true })).toThrow();
  const foreign: MasonryDocument = {
    format: 'masonry',
    version: 1,
    definitions: [{ type: 'hop', kind: 'statement', parts: ['hop'], color: '#123456' }],
    stacks: [{ x: 0, y: 0, bricks: ['a'] }],
    bricks: [{ id: 'a', type: 'hop' }],
  };
  expect(() => add(program, foreign)).toThrow('another language');
});
