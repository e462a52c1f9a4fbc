import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vite';
import { BUILD_TARGET } from './scripts/browsers/floor.js';

const source = (path: string): string => resolve(import.meta.dirname, 'src', path);

const examples = readdirSync(resolve(import.meta.dirname, 'examples'), { recursive: true, encoding: 'utf8' });
const pages = ['index.html', ...examples.filter((path) => path.endsWith('.html')).map((path) => `examples/${path}`)];

export default defineConfig({
  base: './',
  resolve: {
    // Pages import the package by name, as a user would.
    alias: [
      { find: /^pixi-masonry$/, replacement: source('index.ts') },
      { find: /^pixi-masonry\/blockly$/, replacement: source('blockly/index.ts') },
      { find: /^pixi-masonry\/core$/, replacement: source('core.ts') },
      { find: /^pixi-masonry\/element$/, replacement: source('element.ts') },
      { find: /^pixi-masonry\/formats$/, replacement: source('formats/index.ts') },
    ],
  },
  optimizeDeps: { entries: ['index.html', 'examples/**/*.html'] },
  // dist/ holds the library.
  build: {
    outDir: 'site',
    target: BUILD_TARGET,
    rolldownOptions: { input: pages.map((page) => resolve(import.meta.dirname, page)) },
  },
});
