import { API_VERSION, createEditor, standardExtensions } from 'pixi-masonry';
import { convertBlockly } from 'pixi-masonry/formats';
import { blocks, toolbox, workspace } from './app.js';

const robot = {
  id: 'robot',
  version: '1.0.0',
  apiVersion: API_VERSION,
  contributes: convertBlockly({ blocks, toolbox }),
};
const editor = await createEditor(document.getElementById('editor')!, { extensions: [standardExtensions, robot] });

editor.on('change', async () => {
  const saved = await editor.save('blockly').then(
    async (file) => JSON.stringify(JSON.parse(await file.text()), undefined, 1),
    (error: Error) => error.message,
  );
  document.querySelector('pre')!.textContent = saved;
});
await editor.open(JSON.stringify(workspace));
