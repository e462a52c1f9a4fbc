import { perEditor } from '../shared/per-editor.js';

interface Controls {
  /** Goes to the search box, or to the first row of a category. */
  focus(category?: string): void;
  refresh(): void;
}

/** What the palette's commands can ask of its panel. */
export const controls = perEditor((): Controls => ({ focus() {}, refresh() {} }));
