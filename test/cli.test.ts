import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { documentOf } from './programs.js';

const folder = mkdtempSync(join(tmpdir(), 'masonry-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));
const loader = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
const TUNE = '[[0,"forward",10,20,[null,1,null]],[1,["number",{"value":4}],0,0,[0]]]';
const write = (name: string, content: unknown) =>
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
const read = (name: string) => readFileSync(join(folder, name), 'utf8');

function masonry(line: string, input?: string) {
  const main = resolve(import.meta.dirname, '../src/cli/main.ts');
  return spawnSync(process.execPath, ['--import', loader, main, ...line.split(' ')], {
    cwd: folder,
    input,
    encoding: 'utf8',
  });
}

test('info counts bricks without their shadows, from standard input', () => {
  const document = documentOf(
    [0, 0, { is: 'a:move', args: { by: { is: 'n:number', shadow: true } } }],
    [99, 0, 'u:mystery'],
  );
  const { status, stdout } = masonry('info - --json', JSON.stringify(document));
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    format: 'masonry',
    bricks: 2,
    shadows: 1,
    stacks: 2,
    warnings: [{ brick: 'u' }],
  });
});

test("a user's text cannot drive the terminal", () => {
  const { stdout } = masonry('info -', JSON.stringify({ ...documentOf(), title: 'a\x1b[2J\x9bb' }));
  expect(stdout).toContain('title     a\\u001b[2J\\u009bb\n');
});

test('convert follows the name, and gives a project back by way of a document', () => {
  write('wrong.PNG', TUNE);
  expect(masonry('convert wrong.PNG -o a.masonry.json').status).toBe(0);
  expect(masonry('convert a.masonry.json -o B.TB').status).toBe(0);
  expect(JSON.parse(read('B.TB')).map((entry: any) => [entry[1], entry[4]])).toEqual([
    ['forward', [null, 1, null]],
    [['number', { value: 4 }], [0]],
  ]);
});

test('a conversion that is refused leaves the old file, and no other', () => {
  write('old.sb3', 'old');
  const before = readdirSync(folder);
  const { status, stderr } = masonry('convert - -o old.sb3', TUNE);
  expect([status, read('old.sb3'), readdirSync(folder)]).toEqual([1, 'old', before]);
  expect(stderr).toMatch(/^masonry: standard input: Only a program that came from Scratch[^\n]*\n$/);
});

test('render writes SVG', () => {
  expect(masonry('render - -o tune.svg', TUNE).status).toBe(0);
  expect(read('tune.svg')).toMatch(/^<svg.*>forward<\/text>/s);
});

test.each([
  ['--help', 0, /^$/],
  ['info missing.tb', 1, /^masonry: missing.tb: There is no such file or folder.\n$/],
  ['convert - -o out.txt', 2, /must end in one of/],
  ['explode', 2, /unknown command/],
])('`masonry %s` exits with %d', (line, code, message) => {
  const { status, stderr } = masonry(line, TUNE);
  expect([status, stderr, existsSync(join(folder, 'out.txt'))]).toEqual([code, expect.stringMatching(message), false]);
});

test('diff says what differs, and its exit code says whether anything does', () => {
  write('one.tb', TUNE);
  write('moved.tb', TUNE.replace('10,20', '500,500'));
  write('two.tb', TUNE.replace('4', '5'));
  expect(masonry('diff one.tb moved.tb')).toMatchObject({ status: 0, stdout: '' });
  expect(masonry('diff one.tb two.tb')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^~ 4 +→ +5 +\(forward 5\)/),
  });
  expect(JSON.parse(masonry('diff one.tb two.tb --json').stdout)).toMatchObject({
    added: [],
    removed: [],
    moved: [],
    changed: [{ id: '1' }],
  });
  expect(masonry('diff one.tb missing.tb').status).toBe(2);
});

test("diff takes git's arguments, also for a new file", () => {
  write('one.tb', TUNE);
  const { status, stdout } = masonry('diff tune.tb /dev/null . . one.tb 1234 100644');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^masonry diff tune.tb\n\+ forward 4/)]);
});
