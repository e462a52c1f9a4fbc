// What the standard extensions share with the editor, and the package does not export. None of it reaches an editor's state.
export { ruleBookOf } from './extension-host/rule-book.js';
export { mix } from '../layout/color.js';
export { isolate, mirrorSigns } from '../layout/direction.js';
export { pacer, TimeSlicer } from '../model/pace.js';
export { DETAIL_ZOOM } from '../scene/scene.js';
export { createCanvas, createElement, startTimer, windowOf } from '../stage/page.js';
export { formatPalette } from '../formats/format-palette.js';
export type { FormatCategory, FormatEntry, FormatPalette } from '../formats/palette-types.js';
export { loadScratchExtensions, type ScratchExtension } from '../formats/scratch-extensions.js';
export { readableName } from '../model/spelling.js';
export { anySignal } from './any-signal.js';
export { diffInSlices } from '../model/diff/diff-in-slices.js';
