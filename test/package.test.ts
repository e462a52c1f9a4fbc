// Installs the package outside the checkout, and uses it from there.
import { cp, mkdtemp, readFile, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser, type Page } from 'playwright';
import ts from 'typescript';
import { preview } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import type {} from '../playground/main.js';
import { browserLaunchOptions } from '../scripts/find-browser.js';
import { copyCheckout, install, pack, run, writeFiles } from './package-install.js';
import { buildPage, MUSIC_BLOCKS, OWN_FORMAT, pageFiles, TYPED_CONSUMER, type Chunk } from './package-pages.js';

const PATIENCE = { timeout: 30_000 };
const BARE = { extensions: [] };
const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => manifest.name + path.slice(1));

let folder: string;
let browser: Browser;

const packed = (...path: string[]) => join(folder, 'tarball', ...path);
const holds = (pattern: RegExp) => (chunk: Chunk) => chunk.moduleIds.some((id) => pattern.test(id));
const hasReader = holds(/pixi-masonry\/dist\/formats\/(musicblocks\/|read-program)/);
const hasExtension = holds(/pixi-masonry\/dist\/extensions\//);

/** Serves `root`/dist under a strict policy, and waits for the page to have its editor. */
async function visit(root: string) {
  const headers = { 'Content-Security-Policy': "default-src 'self'" };
  const server = await preview({
    root,
    configFile: false,
    logLevel: 'error',
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
  onTestFinished(async () => {
    await page.context().close();
    await server.close();
  });
  const errors: string[] = [];
  const fetched: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('request', (request) => fetched.push(new URL(request.url()).pathname.slice(1)));
  // A violation whose exception is caught shows only as this event.
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) =>
      console.error(`${event.blockedURI} violates ${event.violatedDirective}`),
    ),
  );
  await page.goto(server.resolvedUrls!.local[0]!);
  await expect.poll(async () => errors.length > 0 || page.evaluate(() => 'editor' in window), PATIENCE).toBe(true);
  expect(errors).toEqual([]);
  return { page, errors, fetched };
}

/** Drags the first stack with the mouse, and expects the program to have it at the new place. */
async function dragBrick(page: Page) {
  const look = () =>
    page.evaluate(async () => {
      await window.editor.settled();
      const stack = window.editor.program.toJSON().stacks[0]!;
      const { x, y, height } = window.editor.rectOf(stack.bricks[0]!);
      return { grip: { x: x + 12, y: y + height / 2 }, world: { x: stack.x, y: stack.y } };
    });
  const before = await look();
  await page.mouse.move(before.grip.x, before.grip.y);
  await page.mouse.down();
  await page.mouse.move(before.grip.x + 120, before.grip.y + 90, { steps: 6 });
  await page.mouse.up();
  await expect.poll(async () => (await look()).world, PATIENCE).not.toEqual(before.world);
  const { grip } = await look();
  expect(grip).toEqual({ x: expect.closeTo(before.grip.x + 120, -1), y: expect.closeTo(before.grip.y + 90, -1) });
}

beforeAll(async () => {
  // Vite builds for whatever this says, and Vitest sets it to "test".
  vi.stubEnv('NODE_ENV', 'production');
  folder = await realpath(await mkdtemp(join(tmpdir(), 'masonry-package-')));
  const repository = join(folder, 'repository');
  const url = await copyCheckout(repository);
  // Both must have ended before the folder can be removed.
  const installs = await Promise.allSettled([
    pack(repository).then((tarball) => install(packed(), tarball)),
    install(join(folder, 'git'), url),
  ]);
  for (const result of installs) if (result.status === 'rejected') throw result.reason;
  browser = await chromium.launch(await browserLaunchOptions());
}, 600_000);

afterAll(async () => {
  vi.unstubAllEnvs();
  await browser?.close();
  if (folder) await rm(folder, { recursive: true, force: true });
}, 120_000);

describe.each([
  ['a tarball', 'tarball'],
  ['a git URL', 'git'],
])('the package, installed from %s,', (_, project) => {
  it("shares its host's copy of Pixi", async () => {
    const { packages } = JSON.parse(await readFile(join(folder, project, 'package-lock.json'), 'utf8'));
    expect(Object.keys(packages).filter((path) => path.endsWith('/pixi.js'))).toEqual(['node_modules/pixi.js']);
    expect(packages['node_modules/pixi-masonry'].peerDependencies).toHaveProperty(['pixi.js']);
  });

  it('lets a brick be dragged in a production page that awaits it at top level, under a strict policy', async () => {
    const root = join(folder, project, 'page');
    const chunks = await buildPage(root, {}, MUSIC_BLOCKS);
    const { page, errors, fetched } = await visit(root);
    await dragBrick(page);
    const loaded = chunks.filter(({ fileName }) => fetched.includes(fileName));
    expect(loaded.some(hasReader)).toBe(true);
    expect(loaded.some(hasExtension)).toBe(true);
    expect(errors).toEqual([]);
  });
});

it.each(ENTRIES)('lets plain Node import %s, with the exports of its source, and then exit', async (entry) => {
  const code = `console.log(JSON.stringify(Object.keys(await import('${entry}'))));`;
  const printed = await run(packed(), process.execPath, ['--input-type=module', '-e', code], 50_000);
  // Vitest imports one module at a time, which outlasts the stand-in that the source lends to Node 20.
  vi.stubGlobal('navigator', { userAgent: '' });
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(JSON.parse(printed)).toEqual(Object.keys(await import(entry)).sort());
});

it('has a command that knows its version, and reads a file of another editor', async () => {
  const command = packed('node_modules/pixi-masonry', manifest.bin.masonry);
  await writeFiles(packed(), { 'tune.tb': MUSIC_BLOCKS });
  expect(await run(packed(), process.execPath, [command, '--version'])).toBe(`${manifest.version}\n`);
  expect(await run(packed(), process.execPath, [command, 'info', 'tune.tb'])).toMatch(/format +musicblocks/);
});

it('has types that satisfy a strict consumer, and are sound themselves', async () => {
  await writeFiles(packed(), { 'consumer.ts': TYPED_CONSUMER });
  const settings = { strict: true, skipLibCheck: false, module: 'NodeNext', target: 'ES2022', types: [] };
  const { options } = ts.convertCompilerOptionsFromJson(settings, packed());
  const program = ts.createProgram([packed('consumer.ts')], options);
  // The declarations of other packages are not ours to mend.
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => /\/tarball\/(consumer|node_modules\/pixi-masonry\/)/.test(fileName));
  const problems = ours.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  expect(ours.length).toBeGreaterThan(ENTRIES.length);
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe('');
});

it('lets a brick be dragged in a page that loads one file by a plain script tag', async () => {
  const root = packed('script-tag');
  const main = `Masonry.createEditor(document.getElementById('host')).then(async (editor) => {
    await editor.open(${JSON.stringify(MUSIC_BLOCKS)});
    window.editor = editor;
  });`;
  const scripts = '<script src="masonry.global.js"></script><script src="main.js"></script>';
  await writeFiles(join(root, 'dist'), pageFiles(scripts, main));
  await cp(packed('node_modules/pixi-masonry/dist/masonry.global.js'), join(root, 'dist/masonry.global.js'));
  const { page, errors, fetched } = await visit(root);
  await dragBrick(page);
  expect(await page.evaluate(() => typeof customElements.get('masonry-editor'))).toBe('function');
  expect(fetched.filter((path) => path.endsWith('.js')).sort()).toEqual(['main.js', 'masonry.global.js']);
  expect(errors).toEqual([]);
});

it('fetches a language from beside the file of a plain script tag', async () => {
  const root = packed('script-tag-german');
  const main = `Masonry.createEditor(document.getElementById('host'), { locale: 'de-AT' }).then((editor) => {
    window.editor = editor;
  });`;
  const scripts = '<script src="lib/masonry.global.js"></script><script src="main.js"></script>';
  await writeFiles(join(root, 'dist'), pageFiles(scripts, main));
  await cp(packed('node_modules/pixi-masonry/dist'), join(root, 'dist/lib'), { recursive: true });
  const { page, fetched } = await visit(root);
  await page.getByRole('button', { name: 'Rückgängig' }).waitFor();
  expect(fetched.filter((path) => path.includes('locales')).sort()).toEqual([
    'lib/editor/locales/de.js',
    'lib/extensions/locales/de.js',
  ]);
  expect(await readFile(join(root, 'dist/lib/masonry.global.js'), 'utf8')).not.toContain('Rückgängig');
});

it('fetches no other language for an English page', async () => {
  const chunks = await buildPage(packed('english'), {}, OWN_FORMAT);
  const { fetched } = await visit(packed('english'));
  const foreign = chunks.filter(({ code }) => /Deshacer|Alto contraste/.test(code)).map(({ fileName }) => fileName);
  // Two are Spanish, and Portuguese has the same words for high contrast.
  expect(foreign).toHaveLength(3);
  expect(foreign.filter((name) => fetched.includes(name))).toEqual([]);
});

describe('the bare editor', () => {
  it('adds at most 100 KB gzipped to Pixi', async ({ annotate }) => {
    const chunks = await buildPage(packed('size'), BARE, OWN_FORMAT, /^pixi\.js(\/|$)/);
    await cp(packed('node_modules/pixi.js/dist/pixi.min.mjs'), packed('size/dist/pixi.js'));
    const { page, fetched } = await visit(packed('size'));
    await page.evaluate(() => window.editor.settled());
    const loaded = chunks.filter(({ fileName }) => fetched.includes(fileName));
    const bytes = loaded.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
    await annotate(`${bytes} bytes gzipped`);
    expect(bytes).toBeLessThanOrEqual(100_000);
  });

  it('fetches neither the readers nor the extensions', async () => {
    const chunks = await buildPage(packed('bare'), BARE, OWN_FORMAT);
    const { page, errors, fetched } = await visit(packed('bare'));
    await dragBrick(page);
    expect([chunks.some(hasReader), chunks.some(hasExtension)]).toEqual([true, true]);
    const lazy = chunks.filter((chunk) => hasReader(chunk) || hasExtension(chunk));
    expect(lazy.map(({ fileName }) => fileName).filter((name) => fetched.includes(name))).toEqual([]);
    expect(errors).toEqual([]);
  });
});
