import type { Brick, Stack } from './brick-types.js';
import { MasonryError } from './error.js';
import { type Json, lookUp, quote } from './json.js';

/** Indenting copies the text, so it stops at this depth, or very deep programs would take cubic time. */
const MAX_INDENTS = 32;

/** The code that is ready for the inside of one brick. */
export interface CodeParts {
  readonly brick: Brick;
  field(name: string): Json | undefined;
  /** The code of an argument or, if it is empty, `otherwise`. */
  arg(name: string, otherwise?: string): string;
  /** The code of a nest's statements, indented, each ending in a line break. */
  nest(name: string): string;
}

/** Writes the code of one brick. A statement's code does not end in a line break. */
export type CodeGenerator = (parts: CodeParts) => string;

/** Options of `generateCode`. */
export interface CodeOptions {
  /** The default is two spaces. */
  readonly indent?: string;
  /** For types without a generator. Left out, they are an error. */
  readonly fallback?: CodeGenerator;
}

/** The code of a stack or a brick, from one generator for each type. It skips disabled bricks, and takes any depth. */
export function generateCode(
  root: Stack | Brick,
  generators: Readonly<Record<string, CodeGenerator>>,
  { indent = '  ', fallback }: CodeOptions = {},
): string {
  const enabled = (bricks: readonly Brick[]): Brick[] => bricks.filter(({ disabled }) => !disabled);
  const roots = enabled('bricks' in root ? root.bricks : [root]);
  const order = roots.map((brick) => ({ brick, depth: 0 }));
  for (const { brick, depth } of order) {
    for (const { kind, name } of brick.slots)
      for (const child of enabled(brick.nest(name)))
        order.push({ brick: child, depth: depth + Number(kind === 'nest') });
  }
  const codes = new Map<Brick | undefined, string>();
  // Adding strings, unlike joining them, does not copy them.
  const lines = (bricks: readonly Brick[]): string =>
    bricks.reduce((all, brick) => (codes.get(brick) ? all + codes.get(brick) + '\n' : all), '');
  for (const { brick, depth } of order.reverse()) {
    const generate = lookUp(generators, brick.type) ?? fallback;
    if (!generate)
      throw new MasonryError(
        'not-found',
        `The type ${quote(brick.type)} of brick ${quote(brick.id)} has no generator.`,
      );
    const nest = (name: string): string => {
      const code = lines(brick.nest(name));
      return depth < MAX_INDENTS ? code.replace(/^(?=.)/gm, () => indent) : code;
    };
    const arg = (name: string, otherwise = ''): string => codes.get(brick.arg(name)) ?? otherwise;
    codes.set(brick, generate({ brick, arg, nest, field: (name) => brick.field(name) }));
    for (const child of brick.children) codes.delete(child);
  }
  return 'bricks' in root ? lines(roots) : (codes.get(root) ?? '');
}
