import { expect, onTestFinished, test } from 'vitest';
import { placeBeside, type Placement } from '../../src/extensions/shared/place-beside.js';

function placed(x: number, y: number, placement: Placement, height = 100, zoom = 1) {
  const element = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => element.remove());
  element.style.cssText = `position: fixed; zoom: ${zoom}; width: ${200 / zoom}px; height: ${height / zoom}px`;
  placeBeside(element, { x, y, width: 40, height: 20 }, placement);
  return element.getBoundingClientRect();
}

test('a popup lies on the side that it prefers, under CSS zoom too', () => {
  expect(placed(150, 200, 'bottom-start')).toMatchObject({ left: 150, top: 224 });
  expect(placed(150, 200, 'bottom-start', 100, 2)).toMatchObject({ left: 150, top: 224 });
  expect(placed(150, 200, 'top-start')).toMatchObject({ left: 150, bottom: 196 });
  expect(placed(150, 200, 'bottom')).toMatchObject({ left: 70, top: 224 });
});

test('near an edge it turns to the other side, and it never leaves the window', () => {
  const [x, y] = [innerWidth - 60, innerHeight - 50];
  expect(placed(x, y, 'bottom-start')).toMatchObject({ right: x + 40, bottom: y - 4 });
  expect(placed(-90, 10, 'top-start')).toMatchObject({ left: 8, top: 34 });
  const tall = placed(100, innerHeight - 500, 'bottom-start', 2000);
  expect(tall).toMatchObject({ top: innerHeight - 476, bottom: innerHeight - 8 });
});
