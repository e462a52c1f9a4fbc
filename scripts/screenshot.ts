// Makes the README's picture from the playground.
import { resolve } from 'node:path';
import { chromium } from 'playwright';
import { createServer } from 'vite';
import { browserLaunchOptions } from './find-browser.js';

const root = resolve(import.meta.dirname, '..');
const server = await (await createServer({ root, logLevel: 'error', server: { port: 0 } })).listen();
const browser = await chromium.launch(await browserLaunchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1320, height: 600 }, deviceScaleFactor: 1.5 });
  await page.goto(server.resolvedUrls!.local[0]!);
  await page.waitForFunction('window.editor?.program.size > 0');
  await page.locator('.take canvas').first().waitFor();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByText('Finished.').waitFor();
  await page.mouse.move(0, 0);
  await page.evaluate('editor.settled()');
  await page.locator('main').screenshot({ path: resolve(root, 'assets/screenshot.png') });
} finally {
  await browser.close();
  await server.close();
}
