// Tries the playground in a browser, with real input. An argument names a PNG file for the last view.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { strToU8, zipSync } from 'fflate';
import { createServer, type Plugin } from 'vite';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What the steps need of a browser, whose page is about 1400 by 900. */
export interface Browser {
  goto(url: string): Promise<unknown>;
  /** The value of an expression, awaited. */
  evaluate(expression: string): Promise<unknown>;
  click(at: Point, button: 'left' | 'right'): Promise<unknown>;
  drag(from: Point, to: Point): Promise<unknown>;
  type(text: string): Promise<unknown>;
  /** Presses keys together. */
  press(...keys: ('Control' | 'Meta' | 'Enter' | 'Escape' | 'f')[]): Promise<unknown>;
  upload(selector: string, file: string): Promise<unknown>;
  /** The page as a PNG. */
  screenshot(): Promise<Uint8Array>;
}

const PATIENCE = 60_000;

/** WebDriver tells nothing of the console, so the page keeps its errors, where a reload leaves them. */
const KEEP_ERRORS = `{
  const keep = (error) => (sessionStorage.errors = (sessionStorage.errors ?? '') + error + '\\n');
  addEventListener('error', ({ message }) => keep(message));
  addEventListener('unhandledrejection', ({ reason }) => keep(reason));
  console.error = (...values) => keep(values.join(' '));
}`;
const keepErrors: Plugin = {
  name: 'keep-errors',
  transformIndexHtml: () => [{ tag: 'script', children: KEEP_ERRORS }],
};

function writeScratchProject(path: string): void {
  const blocks = {
    flag: { opcode: 'event_whenflagclicked', next: 'move', parent: null, topLevel: true, x: 0, y: 0 },
    move: { opcode: 'motion_movesteps', next: null, parent: 'flag', inputs: { STEPS: [1, [4, '10']] } },
  };
  const project = { targets: [{ isStage: false, name: 'Cat', blocks }], meta: { semver: '3.0.0' } };
  writeFileSync(path, zipSync({ 'project.json': strToU8(JSON.stringify(project)) }));
}

/** An expression for the colour of a PNG at a point. */
function colorOf(png: Uint8Array, { x, y }: Point): string {
  return `(async () => {
    const image = Object.assign(new Image(), { src: 'data:image/png;base64,${Buffer.from(png).toString('base64')}' });
    await image.decode();
    const pen = document.createElement('canvas').getContext('2d');
    pen.drawImage(image, ${-Math.round(x)}, ${-Math.round(y)});
    return pen.getImageData(0, 0, 1, 1).data.join();
  })()`;
}

async function tryPlayground(browser: Browser, url: string, folder: string): Promise<void> {
  const value = <T>(expression: string): Promise<T> => browser.evaluate(expression) as Promise<T>;
  const errors = (): Promise<string> => value(`sessionStorage.errors ?? ''`);
  async function waitFor(what: string, condition: string): Promise<void> {
    const end = Date.now() + PATIENCE;
    while (!(await value(`Boolean(window.editor && (${condition}))`))) {
      if (Date.now() > end) throw new Error(`Failed: ${what}\n${await errors()}`);
      await sleep(100);
    }
  }
  async function expect(what: string, condition: string): Promise<void> {
    await waitFor(what, condition);
    await value('editor.settled()');
    console.log(`ok  ${what}`);
  }
  const element = (selector: string): string =>
    `document.querySelector('.masonry').shadowRoot.querySelector('${selector}')`;
  const shows = (selector: string): string => `${element(selector)}?.getBoundingClientRect().width > 0`;
  const rectOf = (id: string): Promise<DOMRect> => value(`editor.rectOf('${id}').toJSON()`);
  const grip = ({ x, y }: Point): Point => ({ x: x + 8, y: y + 16 });
  const brick = (id: string): string => `editor.program.get('${id}')`;
  const first = (type: string): Promise<string> =>
    value(`[...editor.program.walk()].find(({ type }) => type === 'turtle.${type}').id`);

  await browser.goto(url);
  await expect('the playground opens', `editor.program.size > 0 && ${shows('.take canvas')}`);
  const [start, print, literal] = [await first('start'), await first('print'), await first('number')];
  const { x, y } = grip(await rectOf(start));
  const view = await browser.screenshot();
  const pixel = (left: number): Promise<string> => value(colorOf(view, { x: left, y: y + 8 }));
  assert.notEqual(await pixel(x), await pixel(x - 20), 'A brick has the colour of the background.');
  console.log(`ok  it draws, with ${await value('editor.renderer')}`);

  const hat = await rectOf(start);
  await browser.drag(grip(await rectOf(print)), grip({ x: hat.x + 5, y: hat.bottom + 3 }));
  await expect('a brick drags and snaps', `${brick(print)}.previous?.id === '${start}'`);

  const number = await rectOf(literal);
  await browser.click({ x: number.x + number.width / 2, y: number.y + number.height / 2 }, 'left');
  await waitFor('a field opens', shows('.box input:focus'));
  await browser.type('7');
  await browser.press('Enter');
  const edited = `${brick(literal)}?.field('value') === 7`;
  await expect('a field is edited', edited);

  const stacks = await value<number>('editor.program.stacks.length');
  const offer = await value<DOMRect>(`${element('.take canvas')}.getBoundingClientRect().toJSON()`);
  await browser.drag(grip(offer), { x: 800, y: (await value<number>('innerHeight')) - 80 });
  await expect('the palette gives a brick', `editor.program.stacks.length === ${stacks + 1}`);

  await browser.click({ x, y: y + 8 }, 'right');
  await expect('the menu opens', shows('[role=menu]'));
  await browser.press('Escape');

  await browser.press(process.platform === 'darwin' ? 'Meta' : 'Control', 'f');
  await waitFor('search opens', shows('.search input:focus'));
  await browser.type('repeat');
  await expect('search opens and counts', shows('.search output:not(:empty)'));

  assert.ok(await value(`editor.save('png').then(({ size }) => size > 1000)`), 'The PNG is empty.');
  console.log('ok  a PNG is made');

  // Autosave starts to write 300 ms after an edit.
  await sleep(1000);
  await browser.goto(url);
  await expect('autosave survives a reload', edited);

  const file = join(folder, 'cat.sb3');
  writeScratchProject(file);
  await browser.upload('input#file', file);
  await expect('a Scratch file opens', `editor.program.sourceFormat === 'scratch' && editor.program.size > 0`);

  assert.equal(await errors(), '');
  console.log('ok  the page had no error');
}

/** Serves the playground, and takes the browser through it. */
export async function smoke(browser: Browser): Promise<void> {
  const root = resolve(import.meta.dirname, '../..');
  const folder = mkdtempSync(join(tmpdir(), 'masonry-smoke-'));
  const server = await createServer({
    root,
    logLevel: 'error',
    plugins: [keepErrors],
    server: { port: 0, watch: null },
  });
  try {
    await server.listen();
    await tryPlayground(browser, server.resolvedUrls!.local[0]!, folder).finally(async () => {
      if (process.argv[2]) writeFileSync(process.argv[2], await browser.screenshot());
    });
  } finally {
    await server.close();
    rmSync(folder, { recursive: true });
  }
}
