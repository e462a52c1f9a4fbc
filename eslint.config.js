import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { circleRule } from './scripts/circle-rule.js';
import { layerRule } from './scripts/layer-rule.js';

/** The globals that differ in a frame or a pop-up. */
const OF_ONE_WINDOW =
  `window document addEventListener innerWidth innerHeight visualViewport devicePixelRatio matchMedia
  getComputedStyle getSelection requestAnimationFrame ResizeObserver IntersectionObserver CSSStyleSheet`.split(/\s+/);

export default defineConfig(
  globalIgnores(['dist', 'site', '.cache']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['test/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**'],
    rules: {
      'no-cond-assign': ['error', 'always'],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression:matches([callee.property.name=/^(on|own|listen|addEventListener)$/], [callee.name=/^(debounced|iconButton|textButton)$/]) > ArrowFunctionExpression > ArrayExpression.body',
          message: 'Write one statement a line, not an array of calls.',
        },
      ],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/stage/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...OF_ONE_WINDOW.map((name) => ({ name, message: 'The editor may be in another window. See stage/page.ts.' })),
      ],
    },
  },
  {
    files: ['test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    files: ['src/**'],
    plugins: { masonry: { rules: { layers: layerRule, circles: circleRule } } },
    rules: { 'masonry/layers': 'error', 'masonry/circles': 'error' },
  },
);
