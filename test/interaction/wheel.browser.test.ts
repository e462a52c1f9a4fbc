import { expect, test, vi } from 'vitest';
import { sitsInScroller } from '../../src/interaction/wheel.js';
import { addHost } from '../driver.js';

test('the search for a scroller leaves a shadow root, and ends at a page that has a form named "host"', () => {
  const outer = addHost('position: fixed; top: 0; height: 100px');
  const form = outer.appendChild(Object.assign(document.createElement('form'), { name: 'host' }));
  // A search that came here would go round for ever.
  vi.spyOn(form, 'scrollHeight', 'get').mockImplementation(() => expect.unreachable());
  const root = addHost('height: 500px', outer).attachShadow({ mode: 'open' });
  const canvas = root.appendChild(document.createElement('canvas'));
  expect(sitsInScroller(canvas)).toBe(false);
  outer.style.overflow = 'auto';
  expect(sitsInScroller(canvas)).toBe(true);
});
