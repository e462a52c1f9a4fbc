import type { Brick, Program } from 'pixi-masonry';
import { nameOf, scriptsOf } from './scripts.js';

const MAX_DEPTH = 300;

export type Value = number | string | boolean;

/** What a program can do. Generated code calls functions of the same names. */
export interface Turtle {
  move(steps: number): void;
  turn(angle: number): void;
  arc(angle: number, radius: number): void;
  hue(hue: number): void;
  pen(down: boolean): void;
  play(note: number, seconds: number): void;
  print(value: Value): void;
}

/** The brick that is about to run or, with `rest`, the note that sounds for so many seconds. */
export interface Step {
  readonly brick: Brick;
  readonly rest?: number;
}

/** What went wrong, and at which brick. */
export class BrickError extends Error {
  constructor(
    readonly brick: Brick,
    message: string,
  ) {
    super(message);
  }
}

/** One call of a procedure. */
interface Frame {
  readonly parameters: ReadonlyMap<string, Value>;
  readonly depth: number;
}

type Running<Result> = Generator<Step, Result, void>;

// They are JavaScript's own, so + joins text, just as it does in the generated code.
const OPERATORS: Record<string, (a: number, b: number) => Value> = {
  '+': (a, b) => a + b,
  '−': (a, b) => a - b,
  '×': (a, b) => a * b,
  '÷': (a, b) => a / b,
  mod: (a, b) => a % b,
  '<': (a, b) => a < b,
  '=': (a, b) => a === b,
  '>': (a, b) => a > b,
};
const operate = (operator: unknown, a: Value, b: Value): Value =>
  OPERATORS[String(operator)]!(a as number, b as number);

/** Runs a program one step at a time, so that the caller can pace or stop it. Throws a `BrickError`. */
export function* interpret(program: Program, turtle: Turtle): Running<void> {
  const { starts, procedures } = scriptsOf(program);
  const variables = new Map<string, Value>();

  /** Gives a value if it meets a `return`. */
  function* run(bricks: readonly Brick[], frame: Frame): Running<Value | undefined> {
    for (const brick of bricks) {
      if (brick.disabled) continue;
      yield { brick };
      const returned = yield* perform(brick, frame);
      if (returned !== undefined) return returned;
    }
  }

  function* argument(brick: Brick, name: string, frame: Frame): Running<Value> {
    const inner = brick.arg(name);
    return !inner || inner.disabled ? 0 : ((yield* perform(inner, frame)) ?? 0);
  }

  function* call(brick: Brick, frame: Frame): Running<Value> {
    const definition = procedures.get(nameOf(brick));
    if (!definition) throw new Error(`Nothing says how to “${nameOf(brick)}”.`);
    if (frame.depth >= MAX_DEPTH) throw new Error(`Procedures have called each other ${MAX_DEPTH} deep.`);
    const parameters = new Map<string, Value>();
    for (const { id, name } of definition.parameters) parameters.set(name, yield* argument(brick, id, frame));
    const inner = { parameters, depth: frame.depth + 1 };
    yield { brick: definition };
    return (yield* run(definition.nest('body'), inner)) ?? (yield* argument(definition, 'value', inner));
  }

  function* loop(brick: Brick, times: number, frame: Frame): Running<Value | undefined> {
    for (let left = times; left > 0; left--) {
      const returned = yield* run(brick.nest('body'), frame);
      if (returned !== undefined) return returned;
      // Even an empty loop can be stopped.
      if (left > 1) yield { brick };
    }
  }

  /** Gives the value of an expression, or what a statement returns. */
  function* perform(brick: Brick, frame: Frame): Running<Value | undefined> {
    const value = (name: string): Running<Value> => argument(brick, name, frame);
    const number = value as (name: string) => Running<number>;
    const name = nameOf(brick);
    try {
      switch (brick.type) {
        case 'turtle.number':
        case 'turtle.text':
          return brick.field('value') as Value;
        case 'turtle.sum':
        case 'turtle.compare':
          return operate(brick.field('op'), yield* value('a'), yield* value('b'));
        case 'turtle.get':
          return variables.get(name) ?? 0;
        case 'turtle.parameter':
          if (!frame.parameters.has(name)) throw new Error(`“${name}” has a value only inside its own procedure.`);
          return frame.parameters.get(name);
        case 'turtle.result':
          return yield* call(brick, frame);
        case 'turtle.return':
          return yield* value('value');
        case 'turtle.if':
          return yield* run(brick.nest((yield* value('test')) ? 'then' : 'else'), frame);
        case 'turtle.repeat':
          return yield* loop(brick, yield* number('times'), frame);
        case 'turtle.forever':
          return yield* loop(brick, Infinity, frame);
        case 'turtle.do':
          return void (yield* call(brick, frame));
        case 'turtle.set':
          return void variables.set(name, yield* value('value'));
        case 'turtle.change':
          return void variables.set(name, operate('+', variables.get(name) ?? 0, yield* value('value')));
        case 'turtle.move':
          return void turtle.move(yield* number('steps'));
        case 'turtle.turn':
          return void turtle.turn(yield* number('angle'));
        case 'turtle.arc':
          return void turtle.arc(yield* number('angle'), yield* number('radius'));
        case 'turtle.hue':
          return void turtle.hue(yield* number('hue'));
        case 'turtle.pen':
          return void turtle.pen(brick.field('state') === 'down');
        case 'turtle.print':
          return void turtle.print(yield* value('value'));
        case 'turtle.play': {
          const note = yield* number('note');
          const seconds = yield* number('seconds');
          turtle.play(note, seconds);
          return void (yield { brick, rest: Number(seconds) });
        }
        default:
          throw new Error('The turtle does not know this brick.');
      }
    } catch (error) {
      throw error instanceof BrickError ? error : new BrickError(brick, (error as Error).message);
    }
  }

  for (const script of starts) yield* run(script, { parameters: new Map(), depth: 0 });
}
