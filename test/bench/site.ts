import { join, resolve } from 'node:path';
import { build, preview, type InlineConfig } from 'vite';
import site from '../../vite.config.js';

const REPOSITORY = resolve(import.meta.dirname, '../..');
const PAGES = join(import.meta.dirname, 'pages');

/** Where a run leaves its build, profiles and pictures. */
export const OUTPUT = join(REPOSITORY, '.cache/bench');

/** The built pages. */
export const SITE = join(OUTPUT, 'site');

/** Builds the pages for production and serves them on the loopback address. `readable` keeps function names. */
export async function serveSite(pages: string[], readable: boolean) {
  const config: InlineConfig = {
    configFile: false,
    base: site.base,
    resolve: site.resolve,
    root: PAGES,
    publicDir: join(REPOSITORY, 'node_modules/blockly/media'),
    logLevel: 'error',
    build: {
      target: 'es2022',
      outDir: SITE,
      emptyOutDir: true,
      minify: !readable,
      sourcemap: readable,
      rolldownOptions: { input: [...new Set(pages)].map((page) => join(PAGES, `${page}.html`)) },
    },
    preview: {
      host: '127.0.0.1',
      port: 0,
      // An isolated page gets finer timers.
      headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
    },
  };
  await build(config);
  const server = await preview(config);
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}
