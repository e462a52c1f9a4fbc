import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { Program, type MasonryDocument } from '../src/core.js';
import { FONT, renderPng } from '../src/cli/png.js';
import { renderSvg } from '../src/formats/svg.js';
import { chain, documentOf } from './programs.js';

const folder = mkdtempSync(join(tmpdir(), 'masonry-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));
const loader = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
const TUNE = '[[0,"forward",10,20,[null,1,null]],[1,["number",{"value":4}],0,0,[0]]]';
const write = (name: string, content: unknown) =>
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
const read = (name: string) => readFileSync(join(folder, name), 'utf8');

const main = resolve(import.meta.dirname, '../src/cli/main.ts');
const COMMAND = `"${process.execPath}" --import "${loader}" "${main}"`;

function masonry(line: string, input?: string | Uint8Array, output: number | 'pipe' = 'pipe') {
  return spawnSync(process.execPath, ['--import', loader, main, ...line.split(' ')], {
    cwd: folder,
    input,
    stdio: ['pipe', output, 'pipe'],
    encoding: 'utf8',
  });
}

test('check lists the problems of each file, and exits with 0, 1 or 2', () => {
  write('loose.tb', TUNE);
  write('sound.tb', '[[0,"start",0,0,[null,null,null]]]');
  expect(masonry('check sound.tb')).toMatchObject({ status: 0, stdout: '' });
  expect(masonry('check loose.tb sound.tb')).toMatchObject({
    status: 1,
    stdout: 'loose.tb: loose-stack: Nothing starts this stack. (forward 4)\n',
  });
  const { status, stdout, stderr } = masonry('check missing.tb loose.tb --json');
  expect({ status, stderr }).toEqual({ status: 2, stderr: 'masonry: missing.tb: There is no such file or folder.\n' });
  expect(JSON.parse(stdout)).toEqual({
    problems: [
      { rule: 'loose-stack', message: 'Nothing starts this stack.', file: 'loose.tb', brick: expect.any(String) },
    ],
  });
});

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
  expect(status).toBe(1);
  expect(read('old.sb3')).toBe('old');
  expect(readdirSync(folder)).toEqual(before);
  expect(stderr).toMatch(/^masonry: standard input: Only a program that came from Scratch[^\n]*\n$/);
});

test('render writes SVG', () => {
  expect(masonry('render - -o tune.svg', TUNE).status).toBe(0);
  expect(read('tune.svg')).toMatch(/^<svg.*>forward<\/text>/s);
});

test('render draws the atlas on request', () => {
  expect(masonry('render - -o atlas.svg --view atlas', TUNE).status).toBe(0);
  expect(read('atlas.svg')).toMatch(/^<svg[^>]* width="1600" height="1000".*>forward 4<\/text>/s);
});

test('render mirrors the bricks on request', () => {
  expect(masonry('render - -o mirrored.svg --direction rtl', TUNE).status).toBe(0);
  expect(read('mirrored.svg')).toMatch(/<g transform="matrix\(-1 .*text-anchor="end"[^>]*>forward</s);
});

test.each([
  ['--help', 0, /^$/],
  ['info missing.tb', 1, /^masonry: missing.tb: There is no such file or folder.\n$/],
  ['convert - -o out.txt', 2, /must end in one of/],
  ['explode', 2, /unknown command/],
])('`masonry %s` exits with %d', (line, code, message) => {
  const { status, stderr } = masonry(line, TUNE);
  expect(status).toEqual(code);
  expect(stderr).toEqual(expect.stringMatching(message));
  expect(existsSync(join(folder, 'out.txt'))).toBe(false);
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
  expect({ status, stdout }).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^masonry diff tune.tb\n\+ forward 4/),
  });
});

test('info goes on past a file that it cannot read', () => {
  write('one.tb', TUNE);
  const { status, stdout, stderr } = masonry('info missing.tb one.tb --json');
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining('missing.tb: There is no such') });
  expect(JSON.parse(stdout)).toMatchObject([
    { file: 'missing.tb', error: expect.any(String) },
    { file: 'one.tb', bricks: 2 },
  ]);
});

test('a stated encoding is used', () => {
  const file = Buffer.from('[[0,["text",{"value":"\xe4\xe0"}],0,0,[null]]]', 'latin1');
  expect(masonry('convert - -o - --to tb --encoding windows-1251', file).stdout).toContain('"да"');
});

function pngOf(document: MasonryDocument, warn: (message: string) => void = () => {}) {
  const program = new Program();
  program.load(document);
  return renderPng(program, warn);
}

test('a PNG has two pixels a unit, and shows its labels', () => {
  const saying = (text: string) => documentOf([0, 0, { is: 'a:say', fields: { text } }]);
  expect(masonry('render - -o cat.png', JSON.stringify(saying('bud'))).status).toBe(0);
  const png = readFileSync(join(folder, 'cat.png'));
  expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(renderSvg(saying('bud')))![1]));
  // The same letters are as wide, so only drawn text can tell the two pictures apart.
  expect(png.equals(pngOf(saying('dub')))).toBe(false);
  expect(png.equals(pngOf(saying('bud')))).toBe(true);
});

test('a PNG has the first of its sans-serif fonts that the system has', () => {
  const { Resvg } = createRequire(import.meta.url)('@resvg/resvg-js') as {
    Resvg: new (svg: string) => { render(): { pixels: Buffer } };
  };
  const drawn = (font: string) => {
    const text = `<text y="15" font-family="${font}">Illinois</text>`;
    return new Resvg(`<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20">${text}</svg>`).render().pixels;
  };
  const fallback = drawn('No Such Font');
  const first = FONT.split(', ').find((font) => !drawn(font).equals(fallback)) ?? 'No Such Font';
  expect(drawn(FONT).equals(drawn(first))).toBe(true);
});

test('a huge picture is scaled down with a warning, and one of too many bricks is refused', () => {
  const warnings: string[] = [];
  const png = pngOf(documentOf([0, 0, 'a:step'], [900_000, 0, 'b:step']), (message) => warnings.push(message));
  expect(Buffer.from(png).readUInt32BE(16)).toBeLessThanOrEqual(16_384);
  expect(warnings).toEqual([expect.stringContaining('left out')]);
  expect(() => pngOf(chain(100_001))).toThrow('the limit for a PNG is 100,000');
  const wide = documentOf([0, 0, 'a:wide']);
  wide.definitions = [
    { type: 'wide', kind: 'statement', parts: [{ repeat: 'n', default: 30_000, parts: [{ arg: 'n' }] }] },
  ];
  expect(() => pngOf(wide)).toThrow('too many for a PNG');
});

test.runIf(existsSync('/dev/full'))('a failed write to standard output is told', () => {
  const full = openSync('/dev/full', 'w');
  const { status, stderr } = masonry('info -', TUNE, full);
  closeSync(full);
  expect({ status, stderr }).toEqual({ status: 1, stderr: 'masonry: standard output: The disk is full.\n' });
});

const hasScript = process.platform === 'linux' && spawnSync('script', ['--version']).status === 0;

test.runIf(hasScript)('a terminal is shown progress, and is not sent a picture', () => {
  write('one.tb', TUNE);
  const { status, stdout } = spawnSync('script', ['-qec', `${COMMAND} render one.tb -o - --to png`, '/dev/null'], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, TERM: 'xterm' },
  });
  expect(status).toBe(1);
  expect(stdout).toContain('Drawing…');
  expect(stdout).toContain('masonry: standard output: It is a terminal');
  expect(stdout).not.toContain('IHDR');
});

test.skipIf(process.platform === 'win32')(
  'as the driver of a real git, diff takes conflicts, renames, modes and dashes',
  () => {
    const cwd = join(folder, 'repository');
    mkdirSync(cwd);
    // Inside a git hook, the GIT_ variables would point the throw-away repository at the real one.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
    const settings = [
      'user.name=Test',
      'user.email=test@example.invalid',
      'commit.gpgsign=false',
      `diff.masonry.command=${COMMAND} diff`,
    ];
    const git = (line: string) =>
      spawnSync('git', [...settings.flatMap((each) => ['-c', each]), ...line.split(' ')], {
        cwd,
        env,
        encoding: 'utf8',
      });
    const commit = (value: string): void => {
      write('repository/-c.tb', TUNE.replace('4', value));
      git('add -A');
      git(`commit -m ${value}`);
    };
    git('init --template= -b ours');
    write('repository/.gitattributes', '*.tb diff=masonry\n');
    write('repository/-old.tb', TUNE.replace('4', '9'));
    commit('1');
    git('branch theirs');
    commit('2');
    git('checkout theirs');
    commit('3');
    git('merge ours');
    git('mv -- -old.tb --json.tb');
    chmodSync(join(cwd, '--json.tb'), 0o755);
    git('add -- --json.tb');

    const staged = git('diff --cached -M');
    expect(staged.status).toBe(0);
    expect(staged.stdout).toContain('* Unmerged path -c.tb\n');
    expect(staged.stdout).toContain('rename from -old.tb\nrename to --json.tb\nold mode 100644\nnew mode 100755\n');
    expect(git('diff ours theirs')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^masonry diff -c.tb\n~ 2 +→ +3/),
    });
    // The working file holds the marks of the conflict.
    expect(git('diff HEAD -- -c.tb')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('! Cannot compare the new version'),
    });
  },
);
