import { afterEach, vi } from 'vitest';
import { resetDevices } from './input.js';

// All tests share one page, so one that fails in mid-gesture would otherwise fail those after it.
afterEach(resetDevices);

// A slow machine must not fail a test, and the default gives up after one second.
const { waitFor } = vi;
vi.waitFor = (callback, options = 10_000) => waitFor(callback, options);
