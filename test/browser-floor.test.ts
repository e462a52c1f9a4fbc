import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { checkBrowsers } from '../scripts/browsers/check.js';
import { BUILD_TARGET } from '../scripts/browsers/floor.js';

const GLOBALS = `
declare const pen: CanvasRenderingContext2D | undefined;
declare const input: HTMLInputElement;
declare const canvas: HTMLCanvasElement;
declare function make(properties: Partial<Omit<HTMLElement, 'style'>>): void;
`;

const TOO_NEW = [
  ['ts', 'AbortSignal.any([]);', 'api.AbortSignal.any_static is not in Safari 17, Safari on iOS 17'],
  ['ts', 'pen?.reset();', 'api.CanvasRenderingContext2D.reset'],
  ['ts', 'input.checkVisibility();', 'api.Element.checkVisibility'],
  ['ts', 'const { currentCSSZoom } = input;', 'api.Element.currentCSSZoom'],
  ['ts', "Object.assign(pen!, { fontKerning: 'none' });", 'fontKerning'],
  ['ts', 'make({ autocorrect: false });', 'api.HTMLElement.autocorrect'],
  ['ts', 'requestIdleCallback(() => {});', 'api.Window.requestIdleCallback'],
  ['ts', "input.style.viewTransitionName = 'a';", 'css.properties.view-transition-name'],
  ['ts', 'input.focus({ focusVisible: true });', 'options_focusVisible_parameter'],
  [
    'ts',
    "for (const type of ['click', 'contextrestored']) canvas.addEventListener(type, () => {});",
    'contextrestored',
  ],
  ['ts', '/// <reference lib="esnext" />\nnew Set([1]).values().toArray();', 'javascript.builtins.Iterator.toArray'],
  ['ts', 'const pattern = /(?i:a)b/;', 'regular_expressions.modifier'],
  ['ts', '{ using held = null; }', 'syntax'],
  ['ts', 'const STYLE = `\na { field-sizing: content }`;', ':2: css.properties.field-sizing'],
  ['css', 'a {\n  anchor-name: --a;\n}', ':2: css.properties.anchor-name'],
  ['css', 'a { --ink: light-dark(red, blue) }', 'css.types.color.light-dark'],
  ['css', 'a { justify-content: safe center }', 'css.properties.justify-content.safe'],
  ['css', 'a:state(on) { top: 0 }', 'css.selectors.state'],
  ['css', '@starting-style { a { top: 0 } }', 'css.at-rules.starting-style'],
  ['css', 'a { b { top: 0 } }', 'css.selectors.nesting'],
  ['css', 'a { user-select: none }', 'css.properties.user-select'],
];

const FINE = [
  ['ts', 'const own = { reset() {}, any: 1 }; own.reset(); input.form?.reset();'],
  ['ts', 'const pattern = /(?<=a)b/; structuredClone([1].at(0));'],
  ['ts', '// Not in every browser.\npen?.reset?.();'],
  ['css', 'a { color: red; color: light-dark(red, blue) }'],
  ['css', 'a:has(b) { user-select: none; -webkit-user-select: none; width: 1cqw }'],
];

const faults = new Map<string, string>();

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'masonry-floor-'));
  const samples = [['d.ts', GLOBALS], ...TOO_NEW, ...FINE];
  const names = samples.map(([ending], index) => `sample-${index}.${ending}`);
  samples.forEach(([, text], index) => writeFileSync(join(folder, names[index]), text));
  const found = await checkBrowsers(names.map((name) => join(folder, name)));
  samples.forEach(([, text], index) =>
    faults.set(text, found.filter((line) => line.includes(names[index])).join('\n')),
  );
  return () => rmSync(folder, { recursive: true });
}, 60_000);

test.each(TOO_NEW)('lint refuses the %s %j', (_, text, fault) => {
  expect(faults.get(text)).toContain(fault);
});

test.each(FINE)('lint accepts the %s %j', (_, text) => {
  expect(faults.get(text)).toBe('');
});

test('the build is made for the browsers that the README names', () => {
  expect(BUILD_TARGET).toEqual(['chrome120', 'edge120', 'firefox125', 'safari17', 'ios17']);
});
