// The build for a plain script tag: one file, with Pixi inside.
import { resolve } from 'node:path';
import { defineConfig } from 'vite';
import site from '../vite.config.js';
import { BUILD_TARGET } from './browsers/floor.js';

export default defineConfig({
  resolve: site.resolve,
  logLevel: 'warn',
  build: {
    outDir: resolve(import.meta.dirname, '../dist'),
    emptyOutDir: false,
    target: BUILD_TARGET,
    sourcemap: true,
    lib: {
      entry: resolve(import.meta.dirname, 'global-entry.ts'),
      name: 'Masonry',
      formats: ['iife'],
      fileName: () => 'masonry.global.js',
    },
  },
});
