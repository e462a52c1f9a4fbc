import type { Brick, Program } from 'pixi-masonry';

/** What counts in a program. Loose and disabled bricks do not. */
export interface Scripts {
  /** The statements under each "when run", in reading order. */
  readonly starts: readonly (readonly Brick[])[];
  /** By name. Of two with one name, the first counts. */
  readonly procedures: ReadonlyMap<string, Brick>;
}

export const nameOf = (brick: Brick): string => String(brick.field('name'));

export function scriptsOf(program: Program): Scripts {
  const starts: Brick[][] = [];
  const procedures = new Map<string, Brick>();
  for (const { bricks } of program.stacks.toSorted((a, b) => a.y - b.y || a.x - b.x)) {
    const top = bricks[0]!;
    if (top.disabled) continue;
    if (top.type === 'turtle.start') starts.push(bricks.slice(1));
    const defines = top.type === 'turtle.to' || top.type === 'turtle.function';
    if (defines && !procedures.has(nameOf(top))) procedures.set(nameOf(top), top);
  }
  return { starts, procedures };
}
