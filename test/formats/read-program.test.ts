import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readProgram } from '../../src/formats/index.js';
import { checkBrickCount } from '../../src/formats/limits.js';
import { entries, escapeHtml, page, TUNE } from './projects.js';

const JSON_TEXT = JSON.stringify(TUNE);
const WITH_ID = '<div class="code" id="codeBlock">';
const SCORE = `\\version "2.18.2"\n%{ tablature %}\n{ c'4 }\n%{\n\n${JSON_TEXT.replaceAll(']],', ']],\n')}\n%}\n`;

test('a Masonry document is returned as parsed, without being checked', async () => {
  const document = { format: 'masonry', version: 99, extra: [1] };
  expect(await readProgram(JSON.stringify(document))).toEqual({ format: 'masonry', document, warnings: [] });
});

test.each<[string, string | Uint8Array]>([
  ['re-indented text with CRLF', `\r\n${JSON.stringify(TUNE, null, 2).replaceAll('\n', '\r\n')}`],
  ['text with a byte-order mark', `\ufeff${JSON_TEXT}`],
  ['a plain page whose text holds markup', page(JSON_TEXT)],
  ['a plain page with an id on its code', page(JSON_TEXT, WITH_ID)],
  ['an escaped page', page(escapeHtml(JSON_TEXT), WITH_ID)],
  ['a page from the Planet', page(escapeHtml(JSON_TEXT, '&#39;'))],
  ['a page with its attributes rewritten', page(`\n  ${JSON_TEXT}\n`, "<DIV id=codeBlock\n class='code'>")],
  ['a page in UTF-16', Buffer.from(`\ufeff${page(JSON_TEXT)}`, 'utf16le')],
  ['a LilyPond export', SCORE],
  ['a LilyPond export with CRLF', SCORE.replaceAll('\n', '\r\n')],
])('%s gives the same program as the plain array', async (_, source) => {
  const { format, document, warnings } = await readProgram(source);
  const { bricks, stacks } = (await readProgram(JSON_TEXT)).document;
  expect({ format, warnings }).toEqual({ format: 'musicblocks', warnings: [] });
  expect(document).toMatchObject({ bricks, stacks });
  expect(document.bricks.at(-1)?.fields).toEqual({ value: `l'été <b> & "</div>" &amp; ]], %}` });
});

test("a page's title, description and picture are kept", async () => {
  const { document } = await readProgram(page(JSON_TEXT));
  const details = { title: 'Round', description: 'Bells & drums', image: 'data:image/png;base64,AAAA' };
  expect(document.title).toBe('Round');
  expect(document.source).toEqual({ format: 'musicblocks', data: { container: 'html', page: details } });
});

test('an array that mentions html is not taken for a page', async () => {
  const { document } = await readProgram(JSON.stringify(entries([['text', { value: page('[]') }], null])));
  expect(document.bricks[0]?.fields).toEqual({ value: page('[]') });
});

test('an empty array is an empty project', async () => {
  expect((await readProgram('[]')).document).toMatchObject({ stacks: [], bricks: [] });
});

test('a file in a legacy code page opens, with a warning about the guess', async () => {
  const bytes = Buffer.from(JSON.stringify(entries([['text', { value: 'été' }], null])), 'latin1');
  const { document, warnings } = await readProgram(bytes);
  expect(document.bricks[0]?.fields).toEqual({ value: 'été' });
  expect(warnings).toEqual([{ message: expect.stringContaining('Windows-1252') }]);
});

describe('what cannot be read', () => {
  test.each<[string, string | Uint8Array]>([
    ['empty', new Uint8Array()],
    ['a zip archive with no project in it', zipSync({ 'notes.txt': strToU8('hello') })],
    ['a Scratch 1.4 project', Buffer.from('ScratchV02')],
    ['a PNG picture', Buffer.from('\x89PNG\r\n', 'latin1')],
    ['binary data', Uint8Array.of(7, 8, 0, 0, 200, 9)],
    ['a Scratch 2 project', '{"objName": "Stage"}'],
    ['a JSON object', '{"name": "x"}'],
    ['a JSON array with no Music Blocks entry', '[[1, 2], [3, 4]]'],
    ['a web page with no Music Blocks project', '<html><p>Hello</p></html>'],
    ['a truncated web page', page(JSON_TEXT).slice(0, 60)],
    ['a LilyPond score with no Music Blocks project', '\\version "2.18.2"\n{ c }'],
    ['text that starts with "Dear Ann"', 'Dear Ann'],
  ])('is named when it is %s', async (what, source) => {
    const error = { name: 'MasonryError', message: expect.stringContaining(`The file is ${what}`) };
    await expect(readProgram(source)).rejects.toMatchObject(error);
  });

  test.each([
    ['an array', JSON_TEXT],
    ['a plain page', page(JSON_TEXT)],
    ['an escaped page', page(escapeHtml(JSON_TEXT))],
    ['a LilyPond export', SCORE],
  ])('is called truncated when it is %s cut anywhere in the project', async (_, whole) => {
    for (let end = whole.indexOf('[[0') + 3; end < whole.lastIndexOf(']]]'); end++) {
      await expect(readProgram(whole.slice(0, end)), whole.slice(end - 20, end)).rejects.toThrow('truncated');
    }
  });

  test('is placed by line and column in the page, not in the unescaped text', async () => {
    const source = '<html>\n<div class="code">[[0,&quot;a&quot; 0]]</div></html>';
    await expect(readProgram(source)).rejects.toThrow('line 2, column 37');
  });

  test('includes files past the limits', async () => {
    await expect(readProgram(new Uint8Array(257 * 2 ** 20))).rejects.toThrow('257 MB, and the limit is 256 MB');
    expect(() => checkBrickCount(2_000_001)).toThrow('2,000,001 bricks');
  });
});

describe('each format, as people have it,', () => {
  const scratch = {
    targets: [{ isStage: true, name: 'Café', blocks: { a: { opcode: 'looks_hide', topLevel: true, x: 0, y: 0 } } }],
  };
  const blockly = { blocks: { blocks: [{ type: 'text', id: 'a', x: 0, y: 0, fields: { TEXT: 'Café' } }] } };
  test.each([
    ['scratch', JSON.stringify(scratch, undefined, 2), 'project.json'],
    ['blockly', JSON.stringify(blockly, undefined, 2), 'a.JSON'],
    ['blockly', '<xml>\n<block type="text" id="a"><field name="TEXT">Café</field></block>\n</xml>', 'a.xml'],
    ['musicblocks', '[\n[0,["text",{"value":"Café"}],0,0,[null]]\n]', 'a.tb'],
  ])('gives the same program: %s in %#', async (format, text, name) => {
    const clean = await readProgram(text);
    const folder = zipSync({ [`my work/${name}`]: strToU8(text), [`__MACOSX/my work/._${name}`]: new Uint8Array(9) });
    const variants = [
      `\ufeff${text}`,
      text.replaceAll('\n', '\r\n'),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(text, 'latin1'),
    ];
    expect(clean.format).toBe(format);
    for (const variant of variants) expect((await readProgram(variant)).document).toEqual(clean.document);
    const zipped = (await readProgram(folder)).document;
    delete zipped.source?.container;
    expect(zipped).toEqual(clean.document);
    await expect(readProgram(text.slice(0, -9))).rejects.toMatchObject({ name: 'MasonryError', code: 'invalid' });
  });
});

test.each([
  ['{"format":"masonry","bricks":[', '{"id":"a","type":"t"},'],
  ['{"targets":[{"blocks":{', '"a":{"opcode":"t"},'],
  ['<xml>', '<block type="t"/>'],
  ['[', '[0,"t",0,0,[null]],'],
])('too many bricks are refused before %s… is parsed', async (start, brick) => {
  // The text is cut short, so parsing it would give another error.
  await expect(readProgram(start + brick.repeat(2_100_000))).rejects.toThrow('over 2,000,000 bricks');
});
