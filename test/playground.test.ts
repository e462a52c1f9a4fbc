// Drives the built page as a user would, under a strict Content-Security-Policy.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { chromium, type Browser, type BrowserContext, type Page } from 'playwright';
import { build, preview, type PreviewServer } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { flower } from '../examples/turtle/programs.js';
import { generateProgram } from '../playground/generate.js';
import type {} from '../playground/main.js';
import { browserLaunchOptions } from '../scripts/find-browser.js';
import firstRelease from './fixtures/version-1-turtle.masonry.json' with { type: 'json' };

const PATIENCE = { timeout: 20_000 };
const sample = flower();

let outDir: string;
let server: PreviewServer;
let browser: Browser;
let page: Page;
let errors: string[];

const button = (name: string) => page.getByRole('button', { name, exact: true });
const summary = () => expect.poll(() => page.locator('#summary').textContent(), PATIENCE);
const notice = () => expect.poll(() => page.locator('#notice').innerText(), PATIENCE);

const started = (tab: Page) => tab.waitForFunction(() => 'editor' in window);

async function openTab(context: BrowserContext) {
  const tab = await context.newPage();
  tab.on('pageerror', (error) => errors.push(error.message));
  tab.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await tab.goto(server.resolvedUrls!.local[0]!);
  await started(tab);
  return tab;
}

const LEAVE = {
  async 'a reload'() {
    await page.reload();
    await started(page);
  },
  async 'a closed tab'() {
    const closed = page.waitForEvent('close');
    await page.close({ runBeforeUnload: true });
    await closed;
    page = await openTab(page.context());
  },
};

const comment = (tab: Page, text: string) =>
  tab.evaluate((comment) => {
    const { program } = window.editor;
    program.update(program.stacks[0]!.bricks[0]!.id, { comment });
  }, text);
const commentIn = (tab: Page) =>
  expect.poll(() => tab.evaluate(() => window.editor.program.stacks[0]?.bricks[0]!.comment), PATIENCE);

/** The id of the first brick of a type of the turtle's. */
const idOf = (type: string) =>
  page.evaluate((type) => [...window.editor.program.walk()].find((brick) => brick.type === type)!.id, `turtle.${type}`);
const status = () => expect.poll(() => page.locator('#stage [role=status]').textContent(), PATIENCE);
const executing = () =>
  page.evaluate(() => {
    const { editor } = window;
    return [...editor.program.walk()]
      .filter(({ id }) => editor.statesOf(id).includes('executing'))
      .map(({ type }) => type);
  });
const types = () => page.evaluate(() => window.editor.program.definitions.map(({ type }) => type));

async function choose(name: string, text: string) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Open…').click()]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
}

/** The pairs of stacks whose bounding boxes meet. What is folded or covered is not on screen. */
function overlappingStacks() {
  return page.evaluate(() => {
    const { stacks, bricks } = window.editor.program.toJSON();
    const records = new Map(bricks.map((brick) => [brick.id, brick]));
    const boxes = stacks.map((stack) => {
      const ids = [...stack.bricks];
      for (const id of ids) {
        const { args = {}, nests = {}, folded } = records.get(id)!;
        if (!folded) ids.push(...Object.values(args), ...Object.values(nests).flat());
      }
      const rects = ids.map((id) => window.editor.rectOf(id)!);
      const right = Math.max(...rects.map(({ x, width }) => x + width));
      const bottom = Math.max(...rects.map(({ y, height }) => y + height));
      return { id: ids[0], left: rects[0]!.x, top: rects[0]!.y, right, bottom };
    });
    return boxes.flatMap((a, index) =>
      boxes
        .slice(index + 1)
        .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
        .map((b) => [a.id, b.id]),
    );
  });
}

beforeAll(async () => {
  outDir = await mkdtemp(join(tmpdir(), 'masonry-playground-'));
  const config = { root: resolve(import.meta.dirname, '..'), logLevel: 'error' as const, build: { outDir } };
  const headers = { 'Content-Security-Policy': "default-src 'self'; img-src 'self' data:" };
  await build(config);
  server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } });
  browser = await chromium.launch(await browserLaunchOptions());
}, 120_000);

afterAll(async () => {
  await browser?.close();
  await server?.close();
  await rm(outDir, { recursive: true, force: true });
});

beforeEach(async () => {
  errors = [];
  page = await openTab(await browser.newContext({ viewport: { width: 1280, height: 720 } }));
}, 60_000);

afterEach(async () => {
  await page.context().close();
  expect(errors).toEqual([]);
});

it('opens on the sample, with no warning and no stacks overlapping', async () => {
  await summary().toMatch(new RegExp(`The singing flower.* ${sample.bricks.length} bricks`));
  await notice().toBe('');
  expect(await overlappingStacks()).toEqual([]);
});

it('generates a program whose stacks do not overlap', async () => {
  await button('New').click();
  await button('10,000 bricks').click();
  await summary().toContain('· 10,000 bricks');
  await notice().toBe('');
  expect(await overlappingStacks()).toEqual([]);
});

it('opens a file that is chosen, under its name if it has no title', async () => {
  await choose('mine.masonry.json', JSON.stringify({ ...generateProgram(7), title: undefined }));
  await summary().toMatch(/mine\.masonry\.json.* 7 bricks/);
});

it('opens a file that is dropped', async () => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'dropped.masonry.json'));
      return transfer;
    },
    JSON.stringify(generateProgram(12)),
  );
  await page.dispatchEvent('header', 'dragover', { dataTransfer });
  expect(await page.locator('#drop-hint').isVisible()).toBe(true);
  await page.dispatchEvent('header', 'drop', { dataTransfer });
  await summary().toContain('· 12 bricks');
  expect(await page.locator('#drop-hint').isVisible()).toBe(false);
});

it('keeps the program when a file is bad, and shows the name of the file as text', async () => {
  await choose('<b>bad.json', '{ "format": ');
  await notice().toContain('Could not open <b>bad.json');
  await summary().toMatch(new RegExp(`The singing flower.* ${sample.bricks.length} bricks`));
  await button('Dismiss').click();
  await notice().toBe('');
});

it('shows the warnings of a file that opens', async () => {
  const stacks = [{ x: 0, y: 0, bricks: ['a'] }];
  await choose(
    'odd.json',
    JSON.stringify({ format: 'masonry', version: 1, stacks, bricks: [{ id: 'a', type: '<i>' }] }),
  );
  await notice().toMatch(/Opened odd\.json with a warning.*<i>/s);
  const box = (await page.locator('#notice').boundingBox())!;
  const tools = (await page.locator('.tools').boundingBox())!;
  expect(box.y + box.height).toBeLessThanOrEqual(tools.y);
});

it('undoes and redoes an edit with its buttons', async () => {
  const id = await idOf('text');
  const text = () => page.evaluate((id) => window.editor.program.get(id)!.field('value'), id);
  expect(await button('Undo').isDisabled()).toBe(true);
  await page.evaluate((id) => window.editor.program.setField(id, 'value', 'Mine'), id);
  await button('Undo').click();
  expect(await text()).toBe('For you!');
  await button('Redo').click();
  expect(await text()).toBe('Mine');
  expect(await button('Redo').isDisabled()).toBe(true);
});

it('offers ten languages, fetches only the chosen one, and keeps it over a reload', async () => {
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => /\/(ar|de|es|fr|hi|ja|pt|ru|zh)-[\w-]+\.js$/.exec(name)?.[1] ?? []),
    );
  expect(await fetched()).toEqual([]);
  await button('Language').click();
  expect(await page.locator('#languages button').count()).toBe(10);
  await button('Русский').click();
  await page.getByRole('button', { name: 'Увеличить' }).waitFor();
  // The editor's own texts, and those of the standard extensions.
  expect(await fetched()).toEqual(['ru', 'ru']);
  await LEAVE['a reload']();
  const zoomIn = page.getByRole('button', { name: 'Увеличить' });
  expect(await zoomIn.evaluate((element) => element.closest('[lang]')?.getAttribute('lang'))).toBe('ru');
  expect(await fetched()).toEqual(['ru', 'ru']);
  await button('Language').click();
  await button('العربية').click();
  expect(await page.evaluate(() => window.editor.resolvedDirection)).toBe('rtl');
});

it('fits its controls, its statistics and the program on a phone', async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await button('Statistics').click();
  expect(await page.locator('#stats').innerText()).toMatch(/\d ms\s+mounted\s+[1-9].*laid out\s+[1-9]/s);
  expect(await page.locator('header').evaluate((header) => header.scrollWidth)).toBe(320);
  expect(await page.locator('#stage').evaluate((stage) => stage.scrollWidth)).toBe(320);
  await button('New').click();
  await button('The singing flower').click();
  const allInView = () =>
    page.evaluate(() => {
      const { editor } = window;
      const stage = document.getElementById('stage')!.getBoundingClientRect();
      const rects = [...editor.program.walk()].map(({ id }) => editor.rectOf(id));
      return rects.every(({ left, right, bottom }) => left > 0 && right < 320 && bottom < stage.top);
    });
  await expect.poll(allInView, PATIENCE).toBe(true);
});

it('draws, sings a scale in thirds and prints when it is run', async () => {
  await page.evaluate(() => {
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function () {
      document.body.dataset.heard = `${document.body.dataset.heard ?? ''}${Math.round(this.frequency.value)} `;
      start.call(this);
    };
  });
  const drawing = () => page.locator('#stage canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const blank = await drawing();
  await button('Run').click();
  await status().toBe('Finished.');
  expect(await page.getByRole('log', { name: 'Output' }).innerText()).toBe('For you!');
  expect(await page.locator('body').getAttribute('data-heard')).toMatch(/^262 330 294 349 330 392 .* 523 $/);
  expect(await drawing()).not.toBe(blank);
});

it('steps into a procedure by keyboard, marks each brick, and goes on when its bricks are deleted', async () => {
  await button('Step').focus();
  const seen = [];
  for (let step = 0; step < 5; step++) {
    await page.keyboard.press('Enter');
    seen.push(...(await executing()));
  }
  expect(seen).toEqual(['set', 'repeat', 'do', 'to', 'hue'].map((type) => `turtle.${type}`));
  await status().toBe('Next: hue pitch × 45');
  await page.evaluate((id) => window.editor.program.delete(id), await idOf('to'));
  await page.keyboard.press('Enter');
  await status().toBe('Next: a deleted brick');
  await button('Stop').click();

  await button('Run').click();
  await status().toContain('Nothing says how to “petal”.');
  const warnings = () => page.evaluate(() => [...window.editor.warnings]);
  expect(await warnings()).toEqual([[await idOf('do'), 'Nothing says how to “petal”.']]);
  await button('Undo').click();
  expect(await warnings()).toEqual([]);
});

it('starts an empty turtle program, and stops its endless loop', async () => {
  await button('New').click();
  await button('Empty turtle program').click();
  await summary().toContain('· 0 bricks');
  await button('Run').click();
  await status().toContain('under “when run”');
  await page.evaluate(() => {
    const { program } = window.editor;
    const loop = program.create('turtle.forever').id;
    program.connect(loop, { after: program.create('turtle.start').id });
    program.connect(program.create('turtle.print').id, { parent: loop, slot: 'body' });
  });
  await button('Run').click();
  await expect.poll(() => page.locator('#stage .output > *').count(), PATIENCE).toBe(200);
  await button('Stop').click();
  await status().toBe('Stopped.');
  expect(await executing()).toEqual([]);
});

it('has neither the stage nor the bricks of the turtle in an empty Blockly program', async () => {
  await button('Run').click();
  await button('New').click();
  await button('Empty Blockly program').click();
  await summary().toContain('· 0 bricks');
  expect(await page.locator('#stage').isVisible()).toBe(false);
  expect(await types()).toContain('controls_if');
  expect((await types()).filter((type) => type.startsWith('turtle.'))).toEqual([]);
});

it.each([
  ['Music Blocks', 'musicblocks'],
  ['Scratch', 'scratch'],
])('starts an empty %s project', async (name, format) => {
  await button('New').click();
  await button(`Empty ${name} project`).click();
  await expect.poll(() => page.evaluate(() => window.editor.program.sourceFormat), PATIENCE).toBe(format);
});

it('keeps the sample of the first release whole, with its own shapes', async () => {
  await choose('old.masonry.json', JSON.stringify(firstRelease));
  await summary().toContain('The singing turtle');
  await notice().toBe('');
  await LEAVE['a reload']();
  const { definitions, bricks } = await page.evaluate(() => window.editor.program.toJSON());
  expect(definitions).toEqual(firstRelease.definitions);
  expect(bricks).toHaveLength(firstRelease.bricks.length);
  expect(await page.locator('#stage').isVisible()).toBe(false);
});

it.each(Object.entries(LEAVE))('keeps the last edit and the text being typed through %s', async (_, leave) => {
  const brick = await idOf('number');
  await comment(page, 'last');
  await leave();
  await commentIn(page).toBe('last');

  await page.evaluate((brick) => window.editor.commands.run('edit-field', { brick, name: 'value' }), brick);
  await page.keyboard.type('47');
  await leave();
  expect(await page.evaluate((id) => window.editor.program.get(id)!.field('value'), brick)).toBe(47);

  await page.evaluate(() => window.editor.selection.set([window.editor.program.stacks[0]!.bricks[0]!.id]));
  await page.evaluate(() => window.editor.commands.run('comment'));
  await page.keyboard.type('!');
  await leave();
  await commentIn(page).toBe('last!');

  await page.evaluate(() => window.editor.commands.run('note'));
  await page.keyboard.type('loose');
  await leave();
  expect(await page.evaluate(() => window.editor.program.notes.at(-1)!.text)).toBe('loose');
});

it('brings back the work that a new program replaced, even after a reload at once', async () => {
  await comment(page, 'mine');
  await button('New').click();
  await button('10,000 bricks').click();
  await button('Bring it back').waitFor();
  await page.evaluate(() => window.editor.program.setNote('n', { x: 0, y: 0, text: 'last' }));
  await LEAVE['a reload']();
  await summary().toContain('· 10,000 bricks');
  expect(await page.evaluate(() => window.editor.program.notes.length)).toBe(1);
  await page.evaluate(() => window.editor.commands.run('bring-back'));
  await page.getByRole('option', { name: 'The singing flower' }).click();
  await commentIn(page).toBe('mine');
});

it('lets a second tab go on from where the first left off', async () => {
  const first = page;
  page = await openTab(first.context());
  await comment(first, 'first');
  await first.close({ runBeforeUnload: true });
  await commentIn(page).toBe('first');
  await comment(page, 'second');
  await LEAVE['a reload']();
  await commentIn(page).toBe('second');
});

it('keeps the work of both tabs when the first closes', async () => {
  const first = page;
  page = await openTab(first.context());
  await comment(first, 'first');
  await comment(page, 'second');
  await first.close({ runBeforeUnload: true });
  await page.getByText('from another tab was set aside').first().waitFor();
  expect(await page.locator('.toasts').innerText()).not.toContain('Autosave is off');
  await commentIn(page).toBe('second');
  await button('Bring it back').click();
  await commentIn(page).toBe('first');
});

it('offers the work of a second tab that closed before its turn', async () => {
  const second = await openTab(page.context());
  await comment(second, 'second');
  await Promise.all([second.waitForEvent('close'), second.close({ runBeforeUnload: true })]);
  await LEAVE['a reload']();
  await button('Bring it back').click();
  await commentIn(page).toBe('second');
});
