import type { Brick } from 'pixi-masonry';
import type { Level } from './levels.js';

/** `turns` counts quarter turns clockwise, from facing right. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly turns: number;
}

export type Ending = 'won' | 'fell' | 'circled' | 'stopped short';

/** A brick that has run, and where it left the robot. The last step has an ending. */
export interface Step {
  readonly id: string;
  readonly pose: Pose;
  readonly ending?: Ending;
}

export function startOf({ map }: Level): Pose {
  const y = map.findIndex((row) => row.includes('>'));
  return { x: map[y]!.indexOf('>'), y, turns: 0 };
}

function ahead({ x, y, turns }: Pose, aside = 0): Pose {
  const angle = ((turns + aside) * Math.PI) / 2;
  return { x: x + Math.round(Math.cos(angle)), y: y + Math.round(Math.sin(angle)), turns };
}

/** Runs the stack under the start brick, a step at a time. */
export function* run(start: Brick, level: Level): Generator<Step> {
  let pose = startOf(level);
  const cell = ({ x, y }: Pose): string => level.map[y]?.[x] ?? ' ';

  function sees(what: unknown): boolean {
    if (what === 'gap ahead') return cell(ahead(pose)) === ' ';
    return cell(ahead(pose, what === 'path left' ? -1 : 1)) !== ' ';
  }

  function* steps(bricks: readonly Brick[]): Generator<Step> {
    for (const brick of bricks.filter(({ disabled }) => !disabled)) {
      const { id, type } = brick;
      if (type === 'hop') pose = ahead(pose);
      if (type === 'left' || type === 'right') pose = { ...pose, turns: pose.turns + (type === 'left' ? -1 : 1) };
      yield { id, pose, ending: ({ '*': 'won', ' ': 'fell' } as const)[cell(pose)] };
      if (type === 'if' && sees(brick.field('sees'))) yield* steps(brick.nest('do'));
      if (type === 'repeat') for (let i = 0; i < Number(brick.field('times')); i++) yield* steps(brick.nest('do'));
      if (type === 'until') yield* forever(brick);
    }
  }

  /** A loop that comes round to a pose that it has had before will never get anywhere else. */
  function* forever(loop: Brick): Generator<Step> {
    const seen = new Set<string>();
    const here = (): string => `${pose.x} ${pose.y} ${pose.turns & 3}`;
    while (!seen.has(here())) {
      seen.add(here());
      yield* steps(loop.nest('do'));
    }
    yield { id: loop.id, pose, ending: 'circled' };
  }

  for (const step of steps(start.siblings)) {
    yield step;
    if (step.ending) return;
  }
  yield { id: start.siblings.at(-1)!.id, pose, ending: 'stopped short' };
}
