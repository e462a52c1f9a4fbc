import { Layout, Program, type Definition, type FieldFace } from 'pixi-masonry/core';
import { renderSvg } from 'pixi-masonry/formats';
import { expect, test } from 'vitest';
import { Room } from '../../src/layout/room.js';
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

test('a picture draws a field with the face of its input, if the value suits it', () => {
  const text: FieldFace = {
    suits: ({ value }) => value !== 'plain',
    size: () => ({ width: 500, height: 400 }),
    draw: (surface, _, place) => surface.image('https://example.com/a.png', place),
  };
  const svgOf = (value: string) => renderSvg(holding('wide', { text: value }).toJSON(), { fieldFaces: { text } });
  expect(svgOf('large')).toContain('width="500" height="400"');
  expect(svgOf('large')).not.toContain('example.com');
  expect(textsOf(svgOf('plain'))[0]).toBe('plain');
});

test('the floor of a nest has a notch unless a cap lies on it', () => {
  const program = new Program({
    definitions: [
      statement('loop', { nest: 'do' }),
      statement('stop', { field: 'all', input: 'boolean' }, { when: 'all', is: [true], parts: [], bottom: false }),
    ],
  });
  const layout = new Layout(program);
  add(program, 'loop', 'loop');
  add(program, 'stop', 'stop');
  const [loop, stop] = [program.tree.need('loop'), program.tree.need('stop')];
  program.connect('stop', { parent: 'loop', slot: 'do' });
  const notched = layout.locate(loop).shape.path;
  const extent = { width: 40, height: 32, capped: true };
  const withGapAt = (index: number) =>
    new Room(layout.update().sizes, layout.update().index, { list: stop.list, index, extent }).shapeOf(loop).path;
  const corners = (path: string) => path.match(/[A-Z]/g)!.length;
  expect(corners(withGapAt(0))).toBe(corners(notched));
  const plain = corners(withGapAt(1));
  expect(plain).toBeLessThan(corners(notched));
  program.setField('stop', 'all', true);
  expect(corners(layout.locate(loop).shape.path)).toBe(plain);
  program.undo();
  expect(layout.locate(loop).shape.path).toBe(notched);
});
