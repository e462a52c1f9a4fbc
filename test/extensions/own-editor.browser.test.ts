import { API_VERSION, standardExtensions, type Extension } from 'pixi-masonry';
import { expect, test } from 'vitest';
import { documentOf } from '../programs.js';
import { mouse } from '../input.js';
import { openPage } from './page.js';

const mine: Extension = {
  id: 'mine',
  version: '1.0.0',
  apiVersion: API_VERSION,
  contributes: { fieldEditors: [{ id: 'angle' }] },
  load: () => ({ fieldEditors: { angle: (_, edit) => edit.commit(45) } }),
};
const typeOf = (input: string) => ({ type: input, kind: 'statement', parts: [{ field: 'v', input, default: 90 }] });

test.each([
  ['before', [mine, standardExtensions]],
  ['after', [standardExtensions, mine]],
])("a host's own editor named angle, listed %s the standard ones, has its fields to itself", async (_, extensions) => {
  const document = documentOf([60, 40, 'it:angle'], [60, 140, 'plain:other']);
  const { editor } = await openPage({ ...document, definitions: ['angle', 'other'].map(typeOf) } as any, {
    extensions,
  });
  await editor.settled();
  const { x, y, width, height } = editor.rectOf('it');
  expect(width).toBe(editor.rectOf('plain').width);
  await mouse.click(x + 24, y + height / 2);
  await expect.poll(() => editor.program.get('it')!.field('v')).toBe(45);
});
