// Runs the smoke test in an installed Firefox.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { launch, type ElementHandle } from 'puppeteer-core';
import { smoke } from './smoke/steps.js';

function findFirefox(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const places = ['firefox', 'firefox-esr', 'firefox.exe'].flatMap((name) => folders.map((at) => join(at, name)));
  const path = process.env.MASONRY_FIREFOX ?? places.find(existsSync);
  if (!path) throw new Error('Firefox is not on the PATH. Install it, or set MASONRY_FIREFOX to its path.');
  return path;
}

const executablePath = findFirefox();
const firefox = await launch({ browser: 'firefox', executablePath, defaultViewport: { width: 1400, height: 900 } });
try {
  console.log(await firefox.version());
  const page = await firefox.newPage();
  const { mouse, keyboard } = page;
  await smoke({
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: ({ x, y }, button) => mouse.click(x, y, { button }),
    async drag(from, to) {
      await mouse.move(from.x, from.y);
      await mouse.down();
      await mouse.move(to.x, to.y, { steps: 6 });
      await mouse.up();
    },
    type: (text) => keyboard.type(text),
    async press(...keys) {
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.reverse()) await keyboard.up(key);
    },
    upload: async (selector, file) => ((await page.$(selector)) as ElementHandle<HTMLInputElement>).uploadFile(file),
    screenshot: () => page.screenshot(),
  });
} finally {
  await firefox.close();
}
