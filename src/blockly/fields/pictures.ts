import type { ExtensionContext } from '../../index.js';
import type { Block } from '../types.js';

/** Milliseconds for which pictures that arrive are gathered, so that the palette is made again once for many. */
const GATHERING = 30;
/** Milliseconds after which `settled` waits no longer for a picture. It still shows when it comes. */
const PATIENCE = 3000;

/** A picture that the app's code has named. */
interface Entry {
  /** Its place in the list, once it can be drawn. */
  number?: number;
  /** The blocks that show its alternative text while it is on its way. */
  waiting?: Set<Block> | undefined;
}

async function download(url: string, signal: AbortSignal): Promise<string> {
  const response = await fetch(url, { signal });
  const { type } = await response.clone().blob();
  // A server may answer any address with the app's page.
  if (!response.ok || type.startsWith('text/html')) throw new Error(`No picture is at ${url}.`);
  // Only SVG needs its true type. The others are told by their bytes.
  const guess = /\.svg($|[?#])/i.test(url) ? 'image/svg+xml' : 'image/png';
  const blob = new Blob([await response.arrayBuffer()], { type: type.startsWith('image/') ? type : guess });
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onerror: reject, onload: () => resolve(reader.result as string) });
    reader.readAsDataURL(blob);
  });
}

/**
 * The pictures of an app's blocks, as `data:` URLs, which taint no canvas. A definition has only the number of one,
 * so no definition can have anything fetched, and none is long.
 */
export class Pictures {
  private readonly entries = new Map<string, Entry>();
  private readonly urls: string[] = [];
  private readonly awaited = new Set<Promise<unknown>>();
  private readonly stale = new Set<Block>();
  private gathering: Promise<void> | undefined;

  /** `arrived` gets the blocks that must be described again. */
  constructor(
    private readonly context: ExtensionContext,
    private readonly arrived: (blocks: readonly Block[]) => void,
  ) {
    context.delaySettled(() => this.awaited.values().next().value);
  }

  urlOf(number: unknown): string | undefined {
    return typeof number === 'number' ? this.urls[number] : undefined;
  }

  /** Undefined until the picture has arrived, and if it never does. Without `block`, nothing new is fetched. */
  numberOf(url: string, block: Block | undefined): number | undefined {
    let entry = this.entries.get(url);
    if (!entry && url.startsWith('data:image/')) this.entries.set(url, (entry = { number: this.urls.push(url) - 1 }));
    if (!entry && block && url) {
      this.entries.set(url, (entry = { waiting: new Set() }));
      const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE));
      const awaited: Promise<unknown> = Promise.race([this.load(url, entry), patience]).then(() =>
        this.awaited.delete(awaited),
      );
      this.awaited.add(awaited);
    }
    if (block) entry?.waiting?.add(block);
    return entry?.number;
  }

  /** The number of a picture's mirror image. */
  flipped(number: number, width: number, height: number): number | undefined {
    const size = `width="${width}" height="${height}"`;
    const href = this.urls[number]!.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    const image = `<image ${size} transform="matrix(-1 0 0 1 ${width} 0)" href="${href}"/>`;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${image}</svg>`;
    return this.numberOf(`data:image/svg+xml,${encodeURIComponent(svg)}`, undefined);
  }

  private async load(url: string, entry: Entry): Promise<void> {
    const { signal } = this.context;
    const data = await download(url, signal).catch(() => undefined);
    const { waiting = [] } = entry;
    entry.waiting = undefined;
    if (data === undefined) return;
    entry.number = this.urls.push(data) - 1;
    for (const block of waiting) this.stale.add(block);
    await (this.gathering ??= new Promise((resolve) => setTimeout(resolve, GATHERING)).then(() => {
      const blocks = [...this.stale];
      this.stale.clear();
      this.gathering = undefined;
      if (!signal.aborted) this.arrived(blocks);
    }));
  }
}
