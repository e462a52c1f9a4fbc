// Editors for browser tests, and the gestures and glances with which the tests speak.
import { createEditor, type Editor, type MasonryDocument } from 'pixi-masonry';
import { onTestFinished } from 'vitest';
import { mouse, screenshot } from './input.js';

export const BACK_ENDS = ['canvas', 'webgl'] as const;
export const BACKGROUND = '#f7f7f4';
export type At = { x: number; y: number };

export const frames = async (count: number) => {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
};

/** An element that lasts until the end of the test. */
export function addHost(
  css = 'position: fixed; left: 0; top: 0; width: 900px; height: 600px',
  parent: Node = document.body,
) {
  const host = document.createElement('div');
  host.style.cssText = css;
  parent.appendChild(host);
  onTestFinished(() => host.remove());
  return host;
}

/** A bare editor without motion, unless the options say otherwise. An error that it reports fails the test, unless it is taken. */
export async function openEditor(program?: MasonryDocument, options: any = {}, host = addHost()) {
  const editor = await createEditor(host, { extensions: [], theme: 'light', motion: false, ...options });
  const errors: any[] = [];
  editor.on('error', (event) => errors.push(event));
  onTestFinished(() => {
    editor.destroy();
    if (errors.length > 0) throw errors[0].error;
  });
  if (program) await editor.open(program);
  await editor.settled();
  return Object.assign(editor, { errors, host });
}

/** A point of a brick, by default on its plain colour near the top left. */
export function on(editor: Editor, id: string, dx = 8, dy = 16): At {
  const { x, y } = editor.rectOf(id);
  return { x: x + dx * editor.camera.zoom, y: y + dy * editor.camera.zoom };
}

export async function hold(from: At, to: At) {
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to.x, to.y, 3);
}

export async function drag(from: At, to: At) {
  await hold(from, to);
  await mouse.up();
}

export const hex = ({ data }: ImageData, at = 0) =>
  `#${[...data.slice(4 * at, 4 * at + 3)].map((value) => value.toString(16).padStart(2, '0')).join('')}`;

/** The colours that the browser presents at these points. */
export async function colorsAt(editor: Editor, ...points: At[]) {
  await editor.settled();
  const image = await screenshot();
  return points.map(({ x, y }) =>
    hex(image, Math.floor(y * devicePixelRatio) * image.width + Math.floor(x * devicePixelRatio)),
  );
}

/** How many pixels of each colour the browser presents in a rectangle. */
export async function tally(editor: Editor, rect?: { x: number; y: number; width: number; height: number }) {
  await editor.settled();
  const { data } = await screenshot(rect);
  const counts = new Map<number, number>();
  for (let i = 0; i < data.length; i += 4) {
    const color = (data[i] << 16) | (data[i + 1] << 8) | data[i + 2];
    counts.set(color, (counts.get(color) ?? 0) + 1);
  }
  return (color: string) => counts.get(parseInt(color.slice(1), 16)) ?? 0;
}
