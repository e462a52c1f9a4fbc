// Makes the README's pictures from the playground, and one of each example for their index.
// Names on the command line, such as `readme game`, make only those.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright';
import { createServer } from 'vite';
import { browserLaunchOptions } from './find-browser.js';

const root = resolve(import.meta.dirname, '..');
/** The part of an example below its header, which is pictured at half its size. */
const EXAMPLE = { width: 960, height: 560 };

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name }).first().dispatchEvent('click');

/** What is done to an example before its picture is taken. */
const POSES: Readonly<Record<string, (page: Page) => Promise<void>>> = {
  async turtle(page) {
    await press(page, 'Run');
    await page.getByText('Finished.').waitFor();
  },
  async game(page) {
    await press(page, 'Level 4');
    for (const name of ['until', 'hop', 'if', 'turn right']) await press(page, name);
  },
  async blockly(page) {
    await page.getByText('Opened').waitFor();
  },
  async million(page) {
    await page.getByText('1,000,000 bricks').first().waitFor();
  },
  async benchmark(page) {
    await page.getByLabel('Bricks').selectOption('10000');
    await press(page, 'Measure');
    await page.getByText('all in view').first().waitFor();
  },
};

async function pictureReadme(browser: Browser, site: string): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1320, height: 600 }, deviceScaleFactor: 1.5 });
  await page.goto(site);
  await page.waitForFunction('window.editor?.program.size > 0');
  await page.locator('.take canvas').first().waitFor();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByText('Finished.').waitFor();
  await page.mouse.move(0, 0);
  await page.evaluate('editor.settled()');
  await page.locator('main').screenshot({ path: resolve(root, 'assets/screenshot.png') });
  await page.close();
}

async function pictureAtlas(browser: Browser, site: string): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1320, height: 760 } });
  page.setDefaultTimeout(120_000);
  await page.goto(site);
  await page.waitForFunction('window.editor?.program.size > 0');
  await press(page, 'New');
  await press(page, '100,000 bricks');
  await page.waitForFunction('editor.program.size === 100000');
  await page.evaluate(
    "editor.panels.close('palette'), editor.commands.run('atlas', true).then(() => editor.settled())",
  );
  // The playground's notice and the checks come late.
  await page.waitForTimeout(3000);
  await page.locator('#host').screenshot({ path: resolve(root, 'assets/atlas.png') });
  await page.close();
}

async function pictureExample(browser: Browser, site: string, name: string): Promise<void> {
  const page = await browser.newPage({ viewport: EXAMPLE });
  page.setDefaultTimeout(120_000);
  await page.goto(`${site}examples/${name}/`, { waitUntil: 'networkidle' });
  const top = Math.ceil((await page.locator('body > header').boundingBox())!.height);
  await page.setViewportSize({ ...EXAMPLE, height: EXAMPLE.height + top });
  await POSES[name]?.(page);
  // Not every example lets a script ask whether it has settled.
  await page.waitForTimeout(1500);
  // Playwright itself writes no WebP.
  const session = await page.context().newCDPSession(page);
  const clip = { x: 0, y: top, ...EXAMPLE, scale: 0.5 };
  const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 82, clip });
  mkdirSync(resolve(root, 'examples/pictures'), { recursive: true });
  writeFileSync(resolve(root, `examples/pictures/${name}.webp`), data, 'base64');
  await page.close();
}

const index = readFileSync(resolve(root, 'examples/index.html'), 'utf8');
const examples = Array.from(index.matchAll(/pictures\/([\w-]+)\.webp/g), ([, name]) => name!);
const names = process.argv.length > 2 ? process.argv.slice(2) : ['readme', 'atlas', ...examples];

const server = await createServer({ root, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
const site = (await server.listen()).resolvedUrls!.local[0]!;
const browser = await chromium.launch(await browserLaunchOptions());
try {
  for (const name of names) {
    if (name === 'readme') await pictureReadme(browser, site);
    else if (name === 'atlas') await pictureAtlas(browser, site);
    else await pictureExample(browser, site, name);
  }
} finally {
  await browser.close();
  await server.close();
}
