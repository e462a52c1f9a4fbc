import { createEditor } from 'pixi-masonry';
import { createDriver } from './driver.js';
import { createNameTools } from './name-tools.js';
import { createSceneTools } from './scene-tools.js';
import { timeDiff, timeSearch } from './tools.js';

let script = 0;
let drawCalls = 0;
const request = requestAnimationFrame;
window.requestAnimationFrame = (callback) =>
  request((now) => {
    const start = performance.now();
    callback(now);
    script += performance.now() - start;
  });
const { drawElements } = WebGL2RenderingContext.prototype;
WebGL2RenderingContext.prototype.drawElements = function (...args) {
  drawCalls++;
  drawElements.apply(this, args);
};

const contender = new URLSearchParams(location.search).get('renderer');
const renderer = contender === 'webgl' || contender === 'canvas' ? contender : 'auto';
const extensions = contender?.startsWith('standard') ? undefined : [];
const editor = await createEditor(document.getElementById('host')!, { renderer, extensions });
editor.on('error', ({ error }) => reportError(error));

window.driver = createDriver({
  detail: editor.renderer,
  prepare: (program) => () => editor.open(program),
  openFile: (bytes) => editor.open(bytes),
  search: (query) => timeSearch(editor, query),
  diff: () => timeDiff(editor.program),
  names: createNameTools(editor),
  scene: createSceneTools(editor),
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
  counters: () => ({
    'frames drawn': editor.stats.frames,
    'ms of script in them': script,
    'draw calls': drawCalls,
    'bricks painted': editor.stats.bricksPainted,
    'bricks laid out': editor.stats.bricksLaidOut,
  }),
});
