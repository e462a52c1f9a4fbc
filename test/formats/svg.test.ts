import { Layout, Program, type MasonryDocument, type Part } from 'pixi-masonry/core';
import { renderSvg } from 'pixi-masonry/formats';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { chain, deep, documentOf } from '../programs.js';

/** Throws unless the text is well-formed XML. */
function parse(svg: string) {
  const found = { tags: [] as any[], text: '' };
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => void found.tags.push(tag));
  parser.on('text', (text) => void (found.text += text));
  parser.write(svg).close();
  return found;
}

test('each brick is where the layout has it', () => {
  const document = documentOf([-50, 70, 'a:step', { is: 'r:repeat', nests: { do: ['b:step'] } }]);
  const program = new Program();
  program.load(document);
  const layout = new Layout(program);
  const outlines = parse(renderSvg(document)).tags.filter(({ attributes }) => attributes.stroke);
  expect(outlines.map(({ attributes: { x, y } }) => [x - 16.5 - 50, y - 16.5 + 70])).toEqual(
    ['a', 'r', 'b'].map((id) => [layout.rectOf(id).x, layout.rectOf(id).y]),
  );
});

test("users' text stays text, wherever it is", () => {
  const nasty = '"><script>&\0\ud800';
  const definitions = [
    {
      type: 't',
      kind: 'statement',
      parts: [
        nasty,
        { icon: nasty },
        { image: 'https://example.com/a.png' },
        { image: `data:image/${nasty}` },
        { field: 'f' },
      ],
    },
  ];
  const rect = { id: 'g', x: 0, y: 0, width: 300, height: 99 };
  const document: any = {
    ...documentOf([0, 0, { is: 'a:t', fields: { f: nasty } }]),
    definitions,
    title: nasty,
    groups: [{ ...rect, title: nasty }],
    notes: [{ ...rect, text: nasty }],
  };
  const svg = renderSvg(document);
  const { tags, text } = parse(svg);
  expect(text.match(/"><script>&/g)?.length).toBe(5);
  expect(tags.filter(({ name }) => name === 'script')).toEqual([]);
  expect(svg.includes('example.com')).toBe(false);
});

/** A document of one brick with these parts. */
function brickOf(parts: Part[], counts?: Record<string, number>): MasonryDocument {
  return { ...documentOf([0, 0, { is: 'a:t', counts }]), definitions: [{ type: 't', kind: 'statement', parts }] };
}

function linesOf(svg: string): string[] {
  return Array.from(svg.matchAll(/<text [^>]*>([^<]*)</g), (match) => match[1]!);
}

test('a repeated part is drawn as if it were written out, with no buttons and no room for them', () => {
  const repeated = brickOf(['if', { nest: 'then' }, { repeat: 'else', max: 1, parts: ['else', { nest: 'else' }] }]);
  expect(renderSvg(repeated)).toBe(renderSvg(brickOf(['if', { nest: 'then' }, 'else', { nest: 'else' }])));
});

test('a grid of lights shows every row, and each keeps its spaces', () => {
  const rows = ['# . . . #', '. # . # .', '. . # . .', '. # . # .', '# . . . #'].map((row) => `        ${row}`);
  const lines = ['`', ...rows, '        `'];
  const svg = renderSvg(brickOf([{ field: 'leds', multiline: true, default: `${lines.join('\n')}\n    ` }]));
  expect(linesOf(svg)).toEqual(lines);
  expect(svg.match(/<text [^>]*xml:space="preserve"/g)).toHaveLength(6);
});

test('a note keeps the indentation of its lines', () => {
  const notes = [{ id: 'n', x: 0, y: 0, text: 'if a:\n    b  c' }];
  expect(linesOf(renderSvg({ ...documentOf(), notes }))).toEqual(['if a:', '    b  c']);
});

test('long text is cut between graphemes, and a joined emoji is as wide as a plain one', () => {
  const family = '👨‍👩‍👧‍👦';
  const widthOf = (svg: string): string | undefined => /textLength="([^"]+)"/.exec(svg)?.[1];
  const drawn = (text: string): string => renderSvg(brickOf([{ field: 'f', default: text }]));
  expect(linesOf(drawn(family.repeat(45)))).toEqual([`${family.repeat(39)}…`]);
  expect(linesOf(drawn(family.repeat(40)))).toEqual([family.repeat(40)]);
  expect(widthOf(drawn(family.repeat(45)))).toBe(widthOf(drawn('👨'.repeat(45))));
  expect(() => new Program().create(family.repeat(45))).toThrow(`"${family.repeat(5)}…"`);
});

test('a picture far larger than its bricks is refused by its limit', () => {
  const document = brickOf([{ repeat: 'r', parts: ['&'.repeat(80)] }], { r: 100_000 });
  expect(() => renderSvg(document)).toThrow('over 40,001,000 characters');
});

test.each([chain(100_000), deep(10_000, 'repeat')])('a long chain and a deep nest are drawn whole (%#)', (document) => {
  expect(renderSvg(document).match(/ stroke=/g)).toHaveLength(document.bricks.length);
});
