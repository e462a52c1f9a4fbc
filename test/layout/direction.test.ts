import { expect, test } from 'vitest';
import { renderSvg } from '../../src/formats/svg.js';
import { isolate, mirrorSigns } from '../../src/layout/direction.js';
import { documentOf } from '../programs.js';

test.each([
  ['<', '>'],
  ['\u200f≤', '≥'],
  ['>=', '=<'],
  ['!=', '=!'],
  ['while x <', '> while x'],
  ['> 0', '0 <'],
  ['/', '\\'],
  ['sin(', ')sin'],
  [')', '('],
  ['“', '”'],
])('on a mirrored brick, the label %s is written %s', (label, shown) => {
  expect(mirrorSigns(label)).toBe(shown);
});

test.each(['-5', '1.5e-3', 'is it done?', 'stop!', 'wait (secs)', 'a < b', '<b>', '→', '+', 'س <', ''])(
  'the label "%s" is left as it is',
  (label) => expect(mirrorSigns(label)).toBe(label),
);

test('among mirrored bricks, Arabic reads from the right whatever it starts with, and its numbers from the left', () => {
  expect(isolate('LED لمدة -1.5e-3', true)).toBe('\u2067LED لمدة \u2066-1.5e-3\u2069\u2069');
  expect(isolate('-5 steps!', true)).toBe('-5 steps!');
});

test('a right-to-left SVG has the same size, turns the signs of labels, and leaves typed text alone', () => {
  const document = documentOf([0, 0, 'a:less', { is: 'b:say', fields: { text: '<' } }]);
  document.definitions = [...document.definitions!, { type: 'less', kind: 'statement', parts: ['≤'] }];
  const [plain, mirrored] = [renderSvg(document), renderSvg(document, { direction: 'rtl' })];
  expect(mirrored.split('\n')[0]).toBe(plain.split('\n')[0]);
  expect(Array.from(mirrored.matchAll(/>([^>]*)<\/text>/g), ([, text]) => text)).toEqual(['≥', 'say', '&#60;']);
  expect(() => renderSvg(document, { direction: 'auto' as never })).toThrow('"ltr" or "rtl", not "auto"');
});
