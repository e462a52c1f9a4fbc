import type { Editor } from 'pixi-masonry';
import type { Subject } from './subject.js';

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

/** What is the same for every Masonry editor, however its program arrives. */
export function subjectOf(editor: Editor): Omit<Subject, 'prepare'> {
  editor.on('error', ({ error }) => reportError(error));
  return {
    detail: editor.renderer,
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
  };
}
