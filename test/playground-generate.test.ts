import { Program } from 'pixi-masonry/core';
import { describe, expect, it } from 'vitest';
import { generateGame } from '../playground/game/generate-game.js';
import { generateProgram } from '../playground/generate.js';

/** How many bricks can be reached from each stack. */
function stackSizes({ stacks, bricks }: ReturnType<typeof generateProgram>) {
  const unreached = new Map(bricks.map((brick) => [brick.id, brick]));
  return stacks.map((stack) => {
    const ids = [...stack.bricks];
    for (const id of ids) {
      const { args = {}, nests = {} } = unreached.get(id)!;
      unreached.delete(id);
      ids.push(...Object.values(args), ...Object.values(nests).flat());
    }
    return ids.length;
  });
}

describe('generateProgram', () => {
  it('makes exactly the number of bricks asked for, in stacks of 100 and one of the rest', () => {
    for (let count = 0; count <= 310; count++) {
      const program = generateProgram(count);
      const rest = count % 100 ? [count % 100] : [];
      expect(program.bricks).toHaveLength(count);
      expect(stackSizes(program)).toEqual([...Array(Math.floor(count / 100)).fill(100), ...rest]);
    }
  });

  it('makes the same program every time', () => {
    expect(generateProgram(1234)).toEqual(generateProgram(1234));
  });

  it('gives no two fields the same value', () => {
    const values = generateProgram(5000).bricks.flatMap(({ fields = {} }) => Object.values(fields).map(String));
    expect(values.length).toBeGreaterThan(2500);
    expect(new Set(values).size).toBe(values.length);
  });

  it('defines the types that it uses, and no others', () => {
    const { bricks, definitions = [] } = generateProgram(100);
    expect(new Set(bricks.map(({ type }) => type))).toEqual(new Set(definitions.map(({ type }) => type)));
  });

  it('spreads a large program over a wide screen', () => {
    const { stacks } = generateProgram(100_000);
    const ratio = Math.max(...stacks.map(({ x }) => x)) / Math.max(...stacks.map(({ y }) => y));
    expect(ratio).toBeGreaterThan(1.5);
    expect(ratio).toBeLessThan(2.2);
  });

  it.each([-1, 1.5, NaN, Infinity])('refuses to make %d bricks', (count) => {
    expect(() => generateProgram(count)).toThrow(RangeError);
  });
});

describe('generateGame', () => {
  it.each([100, 101, 333, 1000, 4321, 20_000])('makes exactly %d bricks, with sound names', (count) => {
    const program = new Program();
    const game = generateGame(count);
    program.load(game);
    expect(program.size).toBe(count);
    expect(game.bricks).toHaveLength(count);
    const problems = [...program.walk()].flatMap(({ id }) => program.names.problemsOf(id));
    expect(problems.filter(({ name }) => name.kind !== 'message')).toEqual([]);
  });

  it('has many groups, and stacks of very uneven size, most of which are called', () => {
    const game = generateGame(50_000);
    const sizes = stackSizes(game).sort((a, b) => a - b);
    expect(game.groups!.length).toBeGreaterThan(15);
    expect(sizes.at(-1)! / sizes[sizes.length >> 1]!).toBeGreaterThan(30);
    const program = new Program();
    program.load(game);
    const procedures = program.names.all('procedure');
    const unused = procedures.filter((name) => program.names.usesOf(name).length === 0);
    expect(unused.length).toBeGreaterThan(0);
    expect(unused.length).toBeLessThan(procedures.length / 10);
  });
});
