export { convertBlockly, type BlocklyApp, type ConvertedBlockly } from './blockly/convert-blockly.js';
export { emptyProject, type ProjectFormat } from './empty-project.js';
export { formatPalette } from './format-palette.js';
export type { FormatCategory, FormatEntry, FormatPalette } from './palette-types.js';
export { readProgram, type ReadOptions, type ReadResult } from './read-program.js';
export { loadScratchExtensions, type ScratchExtension } from './scratch-extensions.js';
export { renderSvg, type SvgOptions } from './svg.js';
export type { OutputFormat } from './outputs.js';
export { writeProgram } from './write-program.js';
