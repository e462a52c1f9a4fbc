import { createEditor, standardExtensions } from 'pixi-masonry';
import starter from './extension.js';

async function main(): Promise<void> {
  const editor = await createEditor(document.getElementById('editor')!, {
    extensions: [standardExtensions, starter],
    // Add ?lang=es to the address for Spanish.
    locale: new URLSearchParams(location.search).get('lang') ?? undefined,
  });
  await editor.open({
    format: 'masonry',
    version: 1,
    stacks: [{ x: 40, y: 40, bricks: ['morning', 'beans', 'tulips'] }],
    bricks: [
      { id: 'morning', type: 'garden.morning' },
      { id: 'beans', type: 'garden.plant' },
      { id: 'tulips', type: 'garden.plant', fields: { seed: 'tulips' } },
    ],
  });
  editor.focus();
}

void main();
