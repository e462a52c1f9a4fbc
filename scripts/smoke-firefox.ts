// Tries the playground in an installed Firefox, with real input. An argument names a PNG file for the last view.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { strToU8, zipSync } from 'fflate';
import { launch, type ElementHandle, type Page, type Point } from 'puppeteer-core';
import { createServer } from 'vite';

function findFirefox(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const places = ['firefox', 'firefox-esr', 'firefox.exe'].flatMap((name) => folders.map((at) => join(at, name)));
  const path = process.env.MASONRY_FIREFOX ?? places.find(existsSync);
  if (!path) throw new Error('Firefox is not on the PATH. Install it, or set MASONRY_FIREFOX to its path.');
  return path;
}

function writeScratchProject(path: string): void {
  const blocks = {
    flag: { opcode: 'event_whenflagclicked', next: 'move', parent: null, topLevel: true, x: 0, y: 0 },
    move: { opcode: 'motion_movesteps', next: null, parent: 'flag', inputs: { STEPS: [1, [4, '10']] } },
  };
  const project = { targets: [{ isStage: false, name: 'Cat', blocks }], meta: { semver: '3.0.0' } };
  writeFileSync(path, zipSync({ 'project.json': strToU8(JSON.stringify(project)) }));
}

async function smoke(page: Page, url: string, folder: string): Promise<void> {
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

  async function expect(what: string, condition: string): Promise<void> {
    await page.waitForFunction(condition).catch((cause: unknown) => {
      throw new Error(`Failed: ${what}`, { cause: errors[0] ?? cause });
    });
    await page.evaluate('editor.settled()');
    console.log(`ok  ${what}`);
  }
  async function drag(from: Point, to: Point): Promise<void> {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 6 });
    await page.mouse.up();
  }
  // Waiting for visibility polls, whereas a plain wait misses what changes inside a shadow root.
  const find = (selector: string): Promise<ElementHandle | null> =>
    page.waitForSelector(`>>> ${selector}`, { visible: true });
  const rectOf = (id: string): Promise<DOMRect> => page.evaluate(`editor.rectOf('${id}').toJSON()`) as Promise<DOMRect>;
  const grip = ({ x, y }: Point): Point => ({ x: x + 8, y: y + 16 });
  const brick = (id: string): string => `[...editor.program.walk()].find(({ id }) => id === '${id}')`;

  await page.goto(url);
  await expect('the playground opens', 'window.editor?.program.size > 0');
  const first = (type: string): Promise<string> =>
    page.evaluate(`[...editor.program.walk()].find(({ type }) => type === 'turtle.${type}').id`) as Promise<string>;
  const [start, print, literal] = [await first('start'), await first('print'), await first('number')];
  await page.evaluate('editor.settled()');
  const { x, y } = grip(await rectOf(start));
  const pixel = (left: number): Promise<Uint8Array> =>
    page.screenshot({ clip: { x: left, y: y + 8, width: 1, height: 1 } });
  assert.notDeepEqual(await pixel(x), await pixel(x - 20), 'A brick has the colour of the background.');
  console.log(`ok  it draws, with ${await page.evaluate('editor.renderer')}`);

  const hat = await rectOf(start);
  await drag(grip(await rectOf(print)), grip({ x: hat.x + 5, y: hat.bottom + 3 }));
  await expect('a brick drags and snaps', `${brick(print)}.previous?.id === '${start}'`);

  const number = await rectOf(literal);
  await page.mouse.click(number.x + number.width / 2, number.y + number.height / 2);
  await find('.box input:focus');
  await page.keyboard.type('7\n');
  const edited = `window.editor && ${brick(literal)}.field('value') === 7`;
  await expect('a field is edited', edited);

  const stacks = (await page.evaluate('editor.program.stacks.length')) as number;
  const offer = (await (await find('.take canvas'))!.boundingBox())!;
  await drag(grip(offer), { x: 800, y: 820 });
  await expect('the palette gives a brick', `editor.program.stacks.length === ${stacks + 1}`);

  await page.mouse.click(x, y + 8, { button: 'right' });
  await find('[role=menu]');
  await page.keyboard.press('Escape');
  console.log('ok  the menu opens');

  const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
  await page.keyboard.down(modifier);
  await page.keyboard.press('f');
  await page.keyboard.up(modifier);
  await find('.search input:focus');
  await page.keyboard.type('repeat');
  await find('.search output:not(:empty)');
  console.log('ok  search opens and counts');

  // Autosave starts to write 300 ms after an edit.
  await sleep(1000);
  await page.reload();
  await expect('autosave survives a reload', edited);

  const file = join(folder, 'cat.sb3');
  writeScratchProject(file);
  await (await page.$('input#file'))!.uploadFile(file);
  await expect('a Scratch file opens', `editor.program.sourceFormat === 'scratch' && editor.program.size > 0`);

  assert.deepEqual(errors, []);
  console.log('ok  the console has no error');
}

const executablePath = findFirefox();
const root = resolve(import.meta.dirname, '..');
const folder = mkdtempSync(join(tmpdir(), 'masonry-smoke-'));
const server = await (await createServer({ root, logLevel: 'error', server: { port: 0, watch: null } })).listen();
try {
  const browser = await launch({ browser: 'firefox', executablePath, defaultViewport: { width: 1400, height: 900 } });
  try {
    console.log(await browser.version());
    const page = await browser.newPage();
    await smoke(page, server.resolvedUrls!.local[0]!, folder).finally(async () => {
      if (process.argv[2]) writeFileSync(process.argv[2], await page.screenshot());
    });
  } finally {
    await browser.close();
  }
} finally {
  await server.close();
  rmSync(folder, { recursive: true });
}
