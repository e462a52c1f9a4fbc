// Prints how much script a first page fetches. See "Size" in docs/performance.md.
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import site from '../../vite.config.js';
import { browserLaunchOptions } from '../find-browser.js';
import { PAGES } from './pages.js';
import { buildPackage, buildPage, bytesOf, fetchedBy, sharesOf, type Chunk, type Recipe } from './weigh.js';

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

await buildPackage();
const browser = await chromium.launch(await browserLaunchOptions());

async function weigh(name: string, recipe: Recipe = {}): Promise<Chunk[]> {
  return fetchedBy(browser, name, await buildPage(name, PAGES[name]!, recipe));
}

try {
  for (const name of names) {
    const fetched = await weigh(name);
    const ours =
      name === 'blockly' ? '' : `, ${format(bytesOf(await weigh(name, { withoutPixi: true })))} without Pixi`;
    console.log(`${name.padEnd(8)} ${format(bytesOf(fetched))} bytes gzipped in ${fetched.length} files${ours}`);
    if (!values.modules) continue;
    // The package's build joins modules, so these come from a build of src/.
    const shares = sharesOf(await weigh(name, { alias: site.resolve?.alias })).sort((a, b) => b[1] - a[1]);
    for (const [module, bytes] of shares) if (bytes > 0) console.log(`         ${format(bytes)} ${module}`);
  }
} finally {
  await browser.close();
}
