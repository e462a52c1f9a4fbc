import { createEditor } from 'pixi-masonry';
import { flower } from './programs.js';
import { mountStage } from './stage.js';

const editor = await createEditor(document.getElementById('editor')!);
mountStage(document.querySelector('aside')!, editor);
await editor.open(flower(innerWidth < 1200 ? 'column' : 'row'));
editor.camera.fit();
