import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright';
import { build } from 'vite';
import { browserLaunchOptions } from '../find-browser.js';
import type { EditRequest, EditResult, Jobs } from './editor/main.js';
import { serveFolder } from './serve-folder.js';
import { withinTime } from './within-time.js';

declare const jobs: Jobs;

export interface Edited extends Omit<EditResult, 'file'> {
  readonly file: Uint8Array;
}

export interface EditorApp {
  /** Opens a file in a new editor, tries seeded edits, and saves it. */
  edit(file: Uint8Array, request: Omit<EditRequest, 'file'>): Promise<Edited>;
  close(): Promise<void>;
}

const PATIENCE_SECONDS = 240;

/** Builds the editor from its source, and starts it in a browser. */
export async function startEditor(): Promise<EditorApp> {
  const outDir = await mkdtemp(join(tmpdir(), 'masonry-peers-'));
  const root = join(import.meta.dirname, 'editor');
  await build({ configFile: false, root, logLevel: 'error', build: { outDir, target: 'es2022', minify: false } });
  const browser = await chromium.launch({ ...(await browserLaunchOptions()), args: ['--disable-gpu'] });
  const server = await serveFolder(outDir);
  const context = await browser.newContext({
    permissions: ['clipboard-read', 'clipboard-write'],
    reducedMotion: 'reduce',
  });

  const openPage = async (): Promise<Page> => {
    const opened = await context.newPage();
    await opened.goto(`${server.origin}/index.html`);
    return opened;
  };
  let page: Page | undefined;
  return {
    async edit(file, request) {
      page ??= await openPage();
      try {
        const sent = { ...request, file: Buffer.from(file).toString('base64') };
        const result = await withinTime(
          PATIENCE_SECONDS,
          page.evaluate((each) => jobs.edit(each), sent),
        );
        return { ...result, file: Buffer.from(result.file, 'base64') };
      } catch (error) {
        // It may still be busy.
        await page.close();
        page = undefined;
        throw error;
      }
    },
    async close() {
      await browser.close();
      server.close();
      await rm(outDir, { recursive: true });
    },
  };
}
