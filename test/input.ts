// Real input for browser tests, in client coordinates. Each call resolves once the page has had its events.
import { commands } from 'vitest/browser';
import type { Button, inputCommands, TouchPoint } from './input-commands.js';

type Remote<T> = {
  [Name in keyof T]: T[Name] extends (context: never, ...args: infer A) => infer R ? (...args: A) => R : never;
};

const remote = commands as unknown as Remote<typeof inputCommands>;

const nextFrame = () => new Promise<void>((resolve) => requestAnimationFrame(() => resolve()));

/** Chromium holds moves and wheel events back until the next frame. */
async function delivered(sent: Promise<void>): Promise<void> {
  await sent;
  await nextFrame();
}

export const mouse = {
  move: (x: number, y: number, steps = 1) => delivered(remote.mouseMove(x, y, steps)),
  down: (button: Button = 'left') => remote.mouseButton('down', button),
  up: (button: Button = 'left') => remote.mouseButton('up', button),
  click: (x: number, y: number, { button = 'left', count = 1 }: { button?: Button; count?: number } = {}) =>
    remote.mouseClick(x, y, button, count),
  wheel: (dx: number, dy: number) => delivered(remote.mouseWheel(dx, dy)).then(nextFrame),
};

/** Keys have Playwright's names: `Alt`, `ArrowUp`, `Control+z`. A held key modifies the mouse too. */
export const keyboard = {
  down: (key: string) => remote.key('down', key),
  up: (key: string) => remote.key('up', key),
  press: (key: string) => remote.key('press', key),
  type: (text: string) => remote.key('type', text),
};

/** Fingers that `start` and `move` leave out stay where they are. */
export const touch = {
  start: (points: TouchPoint[]) => delivered(remote.touchPoints('touchStart', points)),
  move: (points: TouchPoint[]) => delivered(remote.touchPoints('touchMove', points)),
  end: (remaining: TouchPoint[] = []) => delivered(remote.touchEnd(remaining)),
  cancel: () => delivered(remote.touchCancel()),
};

/** What the browser presents, in device pixels, within a rectangle in client coordinates. */
export async function screenshot(rect = { x: 0, y: 0, width: innerWidth, height: innerHeight }): Promise<ImageData> {
  const png = await fetch(`data:image/png;base64,${await remote.capture()}`);
  const bitmap = await createImageBitmap(await png.blob());
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true })!;
  const toDevice = (length: number) => Math.round(length * devicePixelRatio);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return context.getImageData(toDevice(rect.x), toDevice(rect.y), toDevice(rect.width), toDevice(rect.height));
}

/** Writes a PNG of the page. A relative path starts at the repository's root. */
export const saveScreenshot = (path: string) => remote.saveCapture(path);

/** Lasts until the end of the test. */
export const setPixelRatio = (ratio: number) => delivered(remote.setPixelRatio(ratio)).then(nextFrame);

/** Bytes alive after garbage collection, array buffers included. */
export const heapUsed = () => remote.heapUsed();

/** Lets go of every button, key and finger, and puts the pixel ratio back to 1. */
export const resetDevices = () => delivered(remote.resetDevices());

/** Input for the window that was opened last. A step is a point to move to, `down`, `up` or a key. */
export const inPopUp = (...steps: (string | { x: number; y: number })[]) => remote.inPopUp(steps);
