import fc from 'fast-check';
import type { Program, Target } from 'pixi-masonry/core';
import { definitions } from './programs.js';

/** An edit is four numbers, which pick among whatever the program holds by then. */
export const edits = fc.array(fc.tuple(fc.nat(19), fc.nat(9999), fc.nat(9999), fc.nat(9999)), {
  minLength: 30,
  maxLength: 90,
});

export function edit(program: Program, [kind, a, b, c]: number[]): void {
  const all = [...program.walk()];
  const real = all.filter((brick) => !brick.shadow);
  const brick = real[a % real.length];
  const alone = c % 3 === 0;
  if (!brick || kind < 5) {
    program.create(definitions[a % definitions.length].type, { x: b, y: c });
  } else if (kind < 13) {
    const nest = brick.slots.find((slot) => slot.kind === 'nest');
    const targets = all.flatMap(({ id, slots }): Target[] => [
      { after: id },
      { before: id },
      ...(nest ? [{ around: id, slot: nest.name }] : []),
      ...slots.map(({ name }) => ({ parent: id, slot: name })),
    ]);
    const open = targets.filter((target) => !program.checkConnection(brick.id, target, { alone }));
    if (open.length > 0) program.connect(brick.id, open[b % open.length], { alone });
  } else if (kind === 13) program.detach(brick.id, { position: { x: b, y: c }, alone });
  else if (kind === 14) program.delete([brick.id, real[b % real.length].id], { below: c % 5 === 0 });
  else if (kind === 15) program.update(brick.id, { folded: !brick.folded, comment: b % 2 ? 'note' : undefined });
  else if (kind === 16) program.insert(program.extract(brick.id), { x: b, y: c });
  else if (kind === 17) program.move(brick.id, { x: b, y: c });
  else {
    const holder = all[a % all.length];
    for (const item of holder.items) {
      if (item.kind === 'field') program.setField(holder.id, item.name, 10 ** (b % 9));
      if (item.kind === 'stepper') program.setCount(holder.id, item.name, Math.min(item.max, b % 4));
    }
  }
}
