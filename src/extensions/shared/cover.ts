import type { Editor } from '../../editor/api.js';

/** What lies over the canvas and hides it, such as the atlas. The commands that zoom act on it instead. */
export interface Cover {
  zoomIn(): void;
  zoomOut(): void;
  fit(): void;
  /** Selects the stack that the user is on. */
  select(): void;
  close(): void;
}

export const covers = new WeakMap<Editor, Cover>();
