import type { MasonryDocument } from 'pixi-masonry';
import { Program } from 'pixi-masonry/core';
import { definitions } from './language.js';

/** The program that the page opens with. */
export function flower(): MasonryDocument {
  const program = new Program({ definitions });
  /** A number or text fills a field or an argument's shadow. Bricks, given as a list of ids, go into their slot. */
  const make = (type: string, parts: Record<string, number | string | string[]> = {}): string => {
    const brick = program.create(type);
    if ('else' in parts) program.setCount(brick.id, 'else', 1);
    for (const [name, part] of Object.entries(parts)) {
      if (Array.isArray(part))
        for (const id of part.toReversed()) program.connect(id, { parent: brick.id, slot: name });
      else if (brick.arg(name)) program.setField(brick.arg(name)!.id, 'value', part);
      else program.setField(brick.id, name, part);
    }
    return brick.id;
  };
  const stack = (x: number, y: number, top: string, ...below: string[]): void => {
    program.move(top, { x, y });
    for (const id of below.toReversed()) program.connect(id, { after: top });
  };
  const isOdd = make('compare', { a: [make('sum', { a: [make('get')], op: '%', b: 2 })], op: '=', b: 1 });
  const body = [
    make('set', { value: [make('sum', { a: [make('get')] })] }),
    make('if', { test: [isOdd], then: [make('play', { note: 'sol' })], else: [make('play', { note: 'mi' })] }),
    make('do'),
    make('turn', { angle: 45 }),
    make('print', { value: [make('get')] }),
  ];
  stack(24, 24, make('start'), make('set'), make('repeat', { times: 8, do: body }));
  const side = [
    make('move', { steps: 55 }),
    make('turn', { angle: 40 }),
    make('move', { steps: 55 }),
    make('turn', { angle: 140 }),
  ];
  stack(440, 24, make('to'), make('pen'), make('repeat', { times: 2, do: side }));
  return program.toJSON();
}
