import type { Brick, Program } from 'pixi-masonry';
import type { Turtle } from './turtle.js';

const MAX_CALLS = 200;

type Operator = (a: number, b: number) => number | boolean;
const OPERATORS: Record<string, Operator> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '<': (a, b) => a < b,
  '=': (a, b) => a === b,
  '>': (a, b) => a > b,
};

/** The statement that is about to run, and for how many seconds the program then rests. */
export interface Step {
  readonly brick: Brick;
  readonly rest: number;
}

/** Runs a program one statement at a time, so that the caller can step, pace or stop it. */
export function* interpret(program: Program, turtle: Turtle): Generator<Step> {
  const variables = new Map<unknown, unknown>();
  const scripts = (type: string): (readonly Brick[])[] =>
    program.stacks.flatMap(({ bricks }) => (bricks[0]!.type === type && !bricks[0]!.disabled ? [bricks] : []));

  function evaluate(brick: Brick | undefined): unknown {
    if (!brick || brick.disabled) return 0;
    if (brick.type === 'get') return variables.get(brick.field('name')) ?? 0;
    const operator = OPERATORS[String(brick.field('op'))];
    return operator ? operator(number(brick, 'a'), number(brick, 'b')) : brick.field('value');
  }
  const number = (brick: Brick, name: string): number => Number(evaluate(brick.arg(name)));

  function* run(bricks: readonly Brick[], calls: number): Generator<Step> {
    for (const brick of bricks.filter(({ disabled }) => !disabled)) {
      const { type } = brick;
      yield { brick, rest: 0 };
      if (type === 'move') turtle.move(number(brick, 'steps'));
      else if (type === 'turn') turtle.turn(number(brick, 'angle'));
      else if (type === 'pen') turtle.pen(brick.field('state') === 'down' ? String(brick.field('color')) : undefined);
      else if (type === 'print') turtle.print(evaluate(brick.arg('value')));
      else if (type === 'set') variables.set(brick.field('name'), evaluate(brick.arg('value')));
      else if (type === 'if') yield* run(brick.nest(evaluate(brick.arg('test')) ? 'then' : 'else'), calls);
      else if (type === 'play') {
        turtle.play(String(brick.field('note')), number(brick, 'seconds'));
        yield { brick, rest: number(brick, 'seconds') };
      } else if (type === 'repeat') {
        for (let left = number(brick, 'times'); left > 0; left--) {
          yield* run(brick.nest('do'), calls);
          // Even an empty loop can be stopped.
          yield { brick, rest: 0 };
        }
      } else if (type === 'do') {
        const procedure = scripts('to').find(([top]) => top!.field('name') === brick.field('name'));
        if (!procedure) throw new Error(`Nothing says how to "${brick.field('name')}".`);
        if (calls >= MAX_CALLS) throw new Error(`Procedures are nested over ${MAX_CALLS} deep.`);
        yield* run(procedure, calls + 1);
      }
    }
  }
  for (const script of scripts('start')) yield* run(script, 0);
}
