import type { Container } from 'pixi.js';
import type { ExtensionContext } from '../../editor/api.js';
import { toView } from '../shared/dom.js';
import { withCommands } from '../shared/manifest.js';
import { drawFrames, framesOf } from './frames.js';
import { Labels } from './labels.js';

const TITLE = 15;

function drawNames(context: ExtensionContext, layer: Container): () => void {
  const { editor } = context;
  const labels = new Labels(editor, layer);
  const groups = framesOf(context);
  return () => {
    const { view, zoom } = editor.camera;
    labels.begin();
    for (const frame of groups.frames) {
      const { x, y, width, height } = toView(editor, frame);
      if (x > view.width * zoom || y > view.height * zoom || x + width < 0 || y + height < 0) continue;
      // A title stays in view for as long as its frame does. From far out it sits on top of the frame.
      const inset = zoom > 0.6 ? 12 * zoom : 0;
      labels.offer(frame.id, () => frame.title, Math.max(6, x + inset), Math.max(6, inset ? y + inset : y - 26), TITLE);
    }
  };
}

/** The frames of groups, and names that can be read from any distance. */
export const map = withCommands(
  'map',
  {},
  { overlays: { frames: drawFrames, names: drawNames } },
  { contributes: { overlays: [{ id: 'frames', behind: true }, { id: 'names' }] } },
);
