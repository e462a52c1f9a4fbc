import { createEditor } from 'pixi-masonry';
import { createDriver } from './driver.js';

const contender = new URLSearchParams(location.search).get('renderer');
const renderer = contender === 'webgl' || contender === 'canvas' ? contender : 'auto';
const extensions = contender === 'standard' ? undefined : [];
const editor = await createEditor(document.getElementById('host')!, { renderer, extensions });
editor.on('error', ({ error }) => reportError(error));

window.driver = createDriver({
  detail: editor.renderer,
  prepare: (program) => () => editor.open(program),
  settled: () => editor.settled(),
  size: () => editor.program.size,
  view: () => ({ x: editor.camera.x, y: editor.camera.y, zoom: editor.camera.zoom }),
  setView: (view) => editor.camera.set(view),
  fit: () => editor.camera.fit(),
  cornerOf(id) {
    const { x, y } = editor.rectOf(id)!;
    return { x, y };
  },
  setField: (id, name, value) => editor.program.setField(id, name, value),
  undo: () => editor.program.undo(),
  counters: () => ({ 'frames drawn': editor.stats.frames, 'bricks laid out': editor.stats.bricksLaidOut }),
});
