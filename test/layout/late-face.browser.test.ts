import { standardExtensions } from 'pixi-masonry';
import { expect, test } from 'vitest';
import { frames, openEditor } from '../driver.js';
import { keyboard } from '../input.js';

test('what is being typed outlives the arrival of a face for its brick', async () => {
  let arrive!: () => void;
  const arrival = new Promise<void>((resolve) => (arrive = resolve));
  const wide = { size: () => ({ width: 80, height: 20 }), draw() {} };
  const slow = {
    id: 'slow',
    version: '1',
    apiVersion: 1,
    contributes: { fieldFaces: [{ id: 'wide' }] },
    load: () => arrival.then(() => ({ fieldFaces: { wide } })),
  };
  const parts = [
    { field: 'drawn', widget: 'wide', default: '' },
    { field: 'text', default: '' },
  ];
  const definitions = [{ type: 'both', kind: 'statement', parts }];
  const editor = await openEditor(undefined, { extensions: [standardExtensions, slow], definitions });
  const brick = editor.program.create('both', { x: 100, y: 100 });
  await editor.commands.run('edit-field', { brick: brick.id, name: 'text' });
  await keyboard.type('ab');
  arrive();
  await editor.settled();
  editor.camera.panBy(1, 0);
  await frames(3);
  await keyboard.type('c');
  await keyboard.press('Enter');
  expect(brick.field('text')).toBe('abc');
});
