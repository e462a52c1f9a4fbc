import { Graphics, type Container } from 'pixi.js';
import type { ExtensionContext, Rect } from '../../editor/api.js';
import { DETAIL_ZOOM } from '../../editor/unpublished.js';
import { found } from './found.js';

/** Marks the bricks that have a fault. Returns what to do in a frame. */
export function badges(context: ExtensionContext, layer: Container): () => void {
  const { editor } = context;
  const marks = layer.addChild(new Graphics());
  const state = found(context);
  // Finding a brick costs its depth, which is too much for a thousand in each frame.
  const rects = new Map<string, Rect | undefined>();
  for (const type of ['change', 'definitions', 'options'] as const) context.on(type, () => rects.clear());
  let drawn = '';
  return () => {
    const { view, zoom } = editor.camera;
    marks.visible = state.faults.length > 0 && zoom >= DETAIL_ZOOM;
    if (!marks.visible) return;
    const shown: { x: number; y: number; severe: boolean }[] = [];
    for (const { brick = '', severity } of state.faults.toReversed()) {
      if (!rects.has(brick)) rects.set(brick, editor.program.get(brick) && editor.layout.rectOf(brick));
      const rect = rects.get(brick);
      if (
        !rect ||
        rect.x < view.x ||
        rect.y < view.y - 20 ||
        rect.x > view.x + view.width ||
        rect.y > view.y + view.height
      )
        continue;
      // A font that has arrived since may have moved it a little.
      const now = editor.layout.rectOf(brick);
      if (editor.statesOf(brick).includes('dragged')) continue;
      shown.push({ ...editor.camera.toView({ x: now.x, y: now.y + 6 }), severe: severity === 'error' });
    }
    const { error, highlighted, panel } = editor.resolvedTheme;
    const wanted = JSON.stringify([shown, error, highlighted, panel]);
    if (wanted === drawn) return;
    drawn = wanted;
    marks.clear();
    for (const { x, y, severe } of shown) {
      marks
        .circle(x, y, 7)
        .fill(severe ? error : highlighted)
        .stroke({ color: panel, width: 1.5 });
      marks
        .rect(x - 1, y - 4, 2, 5)
        .rect(x - 1, y + 2, 2, 2)
        .fill(severe ? panel : '#000000');
    }
  };
}
