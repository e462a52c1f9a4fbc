// The build for a plain script tag: one file, with Pixi inside.
import { resolve } from 'node:path';
import { defineConfig } from 'vite';
import site from '../vite.config.js';

export default defineConfig({
  resolve: site.resolve,
  logLevel: 'warn',
  build: {
    outDir: resolve(import.meta.dirname, '../dist'),
    emptyOutDir: false,
    target: 'es2022',
    sourcemap: true,
    lib: {
      entry: resolve(import.meta.dirname, 'global-entry.ts'),
      name: 'Masonry',
      formats: ['iife'],
      fileName: () => 'masonry.global.js',
    },
  },
});
