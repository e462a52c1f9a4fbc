export { readProgram, type ReadOptions, type ReadResult } from './read-program.js';
