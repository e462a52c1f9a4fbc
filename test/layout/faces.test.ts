import { Layout, Program, type Definition } from 'pixi-masonry/core';
import { renderSvg } from 'pixi-masonry/formats';
import { expect, test } from 'vitest';
import { add, language, summing } from '../language.js';

const DOT = 'data:image/png;base64,AAAA';
const statement = (type: string, ...parts: Definition['parts']): Definition => ({ type, kind: 'statement', parts });
const definitions = [
  ...language,
  statement('button', 'play', { row: 'end' }, { button: 'listen', label: 'Listen' }),
  statement('menu', { field: 'pick', options: [{ label: 'dot', value: 1, image: DOT }, 'none'] }),
  statement('lines', { field: 'text', multiline: true }),
  statement('wide', { field: 'text' }, ...Array<string>(20).fill('.')),
];

function holding(type: string, fields = {}) {
  const program = new Program({ definitions });
  add(program, 'it', type, fields);
  return program;
}
const textsOf = (svg: string) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text);
const drawn = (program: Program) => textsOf(renderSvg(program.toJSON()));

test('a button can be hit, and a picture leaves it out with its row', () => {
  const program = holding('button');
  const layout = new Layout(program);
  const button = program.get('it')!.items[2];
  const { x, y } = layout.rectOfItem('it', button)!;
  expect(layout.hitTest({ x: x + 4, y: y + 4 })?.item).toBe(button);
  expect(drawn(program)).toEqual(['play']);
  expect(renderSvg(program.toJSON())).toContain(`height="${36 + 2 * 16}"`);
});

test('a definition shows its parameters', () => {
  expect(drawn(summing()).slice(0, 4)).toEqual(['function', 'add', 'a', 'b']);
});

test('an option shows its picture in place of its label', () => {
  expect(renderSvg(holding('menu').toJSON())).toContain(DOT);
  expect(drawn(holding('menu'))).toEqual([]);
  expect(drawn(holding('menu', { pick: 'none' }))).toEqual(['none']);
});

test('a multi-line field drops the space around its text, and shows a grid as lights', () => {
  expect(drawn(holding('lines', { text: '\n    if\n      then\n  ' }))).toEqual(['if', '  then']);
  expect(drawn(holding('lines', { text: '`\n    # .\n    . #\n    `' }))).toEqual(['■□', '□■']);
});

test.each(['lines', 'wide'])('a rule gives each %s brick its own text and width', (type) => {
  const program = holding(type);
  add(program, 'a much longer id', type);
  const layout = new Layout(program, { measure: (text) => 10 * text.length });
  const before = layout.rectOf('it').width;
  const rule = { type, field: 'text', text: (_: unknown, { id }: { id: string }) => id };
  const remove = program.addFieldRule(rule);
  expect(layout.rectOf('a much longer id').width).toBeGreaterThan(layout.rectOf('it').width + 100);
  expect(textsOf(renderSvg(program.toJSON(), { fieldRules: [rule] }))).toContain('a much longer id');
  remove();
  expect(layout.rectOf('a much longer id').width).toBe(before);
});
