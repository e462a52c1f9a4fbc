import type { ExtensionContext, Rect } from '../../editor/api.js';
import { DETAIL_ZOOM } from '../../editor/unpublished.js';
import { wordsOf } from '../shared/words.js';
import type { Labels } from './labels.js';

/** Names fade in between these zooms, as the bricks' own labels become too small to read. */
const FROM_ZOOM = 0.42;
const FULL_ZOOM = DETAIL_ZOOM;
/** A stack is named once it is this many pixels high. */
const LEAST_HEIGHT = 16;
/** At most one name is tried for each such cell of the view. */
const CELL = { width: 110, height: 70 };

interface Named {
  readonly id: string;
  readonly rect: Rect;
}

/** Returns the function that offers the names of the larger stacks in view. */
export function stackNames(context: ExtensionContext, labels: Labels): () => void {
  const { editor, t } = context;
  /** Chosen for an area around the view, so that the same names stay while it pans. */
  let chosen: { readonly area: Rect; readonly zoom: number; readonly names: readonly Named[] } | undefined;
  for (const type of ['change', 'group'] as const) context.on(type, () => (chosen = undefined));

  const choose = (view: Rect, zoom: number): typeof chosen => {
    const area = {
      x: view.x - view.width / 4,
      y: view.y - view.height / 4,
      width: view.width * 1.5,
      height: view.height * 1.5,
    };
    const best = new Map<string, Named>();
    for (const { stack, rect } of editor.layout.stacksIn(area, LEAST_HEIGHT / zoom)) {
      const cell = `${Math.floor((rect.x * zoom) / CELL.width)} ${Math.floor((Math.max(rect.y, area.y) * zoom) / CELL.height)}`;
      if (rect.height > (best.get(cell)?.rect.height ?? 0)) best.set(cell, { id: stack.bricks[0]!.id, rect });
    }
    return { area, zoom, names: [...best.values()].sort((a, b) => b.rect.height - a.rect.height) };
  };

  return () => {
    const { view, zoom } = editor.camera;
    if (zoom >= FROM_ZOOM) return;
    const { area } = chosen ?? { area: view };
    const inside =
      view.x >= area.x &&
      view.y >= area.y &&
      view.x + view.width <= area.x + area.width &&
      view.y + view.height <= area.y + area.height;
    if (!chosen || !inside || zoom / chosen.zoom > 1.4) chosen = choose(view, zoom);
    const alpha = Math.min(1, (FROM_ZOOM - zoom) / (FROM_ZOOM - FULL_ZOOM));
    for (const { id, rect } of chosen!.names) {
      const { x, y } = editor.camera.toView(rect);
      if (x < -20 || x > view.width * zoom - 30 || y > view.height * zoom - 10 || y + rect.height * zoom < LEAST_HEIGHT)
        continue;
      // The name of a stack whose top is out of view stays at the edge.
      const offer = (top: number): boolean =>
        labels.offer(id, () => wordsOf(editor.program.get(id)!, t), x, top, 12, alpha);
      // Stacks often start in a row, where their names would collide, but end at different heights.
      if (!offer(Math.max(4, y - 20))) offer(y + rect.height * zoom + 2);
    }
  };
}
