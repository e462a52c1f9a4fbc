export * from './core.js';
export { createEditor, type Editor } from './editor/editor.js';
