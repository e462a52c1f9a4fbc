import { expect, test } from 'vitest';
import { writeMusicBlocks } from '../../src/formats/musicblocks/write/write-musicblocks.js';
import type { MasonryDocument } from '../../src/model/document.js';
import type { Program } from '../../src/model/program.js';
import { entries, open } from './projects.js';
import { load, read, top, written } from './scratch-projects.js';

function cutAndPaste(document: MasonryDocument, id: string): Program {
  const program = load(document);
  const cut = program.extract(id);
  program.delete(id);
  program.insert(cut, undefined, { keepIds: true });
  return program;
}

test('a Scratch script that is cut and pasted still starts before the others', () => {
  const flag = (y: number) => ({ opcode: 'event_whenflagclicked', ...top(0, y) });
  const document = read({ targets: [{ isStage: true, name: 'Stage', blocks: { first: flag(0), second: flag(200) } }] });
  const { targets } = written(cutAndPaste(document, 't0:first'));
  expect(Object.keys(targets[0]!.blocks)).toEqual(['first', 'second']);
});

test('a start of Music Blocks that is cut and pasted is the same turtle, and its clamps end where they did', async () => {
  const file = entries(
    ['start', null, 1, null],
    ['setdrum', 0, null, null, 2],
    ['penup', 1, null],
    ['start', null, null, null],
  );
  const { document } = await open(file);
  expect(writeMusicBlocks(cutAndPaste(document, '0').toJSON(), 'tb')).toBe(writeMusicBlocks(document, 'tb'));
});
