import type { CameraState, Editor, ExtensionContext } from '../../editor/api.js';

interface Place {
  readonly camera: CameraState;
  readonly selection: string[];
}

const trails = new WeakMap<Editor, Place[]>();

/** The places that "Go back" returns to, the latest last. */
export function placesOf(editor: Editor): Place[] {
  if (!trails.has(editor)) trails.set(editor, []);
  return trails.get(editor)!;
}

/** Notes where the user is, for the way back. */
export function remember({ editor }: ExtensionContext): void {
  const { camera, selection } = editor;
  placesOf(editor).push({ camera: { x: camera.x, y: camera.y, zoom: camera.zoom }, selection: [...selection] });
}
