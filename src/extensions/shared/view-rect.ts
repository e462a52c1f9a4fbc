import type { Editor, Rect } from '../../editor/api.js';

/** A part of the world, in the pixels of the view. */
export function toView({ camera }: Editor, rect: Rect): Rect {
  return { ...camera.toView(rect), width: rect.width * camera.zoom, height: rect.height * camera.zoom };
}

export function place({ style }: HTMLElement, { x, y, width, height }: Rect): void {
  Object.assign(style, { insetInlineStart: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}
