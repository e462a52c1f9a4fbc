export { convertBlockly, type BlocklyApp, type ConvertedBlockly } from './blockly/convert-blockly.js';
export { readProgram, type ReadOptions, type ReadResult } from './read-program.js';
export { renderSvg, type SvgOptions } from './svg.js';
export { writeProgram, type OutputFormat } from './write-program.js';
