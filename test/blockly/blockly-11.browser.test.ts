// The bridge's tests again, on the oldest Blockly that it works with.
import * as Blockly from 'blockly';
import { expect, test, vi } from 'vitest';
// This one is first, since the others add types of their own.
import './library.browser.test.js';
import './broken.browser.test.js';
import './edits.browser.test.js';
import './fields.browser.test.js';
import './mirror.browser.test.js';
import './mutator.browser.test.js';
import './toolbox.browser.test.js';
import './view.browser.test.js';

vi.mock('blockly', () => import('blockly-11'));

test('these tests run on Blockly 11', () => {
  expect(Blockly.VERSION).toMatch(/^11\./);
});
