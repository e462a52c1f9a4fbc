import { cp, mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright';
import { build, preview, type AliasOptions, type Rolldown } from 'vite';

export type Chunk = Rolldown.OutputChunk;

const ROOT = resolve(import.meta.dirname, '../..');
const FOLDER = join(ROOT, '.cache/size');
const HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
  <div id="host" style="height: 700px"></div><script type="module" src="./main.js"></script></html>`;

/** Builds the package's code, where the pages find it by name. */
export async function buildPackage(): Promise<void> {
  const folder = join(FOLDER, 'node_modules/pixi-masonry');
  const configFile = join(ROOT, 'scripts/library.config.ts');
  await build({ configFile, build: { outDir: join(folder, 'dist'), emptyOutDir: true } });
  await cp(join(ROOT, 'package.json'), join(folder, 'package.json'));
  // Without one of their own, the pages would count as part of the checkout's package.
  await writeFile(join(FOLDER, 'package.json'), '{ "type": "module" }');
}

/** The folder in which a page is built. */
export function rootOf(name: string): string {
  return join(FOLDER, name);
}

/** How a page is built, beside Vite's defaults. */
export interface Recipe {
  /** Pixi is left out of the chunks, and served as a file of its own. */
  readonly withoutPixi?: boolean;
  readonly alias?: AliasOptions | undefined;
}

export async function buildPage(name: string, script: string, { withoutPixi, alias }: Recipe): Promise<Chunk[]> {
  const root = rootOf(name);
  await mkdir(root, { recursive: true });
  await Promise.all([writeFile(join(root, 'index.html'), HTML), writeFile(join(root, 'main.js'), script)]);
  const pixiApart = { external: /^pixi\.js(\/|$)/, output: { paths: () => '/pixi.js' } };
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    build: { rolldownOptions: withoutPixi ? pixiApart : {} },
  })) as Rolldown.RolldownOutput;
  if (withoutPixi) await cp(join(ROOT, 'node_modules/pixi.js/dist/pixi.min.mjs'), join(root, 'dist/pixi.js'));
  return output.filter((file) => file.type === 'chunk');
}

/** The chunks that a built page fetches until it is ready and the network is idle. */
export async function fetchedBy(browser: Browser, name: string, chunks: readonly Chunk[]): Promise<Chunk[]> {
  const root = rootOf(name);
  const server = await preview({ root, configFile: false, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } });
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
  try {
    const paths = new Set<string>();
    page.on('request', (request) => paths.add(new URL(request.url()).pathname.slice(1)));
    const failure = new Promise((_, reject) => page.on('pageerror', reject));
    await page.goto(server.resolvedUrls!.local[0]!, { waitUntil: 'commit' });
    await Promise.race([page.waitForFunction('window.ready'), failure]);
    await page.waitForLoadState('networkidle');
    return chunks.filter(({ fileName }) => paths.has(fileName));
  } finally {
    await page.context().close();
    await server.close();
  }
}

/** Gzipped bytes, with each file compressed by itself. */
export function bytesOf(chunks: readonly Chunk[]): number {
  return chunks.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
}

/** Deals the bytes of each chunk out to its modules by the length of their code, so each share is an estimate. */
export function sharesOf(chunks: readonly Chunk[]): [module: string, bytes: number][] {
  return chunks.flatMap((chunk) => {
    const modules = Object.entries(chunk.modules).map(([id, { code }]) => ({
      name: id.replace(/^.*\/(src|node_modules)\/|\0/, ''),
      length: (code ?? '').replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*|\s+?/gm, '').length,
    }));
    const ratio = bytesOf([chunk]) / modules.reduce((sum, { length }) => sum + length, 1);
    return modules.map(({ name, length }): [string, number] => [name, Math.round(length * ratio)]);
  });
}
