// The Node half of input.ts. The test frame fills its page, so the two share their coordinates.
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { CDPSession, Page } from 'playwright';
import type { BrowserCommandContext as Context } from 'vitest/node';
import { liveHeapBytes } from './heap.js';

export type Button = 'left' | 'middle' | 'right';

export interface TouchPoint {
  x: number;
  y: number;
  id: number;
}

/** What a test has done to a page, so that it can be undone for the next. */
interface Devices {
  session: CDPSession;
  buttons: Set<Button>;
  keys: Set<string>;
  fingers: TouchPoint[];
  pixelRatio: number;
}

const devicesByPage = new WeakMap<Page, Devices>();

async function devicesOf({ page, context }: Context): Promise<Devices> {
  let devices = devicesByPage.get(page);
  if (!devices) {
    const session = await context.newCDPSession(page);
    devices = { session, buttons: new Set(), keys: new Set(), fingers: [], pixelRatio: 1 };
    devicesByPage.set(page, devices);
  }
  return devices;
}

async function mouseButton(context: Context, action: 'down' | 'up', button: Button) {
  const { buttons } = await devicesOf(context);
  buttons[action === 'down' ? 'add' : 'delete'](button);
  await context.page.mouse[action]({ button });
}

async function key(context: Context, action: 'down' | 'up' | 'press' | 'type', text: string) {
  const { keys } = await devicesOf(context);
  if (action === 'down') keys.add(text);
  if (action === 'up') keys.delete(text);
  await context.page.keyboard[action](text);
}

async function touchPoints(context: Context, type: 'touchStart' | 'touchMove', points: TouchPoint[]) {
  const devices = await devicesOf(context);
  devices.fingers = [...devices.fingers.filter(({ id }) => !points.some((point) => point.id === id)), ...points];
  await devices.session.send('Input.dispatchTouchEvent', { type, touchPoints: devices.fingers });
}

async function touchEnd(context: Context, remaining: TouchPoint[]) {
  const devices = await devicesOf(context);
  const stays = ({ id }: TouchPoint) => remaining.some((point) => point.id === id);
  // The protocol takes the fingers that lift.
  const lifted = devices.fingers.filter((finger) => !stays(finger));
  devices.fingers = devices.fingers.filter(stays);
  await devices.session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: lifted });
}

async function touchCancel(context: Context) {
  const devices = await devicesOf(context);
  if (devices.fingers.length === 0) return;
  devices.fingers = [];
  await devices.session.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
}

/** A PNG in base64. Playwright's own screenshot would put the pixel ratio back to 1. */
async function capture(context: Context) {
  const { session } = await devicesOf(context);
  return (await session.send('Page.captureScreenshot', { optimizeForSpeed: true })).data;
}

async function saveCapture(context: Context, path: string) {
  const file = resolve(context.project.config.root, path);
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, await capture(context), 'base64');
}

async function setPixelRatio(context: Context, ratio: number) {
  const devices = await devicesOf(context);
  if (devices.pixelRatio === ratio) return;
  devices.pixelRatio = ratio;
  const size = context.page.viewportSize()!;
  await devices.session.send('Emulation.setDeviceMetricsOverride', {
    ...size,
    deviceScaleFactor: ratio,
    mobile: false,
  });
}

async function resetDevices(context: Context) {
  const { buttons, keys } = await devicesOf(context);
  for (const button of buttons) await mouseButton(context, 'up', button);
  for (const held of keys) await key(context, 'up', held);
  await touchCancel(context);
  await setPixelRatio(context, 1);
}

/** The mouse and the keys of the window that was opened last. A step is a point to move to, `down`, `up` or a key. */
async function inPopUp({ context }: Context, steps: (string | { x: number; y: number })[]) {
  const { mouse, keyboard } = context.pages().at(-1)!;
  for (const step of steps) {
    if (typeof step !== 'string') await mouse.move(step.x, step.y, { steps: 3 });
    else if (step === 'down' || step === 'up') await mouse[step]();
    else await keyboard.press(step);
  }
}

export const inputCommands = {
  inPopUp,
  mouseMove: ({ page }: Context, x: number, y: number, steps: number) => page.mouse.move(x, y, { steps }),
  mouseButton,
  mouseClick: ({ page }: Context, x: number, y: number, button: Button, clickCount: number) =>
    page.mouse.click(x, y, { button, clickCount }),
  mouseWheel: ({ page }: Context, dx: number, dy: number) => page.mouse.wheel(dx, dy),
  key,
  touchPoints,
  touchEnd,
  touchCancel,
  capture,
  saveCapture,
  setPixelRatio,
  resetDevices,
  heapUsed: async (context: Context) => liveHeapBytes((await devicesOf(context)).session),
};
