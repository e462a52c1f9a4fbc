import { expect } from 'vitest';
import { expectAgreement, openApp } from './app.js';

/** Makes a block of each type, and compares its brick with the block of a plain workspace. */
export async function expectEveryType(Blockly: any, types: string[]) {
  const app = await openApp(Blockly);
  const plain = new Blockly.Workspace();
  const expected: Record<string, string[]> = {};
  Blockly.Events.disable();
  try {
    for (const type of types) {
      Blockly.serialization.blocks.append({ type, id: type }, app.workspace);
      expected[type] = Blockly.serialization.blocks
        .append({ type }, plain)
        .inputList.filter((input: any) => input.isVisible())
        .flatMap(({ fieldRow, connection, name }: any) => [
          ...fieldRow
            .filter((field: any) => field.name && field.isVisible())
            .map((field: any) => `field ${field.name}`),
          ...(connection ? [`${connection.type === Blockly.INPUT_VALUE ? 'arg' : 'nest'} ${name}`] : []),
        ]);
    }
    plain.dispose();
  } finally {
    Blockly.Events.enable();
  }
  await app.editor.settled();
  const partsOf = (type: string) =>
    app.editor.program
      .get(type)
      ?.items.filter(({ kind, name }: any) => ['field', 'arg', 'nest'].includes(kind) && !name.startsWith('#'))
      .map(({ kind, name }: any) => `${kind} ${name}`);
  expect(Object.fromEntries(types.map((type) => [type, partsOf(type)]))).toEqual(expected);
  expectAgreement(app);
}
