import { Layout, Program } from 'pixi-masonry/core';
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
  expect([
    text.match(/"><script>&/g)?.length,
    tags.filter(({ name }) => name === 'script'),
    svg.includes('example.com'),
  ]).toEqual([5, [], false]);
});

test.each([chain(100_000), deep(10_000, 'repeat')])('a long chain and a deep nest are drawn whole (%#)', (document) => {
  expect(renderSvg(document).match(/ stroke=/g)).toHaveLength(document.bricks.length);
});
