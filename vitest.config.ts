import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { browserLaunchOptions } from './scripts/find-browser.js';
import { inputCommands } from './test/input-commands.js';
import site from './vite.config.js';

const BROWSER_TESTS = 'test/**/*.browser.test.ts';

// Vitest scales the test frame down to fit its page, so both get this size.
const viewport = { width: 1280, height: 720 };

const PLUG_INS = Object.keys(manifest.devDependencies).filter((name) => name.startsWith('@blockly/'));

export default defineConfig({
  test: {
    projects: [
      {
        resolve: site.resolve,
        test: { name: 'node', include: ['test/**/*.test.ts'], exclude: [BROWSER_TESTS], testTimeout: 60_000 },
      },
      {
        resolve: site.resolve,
        optimizeDeps: {
          // A dependency that Vite finds late makes it reload the page in the middle of a test.
          include: [
            ...Object.keys(manifest.dependencies).filter((name) => name !== 'commander'),
            'pixi.js',
            'pixi.js/events',
            'fast-check',
            'axe-core',
            'blockly',
            'blockly/core',
            'blockly/javascript',
            'blockly-11',
            ...PLUG_INS,
          ],
        },
        test: {
          name: 'browser',
          include: [BROWSER_TESTS],
          setupFiles: ['test/browser-setup.ts'],
          testTimeout: 60_000,
          hookTimeout: 60_000,
          // There is one mouse and one keyboard focus.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          browser: {
            enabled: true,
            headless: true,
            ui: false,
            screenshotFailures: false,
            viewport,
            instances: [{ browser: 'chromium' }],
            provider: playwright({ launchOptions: await browserLaunchOptions(), contextOptions: { viewport } }),
            commands: inputCommands,
          },
        },
      },
    ],
  },
});
