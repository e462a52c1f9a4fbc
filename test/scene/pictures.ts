import type { Editor } from 'pixi-masonry';
import { screenshot } from '../input.js';

export async function pictureOf(editor: Editor & { host: HTMLElement }) {
  await editor.settled();
  return screenshot(editor.host.getBoundingClientRect());
}

/** The pixels of an editor on the canvas back end as they are now, with no wait for a screenshot. */
export function pixelsOf({ host }: { host: HTMLElement }) {
  const canvas = host.firstElementChild!.shadowRoot!.querySelector('canvas')!;
  return canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
}

/** How many pixels differ by more than so much in any channel. */
export function differing({ data: a }: ImageData, { data: b }: ImageData, tolerance = 24) {
  let count = 0;
  for (let i = 0; i < a.length; i += 4) {
    const most = Math.max(Math.abs(a[i] - b[i]), Math.abs(a[i + 1] - b[i + 1]), Math.abs(a[i + 2] - b[i + 2]));
    if (most > tolerance) count++;
  }
  return count;
}
