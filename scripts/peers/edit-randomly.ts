import type { Brick } from '../../src/model/brick-types.js';
import type { Target } from '../../src/model/connection.js';
import type { Json } from '../../src/model/json.js';
import type { Program } from '../../src/model/program.js';
import { randomFrom } from './random.js';

/** What keeps random edits within what a format can hold. */
export interface EditLimits {
  /** Whether a brick may be created, copied or deleted. */
  readonly isFree?: (type: string) => boolean;
  readonly canSet?: (brick: Brick, field: string) => boolean;
  readonly folds?: boolean;
}

const TEXTS = ['plain', 'é ♯ 🎵', `<b> & "it's" </div> &amp;`, 'index.html', 'back\\slash'];

/** Tries `count` seeded edits of every kind, and returns how many the program took. */
export function editRandomly(program: Program, seed: number, count: number, limits: EditLimits = {}): number {
  const { isFree = () => true, canSet = () => true, folds = false } = limits;
  const random = randomFrom(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const pick = <T>(items: readonly T[]): T | undefined => items[below(items.length)];
  const position = (): { x: number; y: number } => ({ x: below(2000), y: below(2000) });
  const isAllFree = (brick: Brick): boolean => [...program.walk(brick)].every(({ type }) => isFree(type));
  let shown: Brick[] = [];
  let real: Brick[] = [];

  const join = (brick: Brick): boolean => {
    for (let attempt = 0; attempt < 30; attempt++) {
      const other = pick(real);
      const slot = other && pick(other.slots);
      if (other === undefined) break;
      const target: Target = slot && random() < 0.6 ? { parent: other.id, slot: slot.name } : { after: other.id };
      if (program.checkConnection(brick.id, target) !== undefined) continue;
      program.connect(brick.id, target);
      return true;
    }
    return false;
  };
  const setField = (): boolean => {
    const brick = pick(shown.filter(({ items }) => items.some(({ kind }) => kind === 'field')));
    const field = brick && pick(brick.items.filter((item) => item.kind === 'field'));
    if (!brick || !field || !canSet(brick, field.name)) return false;
    const option = pick(field.options ?? []);
    const values: Record<string, Json | undefined> = {
      text: pick(TEXTS),
      number: 1 + below(99),
      boolean: random() < 0.5,
      color: `#${100000 + below(899999)}`,
      options: typeof option === 'string' ? option : option?.value,
    };
    const value = values[field.input];
    if (value !== undefined) program.setField(brick.id, field.name, value);
    return value !== undefined;
  };
  const create = (): boolean => {
    const definition = pick(program.definitions.filter(({ type, hidden }) => hidden !== true && isFree(type)));
    if (definition) join(program.create(definition.type, { variant: definition.variant, ...position() }));
    return definition !== undefined;
  };
  const onBrick = (edit: (brick: Brick) => unknown) => (): boolean => {
    const brick = pick(real);
    return brick !== undefined && edit(brick) !== false;
  };
  const edits = [
    setField,
    setField,
    create,
    onBrick(join),
    onBrick(({ id }) => program.detach(id, { position: position(), alone: random() < 0.5 })),
    onBrick(({ id }) => program.move(id, position())),
    onBrick((brick) => isAllFree(brick) && program.delete(brick.id)),
    onBrick((brick) => isAllFree(brick) && program.insert(program.extract(brick.id), { x: 30, y: 30 })),
    onBrick(
      ({ id, slots, folded }) =>
        folds && slots.some(({ kind }) => kind === 'nest') && program.update(id, { folded: !folded }),
    ),
    () => {
      const brick = pick(real.filter(({ items }) => items.some(({ kind }) => kind === 'stepper')));
      const stepper = brick && pick(brick.items.filter((item) => item.kind === 'stepper'));
      if (stepper) program.setCount(brick.id, stepper.name, Math.min(stepper.max, stepper.min + below(4)));
      return stepper !== undefined;
    },
  ];

  let done = 0;
  for (let step = 0; step < count; step++) {
    shown = [...program.walk()];
    real = shown.filter(({ shadow }) => !shadow);
    if (pick(edits)?.()) done++;
  }
  return done;
}
