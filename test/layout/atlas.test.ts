import { expect, test } from 'vitest';
import { generateGame } from '../../playground/game/generate-game.js';
import { renderAtlas } from '../../src/formats/atlas-svg.js';
import { Atlas } from '../../src/layout/atlas/atlas.js';
import { linesOf } from '../../src/layout/atlas/caption.js';
import { Census } from '../../src/layout/atlas/census.js';
import { AtlasPlan } from '../../src/layout/atlas/plan.js';
import { Layout } from '../../src/layout/layout.js';
import { estimateText } from '../../src/layout/measure-text.js';
import { LIGHT_THEME } from '../../src/layout/theme.js';
import type { MasonryDocument } from '../../src/model/document.js';
import { Program } from '../../src/model/program.js';
import { chain, deep, documentOf, steps } from '../programs.js';

const SIZE = { width: 800, height: 600 };
const words = { stack: () => 'stack', stacks: String, groups: String, ungrouped: 'none', number: String };

function open(document: MasonryDocument) {
  const program = new Program();
  program.load(document);
  const census = new Census(program);
  const plan = new AtlasPlan(program, census.update(), SIZE);
  const atlas = new Atlas(plan, new Layout(program), { theme: LIGHT_THEME, measure: estimateText, words });
  return { program, census, plan, atlas };
}

function loose(count: number, grouped = false): MasonryDocument {
  const { bricks } = chain(count);
  const stacks = bricks.map(({ id }, index) => ({ x: 0, y: 50 * index, bricks: [id], ...(grouped && { group: id }) }));
  const groups = grouped
    ? stacks.map(({ y, group }) => ({ id: group!, title: 'g', x: 0, y, width: 99, height: 50 }))
    : [];
  return { ...documentOf(), stacks, bricks, groups };
}

test('cells fill the view, with areas that follow the numbers of bricks', () => {
  const { plan } = open(
    documentOf([0, 0, ...steps(10, 'a')], [300, 0, ...steps(60, 'b')], [600, 0, ...steps(30, 'c')]),
  );
  const shares = plan.cells.map(({ rect }) => (rect.width * rect.height) / (SIZE.width * SIZE.height));
  expect(plan.cells.map(({ bricks }) => bricks)).toEqual([60, 30, 10]);
  [0.6, 0.3, 0.1].forEach((share, index) => expect(shares[index]).toBeCloseTo(share, 1));
});

test('the counts follow edits, and an edit inside one stack counts no brick', () => {
  const { program, census } = open(documentOf([0, 0, ...steps(500, 'a')], [300, 0, 'r:repeat', ...steps(4, 'b')]));
  const counts = () => {
    const now = census.update();
    return program.tree
      .orderedStacks()
      .map((stack) => now.get(stack))
      .sort((a, b) => a - b);
  };
  const before = census.counted;
  program.delete('a0');
  expect(counts()).toEqual([5, 499]);
  expect(census.counted).toBe(before);
  program.connect('a490', { parent: 'r', slot: 'do' });
  expect(counts()).toEqual([15, 489]);
  program.detach('b2');
  expect(counts()).toEqual([2, 13, 489]);
  while (program.undo());
  expect(counts()).toEqual([5, 500]);
  program.load(chain(7));
  expect(counts()).toEqual([7]);
});

test.each([
  ['one chain', chain(60_000)],
  ['loose bricks', loose(30_000)],
  ['a group for each brick', loose(2000, true)],
  ['deep nests', deep(5000, 'repeat')],
])('the work on %s follows the pixels', (_, document) => {
  const { atlas, plan } = open(document);
  let asked = 0;
  const paper: any = new Proxy({}, { get: () => () => {} });
  Array.from(atlas.paint(paper, () => ++asked));
  expect(plan.cells.reduce((sum, { bricks }) => sum + bricks, 0)).toBe(document.bricks.length);
  expect(plan.cells.length).toBeLessThan(100);
  expect(asked).toBeGreaterThan(50);
  expect(asked).toBeLessThan((SIZE.width * SIZE.height) / 12);
});

test.each([60, 3000])('a stack of %i wraps into columns, where each brick is found at its own point', (count) => {
  const { atlas, plan, program } = open(chain(count));
  const bricks = [0, count / 2, count - 1].map((index) => program.tree.need(`s${index}`));
  const points = bricks.map((brick) => atlas.pointOf(brick)!);
  expect(points[0]!.x).toBeLessThan(points[1]!.x);
  expect(points[1]!.x).toBeLessThan(points[2]!.x);
  expect(points.map((point) => atlas.brickAt(plan.cells[0]!, point).id)).toEqual(bricks.map(({ id }) => id));
});

test('a folded stack shows its bricks, and choosing one leads to the fold', () => {
  const { atlas, plan, program } = open(documentOf([0, 0, { is: 'r:repeat', folded: true, nests: { do: steps(9) } }]));
  const [first, last] = ['s0', 's8'].map((id) => atlas.pointOf(program.tree.need(id))!);
  expect(last!.y - first!.y).toBeGreaterThan(200);
  expect(atlas.brickAt(plan.cells[0]!, last!).id).toBe('r');
});

test('a name breaks between its words, and is cut short on its last line', () => {
  const lines = (most: number) => linesOf('GenerateMovesForSource', 100, 14, most, (text) => 7 * text.length);
  expect(lines(2)).toEqual(['GenerateMoves', 'ForSource']);
  expect(lines(1)).toEqual(['GenerateMoves…']);
});

test.each([
  ['16 stacks', 42, ['16', 'stacks']],
  ['6 stacks', 35, ['6', 'stac…']],
  ['evaluation', 56, ['evaluat…']],
  ['緑の旗が押されたとき', 35, ['緑の旗が押', 'されたとき']],
])('"%s" does not break inside a word', (name, width, lines) => {
  expect(linesOf(name, width, 14, 3, (text) => 7 * text.length)).toEqual(lines);
});

test('the SVG has the headings of groups, and an empty program gives an empty picture', () => {
  const { program, plan } = open(generateGame(2000));
  expect(renderAtlas(program)).toContain(`>${plan.sections[0]!.title}</text>`);
  expect(renderAtlas(program)).not.toContain('NaN');
  expect(renderAtlas(new Program())).not.toContain('<text');
});
