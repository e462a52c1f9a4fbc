import { perEditor } from '../shared/per-editor.js';

/** What the palette's commands can ask of its panel. */
export const controls = perEditor(() => ({ focus: (): void => {}, refresh: (): void => {} }));
