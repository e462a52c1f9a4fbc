import { afterEach, beforeEach, expect, test } from 'vitest';
import { heapUsed, keyboard, mouse, screenshot, setPixelRatio, touch } from './input.js';

let canvas: HTMLCanvasElement;

beforeEach(() => {
  canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.tabIndex = 0;
  canvas.style.cssText = 'position: fixed; left: 1000px; top: 500px; width: 280px; height: 220px; touch-action: none';
});

afterEach(() => canvas.remove());

function record<Type extends keyof HTMLElementEventMap>(
  types: Type[],
  describe: (event: HTMLElementEventMap[Type]) => string,
): string[] {
  const log: string[] = [];
  for (const type of types) {
    canvas.addEventListener(type, (event) => event.isTrusted && log.push(`${type} ${describe(event)}`));
  }
  return log;
}

test('the mouse and keyboard send trusted events in client coordinates', async () => {
  const pointer = record(
    ['pointerdown', 'pointerup', 'dblclick'],
    (event) => `${event.clientX},${event.clientY}${event.altKey ? ' alt' : ''}`,
  );
  const others = record(['wheel', 'keypress'], (event) => ('key' in event ? event.key : `${event.deltaY}`));
  await mouse.move(1010, 510);
  await mouse.down();
  await keyboard.down('Alt');
  await mouse.move(1270, 710, 3);
  await mouse.up();
  await keyboard.up('Alt');
  expect(pointer).toEqual(['pointerdown 1010,510', 'pointerup 1270,710 alt']);

  await mouse.click(1100, 600, { count: 2 });
  expect(pointer.at(-1)).toBe('dblclick 1100,600');

  await mouse.wheel(0, 120);
  await keyboard.type('a');
  await keyboard.press('b');
  expect(others).toEqual(['wheel 120', 'keypress a', 'keypress b']);
});

test('fingers land, move and lift one at a time', async () => {
  const log = record(['pointerdown', 'pointermove', 'pointerup', 'pointercancel'], (event) =>
    event.type === 'pointercancel' ? event.pointerType : `${event.pointerType} ${event.clientX}`,
  );
  const first = { x: 1020, y: 600, id: 0 };
  await touch.start([first]);
  await touch.start([first, { x: 1100, y: 600, id: 1 }]);
  await touch.move([first, { x: 1200, y: 600, id: 1 }]);
  await touch.end([first]);
  await touch.cancel();
  expect(log.filter((line) => line.includes('touch') && line !== 'pointermove touch 1020')).toEqual([
    'pointerdown touch 1020',
    'pointerdown touch 1100',
    'pointermove touch 1200',
    'pointerup touch 1200',
    'pointercancel touch',
  ]);
});

test.each([2, 1])('a screenshot shows what WebGL drew, at pixel ratio %d', async (ratio) => {
  await setPixelRatio(ratio);
  const gl = canvas.getContext('webgl2')!;
  gl.clearColor(1, 0, 1, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  const { width, data } = await screenshot({ x: 999, y: 600, width: 2, height: 1 });
  expect({ devicePixelRatio, width }).toEqual({ devicePixelRatio: ratio, width: 2 * ratio });
  expect([...data.slice(4 * (ratio - 1), 4 * (ratio + 1))]).toEqual([255, 255, 255, 255, 255, 0, 255, 255]);
});

test('the heap counts array buffers for as long as they are alive', async () => {
  const before = await heapUsed();
  const kept = [new Uint8Array(50e6)];
  expect((await heapUsed()) - before).toBeGreaterThan(45e6);
  kept.pop();
  expect((await heapUsed()) - before).toBeLessThan(5e6);
  expect(globalThis).toHaveProperty('gc');
});
