import { MasonryError, Program } from 'pixi-masonry';
import { expect, test } from 'vitest';
import { addHost, openEditor } from '../driver.js';
import { documentOf, outline } from '../programs.js';

const TEXT = JSON.stringify(documentOf([0, 0, 'new:step']));
const BLOCKLY = '{"blocks":{"languageVersion":0,"blocks":[{"type":"text_print","id":"new"}]}}';

const otherWindow = () =>
  addHost().appendChild(document.createElement('iframe')).contentWindow as unknown as typeof globalThis;

test('what holds no program is refused by name, and the program stays', async () => {
  const editor = await openEditor(documentOf([0, 0, 'old:step']));
  const used = new Response(TEXT);
  await used.text();
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  const cases: [source: unknown, named: string][] = [
    [new Map(), 'Map'],
    [new (otherWindow().Set)(), 'Set'],
    [new Date(), 'Date'],
    [new Error('no'), 'Error'],
    [new URL(location.href), 'URL'],
    [document.createElement('input'), 'HTMLInputElement'],
    [new Event('drop'), 'Event'],
    [new DataTransfer().files, 'FileList'],
    [new (class Project {})(), 'Project'],
    [new Blob([TEXT]).stream(), 'ReadableStream'],
    [() => TEXT, 'a function'],
    [Promise.resolve(undefined), 'undefined'],
    [Promise.resolve(new Map()), 'Map'],
    [new Response(TEXT, { status: 404 }), '404'],
    [used, 'has been read'],
    [[new File([TEXT], 'a.json')], 'File'],
    [{ file: undefined }, 'no data'],
    [{ blocks: { languageVersion: 0, blocks: new Set() } }, 'Set under "blocks"'],
    [cycle, 'not JSON data'],
  ];
  for (const [source, named] of cases) {
    for (const method of ['open', 'read'] as const) {
      const error = await editor[method](source as never).catch((reason: unknown) => reason);
      expect(error, named).toBeInstanceOf(MasonryError);
      expect((error as Error).message).toContain(named);
    }
  }
  expect(outline(editor.program)).toBe('old');
});

test('files, bytes and data of any window open, and so do responses, promises and programs', async () => {
  const editor = await openEditor();
  const other = otherWindow();
  const bytes = other.Uint8Array.from(new TextEncoder().encode(TEXT));
  // A page that is not isolated has shared memory only through WebAssembly.
  const shared = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer;
  new Uint8Array(shared).fill(0x20).set(bytes);
  const program = new Program();
  program.load(JSON.parse(TEXT));
  const sources = {
    file: new other.File([TEXT], 'a.json'),
    bytes,
    buffer: bytes.buffer,
    view: new other.DataView(bytes.buffer),
    shared,
    parsed: other.JSON.parse(BLOCKLY),
    response: new other.Response(TEXT),
    promise: other.Promise.resolve(new Response(TEXT)),
    program,
  };
  for (const [name, source] of Object.entries(sources)) {
    await editor.open('{}');
    expect(editor.program.size).toBe(0);
    await editor.open(source);
    expect(outline(editor.program), name).toBe('new');
  }
});

test('an open that waits for a promise gives way to a later one', async () => {
  const editor = await openEditor();
  const waiting = editor.open(new Promise<string>(() => {}));
  await editor.open(TEXT);
  await expect(waiting).rejects.toMatchObject({ name: 'AbortError' });
});

test('a stated encoding reaches the reader', async () => {
  const editor = await openEditor();
  const [before, after] = JSON.stringify({ ...documentOf(), title: '@' }).split('@');
  const file = new Blob([before!, new Uint8Array([0xc4, 0xe0]), after!]);
  await editor.open(file, { encoding: 'windows-1251' });
  expect(editor.program.title).toBe('Да');
  expect((await editor.read(file, { encoding: 'koi8-r' })).document.title).toBe('дЮ');
});
