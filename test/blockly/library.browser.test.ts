import * as Blockly from 'blockly';
import { expect, test } from 'vitest';
import { expectEveryType } from './every-type.js';

test('every type of the standard library has its inputs and fields', async () => {
  expect((await expectEveryType(Blockly)).length).toBeGreaterThan(60);
});
