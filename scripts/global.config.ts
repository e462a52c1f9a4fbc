// The build for a plain script tag: one file, with Pixi inside.
import { resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import site from '../vite.config.js';
import { BUILD_TARGET } from './browsers/floor.js';

/**
 * One file would hold every language. Instead it fetches them from where the package's build puts them, beside it.
 * Spanish stays inside, since a page of the first release may have copied this file alone.
 */
const languagesApart: Plugin = {
  name: 'languages-apart',
  intro: 'const masonryAddress = document.currentScript?.src || document.baseURI;',
  transform(code, id) {
    const layer = /\/src\/(editor|extensions)\/(extension-host\/core-strings|languages)\.ts$/.exec(id)?.[1];
    if (!layer) return null;
    const fetching = `import(/* @vite-ignore */ new URL('${layer}/locales/$1.js', masonryAddress).href)`;
    return { code: code.replace(/import\(["'][./]+locales\/(?!es\.)(\w+)\.js["']\)/g, fetching), map: null };
  },
};

export default defineConfig({
  resolve: site.resolve,
  plugins: [languagesApart],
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
