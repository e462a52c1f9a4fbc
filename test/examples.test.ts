import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { chromium, type Browser } from 'playwright';
import { build, preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { browserLaunchOptions } from '../scripts/find-browser.js';

const root = resolve(import.meta.dirname, '..');
const outDir = mkdtempSync(join(tmpdir(), 'masonry-site-'));
const slowly = { timeout: 40_000 };
let server: PreviewServer;
let browser: Browser;

beforeAll(async () => {
  await build({ root, logLevel: 'error', build: { outDir, emptyOutDir: true } });
  server = await preview({
    root,
    logLevel: 'error',
    base: '/some/sub/path/',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  browser = await chromium.launch(await browserLaunchOptions());
}, 120_000);

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(outDir, { recursive: true });
});

/** Goes there by the links, from the playground. An error in the page fails the test. */
async function visit(name: string) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.resolvedUrls!.local[0]);
  await page.locator('.take canvas').first().waitFor();
  await page.getByRole('link', { name: 'Examples' }).click();
  await page.getByRole('link', { name: new RegExp(`^${name}`) }).click();
  const cursor = page.locator('.mirror [tabindex="0"]').first();
  const keys = async (...all: string[]) => {
    await page.locator('.take canvas').first().waitFor();
    await cursor.focus();
    for (const key of all) await page.keyboard.press(key);
  };
  return {
    page,
    cursor,
    keys,
    text: (selector: string) => expect.poll(() => page.locator(selector).first().textContent(), slowly),
  };
}

test('Hello has a brick, and its source is a click away', async () => {
  const { page, cursor, keys, text } = await visit('Hello');
  await keys('ArrowDown');
  expect(await cursor.getAttribute('aria-label')).toBe('say hello, 1 of 1');
  await page.getByRole('link', { name: 'Source' }).click();
  await text('pre').toContain("editor.program.create('say'");
});

test('the Gallery looks different in each theme, and with its guides', async () => {
  const { page, keys } = await visit('Gallery');
  await keys();
  const pictures = new Set<string>();
  const look = async () => {
    await expect
      .poll(
        async () => pictures.size < pictures.add((await page.locator('.view').screenshot()).toString('base64')).size,
      )
      .toBe(true);
  };
  for (const label of ['Light', 'Dark', 'High contrast', 'Colour-blind safe']) {
    await page.locator('select').selectOption({ label });
    await look();
  }
  await page.getByLabel('Boxes and connection points').check();
  await look();
});

test('Turtle music steps, runs to its end, and shows its JavaScript', async () => {
  const { page, keys, text } = await visit('Turtle music');
  await keys();
  await page.getByText('JavaScript').click();
  await text('.stage .code').toContain('await petal(150, note);');
  await page.getByRole('button', { name: 'Step', exact: true }).click();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await text('.stage .output').toBe('For you!');
});

test('In a game, a wrong brick fails the first level, and the mouse mends it and wins', async () => {
  const { page, text } = await visit('In a game');
  await page.waitForFunction('window.editor');
  const named = (label: string) =>
    page.evaluate((label) => {
      const { app } = window as any;
      const { x, y } = app.stage.getChildByLabel(new RegExp(label), true).toGlobal({ x: 14, y: 14 });
      return [x, y + app.canvas.getBoundingClientRect().y] as const;
    }, label);
  const lastBrick = (down: number) =>
    page.evaluate((down) => {
      const { editor } = window as any;
      const { x, y, height } = editor.rectOf(editor.program.get('start').siblings.at(-1).id);
      return [x + 14, y + down * height] as const;
    }, down);
  const drag = async (from: readonly [number, number], to: readonly [number, number]) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 2 });
    await page.mouse.up();
    await page.evaluate('editor.settled()');
  };
  const press = async (name: string) => {
    await page.getByRole('button', { name }).waitFor({ state: 'attached' });
    await page.mouse.click(...(await named(name)));
  };
  await page.getByRole('button', { name: 'hop ahead' }).waitFor({ state: 'attached' });
  for (let i = 0; i < 3; i++) await drag(await named('hop ahead'), await lastBrick(1.3));
  await press('Run');
  await text('#news').toContain('into a gap');
  await page.waitForFunction('!editor.readOnly');
  await drag(await lastBrick(0.5), await named('^bin'));
  for (const name of ['turn right', 'hop ahead']) await drag(await named(name), await lastBrick(1.3));
  await press('Run');
  await press('Next level');
  await text('#news').toContain('The long bridge');
}, 120_000);

test('In a game, Tab goes from the palette to the bricks and on to Run, and the keys win a level', async () => {
  const { page, text } = await visit('In a game');
  await page.getByRole('button', { name: 'hop ahead' }).focus();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Enter', 'p', 'Enter', 'p', 'ArrowDown', 'ArrowDown', 'Enter', 'p', 'Home', 'Enter');
  await press('Tab', 'Enter');
  await text('#news').toContain('You reached the star!');
});

test('In an article, thirty editors open and the wheel scrolls past them', async () => {
  const { page } = await visit('In an article');
  await page.locator('masonry-editor').nth(29).waitFor({ state: 'attached' });
  const sizes = await page
    .locator('masonry-editor')
    .evaluateAll((all: any[]) => Promise.all(all.map(async ({ ready }) => (await ready).program.size)));
  expect(sizes).toEqual(Array(30).fill(3));
  await page.locator('masonry-editor').first().hover();
  await page.mouse.wheel(0, 500);
  await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(400);
});

test("React's state follows an edit, and the editor follows React's state", async () => {
  const { page, cursor, keys, text } = await visit('React');
  await keys('ArrowDown', 'ArrowDown', 'Delete');
  await text('aside pre').not.toContain('bread');
  await page.getByRole('button', { name: 'Reset' }).click();
  await keys('ArrowDown', 'ArrowDown');
  expect(await cursor.getAttribute('aria-label')).toBe('buy bread, 2 of 3');
  expect(await page.locator('.masonry').count()).toBe(1);
});

test('From Blockly keeps an edit through both editors, shows its code, and opens 10,000 blocks', async () => {
  const { page, keys, text } = await visit('From Blockly');
  await text('#javascript').toContain('robot.forwards(10);');
  expect(await page.locator('.chips button').allTextContents()).toEqual(expect.arrayContaining(['Robot', 'Control']));
  await keys('ArrowDown', 'Delete');
  await text('#python').toBe('robot.forwards(10)\n');

  await page.getByRole('radio', { name: 'Blockly' }).check();
  await text('.controls output').toContain('Opened 2 blocks');
  expect(await page.locator('.masonry').count()).toBe(0);
  await page.locator('.blocklySvg .blocklyNumberField').click();
  await page.keyboard.type('42\n');
  await text('#javascript').toBe('robot.forwards(42);\n');

  await page.getByRole('radio', { name: 'Masonry' }).check();
  await keys('ArrowDown');
  await text('.controls output').toContain('Opened 2 blocks');
  await text('#python').toBe('robot.forwards(42)\n');
  expect(await page.locator('.blocklySvg').count()).toBe(0);

  await page.getByRole('button', { name: 'Load 10,000 blocks' }).click();
  await text('.controls output').toContain('Opened 10,000 blocks');
  await text('#python').toContain('in range(1004):');
});

test('A million bricks open in the atlas, and can be searched and coloured', { timeout: 120_000 }, async () => {
  const { page, text } = await visit('A million bricks');
  await text('.controls [role=status]').toContain('1,000,000 bricks');
  await page.getByRole('option', { name: 'World, 133,585 bricks' }).waitFor();
  await page.getByRole('button', { name: 'Who sets gravity?' }).click();
  await text('.search output').toMatch(/^\d{3} matches$/);
  await page.getByRole('button', { name: 'Heat map' }).click();
  await text('.legend').toContain('Made-up run counts');
});

test('Diff finds the four edits', async () => {
  const { text } = await visit('Diff');
  await text('[data-panel=diff] output').toBe('added: 1, removed: 1, changed: 1, moved: 1');
});

test("the Extension starter's bricks are in the palette", async () => {
  const { page, keys } = await visit('Extension starter');
  await keys();
  expect(await page.locator('.take').count()).toBeGreaterThan(1);
});

test('the Benchmark page measures each row', async () => {
  const { page, text } = await visit('Benchmark');
  await page.getByLabel('Bricks').selectOption('10000');
  await page.getByRole('button', { name: 'Measure' }).click();
  await text('tbody').toMatch(/^open\d+ ms.*drag[\d.]+ ms.*all in view/);
});
