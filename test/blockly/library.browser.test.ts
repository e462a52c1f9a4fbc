import * as Blockly from 'blockly';
import { expect, test } from 'vitest';
import { expectEveryType } from './every-type.js';

const types = Object.keys(Blockly.Blocks);

test('every type of the standard library has its inputs and fields', async () => {
  expect(types.length).toBeGreaterThan(60);
  await expectEveryType(Blockly, types);
});
