import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright';
import { browserLaunchOptions } from '../find-browser.js';
import * as inPage from './musicblocks-page.js';
import type { Note, PlayLimits } from './musicblocks-page.js';
import { serveFolder } from './serve-folder.js';
import { withinTime } from './within-time.js';

/** What Music Blocks made of a file. Complaints are its error messages and uncaught exceptions, each once. */
export interface Performance {
  /** The names of the blocks that it loaded, with the spacers that it added. */
  readonly blocks: readonly string[];
  readonly loadComplaints: readonly string[];
  readonly playComplaints: readonly string[];
  readonly notes: readonly Note[];
}

export interface MusicBlocksApp {
  /** Opens a `.tb` file or a page in a fresh copy of the app, and plays it. Throws if the app hangs. */
  play(file: Uint8Array, limits?: Partial<PlayLimits>): Promise<Performance>;
  close(): Promise<void>;
}

export const PLAY_LIMITS: PlayLimits = { seed: 1, notes: 200, seconds: 120, steps: 10_000 };
const PATIENCE_SECONDS = 120;
const WAITING = { polling: 50, timeout: 0 };

// tsx wraps named functions in `__name`, also those that are sent to the page.
const KEEP_NAMES = 'window.__name = (named) => named;';

async function perform(page: Page, origin: string, file: Uint8Array, limits: PlayLimits): Promise<Performance> {
  const session = await page.context().newCDPSession(page);
  // The app would start with the last project.
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage,indexeddb' });
  await page.goto(`${origin}/index.html`, { waitUntil: 'commit' });
  await page.waitForFunction(inPage.hasStarted, undefined, WAITING);
  await page.evaluate(inPage.watch);
  await page.setInputFiles('#myOpenFile', { name: 'project.tb', mimeType: 'text/plain', buffer: Buffer.from(file) });
  await page.waitForFunction(inPage.hasLoaded, undefined, WAITING);
  const blocks = await page.evaluate(inPage.blockNames);
  const loadComplaints = await page.evaluate(inPage.takeComplaints);
  const notes = limits.notes > 0 ? await page.evaluate(inPage.play, limits) : [];
  return { blocks, loadComplaints, notes, playComplaints: await page.evaluate(inPage.takeComplaints) };
}

/** Starts the Music Blocks of a checkout in a browser that can reach nothing else. */
export async function startMusicBlocks(checkout: string): Promise<MusicBlocksApp> {
  if (!existsSync(join(checkout, 'js', 'activity.js'))) throw new Error(`${checkout} is no checkout of Music Blocks.`);
  const options = await browserLaunchOptions();
  const server = await serveFolder(checkout);
  const browser = await chromium
    .launch({
      ...options,
      args: ['--disable-gpu', '--disable-quic', '--mute-audio'],
      proxy: { server: server.origin, bypass: '<-loopback>' },
    })
    .catch((error: unknown) => {
      server.close();
      throw error;
    });
  const context = await browser.newContext({ serviceWorkers: 'block', locale: 'en-US', acceptDownloads: false });
  await context.addInitScript(`${KEEP_NAMES} (${inPage.prepare.toString()})();`);
  return {
    async play(file, limits = {}) {
      const page = await context.newPage();
      try {
        return await withinTime(PATIENCE_SECONDS, perform(page, server.origin, file, { ...PLAY_LIMITS, ...limits }));
      } finally {
        await page.close();
      }
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
