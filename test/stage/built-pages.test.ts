// What needs a bundler's real chunks, or a browser that is started in its own way.
import { chromium, type Page } from 'playwright';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { browserLaunchOptions } from '../../scripts/find-browser.js';
import { buildPage, rootOf } from '../../scripts/size/weigh.js';
import site from '../../vite.config.js';

/** Without a GPU, a WebGPU canvas needs the whole browser to draw through Vulkan, which is slow for all else. */
const WEBGPU = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
];

const OPTIONS = `extensions: [], theme: 'light', definitions: [{ type: 'step', kind: 'statement', color: '#3060c0', parts: ['step'] }]`;

/** The script defines `start`. */
async function visit(name: string, script: string, flags: string[] = []): Promise<Page> {
  await buildPage(name, `document.body.style.margin = 0; ${script}`, { alias: site.resolve?.alias });
  const server = await preview({ root: rootOf(name), configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  const options = await browserLaunchOptions();
  const browser = await chromium.launch({ ...options, args: [...options.args!, ...flags] });
  onTestFinished(async () => {
    await browser.close();
    await server.close();
  });
  const page = await browser.newPage({ viewport: { width: 400, height: 300 } });
  await page.goto(server.resolvedUrls!.local[0]);
  return page;
}

async function colorsAt(page: Page, ...points: [x: number, y: number][]): Promise<string[]> {
  const png = [...(await page.screenshot())];
  return page.evaluate(
    async ({ png, points }) => {
      const pen = new OffscreenCanvas(400, 300).getContext('2d')!;
      pen.drawImage(await createImageBitmap(new Blob([new Uint8Array(png)])), 0, 0);
      return points.map(([x, y]) => pen.getImageData(x, y, 1, 1).data.slice(0, 3).join());
    },
    { png, points },
  );
}

test('a WebGPU host draws tiles, live views and the world', async ({ skip }) => {
  const script = `import { mountEditor } from 'pixi-masonry';
    import { Application, ColorMatrixFilter, Graphics } from 'pixi.js';
    window.start = async () => {
      const app = new Application();
      await app.init({ preference: 'webgpu', width: 400, height: 300 });
      document.getElementById('host').append(app.canvas);
      const editor = await mountEditor(app.stage, { app, width: 400, height: 300, motion: false, ${OPTIONS} });
      editor.program.create('step', { x: 20, y: 20 });
      const { container } = editor.viewOf(editor.program.create('step', { x: 200, y: 20 }).id);
      container.filters = new ColorMatrixFilter();
      container.filters[0].negative();
      container.addChild(new Graphics().rect(0, 100, 20, 20).fill('#ff00ff'));
      editor.world.addChild(new Graphics().rect(20, 120, 20, 20).fill('#ff0000'));
      await editor.settled();
      return editor.renderer;
    };`;
  const page = await visit('webgpu-host', script, WEBGPU);
  if (!(await page.evaluate('navigator.gpu?.requestAdapter().then(Boolean)'))) skip('This browser has no WebGPU.');
  expect(await page.evaluate('start()')).toBe('webgpu');
  await expect
    .poll(() => colorsAt(page, [26, 36], [206, 36], [210, 130], [30, 130]), { timeout: 20_000 })
    .toEqual(['48,96,192', '207,159,63', '0,255,0', '255,0,0']);
});

test('a page on the canvas back end fetches no WebGL renderer', async () => {
  const script = `import { createEditor } from 'pixi-masonry';
    window.start = async () => {
      const editor = await createEditor(document.getElementById('host'), { renderer: 'canvas', ${OPTIONS} });
      editor.program.create('step', { x: 20, y: 20 });
      await editor.settled();
      const fetched = performance.getEntriesByType('resource').map(({ name }) => fetch(name));
      return (await Promise.all(fetched.map(async (each) => (await each).text()))).join();
    };`;
  const page = await visit('canvas-only', script);
  const code = await page.evaluate<string>('start()');
  expect({ canvas: code.includes('canvasContext'), webgl: code.includes('drawElementsInstanced') }).toEqual({
    canvas: true,
    webgl: false,
  });
  expect(await colorsAt(page, [26, 36])).toEqual(['48,96,192']);
});
