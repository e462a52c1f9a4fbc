import { createHash } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { emptyProject, readProgram, writeProgram, type ProjectFormat } from '../../src/formats/index.js';

test.each([
  ['musicblocks', 'tb', ['start']],
  ['scratch', 'sb3', []],
  ['blockly', 'blockly', []],
] as const)('an empty %s project is saved and read again', async (format, output, types) => {
  const read = await readProgram(await writeProgram(await emptyProject(format), output));
  expect(read).toMatchObject({ format, warnings: [] });
  expect(read.document.bricks.map(({ type }) => type)).toEqual(types);
});

test('an empty Scratch project has a stage and a sprite, whose pictures are named by their MD5', async () => {
  const { 'project.json': json, ...assets } = unzipSync(await writeProgram(await emptyProject('scratch'), 'sb3'));
  const { targets } = JSON.parse(strFromU8(json!)) as { targets: { name: string; costumes: { md5ext: string }[] }[] };
  const hashed = Object.values(assets).map((bytes) => `${createHash('md5').update(bytes).digest('hex')}.svg`);
  expect(targets.map(({ name }) => name)).toEqual(['Stage', 'Sprite1']);
  expect(targets.map(({ costumes }) => costumes[0]!.md5ext).sort()).toEqual(hashed.sort());
});

test('an unknown format is refused with the known ones', async () => {
  await expect(emptyProject('snap' as ProjectFormat)).rejects.toThrow('none of musicblocks, scratch, blockly');
});
