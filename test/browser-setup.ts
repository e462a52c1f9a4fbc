import { afterEach } from 'vitest';
import { resetDevices } from './input.js';

// All tests share one page, so one that fails in mid-gesture would otherwise fail those after it.
afterEach(resetDevices);
