import type { Browser, CDPSession, Page } from 'playwright';
import type { Driver } from './pages/driver.js';
import type { Point } from './pages/subject.js';

export const VIEWPORT = { width: 1280, height: 720 };

/** A page that answers no call in this time has hung. */
const PATIENCE_MS = 180_000;

/** One benchmark page in a browser context of its own, so that no heap or compiled code is carried over. */
export class Tab {
  private readonly errors: Error[] = [];

  private constructor(
    readonly page: Page,
    readonly session: CDPSession,
  ) {
    page.on('pageerror', (error) => this.errors.push(error));
  }

  static async open(browser: Browser, url: string, deviceScaleFactor = 1): Promise<Tab> {
    const page = await browser.newPage({ viewport: VIEWPORT, deviceScaleFactor });
    const tab = new Tab(page, await page.context().newCDPSession(page));
    try {
      await page.goto(url);
      await page.waitForFunction('window.driver !== undefined');
    } catch (error) {
      await tab.close();
      throw tab.errors[0] ?? error;
    }
    return tab;
  }

  /** Calls the page's driver. An error that the page has thrown since the last call fails this one. */
  async call<Name extends keyof Driver>(name: Name, ...args: Parameters<Driver[Name]>) {
    const answer = this.page.evaluate(`window.driver.${name}(...${JSON.stringify(args)})`);
    let timer: NodeJS.Timeout | undefined;
    const hung = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`The page did not answer "${name}".`)), PATIENCE_MS);
    });
    const result = await Promise.race([answer, hung]).finally(() => clearTimeout(timer));
    const [error] = this.errors.splice(0);
    if (error) throw error;
    return result as Awaited<ReturnType<Driver[Name]>>;
  }

  /** Moves the real pointer along a path, and returns when the frame of each move began. */
  async stampMoves(path: Point[]): Promise<number[]> {
    await this.call('watchPointer');
    for (const { x, y } of path) await this.page.mouse.move(x, y);
    const stamps = await this.call('pointerStamps');
    if (stamps.length !== path.length) throw new Error(`${path.length} moves made ${stamps.length} frames.`);
    return stamps;
  }

  /** What is on screen, as a PNG in base 64. Playwright's own screenshot would restyle the page. */
  async picture(): Promise<string> {
    return (await this.session.send('Page.captureScreenshot', { optimizeForSpeed: true })).data;
  }

  /** How many pixels differ visibly between two pictures. */
  changedPixels(before: string, after: string): Promise<number> {
    return this.page.evaluate(
      async (pictures) => {
        const [a, b] = await Promise.all(
          pictures.map(async (picture) => {
            const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${picture}`)).blob());
            const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')!;
            context.drawImage(bitmap, 0, 0);
            return context.getImageData(0, 0, bitmap.width, bitmap.height).data;
          }),
        );
        let changed = 0;
        for (let pixel = 0; pixel < a!.length; pixel += 4) {
          let distance = 0;
          for (let index = pixel; index < pixel + 3; index++) distance += Math.abs(a![index]! - b![index]!);
          if (distance > 24) changed++;
        }
        return changed;
      },
      [before, after],
    );
  }

  close(): Promise<void> {
    return this.page.context().close();
  }
}
