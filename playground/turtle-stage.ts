import type { Editor } from 'pixi-masonry';
import { mountStage } from '../examples/turtle/stage.js';
import { element } from './element.js';

/** Shows the stage beside turtle programs only. They carry their language, so no other palette has its bricks. */
export function offerStage(editor: Editor): void {
  const stage = element('stage');

  function update(): void {
    const { sourceFormat, definitions } = editor.program;
    stage.hidden = sourceFormat !== undefined || !definitions.some(({ type }) => type === 'turtle.start');
  }

  function fit(): void {
    if (!stage.hidden) editor.camera.fit();
  }

  editor.on('open', fit);
  editor.on('change', ({ origin }) => {
    if (origin === 'load') update();
  });
  mountStage(stage, editor);
  update();
  fit();
}
