import { createEditor } from 'pixi-masonry';

const editor = await createEditor(document.querySelector('main')!, {
  definitions: [{ type: 'say', kind: 'statement', parts: ['say', { field: 'text', default: 'hello' }] }],
});
editor.program.create('say', { x: 40, y: 40 });
