import { describe, expect, test } from 'vitest';
import { editRandomly } from '../../scripts/peers/edit-randomly.js';
import { arrayIn, checkLinkRules } from '../../scripts/peers/link-rules.js';
import { expectSame, outlineDocument } from '../../scripts/peers/outline.js';
import { readProgram } from '../../src/formats/index.js';
import { writeMusicBlocks } from '../../src/formats/musicblocks/write/write-musicblocks.js';
import { Program } from '../../src/model/program.js';
import { entries, open, page, TUNE, type Block } from './projects.js';

const QUEUE = [12, 0, [0.5, 'forward', 10]];

/** Old forms, kept values, an arg clamp, an unknown block and a stack of spacers. */
const ODD = entries(
  [['start', 2], null, 1],
  [['repeat', 42], 0, 2, 3, null],
  [['number', 4], 1, null],
  [['nameddoArg', { value: 'go' }], 1, 4, null, 6],
  ['hspace', 3, 5],
  [['voicename', { value: 'simple 2' }], 4],
  [['wobble', { depth: 3 }], 3, 7, null],
  [['loadFile', { value: ['a.txt', 'contents'] }], 6],
  ['vspace', null, 9],
  ['hidden', 8, null],
  ['vspace', null, 11],
  [['storein2', { value: 'n' }], 10, null, null],
);

async function programOf(items: unknown[]): Promise<Program> {
  const program = new Program();
  program.load((await open(items)).document);
  return program;
}

function write(program: Program): any[] {
  const text = writeMusicBlocks(program.toJSON(), 'tb');
  checkLinkRules(text);
  return JSON.parse(text);
}

describe('an unedited project', () => {
  test.each([TUNE, ODD, [...TUNE, QUEUE], []].map((items) => [items]))(
    'reads the same, kept data and all',
    async (items) => {
      const { document } = await open(items);
      const back = (await open(write(await programOf(items)))).document;
      expect(back.bricks.map(({ data, ...rest }) => [rest, data])).toEqual(
        document.bricks.map(({ data, ...rest }) => [rest, data]),
      );
      expect(back.source).toEqual(document.source);
      expect(back.stacks).toEqual(expect.arrayContaining(document.stacks));
    },
  );

  test('gives back the saved position of a stack until it is moved', async () => {
    const program = await programOf([0, 1].map((id) => [id, 'penup', 5, 5, [null, null]]));
    const pushed = program.stacks.find(({ x, y }) => x !== 5 || y !== 5)!.bricks[0]!.id;
    expect(write(program)[Number(pushed)].slice(2, 4)).toEqual([5, 5]);
    program.move(pushed, { x: 300, y: -7 });
    expect(write(program)[Number(pushed)].slice(2, 4)).toEqual([300, -7]);
  });

  test('is written at any depth', async () => {
    const depth = 20_000;
    const blocks = Array.from({ length: depth }, (_, id): Block => [
      'forever',
      id ? id - 1 : null,
      id + 1 < depth ? id + 1 : null,
      null,
    ]);
    const items = blocks.map(([name, ...links], id) => [id, name, 0, 0, links]);
    expect(write(await programOf(items))).toEqual(items);
  });
});

describe('edits', () => {
  test('of fields, counts and folding outrank what was kept', async () => {
    const program = await programOf(ODD);
    program.setField('2', 'value', 9);
    program.setField('5', 'value', 'piano');
    program.setCount('3', 'slot', 3);
    program.update('1', { folded: true });
    const items = write(program);
    expect([1, 2, 5].map((id) => items[id][1])).toEqual([
      ['repeat', { collapsed: true }],
      ['number', 9],
      ['voicename', { value: 'piano' }],
    ]);
    expect(items[3][4]).toEqual([1, 4, null, null, 6]);
  });

  test('give a new brick its default, and a copied start a turtle of its own', async () => {
    const program = await programOf(
      entries([['start', { id: 7, xcor: 1 }], null, null, null], [['solfege', { value: 'do' }], null]),
    );
    program.insert(program.extract('0'));
    program.create('solfege');
    program.move('0', { x: 1, y: 1 });
    expect(write(program).map((item) => item[1])).toEqual([
      ['start', { id: 7, xcor: 1 }],
      ['solfege', { value: 'do' }],
      ['start', { xcor: 1 }],
      ['solfege', { value: 'sol' }],
    ]);
  });

  test('can delete every brick', async () => {
    const program = await programOf([...TUNE, QUEUE]);
    program.delete(['0', '10']);
    expect((await open(write(program))).document.source?.data).toMatchObject({ others: [QUEUE] });
  });

  test.each([TUNE, ODD].map((items) => [items]))('made at random are all in the file', async (items) => {
    for (let seed = 1; seed <= 40; seed++) {
      const program = await programOf(items);
      // An unknown block's shape is inferred from what it holds, so it would change with the edits.
      if (items === ODD) program.delete('6');
      editRandomly(program, seed, 25, { folds: true, isFree: (type) => type !== 'wobble' });
      const { document } = await open(write(program));
      const options = { positions: false };
      expectSame(`seed ${seed}`, outlineDocument(program.toJSON(), options), outlineDocument(document, options));
    }
  });
});

describe('what a file cannot hold', () => {
  const foreign = (program: Program) => {
    program.define([{ type: 'fly', kind: 'statement', parts: ['fly'] }]);
    program.create('fly', { id: 'f' });
  };
  test.each<[RegExp, (program: Program) => void]>([
    [/"6" \("pitch"\): it is disabled/, (program) => program.update('6', { disabled: true })],
    [/"6".*the comment "high"/, (program) => program.update('6', { comment: 'high' })],
    [/"6".*folded/, (program) => program.update('6', { folded: true })],
    [/"6".*its data/, (program) => program.update('6', { data: { mine: 1 } })],
    [/"3".*a list/, (program) => program.setField('3', 'value', [1])],
    [/"n".*no field "NUM"/, (program) => program.create('number', { id: 'n', fields: { NUM: 1 } })],
    [/loose note "later"/, (program) => program.setNote('n', { x: 0, y: 0, text: 'later' })],
    [/"f" \("fly"\).*not a Music Blocks block/, foreign],
  ])('is refused: %s', async (message, edit) => {
    const program = await programOf(TUNE);
    edit(program);
    expect(() => write(program)).toThrow(
      expect.objectContaining({ code: 'unsupported', message: expect.stringMatching(message) }),
    );
  });

  test('includes a child in a slot that the block lacks', async () => {
    const { document, brick } = await open(TUNE);
    brick(10).args = { other: '11' };
    expect(() => writeMusicBlocks(document, 'tb')).toThrow(/"10".*no slot "other"/);
  });
});

describe('containers', () => {
  test('a page keeps its details, and holds no markup of a user', async () => {
    const { document } = await readProgram(page(JSON.stringify(TUNE)));
    document.title = '</title><script>"x"</script> <div class="code">[]';
    const text = writeMusicBlocks(document, 'html');
    expect(text).not.toMatch(/<script|<b>/);
    expect(arrayIn(text)).toEqual(JSON.parse(writeMusicBlocks(document, 'tb')));
    const back = (await readProgram(text)).document;
    expect(back.bricks).toEqual(document.bricks);
    expect(back.source?.data).toMatchObject({
      page: { title: document.title, description: 'Bells & drums', image: 'data:image/png;base64,AAAA' },
    });
  });

  test('a .tb file never has the letters that make Music Blocks take it for a page', async () => {
    const items = entries([['text', { value: 'a\\html.html' }], null]);
    expect(arrayIn(writeMusicBlocks((await open(items)).document, 'tb'))).toEqual(items);
  });
});

test('definitions say which names their blocks define and use', async () => {
  const { definition } = await open(ODD);
  expect(definition(3).symbols).toEqual([{ kind: 'procedure', field: 'value' }]);
  expect(definition(11).symbols).toEqual([{ kind: 'variable', field: 'value', defines: true }]);
});
