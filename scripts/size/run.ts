// Prints how much script a first page fetches. See "Size" in docs/performance.md.
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { browserLaunchOptions } from '../find-browser.js';
import { PAGES } from './pages.js';
import { buildPage, bytesOf, fetchedBy, sharesOf, type Chunk } from './weigh.js';

const PIXI = /^pixi\.js(\/|$)/;

const { values, positionals } = parseArgs({ options: { modules: { type: 'boolean' } }, allowPositionals: true });
const names = positionals.length > 0 ? positionals : Object.keys(PAGES);
const unknown = names.find((name) => !Object.hasOwn(PAGES, name));
if (unknown) {
  console.error(`There is no page "${unknown}". Choose from ${Object.keys(PAGES).join(', ')}.`);
  process.exit(2);
}

function format(bytes: number): string {
  return bytes.toLocaleString('en').padStart(7);
}

/** The same page is built with Pixi left out, and its chunks count if they hold a module that was fetched. */
async function withoutPixi(name: string, fetched: readonly Chunk[]): Promise<Chunk[]> {
  const modules = new Set(fetched.flatMap(({ moduleIds }) => moduleIds));
  const chunks = await buildPage(name, PAGES[name]!, PIXI);
  return chunks.filter(({ moduleIds }) => moduleIds.some((id) => modules.has(id)));
}

const browser = await chromium.launch(await browserLaunchOptions());
try {
  for (const name of names) {
    const fetched = await fetchedBy(browser, name, await buildPage(name, PAGES[name]!));
    const ours = name === 'blockly' ? '' : `, ${format(bytesOf(await withoutPixi(name, fetched)))} without Pixi`;
    console.log(`${name.padEnd(8)} ${format(bytesOf(fetched))} bytes gzipped in ${fetched.length} files${ours}`);
    const shares = values.modules ? sharesOf(fetched).sort((a, b) => b[1] - a[1]) : [];
    for (const [module, bytes] of shares) if (bytes > 0) console.log(`         ${format(bytes)} ${module}`);
  }
} finally {
  await browser.close();
}
